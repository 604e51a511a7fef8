import {
  type Assignment,
  type Matrix,
  NO_GROUP,
  type Objective,
  type SizeBounds,
  type Solution,
  sizeWeight,
} from "../problem";
import { type Kernel, ROW_ALIGNMENT, createKernel } from "./kernel";

/** Members who stay outside a block of a large roster, but still count in their groups. */
export interface Outsiders {
  sizes: number[];
  /** [group × count + person]: the person's summed distance to the group's outsiders. */
  pull: Float64Array;
}

/** Words beyond the tables that a method may use for rows of its own. */
const scratchWords = (stride: number): number => 4 * stride + 8192;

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
  /** Distance rows, a row of zeros, gain rows, a spare gain row for the ungrouped, and scratch. */
  readonly table: Int32Array;
  readonly gainsAt: number;
  readonly scratchAt: number;
  readonly groupOf: Assignment;
  /** [group × count + slot]: the group's members. */
  readonly members: Int32Array;
  readonly sizes: Int32Array;
  readonly weights: Float64Array;
  /** Integer units in one unit of distance. */
  readonly scale: number;
  /** The objective, in integer units. */
  value = 0;
  private readonly slotOf: Int32Array;
  private readonly diversities: Float64Array;

  constructor(
    matrix: Matrix,
    readonly bounds: SizeBounds[],
    readonly objective: Objective,
    readonly outsiders?: Outsiders,
  ) {
    const count = (this.count = matrix.count);
    const groupCount = (this.groupCount = bounds.length);
    const stride = (this.stride = Math.ceil(count / ROW_ALIGNMENT) * ROW_ALIGNMENT);
    this.gainsAt = (count + 1) * stride;
    this.scratchAt = this.gainsAt + (groupCount + 1) * stride;
    this.kernel = createKernel(this.scratchAt + scratchWords(stride));
    this.table = new Int32Array(this.kernel.buffer);
    this.groupOf = new Int32Array(count).fill(NO_GROUP);
    this.slotOf = new Int32Array(count);
    this.members = new Int32Array(groupCount * count);
    this.sizes = new Int32Array(groupCount);
    this.diversities = new Float64Array(groupCount);
    this.weights = Float64Array.from(bounds, (_, group) => this.weightAt(group, 0));

    // No gain can pass the largest row sum, whatever the sizes, so this scale cannot overflow.
    const largestGain =
      largestRowSum(matrix) + (outsiders?.pull.reduce((most, pull) => Math.max(most, Math.abs(pull)), 0) ?? 0);
    this.scale = largestGain > 1e-290 ? 2 ** Math.floor(Math.log2(2 ** 30 / largestGain)) : 1;
    fillRows(this.table, 0, stride, matrix.values, count, this.scale);
    if (outsiders) fillRows(this.table, this.gainsAt, stride, outsiders.pull, count, this.scale);
  }

  distance(first: number, second: number): number {
    return this.table[first * this.stride + second];
  }

  gain(person: number, group: number): number {
    return this.table[this.gainsAt + group * this.stride + person];
  }

  member(group: number, slot: number): number {
    return this.members[group * this.count + slot];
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
    return this.priceChange(from, -this.gain(person, from), -1) + this.priceChange(to, this.gain(person, to), 1);
  }

  /** What the objective gains when a group's diversity and size change by these amounts. */
  priceChange(group: number, diversityChange: number, sizeChange: number): number {
    const diversity = this.diversities[group];
    const weight = this.weightAt(group, this.sizes[group] + sizeChange);
    return weight * diversityChange + (weight - this.weights[group]) * diversity;
  }

  swap(first: number, second: number): void {
    const { groupOf, slotOf, stride, count } = this;
    const a = groupOf[first];
    const b = groupOf[second];
    const between = this.distance(first, second);
    const changeA = this.gain(second, a) - this.gain(first, a) - between;
    const changeB = this.gain(first, b) - this.gain(second, b) - between;
    this.diversities[a] += changeA;
    this.diversities[b] += changeB;
    this.value += this.weights[a] * changeA + this.weights[b] * changeB;
    this.kernel.exchange(this.gainsAt + a * stride, this.gainsAt + b * stride, second * stride, first * stride, stride);
    const slot = slotOf[first];
    this.members[a * count + slot] = second;
    this.members[b * count + slotOf[second]] = first;
    slotOf[first] = slotOf[second];
    slotOf[second] = slot;
    groupOf[first] = b;
    groupOf[second] = a;
  }

  /** Either end of the move may be NO_GROUP. */
  move(person: number, to: number): void {
    const { stride, count, members, slotOf, sizes } = this;
    const from = this.groupOf[person];
    if (from === to) return;
    if (from !== NO_GROUP) {
      const last = members[from * count + sizes[from] - 1];
      members[from * count + slotOf[person]] = last;
      slotOf[last] = slotOf[person];
      this.change(from, -this.gain(person, from), -1);
    }
    if (to !== NO_GROUP) {
      members[to * count + sizes[to]] = person;
      slotOf[person] = sizes[to];
      this.change(to, this.gain(person, to), 1);
    }
    this.groupOf[person] = to;
    this.kernel.exchange(this.gainRow(to), this.gainRow(from), person * stride, count * stride, stride);
  }

  load(assignment: Assignment): void {
    for (let person = 0; person < this.count; person++) this.move(person, assignment[person]);
    // Summed afresh, so that equal groupings have equal values whatever path led to them.
    this.value = this.diversities.reduce((total, diversity, group) => total + diversity * this.weights[group], 0);
  }

  clear(): void {
    this.load(new Int32Array(this.count).fill(NO_GROUP));
  }

  /** A view of the present state: copy its assignment to keep it. */
  solution(): Solution {
    return { assignment: this.groupOf, violations: 0, repeats: 0, value: this.value / this.scale };
  }

  private change(group: number, diversityChange: number, sizeChange: number): void {
    this.value += this.priceChange(group, diversityChange, sizeChange);
    this.diversities[group] += diversityChange;
    this.sizes[group] += sizeChange;
    this.weights[group] = this.weightAt(group, this.sizes[group]);
  }

  private weightAt(group: number, size: number): number {
    return sizeWeight(this.objective, this.outsiders ? size + this.outsiders.sizes[group] : size);
  }

  private gainRow(group: number): number {
    return this.gainsAt + (group === NO_GROUP ? this.groupCount : group) * this.stride;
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

function fillRows(
  table: Int32Array,
  at: number,
  stride: number,
  values: Float64Array,
  width: number,
  scale: number,
): void {
  for (let row = 0; row * width < values.length; row++) {
    for (let column = 0; column < width; column++) {
      table[at + row * stride + column] = Math.floor(values[row * width + column] * scale + 0.5);
    }
  }
}
