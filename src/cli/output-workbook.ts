import { type Area, type CellValue, type Grid, contains, span } from "../common/cells";
import { InputError } from "../common/errors";
import { type Entry, type SheetContent, isFormula } from "../common/sheet-content";
import { type Book, type Sheet, gridOf, plainSheet } from "../files/book";
import { SHEET_COLUMNS } from "../files/package/addresses";
import type { CellEdit, Change } from "../files/package/changes";
import type { PackageLook, SheetLook } from "../files/package/look-types";
import { SHEET_IS_GONE, type Selection, type SheetInfo, type Tables, type Workbook } from "../workbook/workbook";

/**
 * An opened file as a workbook to publish to. It records what is written as changes to the file, which are dropped
 * if anything fails, so a step need not be taken back. A sheet's id is its name.
 */
export class FileWorkbook implements Workbook {
  private readonly recorded: Change[] = [];
  /** Made last, when the new columns are filled. */
  private readonly styling: Change[] = [];
  private readonly contents: Sheet[];
  private readonly looks: SheetLook[];
  private readonly widened = new Set<string>();

  constructor(
    private readonly book: Book,
    private readonly listSheet: string,
    private readonly look?: PackageLook,
  ) {
    this.contents = book.sheets.map((sheet) => ({ ...sheet, entries: sheet.entries.map((row) => [...row]) }));
    this.looks = (look?.sheets ?? []).map((sheet) => ({ ...sheet, tables: structuredClone(sheet.tables) }));
  }

  get changes(): Change[] {
    return [...this.recorded, ...this.styling];
  }

  readonly tables: Tables = {
    at: async (sheetId, row, column) => {
      const table = this.lookOf(sheetId)?.tables.find(({ area }) => contains(area, row, column));
      return table && { id: table.name, area: { ...table.area } };
    },
    appendColumn: async (tableId, header) => {
      const { name: sheet, tables } = this.looks.find((other) => other.tables.some(({ name }) => name === tableId))!;
      const { area, hasHeader } = tables.find(({ name }) => name === tableId)!;
      const column = area.left + area.width++;
      this.recorded.push({ kind: "tableColumn", sheet, table: tableId, header });
      this.styling.push({ kind: "styleLikeNeighbour", sheet, column, top: area.top, height: area.height });
      this.widened.add(`${column} ${sheet}`);
      if (hasHeader) this.put(sheet, area.top, column, header);
    },
    removeColumn: async () => undefined,
  };

  async selection(): Promise<Selection> {
    return { sheetId: this.listSheet, area: { top: 0, left: 0, height: 1, width: 1 } };
  }

  onSelectionChanged(): void {}

  /** The list's protection guards the original, which is not changed, and the copy keeps it. */
  async sheets(): Promise<SheetInfo[]> {
    return this.contents.map(({ name }) => ({
      id: name,
      name,
      isProtected: name !== this.listSheet && (this.lookOf(name)?.isProtected ?? false),
    }));
  }

  async readGrid(sheetId: string): Promise<Grid> {
    return gridOf(this.sheet(sheetId));
  }

  /** A cell that shows nothing counts as a formula wherever the file has something there that a value would harm. */
  async readEntries(sheetId: string, area: Area): Promise<Entry[][]> {
    const { entries } = this.sheet(sheetId);
    const rows = span(area.top, area.height).map((row) =>
      span(area.left, area.width).map((column) => entries[row]?.[column] ?? ""),
    );
    const reserve = (row: number, column: number): void => {
      const entry = rows[row - area.top]?.[column - area.left];
      if (entry !== undefined && !isFormula(entry)) {
        rows[row - area.top][column - area.left] = { formula: "=", value: entry };
      }
    };
    const look = this.lookOf(sheetId);
    for (const [row, column] of look?.formulaCells ?? []) reserve(row, column);
    const original = this.book.sheets.find(({ name }) => name === sheetId);
    const reserved = look && original ? reservedAreas(look, area, original) : [];
    for (const row of reserved.length > 0 ? span(area.top, area.height) : []) {
      for (const column of span(area.left, area.width)) {
        if (reserved.some((other) => contains(other, row, column))) reserve(row, column);
      }
    }
    return rows;
  }

  async writeColumn(sheet: string, top: number, column: number, values: (CellValue | null)[]): Promise<void> {
    const { entries } = this.sheet(sheet);
    const isNew = values.every((_, offset) => (entries[top + offset]?.[column] ?? "") === "");
    const cells = values.flatMap((entry, offset): CellEdit[] => {
      const row = top + offset;
      const style = this.look?.styles[this.lookOf(sheet)?.cellStyles[row]?.[column] ?? 0];
      // Group 3 must not show as 3 January.
      const general = style?.numberFormat !== undefined && { style: { numberFormat: "General" } };
      return entry === null ? [] : [{ row, column, entry, ...general }];
    });
    for (const { row, entry } of cells) this.put(sheet, row, column, entry!);
    this.recorded.push({ kind: "cells", sheet, cells });
    if (isNew && !this.widened.has(`${column} ${sheet}`)) {
      this.styling.push({ kind: "styleLikeNeighbour", sheet, column, top, height: values.length });
    }
  }

  async addSheet(sheet: string): Promise<string> {
    this.contents.push(plainSheet(sheet, []));
    this.recorded.push({ kind: "addSheet", sheet });
    return sheet;
  }

  async fillSheet(sheet: string, content: SheetContent): Promise<void> {
    this.contents[this.contents.indexOf(this.sheet(sheet))] = plainSheet(sheet, content.entries);
    this.recorded.push({ kind: "replaceSheet", sheet, content });
  }

  async deleteSheet(sheet: string): Promise<void> {
    this.contents.splice(this.contents.indexOf(this.sheet(sheet)), 1);
    this.recorded.push({ kind: "deleteSheet", sheet });
  }

  async activate(): Promise<void> {}

  loadSettings(): string | undefined {
    return this.book.settings;
  }

  async saveSettings(json: string): Promise<void> {
    this.recorded.push({ kind: "settings", json });
  }

  private sheet(name: string): Sheet {
    const sheet = this.contents.find((other) => other.name === name);
    if (!sheet) throw new InputError(SHEET_IS_GONE);
    return sheet;
  }

  private lookOf(name: string): SheetLook | undefined {
    return this.looks.find((other) => other.name === name);
  }

  private put(sheet: string, row: number, column: number, entry: Entry): void {
    const { entries } = this.sheet(sheet);
    while (entries.length <= row) entries.push([]);
    while (entries[row].length < column) entries[row].push("");
    entries[row][column] = entry;
  }
}

/** Array formulas, pivot tables, and hidden columns short of the unused rest of the sheet. */
function reservedAreas({ arrays, attachments, columns }: SheetLook, area: Area, { entries }: Sheet): Area[] {
  const isUnused = (left: number, count: number): boolean =>
    left + count === SHEET_COLUMNS && entries.every((row) => row.length <= left);
  return [
    ...arrays,
    ...attachments.flatMap((attachment) => (attachment.kind === "pivotTable" ? [attachment.area] : [])),
    ...columns
      .filter(({ isHidden, left, count }) => isHidden && !isUnused(left, count))
      .map(({ left, count }) => ({ ...area, left, width: count })),
  ];
}
