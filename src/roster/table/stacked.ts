import { type Grid, valueAt } from "../../common/cells";
import { once } from "../../common/once";
import { keyOf } from "../columns/text";
import { wordsOf } from "../words/lexicon";
import { isJust, isOwnNameHeader } from "../words/meanings";
import { MOST_TITLE_ROWS, SURE_HEADER, headerEvidence, repeatsHeader } from "./header";
import { Likeness } from "./likeness";
import { type CellKind, type Profile, isText, kindOf, profileColumns } from "./profile";
import { areInstructions, filledCount } from "./usual-rows";
import { isRemark } from "./writing";

/** So many names, listed again in the same order, are the same people in a table about something else. */
const NAMES_LISTED_AGAIN = 5;
const MOST_LEADING_ROWS = 8;
const FEWEST_PEOPLE = 3;
/** A shorter run under a list is judged row by row. */
const MOST_ROWS_OF_SUMS = 8;
const MOST_ROWS_BEFORE_NAMES = 150;
const MOST_COLUMNS_BEFORE_NAMES = 10;

export interface Stacked {
  rows: number[];
  /** The row that heads a column as names. */
  namesRow?: number;
  /** Whether it lists the people of the table above again. */
  isRepeat?: boolean;
}

/** Cuts rows into tables. Unless it `guessesList`, as it need not in a selection, only a new header cuts. */
export function stackedTables(grid: Grid, rows: number[], columns: number[], guessesList: boolean): Stacked[] {
  const profiles = once(() => profileColumns(grid, rows, columns));
  let table: Stacked = { rows: [] };
  const tables = [table];
  const begin = (next: Stacked): void => {
    table = next;
    tables.push(next);
  };
  rows.forEach((row, index) => {
    const followsGap = rows[index - 1] !== row - 1;
    if (followsGap && table.rows.length > 2) {
      const later = rows.slice(index, index + 20);
      if (opensTable(grid, table.rows, later.slice(0, 4), columns, profiles())) begin({ rows: [] });
      else if (guessesList && listsAgain(grid, table.rows, later, columns)) begin({ rows: [], isRepeat: true });
      else if (guessesList && listsThings(grid, table, later, columns)) begin({ rows: [] });
    }
    if (guessesList && table.namesRow === undefined && table.rows.length < MOST_ROWS_BEFORE_NAMES) {
      const isHeader = headsNames(grid, row, rows.slice(index + 1, index + 8), columns);
      if (isHeader && table.rows.length <= MOST_TITLE_ROWS / 2) table.namesRow = row;
      if (isHeader && table.namesRow === undefined && (followsGap || areNarrower(grid, table.rows, row, columns))) {
        begin({ rows: takeUpperHeader(grid, table.rows, row, columns), namesRow: row });
      } else if (areInstructions(grid, table.rows, columns) && filledCount(grid, row, columns) > 1) begin({ rows: [] });
    }
    table.rows.push(row);
  });
  return tables;
}

/** Instructions have a cell or two in a row. */
function areNarrower(grid: Grid, rows: number[], headerRow: number, columns: number[]): boolean {
  const most = Math.max(1, filledCount(grid, headerRow, columns) / 2);
  return rows.filter((row) => filledCount(grid, row, columns) <= most).length > 0.7 * rows.length;
}

/** Takes the last of `rows` from them, if it may be the upper half of a header. */
function takeUpperHeader(grid: Grid, rows: number[], headerRow: number, columns: number[]): number[] {
  const isUpper = rows[rows.length - 1] === headerRow - 1 && filledCount(grid, headerRow - 1, columns) > 1;
  return isUpper ? rows.splice(-1) : [];
}

/** Whether the rows after a gap start with a header of their own. */
function opensTable(grid: Grid, earlier: number[], later: number[], columns: number[], profiles: Profile[]): boolean {
  const opener = later.slice(0, 3).find((row) => filledCount(grid, row, columns) > 1);
  if (opener === undefined || !later.includes(opener + 1)) return false;
  const isSame = (a: number, b: number): boolean =>
    repeatsHeader(grid, a, b, columns) && repeatsHeader(grid, b, a, columns);
  return (
    (headerEvidence(grid, opener, profiles) >= SURE_HEADER || headsNumbers(grid, opener, columns)) &&
    !new Likeness(grid, opener, profiles).hasKey &&
    // A title of two cells may stand over the repeated header.
    ![opener, opener + 1].some((head) => earlier.slice(0, 15).some((row) => isSame(row, head)))
  );
}

/** A word for names, over different words. */
function headsNames(grid: Grid, row: number, below: number[], columns: number[]): boolean {
  return columns.slice(0, MOST_COLUMNS_BEFORE_NAMES).some((column) => {
    const cell = valueAt(grid, row, column);
    if (kindOf(cell) !== "word") return false;
    const words = wordsOf(String(cell));
    // "Student" is also what a person may be.
    const isHeading = isJust.person(words)
      ? columns.every((other) => !["number", "email"].includes(kindOf(valueAt(grid, row, other))))
      : isOwnNameHeader(words);
    if (!isHeading) return false;
    const names = below.map((other) => valueAt(grid, other, column)).filter(isText);
    return !names.includes(cell) && new Set(names).size >= FEWEST_PEOPLE;
  });
}

/** Whether a long run of rows under a list of names holds hardly anybody, as tasks or a scale of marks do. */
function listsThings(grid: Grid, { rows, namesRow }: Stacked, later: number[], columns: number[]): boolean {
  const run = later.filter((row, at) => row === later[0] + at);
  if (namesRow === undefined || run.length <= MOST_ROWS_OF_SUMS) return false;
  const people = rows.filter((row) => row > namesRow);
  if (people.length < FEWEST_PEOPLE) return false;
  const headers = columns.map((column) => String(valueAt(grid, namesRow, column)));
  const profiles = profileColumns(grid, people, columns, headers);
  const alike = run.filter((row) => {
    const likeness = new Likeness(grid, row, profiles);
    const { name, shared, hasKey, lacks } = likeness;
    const mayBeName = /^\D{3,}$/.test(name) && !isRemark(name);
    return (hasKey && lacks < 2) || shared > lacks || mayBeName || (name !== "" && !likeness.hasOddName());
  });
  return alike.length < run.length / 4;
}

/** Several words, each over numbers. Tables of different shapes blur the profile of the whole sheet, but not this. */
function headsNumbers(grid: Grid, row: number, columns: number[]): boolean {
  const kindAt = (below: number, column: number): CellKind => kindOf(valueAt(grid, row + below, column));
  if (columns.some((column) => kindAt(0, column) === "number")) return false;
  const headed = columns.filter(
    (column) => kindAt(0, column) === "word" && [1, 2].every((below) => kindAt(below, column) === "number"),
  );
  return new Set(headed.map((column) => valueAt(grid, row, column))).size > 1;
}

function listsAgain(grid: Grid, earlier: number[], later: number[], columns: number[]): boolean {
  const textsIn = (rows: number[], column: number): string[] =>
    rows.map((row) => valueAt(grid, row, column)).flatMap((cell) => (kindOf(cell) === "word" ? [keyOf(cell)] : []));
  if (earlier.length < NAMES_LISTED_AGAIN) return false;
  // Further to the right, a column may cycle through the same few values.
  const column = columns.slice(0, 3).find((one) => textsIn(earlier.slice(0, 10), one).length >= NAMES_LISTED_AGAIN);
  if (column === undefined) return false;
  const names = textsIn(earlier.slice(0, 40), column);
  if (new Set(names).size < names.length) return false;
  const again = textsIn(later.slice(0, MOST_LEADING_ROWS + NAMES_LISTED_AGAIN), column).join("\n");
  return names
    .slice(0, MOST_LEADING_ROWS)
    .some(
      (_, at) =>
        at + NAMES_LISTED_AGAIN <= names.length && again.includes(names.slice(at, at + NAMES_LISTED_AGAIN).join("\n")),
    );
}
