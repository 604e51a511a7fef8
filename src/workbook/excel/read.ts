import {
  type Area,
  type CellValue,
  type Grid,
  MOST_CELLS,
  ROWS_WITH_FORMATS,
  areaAddress,
  overlap,
  span,
} from "../../common/cells";
import { InputError } from "../../common/errors";
import type { Entry } from "../../common/sheet-content";
import { formatNumber } from "../../common/words";
import { BOUNDS, areaOf, batch, codeOf, rangeAt } from "./batch";

/** About 2 MB of full-precision numbers, against the web's cap of 5 MB for a response. */
const CELLS_PER_BLOCK = 100_000;
const COLUMNS_TO_TRY = 50;

export function readGrid(sheetId: string, near?: Area): Promise<Grid> {
  return batch(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    const area = await areaToRead(sheet, near);
    if (!area) return { top: 0, left: 0, values: [] };
    const values = await inBlocks(sheet, area, "values", (range) => range.values as CellValue[][]);
    const formats = await inBlocks(
      sheet,
      { ...area, height: Math.min(area.height, ROWS_WITH_FORMATS) },
      "numberFormat",
      (range) => range.numberFormat as string[][],
    );
    return { top: area.top, left: area.left, values, formats, hiddenRows: await hiddenRowsIn(sheet, area) };
  });
}

export function readEntries(sheetId: string, area: Area): Promise<Entry[][]> {
  return batch((context) =>
    inBlocks(context.workbook.worksheets.getItem(sheetId), area, "values,formulas", ({ values, formulas }) =>
      // Text that starts with = reads the same in both.
      values.map((row, r) =>
        row.map((value, c): Entry =>
          formulas[r][c] !== value && String(formulas[r][c]).startsWith("=")
            ? { formula: formulas[r][c], value }
            : value,
        ),
      ),
    ),
  );
}

async function areaToRead(sheet: Excel.Worksheet, near?: Area): Promise<Area | undefined> {
  const used = sheet.getUsedRangeOrNullObject(true).load(BOUNDS);
  await sheet.context.sync();
  if (used.isNullObject) return undefined;
  const fits = ({ height, width }: Area): boolean => height * width <= MOST_CELLS;
  let area = areaOf(used);
  if (!fits(area) && near) {
    const region = rangeAt(sheet, { ...(overlap(near, area) ?? near), height: 1, width: 1 })
      .getSurroundingRegion()
      .load(BOUNDS);
    await sheet.context.sync();
    const selected = near.height > 1 ? overlap(near, area) : undefined;
    area = selected && fits(selected) && !fits(areaOf(region)) ? selected : areaOf(region);
  }
  if (fits(area)) return area;
  throw new InputError(
    `${areaAddress(area)} has more than the limit of ${formatNumber(MOST_CELLS)} cells. A list can have 50,000 people, and a distance matrix 2,000.`,
  );
}

/** Reads some rows at a time, and fewer whenever long texts push a response past the cap. */
async function inBlocks<Row>(
  sheet: Excel.Worksheet,
  area: Area,
  properties: string,
  take: (range: Excel.Range) => Row[],
): Promise<Row[]> {
  const rows: Row[] = [];
  let height = Math.max(1, Math.floor(CELLS_PER_BLOCK / area.width));
  while (rows.length < area.height) {
    const block = { ...area, top: area.top + rows.length, height: Math.min(height, area.height - rows.length) };
    const range = rangeAt(sheet, block).load(properties);
    try {
      await sheet.context.sync();
    } catch (error) {
      if (codeOf(error) !== "ResponsePayloadSizeLimitExceeded" || block.height === 1) throw error;
      height = Math.ceil(block.height / 4);
      continue;
    }
    for (const row of take(range)) rows.push(row);
    range.untrack();
  }
  return rows;
}

export async function hiddenRowsIn(sheet: Excel.Worksheet, area: Area): Promise<Set<number>> {
  const whole = rangeAt(sheet, area).load("rowHidden");
  await sheet.context.sync();
  if (whole.rowHidden === false) return new Set();
  const hidden = new Set(span(area.top, area.height));
  if (whole.rowHidden) return hidden;

  // A hidden column has no visible cells, whatever its rows are.
  const cells = span(area.left, COLUMNS_TO_TRY).map((left) =>
    rangeAt(sheet, { top: area.top, left, height: 1, width: 1 }).load("columnHidden"),
  );
  await sheet.context.sync();
  const left =
    area.left +
    Math.max(
      0,
      cells.findIndex((cell) => !cell.columnHidden),
    );
  for (let top = area.top; top < area.top + area.height; top += CELLS_PER_BLOCK) {
    const block = rangeAt(sheet, {
      top,
      left,
      height: Math.min(CELLS_PER_BLOCK, area.top + area.height - top),
      width: 1,
    }).load("rowHidden");
    await sheet.context.sync();
    if (block.rowHidden) continue;
    const view = block.getVisibleView().load("cellAddresses");
    await sheet.context.sync();
    for (const [address] of view.cellAddresses) hidden.delete(Number(/\d+$/.exec(address)?.[0]) - 1);
  }
  return hidden;
}
