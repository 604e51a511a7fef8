import { inlineRunner } from "../../../src/solver/inline-runner";
import type { Problem, Solution } from "../../../src/solver/problem";
import { type bruteForce, firstDifference, standingOf } from "../../support/oracle";

/** What is wrong with a solution, if anything, given the best of every grouping. */
export function faultOf(problem: Problem, best: ReturnType<typeof bruteForce>, { assignment, violations }: Solution) {
  if (!best) return violations > 0 ? undefined : "it hides a broken rule";
  if (violations > 0) return "it refuses, but there is a way";
  const standing = standingOf(problem, assignment);
  if (!standing) return "it hides a broken rule";
  const difference = firstDifference(standing, best.standing);
  return difference && `it is off by ${difference.by} on ${difference.on}`;
}

/** The search as longer lists meet it, with no exhaustive search to correct it. */
export async function anneal(problem: Problem, seed: number, work: number): Promise<Solution> {
  const found = await inlineRunner.run("search", { problem, method: "auto", seed, limit: { work } });
  if (found.violations > 0 || problem.distances.kind === "matrix" || problem.objective === "even") return found;
  return inlineRunner.run("breakTies", { problem, found, seed, limit: { work: work / 10 } });
}
