import { type CellValue, cellAddress } from "../common/cells";
import { InputError } from "../common/errors";
import type { Entry } from "../common/sheet-content";
import type { Result } from "../planner/result";
import { groupColumn, groupHeaders } from "../report/group-columns";
import type { ColumnRecord } from "../settings/format";
import type { Workbook } from "../workbook/workbook";
import { isUntouched, locateColumn, recordColumn } from "./ownership";
import type { Step } from "./transaction";

const MOST_COLUMNS_TO_SKIP = 200;

export interface ColumnWork {
  steps: Step[];
  records: ColumnRecord[];
  /** Whether an earlier column was left alone because somebody had changed it. */
  keptEdited: boolean;
}

/** Plans the columns of groups: over the add-in's own earlier ones where they are untouched, and else in empty cells. */
export async function planColumns(
  workbook: Workbook,
  sheetId: string,
  result: Result,
  earlier: ColumnRecord[],
): Promise<ColumnWork> {
  const { roster, request } = result.plan;
  const { top, left, height, width } = roster.area;
  const read = async (column: number): Promise<Entry[]> =>
    (await workbook.readEntries(sheetId, { top, left: column, height, width: 1 })).flat();

  // A column that a rule reads, such as an earlier round to avoid, has become input.
  const inputs = request.rules
    .flatMap((rule) => ("column" in rule ? roster.columns.filter(({ name }) => name === rule.column) : []))
    .map(({ index }) => index);
  const own: { column: number; before: CellValue[] }[] = [];
  let keptEdited = false;
  for (const record of earlier) {
    const column = locateColumn(roster, record);
    if (column === undefined || inputs.includes(column)) continue;
    const before = await read(column);
    if (isUntouched(roster, record, before)) own.push({ column, before: before as CellValue[] });
    else keptEdited = true;
  }

  const table = await workbook.tables?.at(sheetId, roster.rows[0], Math.max(0, left));
  const tableEnd = table ? table.area.left + table.area.width : -1;
  const headers = groupHeaders(
    result,
    own.map(({ column }) => column),
  );
  const blank = Array<CellValue>(height).fill("");
  const steps: Step[] = [];
  const records: ColumnRecord[] = [];
  const write = (column: number, before: CellValue[], after: CellValue[]): void =>
    void steps.push(columnStep(workbook, sheetId, top, column, before, after, () => read(column)));

  let next = table ? tableEnd : left + width;
  for (const [round, header] of headers.entries()) {
    const cells = groupColumn(result, round, header);
    let target = own[round];
    if (!target && table) {
      const { tables } = workbook;
      steps.push({
        apply: () => tables!.appendColumn(table.id, header),
        revert: () => tables!.removeColumn(table.id, header),
      });
      target = {
        column: next++,
        before: table.area.top === top && roster.headerRow !== undefined ? [header, ...blank.slice(1)] : blank,
      };
      checkRoomBesideTable(target.column, await read(target.column), top);
    } else if (!target) {
      const isTaken = async (column: number): Promise<boolean> =>
        own.some((other) => other.column === column) || (await read(column)).some((entry) => entry !== "");
      for (let skipped = 0; await isTaken(next); next++) {
        if (++skipped > MOST_COLUMNS_TO_SKIP) {
          throw new InputError("There is no empty column beside the list for the groups.");
        }
      }
      target = { column: next++, before: blank };
    }
    write(target.column, target.before, cells);
    records.push(recordColumn(roster, target.column, cells));
  }
  // Rounds from an earlier, longer plan would pass for part of this one. A table's header cannot be blank.
  for (const { column, before } of own.slice(headers.length)) {
    write(column, before, column < tableEnd ? [before[0], ...blank.slice(1)] : blank);
  }
  return { steps, records, keptEdited };
}

function checkRoomBesideTable(column: number, entries: Entry[], top: number): void {
  const taken = entries.findIndex((entry) => entry !== "");
  if (taken >= 0) {
    throw new InputError(
      `The table needs room for a column of groups, but ${cellAddress(top + taken, column)} is in the way. Insert an empty column there, then try again.`,
    );
  }
}

function columnStep(
  workbook: Workbook,
  sheetId: string,
  top: number,
  column: number,
  before: CellValue[],
  after: CellValue[],
  read: () => Promise<Entry[]>,
): Step {
  const changes = (values: CellValue[]): (CellValue | null)[] =>
    values.map((value, offset) => (value === "" && before[offset] === after[offset] ? null : value));
  const isIntact = async (): Promise<boolean> => (await read()).every((entry, offset) => entry === after[offset]);
  return {
    isIntact,
    async apply() {
      await workbook.writeColumn(sheetId, top, column, changes(after));
      if (!(await isIntact())) {
        throw new InputError(
          `The groups did not land as they were sent, from ${cellAddress(top, column)} down. Look for merged cells or a filter there.`,
        );
      }
    },
    async revert() {
      // Where nothing landed, as on a sheet that refuses all writes, there is nothing to take back.
      if ((await read()).some((entry, offset) => entry !== before[offset])) {
        await workbook.writeColumn(sheetId, top, column, changes(before));
      }
    },
  };
}
