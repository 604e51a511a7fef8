import { type CellValue, valueAt, widthOf } from "../common/cells";
import { InputError } from "../common/errors";
import { format, say } from "../common/language";
import { message } from "../common/message";
import { freeName } from "../common/words";
import { groupTitle } from "../planner/group-names";
import type { Result } from "../planner/model";
import type { Roster } from "../roster/roster";
import { NO_GROUP } from "../solver/problem";

/** A group's name as a cell. With no header above it, a bare number would pass for an attribute the next time. */
export function groupCell({ headerRow }: Roster, name: string): CellValue {
  if (headerRow === undefined) return format(groupTitle(name));
  return /^[1-9]\d{0,8}$/.test(name) ? Number(name) : name;
}

/** One round's column, from the top of the table to its bottom: the header, then each person's group. */
export function groupColumn({ plan, rounds }: Result, round: number, header: string): CellValue[] {
  const { roster, groupNames } = plan;
  const { top, height } = roster.area;
  if (top < 0) {
    throw new InputError(message("The first person of this matrix has no row. Insert an empty row above the matrix."));
  }
  const cells = Array<CellValue>(height).fill("");
  if (roster.headerRow !== undefined) cells[0] = header;
  rounds[round].assignment.forEach((group, person) => {
    if (group !== NO_GROUP) cells[roster.rows[person] - top] = groupCell(roster, groupNames[group]);
  });
  return cells;
}

/** The rounds' own names, or else "Group", or "Round 1" and onwards, unlike any header beside them but those in `replaced` columns. */
export function groupHeaders({ plan: { roster, request }, rounds }: Result, replaced: number[] = []): string[] {
  const { grid, headerRow } = roster;
  const columns = Array.from({ length: widthOf(grid.values) }, (_, offset) => grid.left + offset).filter(
    (column) => !replaced.includes(column),
  );
  const taken = headerRow === undefined ? [] : columns.map((column) => String(valueAt(grid, headerRow, column)).trim());
  const lastRound = Math.max(0, ...taken.map(roundNumberIn));
  return rounds.map((_, round) => {
    const usual = rounds.length === 1 ? say("Group") : say("Round {number}", { number: lastRound + round + 1 });
    const header = freeName(request.roundPlans?.[round]?.name || usual, taken);
    taken.push(header);
    return header;
  });
}

/** 3 for "Round 3", in English or in the language in use, and 0 for any other header. */
function roundNumberIn(header: string): number {
  const number = Number(/\d+/.exec(header)?.[0] ?? 0);
  const spellings = [`Round ${number}`, say("Round {number}", { number })];
  return spellings.some((spelling) => spelling.toLowerCase() === header.toLowerCase()) ? number : 0;
}
