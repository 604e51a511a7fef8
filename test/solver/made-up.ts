// Made-up problems with every kind of rule and wish.
import fc from "fast-check";
import type { Rule } from "../../src/solver/constraints/registry";
import type { Points } from "../../src/solver/model";
import type { Problem } from "../../src/solver/problem";
import { Random } from "../../src/solver/random";
import { WISH_TIERS } from "../../src/solver/tiers";
import { range } from "../support/data";
import { randomProblem } from "../support/problems";

export function pointsOf(rows: number[][], mismatchCosts: number[] = []): Points {
  return {
    kind: "points",
    count: rows.length,
    width: rows[0].length,
    coordinates: Float64Array.from(rows.flat()),
    mismatchCosts,
  };
}

/** Two marks and a category of four, in groups of one size. */
export function madeUpList(count: number, size: number, more: Partial<Problem> = {}): Problem {
  const random = new Random(count);
  return {
    distances: pointsOf(
      range(count).map(() => [random.next(), random.next(), random.below(4)]),
      [0.5],
    ),
    bounds: range(count / size).map(() => ({ min: size, max: size })),
    objective: "total",
    rules: [],
    earlierRounds: [],
    ...more,
  };
}

function withAnyKinds(
  seed: number,
  count: number,
  groupCount: number,
  ruleCount: number,
): Problem & { hidden: Int32Array } {
  const base = randomProblem(seed, count, groupCount);
  const random = new Random(seed, 2);
  const some = (least, most, of = count) => random.shuffle(range(of)).slice(0, least + random.below(most - least + 1));
  const labels = () => Int32Array.from(range(count), () => random.below(groupCount + 1) - 1);
  const points = () =>
    pointsOf(
      range(count).map(() => [random.below(9), random.below(2)]),
      [3],
    );
  const makers: (() => Rule)[] = [
    ...(["together", "apart", "prefer-together", "prefer-apart"] as const).map((kind) => () => ({
      kind,
      people: some(2, 3),
    })),
    ...(["spread", "fair-share", "no-lone"] as const).map((kind) => () => ({ kind, people: some(2, count - 1) })),
    () => ({ kind: "pin", people: some(1, 1), group: random.below(groupCount) }),
    () => ({ kind: "not-in", people: some(1, 3), groups: some(1, groupCount - 1, groupCount) }),
    () => ({ kind: "at-least", people: some(groupCount, count - 1), count: 1 }),
    () => ({ kind: "at-most", people: some(2, count >> 1), count: 1 + random.below(2) }),
    () => ({ kind: "friends", named: range(count).map(() => some(0, 2)) }),
    () => ({ kind: "choices", ranked: range(count).map(() => some(0, 2, groupCount)) }),
    () => ({ kind: "shared-time", free: range(count).map(() => some(0, 3, 4)) }),
    () => ({ kind: "odd-group", size: base.bounds[0].max, turns: range(count).map(() => random.below(3)) }),
    () => ({
      kind: "max-moves",
      home: base.hidden.map((group) => (random.next() < 0.2 ? -1 : group)),
      limit: random.below(count >> 1),
    }),
  ];
  const sectionOf = (group) => +(group === groupCount - 1);
  const hasSections = groupCount > 2 && random.next() < 0.25;
  return {
    ...base,
    distances: random.next() < 0.5 ? base.distances : points(),
    alike: random.next() < 0.2 ? points() : undefined,
    objective: random.pick(["total", "total", "average", "even"] as const),
    rules: range(ruleCount).map(() => random.pick(makers)()),
    earlierRounds: range(random.pick([0, 0, 0, 1, 4])).map(labels),
    sections: hasSections
      ? { ofPerson: base.hidden.map(sectionOf), ofGroup: Int32Array.from(range(groupCount), sectionOf) }
      : undefined,
    wishOrder: random.next() < 0.5 ? random.shuffle([...WISH_TIERS]) : undefined,
    bestEffort: random.next() < 0.3,
  };
}

export function problemsOfAnyKind(counts: [number, number], groupCounts: [number, number], mostRules: number) {
  const between = ([min, max]) => fc.integer({ min, max });
  return fc
    .tuple(fc.nat(), between(counts), between(groupCounts), between([1, mostRules]))
    .map((drawn) => withAnyKinds(...drawn));
}
