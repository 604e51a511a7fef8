import { NO_GROUP } from "../model";
import type { ConstraintKind } from "./kind";

/** `named[person]` are those whom the person named. Each who named somebody and is with none of them costs 1. */
export interface Friends {
  kind: "friends";
  named: number[][];
}

const withoutSelf = (named: number[][]): number[][] =>
  named.map((others, person) => [...new Set(others)].filter((other) => other !== person));

export const friendsKind: ConstraintKind<Friends> = {
  tier: "friends",
  narrow: (rule, { people, peopleOf }) => ({ ...rule, named: people.map((person) => peopleOf(rule.named[person])) }),

  audit({ named }, { groupOf }) {
    const people = [...named.keys()].filter(
      (person) =>
        named[person].some((other) => other !== person) &&
        !named[person].some((other) => other !== person && groupOf[other] === groupOf[person]),
    );
    return { costs: [people.length], people };
  },

  track(rule, state, open) {
    const { groupOf } = state;
    const component = open("friends");
    const named = withoutSelf(rule.named);
    const namedBy = named.map((): number[] => []);
    named.forEach((others, person) => others.forEach((other) => namedBy[other].push(person)));
    const people = [...named.keys()].filter((person) => named[person].length + namedBy[person].length > 0);
    // For each placed person: the friends who are with them, or still could be.
    const possibleFriends = new Int32Array(named.length);
    const isAlone = (person: number): boolean => named[person].length > 0 && possibleFriends[person] === 0;
    const hasFriendIn = (person: number, group: number): boolean =>
      named[person].some((other) => groupOf[other] === group);

    return [
      {
        component,
        people,
        move(person, from, to) {
          const [own, admirers] = [named[person], namedBy[person]];
          let change = -(from !== NO_GROUP && isAlone(person));
          let possible = 0;
          for (let at = 0; at < own.length; at++)
            possible += +(groupOf[own[at]] === to || groupOf[own[at]] === NO_GROUP);
          possibleFriends[person] = possible;
          change += +(to !== NO_GROUP && isAlone(person));
          for (let at = 0; at < admirers.length; at++) {
            const other = admirers[at];
            const group = groupOf[other];
            const growth = +(to === group || to === NO_GROUP) - +(from === group || from === NO_GROUP);
            if (growth === 0 || group === NO_GROUP) continue;
            change += +(possibleFriends[other] + growth === 0) - +(possibleFriends[other] === 0);
            possibleFriends[other] += growth;
          }
          component.value += change;
          state.visits += own.length + admirers.length;
        },
        // One who is alone can go to a friend, or a friend can come.
        violators() {
          state.visits += people.length;
          return people.filter(isAlone).flatMap((person) => [person, person, ...named[person]]);
        },
        companions(person, to) {
          const isMate = (other: number): boolean => groupOf[other] === groupOf[person];
          const dependants = namedBy[person].filter(
            (other) => isMate(other) && possibleFriends[other] === 1 && !hasFriendIn(other, to),
          );
          const friend = hasFriendIn(person, to) ? undefined : named[person].find(isMate);
          state.visits += 20;
          return friend === undefined ? dependants : [...dependants, friend];
        },
        suggest(person, random) {
          const others = isAlone(person) ? named[person] : namedBy[person].filter(isAlone);
          return others.length > 0 ? groupOf[random.pick(others)] : NO_GROUP;
        },
      },
    ];
  },
};
