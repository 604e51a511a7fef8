import type { Grid } from "../common/cells";
import { InputError } from "../common/errors";
import { type ReadOptions, readRoster } from "./read";
import { type Roster, usedColumns } from "./roster";

/** A label that only the add-in's own result sheets carry. */
export const RESULT_SHEET_MARK = "MDGP sheet format";

export function isResultSheet({ values }: Grid): boolean {
  return values.some((row) => row[0] === RESULT_SHEET_MARK);
}

/** Of several sheets, the likeliest to be the list: one with attributes, then with names, then the largest. */
export function chooseSheet(grids: Grid[], options: ReadOptions = {}, active = -1): { index: number; roster: Roster } {
  const size = ({ values }: Grid): number => values.reduce((cells, row) => cells + row.length, 0);
  const own = grids.filter((grid) => !isResultSheet(grid));
  let best: { index: number; roster: Roster; rank: number } | undefined;
  let failure: InputError | undefined;
  for (const grid of (own.length > 0 ? own : [...grids]).sort(
    (a, b) => +(b === grids[active]) - +(a === grids[active]) || size(b) - size(a),
  )) {
    try {
      const roster = readRoster(grid, options);
      const rank =
        roster.rows.length < 3
          ? 0
          : 2 * +(roster.kind === "distances" || usedColumns(roster).length > 0) + +roster.isNamed;
      if (!best || rank > best.rank) best = { index: grids.indexOf(grid), roster, rank };
      if (rank === 3) break;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A fault in the largest sheet must not send the reader quietly to a smaller one.
      if (!best && size(grid) > 20) throw error;
      failure ??= error;
    }
  }
  if (!best) throw failure ?? new InputError("The workbook has no sheets.");
  return best;
}
