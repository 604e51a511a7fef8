import { constraintKindOf } from "../constraints/registry";
import { membersOf, sum } from "../lists";
import { TIE_TOLERANCE, pairTerm, sizeWeight, tieBreakerOf, valueOf } from "../metric";
import type { Assignment } from "../model";
import type { Problem, Solution } from "../problem";
import type { Random } from "../random";
import { asSolution } from "../rulebook/audit";
import { compareCosts } from "../tiers";
import { type Goal, Tree } from "./tree";
import { ValueBound } from "./value-bound";

/** Ties get this share of the nodes on top, since where they are many they could take them all. */
const TIE_SHARE = 0.3;
/** Scoring a grouping takes about as long as this many nodes. */
const NODES_PER_SCORE = 4;

export interface Proof extends Solution {
  /** Whether it also has the most equal means of all the groupings that tie with it. */
  areTiesSettled?: boolean;
}

/**
 * Branch and bound in three walks: for the least costs, then for the best value at those costs, then
 * among its ties. If the first two end within `nodeLimit`, the result is proven: the optimum or, with
 * violations, that the rules cannot hold.
 */
export function findOptimum(problem: Problem, incumbent: Assignment, nodeLimit: number, random: Random): Proof {
  const tree = new Tree(problem, random);
  const { evaluator } = tree;
  const groupCount = problem.bounds.length;
  let best = asSolution(problem, incumbent);

  let { assignment, costs, violations } = best;
  const cheaper: Goal = {
    tellsUnitsApart: false,
    isTooCostly: (leastCosts) => violations === 0 && compareCosts(leastCosts, costs) >= 0,
    visit() {
      if (violations > 0 || evaluator.compareTo(costs) < 0) {
        [assignment, costs, violations] = [evaluator.groupOf.slice(), evaluator.costs(), 0];
      }
      return true;
    },
  };
  const areCostsLeast = tree.walk(cheaper, nodeLimit);
  best = asSolution(problem, assignment);
  if (!areCostsLeast || best.violations > 0) return { ...best, proven: areCostsLeast };

  const bound = new ValueBound(problem, tree);
  let tolerance = toleranceAt(problem, best.assignment);
  /** Walks to each grouping at the least costs whose value may be above `least()`. */
  const walkAbove = (least: () => number, limit: number, visit: (value: number) => void): boolean =>
    tree.walk(
      {
        tellsUnitsApart: true,
        enter(unit, group) {
          bound.enter(unit, group);
          return bound.most(unit + 1) > least();
        },
        leave: (unit, group) => bound.leave(unit, group),
        isTooCostly: (leastCosts) => compareCosts(leastCosts, costs) > 0,
        visit() {
          tree.nodes += NODES_PER_SCORE;
          if (evaluator.compareTo(costs) === 0) visit(valueOf(problem, evaluator.groupOf, groupCount));
          return true;
        },
      },
      limit,
    );
  const take = (value: number): void => void (best = { ...best, assignment: evaluator.groupOf.slice(), value });

  const proven = walkAbove(
    () => best.value + tolerance,
    nodeLimit,
    (value) => {
      if (value <= best.value) return;
      take(value);
      tolerance = toleranceAt(problem, best.assignment);
    },
  );
  const tieBreaker = tieBreakerOf(problem);
  if (!proven || !tieBreaker) return { ...best, proven, areTiesSettled: proven };

  const leastValue = best.value - tolerance - Number.MIN_VALUE;
  let evenness = valueOf(tieBreaker, best.assignment, groupCount);
  const areTiesSettled = walkAbove(
    () => leastValue,
    tree.nodes + TIE_SHARE * nodeLimit,
    (value) => {
      const own = valueOf(tieBreaker, evaluator.groupOf, groupCount);
      if (value < leastValue || own <= evenness * (1 + TIE_TOLERANCE)) return;
      evenness = own;
      take(value);
    },
  );
  return { ...best, proven, areTiesSettled };
}

/** The first grouping that keeps the rules, whatever the wishes. Without one, `proven` says that there is none. */
export function findAnyWay(problem: Problem, incumbent: Assignment, nodeLimit: number, random: Random): Solution {
  const before = asSolution(problem, incumbent);
  if (before.violations === 0) return { ...before, proven: false };
  const rules = problem.rules.filter((rule) => constraintKindOf(rule).tier === "rules" && !problem.bestEffort);
  const tree = new Tree({ ...problem, rules, earlierRounds: [] }, random);
  let found: Assignment | undefined;
  const visit = (): boolean => !(found = tree.evaluator.groupOf.slice());
  const proven = tree.walk({ tellsUnitsApart: false, isTooCostly: () => false, visit }, nodeLimit);
  return { ...(found ? asSolution(problem, found) : before), proven };
}

/** Values closer than this to the grouping's are the same in double precision. Terms that it does not hold play no part. */
function toleranceAt(problem: Problem, assignment: Assignment): number {
  const sizes = membersOf(assignment, problem.bounds.length).map((people) => {
    const terms = people.flatMap((first, at) => people.slice(0, at).map((second) => pairTerm(problem, first, second)));
    return sum(terms.map(Math.abs)) * sizeWeight(problem.objective, people.length);
  });
  return TIE_TOLERANCE * sum(sizes);
}
