import { inlineRunner } from "../../../src/solver/inline-runner";
import type { Problem } from "../../../src/solver/problem";
import { solveRounds } from "../../../src/solver/solve-rounds";
import { range } from "../../support/data";
import { areForcedTogether, bruteForce, everyGrouping, firstDifference, standingOf } from "../../support/oracle";
import { smallProblem } from "./cases";

const SEEDS = Number(process.env.ENUMERATION_SEEDS ?? 1);
const ROUNDS = 3;
const MOST_GROUPINGS = 60;

/** The cost of a schedule's repeats: for each pair, 1 + 2 + … over its repeats in the new rounds. */
function repeatCost(problem: Problem) {
  const people = range(problem.distances.count);
  const pairs = people.flatMap((a) =>
    range(a)
      .filter((b) => !areForcedTogether(problem, a, b))
      .map((b) => [a, b]),
  );
  const earlier = pairs.map(
    ([a, b]) => problem.earlierRounds.filter((round) => round[a] >= 0 && round[a] === round[b]).length,
  );
  return (rounds: ArrayLike<number>[]) => {
    let cost = 0;
    pairs.forEach(([a, b], pair) => {
      let met = earlier[pair];
      for (const round of rounds) if (round[a] === round[b]) cost += met++;
    });
    return cost;
  };
}

test("under any mix of rules and wishes, each round is the best on those, and the repeats cost the least", async () => {
  const faults: string[] = [];
  for (let seed = 3e5, checked = 0; checked < 20 * SEEDS; seed++) {
    const drawn = smallProblem(seed);
    const problem = { ...drawn, wishOrder: [], rules: drawn.rules.filter((rule) => !("home" in rule)) };
    const best = problem.distances.count <= 7 && bruteForce(problem);
    if (!best) continue;
    const keepsUp = (groups: ArrayLike<number>) => {
      const standing = standingOf(problem, groups);
      const on = standing && firstDifference(standing, best.standing)?.on;
      return !!standing && !/rules|share-bounds|time|friends|choices|pairs/.test(on ?? "");
    };
    const partitionOf = (groups: number[]) => groups.map((group) => groups.indexOf(group)).join();
    const allowed = [
      ...new Map(
        everyGrouping(problem)
          .filter(keepsUp)
          .map((groups) => [partitionOf(groups), groups]),
      ).values(),
    ];
    if (allowed.length < 2 || allowed.length > MOST_GROUPINGS) continue;
    checked++;

    const costOf = repeatCost(problem);
    let least = Infinity;
    for (const a of allowed.keys()) {
      for (let b = 0; b <= a; b++) {
        for (let c = 0; c <= b; c++) least = Math.min(least, costOf([allowed[a], allowed[b], allowed[c]]));
      }
    }
    const outcomes = await solveRounds(problem, ROUNDS, { method: "auto", seed, effort: 0.05 }, inlineRunner);
    const rounds = outcomes.map(({ assignment }) => assignment);
    if (rounds.length !== ROUNDS || !rounds.every(keepsUp)) faults.push(`seed ${seed}: a round falls behind`);
    else if (costOf(rounds) !== least) faults.push(`seed ${seed}: repeats cost ${costOf(rounds)}, not ${least}`);
  }
  expect(faults).toEqual([]);
});
