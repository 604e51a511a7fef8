import { type Solution, isBetter } from "../problem";
import type { Search } from "../search";
import type { Trader } from "./trades";
import type { Unit } from "./units";

export const WORK_PER_TRADE = 330;
const HOT = 0.4;
const COLD = 0.12;
const STEPS_PER_LOOK = 64;
/** The least that a broken rule costs, in repeated pairs. It rises for as long as one stays broken. */
const LEAST_STRICTNESS = 3;

/**
 * Anneals with no distances, in ever longer coolings: on broken rules until none is left, then on
 * repeats too. It ends when nothing is left to mend or the work is spent, and leaves the trader at the best.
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
  let best = { ...present(), assignment: ledger.groupOf.slice() };
  const endsAt = budget.used + Math.min(work, budget.left);
  const goesOn = (): boolean => best.violations + best.repeats > 0 && movable.length > 0 && budget.used < endsAt;
  const stepsPerLook = Math.max(STEPS_PER_LOOK, movable.length);
  // Many people make many harmless ways to go wrong, so a larger roster must be cooler.
  const chill = Math.min(1, Math.log(50) / Math.log(movable.length + 1));
  let strictness = LEAST_STRICTNESS;
  const cost = (): number =>
    best.violations > 0 ? ledger.violations : strictness * ledger.violations + ledger.repeats;

  const step = (temperature: number, troubled: Unit[]): void => {
    const drawUnit = (): Unit => random.pick(troubled.length > 0 && random.next() < 0.7 ? troubled : movable);
    const unit = drawUnit();
    // Two troubles often mend each other.
    const other = drawUnit();
    const to = other.section === unit.section && random.next() < 0.5 ? ledger.groupOf[other.people[0]] : undefined;
    if (!trader.draw(unit, to)) return;
    const before = cost();
    trader.attempt();
    if (cost() - before > -temperature * Math.log(random.next())) return trader.cancel();
    trader.confirm();
    if (!isBetter(present(), best)) return;
    best.assignment.set(ledger.groupOf);
    best = { ...present(), assignment: best.assignment };
  };

  for (let looks = 8; goesOn(); looks = Math.ceil(looks * 1.5)) {
    strictness = LEAST_STRICTNESS;
    for (let look = 0; look < looks && goesOn(); look++) {
      const temperature = chill * HOT * (COLD / HOT) ** Math.sqrt((look + 1) / looks);
      const troubled = movable.filter(({ people }) =>
        people.some((person) => ledger.isTroubled(person, best.violations === 0)),
      );
      for (let steps = 0; steps < stepsPerLook; steps++) step(temperature, troubled);
      strictness =
        ledger.violations > 0 ? Math.min(1e9, 1.5 * strictness) : Math.max(LEAST_STRICTNESS, strictness / 1.1);
      budget.spend(WORK_PER_TRADE * (stepsPerLook + movable.length / 2));
      search.report();
    }
  }
  trader.start(best.assignment);
  return best;
}
