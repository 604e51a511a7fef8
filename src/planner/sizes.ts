import { InputError } from "../common/errors";
import { listIn } from "../common/maps";
import { type Message, inQuotes, listOf, message } from "../common/message";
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

export function sizeError(reason: Message): InputError {
  return new InputError(reason, "sizes");
}

/** Reads "4,4,5-7". */
export function parseSizes(text: string): SizeBounds[] {
  return text
    .trim()
    .split(/\s*[,;，、،]\s*/)
    .filter(Boolean)
    .map((part) => {
      const match = /^(\d+)(?:\s*(?:-|–|to)\s*(\d+))?$/.exec(part);
      if (!match) {
        throw sizeError(
          message("{text} is not a size. Write each group's size or bounds, such as 4,4,5-7.", {
            text: inQuotes(part),
          }),
        );
      }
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
    throw sizeError(
      message(
        "The minimum size, {min, number}, is above the maximum, {max, number}. Try {max, number} to {min, number}.",
        { min, max },
      ),
    );
  }
  if (size !== undefined && (size < min || size > (request.max ?? size))) {
    throw sizeError(
      size < min
        ? message("The group size, {size, number}, is below the minimum, {min, number}. Change one of the two.", {
            size,
            min,
          })
        : message("The group size, {size, number}, is above the maximum, {max, number}. Change one of the two.", {
            size,
            max,
          }),
    );
  }
  if ((size ?? min) > count) {
    throw sizeError(
      message(
        "A group of {size, number} needs {size, plural, one {# person} other {# people}}, but there {count, plural, one {is #} other {are #}}. The largest size that works is {count, number}.",
        { size: size ?? min, count },
      ),
    );
  }

  const fewest = Math.ceil(count / max);
  const most = Math.floor(count / min);
  if (groups !== undefined && (groups < fewest || groups > most)) {
    throw sizeError(describeMisfit(groups, min, max, count));
  }
  if (fewest > most) {
    throw sizeError(
      message(
        "{count, plural, one {# person} other {# people}} cannot form groups of {range}: {most, plural, one {# group} other {# groups}} would hold at most {held, number}, and {fewest, number} would need at least {needed, number}. Try groups of {lower, number} to {max, number}, or of {min, number} to {higher, number}.",
        {
          ...{ count, min, max, most, fewest },
          range: range({ min, max }),
          held: most * max,
          needed: fewest * min,
          lower: Math.floor(count / fewest),
          higher: Math.ceil(count / most),
        },
      ),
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
  const faults: [number | undefined, Message][] = [
    [groups, message("The number of groups must be a whole number, 1 or more.")],
    [size, message("The group size must be a whole number, 1 or more.")],
    [min, message("The minimum size must be a whole number, 1 or more.")],
    [max, message("The maximum size must be a whole number, 1 or more.")],
  ];
  for (const [value, fault] of faults) {
    if (value !== undefined && !(Number.isSafeInteger(value) && value >= 1)) throw sizeError(fault);
  }
  if (each && (size ?? min ?? max) !== undefined) {
    throw sizeError(message("Give either each group's own size or one size for all, not both."));
  }
  if (each && groups !== undefined && groups !== each.length) {
    throw sizeError(
      message(
        "There are sizes for {count, plural, one {# group} other {# groups}}, but {groups, plural, one {# group was} other {# groups were}} asked for.",
        { count: each.length, groups },
      ),
    );
  }
  if (groups !== undefined && size !== undefined) {
    throw sizeError(message("Give either a number of groups or a group size, not both."));
  }
}

function checkEach(each: SizeBounds[], count: number): SizeBounds[] {
  if (each.length === 0) throw sizeError(message("Write each group's size or bounds, such as 4,4,5-7."));
  each.forEach(({ min, max }, at) => {
    const values = { group: at + 1, min, max };
    if (!(Number.isInteger(min) && Number.isInteger(max) && min >= 1)) {
      throw sizeError(message("The size of group {group} must be a whole number, 1 or more.", values));
    }
    if (min > max) {
      throw sizeError(
        message("The minimum of group {group}, {min}, is above its maximum, {max}. Try {max}-{min}.", values),
      );
    }
  });
  const [least, most] = [each.map(({ min }) => min), each.map(({ max }) => max)];
  const against = (sizes: number[]): Message["values"] => {
    const total = sum(sizes);
    const isShown = sizes.length <= 12 && sizes.length > 1;
    return {
      total: isShown ? `${sizes.join(" + ")} = ${total}` : message("{count, number}", { count: total }),
      count,
      gap: Math.abs(total - count),
    };
  };
  if (sum(least) > count) {
    throw sizeError(
      message(
        "These sizes need at least {total} people, but there {count, plural, one {is #} other {are #}}. Lower them by {gap, number} in all.",
        against(least),
      ),
    );
  }
  if (sum(most) < count) {
    throw sizeError(
      message(
        "These sizes hold at most {total} people, but there {count, plural, one {is #} other {are #}}. Raise them by {gap, number} in all.",
        against(most),
      ),
    );
  }
  return each.map(({ min, max }) => ({ min, max: Math.min(max, count) }));
}

function describeMisfit(groups: number, min: number, max: number, count: number): Message {
  const isTooFew = groups * max < count;
  const nearest = isTooFew ? Math.ceil(count / max) : Math.floor(count / min);
  const bound = isTooFew ? Math.ceil(count / groups) : Math.floor(count / groups);
  const otherCount =
    nearest * min <= count &&
    nearest * max >= count &&
    message("{count, plural, one {# group} other {# groups}}", { count: nearest });
  const otherBound =
    bound > 0 &&
    (isTooFew
      ? message("a maximum of {bound, number}", { bound })
      : message("a minimum of {bound, number}", { bound }));
  const remedy =
    otherCount && otherBound
      ? message("{first}, or {second}", { first: otherCount, second: otherBound })
      : otherCount || otherBound || describeSizes(Array<number>(count).fill(1));
  const size = isTooFew ? max : min;
  const values = { groups, size, product: groups * size, count, remedy };
  return isTooFew
    ? message(
        "{groups, plural, one {# group} other {# groups}} of at most {size, number} hold {groups, number} × {size, number} = {product, number} people, but there {count, plural, one {is #} other {are #}}. Try {remedy}.",
        values,
      )
    : message(
        "{groups, plural, one {# group} other {# groups}} of at least {size, number} need {groups, number} × {size, number} = {product, number} people, but there {count, plural, one {is #} other {are #}}. Try {remedy}.",
        values,
      );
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

/** "3 groups of 4 and 5 groups of 3". A group that was emptied by hand is not counted. */
export function describeSizes(sizes: number[]): Message {
  return describeTally(sizes.filter((size) => size > 0).map((size) => ({ min: size, max: size })));
}

export function describeBounds(bounds: SizeBounds[], count: number): Message {
  return leavesSizesFree(bounds, count) ? describeTally(bounds) : describeSizes(evenSizes(bounds, count));
}

function describeTally(bounds: SizeBounds[]): Message {
  const alike = new Map<string, SizeBounds[]>();
  for (const own of [...bounds].sort((a, b) => b.max - a.max || b.min - a.min)) {
    listIn(alike, `${own.min} ${own.max}`).push(own);
  }
  const parts = [...alike.values()].map((all) =>
    message("{count, plural, one {# group} other {# groups}} of {range}", { count: all.length, range: range(all[0]) }),
  );
  return message("{list}", { list: listOf(parts, 8) });
}

function range({ min, max }: SizeBounds): Message {
  return min === max
    ? message("{count, number}", { count: min })
    : message("{min, number} to {max, number}", { min, max });
}

function repeat(groupCount: number, min: number, max: number): SizeBounds[] {
  return Array.from({ length: groupCount }, () => ({ min, max }));
}
