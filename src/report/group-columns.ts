import { type CellValue, valueAt, widthOf } from "../common/cells";
import { InputError } from "../common/errors";
import { freeName } from "../common/words";
import type { Result } from "../planner/model";
import { groupTitle } from "../planner/group-names";
import type { Roster } from "../roster/roster";

/** A group's name as a cell. With no header above it, a bare number would pass for an attribute the next time. */
export function groupCell({ headerRow }: Roster, name: string): CellValue {
  return headerRow === undefined ? groupTitle(name) : /^[1-9]\d{0,8}$/.test(name) ? Number(name) : name;
}

/** One round's column, from the top of the table to its bottom: the header, then each person's group. */
export function groupColumn({ plan, rounds }: Result, round: number, header: string): CellValue[] {
  const { roster, groupNames } = plan;
  const { top, height } = roster.area;
  if (top < 0) {
    throw new InputError("The first person of this matrix has no row. Insert an empty row above the matrix.");
  }
  const cells = Array<CellValue>(height).fill("");
  if (roster.headerRow !== undefined) cells[0] = header;
  roster.rows.forEach(
    (row, person) => (cells[row - top] = groupCell(roster, groupNames[rounds[round].assignment[person]])),
  );
  return cells;
}

/** "Group", or "Round 1" and onwards, unlike any header beside them but those in `replaced` columns. */
export function groupHeaders({ plan: { roster }, rounds }: Result, replaced: number[] = []): string[] {
  const { grid, headerRow } = roster;
  const columns = Array.from({ length: widthOf(grid.values) }, (_, offset) => grid.left + offset).filter(
    (column) => !replaced.includes(column),
  );
  const taken = headerRow === undefined ? [] : columns.map((column) => String(valueAt(grid, headerRow, column)).trim());
  if (rounds.length === 1) return [freeName("Group", taken)];
  const lastRound = Math.max(0, ...taken.map((header) => Number(/^round (\d+)$/i.exec(header)?.[1] ?? 0)));
  return rounds.map((_, round) => `Round ${lastRound + round + 1}`);
}
