import { inlineRunner } from "../../../src/solver/inline-runner";
import type { Problem } from "../../../src/solver/problem";
import { Random } from "../../../src/solver/random";
import { solveRounds } from "../../../src/solver/solve-rounds";
import { range } from "../../support/data";
import { isFeasible } from "../../support/oracle";

/** People with two marks, in groups that are as even as can be. */
export function inGroups(count: number, groupCount: number, extras: Partial<Problem> = {}): Problem {
  const random = new Random(count);
  const coordinates = Float64Array.from(range(2 * count), () => random.next());
  return {
    distances: { kind: "points", count, width: 2, coordinates, mismatchCosts: [] },
    bounds: range(groupCount).map(() => ({ min: Math.floor(count / groupCount), max: Math.ceil(count / groupCount) })),
    objective: "total",
    rules: [],
    earlierRounds: [],
    ...extras,
  };
}

/** As many rounds as were asked for, each checked against the rules. A limit on moves binds the first only. */
export async function roundsOf(problem: Problem, roundCount: number, options = {}, runner = inlineRunner) {
  const outcomes = await solveRounds(problem, roundCount, { method: "auto", seed: 1, effort: 0.1, ...options }, runner);
  const later = { ...problem, rules: problem.rules.filter(({ kind }) => kind !== "max-moves") };
  const holds = outcomes.map(
    ({ assignment, violations }, round) => violations === 0 && isFeasible(round ? later : problem, assignment),
  );
  expect(holds).toEqual(range(roundCount).map(() => true));
  return outcomes.map(({ assignment }) => assignment);
}

/** How often each person is in a group of this size. */
export const turnsIn = (rounds: Int32Array[], size: number) =>
  range(rounds[0].length).map(
    (person) => rounds.filter((round) => round.filter((group) => group === round[person]).length === size).length,
  );
