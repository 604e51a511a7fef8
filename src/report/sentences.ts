import { counted, formatNumber, listed } from "../common/words";
import type { Plan, Result, Round } from "../planner/model";
import { isByLots } from "../planner/notes";
import { leavesSizesFree } from "../planner/sizes";
import { breachesIn } from "../planner/standing";
import { peopleMoved } from "../solver/constraints/max-moves";
import { sum } from "../solver/lists";
import { NO_GROUP } from "../solver/problem";
import { groupsBySection } from "../solver/rulebook/frame";
import { evenSizes } from "../solver/sizes";
import { describeRepeats, inRound } from "./wish-answers";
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
  const alike = plan.alike.filter(({ isHidden }) => !isHidden).map(({ name }) => name);
  const opening =
    plan.alike.length === 0
      ? "The"
      : alike.length > 0
        ? `Leaving ${listed(alike)} aside, the`
        : "In the mixed columns, the";
  return `${opening} differences between these groups are ${percent(gain)} ${gain < 0 ? "larger" : "smaller"} than if you drew lots.`;
}

/** Rounded down, so that it never claims too much. */
export function percent(share: number): string {
  const value = Math.abs(100 * share) + 1e-9;
  return `${formatNumber(value < 10 ? Math.floor(10 * value) / 10 : Math.floor(value), 1)}%`;
}

/** Whether the objective treats groups differently for their size, where the sizes are free or far apart. */
export function favoursExtremes({ problem, roster, request, layout }: Plan): boolean {
  const { objective, bounds, sections, distances } = problem;
  const areSizesGiven = layout.bends.length > 0 || request.maxMoves !== undefined || !!request.locked?.length;
  if (objective !== "total" || areSizesGiven || isByLots(roster)) return false;
  return groupsBySection(problem).some((groups, section) => {
    const own = groups.map((group) => bounds[group]);
    const count = sections ? sections.ofPerson.filter((other) => other === section).length : distances.count;
    const sizes = evenSizes(own, count).sort((a, b) => a - b);
    return leavesSizesFree(own, count) || sizes.at(-1)! - sizes[0] > 1;
  });
}

export const EXTREMES_NOTE =
  'With free or unequal sizes, "total" favours the largest and smallest groups allowed, and leaves the small ones less varied; "average" does not.';

/** What the user should know of how a search ended. */
export function outcomeNotes(result: Result): string[] {
  const { plan, rounds, isOptimal, interruption } = result;
  const notes: string[] = [];
  if (isOptimal) {
    const isBound = plan.request.rules.length > 0 || plan.problem.rules.length > 0;
    notes.push(
      `This grouping is proven optimal: no better one exists with these sizes${isBound ? ", rules and wishes" : ""}.`,
    );
  }
  if (interruption) notes.push("The search was stopped. These are the best groups that it had found.");
  const repeats = describeRepeats(result);
  if (repeats) notes.push(repeats.text);
  if (plan.home) {
    const moved = peopleMoved(plan.home, rounds[0].assignment).length;
    const joined = plan.home.filter((group) => group === NO_GROUP).length;
    const newcomers = joined > 0 ? `, and ${counted(joined, "newcomer")} joined` : "";
    notes.push(inRound(result, 0, `${moved === 0 ? "Nobody" : counted(moved, "person")} changed group${newcomers}.`));
  }
  return notes;
}

export function brokenRules(result: Result): string[] {
  return result.rounds.flatMap(({ assignment }, round) =>
    breachesIn(result.plan, assignment, round).map(({ text }) => inRound(result, round, text)),
  );
}
