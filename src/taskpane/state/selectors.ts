import { InputError } from "../../common/errors";
import { format, say } from "../../common/language";
import type { Result } from "../../planner/model";
import type { Request } from "../../planner/request";
import { checkAgainst } from "../../planner/revise";
import { describeRule } from "../../planner/rules";
import { cellsOf } from "../../publish/locate";
import { markRounds } from "../../publish/record";
import { columnNamed, findColumn } from "../../roster/names";
import type { Roster } from "../../roster/roster";
import { type Setup, activeRules } from "../../settings/format";
import type { PersonRef } from "../../settings/records";
import { toRules } from "../../settings/to-request";
import { type Batch, type ListWork, NO_WORK, type Scenario, type Written, currentOf, rulesOf } from "./model";
import { areSameRounds, isSameRound, seatsOf } from "./seats";
import type { PaneState } from "./state";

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

const NONE: never[] = [];

export const workOf = ({ lists, source }: PaneState): ListWork => (source && lists[source.listId]) ?? NO_WORK;

export function shownBatch(state: PaneState): Batch | undefined {
  const { batches, shownId } = workOf(state);
  return batches.find(({ id }) => id === shownId);
}

export const shownScenario = (state: PaneState): Scenario | undefined => currentOf(shownBatch(state));
export const shownPart = (state: PaneState): number => workOf(state).part;
export const lockedGroups = (state: PaneState): number[] => shownScenario(state)?.locked[shownPart(state)] ?? NONE;

/** The batch that Make groups is for, if it is not a new one. A written round is only regrouped while it is in hand. */
export function aimOf(state: PaneState): Batch | undefined {
  const { setup, source } = state;
  const { batches } = workOf(state);
  const shown = shownBatch(state);
  if (lockedGroups(state).length > 0 || (shown && !shown.written)) return shown;
  const holds = ({ written }: Batch, name: string): boolean =>
    !!source?.whole && !!written?.columns.includes(columnNamed(source.whole, name)?.name ?? "");
  const isAvoided = (batch: Batch): boolean =>
    activeRules(setup).some((rule) => rule.kind === "avoid" && holds(batch, rule.column));
  const inHand =
    batches.find((batch) => batch.written?.number !== undefined && setup.from !== "" && holds(batch, setup.from)) ??
    (shown?.isOpen && !isAvoided(shown) ? shown : undefined);
  return inHand?.written!.columns.length === Number(setup.rounds) ? inHand : batches.find(({ written }) => !written);
}

/** Those who are away from the round that Make groups is for. */
export const absentees = (state: PaneState): PersonRef[] => aimOf(state)?.absent[0] ?? NONE;

const locks = remembering(({ plan, rounds }: Scenario, groups: number[], part: number, roster: Roster) => {
  const personAt = new Map(groups.length > 0 ? roster.rows.map((row, person) => [row, person]) : []);
  return groups
    .map((group) => ({
      name: plan.groupNames[group],
      people: rounds[part].members[group].flatMap((person) => personAt.get(plan.roster.rows[person]) ?? []),
    }))
    .filter(({ people }) => people.length > 0);
});

/** The locked groups of the round on the board, for a request about a roster. */
export function lockedRequest(state: PaneState, roster = state.source?.roster): Request["locked"] {
  const shown = shownScenario(state);
  return shown && roster && locks(shown, lockedGroups(state), shownPart(state), roster);
}

const breaches = remembering((result: Result, roster: Roster, setup: Setup, jigsaw?: string): string[] => {
  const present = toRules({ ...setup, rules: rulesOf({ jigsaw }, setup) }, roster, result.plan.layout.names);
  const check = (part: Partial<Request>, otherwise: (error: InputError) => string[]): string[] => {
    const request = {
      ...result.plan.request,
      locked: undefined,
      from: undefined,
      maxMoves: undefined,
      fewestMoves: false,
      ...part,
    };
    try {
      return checkAgainst(result, { roster, request }).map(format);
    } catch (error) {
      if (error instanceof InputError) return otherwise(error);
      throw error;
    }
  };
  const unchecked =
    (rule: string) =>
    ({ reason }: InputError) => [say("{rule} (it cannot be checked: {reason})", { rule, reason })];
  // One rule that cannot be read must not hide what the others say.
  return check(present, () => [
    ...new Set([
      ...present.rules.flatMap((rule) =>
        check({ rules: [rule] }, unchecked(format(describeRule(rule, (person) => roster.names[person])))),
      ),
      ...check({ ...present, rules: [] }, unchecked(say("The limit on moves"))),
    ]),
  ]);
});

/** The present rules that a scenario does not keep, whatever the rules were when it was made. */
export function breachesOf(state: PaneState, scenario = shownScenario(state)): string[] {
  return scenario ? breaches(scenario, scenario.people, state.setup, shownBatch(state)?.jigsaw) : NONE;
}

const agreement = remembering((scenario: Scenario, { seats }: Written) => areSameRounds(seatsOf(scenario), seats));

export function isInSheet(batch?: Batch, scenario = currentOf(batch)): boolean {
  return scenario !== undefined && batch?.written !== undefined && agreement(scenario, batch.written);
}

/** Whether the sheet has the groups that are shown. */
export const isWritten = (state: PaneState): boolean => isInSheet(shownBatch(state));

const differences = remembering((scenario: Scenario, { columns, seats }: Written) =>
  columns.filter((_, part) => !isSameRound(seatsOf(scenario)[part], seats[part])),
);

/** The columns that a write of the batch's current scenario would change. */
export function columnsToReplace(batch?: Batch): string[] {
  const scenario = currentOf(batch);
  return scenario && batch!.written ? differences(scenario, batch!.written) : NONE;
}

/** A mark of all that a sheet about some rounds would say of them now. */
export const markOf = remembering(({ columns }: Written, whole: Roster) =>
  markRounds(
    whole,
    columns.map((name) => findColumn(whole, name).index).map((column) => ({ column, cells: cellsOf(whole, column) })),
  ),
);

/** The batch that the list's Groups sheet tells of. */
export function summarisedBatch(state: PaneState): Batch | undefined {
  const sheet = state.source?.output?.sheet;
  return sheet && workOf(state).batches.find(({ written }) => written?.number === (sheet.batch ?? 0));
}

export function summaryMark(state: PaneState): string | undefined {
  const written = summarisedBatch(state)?.written;
  return written && markOf(written, workOf(state).whole!);
}

/** Whether the list has changed since its Groups sheet was written. */
export function isSummaryStale(state: PaneState): boolean {
  const mark = summaryMark(state);
  return mark !== undefined && mark !== (state.source!.output!.sheet!.shows ?? workOf(state).firstMark);
}
