import { InputError } from "../common/errors";
import { counted, listed, naturalOrder, quoted } from "../common/words";
import { type Assignment, NO_GROUP, type Sections, type SizeBounds, sum } from "../solver/problem";
import { groupKey } from "./group-names";
import type { Request } from "./request";
import { evenBounds, reachableBounds, resolveSizes, wantsEvenSizes } from "./sizes";

export { groupTitle, parseNames } from "./group-names";

export interface Section {
  /** "" where the roster is not split. */
  label: string;
  people: number[];
}

export interface Pin {
  person: number;
  group: string;
}

/** The groups that are to be filled. */
export interface GroupLayout {
  names: string[];
  bounds: SizeBounds[];
  sections?: Sections;
  pins: { person: number; group: number }[];
  /** Each person's present group. A number past the last group is a group that is dissolved. */
  home?: Assignment;
}

/** Pinned numbers from here on are names, such as rooms, not positions. */
const FIRST_ROOM_NUMBER = 100;

/** Gives each section its groups, with their names and bounds. `present` holds each person's present group, or "". */
export function layOutGroups(
  sections: Section[],
  request: Request,
  pins: Pin[],
  names: string[],
  present?: string[],
): GroupLayout {
  const count = names.length;
  const layout: GroupLayout = {
    names: [],
    bounds: [],
    pins: [],
    home: present && new Int32Array(count).fill(NO_GROUP),
  };
  const ofPerson = new Int32Array(count);
  const ofGroup: number[] = [];
  let needsPrefix = false;

  sections.forEach(({ label, people }, section) => {
    for (const person of people) ofPerson[person] = section;
    const inside = new Set(people);
    const bare = (name: string): string => {
      const hasPrefix = label !== "" && name.toLowerCase().startsWith(`${label.toLowerCase()}-`);
      needsPrefix ||= hasPrefix;
      return hasPrefix ? name.slice(label.length + 1) : name;
    };
    const ownPins = pins
      .filter(({ person }) => inside.has(person))
      .map(({ person, group }) => ({ person, group: bare(group) }));
    const locked = (request.locked ?? [])
      .filter((group) => inside.has(group.people[0]))
      .map((group) => ({ ...group, name: bare(group.name) }));
    const presentNames = people.map((person) => bare(present?.[person] ?? ""));
    try {
      // A section smaller than the size that was asked for is one group.
      const { size } = request.sizes;
      const sizes =
        size && size > people.length && sections.length > 1 ? { ...request.sizes, size: people.length } : request.sizes;
      const own = layOutSection({ ...request, sizes, locked }, presentNames, ownPins, names);
      const positionOf = new Map(own.names.map((name, position) => [groupKey(name), layout.names.length + position]));
      const lockedPins = locked.flatMap((group) => group.people.map((person) => ({ person, group: group.name })));
      for (const { person, group } of [...ownPins, ...lockedPins]) {
        layout.pins.push({ person, group: positionOf.get(groupKey(group))! });
      }
      people.forEach((person, row) => {
        if (layout.home && presentNames[row] !== "") {
          layout.home[person] = positionOf.get(groupKey(presentNames[row])) ?? count;
        }
      });
      own.names.forEach((name, position) => {
        layout.names.push(name);
        layout.bounds.push(own.bounds[position]);
        ofGroup.push(section);
      });
    } catch (error) {
      throw error instanceof InputError && sections.length > 1
        ? new InputError(`In section ${quoted(label)}: ${error.message}`)
        : error;
    }
  });

  if (sections.length === 1) return layout;
  if (needsPrefix || new Set(layout.names.map(groupKey)).size < layout.names.length) {
    layout.names = layout.names.map((name, group) => `${sections[ofGroup[group]].label}-${name}`);
  }
  return { ...layout, sections: { ofPerson, ofGroup: Int32Array.from(ofGroup) } };
}

function layOutSection(
  request: Request,
  presentNames: string[],
  pins: Pin[],
  personNames: string[],
): Pick<GroupLayout, "names" | "bounds"> {
  const { sizes, locked = [], maxMoves } = request;
  const count = presentNames.length;
  const present = tally(presentNames.filter(Boolean));
  const isUnstated = Object.values(sizes).every((value) => value === undefined);
  if (isUnstated && present.length === 0) {
    throw new InputError("Say how many groups to make, or how large they should be.");
  }
  const bounds = resolveSizes(isUnstated ? { groups: present.length } : sizes, count, present.length);

  // With fewer groups than now, the smallest are dissolved.
  const kept = [...present]
    .sort((a, b) => b.size - a.size)
    .slice(0, bounds.length)
    .sort((a, b) => naturalOrder(a.name, b.name));
  const names = nameGroups(
    bounds.length,
    [...kept, ...locked].map(({ name }) => name),
    pins,
    personNames,
  );
  const sizeIn = (groups: { name: string; size: number }[]): number[] => {
    const sizeOf = new Map(groups.map(({ name, size }) => [groupKey(name), size]));
    return names.map((name) => sizeOf.get(groupKey(name)) ?? 0);
  };

  if (locked.length > 0) {
    const lockedSizes = sizeIn(locked.map(({ name, people }) => ({ name, size: people.length })));
    return { names, bounds: aroundLocked(bounds, lockedSizes, count, wantsEvenSizes(sizes)) };
  }
  const staysAsItIs =
    maxMoves !== undefined &&
    sizes.groups === undefined &&
    wantsEvenSizes(sizes) &&
    sizes.min === undefined &&
    sizes.max === undefined &&
    bounds.length === present.length;
  return {
    names,
    bounds: staysAsItIs
      ? reachableBounds(sizeIn(kept), presentNames.filter((name) => name === "").length, maxMoves)
      : bounds,
  };
}

function tally(names: string[]): { name: string; size: number }[] {
  const groups = new Map<string, { name: string; size: number }>();
  for (const name of names) {
    groups.set(groupKey(name), {
      name: groups.get(groupKey(name))?.name ?? name,
      size: (groups.get(groupKey(name))?.size ?? 0) + 1,
    });
  }
  return [...groups.values()];
}

/** A name that is a number takes that position where it can; other names take the first free ones. */
function nameGroups(groupCount: number, existing: string[], pins: Pin[], personNames: string[]): string[] {
  const existingKeys = new Set(existing.map(groupKey));
  const wanted = tally([...existing, ...pins.map(({ group }) => group).sort(naturalOrder)]).map(({ name }) => name);
  const numberOf = (name: string): number => (/^\d+$/.test(groupKey(name)) ? Number(groupKey(name)) : NaN);
  const stray = pins.find(
    ({ group }) =>
      !existingKeys.has(groupKey(group)) && numberOf(group) > groupCount && numberOf(group) < FIRST_ROOM_NUMBER,
  );
  if (stray) {
    throw new InputError(
      `${personNames[stray.person]} is pinned to group ${numberOf(stray.group)}, but there ${groupCount === 1 ? "is" : "are"} ${counted(groupCount, "group")}.`,
    );
  }
  if (wanted.length > groupCount) {
    throw new InputError(
      `${wanted.length} groups are named (${listed(wanted)}), but there ${groupCount === 1 ? "is" : "are"} only ${counted(groupCount, "group")}.`,
    );
  }

  const names = Array<string | undefined>(groupCount).fill(undefined);
  const unplaced: string[] = [];
  for (const name of wanted) {
    if (numberOf(name) >= 1 && numberOf(name) <= groupCount && !names[numberOf(name) - 1]) {
      names[numberOf(name) - 1] = name;
    } else unplaced.push(name);
  }
  const prefix = wanted.length > 0 && wanted.every((name) => /^group \d+$/i.test(name)) ? "Group " : "";
  return names.map((name, position) => name ?? unplaced.shift() ?? `${prefix}${position + 1}`);
}

function aroundLocked(bounds: SizeBounds[], lockedSizes: number[], count: number, isEven: boolean): SizeBounds[] {
  const others = count - sum(lockedSizes);
  const open = bounds.filter((_, group) => lockedSizes[group] === 0);
  const rest = isEven && others >= open.length ? evenBounds(others, open.length) : open;
  if (sum(rest.map(({ min }) => min)) > others || sum(rest.map(({ max }) => max)) < others) {
    throw new InputError(
      `The ${counted(others, "person")} outside the locked groups do not fit the other ${counted(open.length, "group")}. Unlock a group, or change the sizes.`,
    );
  }
  return lockedSizes.map((size) => (size > 0 ? { min: size, max: size } : rest.shift()!));
}
