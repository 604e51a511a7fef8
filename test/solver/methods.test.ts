import fc from "fast-check";
import { inlineRunner } from "../../src/solver/inline-runner";
import { METHODS } from "../../src/solver/methods";
import { solve } from "../../src/solver/solve";
import { bruteForce, isFeasible, valueOf } from "../support/oracle";
import { problems, randomProblem, runs } from "../support/problems";

const run = (problem, options = {}) =>
  solve(problem, { method: "auto", seed: 1, effort: 0.05, ...options }, inlineRunner);

describe.each(METHODS)("%s", (method) => {
  test("keeps any size bounds, and reports the value of its groups", () =>
    fc.assert(
      fc.asyncProperty(problems([2, 70], [1, 12]), async (problem) => {
        const { assignment, value } = await run(problem, { method, effort: 0.003 });
        expect(isFeasible(problem, assignment)).toBe(true);
        expect(value).toBeCloseTo(valueOf(problem, assignment), 1);
      }),
      runs(40),
    ));

  test("finds the optimum of tiny problems, and only auto says so", () =>
    fc.assert(
      fc.asyncProperty(problems([4, 8], [2, 3]), async (problem) => {
        const { assignment, proven } = await run(problem, { method, effort: 0.01 });
        expect(valueOf(problem, assignment)).toBeCloseTo(bruteForce(problem)!.value, 3);
        expect(proven === true).toBe(method === "auto");
      }),
      runs(30),
    ));

  test("gives the same groups for the same seed, and others for another", async () => {
    const problem = randomProblem(2, 120, 10);
    const [first, again, other] = await Promise.all(
      [1, 1, 2].map((seed) => run(problem, { method, seed, effort: 0.02 })),
    );
    expect(again.assignment).toEqual(first.assignment);
    expect(other.assignment).not.toEqual(first.assignment);
  });
});

test("a search that continues never ends worse than it began", async () => {
  const problem = randomProblem(4, 80, 8);
  const good = await run(problem, { effort: 1 });
  const continued = await run(problem, { start: good.assignment, seed: 9, effort: 0.001 });
  expect(continued.value).toBeGreaterThanOrEqual(good.value);
});

test("identical people, and bounds that cannot hold them", async () => {
  const problem = randomProblem(1, 40, 5);
  (problem.distances as any).values.fill(0);
  expect(isFeasible(problem, (await run(problem)).assignment)).toBe(true);
  await expect(run({ ...problem, bounds: [{ min: 1, max: 39 }] })).rejects.toThrow("cannot hold 40");
});
