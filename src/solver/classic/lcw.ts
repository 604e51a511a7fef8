import { constructRandomly } from "../grouping/construct";
import type { Grouping } from "../grouping/grouping";
import { descend } from "../grouping/neighbourhood";
import type { Search } from "../search";

/** LCW: descents from random starts. */
export function lcw(grouping: Grouping, search: Search): void {
  do {
    constructRandomly(grouping, search.random);
    descend(grouping, grouping.bounds, search.budget);
    search.offer(grouping.solution());
    search.report();
  } while (search.budget.left > 0);
}
