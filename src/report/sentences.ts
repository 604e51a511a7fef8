import { counted, formatNumber } from "../common/words";
import type { Plan } from "../planner/plan";
import { describeBreaches } from "../planner/refusals";
import type { Result, Round } from "../planner/result";
import { leavesSizesFree } from "../planner/sizes";
import { NO_GROUP, sum } from "../solver/problem";
import { peopleMoved } from "../solver/rules/audit";
import { diversityByLots, evenness } from "./balance";

export function compareWithLots(plan: Plan, round: Round): string | undefined {
  if (plan.roster.kind === "distances") {
    const expected = diversityByLots(plan, round);
    if (expected <= 0) return undefined;
    const gain = sum(round.diversities) / expected - 1;
    return `These groups are ${percent(gain)} ${gain < 0 ? "less" : "more"} diverse than drawing lots gives on average.`;
  }
  const gain = evenness(plan, round);
  if (gain === undefined) return undefined;
  return `The differences between these groups are ${percent(gain)} ${gain < 0 ? "larger" : "smaller"} than if you drew lots.`;
}

/** Rounded down, so that it never claims too much. */
export function percent(share: number): string {
  const value = Math.abs(100 * share) + 1e-9;
  return `${formatNumber(value < 10 ? Math.floor(10 * value) / 10 : Math.floor(value), 1)}%`;
}

export function favoursExtremes({ problem }: Plan): boolean {
  return problem.objective === "total" && leavesSizesFree(problem.bounds, problem.distances.count);
}

export const EXTREMES_NOTE =
  'With free sizes, "total" favours the largest and smallest groups allowed; "average" does not.';

/** What the user should know of how a search ended. */
export function outcomeNotes({ plan, rounds, isOptimal, interruption }: Result): string[] {
  const notes: string[] = [];
  if (isOptimal) notes.push("This grouping is proven optimal: no better one exists.");
  if (interruption?.reason === "stopped") {
    notes.push("The search was stopped. These are the best groups that it had found.");
  }
  if (interruption?.reason === "died") {
    notes.push(`The search broke off (${interruption.message}). These are the best groups that it had found.`);
  }
  if (plan.problem.earlierRounds.length > 0 || rounds.length > 1) {
    const repeats = sum(rounds.map((round) => round.repeats));
    notes.push(
      repeats === 0
        ? "No pair is repeated from an earlier round."
        : `${counted(repeats, "pair")} ${repeats === 1 ? "is" : "are"} repeated from an earlier round.`,
    );
  }
  if (plan.home) {
    const moved = peopleMoved(plan.home, rounds[0].assignment).length;
    const joined = plan.home.filter((group) => group === NO_GROUP).length;
    notes.push(
      `${moved === 0 ? "Nobody" : counted(moved, "person")} changed group${joined > 0 ? `, and ${counted(joined, "newcomer")} joined` : ""}.`,
    );
  }
  return notes;
}

export function brokenRules({ plan, rounds }: Result): string[] {
  return rounds.flatMap(({ assignment }, round) =>
    describeBreaches(plan, assignment).map((breach) => (rounds.length > 1 ? `Round ${round + 1}: ${breach}` : breach)),
  );
}
