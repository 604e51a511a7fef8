import { listIn } from "../../common/maps";
import { sum } from "../../solver/lists";

/** A group while it is being packed: the people who are fixed in it, and the sizes of its other units. */
interface Bin {
  fixed: number;
  units: number[];
}

const sizeOf = ({ fixed, units }: Bin): number => fixed + sum(units);

/**
 * Sizes, as even as can be found, for groups that hold `fixed` people each and share out units that
 * cannot be split. The largest unit goes to the smallest group, and then two groups at a time are
 * repacked exactly.
 */
export function packEvenly(fixed: number[], units: number[]): number[] {
  const bins = fixed.map((people): Bin => ({ fixed: people, units: [] }));
  const bySize: Bin[][] = [];
  for (const bin of [...bins].reverse()) (bySize[bin.fixed] ??= []).push(bin);
  let smallest = 0;
  for (const unit of [...units].sort((a, b) => b - a)) {
    while (!bySize[smallest]?.length) smallest++;
    const bin = bySize[smallest].pop()!;
    bin.units.push(unit);
    (bySize[smallest + unit] ??= []).push(bin);
  }
  while (repackSome(bins));
  return bins.map(sizeOf);
}

/** Groups with the same contents repack alike, so one pair of each two kinds is enough to try. */
function repackSome(bins: Bin[]): boolean {
  const kinds = new Map<string, Bin[]>();
  for (const bin of bins) {
    const key = `${bin.fixed} ${bin.units}`;
    listIn(kinds, key).push(bin);
  }
  let hasChanged = false;
  for (const large of kinds.values()) {
    for (const small of kinds.values()) {
      while (large.length > 0 && small.length > 0 && repack(large.at(-1)!, small.at(-1)!)) {
        large.pop();
        small.pop();
        hasChanged = true;
      }
    }
  }
  return hasChanged;
}

/** Shares out two groups' units by subset sum, if that brings their sizes closer. */
function repack(large: Bin, small: Bin): boolean {
  const gap = sizeOf(large) - sizeOf(small);
  if (gap < 2) return false;
  const units = [...large.units, ...small.units].sort((a, b) => b - a);
  const total = sum(units);
  // For each sum that some of the units reach, the last of those units.
  const lastUnit = new Int32Array(total + 1).fill(-1);
  units.forEach((unit, index) => {
    for (let load = total; load >= unit; load--) {
      if (lastUnit[load] < 0 && (load === unit || lastUnit[load - unit] >= 0)) lastUnit[load] = index;
    }
  });
  const gapAt = (load: number): number => Math.abs(small.fixed + load - (large.fixed + total - load));
  let best = 0;
  lastUnit.forEach((unit, load) => (best = unit >= 0 && gapAt(load) < gapAt(best) ? load : best));
  if (gapAt(best) >= gap) return false;
  const taken = new Set<number>();
  for (let load = best; load > 0; load -= units[lastUnit[load]]) taken.add(lastUnit[load]);
  small.units = units.filter((_, index) => taken.has(index));
  large.units = units.filter((_, index) => !taken.has(index));
  return true;
}
