import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { type Area, type CellValue, type Grid, span } from "../../common/cells";
import { InputError } from "../../common/errors";
import { type Entry, type SheetContent, isFormula } from "../../common/sheet-content";
import { type Book, gridOf } from "../../files/book";
import { SHEET_IS_GONE, type Selection, type SheetInfo, type Workbook } from "../workbook";
import { PIXELS_PER_CHARACTER, sheetSize, toCell, toCellData } from "./convert";
import { entryAt, snapshot } from "./snapshot";

/** Commands come from the user or the pane; recalculation makes only mutations. */
const EDITS = /^sheet\.command\..*(set-range|paste|clear|insert|remove|delete|move-range|auto-fill)/;

/** One opened file in the embedded spreadsheet. */
export class UniverWorkbook implements Workbook {
  /** Whether a cell was changed since the last download. */
  hasUnsavedChanges = false;
  private readonly book: FWorkbook;

  constructor(
    private readonly api: FUniver,
    private settings?: string,
  ) {
    this.book = api.getActiveWorkbook()!;
    api.addEvent(api.Event.CommandExecuted, ({ id }) => void (this.hasUnsavedChanges ||= EDITS.test(id)));
  }

  async toBook(): Promise<Book> {
    await this.finishEditing();
    const names = this.book
      .getDefinedNames()
      .map((name) => ({ name: name.getName(), reference: name.getFormulaOrRefString().replace(/^=/, "") }));
    return {
      sheets: this.book.getSheets().map(snapshot),
      names,
      settings: this.settings,
      notes: [],
    };
  }

  async selection(): Promise<Selection> {
    const sheet = this.book.getActiveSheet();
    const range = sheet.getActiveRange();
    const area = range
      ? { top: range.getRow(), left: range.getColumn(), height: range.getHeight(), width: range.getWidth() }
      : { top: 0, left: 0, height: 1, width: 1 };
    return { sheetId: sheet.getSheetId(), area };
  }

  onSelectionChanged(handler: () => void): void {
    const { SelectionChanged, ActiveSheetChanged, SheetValueChanged } = this.api.Event;
    // A paste changes the list without moving the selection.
    for (const event of [SelectionChanged, ActiveSheetChanged, SheetValueChanged]) {
      this.api.addEvent(event, () => handler());
    }
  }

  async sheets(): Promise<SheetInfo[]> {
    return this.book
      .getSheets()
      .map((sheet) => ({ id: sheet.getSheetId(), name: sheet.getSheetName(), isProtected: false }));
  }

  async readGrid(sheetId: string): Promise<Grid> {
    return gridOf(snapshot(this.sheet(sheetId)));
  }

  async readEntries(sheetId: string, { top, left, height, width }: Area): Promise<Entry[][]> {
    await this.finishEditing();
    const sheet = this.sheet(sheetId);
    return span(top, height).map((row) => span(left, width).map((column) => entryAt(sheet, row, column)));
  }

  async writeColumn(sheetId: string, top: number, column: number, values: (CellValue | null)[]): Promise<void> {
    const sheet = this.grown(sheetId, top + values.length, column + 1);
    const cells = Object.fromEntries(
      values.flatMap((value, offset) => (value === null ? [] : [[top + offset, { [column]: toCell(value) }]])),
    );
    sheet.getRange(top, column, values.length, 1).setValues(cells);
  }

  async addSheet(name: string): Promise<string> {
    const active = this.book.getActiveSheet();
    const sheet = this.book.insertSheet(name);
    this.book.setActiveSheet(active);
    return sheet.getSheetId();
  }

  async fillSheet(sheetId: string, content: SheetContent): Promise<void> {
    const { rowCount, columnCount } = sheetSize(content.entries);
    const sheet = this.grown(sheetId, rowCount, columnCount);
    sheet.clear();
    // Formulas go in without their values, so that what shows is what the sheet calculated.
    const entries = content.entries.map((row) =>
      row.map((entry) => (isFormula(entry) ? { ...entry, value: "" } : entry)),
    );
    content.layout.columnWidths.forEach((width, column) => sheet.setColumnWidth(column, width * PIXELS_PER_CHARACTER));
    sheet.getRange(0, 0, rowCount, columnCount).setValues(toCellData({ ...content, entries }));
  }

  async deleteSheet(sheetId: string): Promise<void> {
    this.book.deleteSheet(this.sheet(sheetId));
  }

  async activate(sheetId: string): Promise<void> {
    this.book.setActiveSheet(this.sheet(sheetId));
  }

  loadSettings(): string | undefined {
    return this.settings;
  }

  async saveSettings(json: string): Promise<void> {
    this.settings = json;
  }

  private async finishEditing(): Promise<void> {
    if (this.book.isCellEditing()) await this.book.endEditingAsync(true);
  }

  private sheet(sheetId: string): FWorksheet {
    const sheet = this.book.getSheetBySheetId(sheetId);
    if (!sheet) throw new InputError(SHEET_IS_GONE);
    return sheet;
  }

  private grown(sheetId: string, rows: number, columns: number): FWorksheet {
    const sheet = this.sheet(sheetId);
    if (sheet.getMaxRows() < rows) sheet.setRowCount(rows);
    if (sheet.getMaxColumns() < columns) sheet.setColumnCount(columns);
    return sheet;
  }
}
