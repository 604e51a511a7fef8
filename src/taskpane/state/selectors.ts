import { format } from "../../common/language";
import type { PersonRef } from "../../settings/records";
import { InputError } from "../../common/errors";
import type { Request } from "../../planner/request";
import type { Result } from "../../planner/model";
import { checkAgainst } from "../../planner/revise";
import { describeRule } from "../../planner/rules";
import type { Roster } from "../../roster/roster";
import { toRules } from "../../settings/to-request";
import type { PaneState, Scenario, Work } from "./state";

/** Keeps an object's answer for as long as the other inputs stay the same, since React asks at every change. */
export function remembering<Key extends object, Inputs extends unknown[], Answer>(
  compute: (key: Key, ...inputs: Inputs) => Answer,
): (key: Key, ...inputs: Inputs) => Answer {
  const known = new WeakMap<Key, { inputs: Inputs; answer: Answer }>();
  return (key, ...inputs) => {
    if (!known.get(key)?.inputs.every((input, at) => input === inputs[at])) {
      known.set(key, { inputs, answer: compute(key, ...inputs) });
    }
    return known.get(key)!.answer;
  };
}

const NONE: string[] = [];

const breaches = remembering((result: Result, roster: Roster, setup: PaneState["setup"]): string[] => {
  const present = toRules(setup, roster, result.plan.layout.names);
  const check = (part: Partial<Request>, otherwise: (error: InputError) => string[]): string[] => {
    const request = { ...result.plan.request, locked: undefined, from: undefined, maxMoves: undefined, ...part };
    try {
      return checkAgainst(result, { roster, request }).map(format);
    } catch (error) {
      if (error instanceof InputError) return otherwise(error);
      throw error;
    }
  };
  const unchecked = (what: string) => (error: InputError) => [`${what} (it cannot be checked: ${error.message})`];
  // One rule that cannot be read must not hide what the others say.
  return check(present, () => [
    ...new Set([
      ...present.rules.flatMap((rule) =>
        check({ rules: [rule] }, unchecked(format(describeRule(rule, (person) => roster.names[person])))),
      ),
      ...check({ ...present, rules: [] }, unchecked("The limit on moves")),
    ]),
  ]);
});

/** The present rules that a scenario does not keep, whatever the rules were when it was made. */
export function breachesOf(state: PaneState, scenario: Result | undefined = state.scenarios[state.current]): string[] {
  const roster = state.source?.roster;
  return scenario && roster ? breaches(scenario, roster, state.setup) : NONE;
}

export function hasSameGroups(first: Result, second: Result): boolean {
  const isSame = (a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean =>
    a === b || (a.length === b.length && Array.prototype.every.call(a, (item, at) => item === b[at]));
  return (
    first.rounds.length === second.rounds.length &&
    isSame(first.plan.groupNames, second.plan.groupNames) &&
    first.rounds.every(({ assignment }, round) => isSame(assignment, second.rounds[round].assignment))
  );
}

/** Whether the sheet has the groups that are shown. */
export function isWritten({ scenarios, current, written }: Work): boolean {
  return written !== undefined && scenarios.length > 0 && hasSameGroups(scenarios[current], written.result);
}

export function hasUnwrittenGroups(work: Work): boolean {
  return work.scenarios.length > 0 && !isWritten(work);
}

export function hasHandwork({ scenarios }: Work): boolean {
  return scenarios.some(({ isHandmade }) => isHandmade);
}

/** Whether closing the pane would lose the groups that are shown, or any that were changed by hand. */
export function hasUnwrittenWork(state: PaneState): boolean {
  return (
    hasUnwrittenGroups(state) ||
    hasHandwork(state) ||
    state.setAside.some((work) => hasHandwork(work) || (hasUnwrittenGroups(work) && !work.isSuperseded))
  );
}

export const shownScenario = ({ scenarios, current }: PaneState): Scenario | undefined => scenarios[current];
export const shownPart = ({ round }: PaneState): number => round;
export const lockedGroups = ({ locked }: PaneState): number[] => locked;
export const absentees = ({ absent }: PaneState): PersonRef[] => absent;

const locks = remembering((shown: Scenario, locked: number[]) =>
  locked.map((group) => ({ name: shown.plan.groupNames[group], people: shown.rounds[0].members[group] })),
);

export function lockedRequest(state: PaneState): Request["locked"] {
  const shown = shownScenario(state);
  return shown && locks(shown, state.locked);
}
