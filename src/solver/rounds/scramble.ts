import type { Assignment } from "../model";
import type { Problem } from "../problem";
import type { Random } from "../random";
import { compareCosts } from "../tiers";
import { Round, reverseOf } from "./round";
import { TradeDrawer } from "./trades";

const TRADES_PER_PERSON = 3;

/** Groupings that each stray at random from the one before, and keep the rules and wishes as well as `model` does. */
export function scramble(problem: Problem, model: Assignment, roundCount: number, random: Random): Assignment[] {
  if (problem.rules.length === 0) {
    return Array.from({ length: roundCount }, () => Int32Array.from(random.shuffle([...model])));
  }
  const round = new Round(problem, model);
  const drawer = new TradeDrawer(problem, model, random);
  return Array.from({ length: roundCount }, () => {
    for (let step = 0; step < TRADES_PER_PERSON * model.length; step++) {
      const { costs } = round;
      const trade = drawer.draw(round);
      if (!trade) continue;
      round.trade(trade);
      if (compareCosts(round.costs, costs) > 0) round.trade(reverseOf(trade));
    }
    return round.groupOf.slice();
  });
}
