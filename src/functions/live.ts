import { type Area, columnLetters, span, valueAt } from "../common/cells";
import { InputError } from "../common/errors";
import type { Result } from "../planner/model";
import type { LiveFormulas } from "../report/figure-tables";
import { groupCell, groupColumn } from "../report/group-columns";
import { sum } from "../solver/lists";
import type { Runner } from "../solver/runner";
import * as formulas from "./formulas";

/** Each formula reads and scales the whole list anew, at every edit. */
const MOST_LIVE_CELLS = 2e6;

/**
 * Formulas that give the result's diversities from the list's own cells, and `columns`, the groups.
 * Undefined where they would not give the same numbers: a formula sees neither filters nor the
 * pane's corrections, and may get zeros for blanks.
 */
export async function liveFormulas(
  result: Result,
  sheetName: string,
  columns: number[],
  runner: Runner,
): Promise<(LiveFormulas & { total(round: number): string }) | undefined> {
  const { roster, request, groupNames } = result.plan;
  const { area, grid } = roster;
  const dataColumns = span(area.left, area.width).filter((column) => column < Math.min(...columns));
  if (area.left < 0 || area.height * area.width * groupNames.length * columns.length > MOST_LIVE_CELLS) {
    return undefined;
  }
  const weights = dataColumns.map((index) => roster.columns.find((column) => column.index === index)?.weight ?? 0);

  for (const blank of ["", 0]) {
    const cells = span(area.top, area.height).map((row) =>
      dataColumns.map((column) => (valueAt(grid, row, column) === "" ? blank : valueAt(grid, row, column))),
    );
    const labels = groupColumn(result, 0, "Group").map((cell) => [cell === "" ? blank : cell]);
    try {
      const data = roster.kind === "distances" ? cells : formulas.scale(cells, [weights], request.scale);
      const expected = sum(result.rounds[0].diversities);
      if (
        Math.abs((await formulas.diversity(runner, data, labels, null, roster.kind)) - expected) >
        1e-9 * Math.abs(expected)
      ) {
        return undefined;
      }
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  const reference = ({ top, left, height, width }: Area): string =>
    `'${sheetName.replace(/'/g, "''")}'!$${columnLetters(left)}$${top + 1}:$${columnLetters(left + width - 1)}$${top + height}`;
  const range = reference({ ...area, width: dataColumns.length });
  const data = roster.kind === "distances" ? range : `MDGP.SCALED(${range},{${weights.join(",")}},"${request.scale}")`;
  const groups = (round: number): string => reference({ ...area, left: columns[round], width: 1 });
  const label = (group: number): string => {
    const cell = groupCell(roster, groupNames[group]);
    return typeof cell === "string" ? `"${cell.replace(/"/g, '""')}"` : String(cell);
  };
  return {
    size: (round, group) => `=SUMPRODUCT(--(${groups(round)}=${label(group)}))`,
    diversity: (round, group) => `=MDGP.DIVERSITY(${data},${groups(round)},${label(group)},"${roster.kind}")`,
    total: (round) => `=MDGP.DIVERSITY(${data},${groups(round)},,"${roster.kind}")`,
  };
}
