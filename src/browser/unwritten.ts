import type { PaneState } from "../taskpane/state/state";

export function hasUnwrittenGroups({ scenarios, current, written }: PaneState): boolean {
  return scenarios.length > 0 && written?.result !== scenarios[current];
}

export const hasUnwrittenWork = hasUnwrittenGroups;
