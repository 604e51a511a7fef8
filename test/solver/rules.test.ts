import fc from "fast-check";
import { inlineRunner } from "../../src/solver/inline-runner";
import { jobs } from "../../src/solver/jobs";
import { Random } from "../../src/solver/random";
import { auditRules } from "../../src/solver/rules/audit";
import { findConflict } from "../../src/solver/rules/conflicts";
import { solve } from "../../src/solver/solve";
import { solveRounds } from "../../src/solver/solve-rounds";
import { range } from "../support/data";
import { bruteForce, isFeasible, repeatsOf, valueOf } from "../support/oracle";
import { problems, randomProblem, runs } from "../support/problems";

const options = { method: "auto" as const, seed: 1 };
const inEqualGroups = (count, size): any => ({
  ...randomProblem(1, count, count / size),
  objective: "total",
  bounds: range(count / size).map(() => ({ min: size, max: size })),
});

test("under any rules, a small problem is solved optimally, and refused only when impossible", async () => {
  const seen = { solved: 0, contradictory: 0, provenImpossible: 0 };
  await fc.assert(
    fc.asyncProperty(problems([5, 8], [2, 3], 4), async (problem) => {
      const best = bruteForce(problem);
      if (findConflict(problem)) {
        seen.contradictory++;
        return expect(best).toBeUndefined();
      }
      const { assignment, violations, proven, repeats } = await solve(problem, options, inlineRunner);
      expect(proven).toBe(true);
      expect(violations === 0).toBe(best !== undefined);
      seen[best ? "solved" : "provenImpossible"]++;
      if (!best) return;
      expect(isFeasible(problem, assignment)).toBe(true);
      expect([repeats, repeatsOf(assignment, problem.earlierRounds)]).toEqual([best.repeats, best.repeats]);
      expect(valueOf(problem, assignment)).toBeCloseTo(best.value, 6);
    }),
    runs(400),
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
});

test("the annealing alone, with no exhaustive search, also finds those optima", () => {
  fc.assert(
    fc.property(problems([6, 8], [2, 3], 3), (problem) => {
      const best = bruteForce(problem);
      fc.pre(best !== undefined);
      const { assignment, repeats } = jobs.search({ ...options, problem, stream: 1, limit: { work: 1e7 } });
      expect(isFeasible(problem, assignment)).toBe(true);
      expect(repeats).toBe(best!.repeats);
      expect(valueOf(problem, assignment)).toBeCloseTo(best!.value, 3);
    }),
    runs(80),
  );
});

test("on larger problems, a result keeps every rule or owns up to it", () =>
  fc.assert(
    fc.asyncProperty(problems([20, 60], [3, 8], 8), async (problem) => {
      fc.pre(!findConflict(problem));
      const { assignment, violations } = await solve(problem, { ...options, effort: 0.1 }, inlineRunner);
      expect(violations === 0).toBe(isFeasible(problem, assignment));
      if (violations === 0) expect(auditRules(problem, assignment)).toEqual([]);
    }),
    runs(60),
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
      const { assignment } = await solve({ ...problem, rules }, options, inlineRunner);
      expect(isFeasible({ ...problem, rules }, assignment)).toBe(true);
    }),
    runs(15),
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
  const { assignment, repeats } = await solve(problem, { ...options, effort: 0.3 }, inlineRunner);
  expect([isFeasible(problem, assignment), repeats]).toEqual([true, 2 * 3 + 2 * 351]);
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

describe("rounds", () => {
  const totalRepeats = (rounds) =>
    rounds.reduce((all, round, index) => all + repeatsOf(round, rounds.slice(0, index)), 0);

  test("32 people in fours get five rounds with no repeated pair, one after another", async () => {
    const earlierRounds: Int32Array[] = [];
    for (let round = 0; round < 5; round++) {
      earlierRounds.push((await solve({ ...inEqualGroups(32, 4), earlierRounds }, options, inlineRunner)).assignment);
    }
    expect(totalRepeats(earlierRounds)).toBe(0);
  });

  test.each([
    [32, 4, 5, 0],
    [16, 4, 5, 0],
    [12, 3, 4, 0],
    [4, 2, 4, 2],
  ])(
    "%i people in groups of %i, with %i rounds planned at once, repeat %i pairs",
    async (count, size, roundCount, repeats) => {
      const outcomes = await solveRounds(inEqualGroups(count, size), roundCount, options, inlineRunner);
      expect(outcomes.every(({ assignment }) => isFeasible(inEqualGroups(count, size), assignment))).toBe(true);
      expect(totalRepeats(outcomes.map(({ assignment }) => assignment))).toBe(repeats);
      expect(outcomes.reduce((all, outcome) => all + outcome.repeats, 0)).toBe(repeats);
    },
  );
});
