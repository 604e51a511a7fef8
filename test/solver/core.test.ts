import fc from "fast-check";
import { sizesWithMostPairs } from "../../src/solver/auto/sizes";
import { constructRandomly } from "../../src/solver/core/construct";
import { Grouping } from "../../src/solver/core/grouping";
import { plainKernel, simdKernel } from "../../src/solver/core/kernel";
import { jobs } from "../../src/solver/jobs";
import { Random } from "../../src/solver/random";
import { Ledger } from "../../src/solver/rules/ledger";
import { range } from "../support/data";
import { isFeasible, repeatsOf, valueOf } from "../support/oracle";
import { problems, randomProblem, runs } from "../support/problems";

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

test("the ledger's counts equal a full recomputation after any trades", () => {
  let feasible = 0;
  fc.assert(
    fc.property(problems([6, 30], [2, 4], 3), fc.nat(), (drawn: any, seed) => {
      const problem = {
        ...drawn,
        sections: undefined,
        rules: drawn.rules.filter(({ kind }) => kind !== "together" && kind !== "pin"),
      };
      const random = new Random(seed);
      const ledger = new Ledger(problem);
      ledger.load(drawn.hidden);
      for (let step = 0; step < 30; step++) {
        const [first, second] = random.shuffle(range(problem.distances.count));
        ledger.trade([first], ledger.groupOf[first], ledger.groupOf[second], step % 8 === 7 ? [] : [second]);
        expect(ledger.violations === 0).toBe(isFeasible(problem, ledger.groupOf));
        expect(ledger.repeats).toBe(repeatsOf(ledger.groupOf, problem.earlierRounds));
        feasible += +(ledger.violations === 0);
      }
    }),
    runs(150),
  );
  expect(feasible).toBeGreaterThan(300);
});

test("the sizes with the most pairs are found where filling the largest group first fails", () => {
  const bounds = [
    { min: 1, max: 10 },
    { min: 6, max: 8 },
  ];
  expect(sizesWithMostPairs(bounds, 9, new Random(1))).toEqual([1, 8]);
});

describe("the SIMD kernel", () => {
  test("is in use here, and agrees with the plain one to the bit", () => {
    const [simd, plain] = [simdKernel(16_384)!, plainKernel(16_384)].map((kernel) => {
      const random = new Random(3);
      const words = new Int32Array(kernel.buffer);
      words.set(range(256).map(() => random.below(2 ** 30) - 2 ** 29));
      new Float32Array(kernel.buffer).set(
        range(128).map(() => 2 ** 26 * random.next()),
        256,
      );
      kernel.exchange(0, 64, 128, 192, 64);
      return { found: kernel.screen(0, 1 / 3, 256, 321, 0.7, 1e6, 400, 48), words: [...words.subarray(0, 500)] };
    });
    expect(simd.found).toBeGreaterThan(5);
    expect(simd).toEqual(plain);
  });

  test("gives way to the plain one where WebAssembly is refused, with the same groups", () => {
    const search = () =>
      jobs.search({ problem: randomProblem(5, 90, 7), method: "auto", seed: 1, stream: 1, limit: { work: 2e7 } });
    const expected = search();
    const refusal = jest.spyOn(WebAssembly, "Instance").mockImplementation(() => {
      throw new WebAssembly.CompileError("refused");
    });
    expect(search()).toEqual(expected);
    expect(refusal).toHaveBeenCalled();
    refusal.mockRestore();
  });
});
