import { type Area, areaAddress, cellAddress, contains, overlap, span } from "../../common/cells";
import { InputError } from "../../common/errors";
import { inQuotes, message } from "../../common/message";
import { entryValue, isFormula } from "../../common/sheet-content";
import { freeName } from "../../common/words";
import { parseArea } from "./addresses";
import { editCells } from "./cell-edits";
import { isEmptyCell } from "./cell-markup";
import type { CellEdit } from "./changes";
import { storedFormula } from "./formulas";
import { followColumnNames, isSameName } from "./references";
import { type WorkbookPackage, nameOf } from "./workbook-package";
import type { Worksheet } from "./worksheet";
import { type XmlElement, encodeText, escapeXml } from "./xml";

export interface TablePart {
  name: string;
  path: string;
  root: XmlElement;
  area: Area;
  hasHeader: boolean;
  hasTotals: boolean;
}

const MOST_NAME_CHARACTERS = 250;

export function tablesOf({ archive }: WorkbookPackage, sheet: Worksheet): TablePart[] {
  return archive.related(sheet.path, "table").map((path) => {
    const root = archive.xml(path);
    return {
      name: root.get("displayName") ?? nameOf(root),
      path,
      root,
      area: parseArea(root.get("ref") ?? "A1"),
      hasHeader: root.number("headerRowCount") !== 0,
      hasTotals: (root.number("totalsRowCount") ?? 0) > 0,
    };
  });
}

function tableNamed(book: WorkbookPackage, sheet: Worksheet, name: string): TablePart {
  const table = tablesOf(book, sheet).find((other) => isSameName(other.name, name));
  if (!table) {
    throw new InputError(
      message("The sheet {sheet} has no table {table}.", { sheet: inQuotes(sheet.name), table: inQuotes(name) }),
    );
  }
  return table;
}

/** A table may not overlap another, a merge or an array formula. */
function obstacleIn(book: WorkbookPackage, sheet: Worksheet, room: Area): Area | undefined {
  const areas = [...tablesOf(book, sheet).map(({ area }) => area), ...sheet.merges, ...sheet.arrays];
  return areas.map((area) => overlap(area, room)).find(Boolean);
}

function resize({ root, hasTotals }: TablePart, area: Area): void {
  root.set({ ref: areaAddress(area) });
  root.first("autoFilter")?.set({ ref: areaAddress({ ...area, height: area.height - +hasTotals }) });
}

function encodeName(name: string): string {
  return encodeText(name).replace(/\n/g, "_x000a_").replace(/\t/g, "_x0009_");
}

export function addTableColumn(book: WorkbookPackage, sheet: Worksheet, tableName: string, header: string): void {
  const table = tableNamed(book, sheet, tableName);
  const { top, left, height, width } = table.area;
  const column = left + width;
  const taken =
    span(top, height).find((row) => !isEmptyCell(sheet.cell(row, column))) ??
    obstacleIn(book, sheet, { top, left: column, height, width: 1 })?.top;
  if (taken !== undefined) {
    throw new InputError(
      message("The table {table} needs room for another column, but {cell} is in the way.", {
        table: inQuotes(table.name),
        cell: cellAddress(taken, column),
      }),
    );
  }
  const list = table.root.first("tableColumns")!;
  const columns = list.all("tableColumn");
  const name = freeName(header, columns.map(nameOf));
  const id = Math.max(...columns.map((other) => other.number("id") ?? 0)) + 1;
  const uniqueName = columns.some((other) => other.get("uniqueName")) ? id : undefined;
  const queryTableFieldId = addUnboundField(book, table, id);
  list.set({ count: width + 1 }).add("tableColumn", { id, uniqueName, name: encodeName(name), queryTableFieldId });
  resize(table, { ...table.area, width: width + 1 });
  if (table.hasHeader) editCells(book, sheet, [{ row: top, column, entry: name }]);
  noteChanged(book, table, [name]);
}

function noteChanged({ outdated }: WorkbookPackage, { name }: TablePart, columns: string[]): void {
  const all = [...(outdated.tables.get(name.toLowerCase()) ?? []), ...columns.map((column) => column.toLowerCase())];
  if (all.length > 0) outdated.tables.set(name.toLowerCase(), new Set(all));
}

/** A table that a query fills must list the columns that are not the query's. */
function addUnboundField({ archive }: WorkbookPackage, table: TablePart, tableColumnId: number): number | undefined {
  const [path] = archive.related(table.path, "queryTable");
  const refresh = path === undefined ? undefined : archive.xml(path).first("queryTableRefresh");
  const fields = refresh?.first("queryTableFields");
  if (!refresh || !fields) return undefined;
  const id = Math.max(refresh.number("nextId") ?? 1, ...fields.all().map((field) => field.number("id")! + 1));
  refresh.set({ nextId: id + 1, unboundColumnsRight: (refresh.number("unboundColumnsRight") ?? 0) + 1 });
  fields.add("queryTableField", { id, dataBound: 0, tableColumnId });
  fields.set({ count: fields.all().length });
  return id;
}

export function growTable(book: WorkbookPackage, sheet: Worksheet, tableName: string, height: number): void {
  const table = tableNamed(book, sheet, tableName);
  const { area } = table;
  if (height <= area.height) return;
  const room = { ...area, top: area.top + area.height, height: height - area.height };
  if (table.hasTotals || obstacleIn(book, sheet, room)) {
    book.warn(
      message("The rows under the table {table} are kept, but the table cannot take them in.", {
        table: inQuotes(table.name),
      }),
    );
    return;
  }
  resize(table, { ...area, height });
  book.outdated.values = true;
}

/** Edits cells, and keeps the tables in step: Excel "repairs" a table whose header or totals differ from their cells. */
export function editCellsAndTables(book: WorkbookPackage, sheetName: string, edits: CellEdit[]): void {
  const sheet = book.sheet(sheetName);
  const headers = new Map<CellEdit, CellEdit>();
  const renamed = tablesOf(book, sheet).map((table) => {
    const { area } = table;
    const columns = table.root.first("tableColumns")?.all("tableColumn") ?? [];
    const inside = edits.filter(({ row, column, entry }) => entry !== undefined && contains(area, row, column));
    noteChanged(book, table, [...new Set(inside.map(({ column }) => columns[column - area.left]))].map(nameOf));
    const editsIn = (row: number): CellEdit[] => inside.filter((edit) => edit.row === row);
    for (const edit of table.hasTotals ? editsIn(area.top + area.height - 1) : []) {
      followTotal(columns[edit.column - area.left], edit);
    }
    const edited = table.hasHeader ? editsIn(area.top) : [];
    const taken = columns.filter((_, at) => !edited.some(({ column }) => column === area.left + at)).map(nameOf);
    const names = new Map<string, string>();
    for (const edit of edited) {
      const column = columns[edit.column - area.left];
      const text = String(entryValue(edit.entry!)).slice(0, MOST_NAME_CHARACTERS);
      const name = freeName(text === "" ? `Column${edit.column - area.left + 1}` : text, taken);
      taken.push(name);
      headers.set(edit, { ...edit, entry: name });
      if (name === nameOf(column)) continue;
      names.set(nameOf(column).toLowerCase(), name);
      column.set({ name: encodeName(name) });
    }
    return { table, names };
  });
  // Formulas among the edits are as the user left them, so the old ones follow the new names first.
  for (const { table, names } of renamed) if (names.size > 0) followColumnNames(book, table.name, names);
  editCells(
    book,
    book.sheet(sheetName),
    edits.map((edit) => headers.get(edit) ?? edit),
  );
}

function followTotal(column: XmlElement, { entry = "" }: CellEdit): void {
  column.remove("totalsRowFormula");
  column.set({
    totalsRowFunction: isFormula(entry) ? "custom" : undefined,
    totalsRowLabel: isFormula(entry) || entry === "" ? undefined : encodeName(String(entry)),
  });
  if (isFormula(entry)) {
    const formula = column.ensure("totalsRowFormula", ["calculatedColumnFormula", "totalsRowFormula"]);
    formula.inner = escapeXml(storedFormula(entry.formula));
  }
}
