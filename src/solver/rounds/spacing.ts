import { sequence } from "../lists";
import type { Assignment } from "../model";
import { countRepeats } from "./count-repeats";

/** Orders the rounds so that those which share many pairs lie far apart, and far from the earlier rounds. */
export function spaceOut(rounds: Assignment[], earlierRounds: Assignment[]): Assignment[] {
  const all = [...earlierRounds, ...rounds];
  const shared = all.map((round, at) => all.slice(0, at).map((other) => countRepeats(round, [other])));
  const order = sequence(all.length);
  /** The pairs that the round in a place shares with each other round, divided by the gap between the two. */
  const crowding = (place: number): number =>
    order.reduce((total, other, at) => {
      const pairs = shared[Math.max(other, order[place])][Math.min(other, order[place])];
      return at === place ? total : total + pairs / Math.abs(at - place);
    }, 0);
  for (let isImproving = true; isImproving;) {
    isImproving = false;
    for (let first = earlierRounds.length; first < all.length; first++) {
      for (let second = first + 1; second < all.length; second++) {
        const before = crowding(first) + crowding(second);
        [order[first], order[second]] = [order[second], order[first]];
        if (crowding(first) + crowding(second) < before * (1 - 1e-9)) isImproving = true;
        else [order[first], order[second]] = [order[second], order[first]];
      }
    }
  }
  return order.slice(earlierRounds.length).map((at) => all[at]);
}
