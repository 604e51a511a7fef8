import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { Area } from "../../common/cells";

/** What Univer does for the sheet's menu, to the selected cells. Each can be undone. */
export const GRID_EDITS = {
  undo: (book) => book.undo(),
  redo: (book) => book.redo(),
  clear: (book) => book.getActiveRange()?.clearContent(),
  insertRow: (book, { top }) => book.getActiveSheet().insertRowsBefore(top, 1),
  deleteRows: (book, { top, height }) => book.getActiveSheet().deleteRows(top, height),
  insertColumn: (book, { left }) => book.getActiveSheet().insertColumnsBefore(left, 1),
  deleteColumns: (book, { left, width }) => book.getActiveSheet().deleteColumns(left, width),
  hideColumns: (book, { left, width }) => book.getActiveSheet().hideColumns(left, width),
  showColumns: (book) => book.getActiveSheet().showColumns(0, book.getActiveSheet().getMaxColumns()),
  deleteSheet: (book) => book.deleteActiveSheet(),
} satisfies Record<string, (book: FWorkbook, selected: Area) => unknown>;

export type GridEdit = keyof typeof GRID_EDITS;
