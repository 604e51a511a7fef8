import type { Search } from "../search";
import { COST_TOLERANCE, type Costs, FIRST_WISH_RANK, NO_COSTS } from "../tiers";
import { LevelSearch } from "./level-search";
import type { MoveGenerator } from "./move-generator";

/** Of the work that is left for wishes, the share that goes to one with others after it. */
const WISH_SHARE = 0.6;
/** A wish is given up after a share of its work has brought no gain. Few units need less: work over the cube of their number. */
const PATIENCE = { share: 0.5, perCube: 500 };

export interface RepairWork {
  /** For what must hold. */
  rules: number;
  /** For all the rest together. */
  wishes: number;
}

/**
 * Lowers the costs, one level after another, by a focused local search that knows no distances: moves
 * start from people who are part of a cost. It leaves the evaluator at the best that it met.
 * `floor` holds costs that are known to be as low as they get.
 */
export function repair(generator: MoveGenerator, search: Search, allowance: RepairWork, floor: Costs = NO_COSTS): void {
  const { evaluator } = generator;
  const { budget } = search;
  const isAtFloor = (rank: number, costs: Costs): boolean =>
    costs[rank] <= COST_TOLERANCE ||
    (costs[rank] <= floor[rank] + COST_TOLERANCE &&
      (rank === 0 || costs[rank - 1] <= floor[rank - 1] + COST_TOLERANCE));
  let wishWork = allowance.wishes;
  const rulesEndAt = budget.used + allowance.rules;
  for (let rank = 0; rank < floor.length && generator.units.length > 0; rank++) {
    const costs = evaluator.costs();
    if (isAtFloor(rank, costs)) continue;
    const startedAt = budget.used;
    const isRequired = evaluator.violations > 0;
    if (isRequired && rank >= FIRST_WISH_RANK) return;
    const isLast = costs.every((cost, later) => later <= rank || cost <= COST_TOLERANCE);
    const work = Math.min(budget.left, isRequired ? rulesEndAt - startedAt : wishWork * (isLast ? 1 : WISH_SHARE));
    const patience = Math.min(PATIENCE.share * work, PATIENCE.perCube * generator.units.length ** 3);
    new LevelSearch(generator, search, rank).run(work, isRequired ? work : patience, (best) => isAtFloor(rank, best));
    if (!isRequired) wishWork -= budget.used - startedAt;
  }
}
