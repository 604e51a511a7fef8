import { splitList } from "./columns/levels";
import { keyOf } from "./columns/text";
import { shownText } from "./names";
import { readRoster } from "./read";
import type { Column, Roster } from "./roster";

/** The list as if these sheet rows were hidden. */
export function withoutRows(roster: Roster, rows: number[]): Roster {
  if (rows.length === 0) return roster;
  const { grid, options } = roster;
  return keepUnused(readRoster(grid, { ...options, skippedRows: [...(options.skippedRows ?? []), ...rows] }), roster);
}

/** Whatever would be guessed of fewer people, no column comes into use, and the user's own weights stay. */
export function keepUnused(rest: Roster, everyone: Roster): Roster {
  const columns = rest.columns.map((column) => {
    const whole = everyone.columns.find(({ index }) => index === column.index);
    if (!whole || (whole.weight > 0 && !whole.isChosen)) return column;
    const { weight, isChosen, leftOut, sign, series } = whole;
    return { ...column, weight, isChosen, leftOut, sign, series };
  });
  return { ...rest, columns };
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
