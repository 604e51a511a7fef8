import { sequence, sum } from "../lists";
import { NO_GROUP, type SizeBounds } from "../model";
import { randomSizes } from "../sizes";
import type { Random } from "../random";
import type { Grouping } from "./grouping";

/**
 * GC: each ungrouped person, in random order, joins the group whose members are farthest from them
 * on average. Empty groups are seeded first, then minimums are filled, then maximums.
 */
export function completeGreedily(grouping: Grouping, bounds: SizeBounds[], random: Random): void {
  const { sizes, groupOf, groupCount } = grouping;
  const waiting = random.shuffle(sequence(grouping.count).filter((person) => groupOf[person] === NO_GROUP));
  let shortfall = sum(bounds.map(({ min }, group) => Math.max(0, min - sizes[group])));
  for (const person of waiting) {
    let chosen = NO_GROUP;
    let farthest = -Infinity;
    for (let group = 0; group < groupCount; group++) {
      if (sizes[group] >= (shortfall > 0 ? bounds[group].min : bounds[group].max)) continue;
      const meanDistance = sizes[group] === 0 ? Infinity : grouping.gain(person, group) / sizes[group];
      if (meanDistance > farthest) {
        farthest = meanDistance;
        chosen = group;
      }
    }
    // A start can overfill every group; repairSizes() then settles it.
    grouping.move(person, chosen === NO_GROUP ? random.below(groupCount) : chosen);
    shortfall--;
  }
}

export function constructGreedily(grouping: Grouping, bounds: SizeBounds[], random: Random): void {
  grouping.clear();
  completeGreedily(grouping, bounds, random);
}

export function constructRandomly(grouping: Grouping, random: Random): void {
  const seats = randomSizes(grouping.bounds, grouping.count, random).flatMap((size, group) =>
    Array<number>(size).fill(group),
  );
  grouping.load(Int32Array.from(random.shuffle(seats)));
}

export function widen(bounds: SizeBounds[], by: number): SizeBounds[] {
  return bounds.map(({ min, max }) => ({ min: Math.max(1, min - by), max: max + by }));
}

export function exactly(sizes: ArrayLike<number>): SizeBounds[] {
  return Array.from(sizes, (size) => ({ min: size, max: size }));
}

/** Moves random members out of groups above their maximum, and into groups below their minimum. */
export function repairSizes(grouping: Grouping, bounds: SizeBounds[], random: Random): void {
  const { sizes } = grouping;
  const groups = sequence(grouping.groupCount);
  for (;;) {
    const over = groups.filter((group) => sizes[group] > bounds[group].max);
    const under = groups.filter((group) => sizes[group] < bounds[group].min);
    if (over.length === 0 && under.length === 0) return;
    const from = random.pick(over.length > 0 ? over : groups.filter((group) => sizes[group] > bounds[group].min));
    const to = random.pick(under.length > 0 ? under : groups.filter((group) => sizes[group] < bounds[group].max));
    grouping.move(grouping.member(from, random.below(sizes[from])), to);
  }
}
