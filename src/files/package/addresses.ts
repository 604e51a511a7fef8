import { type Area, areaAddress, cellAddress } from "../../common/cells";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** The column of "B7" or "$B"; −1 where there are no letters. */
export function columnOf(address: string): number {
  let column = 0;
  for (const letter of address.replace(/[^a-z]/gi, "").toUpperCase()) column = 26 * column + letter.charCodeAt(0) - 64;
  return column - 1;
}

/** The row of "B7" or "$7"; −1 where there are no digits. */
export function rowOf(address: string): number {
  return Number(address.replace(/\D/g, "")) - 1;
}

/** Reads "B7", "B7:C9", "B:C" and "7:9". */
export function parseArea(address: string): Area {
  const [first, last = first] = address.split(":");
  const run = (a: number, b: number, whole: number): number[] =>
    a < 0 ? [0, whole] : [Math.min(a, b), Math.abs(b - a) + 1];
  const [top, height] = run(rowOf(first), rowOf(last), SHEET_ROWS);
  const [left, width] = run(columnOf(first), columnOf(last), SHEET_COLUMNS);
  return { top, left, height, width };
}

export function formatArea(area: Area): string {
  return area.height * area.width === 1 ? cellAddress(area.top, area.left) : areaAddress(area);
}

export function absoluteReference(sheet: string, area: Area): string {
  return `${quoteSheet(sheet)}!${formatArea(area).replace(/[A-Z]+|\d+/g, "$$$&")}`;
}

/** Quotes are always allowed, and needed for more names than one would think ("A1", "RC", "2027"). */
export function quoteSheet(name: string): string {
  return `'${name.replace(/'/g, "''")}'`;
}

export function cellArea(row: number, column: number): Area {
  return { top: row, left: column, height: 1, width: 1 };
}

export function enclosing(first: Area | undefined, second: Area): Area {
  if (!first) return second;
  const top = Math.min(first.top, second.top);
  const left = Math.min(first.left, second.left);
  const height = Math.max(first.top + first.height, second.top + second.height) - top;
  return { top, left, height, width: Math.max(first.left + first.width, second.left + second.width) - left };
}
