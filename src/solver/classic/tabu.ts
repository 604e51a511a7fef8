import { constructGreedily } from "../grouping/construct";
import type { Grouping } from "../grouping/grouping";
import { LEAST_GAIN, descend, findBestStep, noStep, takeStep } from "../grouping/neighbourhood";
import type { SizeBounds } from "../problem";
import type { Search } from "../search";

/** A step makes two people tabu, so at most a tenth of everybody is. With a fifth, it does no better than LCW. */
const TENURE_SHARE = 0.05;
/** Passes without a new best, as a share of the head count, after which it gives up. */
const PATIENCE_SHARE = 0.5;

/**
 * LCW with a tabu memory. A pass makes each free person's best improving step; a pass that finds
 * none makes the least harmful one. The grouping is left at the best that was met.
 */
export function tabuSearch(grouping: Grouping, bounds: SizeBounds[], search: Search): void {
  const { count } = grouping;
  const longestTenure = Math.max(3, TENURE_SHARE * count);
  const tabuUntil = new Int32Array(count);
  const best = grouping.groupOf.slice();
  let bestValue = grouping.value;
  const step = noStep();
  const leastHarmful = noStep();
  let steps = 0;
  let idlePasses = 0;

  const take = (chosen: typeof step): void => {
    takeStep(grouping, chosen);
    // A tenure that varies keeps the search from cycling.
    const tenure = Math.ceil(longestTenure * (0.3 + 0.7 * search.random.next()));
    tabuUntil[chosen.person] = ++steps + tenure;
    if (chosen.partner >= 0) tabuUntil[chosen.partner] = steps + tenure;
    if (grouping.value > bestValue + LEAST_GAIN) {
      bestValue = grouping.value;
      best.set(grouping.groupOf);
      idlePasses = 0;
    }
  };

  while (idlePasses++ < PATIENCE_SHARE * count && search.budget.left > 0) {
    const stepsBefore = steps;
    leastHarmful.price = -Infinity;
    for (let person = 0; person < count; person++) {
      if (tabuUntil[person] > steps) continue;
      step.price = -Infinity;
      findBestStep(grouping, person, bounds, step, search.budget, tabuUntil, steps);
      if (step.price > LEAST_GAIN) take(step);
      else if (step.price > leastHarmful.price) Object.assign(leastHarmful, step);
    }
    if (steps === stepsBefore) {
      if (leastHarmful.price === -Infinity) break;
      take(leastHarmful);
    }
    search.report();
  }
  grouping.load(best);
  // The best was met while some people were tabu, so it need not be a local optimum yet.
  descend(grouping, bounds, search.budget);
}

/** One start of T-LCW: the greedy construction, then the tabu search. */
export function greedyThenTabu(grouping: Grouping, search: Search): void {
  constructGreedily(grouping, grouping.bounds, search.random);
  search.offer(grouping.solution());
  tabuSearch(grouping, grouping.bounds, search);
  search.offer(grouping.solution());
}

export function tLcw(grouping: Grouping, search: Search): void {
  do greedyThenTabu(grouping, search);
  while (search.budget.left > 0);
}
