import { InputError } from "../../common/errors";
import { type Finding, type Message, finding, listOf, message } from "../../common/message";
import { naturalOrder } from "../../common/words";
import { sum } from "../../solver/lists";
import type { SizeBounds } from "../../solver/problem";
import { groupKey, groupMatcher } from "../group-names";
import {
  type SizeRequest,
  describeBounds,
  evenBounds,
  isUnstated,
  resolveSizes,
  sizeError,
  wantsEvenSizes,
} from "../sizes";
import { type NamedBounds, bendSizes, loadsOf } from "./bending";
import type { LayoutRequest, SectionNeeds } from "./needs";
import { chosenNames, distinct, nameGroups, pinnedNames } from "./naming";
import { packEvenly } from "./packing";
import { type GroupPool, poolOf } from "./pool";
import { withNewcomers } from "./present";
import { shareOutGroups } from "./share-out";

export interface SectionGroups extends NamedBounds {
  /** Whether the request leaves the sizes room to bend. */
  isFlexible: boolean;
  /** The sizes that were asked for, in words, where a rule has bent them. */
  bentFrom?: Message;
  /** Where the present groups stay as they are: their sizes with the newcomers, and without. */
  stay?: { sizes: number[]; starts: number[] };
  /** Chosen groups for which there is no room. */
  dropped: string[];
  notes: Finding[];
  pool?: GroupPool;
}

/** `running` are those of the chosen groups that run, once that is settled. */
export function layOutSection(
  whole: SectionNeeds,
  request: LayoutRequest,
  personNames: string[],
  running?: string[],
): SectionGroups {
  const { sizes, maxMoves } = request;
  const count = whole.people.length;
  const chosen = request.names ? [] : chosenNames(whole);
  // Choices among the present groups leave those as they are. Choices of other groups take their place.
  const existing = distinct([...whole.present.values()]);
  const namesNewGroups = chosen.length > 0 && !chosen.some((name) => existing.includes(name));
  const section = namesNewGroups ? { ...whole, present: new Map<number, string>() } : whole;
  const present = namesNewGroups ? [] : existing;
  const named =
    request.names ?? running ?? (namesNewGroups ? distinct([...chosen, ...pinnedNames(section, chosen)]) : []);
  if (isUnstated(sizes) && named.length === 0 && present.length === 0) {
    throw sizeError(message("Say how many groups to make, or how large they should be."));
  }
  const stated =
    named.length > 0
      ? sizesForNames(sizes, named.length, count, request.names !== undefined)
      : isUnstated(sizes)
        ? { groups: present.length }
        : sizes;
  const asked = resolveSizes(stated, count, named.length || present.length);
  const shared = orNothing(() =>
    shareOutGroups(section, named.length > 0 && stated.size ? { groups: asked.length } : stated, asked),
  );
  const bounds = shared ?? asked;
  const names =
    request.names ?? (running && [...running].sort(naturalOrder)) ?? nameGroups(bounds.length, section, personNames);
  const isEven = wantsEvenSizes(stated);
  const isFlexible = isEven && sizes.groups === undefined && sizes.min === undefined && sizes.max === undefined;
  const kept = new Set(names.map(groupKey));
  const dropped = chosen.filter((name) => !kept.has(groupKey(name))).sort(naturalOrder);
  const pool = namesNewGroups ? poolOf(section, sizes, named, { names, bounds: asked }) : undefined;
  const groups = { names, bounds, isFlexible, dropped, pool, notes: describeChosen(chosen, dropped, names, sizes) };

  if (section.locked.length > 0) return { ...groups, ...aroundLocked(section, groups, isEven && !shared) };
  if (shared && maxMoves === undefined) return { ...groups, bentFrom: describeBounds(asked, count) };
  if (!isFlexible) return groups;
  const match = groupMatcher(names);
  const keepsPresent = bounds.length === present.length && present.every((name) => match(name).length === 1);
  if (maxMoves !== undefined && keepsPresent) return { ...groups, ...stayAsTheyAre(section, names) };

  const nameFor = (groupCount: number): string[] | undefined =>
    named.length > 0 || keepsPresent || groupCount < distinct(section.pins.map(({ group }) => group)).length
      ? undefined
      : orNothing(() => nameGroups(groupCount, section, personNames));
  const bent = bendSizes(section, groups, sizes.size ?? Math.round(count / names.length), nameFor);
  return bent ? { ...groups, ...bent, bentFrom: describeBounds(bounds, count) } : groups;
}

/** Given names are all used. Of the groups that people chose, the least wanted may be dropped. */
function sizesForNames(sizes: SizeRequest, nameCount: number, count: number, areGiven: boolean): SizeRequest {
  const { groups = sizes.each?.length, size, min = 1 } = sizes;
  if (groups !== undefined) {
    if (!areGiven || groups === nameCount) return sizes;
    throw sizeError(
      sizes.each
        ? message(
            "There are names for {nameCount, plural, one {# group} other {# groups}}, but sizes for {groups, number}.",
            { nameCount, groups },
          )
        : message(
            "There are names for {nameCount, plural, one {# group} other {# groups}}, but the number of groups is {groups, number}.",
            { nameCount, groups },
          ),
    );
  }
  if (size === undefined) {
    return { ...sizes, groups: areGiven ? nameCount : Math.max(1, Math.min(nameCount, Math.floor(count / min))) };
  }
  const { length } = resolveSizes(sizes, count, nameCount);
  if (length === nameCount || (length < nameCount && !areGiven)) return sizes;
  const values = { nameCount, count, groups: length, size };
  throw sizeError(
    areGiven
      ? message(
          "There are names for {nameCount, plural, one {# group} other {# groups}}, but {count, number} people make {groups, plural, one {# group} other {# groups}} of about {size, number}. Ask for {nameCount, plural, one {# group} other {# groups}} instead, or give {groups, plural, one {# name} other {# names}}.",
          values,
        )
      : message(
          "The choices name {nameCount, plural, one {# group} other {# groups}}, but {count, number} people make {groups, plural, one {# group} other {# groups}} of about {size, number}. Ask for {nameCount, plural, one {# group} other {# groups}} instead.",
          values,
        ),
  );
}

function describeChosen(chosen: string[], dropped: string[], names: string[], { each }: SizeRequest): Finding[] {
  if (chosen.length === 0) return [];
  const wanted = new Set(chosen.map(groupKey));
  const unchosen = names.filter((name) => !wanted.has(groupKey(name)));
  const areUnequal = new Set(each?.map(({ min, max }) => `${min} ${max}`)).size > 1;
  return [
    dropped.length > 0 &&
      finding(
        "cancelled",
        message(
          "{room, plural, one {# group runs} other {# groups run}}. {names} {count, plural, one {does} other {do}} not.",
          { room: names.length, count: dropped.length, names: listOf(dropped, 12) },
        ),
      ),
    unchosen.length > 0 &&
      finding(
        "unchosen",
        message("Nobody chose {count, plural, one {the group} other {the groups}} {names}.", {
          count: unchosen.length,
          names: listOf(unchosen),
        }),
      ),
    areUnequal &&
      finding(
        "size-order",
        message("The sizes go to {names}, in that order. Give the groups' names for another.", {
          names: listOf(names, 12),
        }),
      ),
  ].filter((note) => note !== false);
}

function stayAsTheyAre(section: SectionNeeds, names: string[]): Pick<SectionGroups, "stay"> {
  const match = groupMatcher(names);
  const starts = names.map(() => 0);
  for (const name of section.present.values()) starts[match(name)[0]]++;
  // Newcomers who are pinned, or together with somebody, are not free to fill the smallest groups.
  const pinned = new Set(section.pins.map(({ person }) => person));
  const joining = section.units.filter((people) => people.some((person) => !section.present.has(person)));
  if (joining.every((people) => people.length === 1 && !pinned.has(people[0]))) {
    return { stay: { sizes: withNewcomers(starts, joining.length), starts } };
  }
  const settled = [...starts];
  for (const person of joining.flat()) {
    if (section.present.has(person)) settled[match(section.present.get(person)!)[0]]--;
  }
  const { fixed, loose } = loadsOf({ ...section, units: joining }, names, section.present);
  const taken = fixed.map((people, group) => people + settled[group]);
  return { stay: { sizes: packEvenly(taken, loose), starts: taken } };
}

function aroundLocked(
  section: SectionNeeds,
  { names, bounds, isFlexible }: SectionGroups,
  isEven: boolean,
): Pick<SectionGroups, "bounds" | "bentFrom"> {
  const match = groupMatcher(names);
  const lockedSizes = names.map(() => 0);
  for (const { name, people } of section.locked) {
    const [group] = match(name);
    if (group === undefined) {
      throw new InputError(message("The locked group {name} is not among the groups' names.", { name }), "name");
    }
    lockedSizes[group] = people.length;
  }
  const isOpen = (_: unknown, group: number): boolean => lockedSizes[group] === 0;
  const others = section.people.length - sum(lockedSizes);
  const open = bounds.filter(isOpen);
  const rest = isEven && others >= open.length ? evenBounds(others, open.length) : open;
  if (sum(rest.map(({ min }) => min)) > others || sum(rest.map(({ max }) => max)) < others) {
    throw sizeError(
      message(
        "The {others, plural, one {# person outside the locked groups does} other {# people outside the locked groups do}} not fit the other {groups, plural, one {# group} other {# groups}}. Unlock a group, or change the sizes.",
        { others, groups: open.length },
      ),
    );
  }
  const withLocked = ([...openBounds]: SizeBounds[]): SizeBounds[] =>
    lockedSizes.map((size) => (size > 0 ? { min: size, max: size } : openBounds.shift()!));
  if (!isFlexible || open.length === 0) return { bounds: withLocked(rest) };
  const locked = new Set(section.locked.flatMap(({ people }) => people));
  const isFree = (person: number): boolean => !locked.has(person);
  const unlocked = {
    ...section,
    people: section.people.filter(isFree),
    units: section.units.map((people) => people.filter(isFree)).filter(({ length }) => length > 0),
    quotas: [],
  };
  const asked = { names: names.filter(isOpen), bounds: rest };
  const bent = bendSizes(unlocked, asked, Math.round(others / open.length), () => undefined);
  return {
    bounds: withLocked(bent?.bounds ?? rest),
    bentFrom: bent && describeBounds(withLocked(rest), section.people.length),
  };
}

function orNothing<Value>(attempt: () => Value): Value | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
