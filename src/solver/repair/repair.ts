import type { Unit } from "../constraints/kind";
import { type Assignment, NO_GROUP } from "../model";
import type { Problem } from "../problem";
import { Evaluator } from "../rulebook/evaluator";
import { searchUnitsOf } from "../rulebook/units";
import type { Search } from "../search";
import { COST_TOLERANCE, type Costs, FIRST_WISH_RANK, NO_COSTS, breaksTies, levelsOf } from "../tiers";
import { cheapestPlacement } from "./cheapest";
import { LevelSearch } from "./level-search";
import { MoveGenerator } from "./move-generator";
import { seatUnits } from "./seating";

/** Of the work that is left for wishes, the share that the next one may take, whether or not others follow it. */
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
 * Lowers the costs, one level after another, by a local search that knows no distances. The search of a level sees
 * nothing of the levels below it, so a lower wish cannot cost a higher one.
 */
export class Repair {
  /** By the last rank that they see. */
  private readonly generators = new Map<number, MoveGenerator>();
  private cheapest?: ReturnType<typeof cheapestPlacement> | null;

  constructor(
    private readonly problem: Problem,
    private readonly evaluator: Evaluator,
    private readonly search: Search,
    readonly units = searchUnitsOf(problem).units,
  ) {}

  /** Starts from the evaluator's grouping, and leaves it at the best that was met. A level is done at its cost in `aims`. */
  run(allowance: RepairWork, aims: Costs = NO_COSTS): void {
    const { evaluator, search } = this;
    const { budget } = search;
    const movable = this.units.filter(({ pinnedTo }) => pinnedTo === NO_GROUP);
    const levels = levelsOf(this.problem);
    const offer = (assignment: Assignment): void => {
      evaluator.load(assignment);
      search.offer(evaluator.solution());
    };
    let wishWork = allowance.wishes;
    const rulesEndAt = budget.used + allowance.rules;
    for (let rank = 0; rank < aims.length && movable.length > 0; rank++) {
      if (isReached(aims, rank, evaluator.costs())) continue;
      const isRequired = evaluator.violations > 0;
      if (rank >= FIRST_WISH_RANK && (isRequired || allowance.wishes === 0)) return;
      const startedAt = budget.used;
      const cheapest = this.cheapestFor(rank);
      const isMet = (own: number, costs: Costs): boolean =>
        isReached(aims, own, costs) || isReached(this.cheapest?.floor ?? NO_COSTS, own, costs);
      if (isMet(rank, evaluator.costs())) continue;
      // Choices narrow the search for friends, so a higher wish that fell short may be met along with them.
      const isDone = (costs: Costs): boolean =>
        isMet(rank, costs) &&
        (!cheapest || costs.every((_, own) => own <= FIRST_WISH_RANK || own > rank || isMet(own, costs)));

      const work = Math.min(budget.left, isRequired ? rulesEndAt - startedAt : WISH_SHARE * wishWork);
      const patience = isRequired ? work : Math.min(PATIENCE.share * work, PATIENCE.perCube * movable.length ** 3);
      const generator = this.generatorFor(rank, movable);
      generator.evaluator.load(evaluator.groupOf);
      const task = {
        rank,
        breaksTies: breaksTies(levels[rank]),
        work,
        patience,
        isDone,
        offer,
        start: cheapest?.start,
      };
      new LevelSearch(generator, search, task).run();
      if (!isRequired) wishWork -= budget.used - startedAt;
    }
  }

  /** At a level that depends only on who is in which group: its exact optimum without the other wishes. */
  private cheapestFor(rank: number): { start: Assignment; floor: Costs } | undefined {
    const { evaluator, units } = this;
    const { random } = this.search;
    const isByPlace = evaluator.trackers.some(({ folds }) =>
      folds?.some(({ component, place }) => place && component.rank === rank && !component.guides),
    );
    if (rank < FIRST_WISH_RANK || !isByPlace) return undefined;
    if (this.cheapest === undefined) this.cheapest = cheapestPlacement(evaluator, random) ?? null;
    if (!this.cheapest) return undefined;
    const { assignment, floor } = this.cheapest;
    return { start: seatUnits(evaluator.structure, units, Array.from(evaluator.sizes), random, assignment), floor };
  }

  private generatorFor(rank: number, movable: Unit[]): MoveGenerator {
    // The layout is mended with the rules in view, since they come next whatever the request.
    const lastRank = Math.max(rank, FIRST_WISH_RANK - 1);
    if (!this.generators.has(lastRank)) {
      const evaluator = new Evaluator(this.problem, lastRank);
      this.generators.set(lastRank, new MoveGenerator(evaluator, movable, this.search.random, true));
    }
    return this.generators.get(lastRank)!;
  }
}

/** A floor for one level holds only while the level before it is at its own. */
function isReached(floor: Costs, rank: number, costs: Costs): boolean {
  const isAtFloor = (own: number): boolean => own < 0 || costs[own] <= floor[own] + COST_TOLERANCE;
  return costs[rank] <= COST_TOLERANCE || (isAtFloor(rank) && isAtFloor(rank - 1));
}
