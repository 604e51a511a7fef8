import type { Grid } from "../common/cells";
import { InputError } from "../common/errors";
import { EmptyListError } from "./errors";
import { isResultSheet } from "./own-sheets";
import { readRoster } from "./read";
import { type ReadOptions, type Roster, usedColumns } from "./roster";
import { isNameHeader } from "./words/meanings";

export { RESULT_SHEET_MARK, isResultSheet } from "./own-sheets";

/** A sheet with fewer cells than this is a note or a setting, whose faults do not matter. */
const SMALL_SHEET = 20;

const BEST_RANK = 4;

/** How much a sheet looks like a list of people. */
function rankOf(roster: Roster): number {
  if (roster.rows.length < 3) return 0;
  const hasAttributes = roster.kind === "distances" || usedColumns(roster).length > 0;
  const saysNames =
    roster.kind === "distances" ||
    roster.columns.some(({ leftOut, words }) => leftOut === "name" && isNameHeader(words));
  return 2 * +hasAttributes + +roster.isNamed + +(roster.isNamed && saysNames);
}

/** The sheet that was in front, if it holds a list. Otherwise one with attributes, then with names, then the largest. */
export function chooseSheet(grids: Grid[], options: ReadOptions = {}, active = -1): { index: number; roster: Roster } {
  const size = ({ values }: Grid): number => values.reduce((cells, row) => cells + row.length, 0);
  const own = grids.filter((grid) => !isResultSheet(grid));
  if (own.length === 0 && grids.length > 0)
    throw new InputError("This sheet shows earlier groups. Choose the sheet with your list.");
  const isActive = (grid: Grid): boolean => grid === grids[active];
  let best: { index: number; roster: Roster; rank: number } | undefined;
  let failure: InputError | undefined;
  for (const grid of own.sort((a, b) => +isActive(b) - +isActive(a) || size(b) - size(a))) {
    try {
      const roster = readRoster(grid, options);
      const rank = rankOf(roster);
      if (isActive(grid) && (rank >= 3 || (rank === 2 && roster.isNamed))) return { index: active, roster };
      // What is in front and names nobody may be a table of settings. Unless it is small, it gives way only to a longer list.
      const givesWay =
        best?.index !== active ||
        best.rank < 2 ||
        roster.rows.length > best.roster.rows.length ||
        best.roster.rows.length * usedColumns(best.roster).length < 2 * SMALL_SHEET;
      if (!best || (rank > best.rank && givesWay)) best = { index: grids.indexOf(grid), roster, rank };
      if (rank === BEST_RANK) break;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A fault in the likeliest sheet must not send the reader quietly to another.
      if (!best && size(grid) > SMALL_SHEET && !(error instanceof EmptyListError)) throw error;
      failure ??= error;
    }
  }
  if (!best) throw failure ?? new InputError("The workbook has no sheets.");
  return best;
}
