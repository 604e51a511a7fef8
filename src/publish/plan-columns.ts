import { type CellValue, cellAddress, columnLetters, overlap, span, valueAt, widthOf } from "../common/cells";
import { InputError } from "../common/errors";
import type { Entry } from "../common/sheet-content";
import { freeName } from "../common/words";
import type { Result } from "../planner/model";
import { columnsOf } from "../planner/rules";
import { groupCell, groupColumn, groupHeaders } from "../report/group-columns";
import { columnNamed } from "../roster/names";
import type { Column, Roster } from "../roster/roster";
import type { OutputRecord } from "../settings/records";
import type { ListColumns } from "./column-step";
import { locateColumns, neighbourOf } from "./locate";
import { type ColumnCells, type Verdict, headHeight, judgeOf } from "./ownership";
import type { Step } from "./transaction";

const MOST_COLUMNS_TO_SKIP = 200;

export interface ColumnWork {
  steps: Step[];
  /** Where each round lands. */
  positions: number[];
  headers: string[];
  /** The columns that hold only what the add-in wrote, once the steps are taken. */
  own: ColumnCells[];
  /** Why earlier columns were left alone. */
  kept: Verdict[];
}

/** The columns of the last write that may be replaced, but for `spared` ones, and the verdicts on those that may not. */
async function ownColumns(
  list: ListColumns,
  earlier: OutputRecord | undefined,
  spared: number[],
): Promise<Pick<ColumnWork, "own" | "kept">> {
  const judge = judgeOf(list.roster, earlier?.rows);
  const found: Pick<ColumnWork, "own" | "kept"> = { own: [], kept: [] };
  for (const { record, column } of locateColumns(list.roster, earlier)) {
    if (spared.includes(column) || isBarred(list.roster, column)) continue;
    const cells = await list.read(column);
    const verdict = judge(record, cells);
    if (verdict === "untouched") found.own.push({ column, cells });
    else found.kept.push(verdict);
  }
  return found;
}

function isBarred({ grid, area }: Roster, column: number): boolean {
  const strip = { ...area, left: column, width: 1 };
  return !!grid.hiddenColumns?.has(column) || !!grid.merges?.some((merge) => overlap(merge, strip));
}

/**
 * Plans the columns of groups: over the add-in's own earlier ones where they are untouched, and else in empty cells.
 * A column that a rule reads, such as an earlier round to avoid, has become input; so have those named in `inputs`.
 */
export async function planColumns(
  list: ListColumns,
  result: Result,
  earlier: OutputRecord | undefined,
  inputs: string[],
): Promise<ColumnWork> {
  const { workbook, sheetId, roster } = list;
  const { top, left, height, width } = roster.area;
  const read = [...inputs, ...result.plan.request.rules.flatMap(columnsOf)];
  const spared = read.flatMap((name) => columnNamed(roster, name)?.index ?? []);
  const { own, kept } = await ownColumns(list, earlier, spared);
  const table = await workbook.tables?.at(sheetId, roster.rows[0], Math.max(0, left));
  let tableEnd = table ? table.area.left + table.area.width : -1;
  const neighbour = neighbourOf(roster, earlier);
  const head = headHeight(roster);
  const blank = Array<Entry>(height).fill("");
  const headers = headersFor(result, own);
  const work: ColumnWork = { steps: [], positions: [], headers, own: [], kept };

  let next = Math.max(tableEnd, left + width);
  const isTaken = async (column: number): Promise<boolean> =>
    isBarred(roster, column) ||
    own.some((other) => other.column === column) ||
    (await list.read(column)).some((entry) => entry !== "");
  const emptyColumn = async (header: string): Promise<ColumnCells> => {
    for (let skipped = 0; next >= neighbour || (await isTaken(next)); next++) {
      if (next >= neighbour) {
        throw new InputError(
          `There is no empty column between this list and the next one, so nothing was written. Insert an empty column before column ${columnLetters(neighbour)}, then try again.`,
        );
      }
      if (++skipped > MOST_COLUMNS_TO_SKIP) {
        const advice = roster.grid.hiddenColumns?.has(next - 1) ? "Unhide or insert one" : "Insert one";
        throw new InputError(
          `There is no empty, visible column beside the list for the groups. ${advice}, then try again.`,
        );
      }
    }
    const column = next++;
    if (!table || column !== tableEnd) return { column, cells: blank };
    // A table that is longer than the list would take in, or push aside, whatever lies beside its other rows.
    const beside = await workbook.readEntries(sheetId, { ...table.area, left: column, width: 1 });
    if (beside.flat().some((entry) => entry !== "")) return { column, cells: blank };
    tableEnd++;
    work.steps.push({
      apply: () => workbook.tables!.appendColumn(table.id, header),
      revert: () => workbook.tables!.removeColumn(table.id, header),
    });
    return { column, cells: blank.map((_, at) => (head > 0 && top + at === table.area.top ? header : "")) };
  };

  for (const [round, header] of headers.entries()) {
    const { column, cells: before } = own[round] ?? (await emptyColumn(header));
    const cells = groupColumn(result, round, header).map((cell, at) =>
      at === head - 1 ? header : at < head ? before[at] : cell,
    );
    work.steps.push(list.step(column, before, cells));
    work.positions.push(column);
    work.own.push({ column, cells });
  }
  // Rounds from an earlier, longer plan would pass for part of this one. A table's header cannot be blank, so
  // an emptied column of a table stays ours, for a later write.
  for (const { column, cells } of own.slice(result.rounds.length)) {
    const keeps = column < tableEnd ? head : head - 1;
    const emptied = cells.map((cell, at) => (at < keeps ? cell : ""));
    work.steps.push(list.step(column, cells, emptied));
    if (column < tableEnd) work.own.push({ column, cells: emptied });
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

/** Plans to give the people with a blank in a column of groups theirs, and to touch no other cell. */
export async function planNewcomers(
  list: ListColumns,
  { plan, rounds }: Result,
  earlier: OutputRecord | undefined,
  columns: Column[],
): Promise<ColumnWork> {
  const { grid, area, rows } = plan.roster;
  const { own } = await ownColumns(list, earlier, []);
  const steps: Step[] = [];
  for (const [round, { index, name }] of columns.entries()) {
    if (isBarred(list.roster, index)) {
      throw new InputError(`The column ${name} is hidden or has merged cells, so nothing was written.`);
    }
    const { assignment, members } = rounds[round];
    const before = await list.read(index);
    const cells = [...before];
    const shown = (person: number): CellValue => valueAt(grid, rows[person], index);
    // As the group's other members have it, be that 3, "3" or "Group 3".
    const labels = members.map((people) => people.map(shown).find((cell) => cell !== ""));
    rows.forEach((row, person) => {
      if (shown(person) !== "") return;
      if (before[row - area.top] !== "") {
        throw new InputError(`${cellAddress(row, index)} holds a formula, so nothing was written.`);
      }
      cells[row - area.top] = labels[assignment[person]] ?? groupCell(plan.roster, plan.groupNames[assignment[person]]);
    });
    steps.push(list.step(index, before, cells, false));
    const ours = own.find(({ column }) => column === index);
    if (ours) ours.cells = cells;
  }
  return {
    steps,
    positions: columns.map(({ index }) => index),
    headers: columns.map(({ name }) => name),
    own,
    kept: [],
  };
}
