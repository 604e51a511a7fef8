import { type Area, type CellValue, span } from "../../src/common/cells";
import { InputError } from "../../src/common/errors";
import { type Entry, type SheetContent, isFormula } from "../../src/common/sheet-content";
import type { Workbook } from "../../src/workbook/workbook";

/** A cell knows who wrote it, and takes that along when it is sorted or pushed aside. */
export interface Cell {
  entry: Entry;
  by: "user" | "add-in";
}

export class MemorySheet {
  cells: (Cell | undefined)[][] = [];
  hiddenRows = new Set<number>();
  hiddenColumns = new Set<number>();
  merges: Area[] = [];
  layout?: SheetContent["layout"];
  isProtected = false;

  constructor(
    public id: string,
    public name: string,
  ) {}

  put(rows: Entry[][], top = 0, left = 0, by: Cell["by"] = "user") {
    while (this.cells.length < top + rows.length) this.cells.push([]);
    rows.forEach((row, r) =>
      row.forEach((entry, c) => (this.cells[top + r][left + c] = entry === "" ? undefined : { entry, by })),
    );
    return this;
  }

  entry = (row: number, column: number): Entry => this.cells[row]?.[column]?.entry ?? "";

  value(row: number, column: number): CellValue {
    const entry = this.entry(row, column);
    return isFormula(entry) ? entry.value : entry;
  }

  /** The used range, from A1. */
  get values(): any[][] {
    const widths = this.cells.map((row) => row.findLastIndex(Boolean) + 1);
    const width = widths.reduce((a, b) => Math.max(a, b), 0);
    return span(0, widths.findLastIndex(Boolean) + 1).map((row) =>
      span(0, width).map((column) => this.value(row, column)),
    );
  }

  column = (column: number): any[] => this.values.map((row) => row[column] ?? "");

  /** Sorts whole rows, or only the cells of an area. */
  sort(compare: (a: any[], b: any[]) => number, area: Partial<Area> = {}) {
    const { values } = this;
    const { top = 1, left = 0, height = values.length - top, width = values[0].length - left } = area;
    const sorted = span(top, height)
      .sort((a, b) => compare(values[a].slice(left), values[b].slice(left)))
      .map((row) => span(left, width).map((column) => this.cells[row][column]));
    sorted.forEach((cells, r) => cells.forEach((cell, c) => (this.cells[top + r][left + c] = cell)));
  }

  insertRows(at: number, count = 1) {
    this.cells.splice(at, 0, ...span(0, count).map(() => []));
  }

  insertColumns(at: number, count = 1) {
    for (const row of this.cells) if (row.length > at) row.splice(at, 0, ...Array(count).fill(undefined));
  }

  deleteRow(at: number) {
    this.cells.splice(at, 1);
  }

  deleteColumn(at: number) {
    for (const row of this.cells) row.splice(at, 1);
  }
}

/** A spreadsheet in memory, which notes each cell of the user's that the add-in changes. */
export class MemoryWorkbook implements Workbook {
  all: MemorySheet[] = [];
  active: MemorySheet;
  selected: Area = { top: 0, left: 0, height: 1, width: 1 };
  /** Coauthors share it. */
  storage: { json?: string; saves: number; fault?: string } = { saves: 0 };
  chartFault?: string;
  harm: string[] = [];
  private made = 0;

  constructor(rows: Entry[][] = [], name = "Class") {
    this.active = this.add(name).put(rows);
  }

  add(name: string) {
    const sheet = new MemorySheet(`{${++this.made}}`, name);
    this.all.push(sheet);
    return sheet;
  }

  named = (name: string) => this.all.find((sheet) => sheet.name === name)!;
  private byId = (id: string) => this.all.find((sheet) => sheet.id === id)!;

  /** As a file that is saved and opened again, which gives every sheet a new id. */
  renumber() {
    for (const sheet of this.all) sheet.id = `{${++this.made}}`;
  }

  selection = async () => ({ sheetId: this.active.id, area: this.selected });
  onSelectionChanged() {}
  sheets = async () => this.all.map(({ id, name, isProtected }) => ({ id, name, isProtected }));

  async readGrid(id: string) {
    const { values, hiddenRows, hiddenColumns, merges } = this.byId(id);
    return { top: 0, left: 0, values, hiddenRows: new Set(hiddenRows), hiddenColumns: new Set(hiddenColumns), merges };
  }

  async readEntries(id: string, { top, left, height, width }: Area) {
    const sheet = this.byId(id);
    return span(top, height).map((row) => span(left, width).map((column) => sheet.entry(row, column)));
  }

  async writeColumn(id: string, top: number, column: number, values: (CellValue | null)[]) {
    const sheet = this.byId(id);
    values.forEach((value, offset) => {
      if (value === null) return;
      const old = sheet.cells[top + offset]?.[column];
      if (old?.by === "user" && old.entry !== value) {
        this.harm.push(`${sheet.name} row ${top + offset}, column ${column}`);
      }
      if (old?.entry !== value) sheet.put([[value]], top + offset, column, "add-in");
    });
  }

  addSheet = async (name: string) => this.add(name).id;

  async fillSheet(id: string, { entries, layout }: SheetContent) {
    const sheet = this.byId(id);
    this.clear(sheet);
    Object.assign(sheet.put(entries, 0, 0, "add-in"), { layout });
    return this.chartFault ? [this.chartFault] : [];
  }

  async deleteSheet(id: string) {
    this.clear(this.byId(id));
    this.all = this.all.filter((sheet) => sheet.id !== id);
  }

  private clear(sheet: MemorySheet) {
    if (sheet.cells.flat().some((cell) => cell?.by === "user")) this.harm.push(`the sheet ${sheet.name}`);
    sheet.cells = [];
  }

  activate = async (id: string) => void (this.active = this.byId(id));
  loadSettings = () => this.storage.json;
  refreshSettings = async () => this.storage.json;

  async saveSettings(json: string) {
    if (this.storage.fault) throw new InputError(this.storage.fault);
    this.storage.json = json;
    this.storage.saves++;
  }
}
