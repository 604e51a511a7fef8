import { NO_GROUP } from "../model";
import type { Account, State, Tracker } from "./kind";

/** Follows a cost that each person incurs by their group alone. */
export function trackPlaces(
  people: number[],
  state: State,
  account: Account,
  place: (person: number, group: number) => number,
  more?: Pick<Tracker, "suggest" | "isSymmetric">,
): Tracker {
  return {
    account,
    people,
    move(person, from, to) {
      account.value += (to === NO_GROUP ? 0 : place(person, to)) - (from === NO_GROUP ? 0 : place(person, from));
    },
    troubled() {
      state.visits += people.length;
      return people.filter((person) => place(person, state.groupOf[person]) > 0);
    },
    folds: [{ account, place }],
    ...more,
  };
}
