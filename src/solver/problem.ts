import type { Rule } from "./constraints/registry";
import type { Assignment, Distances, Objective, Points, Sections, SizeBounds } from "./model";
import { type Costs, type WishTier, compareCosts } from "./tiers";

export * from "./model";

export interface Problem {
  distances: Distances;
  /** Columns in which group mates should be close. Distances in them count against the objective. */
  alike?: Points;
  bounds: SizeBounds[];
  objective: Objective;
  /** Rules and wishes. A kind's module in ./constraints says what it means, and which tier it is in. */
  rules: Rule[];
  /** Earlier groupings, oldest first. Repeating few of their pairs is a wish. */
  earlierRounds: Assignment[];
  sections?: Sections;
  wishOrder?: readonly WishTier[];
  /** Where the rules cannot all hold, as few as possible fall short. Sizes and sections still hold. */
  bestEffort?: boolean;
}

export interface Solution {
  assignment: Assignment;
  costs: Costs;
  /** What must be 0 for a success: the layout's cost and, without best effort, the rules'. */
  violations: number;
  /** The objective. Above MOST_IN_MATRIX people it counts from the search's start, which is never scored in full. */
  value: number;
  /** True when no solution has lower costs, or the same costs and a higher value. With violations: the rules cannot hold. */
  proven?: boolean;
}

export function isBetter(candidate: Solution, incumbent: Solution | undefined): boolean {
  if (!incumbent) return true;
  const order = compareCosts(candidate.costs, incumbent.costs);
  return order === 0 ? candidate.value > incumbent.value : order < 0;
}

export function hasRules(problem: Problem): boolean {
  return problem.rules.length > 0 || problem.earlierRounds.length > 0 || problem.sections !== undefined;
}
