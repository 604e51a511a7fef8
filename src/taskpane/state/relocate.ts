import { type Area, type Grid, contains, overlap, span, valueAt } from "../../common/cells";
import { InputError } from "../../common/errors";
import type { Roster } from "../../roster/roster";
import { isSighted, sight } from "../../settings/list-marks";
import { plainName, rowsOf } from "../../settings/rows";
import type { SheetInfo } from "../../workbook/workbook";
import { writtenRounds } from "./group-columns";
import { interpret, readingOf, tryReading } from "./interpret";
import type { Pane, Source } from "./state";

export const pointAt = ({ top, left }: Area): Area => ({ top, left, height: 1, width: 1 });
const bottomOf = ({ top, height }: Area): number => top + height;

/** The same list in the sheet as it is now, although rows and columns were inserted before it or in it. */
export async function readAgain({ settings }: Pane, before: Source, sheet: SheetInfo, grid: Grid): Promise<Source> {
  const { selection, listId, everyone } = before;
  const { mark } = settings.get(listId);
  if (!everyone || !mark) return interpret(settings, sheet, grid, selection);
  const seen = sight(mark, grid);
  if (selection.height > 1) {
    const moved = isSighted(seen) ? moveRange(selection, everyone, mark.column, grid, seen) : selection;
    return interpret(settings, sheet, grid, moved, listId);
  }
  const source = await interpret(settings, sheet, grid, selection);
  if ((source.listId === listId && source.everyone) || !isSighted(seen)) return source;
  const there = await interpret(settings, sheet, grid, { ...pointAt(selection), top: seen.rows[0], left: seen.column });
  return there.listId === listId ? there : source;
}

/** A selected range moves with its people, and grows with rows and columns that were inserted in it. */
function moveRange(
  range: Area,
  before: Roster,
  column: number,
  grid: Grid,
  seen: { column: number; headerRow?: number },
): Area {
  const { area, headerRow } = before;
  const list = rowsOf(before);
  const names = new Set(list.namesIn([column]).filter(Boolean));
  const rows = span(grid.top, grid.values.length).filter((row) =>
    names.has(plainName(valueAt(grid, row, seen.column))),
  );
  const lift = headerRow !== undefined && seen.headerRow !== undefined ? seen.headerRow - headerRow : 0;
  // Values that recur elsewhere in the column say nothing of where the range ends.
  const isExact = rows.length === list.rows.length && (before.isNamed || rows.at(-1)! - rows[0] < area.height);
  const top = isExact && headerRow === undefined ? rows[0] : area.top + lift;
  const bottom = isExact ? rows[rows.length - 1] + 1 : bottomOf(area) + lift;
  const left = Math.max(0, range.left + seen.column - column);
  const last = Math.min(range.left + range.width, area.left + area.width) - 1;
  const lastHeader = headerRow === undefined ? "" : valueAt(before.grid, headerRow, last);
  const end = span(left, 2 * area.width).find(
    (other) => lastHeader !== "" && valueAt(grid, headerRow! + lift, other) === lastHeader,
  );
  const width = end === undefined ? last - range.left + 1 : end - left + 1;
  const isUnmoved = top === area.top && bottom === bottomOf(area) && left === range.left && left + width - 1 === last;
  return isUnmoved ? range : { top, left, height: Math.max(2, bottom - top), width };
}

/** The list that a new selection means. A range that was just pasted or changed is an edit, and no choice of a list. */
export async function readSelected(pane: Pane, sheet: SheetInfo, grid: Grid, area: Area): Promise<Source> {
  const { settings, store } = pane;
  if (area.height === 1) return interpret(settings, sheet, grid, area);
  const before = store.getState().source;
  if (before?.sheet.id === sheet.id && before.everyone && isEditOf(before.everyone, grid, area)) {
    const { selection } = before;
    if (selection.height === 1) return readAgain(pane, before, sheet, grid);
    const height = Math.max(bottomOf(selection), bottomOf(area)) - selection.top;
    return interpret(settings, sheet, grid, { ...selection, height }, before.listId);
  }

  // A range that is a whole list is kept as a pointer to it, which follows the list as it grows.
  const pointer = { ...pointAt(area), top: Math.max(grid.top, area.top), left: Math.max(grid.left, area.left) };
  const near = settings.nearest(sheet, pointer);
  const reading = near ? readingOf(settings.get(near.id).setup) : {};
  const whole = await tryReading(grid, { ...reading, selection: pointer });
  if (whole instanceof InputError) return interpret(settings, sheet, grid, area);
  const inside = whole.rows.filter((row) => contains(area, row, area.left));
  const isCovered = whole.columns.every(
    ({ index, leftOut }) => contains(area, area.top, index) || leftOut === "groups",
  );
  const reachesOut =
    whole.area.top > area.top + 1 || bottomOf(whole.area) < Math.min(bottomOf(area), grid.top + grid.values.length);
  if (inside.length === whole.rows.length && isCovered && !reachesOut && whole.kind === "attributes") {
    const selected = await tryReading(grid, { ...reading, selection: area });
    const isSame =
      !(selected instanceof InputError) &&
      selected.rows.join() === whole.rows.join() &&
      selected.columns.length <= whole.columns.length;
    return interpret(settings, sheet, grid, isSame ? pointer : area);
  }
  // Newcomers who were pasted into a grouped list are still selected. Another class has a heading or a gap above it.
  const picksRanges = before?.sheet.id === sheet.id && before.selection.height > 1;
  if (near && !picksRanges && inside.length < whole.rows.length / 2 && whole.rows.includes(inside[0] - 1)) {
    const { setup, output } = settings.get(near.id);
    const latest = writtenRounds(whole, setup, output).at(-1)?.seats[0];
    if (latest && !inside.some((row) => latest.has(row))) return interpret(settings, sheet, grid, pointer);
  }
  return interpret(settings, sheet, grid, area);
}

function isEditOf({ grid: old, area: list, headerRow }: Roster, grid: Grid, range: Area): boolean {
  const cells = overlap(range, { top: grid.top, left: list.left, height: grid.values.length, width: list.width });
  const isInBody = range.top > (headerRow ?? list.top - 1) && range.top <= bottomOf(list);
  return (
    cells !== undefined &&
    isInBody &&
    span(cells.top, cells.height).some((row) =>
      span(cells.left, cells.width).some((column) => valueAt(old, row, column) !== valueAt(grid, row, column)),
    )
  );
}
