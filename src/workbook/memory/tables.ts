import { span } from "../../common/cells";
import { type Entry, isFormula } from "../../common/sheet-content";
import { shiftFormula } from "../../files/package/formulas";
import type { SheetModel, Table } from "./model";

/**
 * As in Excel, a table takes in the rows that were typed right under it, and gives them its columns' formulas. It lets
 * go of such rows when they are emptied again. `opened` is the sheet as the file had it.
 */
export function withTablesFitted(sheet: SheetModel, opened: SheetModel): SheetModel {
  return sheet.tables.reduce((fitted, table) => fit(fitted, table, opened), sheet);
}

function fit(sheet: SheetModel, table: Table, opened: SheetModel): SheetModel {
  const original = opened.tables.find(({ name }) => name === table.name)?.area;
  if (!original || table.hasTotals) return sheet;
  const { top, left, width } = table.area;
  const columns = span(left, width);
  const [firstNew, oldEnd] = [top + original.height, top + table.area.height];
  const formulaFor = (row: number, column: number): string | undefined => filledDown(opened, firstNew - 1, row, column);
  const isTyped = ({ entries }: SheetModel, row: number): boolean =>
    columns.some((column) => {
      const entry = entries[row]?.[column] ?? "";
      return isFormula(entry) ? formulaFor(row, column) === undefined : entry !== "";
    });
  // Somebody whom a sort took below an emptied row stays in the table.
  let end = Math.max(firstNew, ...span(firstNew, oldEnd - firstNew).map((row) => (isTyped(sheet, row) ? row + 1 : 0)));
  while (isTyped(sheet, end) && !isTyped(opened, end)) end++;
  if (end === oldEnd) return sheet;

  const entries = sheet.entries.slice();
  for (const row of span(Math.min(end, oldEnd), Math.abs(end - oldEnd))) {
    entries[row] = span(0, Math.max(entries[row]?.length ?? 0, left + width)).map((column): Entry => {
      const entry = sheet.entries[row]?.[column] ?? "";
      const formula = columns.includes(column) ? formulaFor(row, column) : undefined;
      if (formula === undefined) return entry;
      return row >= end ? "" : entry === "" ? { formula, value: "" } : entry;
    });
  }
  const resized = { ...table, area: { ...table.area, height: end - top } };
  return { ...sheet, entries, tables: sheet.tables.map((other) => (other === table ? resized : other)) };
}

/** The formula that a column would have in `row`, if it has the same one in its last two rows. */
function filledDown({ entries }: SheetModel, lastRow: number, row: number, column: number): string | undefined {
  const [above, last] = [lastRow - 1, lastRow].map((at) => entries[at]?.[column] ?? "");
  const isRepeated = isFormula(above) && isFormula(last) && shiftFormula(above.formula, 1, 0) === last.formula;
  return isRepeated ? shiftFormula(last.formula, row - lastRow, 0) : undefined;
}
