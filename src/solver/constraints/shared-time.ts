import { NO_GROUP } from "../model";
import type { ConstraintKind } from "./kind";
import { TimeVotes } from "./time-votes";

/**
 * `free[person]` are the times that suit the person, counted from 0. An empty list suits any time.
 * Each group with no time that suits all its members costs 1.
 */
export interface SharedTime {
  kind: "shared-time";
  free: number[][];
}

const TRIES_TO_SUGGEST = 12;
const VISITS_PER_WORD = 9;

export const sharedTimeKind: ConstraintKind<SharedTime> = {
  tier: "shared-time",
  narrow: (rule, { people }) => ({ ...rule, free: people.map((person) => rule.free[person]) }),

  audit({ free }, { members }) {
    const groups = [...members.keys()].filter((group) => {
      const lists = members[group].map((person) => free[person]).filter(({ length }) => length > 0);
      return lists.length > 0 && !lists[0].some((time) => lists.every((times) => times.includes(time)));
    });
    return { costs: [groups.length], people: groups.flatMap((group) => members[group]), groups };
  },

  track(rule, state, open) {
    const { groupOf, members, bounds } = state;
    const component = open("shared-time");
    // The guide counts those who would miss their group's best time.
    const guide = open("shared-time", component);
    const { free } = rule;
    const people = [...free.keys()].filter((person) => free[person].length > 0);
    const votes = new TimeVotes(free, bounds.length);
    /** For each group, how many of its members would miss its best time. */
    const missing = new Int32Array(bounds.length);

    const recount = (person: number, group: number, change: 1 | -1): void => {
      if (group === NO_GROUP) return;
      const before = missing[group];
      votes.count(person, group, change);
      const after = (missing[group] = votes.voters[group] - votes.most(group));
      guide.value += after - before;
      component.value += +(after > 0) - +(before > 0);
      state.visits += VISITS_PER_WORD * votes.words;
    };
    const suitsBestTime = (person: number, group: number): boolean => votes.most(group, person) === votes.most(group);

    return [
      {
        component,
        people,
        move(person, from, to) {
          recount(person, from, -1);
          recount(person, to, 1);
        },
        violators() {
          state.visits += bounds.length;
          return members.flatMap((inside, group) => {
            if (missing[group] === 0) return [];
            const bound = inside.filter((person) => free[person].length > 0);
            const unsuited = bound.filter((person) => !suitsBestTime(person, group));
            return unsuited.length > 0 ? unsuited : bound;
          });
        },
        suggest(person, random) {
          for (let tries = 0; tries < TRIES_TO_SUGGEST; tries++) {
            const group = random.pick(state.groupsOfSection[state.sectionOfPerson[person]]);
            if (group !== groupOf[person] && suitsBestTime(person, group)) return group;
          }
          return NO_GROUP;
        },
      },
    ];
  },
};
