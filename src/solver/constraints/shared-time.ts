import { NO_GROUP } from "../model";
import type { ConstraintKind } from "./kind";

/**
 * `free[person]` are the times that suit the person, counted from 0. An empty list suits any time.
 * Each group with no time that suits all its members costs 1.
 */
export interface SharedTime {
  kind: "shared-time";
  free: number[][];
}

const TRIES_TO_SUGGEST = 12;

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
    const free = rule.free.map((times) => [...new Set(times)]);
    const people = [...free.keys()].filter((person) => free[person].length > 0);
    const timeCount = 1 + free.flat().reduce((last, time) => Math.max(last, time), 0);
    const votes = new Int32Array(bounds.length * timeCount);
    const [voters, mostVotes] = [0, 1].map(() => new Int32Array(bounds.length));

    const recount = (person: number, group: number, change: number): void => {
      if (group === NO_GROUP) return;
      const times = free[person];
      const row = group * timeCount;
      const before = voters[group] - mostVotes[group];
      let most = 0;
      for (let at = 0; at < times.length; at++) most = Math.max(most, (votes[row + times[at]] += change));
      if (change > 0) most = Math.max(most, mostVotes[group]);
      else if (most + 1 < mostVotes[group]) most = mostVotes[group];
      else for (let time = 0; time < timeCount; time++) most = Math.max(most, votes[row + time]);
      mostVotes[group] = most;
      const missing = (voters[group] += change) - most;
      guide.value += missing - before;
      component.value += +(missing > 0) - +(before > 0);
      state.visits += times.length + (timeCount >> 2);
    };
    const suitsBestTime = (person: number, group: number): boolean =>
      free[person].some((time) => votes[group * timeCount + time] === mostVotes[group]);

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
            if (voters[group] === mostVotes[group]) return [];
            const bound = inside.filter((person) => free[person].length > 0);
            const missing = bound.filter((person) => !suitsBestTime(person, group));
            return missing.length > 0 ? missing : bound;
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
