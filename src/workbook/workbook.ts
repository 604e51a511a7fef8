import type { Area, CellValue, Grid } from "../common/cells";
import { type Text, message } from "../common/message";
import type { Entry, SheetContent } from "../common/sheet-content";

export interface Selection {
  sheetId: string;
  area: Area;
}

export interface SheetInfo {
  id: string;
  name: string;
  isProtected: boolean;
  isHidden?: boolean;
}

export interface TableInfo {
  id: string;
  area: Area;
}

/** Excel's tables. A spreadsheet without them leaves this out. */
export interface Tables {
  at(sheetId: string, row: number, column: number): Promise<TableInfo | undefined>;
  appendColumn(tableId: string, name: string): Promise<void>;
  /** Does nothing where the table has no such column. */
  removeColumn(tableId: string, name: string): Promise<void>;
}

/** All that the pane needs of a spreadsheet. No call is atomic: one that fails may have done part of its work. */
export interface Workbook {
  readonly tables?: Tables;
  /** False where `window.print()` does nothing. */
  readonly canPrint?: boolean;
  selection(): Promise<Selection>;
  onSelectionChanged(handler: () => void): void;
  sheets(): Promise<SheetInfo[]>;
  /** The used cells. Where they are too many, those around `near`. */
  readGrid(sheetId: string, near?: Area): Promise<Grid>;
  /** What cells hold, so that a formula that shows nothing is not taken for an empty cell. */
  readEntries(sheetId: string, area: Area): Promise<Entry[][]>;
  /** Writes downwards, hidden rows included. Text stays text and numbers show as numbers, whatever the cells' format; "" clears, and null leaves a cell alone. */
  writeColumn(sheetId: string, top: number, column: number, values: (CellValue | null)[]): Promise<void>;
  /** The visible sheets of another file, the one in front first. Excel, which opens files itself, leaves this out. */
  readFile?(file: File): Promise<{ name: string; grid: Grid }[]>;
  addSheet(name: string): Promise<string>;
  /** Replaces everything on the sheet. Where the cells landed but a trimming such as the chart did not, it gives warnings. */
  fillSheet(sheetId: string, content: SheetContent): Promise<Text[] | void>;
  deleteSheet(sheetId: string): Promise<void>;
  activate(sheetId: string): Promise<void>;
  loadSettings(): string | undefined;
  /** The settings as coauthors, or another edition, have left them. A spreadsheet with one user leaves this out. */
  refreshSettings?(): Promise<string | undefined>;
  saveSettings(json: string): Promise<void>;
}

export const SHEET_IS_GONE = message("The sheet with the list is no longer in this workbook.");
