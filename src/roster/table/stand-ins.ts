import { type Grid, valueAt } from "../../common/cells";
import { commonest } from "../../common/commonest";
import { wordsOf } from "../words/lexicon";
import { isJust, says } from "../words/meanings";
import type { Likeness } from "./likeness";
import type { Profile } from "./profile";
import { MAYBE_PERSON, type Verdict } from "./verdict";

// Rows that are filled as the people's are, and that only a word gives away.

/** "XXX" or "aaaa bbbb", typed to fill a cell. */
const HELD_KEYS = /^(?:(\p{L})\1{2,}(?: |$))+$/u;
const BRACKETS = /[(（]([^)）]+)[)）]$/;

type Kind = "test student" | "test account" | "vacancy" | "teacher";

export class StandIns {
  private readonly rows: Record<Kind, number[]> = { "test student": [], "test account": [], vacancy: [], teacher: [] };
  /** The columns that call most people a pupil or a participant. */
  private readonly roleColumns: number[];

  constructor(
    private readonly grid: Grid,
    profiles: Profile[],
  ) {
    this.roleColumns = profiles
      .filter(
        ({ kind, recurs, cells }) => kind === "word" && recurs && isJust.person(wordsOf(String(commonest(cells)))),
      )
      .map(({ column }) => column);
  }

  /** Takes note of a row that was taken for a person. */
  check(row: number, likeness: Likeness): void {
    const kind = this.kindOf(row, likeness);
    if (kind) this.rows[kind].push(row);
  }

  /** Where many of the `people` have such a name, it is a made-up class or a list of staff. */
  verdicts(people: number): [number, Verdict][] {
    const upTo = (most: number, kind: Kind, verdict: Verdict): [number, Verdict][] =>
      this.rows[kind].length <= most ? this.rows[kind].map((row) => [row, verdict]) : [];
    return [
      ...upTo(+(people > 1), "test student", { reason: "test" }),
      ...upTo(people / 10, "test account", MAYBE_PERSON),
      ...upTo((people - 1) / 2, "vacancy", { reason: "filler", isDoubtful: true }),
      ...upTo(people / 4, "teacher", { isDoubtful: true, leads: true }),
    ];
  }

  private kindOf(row: number, { name, label, labelProfile, hasEmail }: Likeness): Kind | undefined {
    const words = wordsOf(name);
    if (says.testStudent(words)) return "test student";
    // A form's example says so in place of its line number.
    const isExample = labelProfile?.kind === "number" && says.testAccount(wordsOf(label));
    if (isExample || says.testAccount(words) || HELD_KEYS.test(words)) return "test account";
    if (says.vacancy(words) && !hasEmail) return "vacancy";
    if (name === "") return undefined;
    const roles = [
      BRACKETS.exec(name)?.[1] ?? "",
      ...this.roleColumns.map((column) => valueAt(this.grid, row, column)),
    ];
    return roles.some((role) => role !== "" && says.teacher(wordsOf(String(role)))) ? "teacher" : undefined;
  }
}
