import { type Area, overlap } from "../../common/cells";
import { type Message, message } from "../../common/message";
import { isFormula } from "../../common/sheet-content";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../files/package/addresses";
import { reachOf } from "./formula-reach";
import { type BookModel, type SheetModel, readsOtherFile } from "./model";

/** What inserting or deleting rows or columns at a place would move, or cutting the cells there. */
export type Shift = "rows" | "columns" | "cells";

/** Why cells cannot shift here: something in the file names their addresses, and would not follow them. */
export function shiftRefusal(book: BookModel, sheet: SheetModel, shift: Shift, place: Area): Message | undefined {
  const whole = { top: 0, left: 0, height: SHEET_ROWS, width: SHEET_COLUMNS };
  const moving = { rows: { ...whole, top: place.top }, columns: { ...whole, left: place.left }, cells: place }[shift];
  const isUnmoved = ({ height, width }: Area): boolean =>
    (shift === "rows" && height === SHEET_ROWS) || (shift === "columns" && width === SHEET_COLUMNS);
  const obstacle = [
    ...sheet.tables.map(({ area }) => ({ kind: "table", area })),
    ...sheet.attachments,
    ...sheet.readAreas.map((area) => ({ kind: "reader", area })),
    ...[...sheet.arrays, ...readByHeldFormulas(book, sheet)].map((area) => ({ kind: "formula", area })),
  ].find(({ area }) => !isUnmoved(area) && overlap(area, moving));
  return (
    obstacle &&
    message(
      "Cells cannot be inserted, deleted or moved here, because {kind, select, table {the Excel table} note {a comment} link {a link} validation {a drop-down list} conditionalFormat {a colour rule} pivotTable {a pivot table} formula {a formula} reader {a chart, filter or print area} other {a chart or picture}} would not follow them. Hide a row to leave somebody out, and type newcomers under the list.",
      { kind: obstacle.kind },
    )
  );
}

/** The grid shows some formulas only as their results, and so does not keep their references up to date. */
function readByHeldFormulas(book: BookModel, read: SheetModel): Area[] {
  return book.sheets.flatMap((sheet) =>
    sheet.entries.flatMap((cells, row) =>
      cells.flatMap((entry, column) => {
        if (!isFormula(entry)) return [];
        const isHeld = readsOtherFile(entry) || sheet.arrays.some(({ top, left }) => top === row && left === column);
        const { references = [] } = isHeld ? reachOf(entry.formula, { book, sheet, row, column }) : {};
        return references.filter(({ sheets }) => sheets.includes(read)).map(({ area }) => area);
      }),
    ),
  );
}
