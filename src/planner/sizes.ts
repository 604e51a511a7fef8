import { InputError } from "../common/errors";
import { tally } from "../common/maps";
import { counted, formatNumber, listed } from "../common/words";
import { evenSizes } from "../solver/sizes";
import { sum } from "../solver/lists";
import type { SizeBounds } from "../solver/problem";

/** Any of these, in the combinations that the command's flags allow. */
export interface SizeRequest {
  groups?: number;
  size?: number;
  min?: number;
  max?: number;
  each?: SizeBounds[];
}

function sizeError(message: string): InputError {
  return new InputError(message, "sizes");
}

/** Reads "4,4,5-7". */
export function parseSizes(text: string): SizeBounds[] {
  return text
    .trim()
    .split(/\s*[,;]\s*/)
    .filter(Boolean)
    .map((part) => {
      const match = /^(\d+)(?:\s*(?:-|–|to)\s*(\d+))?$/.exec(part);
      if (!match) throw sizeError(`"${part}" is not a size. Write each group's size or bounds, such as 4,4,5-7.`);
      return { min: Number(match[1]), max: Number(match[2] ?? match[1]) };
    });
}

export function evenBounds(count: number, groupCount: number): SizeBounds[] {
  return repeat(groupCount, Math.floor(count / groupCount), Math.ceil(count / groupCount));
}

export function isUnstated(request: SizeRequest): boolean {
  return Object.values(request).every((value) => value === undefined);
}

/** Whether the request leaves the sizes to be as even as possible. */
export function wantsEvenSizes({ groups, min, max, each }: SizeRequest): boolean {
  const boundCount = +(min !== undefined) + +(max !== undefined);
  return !each && (boundCount === 0 || (boundCount === 1 && groups === undefined));
}

/** Each group's bounds. `presentGroups` is kept as the number of groups where the request allows it. */
export function resolveSizes(request: SizeRequest, count: number, presentGroups?: number): SizeBounds[] {
  checkNumbers(request);
  const { groups, size, min = 1, max = count, each } = request;
  if (each) return checkEach(each, count);
  if (request.max !== undefined && min > max) {
    throw sizeError(`The minimum size, ${min}, is above the maximum, ${max}. Try ${max} to ${min}.`);
  }
  if (size !== undefined && (size < min || size > (request.max ?? size))) {
    const bound = size < min ? `below the minimum, ${min}` : `above the maximum, ${max}`;
    throw sizeError(`The group size, ${size}, is ${bound}. Change one of the two.`);
  }
  if ((size ?? min) > count) {
    throw sizeError(
      `A group of ${size ?? min} needs ${counted(size ?? min, "person")}, but there ${are(count)}. The largest size that works is ${count}.`,
    );
  }

  const fewest = Math.ceil(count / max);
  const most = Math.floor(count / min);
  if (groups !== undefined && (groups < fewest || groups > most)) {
    throw sizeError(describeMisfit(groups, min, max, count));
  }
  if (fewest > most) {
    throw sizeError(
      `${counted(count, "person")} cannot form groups of ${range({ min, max })}: ${counted(most, "group")} would hold at most ${most * max}, and ${fewest} would need at least ${fewest * min}. ` +
        `Try groups of ${Math.floor(count / fewest)} to ${max}, or of ${min} to ${Math.ceil(count / most)}.`,
    );
  }

  const target =
    size ?? (request.max === undefined ? min : request.min === undefined ? max : (min + Math.min(max, count)) / 2);
  const keepsPresent =
    presentGroups !== undefined &&
    presentGroups > 0 &&
    (size === undefined || Math.abs(count / presentGroups - size) < 1);
  const groupCount =
    groups ?? Math.min(most, Math.max(fewest, keepsPresent ? presentGroups : groupsNear(count, target)));
  return wantsEvenSizes(request) ? evenBounds(count, groupCount) : repeat(groupCount, min, Math.min(max, count));
}

function groupsNear(count: number, size: number): number {
  const fewer = Math.max(1, Math.floor(count / size));
  const leavesSomeoneAlone = count < 2 * (fewer + 1);
  return leavesSomeoneAlone || count / fewer - size <= size - count / (fewer + 1) ? fewer : fewer + 1;
}

function checkNumbers({ groups, size, min, max, each }: SizeRequest): void {
  const named = { "number of groups": groups, "group size": size, "minimum size": min, "maximum size": max };
  for (const [name, value] of Object.entries(named)) {
    if (value !== undefined && !(Number.isSafeInteger(value) && value >= 1)) {
      throw sizeError(`The ${name} must be a whole number, 1 or more.`);
    }
  }
  if (each && (size ?? min ?? max) !== undefined) {
    throw sizeError("Give either each group's own size or one size for all, not both.");
  }
  if (each && groups !== undefined && groups !== each.length) {
    throw sizeError(`There are sizes for ${counted(each.length, "group")}, but ${groups} groups were asked for.`);
  }
  if (groups !== undefined && size !== undefined) {
    throw sizeError("Give either a number of groups or a group size, not both.");
  }
}

function checkEach(each: SizeBounds[], count: number): SizeBounds[] {
  if (each.length === 0) throw sizeError("Write each group's size or bounds, such as 4,4,5-7.");
  each.forEach(({ min, max }, group) => {
    if (!(Number.isInteger(min) && Number.isInteger(max) && min >= 1)) {
      throw sizeError(`The size of group ${group + 1} must be a whole number, 1 or more.`);
    }
    if (min > max) {
      throw sizeError(`The minimum of group ${group + 1}, ${min}, is above its maximum, ${max}. Try ${max}-${min}.`);
    }
  });
  const least = sum(each.map(({ min }) => min));
  const most = sum(each.map(({ max }) => max));
  const arithmetic = (key: keyof SizeBounds): string =>
    each.length <= 12 && each.length > 1 ? `${each.map((bounds) => bounds[key]).join(" + ")} = ` : "";
  if (least > count) {
    throw sizeError(
      `These sizes need at least ${arithmetic("min")}${least} people, but there ${are(count)}. Lower them by ${least - count} in all.`,
    );
  }
  if (most < count) {
    throw sizeError(
      `These sizes hold at most ${arithmetic("max")}${most} people, but there ${are(count)}. Raise them by ${count - most} in all.`,
    );
  }
  return each.map(({ min, max }) => ({ min, max: Math.min(max, count) }));
}

function describeMisfit(groups: number, min: number, max: number, count: number): string {
  const isTooFew = groups * max < count;
  const nearest = isTooFew ? Math.ceil(count / max) : Math.floor(count / min);
  const bound = isTooFew ? Math.ceil(count / groups) : Math.floor(count / groups);
  const remedies = [
    ...(nearest * min <= count && nearest * max >= count ? [counted(nearest, "group")] : []),
    ...(bound > 0 ? [`a ${isTooFew ? "maximum" : "minimum"} of ${bound}`] : []),
  ];
  const arithmetic = isTooFew
    ? `at most ${max} hold ${groups} × ${max} = ${groups * max}`
    : `at least ${min} need ${groups} × ${min} = ${groups * min}`;
  return `${counted(groups, "group")} of ${arithmetic} people, but there ${are(count)}. Try ${remedies.join(", or ") || `${count} groups of 1`}.`;
}

/** Whether the bounds allow more than one set of sizes. */
export function leavesSizesFree(bounds: SizeBounds[], count: number): boolean {
  const sizes = evenSizes(bounds, count);
  const canShrink = [...sizes.keys()].filter((group) => sizes[group] > bounds[group].min);
  const canGrow = [...sizes.keys()].filter((group) => sizes[group] < bounds[group].max);
  // A move from a group of k + 1 to a group of k only trades their sizes.
  const isOneStep =
    new Set([...canShrink.map((group) => sizes[group] - 1), ...canGrow.map((group) => sizes[group])]).size <= 1;
  return !isOneStep && canShrink.some((from) => canGrow.some((to) => to !== from && sizes[from] - 1 !== sizes[to]));
}

/** "3 groups of 4 and 5 groups of 3". */
export function describeSizes(sizes: number[]): string {
  return describeTally(sizes.map((size) => ({ min: size, max: size })));
}

export function describeBounds(bounds: SizeBounds[], count: number): string {
  return leavesSizesFree(bounds, count) ? describeTally(bounds) : describeSizes(evenSizes(bounds, count));
}

function describeTally(bounds: SizeBounds[]): string {
  const ranges = [...bounds].sort((a, b) => b.max - a.max || b.min - a.min).map(range);
  return listed(
    [...tally(ranges)].map(([text, groups]) => `${counted(groups, "group")} of ${text}`),
    8,
  );
}

function range({ min, max }: SizeBounds): string {
  return min === max ? formatNumber(min) : `${formatNumber(min)} to ${formatNumber(max)}`;
}

function are(count: number): string {
  return `${count === 1 ? "is" : "are"} ${formatNumber(count)}`;
}

function repeat(groupCount: number, min: number, max: number): SizeBounds[] {
  return Array.from({ length: groupCount }, () => ({ min, max }));
}
