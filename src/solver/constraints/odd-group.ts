import { sum } from "../lists";
import { NO_GROUP } from "../model";
import type { ConstraintKind } from "./kind";

/** A group of `size`, the odd one out, should fall to different people. Each member costs the `turns` that they have had. */
export interface OddGroup {
  kind: "odd-group";
  size: number;
  turns: number[];
}

export const oddGroupKind: ConstraintKind<OddGroup> = {
  tier: "repeats",
  narrow: (rule, { people }) => ({ ...rule, turns: people.map((person) => rule.turns[person]) }),

  /** It only breaks ties, so it never falls short. */
  audit({ size, turns }, { members }) {
    const inOddGroups = members.filter(({ length }) => length === size).flat();
    return { costs: [0, 0, 0, sum(inOddGroups.map((person) => turns[person]))], people: [] };
  },

  track({ size, turns }, state, open) {
    const { sizes, groupOf } = state;
    const component = open("odd-group");
    const people = [...turns.keys()].filter((person) => turns[person] > 0);
    const turnsIn = new Float64Array(sizes.length);
    const add = (group: number, amount: number): void => {
      if (group === NO_GROUP) return;
      turnsIn[group] += amount;
      if (sizes[group] === size) component.value += amount;
    };
    return [
      {
        component,
        people,
        move(person, from, to) {
          add(from, -turns[person]);
          add(to, turns[person]);
        },
        resize: (group, from, to) => void (component.value += (+(to === size) - +(from === size)) * turnsIn[group]),
        violators() {
          state.visits += people.length;
          return people.filter((person) => sizes[groupOf[person]] === size);
        },
        reducible: () =>
          sum(turnsIn.map((own, group) => (sizes[group] === size && state.bounds[group].max > size ? own : 0))),
      },
    ];
  },
};
