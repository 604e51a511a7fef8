import { InputError } from "../../common/errors";
import type { Move } from "../../planner/gains";
import { renameGroup as withName, renamesOf } from "../../planner/revise";
import { moveByHand } from "../../planner/what-if";
import { canonical } from "../../settings/merge";
import { editShown, lockedIn, replaceShown, versionOf } from "./scenarios";
import { storeSetup } from "./source";
import type { Pane, PaneState, Scenario } from "./state";

const shownIn = ({ scenarios, current }: PaneState): Scenario | undefined => scenarios[current];

export function movePeople(pane: Pane, moves: Move[]): void {
  const { scenarios, current, round, busy } = pane.store.getState();
  const shown = scenarios[current];
  if (busy || moves.every(({ person, to }) => shown.rounds[round].assignment[person] === to)) return;
  editShown(pane, moveByHand(shown, round, moves));
}

/** Gives whether the group has that name now. If not, a notice says why. */
export function renameGroup(pane: Pane, group: number, name: string): boolean {
  const { scenarios, current, busy } = pane.store.getState();
  const shown = scenarios[current];
  if (busy) return false;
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
  const renames = renamesOf(shownIn(pane.store.getState())!.plan);
  if (canonical(renames) !== canonical(renamesOf(before.plan))) storeSetup(pane, { renames });
}

export function canUndoEdit(state: PaneState): boolean {
  return (shownIn(state)?.past.length ?? 0) > 0;
}

export function canRedoEdit(state: PaneState): boolean {
  return (shownIn(state)?.future.length ?? 0) > 0;
}

function travel(pane: Pane, from: "past" | "future", to: "past" | "future"): void {
  const state = pane.store.getState();
  const shown = shownIn(state);
  const version = shown?.[from].at(-1);
  if (!shown || !version || state.busy) return;
  const { id, past, future } = shown;
  const stacks = { past, future, [from]: shown[from].slice(0, -1), [to]: [...shown[to], versionOf(shown)] };
  replaceShown(pane, { ...version, id, ...stacks });
  keepNames(pane, shown);
  // A move in another round would be taken back unseen.
  const changed = version.rounds.findIndex(({ assignment }, round) =>
    assignment.some((group, person) => group !== shown.rounds[round].assignment[person]),
  );
  if (changed >= 0) pane.store.setState({ round: changed });
}

export const undoEdit = (pane: Pane): void => travel(pane, "past", "future");
export const redoEdit = (pane: Pane): void => travel(pane, "future", "past");

export function toggleLock({ store }: Pane, group: number): void {
  store.setState(({ locked }) => ({
    locked: locked.includes(group) ? locked.filter((other) => other !== group) : [...locked, group],
  }));
}

export function chooseScenario({ store }: Pane, current: number): void {
  const { busy, scenarios, current: before } = store.getState();
  if (!busy && current !== before) {
    store.setState({ current, round: 0, locked: lockedIn(scenarios[current]), notice: undefined });
  }
}

export function showView({ store }: Pane, view: PaneState["view"]): void {
  if (view === "setup" || store.getState().scenarios.length > 0) store.setState({ view });
}

export function showRound({ store }: Pane, round: number): void {
  store.setState({ round });
}
