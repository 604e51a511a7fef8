import type { Solution } from "../problem";
import { isBetter } from "../problem";
import type { Search } from "../search";
import type { Trader } from "./trades";
import type { Unit } from "./units";

/** What one broken rule costs, in repeated pairs. */
export const VIOLATION_COST = 3;
export const WORK_PER_TRADE = 330;
const HOT = 0.4;
const COLD = 0.12;
const STEPS_PER_LOOK = 64;

/**
 * Anneals on broken rules and repeats alone, with no distances, in ever longer coolings.
 * It ends when nothing is left to mend or the work is spent, and leaves the trader at the best.
 */
export function satisfy(trader: Trader, work: number, search: Search): Solution {
  const { ledger, movable } = trader;
  const { random, budget } = search;
  const present = (): Solution => ({
    assignment: ledger.groupOf,
    violations: ledger.violations,
    repeats: ledger.repeats,
    value: -Infinity,
  });
  const cost = (): number => VIOLATION_COST * ledger.violations + ledger.repeats;
  let best = { ...present(), assignment: ledger.groupOf.slice() };
  const endsAt = budget.used + Math.min(work, budget.left);
  const stepsPerLook = Math.max(STEPS_PER_LOOK, movable.length);
  // Many people make many harmless ways to go wrong, so a larger roster must be cooler.
  const chill = Math.min(1, Math.log(50) / Math.log(movable.length + 1));

  for (let looks = 8; cost() > 0 && movable.length > 0 && budget.used < endsAt; looks = Math.ceil(looks * 1.5)) {
    for (let look = 0; look < looks && cost() > 0 && budget.used < endsAt; look++) {
      const heat = best.violations > 0 ? VIOLATION_COST : 1;
      const temperature = chill * heat * HOT * (COLD / HOT) ** Math.sqrt((look + 1) / looks);
      const troubled = movable.filter(({ people }) => people.some((person) => ledger.isTroubled(person)));
      const drawUnit = (): Unit => random.pick(troubled.length > 0 && random.next() < 0.7 ? troubled : movable);
      for (let step = 0; step < stepsPerLook && cost() > 0; step++) {
        const unit = drawUnit();
        // Two troubles often mend each other.
        const other = drawUnit();
        const to = other.section === unit.section && random.next() < 0.5 ? ledger.groupOf[other.people[0]] : undefined;
        if (!trader.draw(unit, to)) continue;
        const before = cost();
        trader.attempt();
        if (cost() - before > -temperature * Math.log(random.next())) trader.cancel();
        else {
          trader.confirm();
          if (isBetter(present(), best)) {
            best.assignment.set(ledger.groupOf);
            best = { ...present(), assignment: best.assignment };
          }
        }
      }
      budget.spend(WORK_PER_TRADE * (stepsPerLook + movable.length / 2));
      search.report();
    }
  }
  trader.start(best.assignment);
  return best;
}
