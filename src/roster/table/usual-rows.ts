import { type CellValue, type Grid, isBlank, valueAt } from "../../common/cells";
import { looksNumeric } from "../columns/numeric";
import { isSheetError } from "../columns/text";
import { spareLines } from "./spare-lines";
import { isUnlike } from "./writing";

/** Fewer rows than this show nothing of what is usual. */
const FEWEST_ROWS = 4;
const ROWS_COMPARED = 30;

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
