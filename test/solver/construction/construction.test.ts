import fc from "fast-check";
import { constructBalanced, workToBalance } from "../../../src/solver/construction/balance";
import { assignRows } from "../../../src/solver/construction/linear-assignment";
import { placeAtLeastCost } from "../../../src/solver/construction/placement";
import { Random } from "../../../src/solver/random";
import { range } from "../../support/data";
import { runs } from "../../support/problems";

const total = (values: number[]) => values.reduce((all, value) => all + value, 0);
const orders = (items: number[]): number[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((first) => orders(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));

test("a linear assignment of whole costs is the best of all orders", () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 6 }), fc.constantFrom(1, 2, 10, 1e6), (seed, size, spread) => {
      const random = new Random(seed);
      const costs = Float64Array.from(range(size * size), () => random.below(spread) - 3);
      const costOf = (columns: number[]) => total(columns.map((column, row) => costs[row * size + column]));
      const found = [...assignRows(costs, size, 1 / (size + 1))];
      expect([...found].sort()).toEqual(range(size));
      expect(costOf(found)).toBe(Math.min(...orders(range(size)).map(costOf)));
    }),
    runs(200),
  );
});

test("a placement is the cheapest within the bounds, and is missing only where there is none", () => {
  let refusals = 0;
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 4 }), (seed, count, groupCount) => {
      const random = new Random(seed);
      const bounds = range(groupCount)
        .map(() => random.below(3))
        .map((min) => ({ min, max: min + random.below(4) }));
      const preferences = range(count).map(() => {
        const groups = random.shuffle(range(groupCount)).slice(0, random.below(4));
        return { groups, costs: groups.map(() => random.below(5)), elsewhere: random.pick([4, 100, 100, Infinity]) };
      });
      const costOf = (placed: number[]) =>
        bounds.every(({ min, max }, group) => {
          const { length } = placed.filter((other) => other === group);
          return length >= min && length <= max;
        })
          ? total(preferences.map(({ groups, costs, elsewhere }, at) => costs[groups.indexOf(placed[at])] ?? elsewhere))
          : Infinity;
      const all = range(groupCount ** count).map((code) =>
        costOf(range(count).map((person) => Math.floor(code / groupCount ** person) % groupCount)),
      );
      const found = placeAtLeastCost(preferences, bounds);
      if (!found) refusals++;
      expect(found && costOf([...found])).toBe(all.some(Number.isFinite) ? Math.min(...all) : undefined);
    }),
    runs(300),
  );
  expect(refusals).toBeGreaterThan(20);
  expect(refusals).toBeLessThan(220);
});

describe("the balanced construction", () => {
  /** Three numbers, a common category and a lopsided one. */
  function people(count: number) {
    const random = new Random(count);
    const rows = range(count).map(() => [
      random.next(),
      random.next() ** 3,
      5 + random.below(3) / 3,
      random.below(2),
      Math.floor(4 * random.next() ** 2),
    ]);
    const points = { count, width: 5, coordinates: Float64Array.from(rows.flat()), mismatchCosts: [0.5, 0.5] };
    const oneHot = (code: number, values: number) => range(values).map((value) => (value === code ? 0.5 : 0));
    const vectors = rows.map((row) => [...row.slice(0, 3), ...oneHot(row[3], 2), ...oneHot(row[4], 4)]);
    return { points: { kind: "points" as const, ...points }, vectors };
  }

  /** The sum of squares between the groups, as a share of what lots give on average. */
  function imbalance(vectors: number[][], assignment: Int32Array, sizes: number[]) {
    let between = 0;
    let whole = 0;
    for (const axis of vectors[0].keys()) {
      const mean = total(vectors.map((vector) => vector[axis])) / vectors.length;
      const sums = sizes.map(() => 0);
      vectors.forEach((vector, person) => (sums[assignment[person]] += vector[axis] - mean));
      between += total(sums.map((sum, group) => sum ** 2 / sizes[group]));
      whole += total(vectors.map((vector) => (vector[axis] - mean) ** 2));
    }
    return between / ((whole * (sizes.length - 1)) / (vectors.length - 1));
  }

  test.each([
    ["a few large groups", [500, 500, 500, 500], undefined, 0.02],
    ["many small groups", range(200).map((group) => 5 + (group % 2)), undefined, 0.25],
    ["very unequal sizes", [10, 10, 40, 40, 900], undefined, 0.15],
    ["more groups than one stage takes", range(2000).map(() => 6), 1e7, 0.3],
  ])("fills %s, far more evenly than lots", (_, sizes, work, most) => {
    const { points, vectors } = people(total(sizes));
    const assignment = constructBalanced(points, sizes, new Random(1), work);
    const found = sizes.map(() => 0);
    for (const group of assignment) found[group]++;
    expect(found).toEqual(sizes);
    expect(imbalance(vectors, assignment, sizes)).toBeLessThan(most);
    expect(constructBalanced(points, sizes, new Random(1), work).join()).toBe(assignment.join());
  });

  test("spends no more than it is allowed, and less on few groups", () => {
    const shape = { count: 50_000, width: 10 };
    expect(workToBalance(shape, 4, 1e9)).toBeLessThan(1e8);
    expect(workToBalance(shape, 10_000, 1e9) / 1e9).toBeCloseTo(1, 1);
  });

  test("copes with one group, groups of one, and people who are all alike", () => {
    expect([...constructBalanced(people(3).points, [3], new Random(1))]).toEqual([0, 0, 0]);
    expect([...constructBalanced(people(3).points, [1, 1, 1], new Random(1))].sort()).toEqual([0, 1, 2]);
    const alike = { ...people(4).points, coordinates: new Float64Array(20) };
    expect([...constructBalanced(alike, [2, 2], new Random(1))].sort()).toEqual([0, 0, 1, 1]);
  });
});
