import { WORK_PER_SECOND } from "../budget";
import { workToBalance } from "../construction/balance";
import { defaultWork, wishWork } from "../effort";
import type { Lanes } from "../lanes";
import { MOST_IN_MATRIX } from "../limits";
import { clamp, sequence, sum } from "../lists";
import type { Assignment, Points } from "../model";
import { type Problem, type Solution, isBetter } from "../problem";
import { Random } from "../random";
import { asSolution } from "../rulebook/audit";
import { compareCosts } from "../tiers";
import { BLOCK } from "./blocks";

/**
 * The most of the work that goes to the construction. It evens out means, which is all that `even` asks, and
 * nearly all that diversity asks where columns are many. Where they are few, annealing makes more of the work.
 */
const CONSTRUCTION = { narrow: { width: 10, share: 0.05 }, wide: { width: 18, share: 0.7 } };
/** The most that goes to the rules before the blocks begin. */
const REPAIR_SHARE = 0.5;
/** The opening's part of the progress that is shown. */
const OPENING_PROGRESS = 0.2;
/** Between passes the groups are shared out anew. With a time limit there are more, so that none is long. */
const PASSES = { least: 2, most: 8, longestSeconds: 2 };

/** The value of a list short enough to score is its whole value. Otherwise it counts from the search's start. */
export async function searchLargeList(problem: Problem, lanes: Lanes, start?: Assignment): Promise<Solution> {
  const found = await searchInPasses(problem, lanes, start);
  return problem.distances.count > MOST_IN_MATRIX ? found : asSolution(problem, found.assignment);
}

/** In each pass, every lane improves its own share of the groups, so that their gains add up. */
async function searchInPasses(problem: Problem, lanes: Lanes, start?: Assignment): Promise<Solution> {
  const { seed, seconds, effort = 1 } = lanes.options;
  const groupCount = problem.bounds.length;
  const work =
    seconds === undefined ? effort * defaultWork(problem) : (lanes.secondsLeft * WORK_PER_SECOND * lanes.count) / 2;
  const constructionWork = constructionShare(problem) * work;
  const isConstructed = !start && !problem.alike;
  const blockWork =
    work - (isConstructed ? workToBalance(problem.distances as Points, groupCount, constructionWork) : 0);
  const [opened] = await lanes.run(
    "open",
    [0, OPENING_PROGRESS],
    [
      {
        problem,
        seed,
        start,
        constructionWork,
        limit: lanes.limit(REPAIR_SHARE * work, 1, effort * wishWork(problem)),
      },
    ],
  );
  let best: Solution = { ...opened, value: 0 };
  lanes.keep(best);
  if (best.violations > 0 || groupCount === 1) return best;

  const random = new Random(seed);
  const sweeps = Math.floor(blockWork / BLOCK.work / (problem.distances.count / BLOCK.people));
  const passes = Math.ceil(
    Math.max(clamp(sweeps, PASSES), seconds === undefined ? 0 : seconds / PASSES.longestSeconds),
  );
  const laneCount = Math.min(lanes.count, groupCount >> 1);
  for (let pass = 0, damping = 1; pass < passes; pass++) {
    // With alike columns, only groups with near numbers have anything to exchange.
    const turn = random.below(groupCount);
    const order = problem.alike
      ? sequence(groupCount).map((at) => (at + turn) % groupCount)
      : random.shuffle(sequence(groupCount));
    const shares = sequence(laneCount).map((lane) =>
      order.slice(Math.floor((lane * groupCount) / laneCount), Math.floor(((lane + 1) * groupCount) / laneCount)),
    );
    const span: [number, number] = [pass / passes, (pass + 1) / passes];
    const limit = lanes.limit(blockWork / passes / lanes.count, 1 / (passes - pass));
    const inputs = shares.map((groups, lane) => ({
      problem,
      seed,
      stream: 1 + pass * laneCount + lane,
      limit,
      start: best,
      groups,
      span,
      damping,
    }));
    const shown = (fraction: number): number => OPENING_PROGRESS + (1 - OPENING_PROGRESS) * fraction;
    const results = await lanes.run("improve", [shown(span[0]), shown(span[1])], inputs);
    damping = sum(results.map((result) => result.damping)) / laneCount;
    best = merge(problem, best, results);
    lanes.keep(best);
  }
  return best;
}

function constructionShare({ objective, distances }: Problem): number {
  const { narrow, wide } = CONSTRUCTION;
  const wideness =
    objective === "even" ? 1 : ((distances as Points).width - narrow.width) / (wide.width - narrow.width);
  return narrow.share + (wide.share - narrow.share) * clamp(wideness, { least: 0, most: 1 });
}

/** All the lanes' changes at once, unless they raise a cost together that none does alone, as with a limit on moves. */
function merge(problem: Problem, before: Solution, results: Solution[]): Solution {
  const assignment = before.assignment.slice();
  let { value } = before;
  for (const result of results) {
    result.assignment.forEach((group, person) => group !== before.assignment[person] && (assignment[person] = group));
    value += result.value - before.value;
  }
  const merged = asSolution(problem, assignment, value);
  const leader = results.reduce((best, result) => (isBetter(result, best) ? result : best));
  return compareCosts(merged.costs, leader.costs) <= 0 ? merged : leader;
}
