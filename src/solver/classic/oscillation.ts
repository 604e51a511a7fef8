import { repairSizes, widen } from "../grouping/construct";
import type { Grouping } from "../grouping/grouping";
import { LEAST_GAIN } from "../grouping/neighbourhood";
import type { Search } from "../search";
import { greedyThenTabu, tabuSearch } from "./tabu";

const WIDEST = 4;

/** SO: after T-LCW, search beyond the size bounds, repairSizes, and search within them again. */
export function strategicOscillation(grouping: Grouping, search: Search): void {
  const { bounds } = grouping;
  do {
    greedyThenTabu(grouping, search);
    let bestValue = grouping.value;
    for (let width = 1; width <= WIDEST && search.budget.left > 0; width++) {
      tabuSearch(grouping, widen(bounds, width), search);
      repairSizes(grouping, bounds, search.random);
      tabuSearch(grouping, bounds, search);
      search.offer(grouping.solution());
      if (grouping.value > bestValue + LEAST_GAIN) {
        bestValue = grouping.value;
        width = 0;
      }
    }
  } while (search.budget.left > 0);
}
