import { MOST_IN_MATRIX } from "./limits";
import { clamp } from "./lists";
import { NO_GROUP } from "./model";
import type { Problem } from "./problem";
import { presentGroupsOf } from "./rulebook/structure";
import { searchUnitsOf } from "./rulebook/units";

const WORK_PER_PERSON = 2e6;
/** A shorter list gets the work of one of this length. */
const FEWEST_PEOPLE = 25;
/** It grows more slowly than the head count, which leaves time to score large groups, a quadratic job. */
const BLOCK_WORK = { base: 1.1e9, perPerson: 1.5e5 };
const MOST_MATRIX_WORK = 2e9;
const WISH_WORK = { perPerson: 7e5, least: 3e8, most: 2.5e9 };
const MOST_UNITS_TO_PROVE = 18;
const MOST_MOVERS_TO_PROVE = 4;
export const MOST_PEOPLE_TO_PROVE = 200;

/** The fixed amount of work for a search with no time limit. */
export function defaultWork(problem: Problem): number {
  const { count } = problem.distances;
  if (count > MOST_IN_MATRIX) return BLOCK_WORK.base + BLOCK_WORK.perPerson * count;
  return Math.min(MOST_MATRIX_WORK, WORK_PER_PERSON * Math.max(count, FEWEST_PEOPLE));
}

/** The most that each search gives to the wishes, on top of its other work. Wishes that are soon met take little of it. */
export function wishWork({ distances: { count } }: Problem): number {
  return Math.max(clamp(WISH_WORK.perPerson * count, WISH_WORK), BLOCK_WORK.perPerson * count);
}

export function isWorthProving(problem: Problem): boolean {
  if (problem.distances.count > MOST_PEOPLE_TO_PROVE) return false;
  const freeUnits = searchUnitsOf(problem).units.filter(({ pinnedTo }) => pinnedTo === NO_GROUP).length;
  const present = presentGroupsOf(problem);
  const fewMove =
    !!present &&
    present.mostMoves + present.groupOf.filter((group) => group === NO_GROUP).length <= MOST_MOVERS_TO_PROVE;
  return freeUnits <= MOST_UNITS_TO_PROVE || fewMove || problem.bounds.length === 1;
}

/** How many nodes of the exhaustive search fit in an amount of work. */
export function nodesFor(problem: Problem, work: number): number {
  return work / (150 + 2 * problem.distances.count * problem.bounds.length);
}
