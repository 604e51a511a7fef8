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
  /** What each entry of `ranked` costs instead of its position, as with ratings or tied ranks. Whole numbers from 0. */
  costs?: number[][];
}

function rankCost({ ranked, costs }: Choices, person: number, group: number): number {
  const position = group === NO_GROUP ? -1 : ranked[person].indexOf(group);
  return position < 0 ? 0 : costs ? costs[person][position] : position;
}

const choosersIn = (ranked: number[][]): number[] =>
  [...ranked.keys()].filter((person) => ranked[person].some((group) => group !== NO_GROUP));

export const choicesKind: ConstraintKind<Choices> = {
  tier: "choices",
  namedGroups: ({ ranked }) => ranked.flat(),
  narrow: (rule, { people, groupOf }) => ({
    ...rule,
    ranked: people.map((person) => rule.ranked[person].map(groupOf)),
    costs: rule.costs && people.map((person) => rule.costs![person]),
  }),

  audit(rule, { groupOf }) {
    const choosers = choosersIn(rule.ranked);
    const people = choosers.filter(
      (person) => groupOf[person] === NO_GROUP || !rule.ranked[person].includes(groupOf[person]),
    );
    return { costs: [people.length, sum(choosers.map((person) => rankCost(rule, person, groupOf[person])))], people };
  },

  track(rule, state, open) {
    const { ranked } = rule;
    const people = choosersIn(ranked);
    const rankOf = (person: number, group: number): number => ranked[person].indexOf(group);
    return [
      trackPlaces(people, state, open("choices"), (person, group) => +(rankOf(person, group) < 0), {
        suggest: (person, random) => random.pick(ranked[person]),
      }),
      trackPlaces(people, state, open("choice-ranks"), (person, group) => rankCost(rule, person, group), {
        suggest: (person, random) => ranked[person][random.below(Math.max(1, rankOf(person, state.groupOf[person])))],
      }),
    ];
  },
};
