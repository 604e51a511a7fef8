import { InputError } from "../../common/errors";
import { listOf, message } from "../../common/message";
import type { EventProblem } from "../../solver/event/event";
import { type EventOutcome, solveEvent } from "../../solver/event/solve-event";
import type { SolveOptions } from "../../solver/lanes";
import type { Runner } from "../../solver/runner";
import { breachesOf } from "../breaches";
import type { Plan } from "../model";
import { paragraph } from "../wording";

/** Throws an InputError unless the rounds keep every rule or, with best effort, their sizes. */
export async function searchEvent(
  plan: Plan,
  event: EventProblem,
  options: SolveOptions,
  runner: Runner,
): Promise<EventOutcome> {
  const outcome = await solveEvent(event, options, runner);
  const breaches = breachesOf({ plan, rounds: outcome.rounds.map((assignment) => ({ assignment })) }).filter(
    // The frames have settled who is away, also where they are only some of the request's rounds.
    ({ kind }) => (plan.request.bestEffort ? kind === "sizes" : kind !== "away"),
  );
  if (breaches.length === 0) return outcome;
  const unmet = message("Still unmet: {rules}.", { rules: listOf(breaches, 8, "semicolon") });
  if (outcome.interruption) {
    throw new InputError(paragraph(message("The search ended before it found groups that keep every rule."), unmet));
  }
  const failure = message("The search found no way to keep every rule, though there may be one.");
  throw new InputError(paragraph(failure, unmet, message("Drop a rule, or loosen the sizes.")), "rules");
}
