import { timesMet } from "../../../bench/rounds-records";
import type { Rule } from "../../../src/solver/constraints/registry";
import { inlineRunner } from "../../../src/solver/inline-runner";
import { Random } from "../../../src/solver/random";
import { Interruption } from "../../../src/solver/runner";
import { solveRounds } from "../../../src/solver/solve-rounds";
import { range } from "../../support/data";
import { repeatsOf, standingOf, valueOf } from "../../support/oracle";
import { inGroups, roundsOf, turnsIn } from "./made-up";

const counts = (rounds: Int32Array[]) => [...new Set(timesMet(rounds))].sort();
const dealt = (count: number, groupCount: number) =>
  Int32Array.from(new Random(1).shuffle(range(count)), (place) => place % groupCount);

test.each([
  [30, 15, 29],
  [27, 9, 13],
  [32, 8, 10],
  [40, 8, 8],
  [30, 6, 6],
  // With seats left empty.
  [30, 8, 10],
  [25, 7, 8],
  [37, 8, 8],
  // With no design near enough.
  [13, 6, 8],
])("%i people in %i groups meet nobody twice in %i rounds", async (count, groupCount, roundCount) => {
  expect(counts(await roundsOf(inGroups(count, groupCount), roundCount))).toEqual([1]);
});

test.each([
  [4, 2, 4, [1, 2]],
  [8, 2, 7, [3]],
  [12, 3, 5, [1, 2]],
  [16, 4, 52, [10, 11]],
])("%i people in %i groups share out the repeats of %i rounds", async (count, groupCount, roundCount, times) => {
  expect(counts(await roundsOf(inGroups(count, groupCount), roundCount))).toEqual(times);
});

test("pairs meet again as late as can be", async () => {
  const rounds = await roundsOf(inGroups(6, 3), 7);
  const tooSoon = rounds.map((round, at) => repeatsOf(round, rounds.slice(Math.max(0, at - 4), at)));
  expect(tooSoon).toEqual(range(7).map(() => 0));
});

test("the seats of a design are chosen for diversity", async () => {
  const problem = inGroups(32, 8);
  const rounds = await roundsOf(problem, 8);
  const worth = (seats: number[]) =>
    rounds.reduce(
      (all, round) =>
        all +
        valueOf(
          problem,
          seats.map((seat) => round[seat]),
        ),
      0,
    );
  const random = new Random(1);
  expect(worth(range(32))).toBeGreaterThan(1.04 * Math.max(...range(10).map(() => worth(random.shuffle(range(32))))));
});

describe("the odd-sized group", () => {
  test.each([
    [13, 6, 6, 3, 2],
    [23, 6, 7, 3, 1],
    [2101, 1050, 3, 3, 1],
  ])("of %i people in %i groups goes round over %i rounds", async (count, groupCount, roundCount, size, most) => {
    const problem = inGroups(count, groupCount);
    // Somebody so far from the rest that diversity alone would always give them the same size.
    (problem.distances as any).coordinates[0] = 50;
    const outcomes = await solveRounds(problem, roundCount, { method: "auto", seed: 1, effort: 0.05 }, inlineRunner);
    const rounds = outcomes.map(({ assignment }) => assignment);
    expect(Math.max(...turnsIn(rounds, size))).toBe(most);
  });

  test("goes round in a series that is made one round at a time, in each section", async () => {
    const ofPerson = Int32Array.from(range(26), (person) => person % 2);
    const sections = { ofPerson, ofGroup: Int32Array.from(range(12), (group) => group % 2) };
    const problem = inGroups(26, 12, { sections });
    (problem.distances as any).coordinates.fill(50, 0, 4);
    for (let week = 0; week < 5; week++) problem.earlierRounds.push(...(await roundsOf(problem, 1)));
    expect(Math.max(...turnsIn(problem.earlierRounds, 3))).toBe(2);
  });
});

describe("rounds combine with", () => {
  const women = new Random(2).shuffle(range(32)).slice(0, 16);
  test.each<[string, Rule[]]>([
    ["a spread", [{ kind: "spread", people: women }]],
    ["keep apart", [0, 5, 11].map((first) => ({ kind: "apart", people: [first, first + 1, first + 2] }))],
    ["a leader pinned to each group", range(8).map((group) => ({ kind: "pin", people: [3 * group], group }))],
    ["at least one of a kind", [{ kind: "at-least", people: women.slice(0, 9), count: 1 }]],
  ])("%s: 32 people in fours still meet nobody twice in 8 rounds", async (_, rules) => {
    expect(counts(await roundsOf(inGroups(32, 8, { rules }), 8, { effort: 0.4 }))).toEqual([1]);
  });

  test("couples, who each meet every other couple once", async () => {
    const rules = range(16).map((couple): Rule => ({ kind: "together", people: [couple, couple + 16] }));
    const times = timesMet(await roundsOf(inGroups(32, 8, { rules }), 15));
    expect(times.filter((met) => met > 1)).toEqual(range(16).map(() => 15));
  });

  test("sections, each with its own design", async () => {
    const ofPerson = Int32Array.from(range(43), (person) => +(person >= 15));
    const ofGroup = Int32Array.from(range(12), (group) => +(group >= 5));
    const bounds = [...ofGroup].map((section) => ({ min: 3 + section, max: 3 + section }));
    expect(counts(await roundsOf(inGroups(43, 12, { sections: { ofPerson, ofGroup }, bounds }), 7))).toEqual([1]);
  });

  test("an earlier round, which the design completes", async () => {
    const earlierRounds = [dealt(27, 9)];
    expect(counts([...earlierRounds, ...(await roundsOf(inGroups(27, 9, { earlierRounds }), 12))])).toEqual([1]);
  });

  test("a limit on moves, which binds the first round only", async () => {
    const home = dealt(16, 4);
    const rounds = await roundsOf(inGroups(16, 4, { rules: [{ kind: "max-moves", home, limit: 0 }] }), 5, {
      start: home,
    });
    expect([rounds[0], counts(rounds)]).toEqual([home, [1]]);
  });

  test("friends, who outrank repeats unless the order says otherwise", async () => {
    const problem = inGroups(16, 4, { rules: [{ kind: "friends", named: range(16).map((person) => [person ^ 1]) }] });
    const friendless = (await roundsOf(problem, 4)).map((round) => standingOf(problem, round)!.friends);
    expect(friendless).toEqual([0, 0, 0, 0]);
    expect(counts(await roundsOf({ ...problem, wishOrder: ["repeats"] }, 4))).toEqual([1]);
  });
});

test("rules that cannot hold give one outcome, which says so", async () => {
  const problem = inGroups(6, 2, { rules: [{ kind: "apart", people: [0, 1, 2] }] });
  const outcomes = await solveRounds(problem, 3, { method: "auto", seed: 1 }, inlineRunner);
  expect(outcomes).toEqual([expect.objectContaining({ violations: 1, proven: true })]);
});

test("a seed gives the same rounds on any number of workers", async () => {
  const on = (width: number) => roundsOf(inGroups(22, 5), 5, { effort: 0.02 }, { ...inlineRunner, width });
  expect(await on(4)).toEqual(await on(1));
});

test("Stop, at any job after the first round is found, leaves different rounds that all keep the rules", async () => {
  const rules: Rule[] = [
    { kind: "together", people: [0, 1] },
    { kind: "spread", people: range(9) },
  ];
  let stops = 0;
  for (let last = 2, isStopped = true; isStopped; last += 3) {
    let jobs = 0;
    isStopped = false;
    const run = (name, input, onProgress) => {
      if (++jobs <= last) return inlineRunner.run(name, input, onProgress);
      isStopped = true;
      return Promise.reject(new Interruption());
    };
    const rounds = await roundsOf(inGroups(24, 6, { rules }), 4, { effort: 0.02 }, { width: 1, run } as any);
    expect(new Set(rounds.map(String)).size).toBe(4);
    stops += +isStopped;
  }
  expect(stops).toBeGreaterThan(3);
});

test.each([
  [200, 2, 20],
  [60, 15, 6],
])(
  "a time limit covers all the jobs of %i people in %i groups and %i rounds",
  async (count, groupCount, roundCount) => {
    // A clock that only jobs move: each takes all the time that it is given, and 20 ms to start.
    let now = 0;
    const clock = jest.spyOn(performance, "now").mockImplementation(() => now);
    const run = async (name, input) => {
      now += 20 + 1000 * (input.limit.seconds ?? 0);
      return inlineRunner.run(name, { ...input, limit: { work: 1e6 } });
    };
    try {
      await roundsOf(inGroups(count, groupCount), roundCount, { seconds: 1, effort: 1 }, { width: 1, run } as any);
    } finally {
      clock.mockRestore();
    }
    expect(now).toBeGreaterThan(900);
    expect(now).toBeLessThan(1100);
  },
);
