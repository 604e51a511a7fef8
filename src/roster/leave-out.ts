import { splitList } from "./columns/levels";
import { keyOf } from "./columns/text";
import { shownText } from "./names";
import { readRoster } from "./read";
import type { Column, Roster } from "./roster";

/** The list as if these sheet rows were hidden. Weights that the user set are kept. */
export function withoutRows(roster: Roster, rows: number[]): Roster {
  if (rows.length === 0) return roster;
  const { grid, options } = roster;
  const rest = readRoster(grid, { ...options, skippedRows: [...(options.skippedRows ?? []), ...rows] });
  const chosen = new Map(roster.columns.filter(({ isChosen }) => isChosen).map(({ index, weight }) => [index, weight]));
  return {
    ...rest,
    columns: rest.columns.map((column) =>
      chosen.has(column.index) ? { ...column, isChosen: true, weight: chosen.get(column.index)! } : column,
    ),
  };
}

/** The sheet rows of the people who have this value, in any spelling, or this option. "" finds the blanks. */
export function rowsWhere({ rows }: Roster, column: Column, value: string): number[] {
  const key = keyOf(value);
  const { cells, data } = column;
  return rows.filter(
    (_, person) =>
      keyOf(cells[person]) === key ||
      keyOf(shownText(column, person)) === key ||
      (data.type === "category" && data.levels[data.codes[person]].key === key) ||
      (data.type === "multi" && splitList(cells[person]).some((option) => keyOf(option) === key)),
  );
}
