import { type Area, type CellValue, isBlank, overlap, widthOf } from "../../common/cells";
import { languageTag } from "../../common/language";
import { entryValue } from "../../common/sheet-content";
import { enclosing } from "../../files/package/addresses";
import type { RowMove, SheetModel } from "./model";

export interface SortOrder {
  /** The list. */
  area: Area;
  /** The rows of its people, from the top, hidden or not. */
  rows: number[];
  column: number;
  isAscending: boolean;
  /** What the cells stand for, by row, where they are text such as "85%". */
  numbers?: Map<number, number>;
}

/**
 * Where a sort takes each row. Hidden people stay, and so does any row that is no person: those between two headings
 * are sorted among themselves. Blanks come last either way, and equal people keep their order.
 */
export function planSort(
  sheet: SheetModel,
  { area, rows, column, isAscending, numbers }: SortOrder,
): { move: RowMove; parts: number } {
  const runs: number[][] = [];
  rows.forEach((row, at) => (rows[at - 1] === row - 1 ? runs.at(-1)!.push(row) : runs.push([row])));
  const collator = new Intl.Collator(languageTag(), { numeric: true });
  const keyOf = (row: number): CellValue => numbers?.get(row) ?? entryValue(sheet.entries[row]?.[column] ?? "");
  const compare = (a: CellValue, b: CellValue): number => {
    const isNumber = [typeof a === "number", typeof b === "number"];
    if (isNumber[0] !== isNumber[1]) return isNumber[0] ? -1 : 1;
    if (isBlank(a) || isBlank(b)) return +isBlank(a) - +isBlank(b);
    return (isAscending ? 1 : -1) * (isNumber[0] ? +a - +b : collator.compare(String(a), String(b)));
  };

  const to = new Map<number, number>();
  for (const run of runs) {
    const places = run.filter((row) => !sheet.hiddenRows.has(row));
    const sorted = [...places].sort((a, b) => compare(keyOf(a), keyOf(b)));
    sorted.forEach((from, at) => from !== places[at] && to.set(from, places[at]));
  }
  const tables = sheet.tables.map((table) => table.area).filter((table) => overlap(table, area));
  const { left, width } = tables.reduce(enclosing, area);
  return { move: { left, width, to }, parts: runs.length };
}

/** The first filled cell in the moving rows that the move leaves where it is. It may or may not be that person's. */
export function cellLeftBehind({ entries }: SheetModel, { to, left, width }: RowMove): [number, number] | undefined {
  for (const [row, cells] of entries.entries()) {
    const column = to.has(row) ? cells.findIndex((entry, at) => entry !== "" && (at < left || at >= left + width)) : -1;
    if (column >= 0) return [row, column];
  }
  return undefined;
}

export function inAllColumns({ entries }: SheetModel, move: RowMove): RowMove {
  return { ...move, left: 0, width: Math.max(widthOf(entries), move.left + move.width) };
}
