import { type Area, areaAddress, columnLetters, overlap, span } from "../../common/cells";
import { inQuotes, message } from "../../common/message";
import { textWidth } from "../../common/text-width";
import { absoluteReference, parseArea } from "./addresses";
import { writtenText } from "./cell-markup";
import type { ChangeOf } from "./changes";
import { drawingAreas } from "./drawings";
import type { Styles } from "./styles";
import { type WorkbookPackage, nameOf } from "./workbook-package";
import type { Worksheet } from "./worksheet";
import { escapeXml } from "./xml";

/** Room for a filter's button, in characters. */
const BUTTON_WIDTH = 4;
const MOST_WIDTH = 50;

export function styleLikeNeighbour(book: WorkbookPackage, change: ChangeOf<"styleLikeNeighbour">): void {
  const { column, top, height } = change;
  const { styles } = book;
  const sheet = book.sheet(change.sheet);
  const rows = span(top, height);
  const [near, further = near] = span(0, column)
    .reverse()
    .filter((other) => !sheet.isColumnHidden(other));
  const stylesIn = (other?: number): number[] =>
    rows.map((row) => (other === undefined ? 0 : sheet.styleAt(row, other)));
  const [model, beyond] = [stylesIn(near), stylesIn(further)];
  const [fonts, fills] = (["fontId", "fillId"] as const).map((key) => withoutHighlights(styles, key, model, beyond));

  rows.forEach((row, at) => {
    // An underline marks a link, which a group is not.
    const candidates = [fonts[at], styles.item("cellXfs", beyond[at]).number("fontId") ?? 0];
    const fontId = candidates.find((id) => at === 0 || !styles.item("fonts", id).first("u")) ?? 0;
    const style = styles.derive(model[at], `like ${fontId} ${fills[at]}`, (format) => {
      if (format.number("numFmtId")) format.set({ numFmtId: 0, applyNumberFormat: 1 });
      if ((format.number("fontId") ?? 0) !== fontId) format.set({ fontId, applyFont: 1, xfId: 0 });
      if ((format.number("fillId") ?? 0) !== fills[at]) format.set({ fillId: fills[at], applyFill: 1, xfId: 0 });
      // An extension may make the cell a tick box, and these alignments repeat a text or spread it over other cells.
      format.set({ quotePrefix: undefined, pivotButton: undefined }).remove("extLst");
      const alignment = format.first("alignment");
      if (/^(fill|centerContinuous)$/.test(alignment?.get("horizontal") ?? "")) {
        alignment!.set({ horizontal: "center" });
      }
    });
    if (style !== sheet.styleAt(row, column)) sheet.ensureCell(row, column).set({ s: style || undefined });
  });

  const sizeOf = (fontId?: number): number => styles.item("fonts", fontId).first("sz")?.number("val") ?? 11;
  const needed = rows.reduce((most, row, at) => {
    const width = (textWidth(writtenText(sheet.cell(row, column))) * sizeOf(fonts[at])) / sizeOf(0);
    return Math.max(most, Math.min(MOST_WIDTH, Math.ceil(width) + (at === 0 ? BUTTON_WIDTH : 2)));
  }, 0);
  if (needed > sheet.widthOf(column) || sheet.isColumnHidden(column)) {
    const width = Math.max(needed, sheet.widthOf(column));
    sheet.ensureColumn(column).set({ width, customWidth: 1, hidden: undefined });
  }
  const area = { top, left: column, height, width: 1 };
  widenFilter(book, sheet, area);
  if (drawingAreas(book, sheet).some((drawing) => overlap(drawing, area))) {
    book.warn(
      message("On {sheet}, a chart or picture lies over the new column {column}. Move it to see the column.", {
        sheet: inQuotes(sheet.name),
        column: columnLetters(column),
      }),
    );
  }
}

/**
 * The neighbour's font or fill in each row. One that neither most of the column nor the rest of the row has marks
 * that very cell, as red marks a fail, and is not copied.
 */
function withoutHighlights(styles: Styles, key: "fontId" | "fillId", model: number[], beyond: number[]): number[] {
  const idOf = (style: number): number => styles.item("cellXfs", style).number(key) ?? 0;
  const ids = model.map(idOf);
  const median = ids.slice(1).sort((a, b) => a - b)[(ids.length - 1) >> 1];
  const isUsual = ids.filter((id) => id === median).length > (ids.length - 1) / 2;
  return ids.map((id, at) => (at === 0 || id === idOf(beyond[at]) ? id : isUsual ? median : idOf(beyond[at])));
}

/** A sort by a filter's button moves only the filter's columns, and would leave the groups behind. */
function widenFilter(book: WorkbookPackage, sheet: Worksheet, column: Area): void {
  const filter = sheet.root.first("autoFilter");
  const area = filter && parseArea(filter.get("ref") ?? "A1");
  if (!area || area.left + area.width !== column.left) return;
  if (area.top >= column.top + column.height || area.top + area.height <= column.top) return;
  const wider = { ...area, width: area.width + 1 };
  filter.set({ ref: areaAddress(wider) });
  const position = book.sheetEntries.indexOf(book.entry(sheet.name));
  for (const name of book.definedNames) {
    if (nameOf(name) === "_xlnm._FilterDatabase" && name.number("localSheetId") === position) {
      name.inner = escapeXml(absoluteReference(sheet.name, wider));
    }
  }
}
