import { type Grid, valueAt } from "../../common/cells";

/** Two people in a row may well have the same cells. */
const FEWEST_SPARE_LINES = 3;
/** The lines' numbers stand in one of the first columns. */
const MOST_COLUMNS_BEFORE_NUMBER = 1;

/** Runs of rows that differ only in their line number, as a form's unused lines do when formulas fill them. */
export function spareLines(grid: Grid, rows: number[], columns: number[]): Set<number> {
  const isCopy = (row: number, previous: number): boolean =>
    columns.every((column, at) => {
      const [cell, above] = [valueAt(grid, row, column), valueAt(grid, previous, column)];
      return cell === above || (at <= MOST_COLUMNS_BEFORE_NUMBER && typeof above === "number" && cell === above + 1);
    });
  const spare = new Set<number>();
  let start = 0;
  for (let at = 1; at <= rows.length; at++) {
    if (at < rows.length && isCopy(rows[at], rows[at - 1])) continue;
    if (at - start >= FEWEST_SPARE_LINES) for (const row of rows.slice(start, at)) spare.add(row);
    start = at;
  }
  return spare;
}
