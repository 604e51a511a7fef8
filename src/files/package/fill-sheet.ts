import { columnLetters, span, widthOf } from "../../common/cells";
import { type SheetContent, type SheetLayout, isFormula } from "../../common/sheet-content";
import { SHEET_COLUMNS, formatArea } from "./addresses";
import { warnIfCut } from "./cell-edits";
import { entryMarkup } from "./cell-markup";
import { replaceChart } from "./chart";
import { breakReferences } from "./references";
import { forgetContent } from "./sheets";
import { tablesOf } from "./tables";
import type { WorkbookPackage } from "./workbook-package";
import type { Worksheet } from "./worksheet";
import { tag } from "./xml";

const TIED_TO_CELLS = ["cols", "autoFilter", "sortState", "conditionalFormatting", "dataValidations", "hyperlinks"];
const MOST_ROW_POINTS = 409;
const MOST_PAGE_BREAKS = 1023;
/** The size of text that a layout's row heights are meant for. */
const LAYOUT_FONT_SIZE = 11;

/** Replaces the cells, their layout and our chart. Notes and drawings that somebody added stay. */
export function fillSheet(book: WorkbookPackage, name: string, { entries, layout }: SheetContent): void {
  const sheet = book.sheet(name);
  const tables = tablesOf(book, sheet).map((table) => table.name);
  forgetContent(book, sheet);
  sheet.root.remove(...TIED_TO_CELLS, "tableParts", "rowBreaks", "colBreaks");
  book.archive.unlink(sheet.path, ({ kind }) => kind === "table" || kind === "hyperlink");
  book.outdated.calculationChain ||= entries.some((row) => row.some(isFormula));

  const styles = styleIndexes(book, layout);
  const fontSize = book.styles.item("fonts", 0).first("sz")?.number("val") ?? LAYOUT_FONT_SIZE;
  const scale = Math.max(1, fontSize / LAYOUT_FONT_SIZE);
  const heights = new Map(layout.rowHeights);
  const height = (layout.rowHeights ?? []).reduce(
    (most, [row]) => Math.max(most, row + 1),
    Math.max(entries.length, styles.length, 1),
  );
  const width = Math.max(1, widthOf(entries), widthOf(styles));
  const letters = span(0, width).map(columnLetters);
  const rows = span(0, height).map((row) => {
    const cells = span(0, Math.max(entries[row]?.length ?? 0, styles[row]?.length ?? 0)).map((column) => {
      const entry = entries[row]?.[column] ?? "";
      warnIfCut(book, sheet, row, column, entry);
      const { type, inner } = entryMarkup(entry);
      const style = styles[row]?.[column] || undefined;
      return inner === "" && !style ? "" : tag("c", { r: letters[column] + (row + 1), s: style, t: type }, inner);
    });
    const size = heights.has(row) && { ht: Math.min(MOST_ROW_POINTS, scale * heights.get(row)!), customHeight: 1 };
    return cells.length === 0 && !size ? "" : tag("row", { r: row + 1, ...size }, cells.join(""));
  });
  sheet.replaceRows(rows.join(""));
  sheet.ensure("dimension").set({ ref: formatArea({ top: 0, left: 0, height, width }) });
  sheet.merges = layout.merges ?? [];
  layout.columnWidths.forEach((characters, at) => {
    if (characters > 0) sheet.ensureColumn(at).set({ width: characters, customWidth: 1 });
  });
  const views = sheet.ensure("sheetViews");
  (views.first("sheetView") ?? views.add("sheetView", { workbookViewId: 0 })).set({
    showGridLines: layout.hidesGridlines ? 0 : undefined,
  });
  setUpPages(sheet, layout);
  replaceChart(book, sheet, entries, layout.chart);
  if (tables.length > 0) breakReferences(book, tables);
}

function styleIndexes(book: WorkbookPackage, layout: SheetLayout): number[][] {
  const indexes: number[][] = [];
  for (const { area, style } of layout.styles) {
    const overlaid = new Map<number, number>();
    for (const row of span(area.top, area.height)) {
      for (const column of span(area.left, area.width)) {
        const base = (indexes[row] ??= [])[column] ?? 0;
        if (!overlaid.has(base)) overlaid.set(base, book.styles.overlay(base, style));
        indexes[row][column] = overlaid.get(base)!;
      }
    }
  }
  return indexes;
}

/** The paper's size is left to the printer. */
function setUpPages(sheet: Worksheet, { print }: SheetLayout): void {
  if (!print) return;
  sheet.ensure("sheetPr").ensure("pageSetUpPr", ["tabColor", "outlinePr", "pageSetUpPr"]).set({ fitToPage: 1 });
  sheet.ensure("printOptions").set({ horizontalCentered: 1 });
  sheet.ensure("pageMargins").set({ left: 0.5, right: 0.5, top: 0.5, bottom: 0.6, header: 0.3, footer: 0.3 });
  sheet.ensure("pageSetup").set({ fitToWidth: undefined, fitToHeight: 0, orientation: print.orientation });
  if (!sheet.root.first("headerFooter")) {
    sheet.ensure("headerFooter").inner = "<oddFooter>&amp;C&amp;P / &amp;N</oddFooter>";
  }
  const starts = print.pageStarts?.slice(0, MOST_PAGE_BREAKS) ?? [];
  if (starts.length === 0) return;
  const breaks = sheet.ensure("rowBreaks").set({ count: starts.length, manualBreakCount: starts.length });
  for (const row of starts) breaks.add("brk", { id: row, max: SHEET_COLUMNS - 1, man: 1 });
}
