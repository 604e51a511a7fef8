import { type CellValue, span, widthOf } from "../../common/cells";
import { type CellStyle, type Entry, type SheetContent, entryValue } from "../../common/sheet-content";
import { textWidth } from "../../common/text-width";
import type { Book, Sheet } from "../../files/book";
import { cellArea } from "../../files/package/addresses";
import type { PackageLook, SheetLook } from "../../files/package/look-types";
import { shownValue } from "../../common/shown";
import { type BookModel, type Look, type SheetModel, newSheetId, widthAt } from "./model";

/** In characters. */
const DEFAULT_WIDTH = 10;
const MOST_FITTED_WIDTH = 40;
const ROWS_TO_FIT = 2_000;
/** The grid shows this many empty columns and rows beyond the cells. */
export const SPARE = { rows: 200, columns: 26 };

export const NO_CONTENT: SheetContent = { entries: [], layout: { styles: [], columnWidths: [] } };

export function modelOfBook({ sheets, names = [], settings }: Book, look?: PackageLook): BookModel {
  const looks = look?.styles.map((_, base): Look => ({ base })) ?? [];
  return {
    sheets: sheets.map((sheet) => {
      const own = look?.sheets.find(({ name }) => name === sheet.name);
      const model = modelOfSheet(sheet, newSheetId());
      return fitted(own ? { ...model, ...fileLook(own, looks, widthOf(sheet.entries)) } : model);
    }),
    styles: look?.styles ?? [],
    is1904: look?.is1904,
    names,
    settings,
  };
}

export function modelOfContent(content: SheetContent, { id, name }: { id: string; name: string }): SheetModel {
  return { ...modelOfSheet({ ...content, name, merges: content.layout.merges }, id), filling: content };
}

/** The values, number formats and widths of a sheet, to fill another with. */
export function contentOf(sheet: SheetModel): SheetContent {
  const { entries, formats = [] } = sheet;
  const styles = formats.flatMap((cells, row) =>
    cells.flatMap((numberFormat, column) =>
      numberFormat ? { area: cellArea(row, column), style: { numberFormat } } : [],
    ),
  );
  return { entries, layout: { styles, columnWidths: span(0, widthOf(entries)).map((at) => widthAt(sheet, at)) } };
}

function modelOfSheet(sheet: Sheet, id: string): SheetModel {
  const { name, entries, isHidden, decimalMark, layout } = sheet;
  const looks = looksOf(sheet);
  return {
    id,
    name,
    entries,
    isHidden,
    decimalMark,
    formats: sheet.formats ?? looks.map((row) => row.map((look) => look?.extra?.numberFormat)),
    hiddenRows: sheet.hiddenRows ?? new Set(),
    hiddenColumns: sheet.hiddenColumns ?? new Set(),
    merges: sheet.merges ?? [],
    looks,
    rowLooks: new Map(),
    columnLooks: new Map(),
    widths: new Map([...layout.columnWidths.entries()].filter(([, width]) => width > 0)),
    defaultWidth: DEFAULT_WIDTH,
    heights: new Map(layout.rowHeights),
    tables: [],
    arrays: [],
    attachments: [],
    frozen: { rows: 0, columns: 0 },
    hidesGridlines: layout.hidesGridlines ?? false,
    isRightToLeft: false,
    readAreas: layout.chart ? [layout.chart.labels, layout.chart.values] : [],
    moves: [],
  };
}

/** Cells that look alike share one look. */
function looksOf({ formats, layout }: Sheet): SheetModel["looks"] {
  const looks: SheetModel["looks"] = [];
  const overlaid = new Map<Look | undefined, Map<string, Look>>();
  const lay = (row: number, column: number, style: CellStyle, key: string): void => {
    const under = looks[row]?.[column];
    if (!overlaid.has(under)) overlaid.set(under, new Map());
    const known = overlaid.get(under)!;
    if (!known.has(key)) known.set(key, { extra: { ...under?.extra, ...style } });
    (looks[row] ??= [])[column] = known.get(key);
  };
  formats?.forEach((cells, row) =>
    cells.forEach((numberFormat, column) => numberFormat && lay(row, column, { numberFormat }, numberFormat)),
  );
  for (const { area, style } of layout.styles) {
    const key = JSON.stringify(style);
    for (const row of span(area.top, area.height)) {
      for (const column of span(area.left, area.width)) lay(row, column, style, key);
    }
  }
  return looks;
}

function fileLook(look: SheetLook, looks: Look[], usedWidth: number): Partial<SheetModel> {
  const { cellStyles, rows, merges, arrays, attachments, frozen, tabColor, hidesGridlines, isRightToLeft } = look;
  const columns = look.columns.flatMap((run) =>
    span(run.left, Math.max(0, Math.min(run.count, usedWidth + SPARE.columns - run.left))).map((at) => ({
      ...run,
      at,
    })),
  );
  return {
    looks: cellStyles.map((row) => row.map((style) => (style === undefined ? undefined : looks[style]))),
    rowLooks: new Map(rows.flatMap(({ row, style }) => (style === undefined ? [] : [[row, looks[style]]]))),
    columnLooks: new Map(columns.flatMap(({ at, style }) => (style === undefined ? [] : [[at, looks[style]]]))),
    widths: new Map(columns.flatMap(({ at, width }) => (width ? [[at, width]] : []))),
    defaultWidth: look.defaultWidth || DEFAULT_WIDTH,
    heights: new Map(rows.flatMap(({ row, points }) => (points ? [[row, points]] : []))),
    hiddenRows: new Set(rows.filter(({ isHidden }) => isHidden).map(({ row }) => row)),
    hiddenColumns: new Set(columns.filter(({ isHidden }) => isHidden).map(({ at }) => at)),
    tables: look.tables.map((table) => ({ ...table, added: [] })),
    readAreas: look.readAreas,
    ...{ merges, arrays, attachments, frozen, tabColor, hidesGridlines, isRightToLeft },
  };
}

/** Columns that have no width of their own get room for their text. */
function fitted(sheet: SheetModel): SheetModel {
  const needed: number[] = [];
  sheet.entries.slice(0, ROWS_TO_FIT).forEach((cells, row) =>
    cells.forEach((entry: Entry, column) => {
      const value = entryValue(entry);
      // A title runs on over the empty cells beside it.
      const runsOn = typeof value === "string" && (cells[column + 1] ?? "") === "" && row < 3 && column === 0;
      if (runsOn || sheet.widths.has(column)) return;
      needed[column] = Math.max(needed[column] ?? 0, widthFor(value, sheet.formats?.[row]?.[column]));
    }),
  );
  const widths = new Map(sheet.widths);
  needed.forEach((width, column) => width > sheet.defaultWidth && widths.set(column, width));
  return { ...sheet, widths };
}

/** In characters, with a margin. */
export function widthFor(value: CellValue, format?: string): number {
  if (typeof value === "number" && !format && !Number.isInteger(value)) return 0;
  return Math.min(MOST_FITTED_WIDTH, Math.ceil(textWidth(shownValue(value, format))) + 2);
}
