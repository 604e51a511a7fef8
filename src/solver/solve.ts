import { evenSizes } from "./auto/sizes";
import { WORK_PER_SECOND } from "./budget";
import { MOST_PEOPLE_TO_PROVE, defaultWork, isWorthProving, nodesFor } from "./effort";
import { MOST_IN_MATRIX } from "./limits";
import { renumberGroups } from "./numbering";
import { type Assignment, type Problem, type Solution, hasRules, isBetter, sequence, sum } from "./problem";
import { Random } from "./random";
import { Trader } from "./rules/trades";
import { Interruption, type Method, type Runner } from "./runner";
import { areSectionsIndependent, splitIntoSections } from "./sections";

export interface SolveOptions {
  method: Method;
  seed: number;
  /** Search time. Without it the work is fixed, and a seed gives the same groups on any number of workers. */
  seconds?: number;
  /** Multiplies the fixed amount of work. */
  effort?: number;
  /** Groups to continue from. They may be incomplete or break the rules. */
  start?: Assignment;
  onProgress?: (fraction: number) => void;
}

export interface Outcome extends Solution {
  /** Why the search ended early, if it did. The solution is then the best so far. */
  interruption?: Interruption;
}

/** Independent searches under fixed work. It must not depend on the number of workers. */
const FIXED_LANES = 2;
const WARM_UP_WORK = 3e6;
const PROOF_WORK = { plain: 1e8, withRules: 6e8 };

export async function solve(problem: Problem, options: SolveOptions, runner: Runner): Promise<Outcome> {
  const { count } = problem.distances;
  const { bounds } = problem;
  if (
    bounds.some(({ min, max }) => !(min >= 1 && max >= min)) ||
    sum(bounds.map(({ min }) => min)) > count ||
    sum(bounds.map(({ max }) => max)) < count
  ) {
    throw new RangeError(`The size bounds cannot hold ${count} people.`);
  }
  const outcome = await (areSectionsIndependent(problem) ? solveEachSection : solveWhole)(problem, options, runner);
  return { ...outcome, assignment: renumberGroups(problem, outcome.assignment, options.start) };
}

async function solveEachSection(problem: Problem, options: SolveOptions, runner: Runner): Promise<Outcome> {
  const { count } = problem.distances;
  const whole: Outcome = { assignment: new Int32Array(count), violations: 0, repeats: 0, value: 0 };
  const outcomes: Outcome[] = [];
  let done = 0;
  for (const part of splitIntoSections(problem, options.start)) {
    const share = part.people.length / count;
    const outcome = await solveWhole(
      part.problem,
      {
        ...options,
        start: part.start,
        seconds: options.seconds && options.seconds * share,
        effort: (options.effort ?? 1) * Math.min(1, (share * defaultWork(problem)) / defaultWork(part.problem)),
        onProgress: (fraction) => options.onProgress?.(done + share * fraction),
      },
      runner,
    );
    part.people.forEach((person, row) => (whole.assignment[person] = part.groups[outcome.assignment[row]]));
    for (const key of ["violations", "repeats", "value"] as const) whole[key] += outcome[key];
    whole.interruption ??= outcome.interruption;
    outcomes.push(outcome);
    done += share;
  }
  const proven =
    whole.violations > 0
      ? outcomes.some(({ proven, violations }) => proven && violations > 0)
      : outcomes.every(({ proven }) => proven);
  return { ...whole, proven };
}

async function solveWhole(problem: Problem, options: SolveOptions, runner: Runner): Promise<Outcome> {
  const { method, seed, seconds, effort = 1 } = options;
  const { count } = problem.distances;
  const startedAt = performance.now();
  let best: Solution | undefined;
  const keep = (solution?: Solution): void => {
    if (solution && isBetter(solution, best)) best = solution;
  };

  async function searchInLanes(start?: Assignment): Promise<Solution> {
    const lanes = count > MOST_IN_MATRIX ? 1 : seconds === undefined ? FIXED_LANES : runner.width;
    const limit =
      seconds === undefined
        ? { work: (effort * defaultWork(problem)) / lanes }
        : { seconds: seconds - (performance.now() - startedAt) / 1000 };
    const fractions = sequence(lanes).map(() => 0);
    const results = await Promise.allSettled(
      fractions.map(async (_, lane) => {
        const solution = await runner.run(
          "search",
          { problem, method, seed, stream: lane + 1, limit, start },
          (progress) => {
            keep(progress.best);
            fractions[lane] = progress.fraction;
            options.onProgress?.(sum(fractions) / lanes);
          },
        );
        keep(solution);
        return solution;
      }),
    );
    // Chosen in lane order, not in order of arrival, so that ties always fall the same way.
    const solutions = results.map((result) => {
      if (result.status === "rejected") throw result.reason;
      return result.value;
    });
    return solutions.reduce((leader, solution) => (isBetter(solution, leader) ? solution : leader));
  }

  try {
    const fullProofWork = hasRules(problem) ? PROOF_WORK.withRules : PROOF_WORK.plain;
    const nodeLimit = nodesFor(
      problem,
      Math.min(effort * fullProofWork, ((seconds ?? Infinity) * WORK_PER_SECOND) / 2),
    );
    let { start } = options;
    if (method === "auto" && isWorthProving(problem)) {
      const incumbent = await runner.run("search", {
        problem,
        method,
        seed,
        stream: 0,
        limit: { work: WARM_UP_WORK },
        start,
      });
      keep(incumbent);
      const exact = await runner.run("prove", { problem, incumbent, nodeLimit });
      if (exact.proven) return exact;
      start = exact.assignment;
    }
    const found = await searchInLanes(start);
    if (found.violations === 0 || count > MOST_PEOPLE_TO_PROVE) return found;

    const exact = await runner.run("prove", { problem, incumbent: found, nodeLimit, anyWillDo: true });
    keep(exact);
    return exact.violations > 0 ? exact : await searchInLanes(exact.assignment);
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    return { ...(best ?? unsearched(problem, options)), interruption: error };
  }
}

/** Stands in where a search ended before its first report. */
function unsearched(problem: Problem, { seed, start }: SolveOptions): Solution {
  const random = new Random(seed);
  const trader = new Trader(problem, random);
  const { ledger } = trader;
  const seats = evenSizes(problem.bounds, problem.distances.count).flatMap((size, group) =>
    Array<number>(size).fill(group),
  );
  trader.start(start ?? ledger.home ?? Int32Array.from(random.shuffle(seats)));
  return { assignment: ledger.groupOf, violations: ledger.violations, repeats: ledger.repeats, value: -Infinity };
}
