import { format, say } from "../../common/language";
import type { Plan, Result, Session } from "../../planner/model";
import { makePlan } from "../../planner/plan";
import { findGroups, meanDistance } from "../../planner/result";
import { planForGroups } from "../../planner/revise";
import { scorePresent, searchLonger, tryAnother } from "../../planner/what-if";
import { percent } from "../../report/sentences";
import type { Setup } from "../../settings/format";
import { toRequest } from "../../settings/to-request";
import { sum } from "../../solver/lists";
import { rosterOf } from "./interpret";
import { watch } from "./live";
import { type Batch, type Scenario, currentOf, newBatch, shapeOf } from "./model";
import { askForPart, attending, avoidEarlierRounds, requestFor } from "./requests";
import { addScenarios, changeShown, editShown, locksIn, scenarioOf } from "./scenarios";
import { search } from "./search";
import { areSameRounds, resultOf, rowsIn, seatsOf } from "./seats";
import { aimOf, lockedGroups, lockedRequest, shownBatch, shownPart, shownScenario, workOf } from "./selectors";
import type { Pane } from "./state";

const LONGER_SECONDS = 10;

type Find = (plan: Plan, session: Session) => Promise<Result>;

/** The groups that a result kept as they were. They are known by their people, since they may have another name. */
function lockedIn({ plan, rounds }: Result): number[][] {
  return rounds.map(({ assignment }) => (plan.request.locked ?? []).map(({ people }) => assignment[people[0]]));
}

/** Shows new groups, and says if not all that was asked went into them. */
function show(pane: Pane, batch: Batch, scenario: Scenario, part = 0): void {
  addScenarios(pane, batch, [scenario], part);
  const unused = pane.settings.get(pane.store.getState().source!.listId).warnings;
  if (unused.length > 0) pane.store.setState({ notice: { intent: "warning", text: unused.map(format).join(" ") } });
}

/** Makes all the rounds of a batch. Locks hold, if it is the one on the board. */
export async function makeBatch(pane: Pane, batch: Batch, session: Session, find: Find = findGroups): Promise<void> {
  const state = pane.store.getState();
  const roster = await attending(state, batch.absent[0]);
  const locked = batch === shownBatch(state) ? lockedRequest(state, roster) : [];
  const plan = makePlan(roster, { ...requestFor(state, batch, roster), locked });
  const id = pane.scenariosMade + 1;
  const showResult = (result: Result): void =>
    show(pane, batch, { ...scenarioOf(pane, result, roster, state.setup, id), locked: lockedIn(result) });
  try {
    showResult(await watch(pane, plan, session, find, showResult));
    pane.scenariosMade = id;
  } catch (error) {
    // An early look at a search that then failed is no scenario.
    pane.store.setState({ lists: state.lists, view: state.view });
    throw error;
  }
}

const pickRounds = ({ rounds, roundPlans }: Setup): Partial<Setup> => ({ rounds, roundPlans });

/** Regroups the round on the board. The other rounds of a term stay as they are once it is written or has a lock. */
async function remakeShown(pane: Pane, session: Session, find: Find = findGroups): Promise<void> {
  const state = pane.store.getState();
  const [batch, part] = [shownBatch(state)!, shownPart(state)];
  const shown = currentOf(batch);
  const isSettled = shown && (batch.written || shown.locked.some(({ length }) => length > 0));
  if (!isSettled || shown.rounds.length === 1) return makeBatch(pane, batch, session, find);

  const away = new Set(shown.people.rows.filter((row) => !seatsOf(shown)[part].has(row)));
  const { rows } = await attending(state, batch.absent[part]);
  const roster = await rosterOf(state.source!, new Set(rows.filter((row) => !away.has(row))));
  // The form is of this batch while it has as many rounds.
  const setup =
    Number(state.setup.rounds) === shown.rounds.length ? state.setup : { ...state.setup, ...pickRounds(shown.setup) };
  const asked = requestFor(state, batch, roster, shapeOf(setup, part));
  const asking = askForPart({ roster, request: asked }, batch, seatsOf(shown), part);
  const found = await find(
    makePlan(asking.roster, { ...asking.request, locked: lockedRequest(state, roster) }),
    session,
  );
  const seats = seatsOf(shown).map((old, at) => (at === part ? seatsOf(found)[0] : old));
  const people = await rosterOf(state.source!, rowsIn(seats));
  const request = requestFor(state, batch, people, pickRounds(setup));
  const result = await resultOf(seats, { roster: people, request }, { runner: session.scorer! }, shown);
  const locked = locksIn(result, shown);
  [locked[part]] = locksIn(result, { ...shown, ...found, locked: lockedIn(found) });
  show(pane, batch, { ...scenarioOf(pane, result, people, setup), locked, isHandmade: shown.isHandmade }, part);
}

/** The list's round that is not written yet, or else a new one. */
export function unwrittenBatch(pane: Pane): Batch {
  return workOf(pane.store.getState()).batches.find(({ written }) => !written) ?? newBatch();
}

function makeNewRound(pane: Pane, session: Session): Promise<void> {
  const state = pane.store.getState();
  const { from, method } = state.setup;
  const hasRounds = workOf(state).batches.some(({ written }) => written?.number !== undefined);
  if (hasRounds && from === "" && method === "auto") avoidEarlierRounds(pane);
  return makeBatch(pane, unwrittenBatch(pane), session);
}

export function makeGroups(pane: Pane): Promise<void> {
  return search(pane, (session) => {
    const state = pane.store.getState();
    const aim = aimOf(state);
    if (!aim) return makeNewRound(pane, session);
    const isOnePart = aim.written && lockedGroups(state).length > 0;
    return isOnePart ? remakeShown(pane, session) : makeBatch(pane, aim, session);
  });
}

export const regroup = (pane: Pane): Promise<void> => search(pane, (session) => remakeShown(pane, session));

export function makeAnother(pane: Pane): Promise<void> {
  const findAnother: Find = (plan, session) => {
    const state = pane.store.getState();
    const { scenarios } = shownBatch(state)!;
    const { rows } = plan.roster;
    const seed = Math.max(plan.request.seed, ...scenarios.map((result) => result.plan.request.seed + 1)) % 2 ** 32;
    const seen = scenarios.flatMap(({ people, rounds }) => {
      const round = rounds[plan.request.rounds === 1 ? shownPart(state) : 0];
      const personAt = new Map(people.rows.map((row, person) => [row, person]));
      const hasAll = round && rows.every((row) => personAt.has(row));
      return hasAll ? [Int32Array.from(rows, (row) => round.assignment[personAt.get(row)!])] : [];
    });
    return tryAnother({ ...plan, request: { ...plan.request, seed } }, seen, session);
  };
  return search(pane, (session) => remakeShown(pane, session, findAnother));
}

export function keepSearching(pane: Pane): Promise<void> {
  return search(pane, async (session) => {
    const state = pane.store.getState();
    const before = shownScenario(state)!;
    const { people: roster, plan, rounds } = before;
    const locked = lockedRequest(state, roster)!;
    const { members, assignment } = rounds[0];
    // A locked group keeps its size, so the others must be free to keep theirs.
    const bounds = plan.problem.bounds.map(({ min, max }, group) => {
      const { length } = members[group];
      if (before.locked[0].includes(group)) return { min: length, max: length };
      return locked.length > 0 ? { min: Math.min(min, length), max: Math.max(max, length) } : { min, max };
    });
    const isAsMade = before.setup === state.setup && locked.length + (plan.request.locked?.length ?? 0) === 0;
    const request = { ...requestFor(state, shownBatch(state)!, roster), sizes: plan.request.sizes, rounds: 1, locked };
    const start = isAsMade
      ? before
      : { ...before, plan: planForGroups({ roster, request }, plan, [assignment], bounds) };
    const after = await searchLonger(start, LONGER_SECONDS, Date.now() % 2 ** 31, session);
    const isSame = areSameRounds(seatsOf(before), seatsOf(after));
    if (isSame) changeShown(pane, { isOptimal: after.isOptimal });
    else editShown(pane, { ...after, made: after, locked: locksIn(after, before) }, before.isHandmade);
    const gain = sum(after.rounds[0].diversities) / sum(before.rounds[0].diversities) - 1;
    const text = isSame
      ? say("The longer search found nothing better.")
      : gain <= 1e-9 || !isAsMade
        ? say("The longer search changed the groups. Undo brings back the earlier ones.")
        : gain < 0.001
          ? say("The longer search found groups that are slightly more mixed.")
          : say("The longer search found groups that are {percent} more mixed.", { percent: percent(gain) });
    pane.store.setState({ notice: { intent: "info", text } });
  });
}

export function scoreExisting(pane: Pane): Promise<void> {
  return search(pane, async (session) => {
    const state = pane.store.getState();
    const aim = aimOf(state);
    const batch = aim && (aim.written?.columns.length ?? 1) === 1 ? aim : unwrittenBatch(pane);
    const roster = await attending(state, batch.absent[0]);
    const results = await scorePresent(roster, toRequest(state.setup, roster), session);
    const gain = meanDistance(results[1].rounds[0]) / meanDistance(results[0].rounds[0]) - 1;
    const text =
      gain > 1e-9 && Number.isFinite(gain)
        ? say("These are your present groups. With the same sizes they could be {percent} more mixed: see What if.", {
            percent: percent(gain),
          })
        : say("These are your present groups. What if has the best that the search found with the same sizes.");
    addScenarios(
      pane,
      batch,
      results.map((result) => scenarioOf(pane, result, roster, state.setup)),
    );
    pane.store.setState({ notice: { intent: "info", text } });
  });
}
