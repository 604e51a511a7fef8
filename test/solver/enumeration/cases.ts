// Small random problems with any kind of rule, wish and objective. A seed gives one problem.
import type { Problem } from "../../../src/solver/problem";
import { Random } from "../../../src/solver/random";
import { range } from "../../support/data";
import { randomProblem } from "../../support/problems";

type Draft = ReturnType<typeof randomProblem>;

/** Few distinct values make ties, on which the means must decide. */
function randomPoints(random: Random, count: number, numeric: number, categories: number) {
  const draw = random.pick([() => random.below(4), () => random.below(20), () => random.next()]);
  const rows = range(count).map(() => [...range(numeric).map(draw), ...range(categories).map(() => random.below(3))]);
  return {
    kind: "points" as const,
    count,
    width: numeric + categories,
    coordinates: Float64Array.from(rows.flat()),
    mismatchCosts: range(categories).map(() => random.pick([1, 2.5])),
  };
}

function additions(problem: Draft, random: Random) {
  const { count } = problem.distances;
  const groupCount = problem.bounds.length;
  const pick = (from: number, least: number, most: number) =>
    random.shuffle(range(from)).slice(0, least + random.below(Math.max(0, most - least) + 1));
  const some = (least: number, most: number) => pick(count, least, most);
  const rule = (...rules: any[]) => void problem.rules.push(...rules);
  const once = (added: any) => problem.rules.some(({ kind }) => kind === added.kind) || rule(added);
  return {
    together: () => rule({ kind: "together", people: some(2, 3) }),
    apart: () => rule({ kind: "apart", people: some(2, 3) }),
    pin: () => rule({ kind: "pin", people: some(1, 2), group: random.below(groupCount) }),
    "not-in": () => rule({ kind: "not-in", people: some(1, 3), groups: pick(groupCount, 1, groupCount - 1) }),
    "no-lone": () => rule({ kind: "no-lone", people: some(2, count >> 1) }),
    "at-least": () =>
      rule({ kind: "at-least", people: some(groupCount - 1, count - 1), count: random.pick([1, 1, 2]) }),
    "at-most": () => rule({ kind: "at-most", people: some(2, count - 2), count: random.pick([1, 2]) }),
    spread() {
      const people = some(2, count - 1);
      rule({ kind: "spread", people }, { kind: "fair-share", people });
    },
    "fair-share": () => rule({ kind: "fair-share", people: some(2, count - 1) }),
    "max-moves": () =>
      once({
        kind: "max-moves",
        home: problem.hidden.map((group) => random.pick([group, group, group, group, -1, random.below(groupCount)])),
        limit: random.below(count >> 1),
      }),
    same() {
      const labelOf = range(groupCount).map(() => random.below(2));
      rule({ kind: "same", labels: problem.hidden.map((group) => (random.next() < 0.05 ? 2 : labelOf[group])) });
    },
    "fewest-moves": () =>
      once({
        kind: "fewest-moves",
        home: problem.hidden.map((group) => random.pick([group, group, -1, random.below(groupCount)])),
      }),
    "prefer-together": () => rule({ kind: "prefer-together", people: some(2, 5) }),
    "prefer-apart": () => rule({ kind: "prefer-apart", people: some(2, 5) }),
    friends: () =>
      once({ kind: "friends", named: range(count).map((person) => some(0, 3).filter((other) => other !== person)) }),
    choices: () =>
      once({
        kind: "choices",
        ranked: range(count).map(() => pick(groupCount, 0, 3).map((group) => (random.next() < 0.1 ? -1 : group))),
      }),
    ratings: () =>
      once({
        kind: "choices",
        ranked: range(count).map(() => pick(groupCount, 0, 3)),
        costs: range(count).map(() => range(3).map(() => random.below(4))),
      }),
    "shared-time": () =>
      once({ kind: "shared-time", free: range(count).map(() => pick(4, random.pick([0, 1, 1]), 2)) }),
    repeats() {
      const round = () => Int32Array.from(range(count), () => random.below(groupCount + 1) - 1);
      problem.earlierRounds = range(1 + random.below(5)).map(round);
    },
    alike() {
      problem.distances = randomPoints(random, count, random.below(3), random.below(2));
      problem.alike = randomPoints(random, count, 1, random.below(2));
    },
    sections() {
      const sectionOf = (group: number) => +(group >= groupCount / 2);
      problem.sections = {
        ofPerson: problem.hidden.map(sectionOf),
        ofGroup: Int32Array.from(range(groupCount), sectionOf),
      };
    },
    "one huge distance"() {
      if (problem.distances.kind !== "matrix") return;
      const [a, b] = some(2, 2);
      problem.distances.values[a * count + b] = problem.distances.values[b * count + a] = random.pick([1e8, -1e8]);
      if (problem.objective === "even") problem.objective = "average";
    },
  };
}

export type Kind = keyof ReturnType<typeof additions>;
export const KINDS = Object.keys(additions(randomProblem(0, 2, 2), new Random(0))) as Kind[];

/** A problem with the kinds given, or else with a random mix of kinds, in a random order of wishes. */
export function smallProblem(seed: number, kinds?: Kind[]): Problem {
  const random = new Random(seed, 2);
  const [count, groupCount] = random.pick([
    [5, 2],
    [8, 2],
    [9, 2],
    [10, 2],
    [6, 3],
    [7, 3],
    [8, 3],
    [6, 4],
    [7, 4],
  ]);
  const problem = randomProblem(seed, count, groupCount);
  problem.objective = random.pick(["total", "average", "even"] as const);
  if (random.next() < 0.6) {
    problem.distances = randomPoints(random, count, random.pick([1, 1, 3]), random.pick([0, 0, 1]));
  }
  const add = additions(problem, random);
  for (const kind of kinds ?? range(2 + random.below(6)).map(() => random.pick(KINDS))) add[kind]();
  const wishes = random.shuffle(["shared-time", "friends", "choices", "pairs", "repeats", "shares"] as const as any);
  return { ...problem, wishOrder: wishes.slice(0, random.pick([0, 2, 6, 6])) as any, bestEffort: random.next() < 0.3 };
}
