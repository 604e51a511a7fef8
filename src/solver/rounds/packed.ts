import type { Assignment } from "../model";
import type { Solution } from "../problem";
import type { Costs } from "../tiers";

/** Rounds travel as one solution, end to end. */
export function packed({ rounds, costs }: { rounds: Assignment[]; costs: Costs }, value = -Infinity): Solution {
  const assignment = new Int32Array(rounds.length * rounds[0].length);
  rounds.forEach((round, index) => assignment.set(round, index * round.length));
  return { assignment, costs, violations: 0, value };
}
