import { NO_GROUP } from "../model";
import type { ConstraintKind } from "./kind";
import { trackPlaces } from "./place-cost";

/** These people are in this group. Each who is not costs 1. */
export interface PinRule {
  kind: "pin";
  people: number[];
  group: number;
}

type Conflict = { kind: "pinned-twice"; people: number[]; groups: [number, number] };

export const pinKind: ConstraintKind<PinRule, Conflict> = {
  tier: "rules",
  namedGroups: ({ group }) => [group],
  fixes: (rule) => rule,

  audit({ people, group }, { groupOf }) {
    const elsewhere = people.filter((person) => groupOf[person] !== group);
    return { costs: [elsewhere.length], people: elsewhere };
  },

  track: ({ people, group }, state, open) => [
    trackPlaces(people, state, open("rules"), (_, present) => +(present !== group), {
      isSymmetric: true,
      suggest: () => group,
    }),
  ],

  narrow(rule, section) {
    const [people, group] = [section.peopleOf(rule.people), section.groupOf(rule.group)];
    return people.length > 0 && group !== NO_GROUP ? { ...rule, people, group } : undefined;
  },

  *conflicts({ people, group }, { unitOf }) {
    const torn = people.map((person) => unitOf[person]).find(({ pinnedTo }) => pinnedTo !== group);
    if (torn) yield { kind: "pinned-twice", people: torn.people, groups: [group, torn.pinnedTo] };
  },
};
