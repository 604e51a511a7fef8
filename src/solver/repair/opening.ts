import { paysToCrowd } from "../metric";
import type { Assignment } from "../model";
import type { Problem } from "../problem";
import { Evaluator } from "../rulebook/evaluator";
import { presentGroupsOf } from "../rulebook/structure";
import type { Search } from "../search";
import { Repair, type RepairWork } from "./repair";
import { seatUnits, startingSizes } from "./seating";

/** Of the work that is left once the rules hold, the share that may go to the wishes, unless they have work of their own. */
const WISH_SHARE = 0.6;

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
  const repair = new Repair(problem, evaluator, search);
  const sizes = startingSizes(evaluator.structure, paysToCrowd(problem), 0, random);
  const preferred = start ?? presentGroupsOf(problem)?.groupOf ?? construct?.(sizes);
  evaluator.load(seatUnits(evaluator.structure, repair.units, sizes, random, preferred));
  search.offer(evaluator.solution());
  const rules = budget.left;
  const extra = ("work" in budget.limit && budget.limit.forWishes) || 0;
  budget.extend(extra);
  repair.run(allowance ?? { rules, wishes: extra || WISH_SHARE * rules });
  budget.extend(Math.min(0, rules - budget.left));
  return evaluator;
}
