/** A blank is "", an error is its text ("#N/A"), and a date is its serial number. */
export type CellValue = string | number | boolean;

/** Rows and columns are counted from 0. */
export interface Area {
  top: number;
  left: number;
  height: number;
  width: number;
}

/** A rectangle of a sheet. A row of `values` may stop short. */
export interface Grid {
  top: number;
  left: number;
  values: CellValue[][];
  /** Number formats, laid out as the values are. */
  formats?: (string | undefined)[][];
  /** Sheet rows that a filter or the user has hidden. */
  hiddenRows?: Set<number>;
  hiddenColumns?: Set<number>;
  /** Sheet columns that hold the results of our own formulas. */
  computedColumns?: Set<number>;
  /** Merged cells, whose value stands in the first. */
  merges?: Area[];
  /** The decimal mark that the source is known to use in text. */
  decimalMark?: "." | ",";
}

export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function areaAddress({ top, left, height, width }: Area): string {
  return `${cellAddress(top, left)}:${cellAddress(top + height - 1, left + width - 1)}`;
}

export function widthOf(rows: unknown[][]): number {
  return rows.reduce((widest, row) => Math.max(widest, row.length), 0);
}

export function valueAt(grid: Grid, row: number, column: number): CellValue {
  return grid.values[row - grid.top]?.[column - grid.left] ?? "";
}

export function formatAt(grid: Grid, row: number, column: number): string | undefined {
  return grid.formats?.[row - grid.top]?.[column - grid.left];
}

export function mergeAt({ merges }: Grid, row: number, column: number): Area | undefined {
  return merges?.find((merge) => contains(merge, row, column));
}

export function isBlank(value: CellValue): boolean {
  return value === "" || (typeof value === "string" && !/[^\s\u200b]/.test(value));
}

export function contains({ top, left, height, width }: Area, row: number, column: number): boolean {
  return row >= top && row < top + height && column >= left && column < left + width;
}

export function overlap(first: Area, second: Area): Area | undefined {
  const top = Math.max(first.top, second.top);
  const left = Math.max(first.left, second.left);
  const height = Math.min(first.top + first.height, second.top + second.height) - top;
  const width = Math.min(first.left + first.width, second.left + second.width) - left;
  return height > 0 && width > 0 ? { top, left, height, width } : undefined;
}

export function span(start: number, length: number): number[] {
  // Array.from takes several times as long.
  const numbers: number[] = [];
  for (let count = 1; count <= length; count++) numbers.push(start + count - 1);
  return numbers;
}

/** Formats only tell what kind of number a column holds, so the first rows are enough. */
export const ROWS_WITH_FORMATS = 60;
export const MOST_CELLS = 5_000_000;
