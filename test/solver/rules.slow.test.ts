import fc from "fast-check";
import { inlineRunner } from "../../src/solver/inline-runner";
import { jobs } from "../../src/solver/jobs";
import { Random } from "../../src/solver/random";
import { findConflict } from "../../src/solver/rulebook/conflicts";
import { solve } from "../../src/solver/solve";
import { range } from "../support/data";
import { isFeasible, repeatsOf } from "../support/oracle";
import { problems, randomProblem, runs } from "../support/problems";
import { madeUpList, problemsOfAnyKind } from "./made-up";

const options = { method: "auto" as const, seed: 1 };
const inEqualGroups = (count, size): any => ({
  ...randomProblem(1, count, count / size),
  objective: "total",
  bounds: range(count / size).map(() => ({ min: size, max: size })),
});

test("on larger problems, a result keeps every rule or owns up to it", () =>
  fc.assert(
    fc.asyncProperty(problems([20, 60], [3, 8], 8), async (problem) => {
      fc.pre(!findConflict(problem));
      const { assignment, violations } = await solve(problem, { ...options, effort: 0.02 }, inlineRunner);
      expect(violations === 0).toBe(isFeasible(problem, assignment));
    }),
    runs(30),
  ));

test("many tight rules that some grouping keeps are all kept", () =>
  fc.assert(
    fc.asyncProperty(problems([30, 90], [4, 12]), fc.nat(), async (problem: any, seed) => {
      const random = new Random(seed);
      const { hidden } = problem;
      const rules = range(4 * hidden.length)
        .map((at) => ({
          kind: ["together", "apart", "apart", "no-lone", "spread"][at % 5],
          people: random.shuffle(range(hidden.length)).slice(0, at % 5 < 3 ? 2 : 6),
        }))
        .filter((rule) => isFeasible({ ...problem, rules: [rule] }, hidden));
      const { assignment } = await solve({ ...problem, rules }, { ...options, effort: 0.2 }, inlineRunner);
      expect(isFeasible({ ...problem, rules }, assignment)).toBe(true);
    }),
    runs(8),
  ));

test("sizes hold even where breaking them would save many repeats", async () => {
  const bounds = [
    { min: 6, max: 6 },
    { min: 54, max: 54 },
  ];
  const problem = {
    ...inEqualGroups(60, 30),
    bounds,
    earlierRounds: [Int32Array.from(range(60), (person) => person % 2)],
  };
  const { assignment } = await solve(problem, { ...options, effort: 0.3 }, inlineRunner);
  expect([isFeasible(problem, assignment), repeatsOf(assignment, problem.earlierRounds)]).toEqual([
    true,
    2 * 3 + 2 * 351,
  ]);
});

test("100 people pair up around 30 forbidden pairs", async () => {
  const free = inEqualGroups(100, 2);
  const { assignment: favourite } = await solve(free, options, inlineRunner);
  const problem = {
    ...free,
    rules: range(30).map((pair) => ({
      kind: "apart",
      people: range(100).filter((person) => favourite[person] === pair),
    })),
  };
  expect(isFeasible(problem, (await solve(problem, options, inlineRunner)).assignment)).toBe(true);
});

test("32 people in fours get five rounds with no repeated pair, one after another", async () => {
  const earlierRounds: Int32Array[] = [];
  for (let round = 0; round < 5; round++) {
    const { assignment } = await solve(
      { ...inEqualGroups(32, 4), earlierRounds },
      { ...options, effort: 0.3 },
      inlineRunner,
    );
    expect(repeatsOf(assignment, earlierRounds)).toBe(0);
    earlierRounds.push(assignment);
  }
});

test.each([1, 2, 3])(
  "a class with nearly as many apart pairs as four groups can take is split, with seed %i",
  async (seed) => {
    const random = new Random(seed);
    const pairs = range(520).map(() => [random.below(100), random.below(100)]);
    const rules = pairs.filter(([a, b]) => a % 4 !== b % 4).map((people) => ({ kind: "apart", people }));
    const problem = { ...inEqualGroups(100, 25), rules };
    const { assignment } = await solve(problem, { ...options, seed, effort: 0.2 }, inlineRunner);
    expect(isFeasible(problem, assignment)).toBe(true);
  },
);

test("three apart pairs cost next to no diversity", async () => {
  const free = madeUpList(120, 5);
  const { assignment, value } = await solve(free, options, inlineRunner);
  const rules = range(3).map((group): any => ({
    kind: "apart",
    people: range(120)
      .filter((person) => assignment[person] === group)
      .slice(0, 2),
  }));
  expect((await solve({ ...free, rules }, options, inlineRunner)).value / value).toBeGreaterThan(0.9995);
});

test("teams that a higher wish holds together still get the projects that they chose", async () => {
  const teamOf = (person) => Math.floor(person / 5);
  const named = range(60).map((person) => [5 * teamOf(person) + ((person + 1) % 5)]);
  const ranked = range(60).map((person) => [person % 5 < 2 ? teamOf(person) : (teamOf(person) + (person % 5)) % 12]);
  const rules: any = [
    { kind: "friends", named },
    { kind: "choices", ranked },
  ];
  const { assignment } = await solve(madeUpList(60, 5, { rules }), options, inlineRunner);
  expect([...assignment]).toEqual(range(60).map(teamOf));
});

test("the annealing alone finds the optima that the exhaustive search proves", () =>
  fc.assert(
    fc.asyncProperty(problemsOfAnyKind([6, 10], [2, 3], 4), async (drawn) => {
      const problem = { ...drawn, bestEffort: false };
      fc.pre(!findConflict(problem));
      const best = await solve(problem, options, inlineRunner);
      expect(best.proven).toBe(true);
      fc.pre(best.violations === 0);
      const found = jobs.search({ ...options, problem, stream: 1, limit: { work: 2e7 } });
      expect(found.costs).toEqual(best.costs.map((cost) => expect.closeTo(cost, 5)));
      expect(found.value).toBeCloseTo(best.value, 3);
    }),
    runs(50),
  ));
