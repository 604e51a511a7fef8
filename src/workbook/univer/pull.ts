import { type FWorksheet, FormulaDataModel } from "@univerjs/preset-sheets-core";
import { BooleanNumber, type IRange } from "@univerjs/presets";
import { type Area, span } from "../../common/cells";
import { type Entry, isFormula } from "../../common/sheet-content";
import type { CellLook } from "../../files/package/look-types";
import { type Look, type SheetModel, numberFormatOf } from "../memory/model";
import { PIXELS_PER_POINT, heldIn, toArea, valueOf } from "./convert";
import type { StyleTable } from "./style-table";

/** `known` with everything that the grid can change read back from it. */
export function pullSheet(source: FWorksheet, known: SheetModel, table: StyleTable, styles: CellLook[]): SheetModel {
  const sheet = source.getSheet();
  const lookOf = (id: Parameters<StyleTable["lookOf"]>[0]): Look | undefined =>
    table.lookOf(id, source.getWorkbook().getStyles());
  const lines = pullLines(source, lookOf, table.pixelsPerCharacter);
  const { entries, looks, arrays } = pullCells(source, lookOf);
  const formats = entries.map((cells, row) =>
    cells.map((_, column) =>
      numberFormatOf(looks[row]?.[column] ?? lines.rowLooks.get(row) ?? lines.columnLooks.get(column), styles),
    ),
  );
  return {
    ...known,
    ...lines,
    ...{ entries, looks, arrays, formats },
    name: sheet.getName(),
    isHidden: source.isSheetHidden(),
    merges: sheet.getMergeData().map(toArea),
    defaultWidth: sheet.getConfig().defaultColumnWidth / table.pixelsPerCharacter,
  };
}

type LookOf = (id: Parameters<StyleTable["lookOf"]>[0]) => Look | undefined;

function pullCells(source: FWorksheet, lookOf: LookOf): Pick<SheetModel, "entries" | "looks" | "arrays"> {
  const entries: Entry[][] = [];
  const looks: SheetModel["looks"] = [];
  const arrays: Area[] = [];
  const put = (row: number, column: number, entry: Entry): void => {
    if (entry === "") return;
    while (entries.length <= row) entries.push([]);
    while (entries[row].length < column) entries[row].push("");
    entries[row][column] = entry;
  };
  const cells = source.getSheet().getCellMatrix();
  cells.forValue((row, column, cell) => {
    const formula = cell?.f || (cell?.si && source.getRange(row, column).getFormula());
    const held = formula ? undefined : heldIn(cell);
    put(row, column, formula ? { formula, value: valueOf(cell) } : (held?.entry ?? valueOf(cell)));
    if (held && held.size.height * held.size.width > 1) arrays.push({ top: row, left: column, ...held.size });
    if (cell?.s) (looks[row] ??= [])[column] = lookOf(cell.s);
  });

  // A spilled value is not stored in its cell, only shown there.
  const formulas = source.getInject().get(FormulaDataModel);
  const [unitId, sheetId] = [source.getSheet().getUnitId(), source.getSheetId()];
  const spilled = formulas.getArrayFormulaCellData()[unitId]?.[sheetId];
  const ranges = Object.values(formulas.getArrayFormulaRange()[unitId]?.[sheetId] ?? {});
  for (const area of ranges.flatMap((row: Record<number, IRange>) => Object.values(row).filter(Boolean).map(toArea))) {
    const first = entries[area.top]?.[area.left] ?? "";
    if (!isFormula(first) || area.height * area.width === 1) continue;
    arrays.push(area);
    for (const row of span(area.top, area.height)) {
      for (const column of span(area.left, area.width)) put(row, column, valueOf(spilled?.[row]?.[column]));
    }
    put(area.top, area.left, { ...first, value: valueOf(spilled?.[area.top]?.[area.left]) });
  }
  return { entries, looks, arrays };
}

type Lines = Pick<SheetModel, "hiddenRows" | "hiddenColumns" | "rowLooks" | "columnLooks" | "widths" | "heights">;

function pullLines(source: FWorksheet, lookOf: LookOf, pixelsPerCharacter: number): Lines {
  const sheet = source.getSheet();
  const lines: Lines = {
    hiddenRows: new Set(),
    hiddenColumns: new Set(),
    rowLooks: new Map(),
    columnLooks: new Map(),
    widths: new Map(),
    heights: new Map(),
  };
  for (const [key, data] of Object.entries(sheet.getRowManager().getRowData())) {
    const [row, look] = [Number(key), lookOf(data?.s)];
    if (data?.hd) lines.hiddenRows.add(row);
    if (data?.h && data.ia === BooleanNumber.FALSE) lines.heights.set(row, data.h / PIXELS_PER_POINT);
    if (look) lines.rowLooks.set(row, look);
  }
  for (const [key, data] of Object.entries(sheet.getColumnManager().getColumnData())) {
    const [column, look] = [Number(key), lookOf(data?.s)];
    if (data?.hd) lines.hiddenColumns.add(column);
    if (data?.w) lines.widths.set(column, data.w / pixelsPerCharacter);
    if (look) lines.columnLooks.set(column, look);
  }
  return lines;
}
