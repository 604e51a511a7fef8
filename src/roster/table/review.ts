import { type Grid, valueAt } from "../../common/cells";
import { keyOf, tidy } from "../columns/text";
import { startsWithName } from "../words/known-names";
import type { Body } from "./asides";
import { type Comparison, Habits } from "./habits";
import { filledCount } from "./header";
import { SAMPLE_ROWS, profileColumns } from "./profile";
import type { Verdict } from "./verdict";

/** Fewer people than this have no habits. */
const FEWEST_PEOPLE = 5;
/** In a longer list, only the ends are looked at again. */
const MOST_ROWS_REVIEWED = 2000;
const LAST_ROWS = 3;
/** One odd cell is a slip or an unusual name, and one fitting cell may be the teacher's name. */
const FEWEST_CELLS = 2;

/** A second opinion on a table's rows, from the habits of those that were taken for people. It only ever asks. */
export class Review {
  private readonly habits?: Habits;

  constructor(
    private readonly grid: Grid,
    private readonly people: Body,
  ) {
    const { rows, columns, headers } = people;
    const step = Math.ceil(rows.length / SAMPLE_ROWS);
    // Sums at the end, and headings between the people, must not pass for a habit.
    const core = rows.length >= 2 * FEWEST_PEOPLE ? rows.slice(0, -LAST_ROWS) : rows;
    const sample = core.filter((_, at) => at % step === 0);
    const full = sample.filter((row) => filledCount(grid, row, columns) > 1);
    const usual = full.length >= Math.max(FEWEST_PEOPLE, sample.length / 2) ? full : sample;
    if (usual.length < FEWEST_PEOPLE) return;
    this.habits = new Habits(grid, usual, profileColumns(grid, step > 1 ? rows : usual, columns, headers));
  }

  /** The verdicts, with a doubt on each that the habits speak against. */
  doubt(verdicts: Map<number, Verdict>): Map<number, Verdict> {
    const { habits, people } = this;
    if (!habits) return verdicts;
    const doubted = new Map(verdicts);
    for (const [row, verdict] of [...verdicts].slice(0, MOST_ROWS_REVIEWED)) {
      if (verdict.reason && verdict.reason !== "test" && (this.fits(row) || this.namesNewcomer(row))) {
        doubted.set(row, { ...verdict, isDoubtful: true });
      }
    }
    const isPasted = people.columns.length === 1 && habits.hasKeys;
    people.rows.forEach((row, at, { length }) => {
      const isAtEnd = at === 0 || at >= length - LAST_ROWS;
      if (!isAtEnd && length > MOST_ROWS_REVIEWED) return;
      const comparison = habits.compare(row);
      const isStranger = (comparison.who.kept === 0 || comparison.who.broken > 0) && habits.sharesNothing(row);
      // In a list that was pasted into one column, each line has just one cell to go by.
      const isOddLine = isPasted && comparison.who.broken > 0;
      if (isStranger || isOddLine || standsOut(comparison, isAtEnd)) {
        doubted.set(row, { ...verdicts.get(row), isDoubtful: true });
      }
    });
    return doubted;
  }

  /** Whether a row that touches the people holds a name that is none of theirs, in whatever column. */
  private namesNewcomer(row: number): boolean {
    const {
      grid,
      people: { rows, columns },
    } = this;
    if (!rows.includes(row - 1) && !rows.includes(row + 1)) return false;
    const texts = columns.map((column) => tidy(valueAt(grid, row, column)));
    const name = texts.find(startsWithName);
    // After "Teacher:" stands a name too.
    if (name === undefined || texts.some((text) => /\p{L} ?[:：]/u.test(text))) return false;
    const key = keyOf(name);
    return !rows
      .slice(0, SAMPLE_ROWS)
      .some((person) => columns.some((column) => keyOf(valueAt(grid, person, column)) === key));
  }

  /** Whether a row is filled as the people's are, if need be one column off. */
  fits(row: number): boolean {
    const { habits } = this;
    if (!habits) return false;
    const isShifted = (shift: number): boolean => {
      const shifted = habits.compare(row, shift);
      return blendsIn(shifted) && shifted.rest.broken === 0 && shifted.who.kept + shifted.rest.kept > FEWEST_CELLS;
    };
    return blendsIn(habits.compare(row)) || isShifted(1) || isShifted(-1);
  }
}

/** Where nobody is named, it takes a whole row with a category in it: numbers alone may be weights or sums. */
function blendsIn({ who, rest, numbers }: Comparison): boolean {
  const kept = who.kept + rest.kept;
  if (who.broken > 0 || kept < FEWEST_CELLS) return false;
  return who.kept > 0 ? rest.broken <= kept / 4 : rest.broken === 0 && kept > Math.max(FEWEST_CELLS, numbers);
}

/** Most rows that are no people stand at an end, so there a tie is enough to ask. */
function standsOut({ who, rest, numbers }: Comparison, isAtEnd: boolean): boolean {
  const broken = who.broken + rest.broken;
  const kept = who.kept + rest.kept - Math.max(0, numbers - 1);
  if (broken < FEWEST_CELLS) return false;
  if (who.broken === 0) return broken > kept && (isAtEnd || who.kept === 0);
  return who.kept === 0 || broken + +isAtEnd > kept;
}
