import { type Area, type CellValue, type Grid, contains, span } from "../../common/cells";
import { InputError } from "../../common/errors";
import type { Entry, SheetContent } from "../../common/sheet-content";
import { gridOf } from "../../files/book";
import { computedColumns } from "../../files/computed-columns";
import { SHEET_IS_GONE, type Selection, type SheetInfo, type Tables, type Workbook } from "../workbook";
import { NO_CONTENT, modelOfContent } from "./from-file";
import { type BookModel, type BookView, type RowMove, type SheetModel, type Table, newSheetId } from "./model";
import { withRowsMoved } from "./move-rows";
import { pause } from "./pause";
import { reversed } from "./row-move";
import { withTablesFitted } from "./tables";
import { withColumn } from "./write-column";

/**
 * A workbook held as plain data. The pane can work on it at once, and a grid may be attached when it has loaded. Each
 * large read or write is a task of its own.
 */
export class MemoryWorkbook implements Workbook {
  /** Whether a cell or a sheet has changed since the last download. */
  hasChanges = false;
  /** Reading a file is the page's job, which it does on a worker. */
  readFile?: Workbook["readFile"];
  private book: BookModel;
  private view: BookView | undefined;
  private readonly listeners = { change: new Set<() => void>(), activate: new Set<() => void>() };

  constructor(
    readonly opened: BookModel,
    private activeId = opened.sheets[0].id,
  ) {
    this.book = opened;
  }

  /** `show` puts the model in a grid, and tells `onChange` when the user edits a cell or moves the selection. */
  attach<View extends BookView>(show: (book: BookModel, onChange: (isEdit: boolean) => void) => View): View {
    const view = show(this.current(), (isEdit) => {
      this.notify(isEdit);
      // A table takes in a newcomer as soon as the edit has ended.
      if (isEdit && this.book.sheets.some(({ tables }) => tables.length > 0)) setTimeout(() => this.current());
    });
    view.activate(this.activeId);
    return (this.view = view);
  }

  /** Takes over a grid's edits before it goes, as it does when the page is drawn in another language. */
  detach(view: BookView): void {
    if (view !== this.view) return;
    this.activeId = this.activeSheet().id;
    this.view = undefined;
  }

  /** The workbook as it is now. */
  current(): BookModel {
    this.book = this.view?.pull(this.book) ?? this.book;
    const fitted = this.book.sheets.map((sheet) => withTablesFitted(sheet, this.asOpened(sheet.id) ?? sheet));
    this.change(fitted);
    return this.book;
  }

  /** Moves people to other rows, as an edit that the user can undo. Where values would change, it throws an InputError. */
  moveRows(sheetId: string, move: RowMove): void {
    const moved = (how: RowMove): SheetModel[] => {
      const sheet = this.sheet(sheetId);
      return withRowsMoved(this.book, sheet, how).sheets;
    };
    this.edit(
      () => moved(move),
      () => moved(reversed(move)),
    );
  }

  /** Hides these rows and shows all others, as an edit that the user can undo. */
  setHiddenRows(sheetId: string, rows: Set<number>): void {
    const before = this.sheet(sheetId).hiddenRows;
    const hiding = (hiddenRows: Set<number>) => () => this.sheetsWith({ ...this.sheet(sheetId), hiddenRows });
    this.edit(hiding(rows), hiding(before));
  }

  activeSheet(): SheetModel {
    return this.sheet(this.view?.selection().sheetId ?? this.activeId);
  }

  async finishEditing(): Promise<void> {
    await this.view?.finishEditing();
  }

  readonly tables: Tables = {
    at: async (sheetId, row, column) => {
      const table = this.sheet(sheetId).tables.find(({ area }) => contains(area, row, column));
      return table && { id: table.name, area: table.area };
    },
    appendColumn: async (name, header) => this.resizeTable(name, header, ({ added }) => [...added, header]),
    removeColumn: async (name, header) =>
      this.resizeTable(name, "", ({ added }) => (added.at(-1) === header ? added.slice(0, -1) : added)),
  };

  async selection(): Promise<Selection> {
    return this.view?.selection() ?? { sheetId: this.activeId, area: { top: 0, left: 0, height: 1, width: 1 } };
  }

  onSelectionChanged(handler: () => void): void {
    this.listeners.change.add(handler);
  }

  /** Gives the function that stops listening. */
  onActivated(handler: () => void): () => void {
    this.listeners.activate.add(handler);
    return () => void this.listeners.activate.delete(handler);
  }

  async sheets(): Promise<SheetInfo[]> {
    // Only a copy is ever written, and protection could not be lifted here.
    return this.current().sheets.map(({ id, name }) => ({ id, name, isProtected: false }));
  }

  async readGrid(sheetId: string): Promise<Grid> {
    await pause();
    return gridOfModel(this.sheet(sheetId));
  }

  async readEntries(sheetId: string, { top, left, height, width }: Area): Promise<Entry[][]> {
    await pause();
    await this.finishEditing();
    const { entries } = this.sheet(sheetId);
    const columns = span(left, width);
    return span(top, height).map((row) => columns.map((column) => entries[row]?.[column] ?? ""));
  }

  async writeColumn(sheetId: string, top: number, column: number, values: (CellValue | null)[]): Promise<void> {
    await pause();
    this.write(withColumn(this.sheet(sheetId), { top, column, values }, this.book.styles, this.asOpened(sheetId)));
  }

  async addSheet(name: string): Promise<string> {
    const sheet = modelOfContent(NO_CONTENT, { id: newSheetId(), name });
    this.book = { ...this.current(), sheets: [...this.book.sheets, sheet] };
    this.view?.showSheet(sheet);
    return sheet.id;
  }

  async fillSheet(sheetId: string, content: SheetContent): Promise<void> {
    await pause();
    const old = this.sheet(sheetId);
    const sheet = { ...modelOfContent(content, old), isHidden: old.isHidden };
    await pause();
    this.hasChanges = true;
    this.book = { ...this.book, sheets: this.sheetsWith(sheet) };
    this.view?.showSheet(sheet);
    await pause();
  }

  async deleteSheet(sheetId: string): Promise<void> {
    const gone = this.sheet(sheetId);
    const sheets = this.book.sheets.filter((sheet) => sheet !== gone);
    this.book = { ...this.book, sheets };
    if ((await this.selection()).sheetId === sheetId) {
      this.show((sheets.find(({ isHidden }) => !isHidden) ?? sheets[0]).id);
    }
    this.view?.removeSheet(sheetId);
  }

  async activate(sheetId: string): Promise<void> {
    this.show(this.sheet(sheetId).id);
    this.listeners.activate.forEach((listener) => listener());
  }

  loadSettings(): string | undefined {
    return this.book.settings;
  }

  async saveSettings(settings: string): Promise<void> {
    this.book = { ...this.book, settings };
  }

  private show(sheetId: string): void {
    this.activeId = sheetId;
    this.view?.activate(sheetId);
  }

  private sheet(sheetId: string): SheetModel {
    const sheet = this.current().sheets.find(({ id }) => id === sheetId);
    if (!sheet) throw new InputError(SHEET_IS_GONE);
    return sheet;
  }

  private asOpened(sheetId: string): SheetModel | undefined {
    return this.opened.sheets.find(({ id }) => id === sheetId);
  }

  private sheetsWith(sheet: SheetModel): SheetModel[] {
    return this.book.sheets.map((other) => (other.id === sheet.id ? sheet : other));
  }

  /** `sheets` are the present ones in their order, some of them changed. */
  private change(sheets: SheetModel[]): void {
    const before = this.book.sheets;
    this.book = { ...this.book, sheets };
    sheets.forEach((sheet, at) => sheet !== before[at] && this.view?.showChanges(before[at], sheet));
  }

  /** Undoing a sort from before the pane's write would part the groups from their people, so the history goes. */
  private write(sheet: SheetModel): void {
    this.hasChanges = true;
    this.change(this.sheetsWith(sheet));
    this.view?.forgetHistory();
  }

  private edit(done: () => SheetModel[], undone: () => SheetModel[]): void {
    const [redo, undo] = [done, undone].map((sheets) => () => {
      this.change(sheets());
      this.book = { ...this.book, isEdited: true };
      this.notify(true);
    });
    redo();
    this.view?.remember(undo, redo);
  }

  private notify(isEdit: boolean): void {
    this.hasChanges ||= isEdit;
    this.listeners.change.forEach((listener) => listener());
  }

  private async resizeTable(name: string, headerCell: string, change: (table: Table) => string[]): Promise<void> {
    const sheet = this.current().sheets.find(({ tables }) => tables.some((table) => table.name === name));
    if (!sheet) throw new InputError(SHEET_IS_GONE);
    const table = sheet.tables.find((other) => other.name === name)!;
    const added = change(table);
    if (added === table.added) return;
    const width = table.area.width + added.length - table.added.length;
    const resized = { ...table, added, area: { ...table.area, width } };
    this.write({ ...sheet, tables: sheet.tables.map((other) => (other === table ? resized : other)) });
    const column = table.area.left + Math.max(width, table.area.width) - 1;
    await this.writeColumn(sheet.id, table.area.top, column, [table.hasHeader ? headerCell : null]);
  }
}

export function gridOfModel(sheet: SheetModel): Grid {
  const grid = gridOf({ ...sheet, layout: NO_CONTENT.layout });
  return { ...grid, computedColumns: computedColumns(sheet.entries, sheet.arrays) };
}
