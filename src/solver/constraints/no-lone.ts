import { splitByLabel } from "../lists";
import { certainSizes } from "../sizes";
import { CountTracker, byGroup, narrowPeople } from "./headcount";
import type { ConstraintKind, Tracker } from "./kind";
import type { Spread } from "./spread";

/** No group holds exactly one of these people. Each who is alone costs 1. */
export interface NoLone {
  kind: "no-lone";
  people: number[];
}

type Conflict =
  | { kind: "only-one"; people: number[] }
  /** No group holds more than two, and the people are an odd number. */
  | { kind: "odd-one-out"; people: number[] }
  /** A spread of the same people, `otherRule`, reaches `groupCount` groups, and two in each takes `needed`. */
  | { kind: "too-few-to-spread"; people: number[]; otherRule: number; groupCount: number; needed: number };

export const noLoneKind: ConstraintKind<NoLone, Conflict> = {
  tier: "rules",
  narrow: narrowPeople,

  audit({ people }, placement) {
    const alone = byGroup(people, placement).filter(([, { length }]) => length === 1);
    return {
      costs: [alone.length],
      people: alone.map(([, [person]]) => person),
      groups: alone.map(([group]) => group),
    };
  },

  track({ people }, state, open) {
    const counter = new CountTracker(people, state, open("rules"), (count) => +(count === 1));
    const more: Partial<Tracker> = {
      // One who is alone can leave, or a mate can make way for a second.
      violators() {
        const alone = counter.cost > 0 ? counter.heads.where((count) => count === 1) : [];
        const groups = alone.map((person) => state.groupOf[person]);
        return alone.concat(counter.heads.othersWhere(groups, () => true).filter((_, at) => at % 2 === 0));
      },
      suggest: (person, random) =>
        counter.heads.drawGroup(person, random, (count) => count > 0 && (count !== 2 || counter.heads.has(person))),
      reducible: () => Math.min(counter.cost, counter.heads.unplaced),
    };
    return [Object.assign(counter, more)];
  },

  *conflicts({ people }, { rules, bounds, sectionOfPerson, groupsOfSection, sectionSizes }) {
    const holders = new Set(people);
    const otherRule = rules.findIndex((rule) => {
      const others = rule.kind === "spread" ? (rule as Spread).people : [];
      return others.length === holders.size && others.every((person) => holders.has(person));
    });
    for (const [section, inside] of splitByLabel(people, sectionOfPerson)) {
      const sectionBounds = groupsOfSection[section].map((group) => bounds[group]);
      if (inside.length === 1) yield { kind: "only-one", people: inside };
      if (inside.length % 2 === 1 && sectionBounds.every(({ max }) => max <= 2)) {
        yield { kind: "odd-one-out", people: inside };
      }
      const sizes = otherRule < 0 ? undefined : certainSizes(sectionBounds, sectionSizes[section]);
      const groupCount = sizes && fewestGroupsReached(sizes, inside.length);
      if (groupCount && 2 * groupCount > inside.length) {
        yield { kind: "too-few-to-spread", people: inside, otherRule, groupCount, needed: 2 * groupCount };
      }
    }
  },
};

/** With a spread and nobody alone, all groups of a size hold some, or none does. */
function fewestGroupsReached(sizes: number[], people: number): number {
  // By the number of groups reached: the most seats that they can have.
  let seats = new Map([[0, 0]]);
  for (const [size, { length }] of splitByLabel([...sizes.keys()], sizes)) {
    const grown = new Map(seats);
    for (const [groups, room] of seats) {
      grown.set(groups + length, Math.max(seats.get(groups + length) ?? 0, room + size * length));
    }
    seats = grown;
  }
  return [...seats].reduce((fewest, [groups, room]) => (room >= people ? Math.min(fewest, groups) : fewest), Infinity);
}
