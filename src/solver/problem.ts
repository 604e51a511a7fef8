/** A symmetric `count` × `count` table, row by row, with a zero diagonal. */
export interface Matrix {
  kind: "matrix";
  count: number;
  values: Float64Array;
}

/**
 * People as rows of coordinates. The last `mismatchCosts.length` coordinates of a row are category
 * codes: two that differ add their cost to the squared distance.
 */
export interface Points {
  kind: "points";
  count: number;
  width: number;
  coordinates: Float64Array;
  mismatchCosts: number[];
}

export type Distances = Matrix | Points;

export interface SizeBounds {
  min: number;
  max: number;
}

export const OBJECTIVES = ["total", "average"] as const;
export type Objective = (typeof OBJECTIVES)[number];

/** Each person's group, counted from 0. */
export type Assignment = Int32Array;
export const NO_GROUP = -1;

export type Rule =
  | { kind: "together" | "apart" | "spread" | "no-lone"; people: number[] }
  | { kind: "pin"; people: number[]; group: number }
  | { kind: "max-moves"; home: Assignment; limit: number };

/** A person may only join a group of the same section. Sections are counted from 0. */
export interface Sections {
  ofPerson: Int32Array;
  ofGroup: Int32Array;
}

export interface Problem {
  distances: Distances;
  bounds: SizeBounds[];
  objective: Objective;
  rules: Rule[];
  /** Earlier groupings. Repeating few of their pairs ranks above diversity. */
  earlierRounds: Assignment[];
  sections?: Sections;
}

export interface Solution {
  assignment: Assignment;
  /** How far the rules are from holding; 0 when all do. */
  violations: number;
  repeats: number;
  /** The objective's value. Only solutions of one search are comparable by it. */
  value: number;
  /** True when no better solution exists. With violations, it means that the rules cannot hold. */
  proven?: boolean;
}

export function isBetter(candidate: Solution, incumbent: Solution | undefined): boolean {
  if (!incumbent) return true;
  if (candidate.violations !== incumbent.violations) return candidate.violations < incumbent.violations;
  if (candidate.repeats !== incumbent.repeats) return candidate.repeats < incumbent.repeats;
  return candidate.value > incumbent.value;
}

export function hasRules(problem: Problem): boolean {
  return problem.rules.length > 0 || problem.earlierRounds.length > 0 || problem.sections !== undefined;
}

/** What a group's diversity is multiplied by in the objective. */
export function sizeWeight(objective: Objective, size: number): number {
  return objective === "average" && size > 0 ? 1 / size : 1;
}

export function sequence(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

export function clamp(value: number, { least, most }: { least: number; most: number }): number {
  return Math.min(most, Math.max(least, value));
}

export function membersOf(assignment: Assignment, groupCount: number): number[][] {
  const members = Array.from({ length: groupCount }, (): number[] => []);
  assignment.forEach((group, person) => members[group]?.push(person));
  return members;
}

/** Splits people by their label, leaving out those with none. */
export function splitByLabel(people: number[], labels: ArrayLike<number>): Map<number, number[]> {
  const parts = new Map<number, number[]>();
  for (const person of people) {
    const label = labels[person] ?? NO_GROUP;
    if (label < 0) continue;
    const part = parts.get(label);
    if (part) part.push(person);
    else parts.set(label, [person]);
  }
  return parts;
}
