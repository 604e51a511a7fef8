import type { Result } from "../planner/model";
import { type GroupTimes, timesOfGroups } from "../planner/rules/free";

/** The times that suit all of each group in a round. Undefined where no free times were given. */
export function meetingTimes({ plan, rounds }: Result, round: number): GroupTimes | undefined {
  return timesOfGroups(plan.problem.rules, rounds[round].members);
}
