import { compare } from "../../bench/compare";
import { FAMILIES, SHAPES, generate } from "../../bench/instances";
import { sum } from "../../src/solver/lists";

test.each(FAMILIES)("%s is generated at all eight sizes, with bounds that hold everybody", (family) => {
  expect(Object.keys(SHAPES).map(Number)).toEqual([10, 12, 30, 60, 120, 240, 480, 960]);
  for (const count of Object.keys(SHAPES).map(Number)) {
    for (const sizes of ["ss", "ds"] as const) {
      const { matrix, bounds } = generate(family, count, sizes, 1);
      expect(sum(bounds.map(({ min }) => min))).toBeLessThanOrEqual(count);
      expect(sum(bounds.map(({ max }) => max))).toBeGreaterThanOrEqual(count);
      expect(bounds.every(({ min, max }) => min === max)).toBe(sizes === "ss");
      expect(matrix.values.every(Number.isInteger)).toBe(family === "RanInt");
      expect(matrix.values[1]).toBe(matrix.values[count]);
    }
  }
});

test("Dev, #Best and Score follow the paper's definitions", () => {
  const trials = [
    [100, 90, 95],
    [200, 200, 150],
  ].map((values) => ({ name: "", count: 10, values }));
  expect([0, 1, 2].map((method) => compare(trials, method))).toEqual([
    { dev: 0, best: 2, score: 0 },
    { dev: 5, best: 1, score: 2 },
    { dev: 15, best: 0, score: 3 },
  ]);
});
