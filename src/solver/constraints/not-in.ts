import { sum } from "../lists";
import { NO_GROUP } from "../model";
import type { ConstraintKind, ConflictContext } from "./kind";
import { trackPlaces } from "./place-cost";

/** These people are in none of these groups. Each who is costs 1. */
export interface NotIn {
  kind: "not-in";
  people: number[];
  groups: number[];
}

type Conflict =
  | { kind: "pinned-but-barred"; people: number[]; group: number }
  | { kind: "barred-from-all"; people: number[] }
  /** The other groups hold `limit` people. */
  | { kind: "too-many-barred"; people: number[]; group: number; limit: number };

export const notInKind: ConstraintKind<NotIn, Conflict> = {
  tier: "rules",
  namedGroups: ({ groups }) => groups,

  audit({ people, groups }, { groupOf }) {
    const inside = people.filter((person) => groups.includes(groupOf[person]));
    return { costs: [inside.length], people: inside, groups: [...new Set(inside.map((person) => groupOf[person]))] };
  },

  track: ({ people, groups }, state, open) => [
    trackPlaces(people, state, open("rules"), (_, group) => +groups.includes(group), { isSymmetric: true }),
  ],

  narrow(rule, section) {
    const people = section.peopleOf(rule.people);
    const groups = rule.groups.map(section.groupOf).filter((group) => group !== NO_GROUP);
    return people.length > 0 && groups.length > 0 ? { ...rule, people, groups } : undefined;
  },

  *conflicts({ people, groups }, context) {
    const { unitOf, groupsOfSection, sectionOfGroup, sectionSizes, bounds } = context;
    const { ofUnit, ofGroup } = allBars(context);
    for (const unit of people.map((person) => unitOf[person])) {
      if (groups.includes(unit.pinnedTo)) {
        yield { kind: "pinned-but-barred", people: unit.people, group: unit.pinnedTo };
      }
      const barred = ofUnit.get(unit.people[0])!;
      if (groupsOfSection[unit.section].every((group) => barred.has(group))) {
        yield { kind: "barred-from-all", people: unit.people };
      }
    }
    for (const group of groups) {
      const section = sectionOfGroup[group];
      const elsewhere = sum(groupsOfSection[section].map((other) => (other === group ? 0 : bounds[other].max)));
      const limit = Math.min(elsewhere, sectionSizes[section] - bounds[group].min);
      const barred = ofGroup.get(group);
      if (barred && barred.size > limit) yield { kind: "too-many-barred", people: [...barred], group, limit };
    }
  },
};

interface Bars {
  /** By the unit's first person. */
  ofUnit: Map<number, Set<number>>;
  ofGroup: Map<number, Set<number>>;
}

const barsOfContext = new WeakMap<ConflictContext, Bars>();

/** What all the rules of this kind come to. There may be one for each person, so it is gathered once. */
function allBars(context: ConflictContext): Bars {
  const known = barsOfContext.get(context);
  if (known) return known;
  const bars: Bars = { ofUnit: new Map(), ofGroup: new Map() };
  const setAt = (map: Map<number, Set<number>>, key: number): Set<number> =>
    map.get(key) ?? map.set(key, new Set()).get(key)!;
  for (const { people, groups } of context.rules.filter((rule): rule is NotIn => rule.kind === "not-in")) {
    for (const unit of people.map((person) => context.unitOf[person])) {
      const barred = setAt(bars.ofUnit, unit.people[0]);
      for (const group of groups.filter((group) => context.sectionOfGroup[group] === unit.section)) {
        barred.add(group);
        for (const person of unit.people) setAt(bars.ofGroup, group).add(person);
      }
    }
  }
  barsOfContext.set(context, bars);
  return bars;
}
