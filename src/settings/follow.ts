import { columnsOf } from "../planner/rules";
import { columnNamed } from "../roster/names";
import type { Roster } from "../roster/roster";
import type { Setup, StoredRule } from "./format";
import { convertPeople, indexOf } from "./people";
import type { ListMark, PersonRef } from "./records";
import { rowsOf } from "./rows";

/** A checksum of each column that the setup names. One that is missing keeps its earlier checksum. */
export function markMentioned(
  setup: Setup,
  roster: Roster,
  earlier: ListMark["mentioned"] = {},
): ListMark["mentioned"] {
  const names = new Set([
    ...Object.keys(setup.columns),
    ...setup.rules.flatMap(columnsOf),
    ...setup.leftOutValues.map(({ column }) => column),
    setup.from,
  ]);
  return Object.fromEntries(
    [...names].flatMap((name) => {
      const column = name === "" ? undefined : columnNamed(roster, name);
      const mark = column ? rowsOf(roster).checksumOf(column.index) : earlier[name];
      return typeof mark === "string" ? [[name, mark]] : [];
    }),
  );
}

/** The change that follows columns to their new names: a header was retyped, or a list with none was moved along. */
export function followColumns(
  setup: Setup,
  mentioned: ListMark["mentioned"],
  roster: Roster,
): Partial<Setup> | undefined {
  const list = rowsOf(roster);
  const moves = new Map<string, string>();
  for (const [name, mark] of Object.entries(mentioned)) {
    const present = columnNamed(roster, name);
    if (present && (list.headerOf(present.index) !== "" || list.checksumOf(present.index) === mark)) continue;
    const same = roster.columns.filter(({ index }) => list.checksumOf(index) === mark);
    // A column with a header of its own in the setup is not this one, whatever it holds.
    const free = same.filter((column) => list.headerOf(column.index) === "" || !(column.name in mentioned));
    if (free.length === 1 && free[0].leftOut !== "empty") moves.set(name, free[0].name);
  }
  if (moves.size === 0) return undefined;
  const moved = (name: string): string => moves.get(name) ?? name;
  const movedRule = (rule: StoredRule): StoredRule =>
    "columns" in rule
      ? { ...rule, columns: rule.columns.map(moved) }
      : "column" in rule
        ? { ...rule, column: moved(rule.column) }
        : rule;
  return {
    columns: Object.fromEntries(Object.entries(setup.columns).map(([name, choice]) => [moved(name), choice])),
    rules: setup.rules.map(movedRule),
    leftOutValues: setup.leftOutValues.map(({ column, value }) => ({ column: moved(column), value })),
    from: moved(setup.from),
  };
}

/** Renews a reference whose person's cells were corrected between two readings. Any other comes back as it is. */
export function followPerson(ref: PersonRef, before: Roster, after: Roster, rows: Map<number, number>): PersonRef {
  const row = rows.get(indexOf(before).findRow(ref) ?? NaN);
  return row === undefined || row === indexOf(after).findRow(ref) ? ref : indexOf(after).referRow(row);
}

/** The change that renews the setup's references, if any needs it. */
export function followPeople(setup: Setup, follow: (ref: PersonRef) => PersonRef): Partial<Setup> | undefined {
  let isChanged = false;
  const renew = (ref: PersonRef): PersonRef => {
    const renewed = follow(ref);
    isChanged ||= renewed !== ref;
    return renewed;
  };
  const change = {
    rules: setup.rules.map((rule) => convertPeople(rule, renew)),
    leftOutPeople: setup.leftOutPeople.map(renew),
    roundPlans: setup.roundPlans.map((plan) => ({ ...plan, away: plan.away.map(renew) })),
  };
  return isChanged ? change : undefined;
}
