import { type Assignment, NO_GROUP } from "../model";
import type { ConstraintKind } from "./kind";
import { peopleMoved } from "./max-moves";
import { trackPlaces } from "./place-cost";

/** Each person who leaves their present group costs 1. A newcomer's home is NO_GROUP. */
export interface FewestMoves {
  kind: "fewest-moves";
  home: Assignment;
}

export const fewestMovesKind: ConstraintKind<FewestMoves> = {
  tier: "moves",
  namedGroups: ({ home }) => home,
  presentGroups: ({ home }) => ({ groupOf: home, mostMoves: home.length }),
  withPresentGroups: (rule, renumber) => ({ ...rule, home: renumber(rule.home) }),

  audit({ home }, { groupOf }) {
    const people = peopleMoved(home, groupOf);
    return { costs: [people.length], people };
  },

  track({ home }, state, open) {
    const people = Array.from(home.keys()).filter((person) => home[person] !== NO_GROUP);
    return [
      trackPlaces(people, state, open("moves"), (person, group) => +(group !== home[person]), {
        suggest: (person) => (home[person] < state.bounds.length ? home[person] : NO_GROUP),
      }),
    ];
  },
};
