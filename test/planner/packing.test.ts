import { packEvenly } from "../../src/planner/layout/packing";
import { Random } from "../../src/solver/random";
import { range } from "../support/data";

/** Every set of sizes that the units can make, each with the groups in their order. */
function reachable(fixed: number[], units: number[]): Set<string> {
  return units.reduce(
    (sets, unit) =>
      new Set(
        [...sets].flatMap((text) => {
          const sizes = text.split(",").map(Number);
          return sizes.map((size, group) => sizes.with(group, size + unit).join());
        }),
      ),
    new Set([fixed.join()]),
  );
}
const gapOf = (sizes: number[]) => Math.max(...sizes) - Math.min(...sizes);

test("packed sizes can be had, and two groups get the most even ones there are", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 300; trial++) {
    const fixed = range(2 + random.below(3)).map(() => (random.below(3) === 0 ? random.below(5) : 0));
    const units = range(2 + random.below(7)).map(() => 1 + random.below(5));
    const [sizes, all] = [packEvenly(fixed, units), [...reachable(fixed, units)]];
    const least = Math.min(...all.map((text) => gapOf(text.split(",").map(Number))));
    expect(all).toContain(sizes.join());
    expect(gapOf(sizes) - least).toBeLessThanOrEqual(fixed.length === 2 ? 0 : 2);
  }
});
