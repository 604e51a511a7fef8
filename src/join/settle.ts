import type { Matching, RowMatch } from "./match";

/** The user's word on a doubtful row: a sheet row of the list, null for nobody, or undefined while it is open. */
export type Choose = (match: RowMatch) => number | null | undefined;

export const acceptClear: Choose = ({ certainty, likely }) => (certainty === "clear" ? likely[0] : undefined);

/** Who gets which row. People are sheet rows of the list. */
export interface Pairing {
  /** Each person's latest row. */
  rowOf: Map<number, RowMatch>;
  /** How many rows a later one of the same person replaces. */
  replaced: number;
  /** The people who have no row, hidden ones aside. */
  silent: number[];
  /** The rows that fit nobody. */
  strangers: RowMatch[];
  /** The doubtful rows that are not settled, and so not used. */
  open: RowMatch[];
}

export function pairUp({ list, rows }: Matching, choose: Choose): Pairing {
  const pairing: Pairing = { rowOf: new Map(), replaced: 0, silent: [], strangers: [], open: [] };
  for (const match of rows) {
    const person = match.certainty === "sure" ? match.likely[0] : choose(match);
    if (person === undefined || person === null) {
      (person === null || match.certainty === "nobody" ? pairing.strangers : pairing.open).push(match);
      continue;
    }
    const earlier = pairing.rowOf.get(person);
    if (earlier) pairing.replaced++;
    // Where a time is missing, or both are the same, the lower row is the later.
    if (!(earlier && earlier.time > match.time)) pairing.rowOf.set(person, match);
  }
  return { ...pairing, silent: list.rows.filter((row) => !pairing.rowOf.has(row)) };
}
