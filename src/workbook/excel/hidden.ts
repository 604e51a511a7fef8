import { type Area, span } from "../../common/cells";
import { rangeAt } from "./batch";

const ROWS_PER_VIEW = 100_000;
const COLUMNS_PER_REQUEST = 500;
const COLUMNS_TO_TRY = 50;

export async function hiddenColumnsIn(sheet: Excel.Worksheet, { top, left, width }: Area): Promise<Set<number>> {
  const hidden = new Set<number>();
  for (let start = left; start < left + width; start += COLUMNS_PER_REQUEST) {
    const block = { top, left: start, height: 1, width: Math.min(COLUMNS_PER_REQUEST, left + width - start) };
    const whole = rangeAt(sheet, block).load("columnHidden");
    await sheet.context.sync();
    if (whole.columnHidden === false) continue;
    const cells = span(start, block.width).map((column) =>
      rangeAt(sheet, { ...block, left: column, width: 1 }).load("columnHidden"),
    );
    await sheet.context.sync();
    cells.forEach((cell, offset) => cell.columnHidden && hidden.add(start + offset));
  }
  return hidden;
}

export async function hiddenRowsIn(sheet: Excel.Worksheet, area: Area): Promise<Set<number>> {
  const whole = rangeAt(sheet, area).load("rowHidden");
  await sheet.context.sync();
  if (whole.rowHidden === false) return new Set();
  const hidden = new Set(span(area.top, area.height));
  if (whole.rowHidden) return hidden;

  // A hidden column has no visible cells, whatever its rows are.
  const hiddenColumns = await hiddenColumnsIn(sheet, { ...area, width: COLUMNS_TO_TRY });
  const left = span(area.left, COLUMNS_TO_TRY).find((column) => !hiddenColumns.has(column)) ?? area.left;
  for (let top = area.top; top < area.top + area.height; top += ROWS_PER_VIEW) {
    const height = Math.min(ROWS_PER_VIEW, area.top + area.height - top);
    const block = rangeAt(sheet, { top, left, height, width: 1 }).load("rowHidden");
    await sheet.context.sync();
    if (block.rowHidden) continue;
    const view = block.getVisibleView().load("cellAddresses");
    await sheet.context.sync();
    for (const [address] of view.cellAddresses) hidden.delete(Number(/\d+$/.exec(address)?.[0]) - 1);
  }
  return hidden;
}
