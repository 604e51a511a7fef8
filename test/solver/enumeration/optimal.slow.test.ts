import { inlineRunner } from "../../../src/solver/inline-runner";
import { solve } from "../../../src/solver/solve";
import { range } from "../../support/data";
import { bruteForce } from "../../support/oracle";
import { KINDS, type Kind, smallProblem } from "./cases";
import { anneal, faultOf } from "./faults";

/** Multiplies the number of problems, for a longer hunt. */
const SEEDS = Number(process.env.ENUMERATION_SEEDS ?? 1);

async function check(seeds: number[], kinds?: Kind[]) {
  const faults: string[] = [];
  let solvable = 0;
  for (const seed of seeds) {
    const problem = smallProblem(seed, kinds);
    const best = bruteForce(problem);
    const solution = await solve(problem, { method: "auto", seed }, inlineRunner);
    const fault = faultOf(problem, best, solution) ?? (solution.proven ? undefined : "it is not proven");
    if (fault) faults.push(`seed ${seed}: ${fault}`);
    if (best) solvable++;
  }
  expect(faults).toEqual([]);
  return solvable;
}

test("every objective is optimal, and ties go to the most equal means", async () => {
  expect(await check(range(30 * SEEDS), [])).toBe(30 * SEEDS);
});

test.each(KINDS)("%s alone is optimal", async (kind) => {
  const first = 1e6 * (1 + KINDS.indexOf(kind));
  await check(
    range(8 * SEEDS).map((seed) => first + seed),
    [kind],
  );
});

test("mixes of rules and wishes are optimal in their order, and refused only where there is no way", async () => {
  const count = 100 * SEEDS;
  const solvable = await check(range(count).map((seed) => 1e5 + seed));
  expect(solvable).toBeGreaterThan(0.5 * count);
  expect(solvable).toBeLessThan(0.95 * count);
});

test("a search that is cut short claims a proof only where it is right", async () => {
  let unproven = 0;
  for (const seed of range(60 * SEEDS).map((seed) => 2e5 + seed)) {
    const problem = smallProblem(seed);
    const solution = await solve(problem, { method: "auto", seed, effort: 10 ** -(3 + (seed % 4)) }, inlineRunner);
    if (!solution.proven) unproven++;
    else expect([seed, faultOf(problem, bruteForce(problem), solution)]).toEqual([seed, undefined]);
  }
  expect(unproven).toBeGreaterThan(0);
});

test("annealing alone keeps the rules wherever they can hold, and nearly always finds the optimum", async () => {
  const seeds = range(80 * SEEDS).map((seed) => 4e5 + seed);
  const faults: string[] = [];
  for (const seed of seeds) {
    const problem = smallProblem(seed, seed % 2 ? undefined : [KINDS[(seed / 2) % KINDS.length]]);
    const fault = faultOf(problem, bruteForce(problem), await anneal(problem, seed, 1e7));
    if (fault) faults.push(`seed ${seed}: ${fault}`);
  }
  expect(faults.filter((fault) => !fault.includes("off by"))).toEqual([]);
  expect(faults.slice(0.03 * seeds.length)).toEqual([]);
});
