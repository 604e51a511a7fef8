import { type CellValue, type Grid, isBlank, span, valueAt } from "../../common/cells";
import { isGroupsHeader, isTraitHeader } from "../words/meanings";

// A value that is written once for a block of people.

/** A cell that is merged down over several people, as their class may be, holds for each. */
export function cellsIn(grid: Grid, rows: number[], column: number, headerRow = -1): CellValue[] {
  const firstRowOf = new Map<number, number>();
  for (const { top, left, height } of grid.merges ?? []) {
    const end = Math.min(top + height, rows[rows.length - 1] + 1);
    if (left === column && top > headerRow) for (let row = top + 1; row < end; row++) firstRowOf.set(row, top);
  }
  return rows.map((row) => valueAt(grid, firstRowOf.get(row) ?? row, column));
}

/** Each person's class or the like, if the column gives it only where it changes. */
export function carriedDown(
  grid: Grid,
  rows: number[],
  column: number,
  headerRow: number,
  words: string,
): CellValue[] | undefined {
  if (
    !isTraitHeader(words) ||
    isGroupsHeader(words) ||
    grid.merges?.some(({ left, top }) => left === column && top > headerRow)
  ) {
    return undefined;
  }
  // Hidden rows count, since a block may start in one.
  const start = span(headerRow + 1, rows[0] - headerRow).find((row) => !isBlank(valueAt(grid, row, column)));
  if (start === undefined) return undefined;
  const cells = span(start, rows[rows.length - 1] - start + 1).map((row) => valueAt(grid, row, column));
  const filled = cells.filter((cell) => !isBlank(cell));
  const isOncePerBlock = filled.length <= cells.length / 2 && new Set(filled).size === filled.length;
  // Cells that are all at the top are a list that was begun, and no blocks.
  if (!isOncePerBlock || cells.slice(0, filled.length).every((cell) => !isBlank(cell))) return undefined;
  cells.forEach((cell, at) => (cells[at] = isBlank(cell) ? cells[at - 1] : cell));
  return rows.map((row) => cells[row - start]);
}
