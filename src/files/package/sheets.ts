import { InputError } from "../../common/errors";
import { inQuotes, message } from "../../common/message";
import { breakReferences, followSheetName } from "./references";
import { tablesOf } from "./tables";
import { type WorkbookPackage, nameOf } from "./workbook-package";
import type { Worksheet } from "./worksheet";
import { type XmlElement, encodeText, tag } from "./xml";

/** Parts elsewhere in the workbook depend on these. */
const HOLDS_ITS_SHEET = ["pivotTable", "slicer", "timeline"];

export const SHARED_STRING_CELL = /<(?:\w+:)?c\s[^>]*\bt=["']s["'][^>]*>\s*<(?:\w+:)?v>\s*(\d+)/g;

export function isVisible(entry: XmlElement): boolean {
  return (entry.get("state") ?? "visible") === "visible";
}

function checkName(book: WorkbookPackage, name: string, own?: XmlElement): void {
  if (!/^(?!')[^\\/?*[\]:]{1,31}(?<!')$/.test(name)) {
    throw new InputError(
      message(
        "Excel does not allow the sheet name {name}. A name has at most 31 characters, none of \\ / ? * [ ] : and no '' at either end.",
        { name: inQuotes(name) },
      ),
    );
  }
  const other = book.findEntry(name);
  if (other && other !== own) {
    throw new InputError(message("The workbook already has a sheet {name}.", { name: inQuotes(name) }));
  }
}

export function addSheet(book: WorkbookPackage, name: string): XmlElement {
  checkName(book, name);
  const markup = tag("worksheet", { xmlns: book.namespace("spreadsheetml", "main") }, "<sheetData/>");
  const relation = book.addPart(book.path, "worksheet", "worksheets/sheet#.xml", markup);
  const sheetId = Math.max(0, ...book.sheetEntries.map((entry) => entry.number("sheetId") ?? 0)) + 1;
  // A sheet's view refers to the workbook's.
  const views = book.ensure("bookViews");
  if (!views.first("workbookView")) views.add("workbookView");
  return book.ensure("sheets").add("sheet", { name: encodeText(name), sheetId, ...book.link(book.root, relation) });
}

export function renameSheet(book: WorkbookPackage, old: string, name: string): void {
  checkName(book, name, book.entry(old));
  book.entry(old).set({ name: encodeText(name) });
  followSheetName(book, old, name);
}

/** Notes what is outdated once a sheet's cells are gone. */
export function forgetContent({ outdated }: WorkbookPackage, sheet: Worksheet): void {
  const cells = sheet.ensure("sheetData").inner;
  for (const [, index] of cells.matchAll(SHARED_STRING_CELL)) outdated.sharedStrings.add(Number(index));
  outdated.calculationChain ||= /[<:]f[\s/>]/.test(cells);
  outdated.filled.set(sheet.path, { top: 0, left: 0, height: Infinity, width: Infinity });
}

export function deleteSheet(book: WorkbookPackage, name: string): void {
  const entry = book.entry(name);
  const path = book.archive.target(book.path, entry) ?? "";
  if (book.archive.relations(path).some(({ kind }) => HOLDS_ITS_SHEET.includes(kind))) {
    entry.set({ state: "hidden" });
    book.warn(
      message("The sheet {name} holds a pivot table or a slicer, so it is hidden and not deleted.", {
        name: inQuotes(name),
      }),
    );
    return;
  }
  const sheet = book.worksheetParts.some((part) => part.path === path) ? book.sheet(name) : undefined;
  const tables = sheet ? tablesOf(book, sheet).map((table) => table.name) : [];
  if (sheet) forgetContent(book, sheet);
  const order = book.sheetEntries.map(nameOf);
  arrange(
    book,
    book.sheetEntries.filter((other) => other !== entry),
  );
  book.archive.unlink(book.path, ({ id }) => id === entry.relationId);
  breakReferences(book, tables, name, order);
}

export function orderSheets(book: WorkbookPackage, names: string[]): void {
  arrange(book, [...new Set([...names.map((name) => book.entry(name)), ...book.sheetEntries])]);
}

/** Names and views refer to sheets by their position. */
function arrange(book: WorkbookPackage, entries: XmlElement[]): void {
  const positions = book.sheetEntries.map((entry) => entries.indexOf(entry));
  book.ensure("sheets").content = entries;
  const local = book.definedNames.filter((name) => name.get("localSheetId") !== undefined);
  for (const name of local) name.set({ localSheetId: positions[name.number("localSheetId")!] });
  book.removeNames(local.filter((name) => name.number("localSheetId") === -1));
  for (const view of book.root.first("bookViews")?.all() ?? []) {
    view.set({ activeTab: Math.max(0, positions[view.number("activeTab") ?? 0] ?? 0), firstSheet: undefined });
  }
}

/** The workbook must open on a sheet that shows. A hidden one that stayed selected would take all that is typed, too. */
export function openOnVisibleSheet(book: WorkbookPackage): void {
  const entries = book.sheetEntries;
  const visible = entries.findIndex(isVisible);
  if (visible < 0) throw new InputError(message("A workbook needs at least one sheet that is not hidden."));
  for (const view of book.root.first("bookViews")?.all() ?? []) {
    const active = entries[view.number("activeTab") ?? 0];
    if (!active || isVisible(active)) continue;
    view.set({ activeTab: visible, firstSheet: undefined });
    const path = book.archive.target(book.path, active);
    const views = path === undefined ? undefined : book.archive.xml(path).first("sheetViews");
    for (const sheetView of views?.all() ?? []) sheetView.set({ tabSelected: undefined });
  }
}
