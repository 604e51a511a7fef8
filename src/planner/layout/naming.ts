import { InputError } from "../../common/errors";
import { counted, listed, naturalOrder, quoted } from "../../common/words";
import { groupKey, groupMatcher, groupNumber, isSlipOf, tallyGroups } from "../group-names";
import type { SectionFrame } from "./frame";

/** Pinned numbers from here on are names, such as rooms, not positions. */
const FIRST_ROOM_NUMBER = 100;
/** A choice is taken for a misspelling of one that is made this many times as often. */
const SLIP_RARITY = 3;

export function checkNames(names: string[]): void {
  if (names.length === 0 || names.some((name) => groupKey(name) === "")) {
    throw new InputError("Write the groups' names with commas between, such as Owls, Bats, Foxes.");
  }
  const twice = tallyGroups(names).find(({ size }) => size > 1);
  if (twice) throw new InputError(`Two groups are named ${quoted(twice.name)}. Give each its own name.`);
}

/** The groups that a section's people chose, the most wanted first. */
export function chosenNames({ choices: written, present }: SectionFrame): string[] {
  if (written.length === 0) return [];
  const existing = distinct([...present.values()]);
  const match = groupMatcher(existing);
  const choices = written.map(({ group, rank }) => ({
    group: match(group).length === 1 ? existing[match(group)[0]] : group,
    rank,
  }));
  const demand = new Map<string, number>();
  for (const { group, rank } of choices) demand.set(groupKey(group), (demand.get(groupKey(group)) ?? 0) + 2 ** -rank);
  const all = tallyGroups(choices.map(({ group }) => group));
  const usual = all.filter(({ size }) => size >= SLIP_RARITY);
  return all
    .filter(({ name, size }) => !usual.some((other) => other.size >= SLIP_RARITY * size && isSlipOf(name, other.name)))
    .map(({ name }) => name)
    .sort((a, b) => demand.get(groupKey(b))! - demand.get(groupKey(a))!);
}

/**
 * Names for so many groups: those of the present groups (the smallest are dissolved first), the
 * locked ones, the pins and the choices. A number takes that position where it can.
 */
export function nameGroups(groupCount: number, section: SectionFrame, personNames: string[]): string[] {
  const kept = tallyGroups([...section.present.values()])
    .sort((a, b) => b.size - a.size)
    .slice(0, groupCount)
    .sort((a, b) => naturalOrder(a.name, b.name));
  const existing = [...kept, ...section.locked].map(({ name }) => name);
  const chosen = chosenNames(section);
  const known = new Set([...existing, ...chosen].map(groupKey));
  const there = `there ${groupCount === 1 ? "is" : "are"}`;

  const stray = section.pins.find(
    ({ group }) =>
      !known.has(groupKey(group)) && groupNumber(group) > groupCount && groupNumber(group) < FIRST_ROOM_NUMBER,
  );
  if (stray) {
    throw new InputError(
      `${personNames[stray.person]} is pinned to group ${groupNumber(stray.group)}, but ${there} ${counted(groupCount, "group")}.`,
      "name",
    );
  }
  const needed = distinct([...existing, ...pinnedNames(section, chosen).sort(naturalOrder)]);
  if (needed.length > groupCount) {
    throw new InputError(
      `${needed.length} groups are named (${listed(needed)}), but ${there} only ${counted(groupCount, "group")}.`,
      "sizes",
    );
  }
  const all = distinct([...needed, ...chosen]).slice(0, groupCount);
  return inPosition(chosen.length > 0 ? all.sort(naturalOrder) : all, groupCount);
}

/** Beside choices, a pin that is a position or a misspelt choice makes no group of its own. */
export function pinnedNames({ pins }: SectionFrame, chosen: string[]): string[] {
  const keys = new Set(chosen.map(groupKey));
  const areWords = chosen.length > 0 && chosen.every((name) => Number.isNaN(groupNumber(name)));
  return distinct(pins.map(({ group }) => group)).filter(
    (group) =>
      keys.has(groupKey(group)) ||
      !((areWords && groupNumber(group) < FIRST_ROOM_NUMBER) || chosen.some((name) => isSlipOf(group, name))),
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
  const prefix = wanted.length > 0 && wanted.every((name) => /^group \d+$/i.test(name)) ? "Group " : "";
  return names.map((name, position) => name ?? unplaced.shift() ?? `${prefix}${position + 1}`);
}
