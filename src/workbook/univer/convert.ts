import {
  BooleanNumber,
  CellValueType,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
  type IWorksheetData,
  WrapStrategy,
} from "@univerjs/presets";
import { type CellValue, span, widthOf } from "../../common/cells";
import { type CellStyle, type Entry, isFormula } from "../../common/sheet-content";
import type { Sheet } from "../../files/book";

export const PIXELS_PER_CHARACTER = 7.5;
const SPARE = { rows: 200, columns: 26 };

export function toCell(entry: Entry): ICellData {
  if (isFormula(entry)) return { ...toCell(entry.value), f: entry.formula };
  if (entry === "") return { v: null, t: null, f: null, p: null };
  if (typeof entry === "number") return { v: entry, t: CellValueType.NUMBER };
  if (typeof entry === "boolean") return { v: +entry, t: CellValueType.BOOLEAN };
  // Unless it is forced, text that looks like a number, a truth value or a formula becomes one.
  return {
    v: entry,
    t: /^(\s*[-+=.\d']|true$|false$)/i.test(entry) ? CellValueType.FORCE_STRING : CellValueType.STRING,
  };
}

export function valueOf(cell: ICellData | null | undefined | void): CellValue {
  const rich = cell?.p?.body?.dataStream;
  if (rich !== undefined) return rich.replace(/\r\n$/, "").replace(/\r/g, "\n");
  if (!cell || cell.v === null || cell.v === undefined) return "";
  return cell.t === CellValueType.BOOLEAN ? Boolean(cell.v) : cell.v;
}

function toStyle({ bold, fontSize, fontColor, fill, numberFormat, wrap, align }: CellStyle): IStyleData {
  return {
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(fontSize && { fs: fontSize }),
    ...(fontColor && { cl: { rgb: fontColor } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(numberFormat && { n: { pattern: numberFormat } }),
    ...(wrap && { tb: WrapStrategy.WRAP }),
    ...(align && { ht: align === "left" ? HorizontalAlign.LEFT : HorizontalAlign.CENTER }),
  };
}

export function fromStyle({ bl, fs, cl, bg, tb, ht }: IStyleData): CellStyle {
  const hex = (color?: string | null | void): string | undefined =>
    color && /^#[\da-f]{6}$/i.test(color) ? color : undefined;
  const align = ht === HorizontalAlign.LEFT ? "left" : ht === HorizontalAlign.CENTER ? "center" : undefined;
  return {
    bold: bl === BooleanNumber.TRUE,
    fontSize: fs,
    fontColor: hex(cl?.rgb),
    fill: hex(bg?.rgb),
    wrap: tb === WrapStrategy.WRAP,
    align,
  };
}

export function toCellData({
  entries,
  formats,
  layout,
}: Pick<Sheet, "entries" | "formats" | "layout">): Record<number, Record<number, ICellData>> {
  const cells: Record<number, Record<number, ICellData>> = {};
  entries.forEach((row, r) =>
    row.forEach((entry, c) => {
      const pattern = formats?.[r]?.[c];
      if (entry !== "") (cells[r] ??= {})[c] = { ...toCell(entry), ...(pattern && { s: { n: { pattern } } }) };
    }),
  );
  for (const { area, style } of layout.styles) {
    for (const row of span(area.top, area.height)) {
      for (const column of span(area.left, area.width)) {
        const cell = ((cells[row] ??= {})[column] ??= {});
        cell.s = { ...(cell.s as IStyleData | undefined), ...toStyle(style) };
      }
    }
  }
  return cells;
}

export function sheetSize(entries: Entry[][]): { rowCount: number; columnCount: number } {
  return { rowCount: entries.length + SPARE.rows, columnCount: widthOf(entries) + SPARE.columns };
}

export function toSheetData(sheet: Sheet, id: string): Partial<IWorksheetData> {
  return {
    id,
    name: sheet.name,
    hidden: sheet.isHidden ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    ...sheetSize(sheet.entries),
    cellData: toCellData(sheet),
    rowData: Object.fromEntries([...(sheet.hiddenRows ?? [])].map((row) => [row, { hd: BooleanNumber.TRUE }])),
    columnData: Object.fromEntries(
      sheet.layout.columnWidths.flatMap((width, column) =>
        width > 0 ? [[column, { w: width * PIXELS_PER_CHARACTER }]] : [],
      ),
    ),
    mergeData: (sheet.merges ?? []).map(({ top, left, height, width }) => ({
      startRow: top,
      startColumn: left,
      endRow: top + height - 1,
      endColumn: left + width - 1,
    })),
  };
}
