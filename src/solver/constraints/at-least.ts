import { splitByLabel, sum } from "../lists";
import { CountTracker } from "./headcount";
import type { ConstraintKind, Tracker } from "./kind";

/** Every group holds at least `count` of these people. Each that a group lacks costs 1. */
export interface AtLeast {
  kind: "at-least";
  people: number[];
  count: number;
}

type Conflict =
  /** The `groupCount` groups of a section need more than the people that it has. */
  | { kind: "too-few-of-kind"; people: number[]; section: number; groupCount: number; needed: number }
  | { kind: "group-too-small"; people: number[]; group: number; limit: number; needed: number };

export const atLeastKind: ConstraintKind<AtLeast, Conflict> = {
  tier: "rules",
  narrow: (rule, section) => ({ ...rule, people: section.peopleOf(rule.people) }),

  /** It names the members of the groups that lack some. */
  audit({ people, count }, { groupOf, members }) {
    const holders = splitByLabel(people, groupOf);
    const lacks = members.map((_, group) => Math.max(0, count - (holders.get(group)?.length ?? 0)));
    const groups = [...lacks.keys()].filter((group) => lacks[group] > 0);
    return { costs: [sum(lacks)], people: groups.flatMap((group) => members[group]), groups };
  },

  track({ people, count: least }, state, open) {
    const counter = new CountTracker(people, state, open("rules"), (count) => Math.max(0, least - count));
    const { heads } = counter;
    const more: Partial<Tracker> = {
      // Others must make way in a group that lacks some, unless it has nobody else.
      violators() {
        if (counter.cost === 0) return [];
        const others = heads.othersWhere(state.bounds.keys(), (count) => count < least);
        return others.length > 0 ? others : heads.where((count) => count > least);
      },
      suggest: (person, random) =>
        heads.drawGroup(person, random, (count) => (heads.has(person) ? count < least : count > least)),
      reducible: () => Math.min(counter.cost, heads.unplaced),
    };
    return [Object.assign(counter, more)];
  },

  *conflicts({ people, count }, { bounds, sectionOfPerson, groupsOfSection }) {
    const holders = splitByLabel(people, sectionOfPerson);
    for (const [section, { length: groupCount }] of groupsOfSection.entries()) {
      const [inside, needed] = [holders.get(section) ?? [], count * groupCount];
      if (inside.length < needed) yield { kind: "too-few-of-kind", people: inside, section, groupCount, needed };
    }
    const group = bounds.findIndex(({ max }) => max < count);
    if (group >= 0) yield { kind: "group-too-small", people: [], group, limit: bounds[group].max, needed: count };
  },
};
