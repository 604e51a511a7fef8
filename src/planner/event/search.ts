import { InputError } from "../../common/errors";
import { finding, listOf, message } from "../../common/message";
import { type EventProblem, type Frame, runningIn } from "../../solver/event/event";
import { type EventOutcome, solveEvent } from "../../solver/event/solve-event";
import type { SolveOptions } from "../../solver/lanes";
import type { Runner } from "../../solver/runner";
import { breachesOf } from "../breaches";
import { type Plan, wordingOf } from "../model";
import { paragraph } from "../wording";

/** Throws an InputError unless the rounds keep every rule or, with best effort, their sizes. */
export async function searchEvent(
  asked: Plan,
  event: EventProblem,
  options: SolveOptions,
  runner: Runner,
): Promise<EventOutcome & { plan: Plan }> {
  const outcome = await solveEvent(event, options, runner);
  const plan = withClosings(asked, event.frames, outcome.frames);
  const breaches = breachesOf({ plan, rounds: outcome.rounds.map((assignment) => ({ assignment })) }).filter(
    // The frames have settled who is away, also where they are only some of the request's rounds.
    ({ kind }) => (plan.request.bestEffort ? kind === "sizes" : kind !== "away"),
  );
  if (breaches.length === 0) return { ...outcome, plan };
  const unmet = message("Still unmet: {rules}.", { rules: listOf(breaches, 8, "semicolon") });
  if (outcome.interruption) {
    throw new InputError(paragraph(message("The search ended before it found groups that keep every rule."), unmet));
  }
  const failure = message("The search found no way to keep every rule, though there may be one.");
  throw new InputError(paragraph(failure, unmet, message("Drop a rule, or loosen the sizes.")), "rules");
}

/** The plan with a note for each group that the search left out of some rounds. */
function withClosings(plan: Plan, asked: Frame[], frames: Frame[]): Plan {
  const runsOf = (group: number, all: Frame[]): number => all.filter(({ bounds }) => bounds[group].max > 0).length;
  const closed = runningIn(asked[0]).filter((group) => runsOf(group, frames) < runsOf(group, asked));
  if (closed.length === 0) return plan;
  const notes = closed.map((group) => {
    const text = message(
      "Few chose {group}, so it {runs, plural, =0 {does not run} other {runs in # of the {rounds, number} rounds}}.",
      { group: wordingOf(plan).group(group), runs: runsOf(group, frames), rounds: frames.length },
    );
    return finding("cancelled", text, { groups: [group] });
  });
  const withoutHosts = frames.map(({ bounds, people }) => ({ bounds, people }));
  return { ...plan, frames: withoutHosts, notes: [...plan.notes, ...notes] };
}
