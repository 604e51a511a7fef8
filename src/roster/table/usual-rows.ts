import { type CellValue, type Grid, isBlank, valueAt } from "../../common/cells";
import { looksNumeric } from "../columns/numeric";
import { isSheetError } from "../columns/text";
import { isRemark, isUnlike } from "./writing";

/** Fewer rows than this show nothing of what is usual. */
const FEWEST_ROWS = 4;
const ROWS_COMPARED = 30;
/** Two people in a row may well have the same cells. */
const FEWEST_SPARE_LINES = 3;
const FEWEST_INSTRUCTIONS = 12;
/** In a longer list, remarks are too few to matter. */
const MOST_ROWS_WITH_REMARKS = 400;

export function filledCount(grid: Grid, row: number, columns: number[]): number {
  return columns.filter((column) => !isBlank(valueAt(grid, row, column))).length;
}

/** The rows without those that are no people, and may be so many that they would pass for usual. */
export function usualRows(grid: Grid, rows: number[], columns: number[]): number[] {
  return [withoutVoidRows, withoutSpareLines, withoutRepeatedHeaders, withoutHeadings].reduce(
    (kept, without) => without(grid, kept, columns),
    rows,
  );
}

/** What a formula shows of an empty cell, or a line that somebody drew. */
export function isVoid(cell: CellValue): boolean {
  return cell === 0 || (typeof cell === "string" && (isSheetError(cell) || /^[\s–—=_.…-]*$/.test(cell)));
}

function withoutVoidRows(grid: Grid, rows: number[], columns: number[]): number[] {
  const kept = rows.filter((row) => columns.some((column) => !isVoid(valueAt(grid, row, column))));
  return kept.length >= FEWEST_ROWS ? kept : rows;
}

/** Where they are most of a form, they would pass for its usual rows. */
function withoutSpareLines(grid: Grid, rows: number[], columns: number[]): number[] {
  const spare = spareLines(grid, rows, columns);
  const isMostlySpare = spare.size > rows.length / 2 && rows.length - spare.size >= FEWEST_ROWS && columns.length > 2;
  return isMostlySpare ? rows.filter((row) => !spare.has(row)) : rows;
}

/** Among rows with numbers, a row without any that comes twice is a header. Its words must not seem to recur. */
function withoutRepeatedHeaders(grid: Grid, rows: number[], columns: number[]): number[] {
  const seen = new Set<string>();
  const kept = rows.filter((row) => {
    const cells = columns.map((column) => valueAt(grid, row, column));
    return cells.some(looksNumeric) || seen.size < seen.add(cells.join("\t")).size;
  });
  return seen.size + rows.length - kept.length <= rows.length / 2 ? kept : rows;
}

/** A team's name may head every few people. Somebody with no marks yet has one cell too, but it is like the others. */
function withoutHeadings(grid: Grid, rows: number[], columns: number[]): number[] {
  const filledIn = (row: number): number[] => columns.filter((column) => !isBlank(valueAt(grid, row, column)));
  const loneCells = new Map(rows.map((row) => [row, filledIn(row)] as const).filter(([, { length }]) => length === 1));
  if (loneCells.size < FEWEST_ROWS || loneCells.size > rows.length / 2) return rows;
  const wide = rows.filter((row) => !loneCells.has(row)).slice(0, ROWS_COMPARED);
  return rows.filter((row) => {
    const [column] = loneCells.get(row) ?? [];
    if (column === undefined) return true;
    return !isUnlike(
      valueAt(grid, row, column),
      wide.map((other) => valueAt(grid, other, column)),
    );
  });
}

/** Runs of rows that differ only in their line number, as a form's unused lines do when formulas fill them. */
export function spareLines(grid: Grid, rows: number[], columns: number[]): Set<number> {
  const isCopy = (row: number, previous: number): boolean =>
    columns.every((column, at) => {
      const [cell, above] = [valueAt(grid, row, column), valueAt(grid, previous, column)];
      return cell === above || (at < 2 && typeof above === "number" && cell === above + 1);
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

/** The rows without the instructions or the legend under them, which may be longer than the list itself. */
export function withoutRemarks(grid: Grid, rows: number[], columns: number[]): number[] {
  if (rows.length > MOST_ROWS_WITH_REMARKS) return rows;
  const fills = rows.map((row) => filledCount(grid, row, columns));
  const usual = Math.max(...fills.slice(0, FEWEST_ROWS));
  let end = rows.length;
  while (end > 0 && fills[end - 1] <= usual / 2) end--;
  if (end < FEWEST_ROWS || rows.length - end < FEWEST_ROWS) return rows;

  const list = rows.slice(0, end);
  return shareOfRemarks(grid, rows.slice(end), columns) > 0.4 + shareOfRemarks(grid, list, columns) ? list : rows;
}

/** More lines than a title has, each with one cell, and most of them sentences. */
export function areInstructions(grid: Grid, rows: number[], columns: number[]): boolean {
  return (
    rows.length >= FEWEST_INSTRUCTIONS &&
    rows.every((row) => filledCount(grid, row, columns) === 1) &&
    shareOfRemarks(grid, rows, columns) > 0.7
  );
}

function shareOfRemarks(grid: Grid, rows: number[], columns: number[]): number {
  const firstTextOf = (row: number): CellValue =>
    columns.map((column) => valueAt(grid, row, column)).find((cell) => typeof cell === "string" && !isBlank(cell)) ??
    "";
  return rows.map(firstTextOf).filter(isRemark).length / rows.length;
}
