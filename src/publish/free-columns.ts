import { columnLetters, overlap } from "../common/cells";
import { InputError } from "../common/errors";
import { message } from "../common/message";
import type { Entry } from "../common/sheet-content";
import type { Roster } from "../roster/roster";
import type { TableInfo } from "../workbook/workbook";
import type { ListColumns } from "./column-step";
import { type ColumnCells, headHeight } from "./ownership";
import type { Step } from "./transaction";

const MOST_COLUMNS_TO_SKIP = 200;

export function isBarred({ grid, area }: Roster, column: number): boolean {
  const strip = { ...area, left: column, width: 1 };
  return !!grid.hiddenColumns?.has(column) || !!grid.merges?.some((merge) => overlap(merge, strip));
}

/** Gives the next empty column, with the steps that make room for it. */
export type TakeColumn = (header: string) => Promise<ColumnCells & { steps: Step[] }>;

/**
 * Finds empty columns, short of the `neighbour` list and outside the `reserved` ones. The list's table
 * grows where it can, so that a sort keeps the groups with their people.
 */
export async function freeColumns(list: ListColumns, neighbour: number, reserved: number[]): Promise<TakeColumn> {
  const { workbook, sheetId, roster } = list;
  const { top, left, height, width } = roster.area;
  const tableAt = async (column: number): Promise<TableInfo | undefined> =>
    workbook.tables?.at(sheetId, roster.rows[0], Math.max(0, column));
  const table = await tableAt(left);
  let tableEnd = table ? table.area.left + table.area.width : -1;
  const used = new Set(reserved);
  const isEmpty = (entries: Entry[]): boolean => entries.every((entry) => entry === "");
  const isFree = async (column: number): Promise<boolean> =>
    !isBarred(roster, column) && !used.has(column) && isEmpty(await list.read(column)) && !(await tableAt(column));
  // A table that is longer than the list would take in, or push aside, whatever lies beside its other rows.
  const canGrow = async (): Promise<boolean> =>
    table !== undefined &&
    tableEnd < neighbour &&
    (await isFree(tableEnd)) &&
    isEmpty((await workbook.readEntries(sheetId, { ...table.area, left: tableEnd, width: 1 })).flat());

  let next = Math.max(tableEnd, left + width);
  const nextFree = async (): Promise<number> => {
    for (const start = next; next < neighbour; next++) {
      if (await isFree(next)) return next;
      if (next - start < MOST_COLUMNS_TO_SKIP) continue;
      throw new InputError(
        roster.grid.hiddenColumns?.has(next)
          ? message("There is no empty, visible column beside the list. Unhide or insert one, then try again.")
          : message("There is no empty, visible column beside the list. Insert one, then try again."),
      );
    }
    throw new InputError(
      message(
        "There is no empty column between this list and the next one, so nothing was written. Insert an empty column before column {column}, then try again.",
        { column: columnLetters(neighbour) },
      ),
    );
  };

  return async (header) => {
    const cells = Array<Entry>(height).fill("");
    const grows = await canGrow();
    const column = grows ? tableEnd++ : await nextFree();
    used.add(column);
    if (!grows) return { column, cells, steps: [] };
    if (headHeight(roster) > 0 && table!.area.top >= top) cells[table!.area.top - top] = header;
    const step = {
      apply: (): Promise<void> => workbook.tables!.appendColumn(table!.id, header),
      revert: (): Promise<void> => workbook.tables!.removeColumn(table!.id, header),
    };
    return { column, cells, steps: [step] };
  };
}
