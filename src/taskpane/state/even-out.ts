import { columnsOf } from "../../planner/rules";
import { type Column, changeColumns } from "../../roster/roster";
import { type Setup, activeRules } from "../../settings/format";
import { sum } from "../../solver/lists";
import { regroup } from "./make";
import { addRule } from "./rules";
import { changeReading } from "./source";
import type { Pane } from "./state";

/** Whether a rule of the user's own gathers people by this column, so that it is uneven on purpose. */
export function isGathered(setup: Setup, [{ name }]: Column[]): boolean {
  return activeRules(setup).some(
    (rule) => ["no-lone", "within", "same", "alike"].includes(rule.kind) && columnsOf(rule).includes(name),
  );
}

/** Whether a rule can still give each group its share of these columns. */
export function canSpread(setup: Setup, [{ name, data }, other]: Column[]): boolean {
  const isSpread = activeRules(setup).some((rule) => rule.kind === "spread" && rule.column === name);
  return !other && data.type !== "multi" && !isSpread;
}

/** Regroups with a column spread evenly or, where that is no help, with it counting double. The present groups stay a scenario. */
export async function evenOut(pane: Pane, columns: Column[]): Promise<void> {
  const { busy, setup } = pane.store.getState();
  if (busy) return;
  if (canSpread(setup, columns)) addRule(pane, { kind: "spread", column: columns[0].name });
  else {
    await changeReading(
      pane,
      changeColumns(columns, { weight: Math.round(2 * sum(columns.map(({ weight }) => weight))) || 1 }),
    );
  }
  await regroup(pane);
}
