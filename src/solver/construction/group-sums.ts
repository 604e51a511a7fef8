import type { Points } from "../model";

/** A category's values are the corners of a simplex: each has a row of counts, one for each group. */
interface Category {
  /** Each person's value, counted from 0. */
  valueOf: Int32Array;
  shares: number[];
  counts: (Float32Array | undefined)[];
  weight: number;
}

/**
 * The sum of each group's members, measured from the mean of all. A group adds |sum|² ÷ size to the
 * sum of squares between groups, so a person is best placed where the sum points away from them.
 */
export class GroupSums {
  private readonly numeric: number;
  /** Person by person. */
  private readonly centred: Float64Array;
  /** Axis by axis, so that a person's costs for all groups are read in order. */
  private readonly sums: Float64Array;
  private readonly categories: Category[];
  private readonly placed: Int32Array;
  private readonly products: Float64Array;
  private readonly numericSquares: Float64Array;

  constructor(
    { count, width, coordinates, mismatchCosts }: Points,
    private readonly sizes: number[],
  ) {
    const numeric = (this.numeric = width - mismatchCosts.length);
    this.centred = new Float64Array(count * numeric);
    this.numericSquares = new Float64Array(count);
    for (let axis = 0; axis < numeric; axis++) {
      let total = 0;
      for (let person = 0; person < count; person++) total += coordinates[person * width + axis];
      for (let person = 0; person < count; person++) {
        const offset = coordinates[person * width + axis] - total / count;
        this.centred[person * numeric + axis] = offset;
        this.numericSquares[person] += offset * offset;
      }
    }
    this.categories = mismatchCosts.map((cost, index) => {
      const values = new Map<number, number>();
      const shares: number[] = [];
      const valueOf = Int32Array.from({ length: count }, (_, person) => {
        const code = coordinates[person * width + numeric + index];
        if (!values.has(code)) values.set(code, shares.push(0) - 1);
        shares[values.get(code)!] += 1 / count;
        return values.get(code)!;
      });
      // A value that one person alone has needs no counts.
      const counts = shares.map((share) => (share * count > 1.5 ? new Float32Array(sizes.length) : undefined));
      return { valueOf, shares, counts, weight: cost / 2 };
    });
    this.sums = new Float64Array(numeric * sizes.length);
    this.placed = new Int32Array(sizes.length);
    this.products = new Float64Array(sizes.length);
  }

  /** The squared distance from the mean of all, less a constant. */
  remoteness(person: number): number {
    let squared = this.numericSquares[person];
    for (const { valueOf, shares, weight } of this.categories) squared -= 2 * weight * shares[valueOf[person]];
    return squared;
  }

  /** Puts the person in (+1) or takes them out (−1). */
  add(person: number, group: number, sign: number): void {
    const { numeric, centred, sums, sizes } = this;
    for (let axis = 0; axis < numeric; axis++) {
      sums[axis * sizes.length + group] += sign * centred[person * numeric + axis];
    }
    for (const { valueOf, counts } of this.categories) {
      const row = counts[valueOf[person]];
      if (row) row[group] += sign;
    }
    this.placed[group] += sign;
  }

  /** Writes what the person would add to the sum of squares in each of the groups, less a constant for each group. */
  writeCosts(person: number, groups: number[], costs: Float64Array, start: number): void {
    const { products, placed, sizes } = this;
    this.multiply(person);
    let expected = 0;
    for (const { valueOf, shares, counts, weight } of this.categories) {
      expected += weight * shares[valueOf[person]];
      const row = counts[valueOf[person]];
      if (row) for (let group = 0; group < row.length; group++) products[group] += weight * row[group];
    }
    const own = this.remoteness(person);
    for (let seat = 0; seat < groups.length; seat++) {
      const group = groups[seat];
      costs[start + seat] = (2 * (products[group] - expected * placed[group]) + own) / sizes[group];
    }
  }

  /** The dot product of the person's numbers with each group's sum. Four axes at a time halve the time. */
  private multiply(person: number): void {
    const { numeric, centred, sums, products } = this;
    const stride = products.length;
    const own = person * numeric;
    products.fill(0);
    let axis = 0;
    for (; axis + 4 <= numeric; axis += 4) {
      const a = centred[own + axis];
      const b = centred[own + axis + 1];
      const c = centred[own + axis + 2];
      const d = centred[own + axis + 3];
      for (let group = 0, at = axis * stride; group < stride; group++, at++) {
        products[group] += a * sums[at] + b * sums[at + stride] + c * sums[at + 2 * stride] + d * sums[at + 3 * stride];
      }
    }
    for (; axis < numeric; axis++) {
      const a = centred[own + axis];
      for (let group = 0; group < stride; group++) products[group] += a * sums[axis * stride + group];
    }
  }
}
