import { pairCount, sequence, sum } from "./lists";
import type { SizeBounds } from "./model";
import type { Random } from "./random";

const LARGEST_PROGRAMME = 3e6;
/** What is added at random, in pairs, to each choice of a size. */
const JITTER = { least: 1e-6, perAttempt: 0.25, most: 8 };

/**
 * The sizes that hold the most pairs, by dynamic programming. `jitter` is the most, in pairs, that
 * is added at random to each choice, so that near ties come up too.
 */
export function sizesWithMostPairs(
  bounds: SizeBounds[],
  count: number,
  random: Random,
  jitter = JITTER.least,
): number[] {
  const sizes = bounds.map(({ min }) => min);
  const spare = count - sum(sizes);
  const room = bounds.map(({ min, max }) => Math.min(spare, max - min));
  if ((sum(room) + bounds.length) * spare > LARGEST_PROGRAMME) return fillLargestFirst(bounds, count);

  let most = new Float64Array(spare + 1).fill(-Infinity);
  most[0] = 0;
  const choices = bounds.map(({ min }, group) => {
    const next = new Float64Array(spare + 1).fill(-Infinity);
    const choice = new Int32Array(spare + 1);
    for (let extra = 0; extra <= room[group]; extra++) {
      const pairs = pairCount(min + extra) + jitter * random.next();
      for (let placed = extra; placed <= spare; placed++) {
        if (most[placed - extra] + pairs <= next[placed]) continue;
        next[placed] = most[placed - extra] + pairs;
        choice[placed] = extra;
      }
    }
    most = next;
    return choice;
  });
  for (let group = bounds.length - 1, left = spare; group >= 0; group--) {
    sizes[group] += choices[group][left];
    left -= choices[group][left];
  }
  return sizes;
}

/** Exact where all groups share their bounds, and close otherwise. */
function fillLargestFirst(bounds: SizeBounds[], count: number): number[] {
  const sizes = bounds.map(({ min }) => min);
  let spare = count - sum(sizes);
  const reach = (group: number): number => bounds[group].min + bounds[group].max;
  for (const group of sequence(bounds.length).sort((a, b) => reach(b) - reach(a))) {
    const extra = Math.min(spare, bounds[group].max - sizes[group]);
    sizes[group] += extra;
    spare -= extra;
  }
  return sizes;
}

/** The most even sizes that the bounds allow. */
export function evenSizes(bounds: SizeBounds[], count: number): number[] {
  const sizes = bounds.map(({ min }) => min);
  let spare = Math.min(count, sum(bounds.map(({ max }) => max))) - sum(sizes);
  for (let level = 0; spare > 0; level++) {
    for (let group = 0; group < sizes.length && spare > 0; group++) {
      if (sizes[group] !== level || level >= bounds[group].max) continue;
      sizes[group]++;
      spare--;
    }
  }
  return sizes;
}

/** The sizes, in some order, where the bounds leave no choice of them. */
export function certainSizes(bounds: SizeBounds[], count: number): number[] | undefined {
  const open = bounds.filter(({ min, max }) => min < max);
  const isTight = sum(bounds.map(({ min }) => min)) === count || sum(bounds.map(({ max }) => max)) === count;
  const isCertain = isTight || open.every(({ min, max }) => min === open[0].min && max === min + 1);
  return isCertain ? evenSizes(bounds, count) : undefined;
}

export function randomSizes(bounds: SizeBounds[], count: number, random: Random): number[] {
  const sizes = bounds.map(({ min }) => min);
  const open = sequence(bounds.length).filter((group) => sizes[group] < bounds[group].max);
  for (let left = count - sum(sizes); left > 0; left--) {
    const at = random.below(open.length);
    const group = open[at];
    if (++sizes[group] === bounds[group].max) open.splice(at, 1);
  }
  return sizes;
}

/** The likeliest sizes to start from, at attempt 0. Later attempts stray further from them. */
export function promisingSizes(
  bounds: SizeBounds[],
  count: number,
  paysToCrowd: boolean,
  attempt: number,
  random: Random,
): number[] {
  if (!paysToCrowd) return attempt === 0 ? evenSizes(bounds, count) : randomSizes(bounds, count, random);
  const jitter = Math.min(JITTER.perAttempt * attempt, JITTER.most) * random.next();
  return sizesWithMostPairs(bounds, count, random, JITTER.least + jitter);
}
