import { paysToCrowd } from "../metric";
import { type Assignment, NO_GROUP } from "../model";
import type { Problem } from "../problem";
import { Evaluator } from "../rulebook/evaluator";
import { presentGroupsOf } from "../rulebook/structure";
import { searchUnitsOf } from "../rulebook/units";
import type { Search } from "../search";
import { cheapestPlacement } from "./cheapest";
import { type RepairWork, repair } from "./repair";
import { seatUnits, startingSizes } from "./seating";
import { MoveGenerator } from "./move-generator";

/** Of the work that is left once the rules hold, the share that may go to the wishes alone. */
const WISH_SHARE = 0.5;

export interface Opening {
  /** Groups to continue from. They may be incomplete or break the rules. */
  start?: Assignment;
  /** Otherwise, groups of the given sizes that take no notice of the rules. Without it they are drawn by lot. */
  construct?: (sizes: number[]) => Assignment;
  allowance?: RepairWork;
}

/** First groups, as good for the rules and wishes as a search without distances can make them. It offers them too. */
export function openUnderRules(problem: Problem, search: Search, { start, construct, allowance }: Opening): Evaluator {
  const { random, budget } = search;
  const evaluator = new Evaluator(problem);
  const { units } = searchUnitsOf(problem);
  const sizes = startingSizes(evaluator.structure, paysToCrowd(problem), 0, random);
  const seat = (preferred?: Assignment): Assignment => seatUnits(evaluator.structure, units, sizes, random, preferred);
  const cheapest = cheapestPlacement(evaluator, random);
  const present = start ?? presentGroupsOf(problem)?.groupOf;
  evaluator.load(seat(present ?? cheapest?.assignment ?? construct?.(sizes)));
  if (present && cheapest) {
    const [assignment, costs] = [evaluator.groupOf.slice(), evaluator.costs()];
    evaluator.load(seat(cheapest.assignment));
    if (evaluator.compareTo(costs) >= 0) evaluator.load(assignment);
  }
  search.offer(evaluator.solution());

  const movable = units.filter(({ pinnedTo }) => pinnedTo === NO_GROUP);
  const generator = new MoveGenerator(evaluator, movable, random, true);
  repair(generator, search, allowance ?? { rules: budget.left, wishes: WISH_SHARE * budget.left }, cheapest?.floor);
  return evaluator;
}
