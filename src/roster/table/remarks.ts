import { type CellValue, type Grid, isBlank, valueAt } from "../../common/cells";
import { tidy } from "../columns/text";
import { filledCount } from "./header";

const FEWEST_ROWS_OF_A_LIST = 4;
/** Fewer remarks than this do not change what the rows of a list look like. */
const FEWEST_REMARKS = 4;
const FEWEST_INSTRUCTIONS = 12;
/** In a longer list, remarks are too few to matter. */
const MOST_ROWS = 400;
/** Seven words, four with a longer one in lower case, a sentence of Chinese, or a sign that no name has. */
const REMARK = /\S+( \S+){6}|^(?=\S+( \S+){3}).* \p{Ll}{4}|\p{sc=Han}{7}|[:：=%>。]/u;

/** The rows without the instructions or the legend under them, which may be longer than the list itself. */
export function withoutRemarks(grid: Grid, rows: number[], columns: number[]): number[] {
  if (rows.length > MOST_ROWS) return rows;
  const fills = rows.map((row) => filledCount(grid, row, columns));
  const usual = Math.max(...fills.slice(0, FEWEST_ROWS_OF_A_LIST));
  let end = rows.length;
  while (end > 0 && fills[end - 1] <= usual / 2) end--;
  if (end < FEWEST_ROWS_OF_A_LIST || rows.length - end < FEWEST_REMARKS) return rows;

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

export function isRemark(cell: CellValue): boolean {
  return REMARK.test(tidy(cell).slice(0, 200));
}

function shareOfRemarks(grid: Grid, rows: number[], columns: number[]): number {
  return rows.filter((row) => isRemark(firstTextOf(grid, row, columns))).length / rows.length;
}

function firstTextOf(grid: Grid, row: number, columns: number[]): CellValue {
  const cells = columns.map((column) => valueAt(grid, row, column));
  return cells.find((cell) => typeof cell === "string" && !isBlank(cell)) ?? "";
}
