import type { CellValue } from "../../common/cells";
import { batch, rangeAt } from "./batch";
import { hiddenRowsIn } from "./hidden";
import { readFormats } from "./read";
import { Sender } from "./sender";

const GENERAL = "General";

/** The formats that gave way to groups, by cell, so that Undo brings them back. */
const displaced = new Map<string, string>();

export function writeColumn(sheetId: string, top: number, column: number, values: (CellValue | null)[]): Promise<void> {
  return batch(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    const area = { top, left: column, height: values.length, width: 1 };
    const hidden = await hiddenRowsIn(sheet, area);
    const before = (await readFormats(sheet, area)).flat();
    const after = values.map((value, offset) =>
      formatFor(value, before[offset], `${sheetId} ${top + offset} ${column}`),
    );
    const sender = new Sender(sheet);
    // An array written across filtered rows can land in the wrong ones, so no write spans a hidden row.
    const joinsRun = (offset: number): boolean =>
      offset < values.length && values[offset] !== null && !hidden.has(top + offset);
    for (let start = 0, end = 1; start < values.length; start = end++) {
      if (values[start] === null) continue;
      while (joinsRun(start) && joinsRun(end)) end++;
      const formats = after.slice(start, end);
      if (formats.some((format, offset) => format !== before[start + offset])) {
        const run = rangeAt(sheet, { ...area, top: top + start, height: end - start });
        run.numberFormat = formats.map((format) => [format]);
        await sender.queued(JSON.stringify(formats).length);
      }
      await sender.write(
        top + start,
        column,
        values.slice(start, end).map((value) => [value!]),
      );
    }
    await sender.flush();
  });
}

/** In a date's format group 3 would show as 3 January, and in the text format an apostrophe would stay. */
function formatFor(value: CellValue | null, format: string, cell: string): string {
  if (value === null) return format;
  if (value === "") {
    const original = format === GENERAL ? displaced.get(cell) : undefined;
    displaced.delete(cell);
    return original ?? format;
  }
  if (format !== GENERAL) displaced.set(cell, format);
  return GENERAL;
}
