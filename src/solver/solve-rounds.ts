import { defaultWork } from "./effort";
import { MOST_IN_MATRIX } from "./limits";
import { type Assignment, type Problem, sum } from "./problem";
import { countRepeats } from "./rules/meetings";
import { Interruption, type Runner } from "./runner";
import { type Outcome, type SolveOptions, solve } from "./solve";

/** The share of a time limit that goes to untangling, and again to the search that follows it. */
const UNTANGLING_SHARE = 0.25;
const UNTANGLING_WORK = 1.5e9;

/** Several groupings of the same people with as few repeated pairs as possible. Each counts its repeats of those before it. */
export async function solveRounds(
  problem: Problem,
  roundCount: number,
  options: SolveOptions,
  runner: Runner,
): Promise<Outcome[]> {
  if (roundCount === 1) return [await solve(problem, options, runner)];
  const { seed, seconds } = options;
  const after = (rounds: Assignment[]): Problem => ({
    ...problem,
    earlierRounds: [...problem.earlierRounds, ...rounds],
  });
  const timeFor = (share: number): number | undefined => seconds && (seconds * share) / roundCount;
  let outcomes: Outcome[] = [];
  const assignments = (): Assignment[] => outcomes.map(({ assignment }) => assignment);

  for (let round = 0; round < roundCount; round++) {
    const onProgress = (fraction: number): void => options.onProgress?.((round + fraction) / roundCount);
    const own = {
      seed: seed + round,
      seconds: timeFor(1 - 2 * UNTANGLING_SHARE),
      start: round === 0 ? options.start : undefined,
      onProgress,
    };
    outcomes.push(await solve(after(assignments()), { ...options, ...own }, runner));
    if (outcomes[round].violations > 0) return outcomes;
  }

  const isTangled = sum(outcomes.map(({ repeats }) => repeats)) > 0 && problem.distances.count <= MOST_IN_MATRIX;
  if (isTangled) {
    try {
      const limit = seconds
        ? { seconds: seconds * UNTANGLING_SHARE }
        : { work: Math.max(UNTANGLING_WORK, defaultWork(problem)) };
      const rounds = await runner.run("untangle", { problem, rounds: assignments(), seed, limit });
      outcomes = outcomes.map((outcome, round) => ({ ...outcome, assignment: rounds[round] }));
      for (let round = 0; round < roundCount; round++) {
        const others = assignments().filter((_, other) => other !== round);
        const own = {
          start: rounds[round],
          seconds: timeFor(UNTANGLING_SHARE),
          effort: UNTANGLING_SHARE,
          onProgress: undefined,
        };
        outcomes[round] = await solve(after(others), { ...options, ...own }, runner);
      }
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      outcomes[0].interruption ??= error;
    }
  }
  // The best for each round alone need not be the best for all of them, so nothing is proven.
  return outcomes.map((outcome, round) => ({
    ...outcome,
    proven: false,
    repeats: countRepeats(outcome.assignment, after(assignments().slice(0, round)).earlierRounds),
  }));
}
