// What the objective sums: one term for each pair that shares a group, times a weight for the group's size.
import { membersOf, sum } from "./lists";
import type { Assignment, Distances, Objective, Points } from "./model";

/** Two sums are equal if they differ by less than this share of their terms' size: a few times the rounding error. */
export const TIE_TOLERANCE = 32 * Number.EPSILON;

/** The part of a problem that says what a grouping is worth. */
export interface Metric {
  distances: Distances;
  alike?: Points;
  objective: Objective;
}

export function squaredDistance({ width, coordinates, mismatchCosts }: Points, first: number, second: number): number {
  const numeric = width - mismatchCosts.length;
  const a = first * width;
  const b = second * width;
  let squared = 0;
  for (let k = 0; k < numeric; k++) {
    const difference = coordinates[a + k] - coordinates[b + k];
    squared += difference * difference;
  }
  for (let k = numeric; k < width; k++) {
    // A product, not a branch: whether two codes match is unpredictable.
    squared += mismatchCosts[k - numeric] * +(coordinates[a + k] !== coordinates[b + k]);
  }
  return squared;
}

export function distance(distances: Distances, first: number, second: number): number {
  if (distances.kind === "matrix") return distances.values[first * distances.count + second];
  return Math.sqrt(squaredDistance(distances, first, second));
}

/** A pair's distance less its distance in the alike columns. `even` squares each, and a negative one stays negative. */
export function pairTerm({ distances, alike, objective }: Metric, first: number, second: number): number {
  if (objective !== "even") return distance(distances, first, second) - (alike ? distance(alike, first, second) : 0);
  const unlikeness = alike ? squaredDistance(alike, first, second) : 0;
  if (distances.kind === "points") return squaredDistance(distances, first, second) - unlikeness;
  const between = distance(distances, first, second);
  return between * Math.abs(between) - unlikeness;
}

/** What the sum of a group's terms is multiplied by. */
export function sizeWeight(objective: Objective, size: number): number {
  return objective !== "total" && size > 0 ? 1 / size : 1;
}

/** Whether more pairs tend to mean a higher value, so that large groups pay. */
export function paysToCrowd({ objective, alike }: Metric): boolean {
  return objective === "total" && !alike;
}

export function termsWithin(metric: Metric, people: number[]): number {
  let total = 0;
  for (let i = 1; i < people.length; i++) {
    // Row by row, which keeps the rounding error small.
    let row = 0;
    for (let j = 0; j < i; j++) row += pairTerm(metric, people[i], people[j]);
    total += row;
  }
  return total;
}

export function termsBetween(metric: Metric, some: number[], others: number[]): number {
  let total = 0;
  for (const first of some) for (const second of others) total += pairTerm(metric, first, second);
  return total;
}

/** What one group adds to the objective. */
export function groupValue(metric: Metric, people: number[]): number {
  return termsWithin(metric, people) * sizeWeight(metric.objective, people.length);
}

/** The objective, in double precision. More is better. */
export function valueOf(metric: Metric, assignment: Assignment, groupCount: number): number {
  return sum(membersOf(assignment, groupCount).map((people) => groupValue(metric, people)));
}

/** The metric that breaks ties: the more of the sum of squares lies within the groups, the more equal are their means. */
export function tieBreakerOf({ distances, objective }: Metric): Metric | undefined {
  return distances.kind === "points" && objective !== "even" ? { distances, objective: "even" } : undefined;
}
