import fc from "fast-check";
import { Annealer } from "../../src/solver/annealing/annealer";
import { Block } from "../../src/solver/annealing/block";
import { cool } from "../../src/solver/annealing/cooling";
import { Population } from "../../src/solver/annealing/population";
import { sizesWithMostPairs } from "../../src/solver/sizes";
import { constructRandomly } from "../../src/solver/grouping/construct";
import { Grouping } from "../../src/solver/grouping/grouping";
import { jobs } from "../../src/solver/jobs";
import { Random } from "../../src/solver/random";
import { searchUnitsOf } from "../../src/solver/rulebook/units";
import { Search } from "../../src/solver/search";
import { range } from "../support/data";
import { isFeasible, valueOf } from "../support/oracle";
import { problems, runs } from "../support/problems";

test("prices and the running value equal a full recomputation after any moves and swaps", () => {
  fc.assert(
    fc.property(problems([4, 40], [2, 6]), fc.nat(), (problem: any, seed) => {
      const random = new Random(seed);
      const grouping = new Grouping(problem.distances, problem.bounds, problem.objective);
      constructRandomly(grouping, random);
      for (let step = 0; step < 40; step++) {
        const [first, second] = random.shuffle(range(grouping.count));
        const to = random.below(grouping.groupCount);
        const isSwap = step % 2 === 0;
        if (grouping.groupOf[first] === (isSwap ? grouping.groupOf[second] : to)) continue;
        const expected = grouping.value + (isSwap ? grouping.priceSwap(first, second) : grouping.priceMove(first, to));
        if (isSwap) grouping.swap(first, second);
        else grouping.move(first, to);
        expect(grouping.value / grouping.scale).toBeCloseTo(valueOf(problem, grouping.groupOf), 2);
        expect(expected / grouping.scale).toBeCloseTo(grouping.value / grouping.scale, 6);
      }
    }),
    runs(100),
  );
});

test("the sizes with the most pairs are found where filling the largest group first fails", () => {
  const bounds = [
    { min: 1, max: 10 },
    { min: 6, max: 8 },
  ];
  expect(sizesWithMostPairs(bounds, 9, new Random(1))).toEqual([1, 8]);
});

test("annealing's incumbent equals a full recomputation, and keeps the bounds", () => {
  fc.assert(
    fc.property(problems([8, 70], [2, 6]), fc.nat(), (problem: any, seed) => {
      const search = new Search(seed, 0, { work: 1e6 });
      const groups = range(problem.bounds.length);
      const block = new Block(problem, {
        units: searchUnitsOf(problem).units,
        groups,
        outsiders: groups.map(() => []),
      });
      constructRandomly(block.grouping, search.random);
      const annealer = new Annealer(block, search);
      cool(annealer, problem.bounds, { hot: 0.05, cold: 0.01 }, 5e5, search);
      expect(annealer.incumbent().value).toBeCloseTo(valueOf(problem, annealer.best()), 2);
      expect(isFeasible(problem, annealer.best())).toBe(true);
    }),
    runs(100),
  );
});

test("a population takes no copies, and a child replaces only a worse parent", () => {
  const population = new Population();
  const solution = (value) => ({ assignment: new Int32Array(1), costs: [0], violations: 0, value });
  const values = (share) => population.leaders(share).map(({ value }) => value);
  [5, 9, 5, 1].forEach((value) => population.admit(solution(value)));
  const parent = population.leaders(1)[1];
  [4, 9, 12].forEach((value) => population.admit(solution(value), parent));
  expect([values(1), values(0.5), values(0)]).toEqual([[12, 9, 1], [12, 9], [12]]);
});

test("the SIMD kernel is in use here, and where WebAssembly is refused the plain one gives the same groups", () => {
  const { Instance } = WebAssembly;
  const instantiate = jest.spyOn(WebAssembly, "Instance");
  fc.assert(
    fc.property(problems([8, 90], [2, 7]), fc.nat(), (problem: any, seed) => {
      const search = () => jobs.search({ problem, method: "auto", seed, stream: 1, limit: { work: 4e6 } });
      instantiate.mockClear().mockImplementation((...parts) => new Instance(...parts));
      const expected = search();
      instantiate.mockImplementation(() => {
        throw new WebAssembly.CompileError("refused");
      });
      expect(search()).toEqual(expected);
      expect(instantiate.mock.results.map(({ type }) => type)).toEqual(["return", "throw"]);
    }),
    runs(20),
  );
  instantiate.mockRestore();
});
