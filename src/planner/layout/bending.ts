import { sequence, sum } from "../../solver/lists";
import type { SizeBounds } from "../../solver/problem";
import { groupMatcher } from "../group-names";
import { evenBounds } from "../sizes";
import type { SectionNeeds } from "./needs";
import { packEvenly } from "./packing";

export interface NamedBounds {
  names: string[];
  bounds: SizeBounds[];
}

/** How far from "about this size" a group may be, so that people can stay together. */
function leeway(size: number): number {
  return size < 3 ? 1 : Math.max(2, Math.floor(size / 5));
}

/** How far all groups may be from it, so that there are as many groups as a rule needs. */
function leewayForAll(size: number): number {
  return Math.max(1, Math.floor(size / 5));
}

/** For each group, how many people a pin, a lock or `placed` fixes in it; and the sizes of the other units. */
export function loadsOf(
  { units, pins, locked }: SectionNeeds,
  names: string[],
  placed = new Map<number, string>(),
): { fixed: number[]; loose: number[] } {
  const match = groupMatcher(names);
  const pinned = new Map(pins.map(({ person, group }) => [person, group]));
  for (const { name, people } of locked) for (const person of people) pinned.set(person, name);
  const fixed = names.map(() => 0);
  const loose: number[] = [];
  for (const people of units) {
    const [group] = [pinned, placed]
      .flatMap((places) => people.flatMap((person) => places.get(person) ?? []))
      .flatMap(match);
    if (group === undefined) loose.push(people.length);
    else fixed[group] += people.length;
  }
  return { fixed, loose };
}

/**
 * Bounds that give these sizes. Groups that start alike may trade sizes, where that lets in no
 * less even ones: it is so if at most one of them lies strictly between the smallest and the largest.
 */
export function tradable(bounds: SizeBounds[], sizes: number[], starts: number[]): SizeBounds[] {
  const traded = [...bounds];
  for (const start of new Set(starts)) {
    const alike = sequence(sizes.length).filter((group) => starts[group] === start);
    const own = alike.map((group) => sizes[group]);
    const [least, most] = [Math.min(...own), Math.max(...own)];
    if (own.filter((size) => size > least && size < most).length > 1) continue;
    for (const group of alike) {
      traded[group] = { min: Math.min(least, bounds[group].min), max: Math.max(most, bounds[group].max) };
    }
  }
  return traded;
}

/**
 * The nearest sizes that counting allows, where it rules out the even ones. Undefined where they
 * need no change, or none near enough helps. `nameFor` is undefined for a number of groups that cannot be had.
 */
export function bendSizes(
  section: SectionNeeds,
  asked: NamedBounds,
  size: number,
  nameFor: (groupCount: number) => string[] | undefined,
): NamedBounds | undefined {
  const count = section.people.length;
  const { quotas } = section;
  const fewest = quotas.reduce((n, { people, most }) => (most ? Math.max(n, Math.ceil(people.length / most)) : n), 1);
  const most = quotas.reduce((n, { people, least }) => (least ? Math.min(n, people.length / least) : n), count);
  const nearest = Math.min(Math.floor(most), Math.max(fewest, asked.names.length));
  const isWithin = (sizes: number[], reach: number): boolean =>
    sizes.every((other) => Math.abs(other - size) <= reach && other >= Math.min(2, size));
  const hasUnits = section.units.length < count || section.pins.length > 0;
  if (nearest < fewest || (nearest === asked.names.length && !hasUnits)) return undefined;

  const candidates = [nearest, nearest + 1, nearest - 1, Math.round(count / (size - 1)), Math.round(count / (size + 1))]
    .filter((groupCount) => groupCount >= fewest && groupCount <= most)
    .flatMap((groupCount) => {
      const names = groupCount === asked.names.length ? asked.names : nameFor(groupCount);
      const [{ min, max }] = evenBounds(count, groupCount);
      if (!names || (names !== asked.names && !isWithin([min, max], leewayForAll(size)))) return [];
      const { fixed, loose } = loadsOf(section, names);
      const sizes = packEvenly(fixed, loose);
      const isEven = sizes.every((other) => other >= min && other <= max);
      const cost = sum(sizes.map((other) => (other - size) ** 2));
      return isEven || isWithin(sizes, leeway(size)) ? [{ names, sizes, fixed, isEven, cost }] : [];
    });
  if (candidates.some(({ names, isEven }) => names === asked.names && isEven)) return undefined;
  const [best] = candidates.sort((a, b) => a.cost - b.cost);
  if (!best) return undefined;
  const exact = best.sizes.map((other) => ({ min: other, max: other }));
  const bounds = best.isEven ? evenBounds(count, best.names.length) : tradable(exact, best.sizes, best.fixed);
  return { names: best.names, bounds };
}
