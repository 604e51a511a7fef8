import { WORK_PER_SECOND } from "./budget";
import { MOST_PEOPLE_TO_PROVE, defaultWork, isWorthProving, nodesFor, wishWork } from "./effort";
import type { Lanes } from "./lanes";
import { BLOCK } from "./large/blocks";
import { searchLargeList } from "./large/passes";
import { MOST_IN_MATRIX } from "./limits";
import { clamp, sequence } from "./lists";
import { tieBreakerOf } from "./metric";
import type { Assignment } from "./model";
import { type Problem, type Solution, hasRules, isBetter } from "./problem";
import { findConflict } from "./rulebook/conflicts";

/** A search of the whole list at once pays only with about this much work for each entry of its table. */
const WORK_PER_PAIR = 40;
const WARM_UP_WORK = 3e6;
const PROOF_WORK = { plain: 1e8, withRules: 6e8, timeShare: 0.5 };
/**
 * A last try at rules that stay broken: so many times the usual work, but no more than `most`. It overruns
 * a time limit, by a share of it or by `least` work, since late groups are better than a wrong refusal.
 */
const LAST_TRY = { factor: 18, most: 4e9, timeShare: 0.5, least: 1e8 };
/** With best effort, the share of the work or time that goes to keeping every rule, before any may give way. */
const FIRM_SHARE = 0.4;
/** For the ties: a share of the search's work or time, within bounds. Little of it is used where there are none. */
const TIE_WORK = { share: 0.1, least: 4e7, most: 2e8 };

/** One problem, or one section of it, from its start to the breaking of ties. */
export async function searchInStages(given: Problem, lanes: Lanes): Promise<Solution> {
  const { problem, start } = given.bestEffort
    ? await relaxIfNeeded(given, lanes)
    : { problem: given, start: lanes.options.start };
  if (lanes.options.method !== "auto") return searchInLanes(problem, lanes, start);
  if (!isWorthProving(problem)) {
    return withTiesBroken(problem, lanes, await searchUntilRulesHold(problem, lanes, start));
  }

  const { seed } = lanes.options;
  const warmUp = { problem, method: "auto" as const, seed, stream: 0, limit: { work: WARM_UP_WORK }, start };
  const incumbent = await lanes.runner.run("search", warmUp);
  lanes.keep(incumbent);
  const { areTiesSettled, ...exact } = await lanes.runner.run("prove", {
    problem,
    incumbent,
    seed,
    nodeLimit: nodeLimitFor(problem, lanes),
  });
  lanes.keep(exact);
  if (areTiesSettled) return exact;
  return withTiesBroken(
    problem,
    lanes,
    exact.proven ? exact : await searchUntilRulesHold(problem, lanes, exact.assignment),
  );
}

/** Rules that can all hold are searched as firm ones, which lets together-sets move as one. */
async function relaxIfNeeded(problem: Problem, lanes: Lanes): Promise<{ problem: Problem; start?: Assignment }> {
  const { seed, start, effort = 1 } = lanes.options;
  const firm = { ...problem, bestEffort: false };
  if (findConflict(firm)) return { problem, start };
  const work = FIRM_SHARE * effort * (isWorthProving(firm) ? WARM_UP_WORK : defaultWork(firm) + wishWork(firm));
  const tried = await lanes.runner.run("keepRules", {
    problem: firm,
    seed,
    start,
    limit: lanes.limit(work, FIRM_SHARE),
  });
  if (tried.violations > 0) return { problem, start };
  // A large list is better off with its construction than with groups that merely keep the rules.
  const isLarge = problem.distances.count > MOST_IN_MATRIX;
  return { problem: { ...problem, bestEffort: false }, start: isLarge ? start : tried.assignment };
}

async function searchUntilRulesHold(problem: Problem, lanes: Lanes, start?: Assignment): Promise<Solution> {
  const search = isForBlocks(problem, lanes) ? searchLargeList : searchInLanes;
  let found = await search(problem, lanes, start);
  if (found.violations === 0) return found;

  if (problem.distances.count <= MOST_PEOPLE_TO_PROVE) {
    const nodeLimit = nodeLimitFor(problem, lanes);
    found = await lanes.runner.run("prove", { problem, incumbent: found, nodeLimit, anyWillDo: true });
    if (found.proven) return found;
  }
  const { seed, seconds, effort = 1 } = lanes.options;
  if (found.violations > 0) {
    const inTime = Math.max(LAST_TRY.least, LAST_TRY.timeShare * (seconds ?? Infinity) * WORK_PER_SECOND);
    const limit = {
      work: Math.min(inTime, Math.min(LAST_TRY.most, LAST_TRY.factor * effort * defaultWork(problem)) / lanes.count),
    };
    // One lane goes on from the best so far, and the others start afresh.
    const tries = sequence(lanes.count).map((lane) =>
      lanes.runner.run("keepRules", {
        problem,
        seed,
        stream: -1 - lane,
        limit,
        start: lane === 0 ? found.assignment : start,
      }),
    );
    found = leaderOf([found, ...(await Promise.all(tries))]);
  }
  lanes.keep(found);
  return found.violations > 0 ? found : search(problem, lanes, found.assignment);
}

/** Whether there is no room for a table of all distances, or no time to fill one. */
function isForBlocks({ distances: { kind, count } }: Problem, { options: { seconds = Infinity } }: Lanes): boolean {
  const isHurried = kind === "points" && count > BLOCK.people && seconds * WORK_PER_SECOND < WORK_PER_PAIR * count ** 2;
  return count > MOST_IN_MATRIX || isHurried;
}

/** Independent searches. */
async function searchInLanes(problem: Problem, lanes: Lanes, start?: Assignment): Promise<Solution> {
  const { method, seed, effort = 1 } = lanes.options;
  const limit = lanes.limit((effort * defaultWork(problem)) / lanes.count, 1, effort * wishWork(problem));
  const inputs = sequence(lanes.count).map((lane) => ({ problem, method, seed, stream: lane + 1, limit, start }));
  return leaderOf(await lanes.run("search", [0, 1], inputs));
}

async function withTiesBroken(problem: Problem, lanes: Lanes, found: Solution): Promise<Solution> {
  if (found.violations > 0 || !tieBreakerOf(problem) || problem.bounds.length === 1) return found;
  const { seed, seconds, effort = 1 } = lanes.options;
  const work = Math.min(1, effort) * clamp(TIE_WORK.share * defaultWork(problem), TIE_WORK);
  const limit = { work: Math.min(work, TIE_WORK.share * (seconds ?? Infinity) * WORK_PER_SECOND) };
  return { ...(await lanes.runner.run("breakTies", { problem, found, seed, limit })), proven: found.proven };
}

function nodeLimitFor(problem: Problem, { options: { effort = 1, seconds = Infinity } }: Lanes): number {
  const work = effort * (hasRules(problem) ? PROOF_WORK.withRules : PROOF_WORK.plain);
  return nodesFor(problem, Math.min(work, PROOF_WORK.timeShare * seconds * WORK_PER_SECOND));
}

/** The first of the best, so that ties always fall the same way. */
function leaderOf(solutions: Solution[]): Solution {
  return solutions.reduce((leader, solution) => (isBetter(solution, leader) ? solution : leader));
}
