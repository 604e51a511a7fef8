import type { Result } from "../../../planner/model";

/** The groups of a round, without those that need not run and are empty. */
export function runningGroups({ plan, rounds }: Result, round: number): number[] {
  const { members } = rounds[round];
  const runsInOtherRounds = (group: number): boolean =>
    plan.request.roundPlans !== undefined && rounds.some((other) => other.members[group].length > 0);
  return [...members.keys()].filter(
    (group) => members[group].length > 0 || (plan.problem.bounds[group].min > 0 && !runsInOtherRounds(group)),
  );
}
