import {
  type FWorkbook,
  type FWorksheet,
  IEditorBridgeService,
  InsertSheetMutation,
  RemoveSheetMutation,
} from "@univerjs/preset-sheets-core";
import {
  CommandType,
  type FUniver,
  ICommandService,
  type IMutationInfo,
  IUndoRedoService,
  type Injector,
} from "@univerjs/presets";
import { NO_CONTENT, modelOfContent } from "../memory/from-file";
import type { BookModel, BookView, SheetModel } from "../memory/model";
import type { Selection } from "../workbook";
import { toArea, toSheetData } from "./convert";
import { namesIn, toNameResource } from "./names";
import { pullSheet } from "./pull";
import { showChanges } from "./show-changes";
import { StyleTable } from "./style-table";
import { showTables } from "./tables";

interface MutationParams {
  subUnitId?: string;
  from?: MutationParams;
  to?: MutationParams;
  /** The command that the mutation is part of. Recalculation has none. */
  trigger?: string;
}

/** Univer's history holds only mutations, so this one runs a step of ours. */
const OWN_STEP = "mdgp.mutation.step";

/** The model in Univer's grid. */
export class UniverView implements BookView {
  readonly workbook: FWorkbook;
  readonly injector: Injector;
  readonly styles: StyleTable;
  private readonly changed = new Set<string>();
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
    this.injector = this.sheet(sheets[0].id).getInject();
    this.injector.get(ICommandService).registerCommand({
      id: OWN_STEP,
      type: CommandType.MUTATION,
      handler: (_, params?: { run: () => void }) => (params!.run(), true),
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
      return pullSheet(source, base, this.styles, book.styles);
    });
    this.changed.clear();
    return {
      ...book,
      sheets,
      names: namesIn(this.workbook, this.opened.names),
      isEdited: book.isEdited || this.isEdited,
    };
  }

  selection(): Selection {
    const sheet = this.workbook.getActiveSheet();
    const range = sheet.getActiveRange()?.getRange();
    return { sheetId: sheet.getSheetId(), area: range ? toArea(range) : { top: 0, left: 0, height: 1, width: 1 } };
  }

  async finishEditing(): Promise<void> {
    if (this.workbook.isCellEditing()) await this.workbook.endEditingAsync(true);
  }

  showChanges(before: SheetModel, now: SheetModel): void {
    this.show(() => showChanges(this.sheet(now.id), before, now, this.styles));
    // Or the formula bar would keep what the selected cell held, and typing there would put it back.
    if (!this.workbook.isCellEditing()) this.injector.get(IEditorBridgeService).refreshEditCellState();
  }

  remember(undo: () => void, redo: () => void): void {
    const step = (run: () => void): IMutationInfo[] => [{ id: OWN_STEP, params: { run } }];
    this.injector
      .get(IUndoRedoService)
      .pushUndoRedo({ unitID: this.workbook.getId(), undoMutations: step(undo), redoMutations: step(redo) });
  }

  forgetHistory(): void {
    this.injector.get(IUndoRedoService).clearUndoRedo(this.workbook.getId());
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
    this.forgetHistory();
  }

  removeSheet(subUnitId: string): void {
    const params = { unitId: this.workbook.getId(), subUnitId, subUnitName: this.sheet(subUnitId).getSheetName() };
    this.show(() => this.api.syncExecuteCommand(RemoveSheetMutation.id, params));
    this.forgetHistory();
  }

  activate(sheetId: string): void {
    this.workbook.setActiveSheet(sheetId);
  }

  /** What `work` does in the grid is not taken for an edit by the user. */
  private show(work: () => void): void {
    const wasShowing = this.isShowing;
    this.isShowing = true;
    try {
      work();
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
    }
    const isEdit = isOfSheet && params.trigger !== undefined;
    this.isEdited ||= isEdit;
    this.onChange(isEdit);
  }

  private sheet(sheetId: string): FWorksheet {
    return this.workbook.getSheetBySheetId(sheetId)!;
  }
}
