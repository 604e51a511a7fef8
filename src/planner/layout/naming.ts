import { InputError } from "../../common/errors";
import { inQuotes, listOf, message } from "../../common/message";
import { naturalOrder } from "../../common/words";
import { groupKey, groupMatcher, groupNumber, isSlipOf, likelyGroup, tallyGroups } from "../group-names";
import type { SectionNeeds } from "./needs";

/** Pinned numbers from here on are names, such as rooms, not positions. */
const FIRST_ROOM_NUMBER = 100;
/** A choice is taken for a misspelling of one that is made this many times as often. */
const SLIP_RARITY = 3;

export function checkNames(names: string[]): void {
  if (names.length === 0 || names.some((name) => groupKey(name) === "")) {
    throw new InputError(message("Write the groups' names with commas between, such as Owls, Bats, Foxes."));
  }
  const twice = tallyGroups(names).find(({ size }) => size > 1);
  if (twice) {
    throw new InputError(
      message("Two groups are named {name}. Give each its own name.", { name: inQuotes(twice.name) }),
    );
  }
}

/** The groups that a section's people chose, the most wanted first. */
export function chosenNames({ choices: written, offered, present }: SectionNeeds): string[] {
  if (written.length === 0) return [];
  const existing = distinct([...present.values()]);
  const match = groupMatcher(existing);
  const asExisting = (name: string): string => (match(name).length === 1 ? existing[match(name)[0]] : name);
  const choices = written.map(({ group, cost }) => ({ group: asExisting(group), cost }));
  const demand = new Map<string, number>();
  for (const { group, cost } of choices) demand.set(groupKey(group), (demand.get(groupKey(group)) ?? 0) + 2 ** -cost);
  const byDemand = (a: string, b: string): number => (demand.get(groupKey(b)) ?? 0) - (demand.get(groupKey(a)) ?? 0);
  if (offered) return offered.map(asExisting).sort(byDemand);
  const all = tallyGroups(choices.map(({ group }) => group));
  const usual = all.filter(({ size }) => size >= SLIP_RARITY);
  return all
    .filter(({ name, size }) => !usual.some((other) => other.size >= SLIP_RARITY * size && isSlipOf(name, other.name)))
    .map(({ name }) => name)
    .sort(byDemand);
}

/**
 * Names for so many groups: those of the present groups (the smallest are dissolved first), the
 * locked ones, the pins and the choices. A number takes that position where it can.
 */
export function nameGroups(groupCount: number, section: SectionNeeds, personNames: string[]): string[] {
  const kept = tallyGroups([...section.present.values()])
    .sort((a, b) => b.size - a.size)
    .slice(0, groupCount)
    .sort((a, b) => naturalOrder(a.name, b.name));
  const existing = [...kept, ...section.locked].map(({ name }) => name);
  const chosen = chosenNames(section);
  const known = new Set([...existing, ...chosen].map(groupKey));

  const stray = section.pins.find(
    ({ group }) =>
      !known.has(groupKey(group)) && groupNumber(group) > groupCount && groupNumber(group) < FIRST_ROOM_NUMBER,
  );
  if (stray) {
    throw new InputError(
      message(
        "{name} is pinned to group {number}, but there {groupCount, plural, one {is # group} other {are # groups}}.",
        { name: personNames[stray.person], number: groupNumber(stray.group), groupCount },
      ),
      "name",
    );
  }
  const needed = distinct([...existing, ...pinnedNames(section, chosen).sort(naturalOrder)]);
  if (needed.length > groupCount) {
    throw new InputError(
      message(
        "{count, number} groups are named ({names}), but there {groupCount, plural, one {is only # group} other {are only # groups}}.",
        { count: needed.length, names: listOf(needed), groupCount },
      ),
      "sizes",
    );
  }
  const all = distinct([...needed, ...chosen]).slice(0, groupCount);
  return inPosition(chosen.length > 0 ? all.sort(naturalOrder) : all, groupCount);
}

/** A pin makes a group of its own, unless it is a position among choices, or nearly a chosen or present group's name. */
export function pinnedNames({ pins, present }: SectionNeeds, chosen: string[]): string[] {
  const known = distinct([...chosen, ...present.values()]);
  const keys = new Set(known.map(groupKey));
  const areWords = chosen.length > 0 && chosen.every((name) => Number.isNaN(groupNumber(name)));
  const isPosition = (group: string): boolean => areWords && groupNumber(group) < FIRST_ROOM_NUMBER;
  return distinct(pins.map(({ group }) => group)).filter(
    (group) => keys.has(groupKey(group)) || !(isPosition(group) || likelyGroup(group, known)),
  );
}

export function distinct(names: string[]): string[] {
  return tallyGroups(names).map(({ name }) => name);
}

function inPosition(wanted: string[], groupCount: number): string[] {
  const names = Array<string | undefined>(groupCount).fill(undefined);
  const unplaced: string[] = [];
  for (const name of wanted) {
    const position = groupNumber(name) - 1;
    if (position in names && !names[position]) names[position] = name;
    else unplaced.push(name);
  }
  const model = wanted.length > 0 && wanted.every((name) => groupNumber(name) > 0 && isNaN(+name)) ? wanted[0] : "0";
  const numbered = (position: number): string => model.replace(/\p{Nd}+/u, String(position + 1));
  // Numbers past the last position, as after a lock on group 8 of what are now five, go last.
  const areNumbers = unplaced.length > 0 && wanted.every((name) => groupNumber(name) > 0);
  const spare = areNumbers ? groupCount - wanted.length : 0;
  const fillers = [...Array<undefined>(spare), ...unplaced];
  const all = Array.from(names, (name, position) => name ?? fillers.shift() ?? numbered(position));
  return areNumbers ? all.sort((a, b) => groupNumber(a) - groupNumber(b)) : all;
}
