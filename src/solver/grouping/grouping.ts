import { type Kernel, createKernel } from "../kernel/kernel";
import { sizeWeight } from "../metric";
import { type Assignment, type Matrix, NO_GROUP, type Objective, type SizeBounds } from "../model";
import type { Solution } from "../problem";
import { NO_COSTS } from "../tiers";

/** What a grouping needs beyond its matrix, where its rows are not simply everybody, one by one. */
export interface Surroundings {
  /** How many people each row stands for. */
  headsOf: number[];
  /** For each group, the members who have no row: their number, and the sum of their distances. */
  outsiders: number[];
  diversities: number[];
  /** [group × count + row]: what the row adds to the group, whichever other rows are there. */
  pull: Float64Array;
  /** The most that penalties will add to a row's sum. */
  headroom: number;
}

/**
 * A grouping under change, the core that all methods share. For each person and group it keeps the
 * summed distance to the group's members, so a move or a swap is priced in O(1) and made in O(M).
 * Distances are scaled to integers, so those sums never drift.
 */
export class Grouping {
  readonly count: number;
  readonly groupCount: number;
  readonly stride: number;
  readonly kernel: Kernel;
  readonly groupOf: Assignment;
  /** Each group's rows, and its people. The bounds are on people. */
  readonly sizes: Int32Array;
  readonly heads: Int32Array;
  readonly weights: Float64Array;
  /** Integer units in one unit of distance. */
  readonly scale: number;
  private readonly distances: Int32Array;
  private readonly gains: Int32Array;

  constructor(
    matrix: Matrix,
    readonly bounds: SizeBounds[],
    readonly objective: Objective,
    surroundings?: Surroundings,
  ) {
    const count = (this.count = matrix.count);
    this.groupCount = bounds.length;
    const kernel = (this.kernel = createKernel(count, bounds.length));
    this.stride = kernel.stride;
    this.distances = kernel.distances;
    this.gains = kernel.gains;
    this.groupOf = kernel.groupOf.fill(NO_GROUP);
    this.sizes = kernel.sizes;
    this.weights = kernel.weights;
    this.heads = Int32Array.from(surroundings?.outsiders ?? this.sizes);
    this.weights.set(Array.from(this.heads, (heads) => sizeWeight(objective, heads)));
    if (surroundings) {
      kernel.headsOf.set(surroundings.headsOf);
      kernel.diversities.set(surroundings.diversities);
    } else kernel.headsOf.fill(1);

    // No gain, nor a difference of two, can pass this whatever the sizes, so the scale cannot overflow.
    const largestPull = surroundings?.pull.reduce((most, pull) => Math.max(most, Math.abs(pull)), 0) ?? 0;
    const largestGain = largestRowSum(matrix) + 2 * largestPull + (surroundings?.headroom ?? 0);
    this.scale = largestGain > 1e-290 ? 2 ** Math.floor(Math.log2(2 ** 30 / largestGain)) : 1;
    fillRows(this.distances, this.stride, matrix.values, count, this.scale);
    if (surroundings) fillRows(this.gains, this.stride, surroundings.pull, count, this.scale);
    kernel.diversities.set(kernel.diversities.map((diversity) => Math.round(diversity * this.scale)));
    this.resum();
  }

  /** The objective, in integer units. */
  get value(): number {
    return this.kernel.value[0];
  }

  distance(first: number, second: number): number {
    return this.distances[first * this.stride + second];
  }

  gain(person: number, group: number): number {
    return this.gains[group * this.stride + person];
  }

  member(group: number, slot: number): number {
    return this.kernel.members[group * this.count + slot];
  }

  priceSwap(first: number, second: number): number {
    const a = this.groupOf[first];
    const b = this.groupOf[second];
    const between = this.distance(first, second);
    return (
      this.weights[a] * (this.gain(second, a) - this.gain(first, a) - between) +
      this.weights[b] * (this.gain(first, b) - this.gain(second, b) - between)
    );
  }

  priceMove(person: number, to: number): number {
    const from = this.groupOf[person];
    const heads = this.kernel.headsOf[person];
    return (
      this.priceChange(from, -this.gain(person, from), -heads) + this.priceChange(to, this.gain(person, to), heads)
    );
  }

  /** What the objective gains when a group's diversity and size change by these amounts. */
  priceChange(group: number, diversityChange: number, sizeChange: number): number {
    const diversity = this.kernel.diversities[group];
    const weight = sizeWeight(this.objective, this.heads[group] + sizeChange);
    return weight * diversityChange + (weight - this.weights[group]) * diversity;
  }

  swap(first: number, second: number): void {
    this.kernel.loops.swap(first, second);
  }

  /** Either end of the move may be NO_GROUP. */
  move(person: number, to: number): void {
    const { count, groupCount, sizes } = this;
    const { members, slotOf, headsOf, loops } = this.kernel;
    const from = this.groupOf[person];
    if (from === to) return;
    if (from !== NO_GROUP) {
      const last = members[from * count + sizes[from] - 1];
      members[from * count + slotOf[person]] = last;
      slotOf[last] = slotOf[person];
      sizes[from]--;
      this.change(from, -this.gain(person, from), -headsOf[person]);
    }
    if (to !== NO_GROUP) {
      members[to * count + sizes[to]] = person;
      slotOf[person] = sizes[to];
      sizes[to]++;
      this.change(to, this.gain(person, to), headsOf[person]);
    }
    this.groupOf[person] = to;
    loops.exchange(to === NO_GROUP ? groupCount : to, from === NO_GROUP ? groupCount : from, person, count);
  }

  load(assignment: Assignment): void {
    for (let person = 0; person < this.count; person++) this.move(person, assignment[person]);
    this.resum();
  }

  /** Sums the value afresh, so that equal groupings have equal values whatever path led to them. */
  resum(): void {
    const { value, diversities } = this.kernel;
    value[0] = diversities.reduce((total, diversity, group) => total + diversity * this.weights[group], 0);
  }

  clear(): void {
    this.load(new Int32Array(this.count).fill(NO_GROUP));
  }

  /** A view of the present state: copy its assignment to keep it. */
  solution(): Solution {
    return { assignment: this.groupOf, costs: NO_COSTS, violations: 0, value: this.value / this.scale };
  }

  private change(group: number, diversityChange: number, sizeChange: number): void {
    this.kernel.value[0] += this.priceChange(group, diversityChange, sizeChange);
    this.kernel.diversities[group] += diversityChange;
    this.heads[group] += sizeChange;
    this.weights[group] = sizeWeight(this.objective, this.heads[group]);
  }
}

function largestRowSum({ count, values }: Matrix): number {
  let largest = 0;
  for (let row = 0; row < count; row++) {
    let total = 0;
    for (let at = row * count; at < (row + 1) * count; at++) total += Math.abs(values[at]);
    largest = Math.max(largest, total);
  }
  return largest;
}

function fillRows(table: Int32Array, stride: number, values: Float64Array, width: number, scale: number): void {
  for (let row = 0; row * width < values.length; row++) {
    for (let column = 0; column < width; column++) {
      table[row * stride + column] = Math.floor(values[row * width + column] * scale + 0.5);
    }
  }
}
