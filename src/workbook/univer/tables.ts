import {
  type FWorksheet,
  ISuperTableService,
  RangeThemeStyle,
  SheetRangeThemeModel,
} from "@univerjs/preset-sheets-core";
import { span } from "../../common/cells";
import type { SheetModel } from "../memory/model";
import { toRange } from "./convert";
import { toStyle } from "./styles";

/** Paints the sheet's tables under the cells' own styles, and lets formulas refer to their columns. */
export function showTables(sheet: FWorksheet, { tables, entries }: SheetModel, before?: SheetModel): void {
  const [unitId, subUnitId] = [sheet.getSheet().getUnitId(), sheet.getSheetId()];
  const themes = sheet.getInject().get(SheetRangeThemeModel);
  for (const { name, area, hasHeader, hasTotals, header, stripe } of tables) {
    const range = toRange(area);
    const titles = span(0, area.width).map((at): [string, number] => [String(entries[area.top]?.[area.left + at]), at]);
    sheet
      .getInject()
      .get(ISuperTableService)
      .registerTable(unitId, name, {
        sheetId: subUnitId,
        range,
        titleMap: new Map(titles),
        showHeader: hasHeader,
        showFooter: hasTotals,
      });

    const theme = `table-${name}`;
    const style = new RangeThemeStyle(theme, {
      headerRowStyle: hasHeader && header ? toStyle(header) : undefined,
      [hasHeader ? "firstRowStyle" : "secondRowStyle"]: stripe && toStyle(stripe),
    });
    themes.registerRangeThemeStyle(unitId, style);
    const old = before?.tables.find((table) => table.name === name);
    if (old) themes.removeRangeThemeRule(theme, { unitId, subUnitId, range: toRange(old.area) });
    themes.registerRangeThemeRule(theme, { unitId, subUnitId, range });
  }
}
