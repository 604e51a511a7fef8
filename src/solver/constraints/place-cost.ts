import { NO_GROUP } from "../model";
import type { CostComponent, TrackerState, Tracker } from "./kind";

/** Follows a cost that each person incurs by their group alone. */
export function trackPlaces(
  people: number[],
  state: TrackerState,
  component: CostComponent,
  place: (person: number, group: number) => number,
  more?: Pick<Tracker, "suggest" | "isSymmetric">,
): Tracker {
  return {
    component,
    people,
    move(person, from, to) {
      component.value += (to === NO_GROUP ? 0 : place(person, to)) - (from === NO_GROUP ? 0 : place(person, from));
    },
    violators() {
      state.visits += people.length;
      return people.filter((person) => place(person, state.groupOf[person]) > 0);
    },
    folds: [{ component, place }],
    ...more,
  };
}
