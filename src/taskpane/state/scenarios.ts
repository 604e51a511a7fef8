import { groupKey } from "../../planner/group-names";
import type { Result } from "../../planner/model";
import type { Roster } from "../../roster/roster";
import type { Setup } from "../../settings/format";
import { type Batch, type ListWork, NO_WORK, type Scenario, type Version } from "./model";
import { shownBatch, shownScenario } from "./selectors";
import type { Pane } from "./state";

/** Each scenario holds its own distances, so old ones are let go, but for those with any work by hand. */
const MOST_SCENARIOS = 12;
const MOST_EDITS_TO_UNDO = 200;

export function changeWork(
  { store }: Pane,
  change: (work: ListWork) => Partial<ListWork>,
  listId = store.getState().source!.listId,
): void {
  store.setState(({ lists }) => {
    const work = lists[listId] ?? NO_WORK;
    return { lists: { ...lists, [listId]: { ...work, ...change(work) } } };
  });
}

export function changeBatch(pane: Pane, id: symbol, change: (batch: Batch) => Partial<Batch>, listId?: string): void {
  const changed = (batch: Batch): Batch => (batch.id === id ? { ...batch, ...change(batch) } : batch);
  changeWork(pane, ({ batches }) => ({ batches: batches.map(changed) }), listId);
}

/** Puts a batch on the board, in place of the one with its id or after the others. */
export function showBatch(pane: Pane, batch: Batch, part = 0): void {
  changeWork(pane, ({ batches }) => ({
    batches: batches.some(({ id }) => id === batch.id)
      ? batches.map((other) => (other.id === batch.id ? batch : other))
      : [...batches, batch],
    shownId: batch.id,
    part,
  }));
}

export function scenarioOf(
  pane: Pane,
  result: Result,
  people: Roster,
  setup: Setup,
  id = ++pane.scenariosMade,
): Scenario {
  const locked = result.rounds.map(() => []);
  return { ...result, id, made: result, setup, people, locked, isHandmade: false, past: [], future: [] };
}

/** People keep the roles that the sheet gives them, and those are no earlier turns. */
export function withWrittenRoles(scenario: Scenario, { written }: Pick<Batch, "written">): Scenario {
  if (!written?.roles.some(Boolean)) return scenario;
  const { plan, rounds } = scenario;
  const columns = plan.roster.columns.filter(({ name }) => !written.roles.some((roles) => roles?.column === name));
  const writtenRoles = written.roles.map((roles) => plan.roster.rows.map((row) => roles?.held.get(row) ?? null));
  return { ...scenario, rounds: [...rounds], plan: { ...plan, roster: { ...plan.roster, columns }, writtenRoles } };
}

/** Shows the first of some new scenarios for a batch. */
export function addScenarios(pane: Pane, batch: Batch, added: Scenario[], part = 0): void {
  const { store, settings } = pane;
  const isKept = ({ id, isHandmade }: Scenario, at: number, all: Scenario[]): boolean =>
    isHandmade || id === batch.writtenId || at >= all.length - MOST_SCENARIOS;
  const scenarios = [...batch.scenarios, ...added.map((scenario) => withWrittenRoles(scenario, batch))].filter(isKept);
  settings.keep(store.getState().source!.listId);
  showBatch(pane, { ...batch, scenarios, currentId: added[0].id, isOpen: true }, part);
  store.setState({ view: "result" });
}

export function versionOf({ plan, rounds, isOptimal, interruption, history, isHandmade }: Version): Version {
  return { plan, rounds, isOptimal, interruption, history, isHandmade };
}

export function changeShown(pane: Pane, change: Partial<Scenario>): void {
  changeBatch(pane, shownBatch(pane.store.getState())!.id, ({ scenarios, currentId }) => ({
    scenarios: scenarios.map((scenario) => (scenario.id === currentId ? { ...scenario, ...change } : scenario)),
  }));
}

/** Changes the shown scenario in a way that undo takes back. */
export function editShown(pane: Pane, result: Result & Partial<Scenario>, isHandmade = true): void {
  const before = shownScenario(pane.store.getState())!;
  const past = [...before.past, versionOf(before)].slice(-MOST_EDITS_TO_UNDO);
  changeShown(pane, { ...result, isHandmade, past, future: [] });
  pane.store.setState({ notice: undefined });
}

/** A scenario's locks, on the groups of the same names in another result. */
export function locksIn({ plan }: Result, { locked, plan: earlier }: Scenario): number[][] {
  const keys = plan.groupNames.map(groupKey);
  return locked.map((groups) =>
    groups.map((group) => keys.indexOf(groupKey(earlier.groupNames[group]))).filter((group) => group >= 0),
  );
}
