import { type CellValue, type Grid, valueAt } from "../../common/cells";
import { tally } from "../../common/maps";
import { keyOf, tidy } from "../columns/text";
import { wordsOf } from "../words/lexicon";
import { isJust, isKnownHeader, says } from "../words/meanings";
import { type Profile, isText, kindOf, profileColumns } from "./profile";
import { filledCount } from "./usual-rows";
import { WAYS_OF_WRITING } from "./writing";

/** What no more than this share of the others do is against a column's habit. */
const RARE = 0.04;
/** Fewer people than this have no habits. */
const FEWEST_PEOPLE = 5;
/** One odd cell is a slip or an unusual name, and one fitting cell may be the teacher's name. */
const FEWEST_CELLS = 2;
const MOST_COLUMNS = 60;
const EMPTY = "empty";

/** How many of a row's cells keep or break the habit of their column: its names and IDs (`who`), and the rest. */
interface HabitCounts {
  who: { kept: number; broken: number };
  rest: { kept: number; broken: number; numbers: number };
}

/** How the people fill each column. It knows no layouts, so it also notices a kind of row that no sign foresaw. */
export class Habits {
  private readonly people: Set<number>;
  /** For each column, how many people have each value and each trait. */
  private readonly habits: { profile: Profile; values: Map<string, number>; traits: Map<string, number> }[];

  constructor(
    private readonly grid: Grid,
    rows: number[],
    columns: number[],
    headers: string[],
  ) {
    // Sums at the end, and headings between the people, must not pass for a habit.
    const core = rows.length >= 2 * FEWEST_PEOPLE ? rows.slice(0, -3) : rows;
    const full = core.filter((row) => filledCount(grid, row, columns) > 1);
    const people = full.length >= Math.max(FEWEST_PEOPLE, core.length / 2) ? full : core;
    const profiles = people.length < FEWEST_PEOPLE ? [] : profileColumns(grid, people, columns, headers);
    this.people = new Set(people);
    this.habits = profiles.slice(0, MOST_COLUMNS).map((profile) => {
      const cells = people.map((row) => valueAt(grid, row, profile.column));
      const values = tally(cells.map(keyOf));
      return { profile, values, traits: tally(cells.flatMap((cell) => traitsOf(cell, profile, values, 1))) };
    });
  }

  /** Whether a row is filled as the people's are, if need be one column off. */
  fits(row: number): boolean {
    return [0, 1, -1].some((shift) => {
      const { who, rest } = this.compare(row, shift);
      const kept = who.kept + rest.kept;
      if (who.broken > 0) return false;
      // Where nobody is named, it takes a whole row with a category in it: numbers alone may be weights or sums.
      if (who.kept === 0) return rest.broken === 0 && kept > Math.max(FEWEST_CELLS, rest.numbers);
      return shift === 0 ? kept >= FEWEST_CELLS && rest.broken <= kept / 4 : kept > FEWEST_CELLS && rest.broken === 0;
    });
  }

  /** Most rows that are no people stand at an end, so there a tie is enough. */
  standsOut(row: number, isAtEnd: boolean): boolean {
    const { who, rest } = this.compare(row, 0);
    const broken = who.broken + rest.broken;
    const kept = who.kept + rest.kept - Math.max(0, rest.numbers - 1);
    if ((who.kept === 0 || who.broken > 0) && this.sharesNothing(row)) return true;
    // In a list that was pasted into one column, each line has just one cell to go by.
    if (broken < FEWEST_CELLS) {
      return who.broken > 0 && this.habits.length === 1 && this.habits[0].profile.role === "key";
    }
    return who.broken === 0 ? broken > kept && (isAtEnd || who.kept === 0) : who.kept === 0 || broken + +isAtEnd > kept;
  }

  /** Whether a row has several texts where the people have a few recurring ones, and none of those, as headings do. */
  private sharesNothing(row: number): boolean {
    const uses = this.habits.flatMap(({ profile: { column, recurs, role, kind }, values }) => {
      const cell = valueAt(this.grid, row, column);
      const counts = recurs && !role && kind !== "number" && (isText(cell) || kindOf(cell) === "number");
      return counts ? [values.get(keyOf(cell)) ?? 0] : [];
    });
    return uses.length > FEWEST_CELLS && uses.every((count) => count <= +this.people.has(row));
  }

  /** Two halves of a name that are odd in one way break one habit. So do one word all along the row, and a few blanks. */
  private compare(row: number, shift: number): HabitCounts {
    const own = +this.people.has(row);
    const odd = { who: new Set<string>(), rest: new Set<CellValue>() };
    const kept = { who: 0, rest: 0, numbers: 0 };
    let blanks = 0;
    for (const { profile, values, traits } of this.habits) {
      const cell = valueAt(this.grid, row, profile.column + shift);
      const shown = traitsOf(cell, profile, values, own);
      const rare = shown.find((trait) => (traits.get(trait) ?? 0) - own <= RARE * (this.people.size - own));
      // Anybody may have a remark, or a mark that the others do not have yet.
      const isOptional = (traits.get(EMPTY) ?? 0) > this.people.size / 2;
      if (shown[0] === EMPTY ? !rare : isOptional && rare) continue;
      if (!rare) {
        kept[profile.role ? "who" : "rest"]++;
        kept.numbers += +(!profile.role && shown[0] === "number");
      } else if (profile.role) odd.who.add(`${profile.role} ${rare}`);
      else if (rare === EMPTY) blanks++;
      else odd.rest.add(cell);
    }
    // Somebody who has no marks yet still has a name.
    const broken = odd.rest.size + (kept.who === 0 && blanks > kept.rest ? blanks : Math.min(blanks, 1));
    return { who: { kept: kept.who, broken: odd.who.size }, rest: { kept: kept.rest, broken, numbers: kept.numbers } };
  }
}

/** What can be said of a cell without knowing its language. `own` is 1 where it is itself among the `values`. */
function traitsOf(cell: CellValue, { role, kind: usual }: Profile, values: Map<string, number>, own: number): string[] {
  const kind = kindOf(cell);
  if (kind === "blank" || (kind === "no mark" && role !== "name")) return [EMPTY];
  if (kind === "email" || kind === "sign") return [kind];
  // Among IDs of digits, one may have a few letters.
  const isDigits = kind === "number" || (usual === "number" && /^\d+[A-Z]*\d*$|^[A-Z]+\d+$/.test(String(cell)));
  if (role === "key" && isDigits) return ["number", String(cell).length > 4 ? "long" : "short"];
  if (kind === "number") return /\.\d{4}/.test(String(cell)) ? [kind, "computed"] : [kind];
  if (usual === "number" || usual === "email") return ["text"];
  if (!role && (values.get(keyOf(cell)) ?? 0) > own) return ["text"];
  const text = tidy(cell).slice(0, 200);
  const traits = role ? WAYS_OF_WRITING.map((has, way) => `${way} ${has(text)}`) : ["text", "unshared"];
  const words = wordsOf(text);
  return isKnownHeader(words) || says.summary(words) || isJust.headerRow(words) ? [...traits, "heading"] : traits;
}
