import { type CellValue, type Grid, valueAt } from "../../common/cells";
import { tally } from "../../common/maps";
import { keyOf, tidy } from "../columns/text";
import { wordsOf } from "../words/lexicon";
import { isJust, isKnownHeader, says } from "../words/meanings";
import { type Profile, isText, kindOf } from "./profile";
import { WAYS_OF_WRITING } from "./writing";

/** What no more than this share of the others do is against a column's habit. */
const RARE = 0.04;
const MOST_COLUMNS = 60;
const FEWEST_OWN_TEXTS = 3;
const EMPTY = "empty";

/** How many of a row's cells break the habit of their column, and how many filled ones keep it. */
export interface Count {
  broken: number;
  kept: number;
}

export interface Comparison {
  /** Names, IDs, emails and line numbers. Two halves of a name that are odd in one way break one habit. */
  who: Count;
  /** The other cells. One word all along the row breaks one habit, and so do a few blanks. */
  rest: Count;
  /** Those of the kept `rest` that are numbers, which a row of sums has too. */
  numbers: number;
}

interface Habit {
  profile: Profile;
  /** How many people have each value, and how many show each sign. */
  values: Map<string, number>;
  signs: Map<string, number>;
}

/** How some people fill each column. It knows no layouts, so it also notices a kind of row that no rule foresaw. */
export class Habits {
  private readonly people: Set<number>;
  private readonly habits: Habit[];
  /** Those of the columns in which most people share their text with somebody. */
  private readonly recurring: Habit[];

  constructor(
    private readonly grid: Grid,
    people: number[],
    profiles: Profile[],
  ) {
    this.people = new Set(people);
    this.habits = profiles.slice(0, MOST_COLUMNS).map((profile) => {
      const cells = people.map((row) => valueAt(grid, row, profile.column));
      const values = tally(cells.map(keyOf));
      return { profile, values, signs: tally(cells.flatMap((cell) => signsOf(cell, profile, values, 1))) };
    });
    this.recurring = this.habits.filter(({ profile: { recurs, role, kind } }) => recurs && !role && kind !== "number");
  }

  get hasKeys(): boolean {
    return this.habits.some(({ profile }) => profile.role === "key");
  }

  /** Whether a row has texts where the people have a few recurring ones, and none of those, as headings do. */
  sharesNothing(row: number): boolean {
    const uses = this.recurring.flatMap(({ profile, values }) => {
      const cell = valueAt(this.grid, row, profile.column);
      return isText(cell) || kindOf(cell) === "number" ? [values.get(keyOf(cell)) ?? 0] : [];
    });
    const ownUses = +this.people.has(row);
    return uses.length >= FEWEST_OWN_TEXTS && uses.every((count) => count <= ownUses);
  }

  /** With a `shift`, the row is read as if it had been pasted so many columns to the right. */
  compare(row: number, shift = 0): Comparison {
    const own = +this.people.has(row);
    const mostOthers = RARE * (this.people.size - own);
    const oddOfWho = new Set<string>();
    const oddOfRest = new Set<CellValue>();
    const kept = { who: 0, rest: 0, numbers: 0 };
    let blanks = 0;
    for (const { profile, values, signs } of this.habits) {
      const cell = valueAt(this.grid, row, profile.column + shift);
      const shown = signsOf(cell, profile, values, own);
      const odd = shown.find((sign) => (signs.get(sign) ?? 0) - own <= mostOthers);
      const isEmpty = shown[0] === EMPTY;
      // Anybody may have a remark, or a mark that the others do not have yet.
      const isOptional = (signs.get(EMPTY) ?? 0) > this.people.size / 2;
      if (isEmpty ? !odd : isOptional && odd) continue;
      if (!odd) {
        kept[profile.role ? "who" : "rest"]++;
        kept.numbers += +(!profile.role && shown[0] === "number");
      } else if (profile.role) oddOfWho.add(`${profile.role} ${odd}`);
      else if (isEmpty) blanks++;
      else oddOfRest.add(cell);
    }
    // Somebody who has no marks yet still has a name.
    const isBare = kept.who === 0 && blanks > kept.rest;
    return {
      who: { broken: oddOfWho.size, kept: kept.who },
      rest: { broken: oddOfRest.size + (isBare ? blanks : Math.min(blanks, 1)), kept: kept.rest },
      numbers: kept.numbers,
    };
  }
}

/** What can be said of a cell without knowing its language. `own` is 1 where it is itself among the `values`. */
function signsOf(cell: CellValue, { role, kind: usual }: Profile, values: Map<string, number>, own: number): string[] {
  const kind = kindOf(cell);
  if (kind === "blank" || (kind === "no mark" && role !== "name")) return [EMPTY];
  if (kind === "email" || kind === "sign") return [kind];
  if (kind === "number") {
    const { length } = String(cell);
    if (role === "key") return [kind, length > 4 ? "long" : "short"];
    return /\.\d{4}/.test(String(cell)) ? [kind, "computed"] : [kind];
  }
  if (usual === "number" || usual === "email") return ["text"];
  if (!role && (values.get(keyOf(cell)) ?? 0) > own) return ["text"];
  const text = tidy(cell).slice(0, 200);
  const signs = role ? WAYS_OF_WRITING.map((has, way) => `${way} ${has(text)}`) : ["text", "unshared"];
  const words = wordsOf(text);
  return isKnownHeader(words) || says.summary(words) || isJust.headerRow(words) ? [...signs, "heading"] : signs;
}
