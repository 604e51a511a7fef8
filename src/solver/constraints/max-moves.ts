import { sum } from "../lists";
import { type Assignment, NO_GROUP } from "../model";
import type { ConstraintKind, Structure } from "./kind";

/** At most `limit` people leave their present group. Each beyond that costs 1. A newcomer's home is NO_GROUP. */
export interface MaxMoves {
  kind: "max-moves";
  home: Assignment;
  limit: number;
}

type Conflict = { kind: "too-few-moves"; people: number[]; needed: number; limit: number };

export function peopleMoved(home: Assignment, assignment: Assignment): number[] {
  return Array.from(home.keys()).filter((person) => home[person] !== NO_GROUP && home[person] !== assignment[person]);
}

export const maxMovesKind: ConstraintKind<MaxMoves, Conflict> = {
  tier: "rules",
  namedGroups: ({ home }) => home,
  presentGroups: ({ home, limit }) => ({ groupOf: home, mostMoves: limit }),
  withPresentGroups: (rule, renumber) => ({ ...rule, home: renumber(rule.home) }),

  audit({ home, limit }, { groupOf }) {
    const moved = peopleMoved(home, groupOf);
    return { costs: [Math.max(0, moved.length - limit)], people: moved.length > limit ? moved : [] };
  },

  track({ home, limit }, state, open) {
    const component = open("rules");
    // A price on every move, and not only on those beyond the limit, keeps the allowance for the best ones.
    const guide = open("rules", component);
    const people = Array.from(home.keys()).filter((person) => home[person] !== NO_GROUP);
    const isAway = (person: number, group: number): number => +(group !== NO_GROUP && group !== home[person]);
    let moved = 0;
    return [
      {
        component,
        people,
        move(person, from, to) {
          const change = isAway(person, to) - isAway(person, from);
          component.value += Math.max(0, moved + change - limit) - Math.max(0, moved - limit);
          guide.value += change;
          moved += change;
        },
        violators() {
          if (moved <= limit) return [];
          state.visits += people.length;
          return people.filter((person) => isAway(person, state.groupOf[person]));
        },
        suggest: (person) => home[person],
        folds: [{ component: guide, place: isAway }],
      },
    ];
  },

  *conflicts({ home, limit }, structure) {
    const needed = movesNeeded(structure, home);
    if (needed > limit) yield { kind: "too-few-moves", people: [], needed, limit };
  },
};

/** The fewest people who must leave their present group for the sizes and sections to hold. */
export function movesNeeded(structure: Structure, home: Assignment): number {
  const { bounds, sectionOfPerson, sectionOfGroup, groupsOfSection } = structure;
  const sizes = bounds.map(() => 0);
  const newcomers = groupsOfSection.map(() => 0);
  const homeless = groupsOfSection.map(() => 0);
  home.forEach((group, person) => {
    const section = sectionOfPerson[person];
    if (group === NO_GROUP) newcomers[section]++;
    else if (sectionOfGroup[group] === section) sizes[group]++;
    else homeless[section]++;
  });
  return sum(
    groupsOfSection.map((groups, section) => {
      const over = sum(groups.map((group) => Math.max(0, sizes[group] - bounds[group].max)));
      const under = sum(groups.map((group) => Math.max(0, bounds[group].min - sizes[group])));
      return Math.max(homeless[section] + over, under - newcomers[section]);
    }),
  );
}
