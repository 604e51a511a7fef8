import { sum } from "../lists";
import { NO_GROUP, type SizeBounds } from "../model";
import type { ConstraintKind } from "./kind";

const missBy = (size: number, { min, max }: SizeBounds): number => Math.max(0, min - size, size - max);

/** Every group's size is within its bounds. Each person too many or too few costs 1, as does each with no group. */
export const sizeBoundsKind: ConstraintKind<{ kind: "sizes" }> = {
  tier: "layout",

  audit(_rule, { bounds, members, groupOf }) {
    const misses = members.map(({ length }, group) => missBy(length, bounds[group]));
    const people: number[] = [];
    groupOf.forEach((group, person) => members[group] || people.push(person));
    return {
      costs: [sum(misses) + people.length],
      people,
      groups: [...misses.keys()].filter((group) => misses[group] > 0),
    };
  },

  track(_rule, state, open) {
    const { bounds, sizes, members } = state;
    const component = open("layout");
    let emptySeats = sum(bounds.map(({ min }) => min));
    let unplaced = state.count;
    component.value += emptySeats;
    const isShort = (group: number): boolean => sizes[group] < bounds[group].min;
    let shortGroups: number[] = [];
    return [
      {
        component,
        people: [],
        move() {},
        resize(group, from, to) {
          const { min } = bounds[group];
          component.value += missBy(to, bounds[group]) - missBy(from, bounds[group]);
          emptySeats += Math.max(0, min - to) - Math.max(0, min - from);
          unplaced -= to - from;
        },
        violators() {
          state.visits += bounds.length;
          shortGroups = [...bounds.keys()].filter(isShort);
          const crowded = members.filter(({ length }, group) => length > bounds[group].max).flat();
          if (shortGroups.length === 0) return crowded;
          const spare =
            crowded.length > 0 ? crowded : members.filter(({ length }, group) => length > bounds[group].min);
          return [...spare.flat(), ...shortGroups.flatMap((group) => members[group])];
        },
        suggest: (_person, random) => (shortGroups.length > 0 ? random.pick(shortGroups) : NO_GROUP),
        reducible: () => Math.min(emptySeats, unplaced),
      },
    ];
  },
};
