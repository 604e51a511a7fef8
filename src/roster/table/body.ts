import { type CellValue, type Grid, span, valueAt } from "../../common/cells";
import { commonest } from "../../common/commonest";
import { once } from "../../common/once";
import { wordsOf } from "../words/lexicon";
import { isJust, isOwnNameHeader, says } from "../words/meanings";
import { nameColumns } from "./column-names";
import { Habits } from "./habits";
import { repeatsHeader } from "./header";
import { Likeness } from "./likeness";
import { type Profile, SAMPLE_ROWS, isText, profileColumns } from "./profile";
import { Arithmetic } from "./totals";
import { filledCount, spareLines, withoutRemarks } from "./usual-rows";

/** In a longer list, a row in the middle that lacks nothing is a person without a closer look. */
export const MOST_ROWS_LOOKED_AT = 2000;
const MOST_REPEATED_TITLES = 4;

/** The rows under a header, and what can be said of them all before any is judged. */
export class Body {
  readonly profiles: Profile[];
  readonly arithmetic: Arithmetic;
  /** What tells the people apart. */
  readonly labels: "names" | "keys" | "none";
  readonly isNumbered: boolean;
  /** How many cells the first rows fill. */
  readonly fills: number[];
  /** The rows at which the header comes again, and the titles above it. */
  readonly heads: Set<number>;
  /** The positions of the first and the last row that is plainly like the others. */
  readonly first: number;
  readonly last: number;
  /** How many rows there are without the instructions under them. */
  readonly length: number;
  private readonly headers: string[];
  private readonly likenesses = new Map<number, Likeness>();
  private readonly counts = new Map<unknown, number>();

  /** Where `literal`, as for a formula, nobody can be asked and the numbers prove nothing. */
  constructor(
    readonly grid: Grid,
    readonly rows: number[],
    readonly columns: number[],
    headerRow: number | undefined,
    readonly literal: boolean,
  ) {
    const listed = withoutRemarks(grid, rows, columns);
    this.headers = nameColumns(grid, columns, headerRow).map(({ text }) => text);
    this.length = listed.length;
    this.profiles = profileColumns(grid, listed, columns, this.headers);
    this.arithmetic = new Arithmetic(grid, this.profiles);
    const hasKeys = this.profiles.some(({ role, isExpected }) => role === "key" && isExpected);
    this.labels = this.profiles.some(({ role }) => role === "name") ? "names" : hasKeys ? "keys" : "none";
    const most = 0.6 * Math.min(listed.length, SAMPLE_ROWS);
    this.isNumbered = this.profiles.some(({ role, cells }) => role === "serial" && cells.length > most);
    this.fills = listed.slice(0, 50).map((row) => filledCount(grid, row, columns));
    this.heads = new Set(headerRow === undefined ? [] : repeatedHeads(grid, rows, headerRow, columns));
    this.first = Math.max(0, rows.findIndex(this.isTypical));
    this.last = rows.length - 1;
    while (this.last > this.first && !this.isTypical(rows[this.last])) this.last--;
  }

  readonly isWide = once(() => this.fills.filter((fill) => fill > 1).length > this.fills.length / 2);
  readonly usualFill = once(() => commonest(this.fills) ?? 0);
  readonly spare = once(() => spareLines(this.grid, this.rows, this.columns));
  /** The columns that call most people a pupil or a participant. */
  readonly roles = once(() =>
    this.profiles.filter(
      ({ kind, recurs, cells }) => kind === "word" && recurs && isJust.person(wordsOf(String(commonest(cells)))),
    ),
  );
  /** A sample of the rows that are people beyond reasonable doubt. */
  readonly usual = once(() => {
    const step = Math.ceil(this.length / SAMPLE_ROWS);
    const sample = this.rows.slice(0, this.length).filter((row, at) => at % step === 0 && this.isTypical(row));
    return sample.filter((row) => {
      const { name, shared, numbers, gaps } = this.likeness(row);
      return !this.heads.has(row) && (shared + numbers > 0 || gaps < 2) && !says.summary(wordsOf(name));
    });
  });
  readonly habits = once(() => new Habits(this.grid, this.usual(), this.columns, this.headers));

  likeness(row: number): Likeness {
    const likeness = this.likenesses.get(row) ?? new Likeness(this.grid, row, this.profiles);
    if (this.likenesses.size < MOST_ROWS_LOOKED_AT) this.likenesses.set(row, likeness);
    return likeness;
  }

  readonly isTypical = (row: number): boolean => {
    const { name, hasKey, lacks, odd, figures, numbers, shared, hasFewNumbers } = this.likeness(row);
    const isLabelled = this.labels === "none" || name !== "" || hasKey;
    return isLabelled && lacks === 0 && odd + figures <= numbers + shared && (shared > 0 || !hasFewNumbers());
  };

  /** The share of the rows that pass a test. */
  shareOf(test: (row: Likeness, body: Body) => boolean): number {
    if (!this.counts.has(test)) {
      const sample = this.rows.slice(0, MOST_ROWS_LOOKED_AT);
      this.counts.set(test, sample.filter((row) => test(this.likeness(row), this)).length / sample.length);
    }
    return this.counts.get(test)!;
  }
}

function repeatedHeads(grid: Grid, rows: number[], headerRow: number, columns: number[]): number[] {
  const headOf = (column: number): CellValue => valueAt(grid, headerRow, column);
  const names = columns.find((column) => isOwnNameHeader(wordsOf(String(headOf(column)))));
  const others = columns.filter((column) => column !== names && isText(headOf(column)));
  const repeats = (row: number, column: number): boolean => valueAt(grid, row, column) === headOf(column);
  // Each class may have other subjects.
  const headsNames = (row: number): boolean =>
    names !== undefined && repeats(row, names) && others.some((column) => repeats(row, column));
  const titlesOver = (row: number): number[] =>
    span(1, MOST_REPEATED_TITLES).flatMap((up) =>
      repeatsHeader(grid, row - up, headerRow - up, columns) ? row - up : [],
    );
  return rows
    .filter((row) => headsNames(row) || repeatsHeader(grid, row, headerRow, columns))
    .flatMap((row) => [row, ...titlesOver(row)]);
}
