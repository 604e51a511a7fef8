import { InputError } from "../common/errors";
import type { Plan } from "../planner/plan";
import type { Roster } from "../roster/roster";

const CHANGED =
  "The list was edited or filtered after these groups were made, so nothing was written. Make the groups again.";

/**
 * The plan's roster, with each person at the row where they are now. Sorting and inserted rows are
 * followed; any change to the people, or to what they were grouped by, is refused.
 */
export function realign({ roster, request }: Plan, now: Roster): Roster {
  if (now.kind !== roster.kind || now.rows.length !== roster.rows.length) throw new InputError(CHANGED);
  const moved = { ...roster, grid: now.grid, area: now.area, headerRow: now.headerRow, columns: shifted(roster, now) };
  if (roster.matrix) {
    const isSame =
      roster.matrix.values.every((distance, at) => distance === now.matrix!.values[at]) &&
      roster.names.every((name, person) => name === now.names[person]);
    if (!isSame) throw new InputError(CHANGED);
    return { ...moved, rows: now.rows };
  }

  const ruled = [request.from, ...request.rules.map((rule) => ("column" in rule ? rule.column : undefined))];
  const telling = roster.columns.filter(
    ({ name, weight, leftOut }) =>
      leftOut === "name" ||
      leftOut === "id" ||
      leftOut === "email" ||
      (leftOut !== "groups" && (weight > 0 || ruled.includes(name))),
  );
  const current = telling.map(({ name }) => now.columns.find((column) => column.name === name)?.cells);
  if (current.includes(undefined)) throw new InputError(CHANGED);
  if (telling.every(({ cells }, at) => cells.every((cell, person) => cell === current[at]![person]))) {
    return { ...moved, rows: now.rows };
  }

  const rowsOf = new Map<string, number[]>();
  for (let person = now.rows.length - 1; person >= 0; person--) {
    const key = JSON.stringify(current.map((cells) => cells![person]));
    if (!rowsOf.has(key)) rowsOf.set(key, []);
    rowsOf.get(key)!.push(now.rows[person]);
  }
  const rows = roster.rows.map((_, person) =>
    rowsOf.get(JSON.stringify(telling.map(({ cells }) => cells[person])))?.pop(),
  );
  if (rows.includes(undefined)) throw new InputError(CHANGED);
  const names = roster.isNamed ? roster.names : rows.map((row) => `Row ${row! + 1}`);
  return { ...moved, rows: rows as number[], names };
}

function shifted(roster: Roster, now: Roster): Roster["columns"] {
  return roster.columns.map((column) => ({
    ...column,
    index: now.columns.find(({ name }) => name === column.name)?.index ?? column.index,
  }));
}
