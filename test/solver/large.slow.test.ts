import { inlineRunner } from "../../src/solver/inline-runner";
import { valueOf } from "../../src/solver/metric";
import { Random } from "../../src/solver/random";
import { solve } from "../../src/solver/solve";
import { range } from "../support/data";
import { isFeasible, repeatsOf } from "../support/oracle";
import { madeUpList, pointsOf } from "./made-up";

const COUNT = 2_400;
const run = (problem, options) => solve(problem, { method: "auto", seed: 1, ...options }, inlineRunner);
const inTurn = (groups) => Int32Array.from(range(COUNT), (person) => person % groups);
const couples = (count) => range(count / 2).map((at) => ({ kind: "together" as const, people: [2 * at, 2 * at + 1] }));

test.each([
  [4, "total"],
  [480, "total"],
  [480, "even"],
] as const)("in %i groups, by %s, the lanes gain exactly what their blocks claim", async (groups, objective) => {
  const problem = madeUpList(COUNT, COUNT / groups, { objective });
  const { assignment, value } = await run(problem, { start: inTurn(groups), effort: 0.15 });
  const gain = valueOf(problem, assignment, groups) - valueOf(problem, inTurn(groups), groups);
  expect(isFeasible(problem, assignment)).toBe(true);
  expect(gain).toBeGreaterThan(10);
  expect(value / gain).toBeCloseTo(1, 2);
});

test("rules hold, and no pair repeats", async () => {
  const rules: any = [
    ...range(40).map((at) => ({ kind: at % 2 ? "apart" : "together", people: [at, at + 100] })),
    { kind: "pin", people: [500], group: 7 },
    { kind: "spread", people: range(800).map((at) => 3 * at) },
  ];
  const earlierRounds = [Int32Array.from(range(COUNT), (person) => Math.floor(person / 6))];
  const problem = madeUpList(COUNT, 6, { rules, earlierRounds });
  const { assignment } = await run(problem, { effort: 0.3 });
  expect([isFeasible(problem, assignment), repeatsOf(assignment, earlierRounds)]).toEqual([true, 0]);
});

test("two lanes do not both spend one allowance of moves", async () => {
  const home = inTurn(480);
  const problem = madeUpList(COUNT, 5, { rules: [{ kind: "max-moves", home, limit: 20 }] });
  const { assignment } = await run(problem, { start: home, effort: 0.15 });
  expect(isFeasible(problem, assignment)).toBe(true);
  expect(valueOf(problem, assignment, 480)).toBeGreaterThan(valueOf(problem, home, 480));
});

test("couples just above the size of a matrix are mixed as well as couples within it", async () => {
  const shares = [];
  for (const count of [2_000, 2_008]) {
    const random = new Random(1);
    const distances = pointsOf(
      range(count).map((person) => [random.next(), (person >> 1) % 2]),
      [2],
    );
    const problem = madeUpList(count, 8, { distances, rules: couples(count) });
    const { assignment } = await run(problem, { effort: 0.3 });
    expect(isFeasible(problem, assignment)).toBe(true);
    shares.push(valueOf(problem, assignment, count / 8) / count);
  }
  expect(shares[1] / shares[0]).toBeGreaterThan(0.997);
});

test("alike columns gather people, while the others still mix them", async () => {
  const random = new Random(2);
  const [reading, gender] = [range(COUNT).map(() => random.next()), range(COUNT).map(() => random.below(2))];
  const problem = madeUpList(COUNT, 4, {
    distances: pointsOf(
      gender.map((code) => [code]),
      [4],
    ),
    alike: pointsOf(reading.map((mark) => [3.5 * mark])),
  });
  const { assignment } = await run(problem, { effort: 0.3 });
  const groups = range(COUNT / 4).map((group) => range(COUNT).filter((person) => assignment[person] === group));
  const spans = groups.map(
    (people) => Math.max(...people.map((at) => reading[at])) - Math.min(...people.map((at) => reading[at])),
  );
  expect(spans.reduce((all, span) => all + span) / spans.length).toBeLessThan(0.03);
  expect(groups.filter((people) => new Set(people.map((at) => gender[at])).size === 1)).toEqual([]);
});
