import {
  type FWorksheet,
  SetRangeValuesMutation,
  SetRowHiddenMutation,
  SetRowVisibleMutation,
  SetWorksheetColWidthMutation,
} from "@univerjs/preset-sheets-core";
import { type ICellData, ICommandService } from "@univerjs/presets";
import { span, widthOf } from "../../common/cells";
import { isFormula } from "../../common/sheet-content";
import { type SheetModel, widthAt } from "../memory/model";
import { toCell, toRange } from "./convert";
import type { StyleTable } from "./style-table";
import { showTables } from "./tables";

const EMPTY_CELL: ICellData = { v: null, t: null, f: null, si: null, p: null, custom: null };

/** Makes a sheet that shows `before` show `now`, by bare mutations, which skip the slow work of a command. */
export function showChanges(sheet: FWorksheet, before: SheetModel, now: SheetModel, styles: StyleTable): void {
  const commands = sheet.getInject().get(ICommandService);
  const mutate = ({ id }: { id: string }, params: object): void =>
    void commands.syncExecuteCommand(id, { unitId: sheet.getSheet().getUnitId(), subUnitId: now.id, ...params });
  const width = widthOf(now.entries);
  if (sheet.getMaxRows() < now.entries.length) sheet.setRowCount(now.entries.length);
  if (sheet.getMaxColumns() < width) sheet.setColumnCount(width);

  const matrix = sheet.getSheet().getCellMatrix();
  const cellValue: Record<number, Record<number, ICellData>> = {};
  for (const row of span(0, Math.max(before.entries.length, now.entries.length))) {
    const lists = [before.entries[row], now.entries[row], before.looks[row], now.looks[row]];
    for (let column = Math.max(...lists.map((list) => list?.length ?? 0)) - 1; column >= 0; column--) {
      const [entry, look] = [now.entries[row]?.[column] ?? "", now.looks[row]?.[column]];
      // A formula that was filled down is held by its first cell, which may be among those that change.
      const isShared = isFormula(entry) && matrix.getValue(row, column)?.si;
      const isRestyled = look !== before.looks[row]?.[column];
      if (!isShared && !isRestyled && entry === (before.entries[row]?.[column] ?? "")) continue;
      (cellValue[row] ??= {})[column] = { ...EMPTY_CELL, ...toCell(entry) };
      // The mutation would copy each style key by key, and lose which of the file's it is.
      matrix.setValue(row, column, { ...matrix.getValue(row, column), s: look && styles.idOf(look) });
    }
  }
  sheet.getWorkbook().addStyles(styles.takeNew());
  if (Object.keys(cellValue).length > 0) mutate(SetRangeValuesMutation, { cellValue });

  for (const left of span(0, width).filter((column) => widthAt(now, column) !== widthAt(before, column))) {
    const ranges = [toRange({ top: 0, left, height: 1, width: 1 })];
    mutate(SetWorksheetColWidthMutation, { ranges, colWidth: widthAt(now, left) * styles.pixelsPerCharacter });
  }
  for (const [mutation, rows, others] of [
    [SetRowHiddenMutation, now.hiddenRows, before.hiddenRows],
    [SetRowVisibleMutation, before.hiddenRows, now.hiddenRows],
  ] as const) {
    const ranges = [...rows].flatMap((top) => (others.has(top) ? [] : toRange({ top, left: 0, height: 1, width })));
    if (ranges.length > 0) mutate(mutation, { ranges });
  }
  showTables(sheet, now, before);
}
