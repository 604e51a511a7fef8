import { sum } from "../lists";
import { NO_GROUP } from "../model";
import type { ConstraintKind } from "./kind";
import { trackPlaces } from "./place-cost";

/**
 * `ranked[person]` are the groups that the person chose, best first; NO_GROUP holds the place of a blank.
 * Each who chose some and is in none costs 1. Then a first choice costs 0, a second 1, and so on.
 */
export interface Choices {
  kind: "choices";
  ranked: number[][];
}

const choosersIn = (ranked: number[][]): number[] =>
  [...ranked.keys()].filter((person) => ranked[person].some((group) => group !== NO_GROUP));

export const choicesKind: ConstraintKind<Choices> = {
  tier: "choices",
  namedGroups: ({ ranked }) => ranked.flat(),
  narrow: (rule, { people, groupOf }) => ({
    ...rule,
    ranked: people.map((person) => rule.ranked[person].map(groupOf)),
  }),

  audit({ ranked }, { groupOf }) {
    const choosers = choosersIn(ranked);
    const ranks = choosers.map((person) =>
      groupOf[person] === NO_GROUP ? -1 : ranked[person].indexOf(groupOf[person]),
    );
    const people = choosers.filter((_, at) => ranks[at] < 0);
    return { costs: [people.length, sum(ranks.filter((rank) => rank > 0))], people };
  },

  track({ ranked }, state, open) {
    const people = choosersIn(ranked);
    const rankOf = (person: number, group: number): number => ranked[person].indexOf(group);
    return [
      trackPlaces(people, state, open("choices"), (person, group) => +(rankOf(person, group) < 0), {
        suggest: (person, random) => random.pick(ranked[person]),
      }),
      trackPlaces(people, state, open("choice-ranks"), (person, group) => Math.max(0, rankOf(person, group)), {
        suggest: (person, random) => ranked[person][random.below(Math.max(1, rankOf(person, state.groupOf[person])))],
      }),
    ];
  },
};
