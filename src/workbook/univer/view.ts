import {
  type FWorkbook,
  type FWorksheet,
  InsertSheetMutation,
  RemoveSheetMutation,
  SetRangeValuesMutation,
  SetWorksheetColWidthMutation,
} from "@univerjs/preset-sheets-core";
import { type FUniver, type ICellData, IUndoRedoService } from "@univerjs/presets";
import { type Area, span } from "../../common/cells";
import { NO_CONTENT, modelOfContent } from "../memory/from-file";
import { type BookModel, type BookView, type SheetModel, widthAt } from "../memory/model";
import type { Selection } from "../workbook";
import { toArea, toCell, toRange, toSheetData } from "./convert";
import { type MoveParams, Moves } from "./moves";
import { namesIn, toNameResource } from "./names";
import { pullSheet } from "./pull";
import { StyleTable } from "./style-table";
import { showTables } from "./tables";

interface MutationParams extends MoveParams {
  subUnitId?: string;
  from?: MutationParams;
  to?: MutationParams;
  /** The command that the mutation is part of. Recalculation has none. */
  trigger?: string;
}

const EMPTY_CELL: ICellData = { v: null, t: null, f: null, si: null, p: null, custom: null };

/** The model in Univer's grid. The pane's writes go in as bare mutations, which skip the slow work of a command. */
export class UniverView implements BookView {
  readonly workbook: FWorkbook;
  /** The columns that the pane has written, by sheet. */
  readonly written = new Map<string, Set<number>>();
  readonly styles: StyleTable;
  private readonly changed = new Set<string>();
  private readonly moves = new Map<string, Moves>();
  private isEdited = false;
  private isShowing = false;

  constructor(
    private readonly api: FUniver,
    private readonly opened: BookModel,
    private readonly onChange: (isEdit: boolean) => void,
  ) {
    this.styles = new StyleTable(opened.styles);
    const sheets = opened.sheets.map((sheet) => toSheetData(sheet, this.styles));
    this.workbook = api.createWorkbook({
      id: `book-${sheets[0].id}`,
      sheetOrder: sheets.map(({ id }) => id),
      sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])),
      styles: this.styles.takeNew(),
      resources: [toNameResource(opened.names)],
    });
    this.show(() => opened.sheets.forEach((sheet) => showTables(this.sheet(sheet.id), sheet)));
    const { CommandExecuted, SelectionChanged, ActiveSheetChanged } = api.Event;
    api.addEvent(CommandExecuted, ({ id, params }) => this.isShowing || this.note(id, params ?? {}));
    for (const event of [SelectionChanged, ActiveSheetChanged]) api.addEvent(event, () => onChange(false));
  }

  pull(book: BookModel): BookModel {
    const sheets = this.workbook.getSheets().map((source) => {
      const id = source.getSheetId();
      const known = book.sheets.find((sheet) => sheet.id === id);
      if (known && !this.changed.has(id)) return known;
      // A sheet that comes back from a deletion is still the file's.
      const base =
        known ?? this.opened.sheets.find((sheet) => sheet.id === id) ?? modelOfContent(NO_CONTENT, { id, name: "" });
      return { ...pullSheet(source, base, this.styles, book.styles), ...this.moves.get(id)?.summary };
    });
    this.changed.clear();
    return { ...book, sheets, names: namesIn(this.workbook, this.opened.names), isEdited: this.isEdited };
  }

  selection(): Selection {
    const sheet = this.workbook.getActiveSheet();
    const range = sheet.getActiveRange()?.getRange();
    return { sheetId: sheet.getSheetId(), area: range ? toArea(range) : { top: 0, left: 0, height: 1, width: 1 } };
  }

  async finishEditing(): Promise<void> {
    if (this.workbook.isCellEditing()) await this.workbook.endEditingAsync(true);
  }

  showColumn(model: SheetModel, area: Area): void {
    const { top, left: column, height } = area;
    const sheet = this.sheet(model.id);
    const place = { unitId: this.workbook.getId(), subUnitId: model.id };
    const rows = span(top, height);
    const cellAt = (row: number): ICellData => ({ ...EMPTY_CELL, ...toCell(model.entries[row]?.[column] ?? "") });
    const cellValue = Object.fromEntries(rows.map((row) => [row, { [column]: cellAt(row) }]));
    this.written.set(model.id, new Set(this.written.get(model.id)).add(column));
    this.show(() => {
      if (sheet.getMaxRows() < top + height) sheet.setRowCount(top + height);
      if (sheet.getMaxColumns() <= column) sheet.setColumnCount(column + 1);
      // The mutation would copy each style key by key, and lose which of the file's it is.
      const matrix = sheet.getSheet().getCellMatrix();
      for (const row of rows) {
        const look = model.looks[row]?.[column];
        matrix.setValue(row, column, { ...matrix.getValue(row, column), s: look && this.styles.idOf(look) });
      }
      this.workbook.addStyles(this.styles.takeNew());
      this.api.syncExecuteCommand(SetRangeValuesMutation.id, { ...place, cellValue });
      const colWidth = widthAt(model, column) * this.styles.pixelsPerCharacter;
      this.api.syncExecuteCommand(SetWorksheetColWidthMutation.id, { ...place, ranges: [toRange(area)], colWidth });
      showTables(sheet, model);
    });
  }

  showSheet(model: SheetModel): void {
    const unitId = this.workbook.getId();
    const old = this.workbook.getSheetBySheetId(model.id);
    const index = old?.getIndex() ?? this.workbook.getNumSheets();
    const isActive = this.selection().sheetId === model.id;
    const other = this.workbook.getSheets().find((sheet) => sheet.getSheetId() !== model.id);
    const sheet = toSheetData(model, this.styles);
    this.show(() => {
      if (isActive && other) this.workbook.setActiveSheet(other);
      if (old) this.removeSheet(model.id);
      const params = { unitId, index, sheet, styles: this.styles.takeNew() };
      // As a coauthor's, the sheet does not come to the front.
      this.api.syncExecuteCommand(InsertSheetMutation.id, params, { fromCollab: true });
      if (isActive) this.activate(model.id);
    });
    this.moves.delete(model.id);
  }

  removeSheet(subUnitId: string): void {
    const params = { unitId: this.workbook.getId(), subUnitId, subUnitName: this.sheet(subUnitId).getSheetName() };
    this.show(() => this.api.syncExecuteCommand(RemoveSheetMutation.id, params));
  }

  activate(sheetId: string): void {
    this.workbook.setActiveSheet(sheetId);
  }

  /** Undoing a sort from before the pane's write would part the groups from their people, so the history goes. */
  private show(work: () => void): void {
    const wasShowing = this.isShowing;
    this.isShowing = true;
    try {
      work();
      this.workbook.getSheets()[0]?.getInject().get(IUndoRedoService).clearUndoRedo(this.workbook.getId());
    } finally {
      this.isShowing = wasShowing;
    }
  }

  private note(id: string, params: MutationParams): void {
    const isOfSheet = id.startsWith("sheet.mutation.") && !id.endsWith("auto-height");
    // What a formula spills is kept apart from the cells, and its mutation names no sheet.
    const isSpill = id === "formula.mutation.set-array-formula-data";
    if (!isOfSheet && !isSpill) return;
    const named = [params, params.from, params.to].flatMap((part) => part?.subUnitId ?? []);
    for (const sheetId of isSpill ? this.workbook.getSheets().map((sheet) => sheet.getSheetId()) : new Set(named)) {
      this.changed.add(sheetId);
      if (!this.moves.has(sheetId)) this.moves.set(sheetId, new Moves());
      this.moves.get(sheetId)!.note(id, params);
    }
    const isEdit = isOfSheet && params.trigger !== undefined;
    this.isEdited ||= isEdit;
    this.onChange(isEdit);
  }

  private sheet(sheetId: string): FWorksheet {
    return this.workbook.getSheetBySheetId(sheetId)!;
  }
}
