import { pairCount, sum } from "../lists";
import { NO_GROUP } from "../model";
import { Headcount, byGroup, narrowPeople } from "./headcount";
import type { ConstraintKind } from "./kind";

/** These people share a group. Each pair of them that does not costs 1. */
export interface Together<Kind = "together"> {
  kind: Kind;
  people: number[];
}

function togetherIn<Kind>(tier: "rules" | "pairs"): ConstraintKind<Together<Kind>> {
  return {
    tier,
    narrow: narrowPeople,
    binds: ({ people }) => people,

    audit({ people }, placement) {
      const counts = byGroup(people, placement).map(([, { length }]) => length);
      const split = pairCount(sum(counts)) - sum(counts.map(pairCount));
      return { costs: [split], people: split > 0 ? people : [] };
    },

    track({ people }, state, open) {
      const component = open(tier);
      const heads = new Headcount(people, state);
      return [
        {
          component,
          people,
          isSymmetric: true,
          move(_person, from, to) {
            heads.move(from, to);
            const othersPlaced = people.length - heads.unplaced - +(to !== NO_GROUP);
            if (from !== NO_GROUP) component.value -= othersPlaced - heads.in(from);
            if (to !== NO_GROUP) component.value += othersPlaced - (heads.in(to) - 1);
          },
          violators: () => heads.where((count) => count < people.length),
          suggest: (_person, random) => state.groupOf[random.pick(people)],
          companions: (person) => people.filter((other) => state.groupOf[other] === state.groupOf[person]),
          folds: [{ component, pairs: (person, add) => people.forEach((other) => other !== person && add(other, -1)) }],
        },
      ];
    },
  };
}

export const togetherKind = togetherIn<"together">("rules");
export const preferTogetherKind = togetherIn<"prefer-together">("pairs");
