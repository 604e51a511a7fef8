import type { CellStyle, Formula, SheetContent } from "../../common/sheet-content";
import type { Book, Sheet } from "../../files/book";
import type { CellLook, SheetLook, TableLook } from "../../files/package/look-types";
import type { Selection } from "../workbook";

/** How a cell looks: one of the opened file's styles, and what was laid over it here. */
export interface Look {
  base?: number;
  extra?: CellStyle;
  /** Marks a cell that the pane filled, which a download styles like its neighbour. */
  isWritten?: boolean;
}

export interface Table extends TableLook {
  /** The headers of the columns that the pane has appended. */
  added: string[];
}

/** Rows that trade places, in a run of columns. */
export interface RowMove {
  left: number;
  width: number;
  /** Each moving row's new place, by its present one. */
  to: Map<number, number>;
}

/** A sheet is never changed in place, so the one that was opened stays to compare with. */
export interface SheetModel
  extends
    Pick<Sheet, "name" | "entries" | "formats" | "isHidden" | "decimalMark">,
    Required<Pick<Sheet, "hiddenRows" | "hiddenColumns" | "merges">>,
    Pick<
      SheetLook,
      "arrays" | "frozen" | "tabColor" | "hidesGridlines" | "isRightToLeft" | "attachments" | "readAreas"
    > {
  id: string;
  /** A cell with no look has its row's, or else its column's. */
  looks: (Look | undefined)[][];
  rowLooks: Map<number, Look>;
  columnLooks: Map<number, Look>;
  /** In characters, by column. */
  widths: Map<number, number>;
  defaultWidth: number;
  /** In points, by row. */
  heights: Map<number, number>;
  tables: Table[];
  /** What the pane filled the sheet with. It holds the chart and the print set-up, which the grid does not show. */
  filling?: SheetContent;
  /** The sorts since it was opened or filled, which a download does again. */
  moves: RowMove[];
}

export interface BookModel extends Pick<Book, "settings">, Required<Pick<Book, "names">> {
  sheets: SheetModel[];
  /** The opened file's styles. */
  styles: CellLook[];
  is1904?: boolean;
  /** Whether the user has changed anything in the grid. */
  isEdited?: boolean;
}

/** A grid that shows the model, and lets the user edit it. */
export interface BookView {
  /** The model with the user's edits since the last pull. */
  pull(book: BookModel): BookModel;
  selection(): Selection;
  /** Ends the typing in a cell, and keeps what was typed. */
  finishEditing(): Promise<void>;
  /** Shows how a sheet's cells, widths, tables and hidden rows have changed. */
  showChanges(before: SheetModel, now: SheetModel): void;
  /** Puts an edit that was just made on the model into the history of Ctrl+Z. */
  remember(undo: () => void, redo: () => void): void;
  forgetHistory(): void;
  /** Adds the sheet, or replaces the one with its id. */
  showSheet(sheet: SheetModel): void;
  removeSheet(sheetId: string): void;
  activate(sheetId: string): void;
}

export function lookAt({ looks, rowLooks, columnLooks }: SheetModel, row: number, column: number): Look | undefined {
  const [own, inherited] = [looks[row]?.[column], rowLooks.get(row) ?? columnLooks.get(column)];
  // A number format that typing gave to an empty cell lies over its row's or column's style.
  return own && inherited && own.base === undefined ? { ...own, base: inherited.base } : (own ?? inherited);
}

export function numberFormatOf(look: Look | undefined, styles: CellLook[]): string | undefined {
  const format = look && (look.extra?.numberFormat ?? styles[look.base ?? 0]?.numberFormat);
  return format === "General" ? undefined : format;
}

export function widthAt({ widths, defaultWidth }: SheetModel, column: number): number {
  return widths.get(column) ?? defaultWidth;
}

export function readsOtherFile({ formula }: Formula): boolean {
  return /\[\d+\]/.test(formula);
}

let idsGiven = 0;

/** New for each opening, so that an id in stored settings never points at another sheet. */
export function newSheetId(): string {
  return `sheet-${Math.random().toString(36).slice(2, 10)}-${idsGiven++}`;
}
