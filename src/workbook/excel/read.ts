import {
  type Area,
  type CellValue,
  type Grid,
  MOST_CELLS,
  ROWS_WITH_FORMATS,
  areaAddress,
  overlap,
} from "../../common/cells";
import { InputError } from "../../common/errors";
import { message } from "../../common/message";
import type { Entry } from "../../common/sheet-content";
import { BOUNDS, EACH_ITEMS_BOUNDS, areaOf, batch, codeOf, rangeAt } from "./batch";
import { hiddenColumnsIn, hiddenRowsIn } from "./hidden";

/** About 2 MB of full-precision numbers, against the web's cap of 5 MB for a response. */
const CELLS_PER_BLOCK = 100_000;

export function readGrid(sheetId: string, near?: Area): Promise<Grid> {
  return batch(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    const area = await areaToRead(sheet, near);
    if (!area) return { top: 0, left: 0, values: [] };
    const values = await inBlocks(sheet, area, "values", (range) => range.values as CellValue[][]);
    const topRows = { ...area, height: Math.min(area.height, ROWS_WITH_FORMATS) };
    return {
      top: area.top,
      left: area.left,
      values,
      formats: await readFormats(sheet, topRows),
      hiddenRows: await hiddenRowsIn(sheet, area),
      hiddenColumns: await hiddenColumnsIn(sheet, area),
      merges: await mergesIn(sheet, topRows),
    };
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

export function readFormats(sheet: Excel.Worksheet, area: Area): Promise<string[][]> {
  return inBlocks(sheet, area, "numberFormat", (range) => range.numberFormat as string[][]);
}

/** Merges only help to read a header, so an Excel that is too old to list them, or finds too many, goes without. */
async function mergesIn(sheet: Excel.Worksheet, area: Area): Promise<Area[] | undefined> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.13")) return undefined;
  try {
    const merged = rangeAt(sheet, area).getMergedAreasOrNullObject();
    await sheet.context.sync();
    if (merged.isNullObject) return [];
    const areas = merged.areas.load(EACH_ITEMS_BOUNDS);
    await sheet.context.sync();
    return areas.items.map(areaOf);
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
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
    message(
      "{area} has more than the limit of {limit, number} cells. A list can have 50,000 people, and a distance matrix 2,000.",
      { area: areaAddress(area), limit: MOST_CELLS },
    ),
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
