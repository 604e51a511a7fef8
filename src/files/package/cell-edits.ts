import { type Area, cellAddress, contains, overlap } from "../../common/cells";
import { inQuotes, message } from "../../common/message";
import { type Entry, isFormula } from "../../common/sheet-content";
import { cellArea, enclosing, formatArea } from "./addresses";
import { CarriedMarkup } from "./carried";
import { type CellMarkup, MOST_CELL_CHARACTERS, entryMarkup, isEmptyCell, resultMarkup } from "./cell-markup";
import type { CellEdit } from "./changes";
import { dynamicArrayMark } from "./dynamic-arrays";
import { shiftFormula } from "./formulas";
import type { WorkbookPackage } from "./workbook-package";
import type { Worksheet } from "./worksheet";
import { type XmlElement, escapeXml } from "./xml";

export function editCells(book: WorkbookPackage, sheet: Worksheet, edits: CellEdit[]): void {
  const written = edits.filter(({ entry }) => entry !== undefined);
  unshareFormulas(sheet, written);
  warnOfArrays(book, sheet, written);
  const carried = new CarriedMarkup(book, sheet, written);
  for (const { row, column, entry, result, spill, styleIndex, style } of edits) {
    const isRestyled = styleIndex !== undefined || style !== undefined;
    if (entry === "" && !isRestyled && !sheet.cell(row, column)) continue;
    const cell = sheet.ensureCell(row, column);
    if (entry !== undefined) {
      warnIfCut(book, sheet, row, column, entry);
      writeEntry(book, sheet, row, column, carried.richText(entry) ?? entryMarkup(carried.prefixed(entry), spill));
      if (spill && isFormula(entry)) cell.set({ cm: dynamicArrayMark(book) });
    } else if (result !== undefined) setResult(cell, resultMarkup(result));
    if (isRestyled) {
      const base = styleIndex ?? cell.number("s") ?? 0;
      cell.set({ s: (style ? book.styles.overlay(base, style) : base) || undefined });
    }
  }
}

function writeEntry(
  book: WorkbookPackage,
  sheet: Worksheet,
  row: number,
  column: number,
  { type, inner }: CellMarkup,
): void {
  const { outdated } = book;
  const cell = sheet.ensureCell(row, column);
  if (cell.get("t") === type && cell.inner === inner) return;
  outdated.values ||= !isEmptyCell(cell);
  if (cell.first("f") !== undefined || inner.startsWith("<f")) {
    outdated.calculationChain = true;
    sheet.noteFormulaChanged();
  }
  outdated.filled.set(sheet.path, enclosing(outdated.filled.get(sheet.path), cellArea(row, column)));
  if (cell.get("t") === "s") outdated.sharedStrings.add(Number(cell.first("v")?.text));
  // `cm` and `vm` tie a cell to a spill or to a picture in it.
  cell.set({ t: type, cm: undefined, vm: undefined }).inner = inner;
}

function setResult(cell: XmlElement, { type, inner }: CellMarkup): void {
  const formula = cell.all("f");
  cell.set({ t: type, vm: undefined }).inner = inner;
  cell.nodes.unshift(...formula);
}

/** A filled-down formula is stored once, in its first cell. Before that is overwritten, the others get their own. */
export function unshareFormulas(sheet: Worksheet, edits: CellEdit[]): void {
  const origins = new Map<string | undefined, { row: number; column: number; text: string }>();
  for (const { row, column } of edits) {
    const formula = sheet.cell(row, column)?.first("f");
    if (formula?.get("t") === "shared" && formula.text !== "") {
      origins.set(formula.get("si"), { row, column, text: formula.text });
    }
  }
  if (origins.size === 0) return;
  for (const { row, column, formula } of sheet.formulas()) {
    const origin = formula.get("t") === "shared" && origins.get(formula.get("si"));
    if (!origin) continue;
    formula.set({ t: undefined, si: undefined, ref: undefined });
    formula.inner = escapeXml(shiftFormula(origin.text, row - origin.row, column - origin.column));
  }
}

export function warnIfCut(book: WorkbookPackage, sheet: Worksheet, row: number, column: number, entry: Entry): void {
  if (typeof entry !== "string" || entry.length <= MOST_CELL_CHARACTERS) return;
  book.warn(
    message("On {sheet}, the text in {cell} is cut short: a cell holds {limit, number} characters.", {
      sheet: inQuotes(sheet.name),
      cell: cellAddress(row, column),
      limit: MOST_CELL_CHARACTERS,
    }),
  );
}

function warnOfArrays(book: WorkbookPackage, sheet: Worksheet, edits: CellEdit[]): void {
  const reach = edits.reduce<Area | undefined>(
    (area, { row, column }) => enclosing(area, cellArea(row, column)),
    undefined,
  );
  for (const area of reach ? sheet.arrays.filter((array) => overlap(array, reach)) : []) {
    const inside = edits.filter(({ row, column }) => contains(area, row, column));
    if (inside.length === 0 || inside.some(({ row, column }) => row === area.top && column === area.left)) continue;
    book.warn(
      message("On {sheet}, one formula fills {area}, so Excel will overwrite what was typed in {cell}.", {
        sheet: inQuotes(sheet.name),
        area: formatArea(area),
        cell: cellAddress(inside[0].row, inside[0].column),
      }),
    );
  }
}
