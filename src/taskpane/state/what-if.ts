import { liveFormulas } from "../../functions/live";
import type { Result } from "../../planner/model";
import { type RuleCost, costsOf } from "../../report/costs";
import { checksOf } from "../../report/checks";
import { findColumn } from "../../roster/names";
import type { Setup } from "../../settings/format";
import { chooseScenario } from "./board";
import { regroup } from "./make";
import { shapeOf } from "./model";
import { search } from "./search";
import { shownBatch, shownPart, shownScenario, workOf } from "./selectors";
import { changeSetup, restoreSetup } from "./source";
import type { Pane } from "./state";

/** One for each check that can be dropped. They hold for as long as the groups are these `rounds`. */
export interface FoundCosts {
  rounds: Result["rounds"];
  costs: (RuleCost | undefined)[];
}

export async function findCosts(pane: Pane): Promise<FoundCosts | undefined> {
  let found: FoundCosts | undefined;
  await search(pane, async (session) => {
    const shown = shownScenario(pane.store.getState());
    if (!shown) return;
    const checks = checksOf(shown);
    const costs = await costsOf(shown, session);
    found = { rounds: shown.rounds, costs: costs.filter((_, at) => checks[at].without) };
  });
  return found;
}

/** Regroups with other sizes. The groups that were shown stay a scenario. */
export function regroupWith(pane: Pane, sizes: Partial<Setup>): Promise<void> {
  if (pane.store.getState().busy) return Promise.resolve();
  changeSetup(pane, sizes);
  return regroup(pane);
}

/** Makes a scenario for each of these sizes, and comes back to the one that was shown. A refusal or Stop ends it. */
export async function compareSizes(pane: Pane, others: Partial<Setup>[]): Promise<void> {
  const { store } = pane;
  if (store.getState().busy) return;
  const { id, setup } = shownScenario(store.getState())!;
  for (const sizes of others) {
    await regroupWith(pane, sizes);
    if (store.getState().notice?.intent === "error" || shownScenario(store.getState())?.interruption) break;
  }
  const { notice } = store.getState();
  if (!shownBatch(store.getState())?.scenarios.some((scenario) => scenario.id === id)) return;
  chooseScenario(pane, id);
  restoreSetup(pane, shapeOf(setup));
  store.setState({ notice });
}

/** The formula for the total diversity of the written round on the board, if one gives that very number. */
export async function totalFormula(pane: Pane): Promise<string | undefined> {
  const state = pane.store.getState();
  const columns = shownBatch(state)!.written!.columns.map((name) => findColumn(workOf(state).whole!, name).index);
  const formulas = await pane.withPool((runner) =>
    liveFormulas(shownScenario(state)!, state.source!.sheet.name, columns, runner),
  );
  return formulas?.total(shownPart(state));
}
