import { type FWorksheet, FormulaDataModel } from "@univerjs/preset-sheets-core";
import type { IRange } from "@univerjs/presets";
import { type Area, span } from "../../common/cells";
import type { Entry } from "../../common/sheet-content";
import { type Sheet, plainSheet } from "../../files/book";
import { PIXELS_PER_CHARACTER, fromStyle, valueOf } from "./convert";

export function entryAt(sheet: FWorksheet, row: number, column: number): Entry {
  const cell = sheet.getSheet().getCellRaw(row, column);
  // A spilled value is not stored in its cell, only shown there.
  const value = valueOf(cell) === "" ? valueOf(sheet.getSheet().getCell(row, column)) : valueOf(cell);
  const formula = cell?.f || (cell?.si && sheet.getRange(row, column).getFormula());
  return formula ? { formula, value } : value;
}

function toArea({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { top: startRow, left: startColumn, height: endRow - startRow + 1, width: endColumn - startColumn + 1 };
}

function spillsOn(sheet: FWorksheet): Area[] {
  const ranges = sheet.getInject().get(FormulaDataModel).getArrayFormulaRange()[sheet.getSheet().getUnitId()]?.[
    sheet.getSheetId()
  ];
  const areas = Object.values(ranges ?? {}).flatMap((row: Record<number, IRange>) => Object.values(row).map(toArea));
  return areas.filter(({ height, width }) => height * width > 1);
}

/** A copy of everything on a sheet. A formula that spills becomes its values, which any spreadsheet can show. */
export function snapshot(source: FWorksheet): Sheet {
  const model = source.getSheet();
  const { name, entries, layout } = plainSheet(source.getSheetName(), []);
  const formats: (string | undefined)[][] = [];
  const put = (row: number, column: number, entry: Entry): void => {
    if (entry === "") return;
    while (entries.length <= row) entries.push([]);
    while (entries[row].length < column) entries[row].push("");
    entries[row][column] = entry;
  };

  const styles = source.getWorkbook().getStyles();
  model.getCellMatrix().forValue((row, column, cell) => {
    put(row, column, entryAt(source, row, column));
    const style = styles.getStyleByCell(cell);
    if (style?.n?.pattern) (formats[row] ??= [])[column] = style.n.pattern;
    if (style && (style.bl || style.bg || style.tb || style.ht)) {
      layout.styles.push({ area: { top: row, left: column, height: 1, width: 1 }, style: fromStyle(style) });
    }
  });
  for (const { top, left, height, width } of spillsOn(source)) {
    for (const row of span(top, height)) {
      for (const column of span(left, width)) put(row, column, valueOf(model.getCell(row, column)));
    }
  }
  layout.columnWidths = span(0, source.getLastColumn() + 1).map(
    (column) => source.getColumnWidth(column) / PIXELS_PER_CHARACTER,
  );
  const hiddenRows = new Set(span(0, entries.length).filter((row) => !model.getRowVisible(row)));
  return {
    name,
    entries,
    layout,
    formats,
    hiddenRows,
    isHidden: source.isSheetHidden(),
    merges: model.getMergeData().map(toArea),
  };
}
