import { distance } from "../solver/metric";
import { type Assignment, NO_GROUP } from "../solver/problem";
import { unitsOf } from "../solver/rulebook/units";
import type { Plan } from "./model";
import { brokenIn } from "./breaches";

/**
 * Whether "proven optimal" would tell the truth about a proof. It would mislead where there was
 * nothing to choose, where a rule is broken, or where sizes or groups were settled before the search.
 */
export function isProofTelling(plan: Plan, assignment: Assignment): boolean {
  const { problem, request, layout } = plan;
  const { bounds } = problem;
  const hasNoChoice =
    request.maxMoves === 0 ||
    bounds.length === layout.sectionLabels.length ||
    bounds.every(({ max }) => max === 1) ||
    unitsOf(problem).units.filter(({ pinnedTo }) => pinnedTo === NO_GROUP).length < 2;
  const wasSettled = layout.bends.length > 0 || layout.dropped.length > 0 || !!layout.pools?.some(Boolean);
  return !hasNoChoice && !wasSettled && !areAllAlike(plan) && brokenIn(plan, assignment, 0).length === 0;
}

function areAllAlike({ problem: { distances, alike } }: Plan): boolean {
  return [distances, alike].every((metric) => {
    for (let first = 1; metric && first < metric.count; first++) {
      for (let second = 0; second < first; second++) {
        if (distance(metric, first, second) !== distance(metric, 0, 1)) return false;
      }
    }
    return true;
  });
}
