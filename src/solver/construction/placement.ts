import { sum } from "../lists";
import type { Assignment, SizeBounds } from "../model";
import { FlowNetwork } from "./flow";

/** What one person costs in each group. Costs are whole numbers, and not negative. */
export interface Preference {
  groups: number[];
  /** One for each of `groups`. */
  costs: number[];
  /** The cost in any other group: at least the largest of `costs`, or Infinity where no other is allowed. */
  elsewhere: number;
}

/** The placement of least total cost within the size bounds, or undefined if there is none. */
export function placeAtLeastCost(preferences: Preference[], bounds: SizeBounds[]): Assignment | undefined {
  const count = preferences.length;
  const spareSeats = count - sum(bounds.map(({ min }) => min));
  if (spareSeats < 0) return undefined;
  // The nodes are the groups, then the people, then these. One hub stands for all the groups that a person left out.
  const [source, hub, spare, sink] = [0, 1, 2, 3].map((index) => bounds.length + count + index);
  const network = new FlowNetwork(sink + 1);
  const chosenArcs = preferences.map(({ groups, costs, elsewhere }, person) => {
    const node = bounds.length + person;
    network.addArc(source, node, 1);
    if (elsewhere < Infinity) network.addArc(node, hub, 1, elsewhere);
    return groups.map((group, index) => network.addArc(node, group, 1, costs[index]));
  });
  // Only the spare seats may exceed the minimums, so a flow of everybody fills every minimum.
  network.addArc(spare, sink, spareSeats);
  const hubArcs = bounds.map(({ min, max }, group) => {
    network.addArc(group, sink, min);
    network.addArc(group, spare, Math.min(count, max - min));
    return network.addArc(hub, group, count);
  });
  if (network.saturate(source, sink) < count) return undefined;

  const seatsLeft = hubArcs.flatMap((arc, group) => Array<number>(network.flowOn(arc)).fill(group));
  return Int32Array.from(chosenArcs, (arcs, person) => {
    const chosen = arcs.findIndex((arc) => network.flowOn(arc) > 0);
    return chosen < 0 ? seatsLeft.pop()! : preferences[person].groups[chosen];
  });
}
