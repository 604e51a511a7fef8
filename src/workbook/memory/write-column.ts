import { commonest } from "../../common/commonest";
import type { CellValue } from "../../common/cells";
import type { CellLook } from "../../files/package/look-types";
import { widthFor } from "./from-file";
import { type Look, type SheetModel, lookAt, numberFormatOf, widthAt } from "./model";

/**
 * The sheet with values written downwards. A cell that was empty takes the look of its visible neighbour, with no
 * number format. A cell that is emptied goes back to its look in `opened`, so that an undone write leaves no trace.
 */
export function withColumn(
  sheet: SheetModel,
  { top, column, values }: { top: number; column: number; values: (CellValue | null)[] },
  styles: CellLook[],
  opened?: SheetModel,
): SheetModel {
  const [entries, looks, formats] = [sheet.entries.slice(), sheet.looks.slice(), sheet.formats?.slice() ?? []];
  let neighbour = column - 1;
  while (sheet.hiddenColumns.has(neighbour)) neighbour--;
  const plain = memoised((look) => ({ ...look, extra: { ...look?.extra, numberFormat: "General" } }));
  const written = memoised((look) => ({ ...plain(look), isWritten: true }));
  const usual = commonest(values.slice(1).map((_, offset) => sheet.looks[top + 1 + offset]?.[neighbour]));

  let width = 0;
  values.forEach((value, offset) => {
    if (value === null) return;
    const row = top + offset;
    while (entries.length <= row) entries.push([]);
    const cells = (entries[row] = [...entries[row]]);
    const wasEmpty = (cells[column] ?? "") === "";
    while (cells.length < column) cells.push("");
    cells[column] = value;
    let look = lookAt(sheet, row, column);
    if (value === "") look = opened?.looks[row]?.[column];
    else if (wasEmpty) look = written(offset === 0 ? lookAt(sheet, row, neighbour) : usual);
    else if (numberFormatOf(look, styles) !== undefined) look = plain(look);
    (looks[row] = looks[row]?.slice() ?? [])[column] = look;
    (formats[row] = formats[row]?.slice() ?? [])[column] = numberFormatOf(look, styles);
    width = Math.max(width, widthFor(value));
  });

  const widths = new Map(sheet.widths);
  if (width > widthAt(sheet, column)) widths.set(column, width);
  if (opened && entries.every((cells) => (cells[column] ?? "") === "")) widths.set(column, widthAt(opened, column));
  return { ...sheet, entries, looks, formats, widths };
}

/** So that cells which looked alike still share one look. */
function memoised(derive: (look: Look | undefined) => Look): (look: Look | undefined) => Look {
  const derived = new Map<Look | undefined, Look>();
  return (look) => derived.get(look) ?? derived.set(look, derive(look)).get(look)!;
}
