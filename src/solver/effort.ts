import { MOST_IN_MATRIX } from "./limits";
import { NO_GROUP, type Problem, hasRules } from "./problem";
import { unitsOf } from "./rules/units";

const WORK_PER_PERSON = 2e6;
/** It grows more slowly than the head count, which leaves time to score large groups, a quadratic job. */
const BLOCK_WORK = { base: 1.2e9, perPerson: 1.6e5 };
const MOST_MATRIX_WORK = 2e9;
const RULES_FACTOR = 3;
const MOST_UNITS_TO_PROVE = 18;
export const MOST_PEOPLE_TO_PROVE = 200;

/** The fixed amount of work for a search with no time limit. */
export function defaultWork(problem: Problem): number {
  const { count } = problem.distances;
  if (count > MOST_IN_MATRIX) return BLOCK_WORK.base + BLOCK_WORK.perPerson * count;
  const work = WORK_PER_PERSON * Math.max(count, 25);
  return Math.min(MOST_MATRIX_WORK, hasRules(problem) ? RULES_FACTOR * work : work);
}

export function isWorthProving(problem: Problem): boolean {
  if (problem.distances.count > MOST_PEOPLE_TO_PROVE) return false;
  const freeUnits = unitsOf(problem).units.filter(({ pinnedTo }) => pinnedTo === NO_GROUP).length;
  const fewMove = problem.rules.some(
    (rule) => rule.kind === "max-moves" && rule.limit + rule.home.filter((group) => group === NO_GROUP).length <= 4,
  );
  return freeUnits <= MOST_UNITS_TO_PROVE || fewMove || problem.bounds.length === 1;
}

/** How many nodes of the exhaustive search fit in an amount of work. */
export function nodesFor(problem: Problem, work: number): number {
  return work / (150 + 2 * problem.distances.count * problem.bounds.length);
}
