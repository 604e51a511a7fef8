import { type CellValue, cellAddress, span, valueAt, widthOf } from "../common/cells";
import { InputError } from "../common/errors";
import { inQuotes, message } from "../common/message";
import { type Entry, isFormula } from "../common/sheet-content";
import { freeName } from "../common/words";
import { groupKey } from "../planner/group-names";
import type { Result } from "../planner/model";
import { columnsOf } from "../planner/rules";
import { groupColumn, groupHeaders } from "../report/group-columns";
import { roleColumn, roleHeaders } from "../report/role-columns";
import { meansNoLabel } from "../roster/columns/text";
import { columnNamed } from "../roster/names";
import type { Column } from "../roster/roster";
import type { ColumnRecord, OutputRecord } from "../settings/records";
import { rowsOf } from "../settings/rows";
import type { ListColumns } from "./column-step";
import { type TakeColumn, isBarred } from "./free-columns";
import { locateColumns } from "./locate";
import { type ColumnCells, type Ownership, headHeight, judgeOf } from "./ownership";
import type { Step } from "./transaction";

export interface ColumnWork {
  steps: Step[];
  /** Each round's column, as it will be. `replaces` is whether somebody's group in it changes or goes. */
  rounds: (ColumnCells & { header: string; replaces: boolean; roles?: ColumnRecord["roles"] })[];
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
      const [old, cell] = [shownAt(row), wanted[row - top]];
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

/** A column's cells under a header, which is in the last of the rows above the people. */
function under(head: number, header: string, before: Entry[], cells: CellValue[]): Entry[] {
  return cells.map((cell, at) => (at === head - 1 ? header : at < head ? before[at] : cell));
}

/** Plans whole columns of groups: over the `own` ones, and then in empty cells. */
export async function planColumns(
  list: ListColumns,
  result: Result,
  take: TakeColumn,
  { own = [], kept = [] }: { own?: ColumnCells[]; kept?: Ownership[] } = {},
): Promise<ColumnWork> {
  const { workbook, sheetId, roster } = list;
  const head = headHeight(roster);
  const headers = headersFor(result, own);
  const work: ColumnWork = { steps: [], rounds: [], emptied: [], kept };
  for (const [round, header] of headers.entries()) {
    const { column, cells: before, steps } = round < own.length ? { ...own[round], steps: [] } : await take(header);
    const cells = under(head, header, before, groupColumn(result, round, header));
    work.steps.push(...steps, list.step(column, before, cells));
    work.rounds.push({ column, cells, header, replaces: round < own.length });
  }
  // Rounds from an earlier, longer plan would pass for part of this one. A table's header cannot be blank.
  for (const { column, cells } of own.slice(headers.length)) {
    const keeps = (await workbook.tables?.at(sheetId, roster.rows[0], column)) ? head : head - 1;
    const emptied = cells.map((cell, at) => (at < keeps ? cell : ""));
    work.steps.push(list.step(column, cells, emptied));
    work.emptied.push({ column, cells: emptied });
  }
  return work;
}

/** Adds each round's roles to the work: in the column that it has for them, or else in an empty one. */
export async function planRoles(
  list: ListColumns,
  result: Result,
  take: TakeColumn,
  work: ColumnWork,
  earlier?: OutputRecord,
): Promise<void> {
  const { roster } = list;
  const head = headHeight(roster);
  const headers = roleHeaders(
    result,
    work.rounds.map(({ header }) => header),
  );
  const located = headers.length > 0 ? locateColumns(roster, earlier) : [];
  for (const [round, fresh] of headers.entries()) {
    const own = located.find(({ column }) => column === work.rounds[round].column)?.roles;
    const {
      column,
      cells: before,
      steps,
    } = own === undefined ? await take(fresh) : { column: own, cells: await list.read(own), steps: [] };
    const header = head === 0 ? "" : own === undefined ? fresh : String(before[head - 1]);
    const cells = under(head, header, before, roleColumn(result, round, header));
    work.steps.push(
      ...steps,
      list.step(
        column,
        before,
        cells.map((cell, at) => (isFormula(before[at]) ? before[at] : cell)),
      ),
    );
    work.rounds[round].roles = { header, column };
  }
}

/** A round that follows "Week 2" is "Week 3". A column that is replaced one for one keeps its header. */
function headersFor(result: Result, own: ColumnCells[]): string[] {
  const { roster, request } = result.plan;
  const { grid, headerRow } = roster;
  const replaced = own.map(({ column }) => column);
  if (headerRow === undefined || request.roundPlans?.some(({ name }) => name)) return groupHeaders(result, replaced);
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
