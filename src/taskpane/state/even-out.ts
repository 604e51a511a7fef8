import { type Column, changeColumns } from "../../roster/roster";
import { activeRules } from "../../settings/format";
import { sum } from "../../solver/lists";
import { regroup } from "./make";
import { addRule } from "./rules";
import { changeReading } from "./source";
import type { Pane, PaneState } from "./state";

/** Whether a rule can still give each group its share of these columns. */
export function canSpread({ setup }: Pick<PaneState, "setup">, [{ name, data }, other]: Column[]): boolean {
  const isSpread = activeRules(setup).some((rule) => rule.kind === "spread" && rule.column === name);
  return !other && data.type !== "multi" && !isSpread;
}

/** Regroups with a column spread evenly or, where that is no help, with it counting double. The present groups stay a scenario. */
export async function evenOut(pane: Pane, columns: Column[]): Promise<void> {
  const state = pane.store.getState();
  if (state.busy) return;
  if (canSpread(state, columns)) addRule(pane, { kind: "spread", column: columns[0].name });
  else
    await changeReading(
      pane,
      changeColumns(columns, { weight: Math.round(2 * sum(columns.map(({ weight }) => weight))) || 1 }),
    );
  await regroup(pane);
}
