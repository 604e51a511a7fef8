import { type CellValue, isBlank, span, valueAt, widthOf } from "../common/cells";
import type { Roster } from "../roster/roster";
import type { ColumnRecord, OutputRecord } from "../settings/records";
import { plainName, rowsOf } from "../settings/rows";
import { judgeOf, mayHold } from "./ownership";

const ROUND_LIKE = /^(group|round|week)\b/;
const ROWS_TO_LOOK_AT = 200;

/** A column as the list's reading has it, from the top of its area to the bottom. */
export function cellsOf({ grid, area }: Roster, column: number): CellValue[] {
  return span(area.top, area.height).map((row) => valueAt(grid, row, column));
}

/** The first column of another list to the right of this one. Groups beyond it would pass for that list's. */
export function neighbourOf(roster: Roster, output?: OutputRecord): number {
  const { grid, area, headerRow, options } = roster;
  const list = rowsOf(roster);
  const rows = list.rows.slice(0, ROWS_TO_LOOK_AT);
  const filledIn = (column: number): number => rows.filter((row) => !isBlank(valueAt(grid, row, column))).length;
  const holdsGroups = (column: number): boolean => {
    const first = valueAt(grid, headerRow ?? rows[0], column);
    return (
      ROUND_LIKE.test(plainName(first)) ||
      !!output?.columns.some(({ header, roles }) => first !== "" && (header === first || roles?.header === first))
    );
  };
  const isListColumn = (column: number): boolean =>
    !holdsGroups(column) && filledIn(column) >= Math.min(3, rows.length);
  const ownHeader = list.headerOf(list.labels[0] ?? list.others[0] ?? area.left);
  // Columns that adjoin a selected range belong to the same table, until a gap or a column of groups.
  let isParted = (options.selection?.height ?? 1) === 1 || holdsGroups(area.left + area.width - 1);
  for (let column = area.left + area.width; column < grid.left + widthOf(grid.values); column++) {
    const isRepeat = ownHeader !== "" && list.headerOf(column) === ownHeader;
    if (isRepeat || (isParted && isListColumn(column) && isListColumn(column + 1))) return column;
    isParted ||= filledIn(column) === 0 || holdsGroups(column);
  }
  return Infinity;
}

export interface LocatedColumn {
  record: ColumnRecord;
  column: number;
  /** The column of its roles. */
  roles?: number;
}

/** Where the recorded columns stand now. They may have been moved or given another header, and some may be gone. */
export function locateColumns(roster: Roster, output?: OutputRecord): LocatedColumn[] {
  if (!output) return [];
  const { grid, area, headerRow } = roster;
  const list = rowsOf(roster);
  const end = Math.min(neighbourOf(roster, output), grid.left + widthOf(grid.values));
  let free = span(area.left, Math.max(0, end - area.left));
  let shift = area.left - (output.rows?.left ?? area.left);
  if (headerRow === undefined && output.rows) {
    // With no header to go by, the groups have moved as far as the last of the columns that they were written beside.
    const marks = [...output.rows.labels, ...output.rows.others];
    const found = list.findColumns(marks);
    const shifts = found.flatMap((column, at) => (column === undefined ? [] : [column - area.left - marks[at][2]]));
    shift += shifts[shifts.length - 1] ?? 0;
    free = free.filter((column) => !found.includes(column));
  }
  const judge = judgeOf(roster, output.rows);
  const knownHeaders = [...(output.rows?.labels ?? []), ...(output.rows?.others ?? [])].map(([header]) => header);
  const isRenamed = (record: ColumnRecord, column: number): boolean => {
    const header = String(valueAt(grid, headerRow!, column));
    if (knownHeaders.includes(list.headerOf(column)) || output.columns.some((other) => other.header === header)) {
      return false;
    }
    const isFilled = list.cellsIn([column]).filter(Boolean).length > list.rows.length / 2;
    return isFilled && judge({ ...record, header, isEdited: false }, cellsOf(roster, column)) === "untouched";
  };
  return output.columns.flatMap((record) => {
    const expected = record.column + shift;
    const fits = (column: number): boolean =>
      headerRow === undefined
        ? record.header === "" &&
          column >= expected &&
          mayHold(
            record,
            list.rows.map((row) => valueAt(grid, row, column)),
          )
        : record.header !== "" && valueAt(grid, headerRow, column) === record.header;
    const column =
      [...free].sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected)).find(fits) ??
      free.find((other) => headerRow !== undefined && isRenamed(record, other));
    free = free.filter((other) => other !== column);
    if (column === undefined) return [];
    const { roles } = record;
    const holdsRoles = (other: number): boolean =>
      headerRow === undefined
        ? other - column === roles!.column - record.column
        : valueAt(grid, headerRow, other) === roles!.header;
    return [{ record, column, roles: roles && free.find(holdsRoles) }];
  });
}
