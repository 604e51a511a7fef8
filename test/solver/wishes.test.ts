import { inlineRunner } from "../../src/solver/inline-runner";
import { Random } from "../../src/solver/random";
import { openUnderRules } from "../../src/solver/repair/opening";
import { Search } from "../../src/solver/search";
import { solve } from "../../src/solver/solve";
import { range } from "../support/data";
import { isFeasible, standingOf } from "../support/oracle";
import { madeUpList, pointsOf } from "./made-up";

const run = (problem, options = {}) =>
  solve(problem, { method: "auto", seed: 1, effort: 0.05, ...options }, inlineRunner);
const nobodyDiffers = (count) => pointsOf(range(count).map(() => [0]));

test("before annealing, a wish falls short by no more when lower wishes are added", () => {
  const shortfalls = range(4).map((seed) => {
    const random = new Random(seed);
    const friends = { kind: "friends", named: range(60).map((person) => [(person + 1 + random.below(59)) % 60]) };
    const lower = [
      { kind: "choices", ranked: range(60).map(() => [random.below(15)]) },
      ...range(20).map((at) => ({ kind: "prefer-together", people: [at, 59 - at] })),
    ];
    const [alone, withLower] = [[friends], [friends, ...lower]].map((rules: any) => {
      const problem = madeUpList(60, 4, { rules });
      const { groupOf } = openUnderRules(problem, new Search(seed, 0, { work: 1e7 }), {});
      return standingOf(problem, groupOf)!.friends;
    });
    expect(withLower).toBeLessThanOrEqual(alone);
    return alone;
  });
  expect(Math.min(...shortfalls)).toBeGreaterThan(0);
});

test("shares hold across sizes, though everybody's choice would break them", async () => {
  const [sales, others] = [range(12), range(24).slice(12)];
  const rules: any = [
    ...[sales, others].flatMap((people) => ["spread", "fair-share"].map((kind) => ({ kind, people }))),
    { kind: "choices", ranked: range(24).map((person) => [person < 12 ? 0 : person < 19 ? 1 : 2]) },
  ];
  const { assignment } = await run(madeUpList(24, 8, { rules, bounds: range(3).map(() => ({ min: 4, max: 12 })) }));
  for (const group of range(3)) {
    const [own, rest] = [sales, others].map((people) => people.filter((at) => assignment[at] === group).length);
    expect(Math.abs(own - rest)).toBeLessThanOrEqual(1);
  }
});

describe("what nothing decides is drawn by the seed", () => {
  const timesIn = async (problem, group) => {
    const results = await Promise.all(range(60).map((seed) => run(problem, { seed, effort: 0.001 })));
    return range(problem.distances.count).map(
      (person) => results.filter(({ assignment }) => assignment[person] === group).length,
    );
  };
  const expectAboutHalf = (counts) => expect(counts.filter((count) => count < 17 || count > 43)).toEqual([]);

  test("the arm of a trial", async () => expectAboutHalf(await timesIn(madeUpList(8, 4), 0)));

  test("who gets a group that everybody chose", async () => {
    const rules: any = [{ kind: "choices", ranked: range(8).map(() => [0, 1]) }];
    expectAboutHalf(await timesIn(madeUpList(8, 4, { rules, distances: nobodyDiffers(8) }), 0));
  });

  test("who meets whom on a long list", async () => {
    const problem = madeUpList(2_004, 4, { distances: nobodyDiffers(2_004) });
    const matesOfFirst = async (seed) => {
      const { assignment } = await run(problem, { seed, effort: 1e-4 });
      return range(2_004).filter((person) => assignment[person] === assignment[0]);
    };
    expect(await matesOfFirst(1)).not.toEqual(await matesOfFirst(2));
  });
});

test.each([false, true])(
  "groups that are reported early keep the rules and change nothing; sections: %s",
  async (isSplit) => {
    const halves = (count) => Int32Array.from(range(count), (at) => +(at >= count / 2));
    const problem = madeUpList(60, 5, {
      rules: range(20).map((at) => ({ kind: "apart", people: [3 * at, 3 * at + 1, 3 * at + 2] })),
      sections: isSplit ? { ofPerson: halves(60), ofGroup: halves(12) } : undefined,
    });
    const reported: Int32Array[] = [];
    // Reports are spaced out in time, so on a fast machine the real clock would allow only one.
    let now = 0;
    const clock = jest.spyOn(performance, "now").mockImplementation(() => (now += 100));
    const { assignment } = await run(problem, { onGroups: (groups) => reported.push(groups) });
    clock.mockRestore();
    expect(reported.length).toBeGreaterThan(1);
    expect(reported.filter((groups) => !isFeasible(problem, groups))).toEqual([]);
    expect(assignment).toEqual((await run(problem)).assignment);
  },
);
