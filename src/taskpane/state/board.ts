import { InputError } from "../../common/errors";
import { say } from "../../common/language";
import type { Move } from "../../planner/gains";
import { renameGroup as withName, renamesOf } from "../../planner/revise";
import { moveByHand } from "../../planner/what-if";
import { matchPeople } from "../../settings/match-rows";
import { canonical } from "../../settings/merge";
import { NO_GROUP } from "../../solver/model";
import { unwrittenBatch } from "./make";
import { type Scenario, type Version, choicesOf, currentOf, shapeOf } from "./model";
import { changeBatch, changeShown, changeWork, editShown, showBatch, versionOf } from "./scenarios";
import { shownBatch, shownPart, shownScenario, workOf } from "./selectors";
import { reinterpret, restoreSetup, storeSetup } from "./source";
import { type Pane, type PaneState, perform } from "./state";

export function movePeople(pane: Pane, moves: Move[]): void {
  const state = pane.store.getState();
  const [shown, part] = [shownScenario(state)!, shownPart(state)];
  if (state.busy || moves.every(({ person, to }) => shown.rounds[part].assignment[person] === to)) return;
  editShown(pane, moveByHand(shown, part, moves));
}

/** Gives whether the group has that name now. If not, a notice says why. */
export function renameGroup(pane: Pane, group: number, name: string): boolean {
  const state = pane.store.getState();
  const shown = shownScenario(state)!;
  if (state.busy) return false;
  try {
    const renamed = withName(shown, group, name);
    if (renamed.plan.groupNames[group] === shown.plan.groupNames[group]) return true;
    editShown(pane, renamed);
    keepNames(pane, shown);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    pane.store.setState({ notice: { intent: "error", text: error.message } });
    return false;
  }
}

/** The names that were given on the board are those of the next groups too. */
function keepNames(pane: Pane, before: Scenario): void {
  const renames = renamesOf(shownScenario(pane.store.getState())!.plan);
  if (canonical(renames) === canonical(renamesOf(before.plan))) return;
  storeSetup(pane, { renames });
  changeShown(pane, { setup: { ...before.setup, renames } });
}

export const canUndoEdit = (state: PaneState): boolean => (shownScenario(state)?.past.length ?? 0) > 0;
export const canRedoEdit = (state: PaneState): boolean => (shownScenario(state)?.future.length ?? 0) > 0;

/** An earlier version, for the list as it is now. Whoever joined since stays where they are. */
function updated(version: Version, shown: Scenario): Version {
  if (version.plan.roster === shown.plan.roster) return version;
  const places = matchPeople(version.plan.roster, shown.plan.roster);
  const { names } = shown.plan.layout;
  const groups = version.plan.layout.names.map((name) => names.indexOf(name));
  const result = version.rounds.reduce((moved, { assignment }, part) => {
    const moves = places.flatMap((person, former) => {
      const [from, to] = [shown.rounds[part].assignment[person!] ?? NO_GROUP, groups[assignment[former]] ?? -1];
      return from !== NO_GROUP && to >= 0 && to !== from ? [{ person: person!, to }] : [];
    });
    return moves.length > 0 ? { ...moved, ...moveByHand(moved, part, moves) } : moved;
  }, versionOf(shown));
  const groupNames = shown.plan.groupNames.map((name, group) => version.plan.groupNames[groups.indexOf(group)] ?? name);
  return { ...version, isOptimal: false, rounds: result.rounds, plan: { ...shown.plan, groupNames } };
}

function travel(pane: Pane, from: "past" | "future", to: "past" | "future"): void {
  const state = pane.store.getState();
  const shown = shownScenario(state);
  if (!shown || shown[from].length === 0 || state.busy) return;
  const version = updated(shown[from].at(-1)!, shown);
  changeShown(pane, { ...version, [from]: shown[from].slice(0, -1), [to]: [...shown[to], versionOf(shown)] });
  pane.store.setState({ notice: undefined });
  keepNames(pane, shown);
  // A move in another round would be taken back unseen.
  const part = version.rounds.findIndex(({ assignment }, round) =>
    assignment.some((group, person) => group !== shown.rounds[round].assignment[person]),
  );
  if (part >= 0) changeWork(pane, () => ({ part }));
}

export const undoEdit = (pane: Pane): void => travel(pane, "past", "future");
export const redoEdit = (pane: Pane): void => travel(pane, "future", "past");

export function toggleLock(pane: Pane, group: number): void {
  const state = pane.store.getState();
  const toggled = (groups: number[]): number[] =>
    groups.includes(group) ? groups.filter((other) => other !== group) : [...groups, group];
  const locked = shownScenario(state)!.locked.map((groups, part) =>
    part === shownPart(state) ? toggled(groups) : groups,
  );
  if (!state.busy) changeShown(pane, { locked });
}

/** A scenario returns with its locks, and with the sizes and names that made it. */
export function chooseScenario(pane: Pane, id: number): void {
  const state = pane.store.getState();
  const batch = shownBatch(state)!;
  const chosen = batch.scenarios.find((scenario) => scenario.id === id)!;
  const { setup, rounds } = chosen;
  if (state.busy || id === batch.currentId) return;
  if (batch.written && batch.written.seats.length !== rounds.length) {
    // A try with another number of rounds cannot take the written ones' place.
    const fresh = unwrittenBatch(pane);
    changeBatch(pane, batch.id, ({ scenarios }) => ({ scenarios: scenarios.filter((other) => other !== chosen) }));
    showBatch(pane, { ...fresh, scenarios: [...fresh.scenarios, chosen], currentId: id, isOpen: true });
  } else changeBatch(pane, batch.id, () => ({ currentId: id }));
  changeWork(pane, ({ part }) => ({ part: Math.min(part, rounds.length - 1) }));
  restoreSetup(pane, choicesOf(setup));
  pane.store.setState({ notice: undefined });
}

export function showView({ store }: Pane, view: PaneState["view"]): void {
  if (view === "setup" || shownScenario(store.getState())) store.setState({ view });
}

/** Puts one of the list's rounds on the board. `part` counts within its batch. */
export async function showRound(pane: Pane, part: number, id = workOf(pane.store.getState()).shownId): Promise<void> {
  const { batches, shownId } = workOf(pane.store.getState());
  if (id === shownId) return changeWork(pane, () => ({ part }));
  return perform(pane, say("Reading the list…"), async () => {
    showBatch(
      pane,
      batches.find((batch) => batch.id === id)!,
      part,
    );
    await reinterpret(pane);
    const shown = currentOf(shownBatch(pane.store.getState()));
    if (shown) restoreSetup(pane, shapeOf(shown.setup));
  });
}
