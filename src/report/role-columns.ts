import { type CellValue, valueAt, widthOf } from "../common/cells";
import { say } from "../common/language";
import { freeName } from "../common/words";
import { rolesOf } from "../planner/event/roles";
import type { Result } from "../planner/model";

/** A header for each round's roles, unlike any beside the list. None where no roles were asked for. */
export function roleHeaders({ plan: { roster, request } }: Result, groupHeaders: string[]): string[] {
  if (!request.roles) return [];
  const { grid, headerRow } = roster;
  const columns =
    headerRow === undefined ? [] : Array.from({ length: widthOf(grid.values) }, (_, at) => grid.left + at);
  const taken = [...columns.map((column) => String(valueAt(grid, headerRow!, column)).trim()), ...groupHeaders];
  return groupHeaders.map((round) =>
    freeName(round === say("Group") ? say("Role") : say("Role in {round}", { round }), taken),
  );
}

/** One round's roles, from the top of the table to its bottom, as `groupColumn` gives its groups. */
export function roleColumn(result: Result, round: number, header: string): CellValue[] {
  const { area, rows, headerRow } = result.plan.roster;
  const cells = Array<CellValue>(area.height).fill("");
  if (headerRow !== undefined) cells[0] = header;
  rolesOf(result)![round].forEach((role, person) => (cells[rows[person] - area.top] = role ?? ""));
  return cells;
}
