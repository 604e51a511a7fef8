import type { Result } from "../../planner/model";
import type { Pane, Scenario, Version, Work } from "./state";

/** Each scenario holds its own distances, so old ones are let go, but for those that were changed by hand. */
const MOST_SCENARIOS = 12;
const MOST_EDITS_TO_UNDO = 200;

/** Shows the last of some new results. */
export function addScenarios(pane: Pane, results: Result[], locked: number[] = [], isHandmade = false): void {
  const { store, settings } = pane;
  const added = results.map((result) => ({ ...result, isHandmade, id: ++pane.scenariosMade, past: [], future: [] }));
  const scenarios = [...store.getState().scenarios, ...added].filter(
    (scenario, at, all) => scenario.isHandmade || at >= all.length - MOST_SCENARIOS,
  );
  settings.keep(store.getState().source!.listId);
  store.setState({ scenarios, current: scenarios.length - 1, round: 0, view: "result", locked });
}

/** The shown work, with the scenarios of work that came back for the same people. */
export function joinWork(shown: Work, returned: Work): Work {
  return {
    ...shown,
    scenarios: [...returned.scenarios, ...shown.scenarios],
    current: shown.current + returned.scenarios.length,
  };
}

export function versionOf(scenario: Scenario): Version {
  const version: Version & Partial<Scenario> = { ...scenario };
  delete version.past;
  delete version.future;
  return version;
}

export function replaceShown({ store }: Pane, scenario: Scenario): void {
  store.setState(({ scenarios, current }) => ({
    scenarios: scenarios.map((other, index) => (index === current ? scenario : other)),
    notice: undefined,
  }));
}

/** Changes the shown scenario in a way that undo takes back. */
export function editShown(pane: Pane, result: Result, isHandmade = true): void {
  const { scenarios, current } = pane.store.getState();
  const before = scenarios[current];
  const past = [...before.past, versionOf(before)].slice(-MOST_EDITS_TO_UNDO);
  replaceShown(pane, { ...result, id: before.id, isHandmade, past, future: [] });
}

/** The groups that a plan kept as they were. They are known by their people, since they may have been renamed. */
export function lockedIn({ plan, rounds }: Result): number[] {
  const { assignment, members } = rounds[0];
  return (plan.request.locked ?? []).flatMap(({ people }) => {
    const group = assignment[people[0]];
    const isWhole = members[group]?.length === people.length && people.every((person) => assignment[person] === group);
    return isWhole ? [group] : [];
  });
}
