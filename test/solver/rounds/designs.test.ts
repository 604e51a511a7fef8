import { RECORDS, timesMet } from "../../../bench/rounds-records";
import { Random } from "../../../src/solver/random";
import { countRepeats } from "../../../src/solver/rounds/count-repeats";
import { designsFor } from "../../../src/solver/rounds/designs";
import { FOUND_DESIGNS } from "../../../src/solver/rounds/found-designs";
import { range } from "../../support/data";
import { repeatsOf, sizesOf } from "../../support/oracle";

const longest = (groupCount: number, size: number) =>
  Math.max(0, ...designsFor(groupCount, size, 100).map(({ length }) => length));

test("every design fills its groups exactly, and no pair meets twice in it", () => {
  const shapes = [
    ...range(26).flatMap((groups) => range(7).map((size) => [groups + 2, size + 2])),
    ...Object.keys(FOUND_DESIGNS).map((key) => key.split("×").map(Number)),
  ];
  for (const [groupCount, size] of shapes) {
    for (const design of designsFor(groupCount, size, 100)) {
      const sizes = new Set(design.flatMap((round) => sizesOf(round)));
      const highest = Math.max(...design.flatMap((round) => [...round]));
      const found = [design[0].length, highest + 1, sizes, new Set(timesMet(design))];
      expect(found).toEqual([groupCount * size, groupCount, new Set([size]), new Set([1])]);
    }
  }
});

test.each(RECORDS)("%i people in groups of %i have a design of %i rounds", (people, size, rounds) => {
  expect(longest(people / size, size)).toBeGreaterThanOrEqual(rounds);
});

test("in pairs, and in affine spaces, everybody meets everybody", () => {
  for (let pairs = 2; pairs <= 26; pairs++) expect(longest(pairs, 2)).toBe(2 * pairs - 1);
  expect([longest(7, 7), longest(16, 4), longest(27, 3)]).toEqual([48 / 6, 63 / 3, 80 / 2]);
});

test("repeated pairs are counted once each, in small groups and in large", () => {
  const random = new Random(1);
  for (const [count, groupCount, roundCount] of [
    [12, 3, 4],
    [40, 8, 9],
    [130, 2, 1],
    [200, 2, 3],
    [150, 1, 20],
  ]) {
    const groups = Int32Array.from(range(count), () => random.below(groupCount));
    const earlier = range(roundCount).map((round) => groups.map(() => random.below(3 + 4 * round) - 1));
    expect(countRepeats(groups, earlier)).toBe(repeatsOf(groups, earlier));
  }
});
