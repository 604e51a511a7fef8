import type { Unit } from "../constraints/kind";
import { Grouping } from "../grouping/grouping";
import { sum } from "../lists";
import { termsWithin } from "../metric";
import { type Assignment, NO_GROUP, type SizeBounds } from "../model";
import type { Problem } from "../problem";
import type { Evaluator } from "../rulebook/evaluator";
import { certainSizes } from "../sizes";
import { fillTerms } from "../term-rows";
import { Folding } from "./folding";
import { tameOutliers, termTable, typicalDeviation } from "./terms";

/** The heaviest penalty for one unit of cost, in typical swaps. */
export const HEAVIEST_PENALTY = 30;

export interface Extent {
  units: Unit[];
  groups: number[];
  /** For each of the groups, the members who stay: the pinned, and those for whom the block has no room. */
  outsiders: number[][];
  /** Given where groups are too large to score. The block then keeps these sizes, and knows only changes in value, not the value. */
  fixedSizes?: number[];
}

/**
 * The part of a problem that the kernel works on: some units, as its rows, and some groups.
 * Up to MOST_IN_MATRIX people, one block holds everybody who can move.
 */
export class Block {
  readonly units: Unit[];
  readonly groups: number[];
  readonly grouping: Grouping;
  readonly folding?: Folding;
  /** Whether it holds everybody, one by one, and nothing but their bounds tells its groups apart. */
  readonly isPlain: boolean;
  /** How much a swap drawn by lot typically changes a group's sum, in the kernel's integers. */
  readonly typicalChange: number;
  /** For each group, the mean of one person's terms with its outsiders, in the same integers. */
  readonly meanPulls: number[];
  private readonly numberOf: Map<number, number>;

  constructor(
    problem: Problem,
    { units, groups, outsiders, fixedSizes }: Extent,
    readonly evaluator?: Evaluator,
  ) {
    this.units = units;
    this.groups = groups;
    this.numberOf = new Map(groups.map((group, number) => [group, number]));
    this.isPlain = !evaluator && units.length === problem.distances.count;
    const headsOf = units.map(({ people }) => people.length);
    const heads = sum(headsOf) + sum(outsiders.map(({ length }) => length));
    const bounds: SizeBounds[] =
      fixedSizes?.map((size) => ({ min: size, max: size })) ?? groups.map((group) => problem.bounds[group]);

    const table = termTable(problem, units);
    const pull = pullsOn(problem, units, outsiders);
    const pullOf = (group: number): Float64Array => pull.subarray(group * units.length, (group + 1) * units.length);
    const meanPulls = groups.map((_, group) => sum(pullOf(group)) / sum(headsOf));
    if (fixedSizes) {
      // A term that everybody shares cancels out of a swap, and without it the integers keep more digits.
      meanPulls.forEach((mean, group) =>
        pullOf(group).forEach((own, row, all) => (all[row] = own - mean * headsOf[row])),
      );
      meanPulls.fill(0);
    }
    tameOutliers(table);
    const typicalChange = 2 * typicalDeviation(table) * Math.sqrt(heads / groups.length);

    // Where groups weigh differently, the kernel would misprice a cost above 0. Only what must be 0 is folded then.
    const sizes = certainSizes(bounds, heads);
    const weighAlike = problem.objective === "total" || !!sizes?.every((size) => size === sizes[0]);
    const lastRequired = problem.bestEffort ? 0 : 1;
    this.folding =
      evaluator &&
      new Folding(evaluator, units, groups, ({ rank, guides }) => weighAlike || (rank <= lastRequired && !guides));

    this.grouping = new Grouping(table, bounds, problem.objective, {
      headsOf,
      outsiders: outsiders.map(({ length }) => length),
      diversities: outsiders.map((people) => (fixedSizes ? 0 : termsWithin(problem, people))),
      pull,
      headroom: HEAVIEST_PENALTY * typicalChange * (this.folding?.largestRowCost ?? 0),
    });
    this.typicalChange = typicalChange * this.grouping.scale;
    this.meanPulls = meanPulls.map((mean) => mean * this.grouping.scale);
  }

  /** A group of the problem, by its number in the block. */
  groupNumber(group: number): number {
    return this.numberOf.get(group) ?? NO_GROUP;
  }

  /** Each row's group in the block, from each person's in the problem. */
  toRows(assignment: Assignment): Assignment {
    return Int32Array.from(this.units, ({ people }) => this.groupNumber(assignment[people[0]]));
  }

  /** The reverse. Those outside the block keep their groups. */
  writeInto(assignment: Assignment, rows: Assignment): Assignment {
    this.units.forEach(({ people }, row) => people.forEach((person) => (assignment[person] = this.groups[rows[row]])));
    return assignment;
  }
}

/** [group × rows + row]: the terms within the row's unit, and between it and the group's outsiders. */
function pullsOn(problem: Problem, units: Unit[], outsiders: number[][]): Float64Array {
  const pull = new Float64Array(outsiders.length * units.length);
  const inner = units.map(({ people }) => termsWithin(problem, people));
  const people = Int32Array.from(units.flatMap((unit) => unit.people));
  const rowOf = Int32Array.from(units.flatMap((unit, row) => unit.people.map(() => row)));
  const terms = new Float64Array(people.length);
  outsiders.forEach((members, group) => {
    const first = group * units.length;
    pull.set(inner, first);
    for (const outsider of members) {
      fillTerms(problem, outsider, people, terms);
      for (let at = 0; at < people.length; at++) pull[first + rowOf[at]] += terms[at];
    }
  });
  return pull;
}
