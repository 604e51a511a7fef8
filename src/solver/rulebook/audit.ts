import type { ConstraintKind } from "../constraints/kind";
import { type Constraint, constraintKindOf } from "../constraints/registry";
import { membersOf } from "../lists";
import { valueOf } from "../metric";
import type { Assignment } from "../model";
import type { Problem, Solution } from "../problem";
import { type CostLevel, type Costs, LEVELS, type Tier, levelsOf } from "../tiers";
import { constraintsOf, structureOf } from "./structure";

export interface Shortfall {
  kind: Constraint["kind"];
  tier: Tier;
  /** A position in the problem's rules. Sizes, sections and repeats have none. */
  rule?: number;
  /** The cost, as the kind defines it. */
  amount: number;
  /** Those whom it is about, and the groups. Either may be empty. */
  people: number[];
  groups: number[];
}

export interface Audit {
  costs: Costs;
  /** What must be 0 for the groups to be shown as a success: the layout's cost and, without best effort, the rules'. */
  violations: number;
  shortfalls: Shortfall[];
}

/** Checks a grouping from scratch, however it was made. */
export function audit(problem: Problem, assignment: Assignment): Audit {
  const placement = {
    groupOf: assignment,
    members: membersOf(assignment, problem.bounds.length),
    ...structureOf(problem),
  };
  const levels = levelsOf(problem);
  const costs = levels.map(() => 0);
  const shortfalls: Shortfall[] = [];
  constraintsOf(problem).forEach((constraint, index) => {
    const kind = constraintKindOf(constraint);
    const { costs: own, people, groups = [] } = kind.audit(constraint, placement);
    own.forEach((cost, at) => (costs[levels.indexOf(levelsOfKind(kind)[at])] += cost));
    if (people.length + groups.length === 0) return;
    const rule = index < problem.rules.length ? index : undefined;
    shortfalls.push({ kind: constraint.kind, tier: kind.tier, rule, amount: own[0], people, groups });
  });
  return { costs, violations: violationsIn(problem, costs), shortfalls };
}

/** A grouping with its audited costs, and its value in double precision unless one is given. */
export function asSolution(problem: Problem, assignment: Assignment, value?: number): Solution {
  const { costs, violations } = audit(problem, assignment);
  return { assignment, costs, violations, value: value ?? valueOf(problem, assignment, problem.bounds.length) };
}

export function levelsOfKind({ levels, tier }: Pick<ConstraintKind<never>, "levels" | "tier">): readonly CostLevel[] {
  return levels ?? LEVELS[tier];
}

export function violationsIn({ bestEffort }: Pick<Problem, "bestEffort">, costs: ArrayLike<number>): number {
  return costs[0] + (bestEffort ? 0 : costs[1]);
}
