import { paysToCrowd } from "../metric";
import { type Assignment, NO_GROUP } from "../model";
import type { Problem } from "../problem";
import { Ledger } from "../rulebook/ledger";
import { searchUnitsOf } from "../rulebook/units";
import type { Search } from "../search";
import { cheapestPlacement } from "./cheapest";
import { type Allowance, repair } from "./repair";
import { seatUnits, startingSizes } from "./seating";
import { Trader } from "./trader";

/** Of the work that is left once the rules hold, the share that may go to the wishes alone. */
const WISH_SHARE = 0.5;

export interface Opening {
  /** Groups to continue from. They may be incomplete or break the rules. */
  start?: Assignment;
  /** Otherwise, groups of the given sizes that take no notice of the rules. Without it they are drawn by lot. */
  construct?: (sizes: number[]) => Assignment;
  allowance?: Allowance;
}

/** First groups, as good for the rules and wishes as a search without distances can make them. It offers them too. */
export function openUnderRules(problem: Problem, search: Search, { start, construct, allowance }: Opening): Ledger {
  const { random, budget } = search;
  const ledger = new Ledger(problem);
  const { units } = searchUnitsOf(problem);
  const sizes = startingSizes(ledger.frame, paysToCrowd(problem), 0, random);
  const seat = (wish?: Assignment): Assignment => seatUnits(ledger.frame, units, sizes, random, wish);
  const cheapest = cheapestPlacement(ledger);
  const present = start ?? problem.rules.find((rule) => "home" in rule)?.home;
  ledger.load(seat(present ?? cheapest?.assignment ?? construct?.(sizes)));
  if (present && cheapest) {
    const [assignment, costs] = [ledger.groupOf.slice(), ledger.costs()];
    ledger.load(seat(cheapest.assignment));
    if (ledger.compareTo(costs) >= 0) ledger.load(assignment);
  }
  search.offer(ledger.solution());

  const movable = units.filter(({ pinnedTo }) => pinnedTo === NO_GROUP);
  const trader = new Trader(ledger, movable, random, true);
  repair(trader, search, allowance ?? { rules: budget.left, wishes: WISH_SHARE * budget.left }, cheapest?.floor);
  return ledger;
}
