import fc from "fast-check";
import { Annealer } from "../../src/solver/annealing/annealer";
import { Block } from "../../src/solver/annealing/block";
import { cool } from "../../src/solver/annealing/cooling";
import { valueOf } from "../../src/solver/metric";
import { Random } from "../../src/solver/random";
import { openUnderRules } from "../../src/solver/repair/opening";
import { audit } from "../../src/solver/rulebook/audit";
import { findConflict } from "../../src/solver/rulebook/conflicts";
import { Evaluator } from "../../src/solver/rulebook/evaluator";
import { searchUnitsOf } from "../../src/solver/rulebook/units";
import { Search } from "../../src/solver/search";
import { compareCosts } from "../../src/solver/tiers";
import { range } from "../support/data";
import { runs } from "../support/problems";
import { problemsOfAnyKind } from "./made-up";

const rounded = (costs) => Array.from(costs, (cost: number) => Math.round(cost * 1e5) / 1e5 + 0);

test("every tracker agrees with its audit, after any moves that keep the layout", () => {
  let compared = 0;
  fc.assert(
    fc.property(problemsOfAnyKind([6, 30], [2, 5], 6), fc.nat(), (drawn, seed) => {
      const problem = { ...drawn, bestEffort: true };
      const random = new Random(seed);
      const evaluator = new Evaluator(problem);
      evaluator.load(drawn.hidden);
      for (let step = 0; step < 30; step++) {
        const [first, second] = random.shuffle(range(problem.distances.count));
        const [from, to, coming] = [
          evaluator.groupOf[first],
          evaluator.groupOf[second],
          step % 3 === 0 ? [] : [second],
        ];
        evaluator.exchange([first], from, to, coming);
        const { costs } = audit(problem, evaluator.groupOf);
        expect(evaluator.costAt(0)).toBe(costs[0]);
        if (costs[0] > 0) evaluator.exchange([first], to, from, coming);
        else compared += +!expect(rounded(evaluator.costs())).toEqual(rounded(costs));
      }
    }),
    runs(200),
  );
  expect(compared).toBeGreaterThan(3_000);
});

test("the least costs of a part of a grouping are never above the costs of the whole", () => {
  fc.assert(
    fc.property(problemsOfAnyKind([6, 20], [2, 4], 6), (drawn) => {
      const problem = { ...drawn, bestEffort: true };
      const { costs } = audit(problem, drawn.hidden);
      const evaluator = new Evaluator(problem);
      drawn.hidden.forEach((group, person) => {
        evaluator.exchange([person], -1, group, []);
        expect(Array.from(evaluator.leastCosts()).filter((least, rank) => least > costs[rank] + 1e-9)).toEqual([]);
      });
    }),
    runs(200),
  );
});

test("under any rules, annealing's incumbent has the costs and the value that it claims", () => {
  fc.assert(
    fc.property(problemsOfAnyKind([12, 50], [2, 6], 5), fc.nat(), (problem, seed) => {
      fc.pre(problem.bestEffort || !findConflict(problem));
      const search = new Search(seed, 0, { work: 4e6 });
      const evaluator = openUnderRules(problem, search, { allowance: { rules: 1e6, wishes: 1e5 } });
      fc.pre(evaluator.violations === 0);
      const before = evaluator.costs();
      const { units } = searchUnitsOf(problem, evaluator.groupOf);
      const groups = range(problem.bounds.length);
      const outsiders = groups.map((group) =>
        units.flatMap(({ people, pinnedTo }) => (pinnedTo === group ? people : [])),
      );
      const block = new Block(
        problem,
        { units: units.filter(({ pinnedTo }) => pinnedTo < 0), groups, outsiders },
        evaluator,
      );
      block.grouping.load(block.toRows(evaluator.groupOf));
      const annealer = new Annealer(block, search);
      // The kernel's integers round each term.
      const rounding = problem.distances.count ** 2 / block.grouping.scale;
      expect(Math.abs(annealer.present().value - valueOf(problem, evaluator.groupOf, groups.length))).toBeLessThan(
        rounding,
      );
      cool(annealer, problem.bounds, { hot: 0.05, cold: 0.01 }, 2e6, search);

      const assignment = block.writeInto(evaluator.groupOf.slice(), annealer.best());
      const { costs, violations } = audit(problem, assignment);
      const exact = valueOf(problem, assignment, groups.length);
      expect([violations, rounded(annealer.incumbent().costs)]).toEqual([0, rounded(costs)]);
      expect(compareCosts(costs, before)).toBeLessThanOrEqual(0);
      expect(Math.abs(annealer.incumbent().value - exact)).toBeLessThan(rounding);
      expect(Math.abs(annealer.present().value - exact)).toBeLessThan(rounding);
    }),
    runs(50),
  );
});
