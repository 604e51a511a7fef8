import { InputError } from "../common/errors";
import { message } from "../common/message";
import type { Plan } from "../planner/model";
import { columnsOf } from "../planner/rules";
import { columnNamed } from "../roster/names";
import type { Column, Roster } from "../roster/roster";
import { matchPeople } from "../settings/match-rows";

export const LIST_HAS_CHANGED = message(
  "The list was edited or filtered after these groups were made, so nothing was written. Make the groups again.",
);

/** Whether a later reading holds all that a plan rests on, with each person at the position that `places` gives. */
export function restsOn({ roster, request }: Plan, now: Roster, places: number[]): boolean {
  const ruled = request.rules.flatMap(columnsOf).map((name) => columnNamed(roster, name));
  const isTelling = (column: Column): boolean => column.weight > 0 || ruled.includes(column);
  const isSame = ({ name, cells }: Column): boolean => {
    const current = columnNamed(now, name)?.cells;
    return current !== undefined && cells.every((cell, person) => cell === current[places[person]]);
  };
  return (
    now.kind === roster.kind &&
    (!roster.isNamed || roster.names.every((name, person) => name === now.names[places[person]])) &&
    roster.columns.filter(isTelling).every(isSame) &&
    (roster.matrix?.values.every((distance, at) => distance === now.matrix!.values[at]) ?? true)
  );
}

/** Each person's position in a later reading, where that has the very same people. */
export function placesIn(before: Roster, after: Roster): number[] | undefined {
  if (before.rows.length !== after.rows.length || before.kind !== after.kind) return undefined;
  const places =
    before.grid === after.grid && before.rows.every((row, person) => row === after.rows[person])
      ? [...before.rows.keys()]
      : matchPeople(before, after);
  return places.every((place) => place !== undefined) ? places : undefined;
}

/**
 * The plan's roster, with each person at the row where they are now. Sorting and inserted rows are
 * followed; any change to the people, or to what they were grouped by, is refused.
 */
export function realign(plan: Plan, now: Roster): Roster {
  const { roster } = plan;
  const places = placesIn(roster, now);
  if (!places || !restsOn(plan, now, places)) throw new InputError(LIST_HAS_CHANGED);
  const { grid, area, headerRow, hiddenRows } = now;
  const columns = roster.columns.map((column) => ({
    ...column,
    index: columnNamed(now, column.name)?.index ?? column.index,
  }));
  const pick = <Item>(items: Item[]): Item[] => places.map((place) => items[place]);
  return { ...roster, grid, area, headerRow, hiddenRows, columns, rows: pick(now.rows), names: pick(now.names) };
}
