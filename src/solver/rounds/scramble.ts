import type { Assignment } from "../model";
import type { Problem } from "../problem";
import type { Random } from "../random";
import { compareCosts } from "../tiers";
import { RoundState, reverseOf } from "./round-state";
import { RoundMoveGenerator } from "./round-moves";

const MOVES_PER_PERSON = 3;

/** Groupings that each stray at random from the one before, and keep the rules and wishes as well as `model` does. */
export function scramble(problem: Problem, model: Assignment, roundCount: number, random: Random): Assignment[] {
  if (problem.rules.length === 0) {
    return Array.from({ length: roundCount }, () => Int32Array.from(random.shuffle([...model])));
  }
  const round = new RoundState(problem, model);
  const generator = new RoundMoveGenerator(problem, model, random);
  return Array.from({ length: roundCount }, () => {
    for (let step = 0; step < MOVES_PER_PERSON * model.length; step++) {
      const { costs } = round;
      const move = generator.draw(round);
      if (!move) continue;
      round.apply(move);
      if (compareCosts(round.costs, costs) > 0) round.apply(reverseOf(move));
    }
    return round.groupOf.slice();
  });
}
