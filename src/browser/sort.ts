import type { Area } from "../common/cells";
import { InputError } from "../common/errors";
import { message } from "../common/message";
import { readRosterGently } from "../roster/read";
import type { Column, Roster, RowReason } from "../roster/roster";
import { cellArea } from "../files/package/addresses";
import type { MemoryWorkbook } from "../workbook/memory";
import type { RowMove } from "../workbook/memory/model";
import { cellLeftBehind, inAllColumns, planSort } from "../workbook/memory/sort";

/** Rows that the groups leave out, but that belong among the people. */
const AMONG_PEOPLE: RowReason[] = ["repeat", "test"];

/** The whole list that a cell is in, and the cell's column. */
export interface ListAtCell {
  sheetId: string;
  roster: Roster;
  column: Column;
  /** Those of its people, hidden or not, from the top. */
  rows: number[];
}

/** A selected range only points at the list here: sorting that range alone would part people from their data. */
export async function listAt(
  workbook: MemoryWorkbook,
  { sheetId, area }: { sheetId: string; area: Area },
  reading: Roster["options"] = {},
): Promise<ListAtCell> {
  const grid = { ...(await workbook.readGrid(sheetId)), hiddenRows: undefined };
  const options = { ...reading, selection: cellArea(area.top, area.left), skippedRows: undefined };
  const roster = await readRosterGently(grid, options);
  const column = roster.columns.find(({ index }) => index === area.left);
  if (roster.matrix) throw new InputError(message("A table of distances cannot be sorted or filtered here."));
  if (!column) throw new InputError(message("First click a cell in a column of your list."));
  const others = roster.leftOutRows.filter(({ reason }) => AMONG_PEOPLE.includes(reason)).map(({ row }) => row);
  return { sheetId, roster, column, rows: [...roster.rows, ...others].sort((a, b) => a - b) };
}

/**
 * Sorts whole people, or throws an InputError. `takesAlong` is asked about a cell beside the list, and gives undefined
 * to cancel. It gives the number of parts that were each sorted by themselves.
 */
export async function sortPeople(
  workbook: MemoryWorkbook,
  { sheetId, roster, column: { index, data }, rows }: ListAtCell,
  isAscending: boolean,
  takesAlong: (row: number, column: number) => Promise<boolean | undefined>,
): Promise<number> {
  const sheet = workbook.current().sheets.find(({ id }) => id === sheetId)!;
  const read = data.type === "number" ? roster.rows.map((row, person) => [row, data.numbers[person]] as const) : [];
  const numbers = new Map(read.filter(([, number]) => !Number.isNaN(number)));
  const left = Math.max(0, roster.area.left);
  const area = { ...roster.area, left, width: roster.area.left + roster.area.width - left };
  const { move, parts } = planSort(sheet, { area, rows, column: index, isAscending, numbers });
  const beside = cellLeftBehind(sheet, move);
  const isWhole = beside ? await takesAlong(...beside) : false;
  if (isWhole === undefined) return 0;
  const chosen: RowMove = isWhole ? inAllColumns(sheet, move) : move;
  if (move.to.size > 0) workbook.moveRows(sheetId, chosen);
  return parts;
}
