import { type Grid, valueAt } from "../../common/cells";
import { tidy } from "../columns/text";
import type { Profile } from "./profile";

/** Fewer names than this may be in order by chance. */
const FEWEST_SORTED = 8;
/** Each language sorts a few letters its own way. */
const LEAST_SHARE_IN_ORDER = 0.85;
const NEIGHBOURS = 20;

const alphabet = new Intl.Collator("en", { sensitivity: "base" });

/** Whether the names near `rows[index]` are sorted, and its own breaks the order, as a heading or a signature does. */
export function breaksNameOrder(grid: Grid, rows: number[], index: number, profiles: Profile[]): boolean {
  return profiles.some(({ role, column }) => {
    if (role !== "name") return false;
    const namesIn = (from: number, to: number): string[] =>
      rows
        .slice(Math.max(0, from), to)
        .map((row) => tidy(valueAt(grid, row, column)))
        .filter(Boolean);
    const before = namesIn(index - NEIGHBOURS, index);
    const after = namesIn(index + 1, index + 1 + NEIGHBOURS);
    const others = [...before, ...after];
    return (
      others.length >= FEWEST_SORTED &&
      fallsIn(others) <= (1 - LEAST_SHARE_IN_ORDER) * others.length &&
      fallsIn([...before.slice(-1), ...namesIn(index, index + 1), ...after.slice(0, 1)]) > 0
    );
  });
}

function fallsIn(names: string[]): number {
  return names.filter((name, at) => at > 0 && alphabet.compare(names[at - 1], name) > 0).length;
}
