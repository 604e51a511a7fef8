import { sizeWeight, termsBetween, termsWithin } from "../metric";
import type { Problem } from "../problem";
import type { Tree } from "./tree";

/**
 * The most that the objective can come to, while a tree's units are placed in order. Sums are put back
 * and never taken from, since one huge term would leave its rounding error in them.
 */
export class ValueBound {
  private readonly inner: number[];
  private readonly between: number[][];
  /** [placed][unit][k]: the unit's half of the most that it can gain from k others who are not yet placed. */
  private readonly promises: number[][][] = [];
  /** [group][unit]: the unit's terms with the group's members. The last entry is the group's own sum. */
  private readonly gains: Float64Array[];
  /** For each placed unit, its group's gains before it came. */
  private readonly saved: Float64Array[];

  constructor(
    private readonly problem: Problem,
    private readonly tree: Tree,
  ) {
    const { units } = tree;
    this.inner = units.map(({ people }) => termsWithin(problem, people));
    this.between = units.map((a) => units.map((b) => (a === b ? 0 : termsBetween(problem, a.people, b.people))));
    this.gains = problem.bounds.map(() => new Float64Array(units.length + 1));
    this.saved = units.map(() => new Float64Array(units.length + 1));
  }

  enter(unit: number, group: number): void {
    const [before, after, between] = [this.gains[group], this.saved[unit], this.between[unit]];
    const last = between.length;
    for (let later = unit + 1; later < last; later++) after[later] = before[later] + between[later];
    after[last] = before[last] + before[unit] + this.inner[unit];
    this.leave(unit, group);
  }

  leave(unit: number, group: number): void {
    const present = this.gains[group];
    this.gains[group] = this.saved[unit];
    this.saved[unit] = present;
  }

  most(placed: number): number {
    const { gains, inner } = this;
    const promise = (this.promises[placed] ??= this.promisesAfter(placed));
    const { units, evaluator, sizes } = this.tree;
    const { bounds, groupsOfSection } = evaluator.structure;
    let total = 0;
    for (let group = 0; group < bounds.length; group++) total += this.weighed(gains[group][units.length], group);
    for (let unit = placed; unit < units.length; unit++) {
      let most = -Infinity;
      for (const group of groupsOfSection[units[unit].section]) {
        const room = bounds[group].max - sizes[group] - units[unit].people.length;
        if (room < 0) continue;
        const gain = gains[group][unit] + inner[unit] + promise[unit][Math.min(room, promise[unit].length - 1)];
        most = Math.max(most, this.weighed(gain, group));
      }
      total += most;
    }
    return total;
  }

  private promisesAfter(placed: number): number[][] {
    return this.between.map((row, unit) => {
      const totals = [0];
      const terms = unit < placed ? [] : row.slice(placed).filter((term) => term > 0);
      for (const term of terms.sort((a, b) => b - a)) totals.push(totals[totals.length - 1] + term / 2);
      return totals;
    });
  }

  /** The most that an amount can count for in a group whose final size is not yet known. */
  private weighed(amount: number, group: number): number {
    const { bounds, objective } = this.problem;
    const size = amount > 0 ? Math.max(bounds[group].min, this.tree.sizes[group]) : bounds[group].max;
    return amount * sizeWeight(objective, size);
  }
}
