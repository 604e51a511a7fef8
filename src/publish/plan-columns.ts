import { type CellValue, cellAddress, span, valueAt, widthOf } from "../common/cells";
import { InputError } from "../common/errors";
import { inQuotes, message } from "../common/message";
import { type Entry, isFormula } from "../common/sheet-content";
import { freeName } from "../common/words";
import { groupKey } from "../planner/group-names";
import type { Result } from "../planner/model";
import { columnsOf } from "../planner/rules";
import { groupColumn, groupHeaders } from "../report/group-columns";
import { meansNoLabel } from "../roster/columns/text";
import { columnNamed } from "../roster/names";
import type { Column } from "../roster/roster";
import type { OutputRecord } from "../settings/records";
import { rowsOf } from "../settings/rows";
import type { ListColumns } from "./column-step";
import { freeColumns, isBarred } from "./free-columns";
import { locateColumns, neighbourOf } from "./locate";
import { type ColumnCells, type Ownership, headHeight, judgeOf } from "./ownership";
import type { Step } from "./transaction";

export interface ColumnWork {
  steps: Step[];
  /** Each round's column, as it will be. `replaces` is whether somebody's group in it changes or goes. */
  rounds: (ColumnCells & { header: string; replaces: boolean })[];
  /** Columns of an earlier, longer plan, as they will be. */
  emptied: ColumnCells[];
  /** Why earlier columns were left alone. */
  kept: Ownership[];
}

/** Plans to write the rounds into the given columns, and to change no cell that names the right group already. */
export async function planInto(list: ListColumns, result: Result, columns: Column[]): Promise<ColumnWork> {
  const { roster } = list;
  const { top } = roster.area;
  const work: ColumnWork = { steps: [], rounds: [], emptied: [], kept: [] };
  for (const [round, { index: column, name }] of columns.entries()) {
    const before = await list.read(column);
    const wanted = groupColumn(result, round, "");
    const cells = [...before];
    const shownAt = (row: number): CellValue => valueAt(roster.grid, row, column);
    const keyOf = (cell: CellValue): string => groupKey(String(cell));
    // As the column has it, be that 3, "3" or "Group 3".
    const spellings = new Map(rowsOf(roster).rows.map((row) => [keyOf(shownAt(row)), shownAt(row)]));
    let replaces = false;
    for (const row of rowsOf(roster).rows) {
      const [old, cell] = [shownAt(row), wanted[row - top] ?? ""];
      const hasGroup = old !== "" && !meansNoLabel(old);
      if (keyOf(old) === keyOf(cell) || (cell === "" && !hasGroup)) continue;
      if (isFormula(before[row - top])) {
        throw new InputError(
          message("{cell} holds a formula, so nothing was written.", { cell: cellAddress(row, column) }),
        );
      }
      cells[row - top] = cell === "" ? "" : (spellings.get(keyOf(cell)) ?? cell);
      replaces ||= hasGroup;
    }
    if (cells.some((cell, at) => cell !== before[at])) {
      if (isBarred(roster, column)) {
        throw new InputError(
          message("The column {name} is hidden or has merged cells, so nothing was written.", { name: inQuotes(name) }),
        );
      }
      work.steps.push(list.step(column, before, cells));
    }
    work.rounds.push({ column, cells, header: name, replaces });
  }
  return work;
}

/** The columns of the last write that are untouched, and that no rule reads. */
export async function lastColumns(
  list: ListColumns,
  { plan }: Result,
  earlier?: OutputRecord,
): Promise<{ own: ColumnCells[]; kept: Ownership[] }> {
  const { roster } = list;
  const judge = judgeOf(roster, earlier?.rows);
  const read = plan.request.rules.flatMap(columnsOf).map((name) => columnNamed(roster, name)?.index);
  const last = Math.max(...(earlier?.columns ?? []).map(({ batch = 0 }) => batch));
  const found = { own: [] as ColumnCells[], kept: [] as Ownership[] };
  for (const { record, column } of locateColumns(roster, earlier)) {
    if ((record.batch ?? 0) < last || read.includes(column) || isBarred(roster, column)) continue;
    const cells = await list.read(column);
    const ownership = judge(record, cells);
    if (ownership === "untouched") found.own.push({ column, cells });
    else found.kept.push(ownership);
  }
  return found;
}

/** Plans whole columns of groups: over the `own` ones, and then in empty cells. */
export async function planColumns(
  list: ListColumns,
  result: Result,
  earlier: OutputRecord | undefined,
  { own = [], kept = [] }: { own?: ColumnCells[]; kept?: Ownership[] } = {},
): Promise<ColumnWork> {
  const { workbook, sheetId, roster } = list;
  const head = headHeight(roster);
  const headers = headersFor(result, own);
  const reserved = own.map(({ column }) => column);
  const free = await freeColumns(list, headers.slice(own.length), neighbourOf(roster, earlier), reserved);
  const work: ColumnWork = { steps: free.steps, rounds: [], emptied: [], kept };
  headers.forEach((header, round) => {
    const { column, cells: before } = own[round] ?? free.columns[round - own.length];
    const cells = groupColumn(result, round, header).map((cell, at): Entry =>
      at === head - 1 ? header : at < head ? before[at] : cell,
    );
    work.steps.push(list.step(column, before, cells));
    work.rounds.push({ column, cells, header, replaces: round < own.length });
  });
  // Rounds from an earlier, longer plan would pass for part of this one. A table's header cannot be blank.
  for (const { column, cells } of own.slice(headers.length)) {
    const keeps = (await workbook.tables?.at(sheetId, roster.rows[0], column)) ? head : head - 1;
    const emptied = cells.map((cell, at) => (at < keeps ? cell : ""));
    work.steps.push(list.step(column, cells, emptied));
    work.emptied.push({ column, cells: emptied });
  }
  return work;
}

/** A round that follows "Week 2" is "Week 3". A column that is replaced one for one keeps its header. */
function headersFor(result: Result, own: ColumnCells[]): string[] {
  const { roster, request } = result.plan;
  const { grid, headerRow } = roster;
  const replaced = own.map(({ column }) => column);
  if (headerRow === undefined) return groupHeaders(result, replaced);
  const headerOf = (column: number): string => String(valueAt(grid, headerRow, column)).trim();
  const inUse = own.filter(({ cells }) => cells.slice(headHeight(roster)).some((cell) => cell !== ""));
  if (inUse.length === result.rounds.length) return replaced.slice(0, inUse.length).map(headerOf);
  const avoided = request.rules.flatMap((rule) =>
    rule.kind === "avoid" ? (columnNamed(roster, rule.column)?.index ?? []) : [],
  );
  const [, stem, last] = /^(\D+)(\d{1,3})$/.exec(avoided.length > 0 ? headerOf(Math.max(...avoided)) : "") ?? [];
  if (stem === undefined) return groupHeaders(result, replaced);
  const taken = span(grid.left, widthOf(grid.values))
    .filter((column) => !replaced.includes(column))
    .map(headerOf);
  const numbers = span(Number(last) + 1, result.rounds.length + taken.length);
  return numbers
    .map((number) => stem + String(number).padStart(last.length, "0"))
    .filter((header) => freeName(header, taken) === header)
    .slice(0, result.rounds.length);
}
