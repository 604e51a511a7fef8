import { format, say } from "../common/language";
import { type Finding, type Message, finding, listOf, message } from "../common/message";
import { breachesOf } from "../planner/breaches";
import { movesBetween } from "../planner/mend";
import type { Plan, Result, Round } from "../planner/model";
import { isByLots } from "../planner/notes";
import { leavesSizesFree } from "../planner/sizes";
import { inRound } from "../planner/wording";
import { peopleMoved } from "../solver/constraints/max-moves";
import { NO_GROUP } from "../solver/problem";
import { groupsBySection } from "../solver/rulebook/structure";
import { evenSizes } from "../solver/sizes";
import { evenness, gainOverLots } from "./balance";
import { describeRepeats } from "./wish-answers";

export { gainOverLots };

const MOST_MOVES_LISTED = 100;
/** A smaller change in the mix is not worth a figure. */
export const LEAST_TOLD_GAIN = 0.001;

/** How the groups compare with random ones, by the measure that the search aimed at. */
export function compareWithLots(plan: Plan, round: Round): string | undefined {
  const aimsAtAverages = plan.request.objective === "even" && plan.roster.kind === "attributes";
  const gain = aimsAtAverages ? evenness(plan, round) : gainOverLots(plan, round);
  if (gain === undefined) return undefined;
  const values = {
    amount: percent(gain),
    way: Math.abs(gain) < LEAST_TOLD_GAIN ? "same" : gain < 0 ? "worse" : "better",
  };
  const verdict = aimsAtAverages
    ? message(
        "{way, select, better {The groups differ {amount} less than random groups do.} worse {The groups differ {amount} more than random groups do.} other {The groups differ about as much as random groups do.}}",
        values,
      )
    : message(
        "{way, select, better {These groups are {amount} more mixed than random groups.} worse {These groups are {amount} less mixed than random groups.} other {These groups are about as mixed as random groups.}}",
        values,
      );
  const alike = plan.alike.filter(({ isHidden }) => !isHidden).map(({ name }) => name);
  return alike.length > 0
    ? say("{verdict} That leaves {columns} aside.", { verdict, columns: listOf(alike) })
    : format(verdict);
}

/** Rounded down, so that it never claims too much. */
export function percent(share: number): string {
  const value = Math.abs(100 * share) + 1e-9;
  return say("{share, number, ::percent .#}", {
    share: (value < 10 ? Math.floor(10 * value) / 10 : Math.floor(value)) / 100,
  });
}

/** Whether the objective treats groups differently for their size, where the sizes are free or far apart. */
export function favoursExtremes({ problem, roster, request, layout, frames }: Plan): boolean {
  const { objective, bounds, sections, distances } = problem;
  const areSizesGiven = layout.bends.length > 0 || request.maxMoves !== undefined || !!request.locked?.length;
  if (objective !== "total" || frames || areSizesGiven || isByLots(roster)) return false;
  return groupsBySection(problem).some((groups, section) => {
    const own = groups.map((group) => bounds[group]);
    const count = sections ? sections.ofPerson.filter((other) => other === section).length : distances.count;
    const sizes = evenSizes(own, count).sort((a, b) => a - b);
    return leavesSizesFree(own, count) || sizes.at(-1)! - sizes[0] > 1;
  });
}

/** The command's advice where `favoursExtremes`. */
export const EXTREMES_NOTE =
  'With free or unequal sizes, "total" favours the largest and smallest groups allowed, and leaves the small ones less varied; "average" does not.';

/** What the user should know of how a search ended. */
export function outcomeNotes(result: Result): Finding[] {
  const { plan, rounds, isOptimal, interruption } = result;
  const notes: Finding[] = [];
  if (isOptimal) {
    const text =
      plan.request.rules.length > 0 || plan.problem.rules.length > 0
        ? message("This grouping is proven optimal: no better one exists with these sizes, rules and wishes.")
        : message("This grouping is proven optimal: no better one exists with these sizes.");
    notes.push(finding("optimal", text));
  }
  if (interruption) {
    notes.push(finding("stopped", message("The search was stopped. These are the best groups that it had found.")));
  }
  const repeats = describeRepeats(result);
  if (repeats) notes.push(repeats.text);
  if (plan.home) {
    const people = peopleMoved(plan.home, rounds[0].assignment).filter(
      (person) => rounds[0].assignment[person] !== NO_GROUP,
    );
    const text = message(
      "{moved, plural, =0 {Nobody} one {# person} other {# people}} changed group{joined, plural, =0 {} one {, and # newcomer joined} other {, and # newcomers joined}}.",
      { moved: people.length, joined: plan.home.filter((group) => group === NO_GROUP).length },
    );
    notes.push(finding("moved", inRound(plan.request, 0, text), { people }));
    if (plan.request.fewestMoves && people.length > 0) {
      const list = message("{text}.", { text: listOf(describeMoves(result), MOST_MOVES_LISTED, "semicolon") });
      notes.push(finding("moves", list, { people }));
    }
  }
  return notes;
}

/** Who leaves their present group. */
export function describeMoves({ plan, rounds }: Result): Message[] {
  return plan.home ? movesBetween(plan, plan.home, rounds[0].assignment).map(({ text }) => text) : [];
}

export function brokenRules(result: Result): string[] {
  return breachesOf(result).map(format);
}
