import type { SizeBounds } from "../../solver/problem";
import { groupMatcher } from "../group-names";
import type { SizeRequest } from "../sizes";
import type { SectionNeeds } from "./needs";

/** The groups that a section's people chose, where not all of them need run. Groups are positions in `names`. */
export interface GroupPool {
  /** The most wanted first. */
  names: string[];
  /** Those that run unless a search finds better. */
  usual: number[];
  /** How many may run. */
  fewest: number;
  most: number;
  /** Of each that runs. */
  bounds: SizeBounds;
  /** For each of the section's people: what each of their choices costs, and the group that a pin or lock fixes. */
  people: { costs: Map<number, number>; fixed?: number }[];
}

/** Undefined where the request leaves no choice of groups. */
export function poolOf(
  section: SectionNeeds,
  { groups, size, min, max, each }: SizeRequest,
  names: string[],
  laidOut: { names: string[]; bounds: SizeBounds[] },
): GroupPool | undefined {
  const count = section.people.length;
  const [bounds] = laidOut.bounds;
  const isCountFree = (groups ?? size ?? each) === undefined && (min ?? max) !== undefined;
  const fewest = isCountFree ? Math.ceil(count / bounds.max) : laidOut.names.length;
  const areAlike = laidOut.bounds.every((own) => own.min === bounds.min && own.max === bounds.max);
  if (fewest >= names.length || !areAlike) return undefined;

  const match = groupMatcher(names);
  const people = new Map(
    section.people.map((person): [number, GroupPool["people"][number]] => [person, { costs: new Map() }]),
  );
  for (const { person, group, cost } of section.choices) {
    const [found, other] = match(group);
    const { costs } = people.get(person)!;
    if (found !== undefined && other === undefined && !costs.has(found)) costs.set(found, cost);
  }
  const locks = section.locked.flatMap(({ name, people: members }) =>
    members.map((person) => ({ person, group: name })),
  );
  for (const { person, group } of [...section.pins, ...locks]) people.get(person)!.fixed = match(group)[0];
  const usual = laidOut.names.flatMap((name) => (names.includes(name) ? [names.indexOf(name)] : []));
  return { names, usual, fewest, most: laidOut.names.length, bounds, people: [...people.values()] };
}
