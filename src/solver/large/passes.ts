import { WORK_PER_SECOND } from "../budget";
import { defaultWork } from "../effort";
import type { Lanes } from "../lanes";
import { clamp, sequence } from "../lists";
import type { Assignment } from "../model";
import { type Problem, type Solution, isBetter } from "../problem";
import { Random } from "../random";
import { asSolution } from "../rulebook/audit";
import { compareCosts } from "../tiers";
import { BLOCK } from "./blocks";

/** The most of the work that goes to the construction, and to the repair after it. */
const OPENING = { constructionShare: 0.7, repairShare: 0.5 };
/** Between passes the groups are shared out anew. With a time limit there are more, so that none is long. */
const PASSES = { least: 2, most: 8, longestSeconds: 2 };

/** In each pass, every lane improves its own share of the groups, so that their gains add up. */
export async function searchLargeList(problem: Problem, lanes: Lanes, start?: Assignment): Promise<Solution> {
  const { seed, seconds, effort = 1 } = lanes.options;
  const groupCount = problem.bounds.length;
  const work =
    seconds === undefined ? effort * defaultWork(problem) : (lanes.secondsLeft * WORK_PER_SECOND * lanes.count) / 2;
  const constructionWork = OPENING.constructionShare * work;
  const { distances } = problem as any;
  const blockWork =
    work -
    (start || problem.alike
      ? 0
      : Math.min(constructionWork, 3 * distances.count * groupCount * (25 + 0.7 * distances.width)));
  const [opened] = await lanes.run(
    "open",
    [0, 0.2],
    [{ problem, seed, start, constructionWork, limit: lanes.limit(OPENING.repairShare * work, OPENING.repairShare) }],
  );
  let best = { ...opened, value: 0 };
  lanes.keep(best);
  if (best.violations > 0 || groupCount === 1) return best;

  const random = new Random(seed);
  const sweeps = blockWork / BLOCK.work / (problem.distances.count / BLOCK.people);
  const passes = Math.ceil(
    Math.max(clamp(sweeps, PASSES), seconds === undefined ? 0 : seconds / PASSES.longestSeconds),
  );
  const laneCount = Math.min(lanes.count, groupCount >> 1);
  for (let pass = 0; pass < passes; pass++) {
    // With alike columns, only groups with near numbers have anything to trade.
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
    }));
    best = merge(problem, best, await lanes.run("improve", [0.2 + 0.8 * span[0], 0.2 + 0.8 * span[1]], inputs));
    lanes.keep(best);
  }
  return best;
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
