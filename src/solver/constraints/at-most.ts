import { splitByLabel, sum } from "../lists";
import { CountTracker, byGroup, narrowPeople } from "./headcount";
import type { ConstraintKind, Tracker } from "./kind";

/** Every group holds at most `count` of these people. Each beyond that costs 1. */
export interface AtMost {
  kind: "at-most";
  people: number[];
  count: number;
}

type Conflict =
  /** The `groupCount` groups of a section have room for `limit` of them. */
  | { kind: "too-many-of-kind"; people: number[]; section: number; groupCount: number; limit: number }
  /** Other rules put these people in one group. */
  | { kind: "too-many-of-kind-together"; people: number[]; limit: number };

export const atMostKind: ConstraintKind<AtMost, Conflict> = {
  tier: "rules",
  narrow: narrowPeople,

  audit({ people, count }, placement) {
    const crowded = byGroup(people, placement).filter(([, { length }]) => length > count);
    return {
      costs: [sum(crowded.map(([, { length }]) => length - count))],
      people: crowded.flatMap(([, holders]) => holders),
      groups: crowded.map(([group]) => group),
    };
  },

  track({ people, count: most }, state, open) {
    const counter = new CountTracker(people, state, open("rules"), (count) => Math.max(0, count - most));
    const more: Partial<Tracker> = {
      suggest: (person, random) => counter.heads.drawGroup(person, random, (count) => count < most),
    };
    return [Object.assign(counter, more)];
  },

  *conflicts({ people, count }, { bounds, unitOf, sectionOfPerson, groupsOfSection, sectionSizes }) {
    for (const [section, inside] of splitByLabel(people, sectionOfPerson)) {
      const groups = groupsOfSection[section].map((group) => bounds[group]);
      const othersNeeded = sum(groups.map(({ min }) => Math.max(0, min - count)));
      const limit = Math.min(sum(groups.map(({ max }) => Math.min(max, count))), sectionSizes[section] - othersNeeded);
      if (inside.length > limit) {
        yield { kind: "too-many-of-kind", people: inside, section, groupCount: groups.length, limit };
      }
    }
    const bonds = unitOf.map(({ people, pinnedTo }) => (pinnedTo < 0 ? people[0] : unitOf.length + pinnedTo));
    for (const bound of splitByLabel(people, bonds).values()) {
      if (bound.length > count) yield { kind: "too-many-of-kind-together", people: bound, limit: count };
    }
  },
};
