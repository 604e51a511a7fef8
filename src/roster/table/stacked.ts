import { type Area, type Grid, valueAt } from "../../common/cells";
import { keyOf } from "../columns/text";
import { SURE_HEADER, filledCount, headerEvidence, repeatsHeader } from "./header";
import { likenessOf } from "./likeness";
import { type CellKind, type Profile, kindOf, profileColumns } from "./profile";
import { selectsTable } from "./region";

/** So many names, listed again in the same order, are the same people in a table about something else. */
const NAMES_LISTED_AGAIN = 5;
const MOST_LEADING_ROWS = 8;

/** Cuts rows into tables, and picks the one that is pointed at, or else the longest that lists new people. */
export function stackedTables(
  grid: Grid,
  rows: number[],
  columns: number[],
  selection?: Area,
): { block: number[]; others: number[][] } {
  const tables: number[][] = [[]];
  const repeated = new Set<number[]>();
  let profiles: Profile[] | undefined;
  const isSameHeader = (a: number, b: number): boolean =>
    repeatsHeader(grid, a, b, columns) && repeatsHeader(grid, b, a, columns);
  rows.forEach((row, index) => {
    const current = tables[tables.length - 1];
    if (current.length > 2 && rows[index - 1] !== row - 1) {
      profiles ??= profileColumns(grid, rows, columns);
      const next = rows.slice(index, index + 4);
      const opener = next.slice(0, 3).find((other) => filledCount(grid, other, columns) > 1);
      const isHeader =
        opener !== undefined &&
        next.includes(opener + 1) &&
        (headerEvidence(grid, opener, profiles) >= SURE_HEADER || headsNumbers(grid, opener, columns));
      // A title of two cells may stand over the repeated header.
      const goesOn = (): boolean =>
        [opener!, opener! + 1].some((head) => current.slice(0, 15).some((earlier) => isSameHeader(earlier, head)));
      if (isHeader && !likenessOf(grid, opener, profiles).hasKey && !goesOn()) tables.push([]);
      else if (!selectsTable(selection) && listsAgain(grid, current, rows.slice(index, index + 20), columns)) {
        repeated.add(tables[tables.push([]) - 1]);
      }
    }
    tables[tables.length - 1].push(row);
  });
  const pointedAt = tables.find(
    (table) =>
      selection &&
      !selectsTable(selection) &&
      table.length > 2 &&
      selection.top >= table[0] &&
      selection.top <= table[table.length - 1],
  );
  const block =
    pointedAt ??
    tables.reduce((longest, table) => (table.length > longest.length && !repeated.has(table) ? table : longest));
  return { block, others: tables.filter((table) => table !== block) };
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
