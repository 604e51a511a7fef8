import { valueOf as productValue } from "../../../src/solver/metric";
import { Random } from "../../../src/solver/random";
import { audit } from "../../../src/solver/rulebook/audit";
import { findConflict } from "../../../src/solver/rulebook/conflicts";
import { compareCosts } from "../../../src/solver/tiers";
import { range } from "../../support/data";
import { everyGrouping, firstDifference, isFeasible, standingOf, valueOf } from "../../support/oracle";
import { type Kind, smallProblem } from "./cases";

const SEEDS = Number(process.env.ENUMERATION_SEEDS ?? 1);

test("the audit passes, ranks and values groupings as the definitions do", () => {
  for (const seed of range(300 * SEEDS)) {
    const problem = smallProblem(seed);
    const lenient = { ...problem, bestEffort: true };
    const random = new Random(seed);
    const groupings = everyGrouping(problem);
    for (let trial = 0; trial < 4; trial++) {
      const [first, second] = range(2).map(() => Int32Array.from(random.pick(groupings)));
      const difference = firstDifference(standingOf(lenient, first)!, standingOf(lenient, second)!);
      const isOnCosts = difference && difference.on !== "objective" && difference.on !== "unevenness";
      const value = valueOf(problem, first);
      expect({
        seed,
        passes: audit(problem, first).violations === 0,
        order: Math.sign(compareCosts(audit(problem, first).costs, audit(problem, second).costs)),
        value: productValue(problem, first, problem.bounds.length),
      }).toEqual({
        seed,
        passes: standingOf(problem, first) !== undefined,
        order: isOnCosts ? Math.sign(difference.by) : 0,
        value: expect.closeTo(value, 5),
      });
    }
  }
});

test("counting refuses only where no grouping exists", () => {
  const rules: Kind[] = ["together", "apart", "pin", "not-in", "no-lone", "at-least", "at-most", "spread", "max-moves"];
  let refusals = 0;
  for (const seed of range(600 * SEEDS)) {
    const random = new Random(seed);
    const kinds = range(1 + random.below(4)).map(() => random.pick<Kind>([...rules, "sections"]));
    const problem = smallProblem(seed, kinds);
    const conflict = findConflict(problem);
    if (!conflict) continue;
    refusals++;
    const way = everyGrouping(problem).find((groups) => isFeasible(problem, groups));
    expect({ seed, conflict, way }).toEqual({ seed, conflict, way: undefined });
  }
  expect(refusals).toBeGreaterThan(50);
});
