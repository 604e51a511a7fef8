import { InputError } from "../../common/errors";
import { type Finding, inQuotes, message } from "../../common/message";
import { SETTINGS_SHEET } from "../book";
import type { Change, ChangeOf } from "./changes";
import { fillSheet } from "./fill-sheet";
import { storedFormula } from "./formulas";
import { moveRows } from "./move-rows";
import { styleLikeNeighbour } from "./new-column";
import { settleOutdated } from "./outdated";
import { isSameName } from "./references";
import { addSheet, deleteSheet, isVisible, openOnVisibleSheet, orderSheets, renameSheet } from "./sheets";
import { addTableColumn, editCellsAndTables, growTable } from "./tables";
import { WORKBOOK_TYPES, WorkbookPackage, nameOf } from "./workbook-package";
import { escapeXml } from "./xml";

export type Extension = keyof typeof WORKBOOK_TYPES;

export interface Patched {
  bytes: Uint8Array;
  /** Excel refuses a file whose name ends otherwise. */
  extension: Extension;
  mimeType: string;
  /** What could not be carried over. */
  warnings: Finding[];
}

/** A cell holds 32,767 characters, and one outside the basic plane counts as two. */
const SETTINGS_PIECE = /.{1,16000}/gsu;

/**
 * The workbook with the changes made, and every part that they do not touch as it was. With no `original`, the changes
 * must add the sheets. It keeps its macros, unless `extension` asks for a kind of file that cannot hold them.
 */
export function patchPackage(original: Uint8Array | undefined, changes: Change[], extension?: Extension): Patched {
  const book = new WorkbookPackage(original);
  for (const change of changes) apply(book, change);
  openOnVisibleSheet(book);
  settleOutdated(book);
  extension ??= /macroEnabled/i.test(book.archive.contentType(book.path) ?? "") ? "xlsm" : "xlsx";
  if (extension === "xlsx") removeMacros(book);
  if (book.archive.contentType(book.path) !== WORKBOOK_TYPES[extension]) {
    book.archive.setContentType(book.path, WORKBOOK_TYPES[extension]);
  }
  const mimeType = WORKBOOK_TYPES[extension].replace(".main+xml", extension === "xlsm" ? ".12" : "");
  return { bytes: book.archive.toBytes(), extension, mimeType, warnings: book.warnings };
}

function apply(book: WorkbookPackage, change: Change): void {
  switch (change.kind) {
    case "cells":
      return editCellsAndTables(book, change.sheet, change.cells);
    case "moveRows":
      return moveRows(book, change);
    case "rows":
      return changeRows(book, change);
    case "columns":
      return changeColumns(book, change);
    case "merges":
      return void (book.sheet(change.sheet).merges = change.merges);
    case "styleLikeNeighbour":
      return styleLikeNeighbour(book, change);
    case "tableColumn":
      return addTableColumn(book, book.sheet(change.sheet), change.table, change.header);
    case "tableRows":
      return growTable(book, book.sheet(change.sheet), change.table, change.height);
    case "addSheet":
      addSheet(book, change.sheet);
      return change.content && fillSheet(book, change.sheet, change.content);
    case "replaceSheet":
      return fillSheet(book, change.sheet, change.content);
    case "renameSheet":
      return renameSheet(book, change.sheet, change.name);
    case "deleteSheet":
      return deleteSheet(book, change.sheet);
    case "showSheet": {
      const entry = book.entry(change.sheet);
      if (isVisible(entry) === change.isHidden) entry.set({ state: change.isHidden ? "hidden" : undefined });
      return;
    }
    case "orderSheets":
      return orderSheets(book, change.sheets);
    case "name":
      return changeName(book, change);
    case "settings":
      return storeSettings(book, change.json);
  }
}

function changeRows(book: WorkbookPackage, change: ChangeOf<"rows">): void {
  const sheet = book.sheet(change.sheet);
  for (const { row, isHidden, points } of change.rows) {
    const element = sheet.ensureRow(row);
    if (isHidden !== undefined) element.set({ hidden: isHidden ? 1 : undefined });
    if (points !== undefined) element.set({ ht: points, customHeight: 1 });
    else if (isHidden === false && element.number("ht") === 0) element.set({ ht: undefined, customHeight: undefined });
  }
  // SUBTOTAL leaves hidden rows out.
  book.outdated.values ||= change.rows.some(({ isHidden }) => isHidden !== undefined);
}

function changeColumns(book: WorkbookPackage, change: ChangeOf<"columns">): void {
  const sheet = book.sheet(change.sheet);
  for (const { column, isHidden, width } of change.columns) {
    const element = sheet.ensureColumn(column);
    if (isHidden !== undefined) element.set({ hidden: isHidden ? 1 : undefined, width: sheet.widthOf(column) });
    if (width !== undefined) element.set({ width, customWidth: 1 });
  }
}

function changeName(book: WorkbookPackage, { name, reference }: ChangeOf<"name">): void {
  const known = book.definedNames.filter((other) => isSameName(nameOf(other), name) && !other.get("localSheetId"));
  book.outdated.values ||= known.length > 0;
  if (reference === undefined) return book.removeNames(known);
  (known[0] ?? book.ensure("definedNames").add("definedName", { name })).inner = escapeXml(storedFormula(reference));
}

function storeSettings(book: WorkbookPackage, json: string): void {
  const entry = book.findEntry(SETTINGS_SHEET) ?? addSheet(book, SETTINGS_SHEET).set({ state: "veryHidden" });
  if (isVisible(entry)) {
    book.warn(
      message("The rules are not saved in the file, because it has a sheet {name} that shows.", {
        name: inQuotes(SETTINGS_SHEET),
      }),
    );
    return;
  }
  const entries = (json.match(SETTINGS_PIECE) ?? []).map((piece) => [piece]);
  fillSheet(book, SETTINGS_SHEET, { entries, layout: { styles: [], columnWidths: [] } });
}

function removeMacros(book: WorkbookPackage): void {
  const { archive, path } = book;
  if (archive.relations(path).some(({ kind }) => /macrosheet/i.test(kind))) {
    throw new InputError(message("The workbook has macro sheets, which an xlsx file cannot hold. Save it as .xlsm."));
  }
  if (archive.related(path, "vbaProject").length === 0) return;
  archive.unlink(path, ({ kind }) => kind === "vbaProject");
  book.warn(
    message("An xlsx file cannot hold the workbook's macros, so this copy has none. Save it as .xlsm to keep them."),
  );
}
