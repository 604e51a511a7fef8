import type { Roster } from "../roster/roster";
import type { Setup } from "./format";
import { indexOf } from "./people";

type Settled = Pick<Setup, "settledNames">;

/** The sheet row that the user chose for a doubtful name, null for nobody, or undefined while it is open. */
export function settledRow({ settledNames }: Settled, roster: Roster, key: string): number | null | undefined {
  const ref = settledNames[key];
  return ref && indexOf(roster).findRow(ref);
}

/** The stored choices with more in them, as `settledRow` gives them. */
export function withSettled(
  { settledNames }: Settled,
  roster: Roster,
  rows: Record<string, number | null | undefined>,
): Settled {
  const next = { ...settledNames };
  for (const [key, row] of Object.entries(rows)) {
    if (row === undefined) delete next[key];
    else next[key] = row === null ? null : indexOf(roster).referRow(row);
  }
  return { settledNames: next };
}
