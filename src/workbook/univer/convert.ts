import {
  BooleanNumber,
  CellValueType,
  type ICellData,
  type IColumnData,
  type IRange,
  type IRowData,
  type IWorksheetData,
} from "@univerjs/presets";
import { type Area, type CellValue, span, widthOf } from "../../common/cells";
import { type Entry, type Formula, isFormula } from "../../common/sheet-content";
import { SPARE } from "../memory/from-file";
import { type SheetModel, readsOtherFile, widthAt } from "../memory/model";
import type { StyleTable } from "./style-table";

export const PIXELS_PER_POINT = 4 / 3;
const ROW_PIXELS = 24;
/** A row is this many pixels high for each point of its font. */
const PIXELS_PER_LINE_POINT = 2;

export function toRange({ top, left, height, width }: Area): IRange {
  return { startRow: top, startColumn: left, endRow: top + height - 1, endColumn: left + width - 1 };
}

export function toArea({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { top: startRow, left: startColumn, height: endRow - startRow + 1, width: endColumn - startColumn + 1 };
}

export function toCell(entry: Entry): ICellData {
  if (isFormula(entry)) {
    return readsOtherFile(entry)
      ? toHeldCell(entry, { height: 1, width: 1 })
      : { ...toCell(entry.value), f: entry.formula };
  }
  if (entry === "") return {};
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

/** A formula that the grid shows as its stored value: one that reads another file, or fills several cells. */
export interface HeldFormula {
  entry: Formula;
  /** The cells that it fills. */
  size: Pick<Area, "height" | "width">;
}

function toHeldCell(entry: Formula, size: HeldFormula["size"]): ICellData {
  return { ...toCell(entry.value), custom: { held: { entry, size } } };
}

/** Typing over the value ends the formula. */
export function heldIn(cell: ICellData | null | undefined | void): HeldFormula | undefined {
  const held = (cell ? cell.custom?.held : undefined) as HeldFormula | undefined;
  return held && held.entry.value === valueOf(cell) ? held : undefined;
}

export function toSheetData(sheet: SheetModel, styles: StyleTable): IWorksheetData {
  const { id, name, frozen, entries, looks } = sheet;
  const rowData: Record<number, Partial<IRowData>> = {};
  for (const row of sheet.hiddenRows) rowData[row] = { hd: BooleanNumber.TRUE };
  for (const [row, look] of sheet.rowLooks) (rowData[row] ??= {}).s = styles.idOf(look);
  for (const [row, points] of sheet.heights) {
    Object.assign((rowData[row] ??= {}), { h: points * PIXELS_PER_POINT, ia: BooleanNumber.FALSE });
  }
  const columnData: Record<number, Partial<IColumnData>> = {};
  for (const column of sheet.hiddenColumns) columnData[column] = { hd: BooleanNumber.TRUE };
  for (const [column, look] of sheet.columnLooks) (columnData[column] ??= {}).s = styles.idOf(look);
  for (const [column, width] of sheet.widths) (columnData[column] ??= {}).w = width * styles.pixelsPerCharacter;
  looks.forEach((cells, row) => {
    const height = cells.reduce((most, look) => Math.max(most, styles.fontSizeOf(look) * PIXELS_PER_LINE_POINT), 0);
    if (height > ROW_PIXELS && !sheet.heights.has(row)) (rowData[row] ??= {}).ah = height;
  });
  // On a phone, frozen columns could leave no room for the others.
  const frozenWidth = span(0, frozen.columns).reduce((sum, column) => sum + widthAt(sheet, column), 0);
  const frozenColumns = frozenWidth * styles.pixelsPerCharacter < window.innerWidth / 2 ? frozen.columns : 0;
  const merges = sheet.merges.map(toRange);
  const reach = (lengths: number[], ends: number[]): number =>
    ends.reduce((most, end) => Math.max(most, end + 1), Math.max(...lengths));

  return {
    id,
    name,
    hidden: sheet.isHidden ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    rowCount:
      SPARE.rows +
      reach(
        [entries.length, looks.length],
        merges.map(({ endRow }) => endRow),
      ),
    columnCount:
      SPARE.columns +
      reach(
        [widthOf(entries), widthOf(looks)],
        merges.map(({ endColumn }) => endColumn),
      ),
    cellData: toCellData(sheet, styles),
    rowData,
    columnData,
    mergeData: merges,
    defaultColumnWidth: sheet.defaultWidth * styles.pixelsPerCharacter,
    defaultRowHeight: ROW_PIXELS,
    defaultStyle: styles.plain,
    freeze: {
      ySplit: frozen.rows,
      xSplit: frozenColumns,
      startRow: frozen.rows || -1,
      startColumn: frozenColumns || -1,
    },
    tabColor: sheet.tabColor ?? "",
    showGridlines: sheet.hidesGridlines ? BooleanNumber.FALSE : BooleanNumber.TRUE,
    rightToLeft: sheet.isRightToLeft ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    rowHeader: { width: 46 },
    columnHeader: { height: 20 },
    zoomRatio: 1,
    scrollTop: 0,
    scrollLeft: 0,
  };
}

function toCellData(
  { entries, looks, arrays }: SheetModel,
  styles: StyleTable,
): Record<number, Record<number, ICellData>> {
  const cells: Record<number, Record<number, ICellData>> = {};
  entries.forEach((row, r) => row.forEach((entry, c) => entry !== "" && ((cells[r] ??= {})[c] = toCell(entry))));
  for (const { top, left, height, width } of arrays) {
    const entry = entries[top]?.[left] ?? "";
    if (isFormula(entry) && height * width > 1) cells[top][left] = toHeldCell(entry, { height, width });
  }
  looks.forEach((row, r) => row.forEach((look, c) => look && (((cells[r] ??= {})[c] ??= {}).s = styles.idOf(look))));
  return cells;
}
