// Which of the chosen groups should run, by the choices alone: branch and bound over a minimum-cost flow,
// and where that takes too long, a descent from the best that it found.
import type { Steps } from "../common/steps";
import { FlowNetwork } from "../solver/construction/flow";
import { sequence, sum } from "../solver/lists";
import type { GroupPool } from "./layout/pool";

/** Some groups that run, and the least that the choices then cost. A person with none outweighs all the ranks. */
export interface RunningGroups {
  groups: number[];
  cost: number;
}

/** In arcs, over all the flows of one search. */
const WORK = { branching: 2e5, descent: 8e5, neighbours: 1e5 };

type Fate = "runs" | "cancelled" | "open";

function arcsOf({ people, names }: GroupPool): number {
  return sum(people.map(({ costs }) => costs.size + 2)) + 3 * names.length;
}

/** What it costs that somebody gets none of their choices. */
function unservedCost({ people }: GroupPool): number {
  return 1 + sum(people.map(({ costs }) => Math.max(0, ...costs.values())));
}

/** In `seats`, a number past the last group stands for any that the person did not choose. */
interface Seating {
  cost: number;
  sizes: number[];
  seats: { person: number; group: number; cost: number }[];
}

/** The cheapest seating. A group whose fate is open may stay below its minimum, so this bounds all that it can lead to. */
function seat(pool: GroupPool, fates: Fate[]): Seating {
  const { people, bounds } = pool;
  const unserved = unservedCost(pool);
  const [source, sink, anywhere] = [0, 1, 2].map((offset) => fates.length + people.length + offset);
  const network = new FlowNetwork(anywhere + 1);
  const links: (Seating["seats"][number] & { arc: number })[] = [];
  people.forEach(({ costs, fixed }, person) => {
    const node = fates.length + person;
    const link = (group: number, cost: number): void =>
      void links.push({ person, group, cost, arc: network.addArc(node, group, 1, cost) });
    const without = costs.size > 0 ? unserved : 0;
    network.addArc(source, node, 1);
    if (fixed !== undefined) return link(fixed, costs.get(fixed) ?? without);
    for (const [group, cost] of costs) if (fates[group] !== "cancelled") link(group, cost);
    link(anywhere, without);
  });
  // Seats beyond a minimum cost more than any reseating, so the minimums fill first.
  const exits = fates.map((fate, group) => {
    if (fate === "cancelled") return [];
    const least = fate === "runs" ? bounds.min : 0;
    network.addArc(anywhere, group, bounds.max);
    return [network.addArc(group, sink, least), network.addArc(group, sink, bounds.max - least, 3 * unserved)];
  });
  const isSeated = network.saturate(source, sink) === people.length;
  const sizes = exits.map((arcs) => sum(arcs.map((arc) => network.flowOn(arc))));
  const fits = isSeated && fates.every((fate, group) => fate !== "runs" || sizes[group] >= bounds.min);
  const seats = links.filter(({ arc }) => network.flowOn(arc) > 0);
  return { cost: fits ? sum(seats.map(({ cost }) => cost)) : Infinity, sizes, seats };
}

function seatIn(pool: GroupPool, groups: number[]): Seating {
  return seat(
    pool,
    pool.names.map((_, group) => (groups.includes(group) ? "runs" : "cancelled")),
  );
}

function selectionOf(pool: GroupPool, groups: number[]): RunningGroups {
  return { groups, cost: seatIn(pool, groups).cost };
}

/** The best selection, unless the work runs out first. The usual one wins a tie. */
export function* bestSelection(pool: GroupPool): Steps<RunningGroups> {
  const { best, isProven } = yield* branchAndBound(pool);
  return isProven ? best : yield* descend(pool, best);
}

function* branchAndBound(pool: GroupPool): Steps<{ best: RunningGroups; isProven: boolean }> {
  const { names, people, bounds, fewest, most } = pool;
  const groups = sequence(names.length);
  let best = selectionOf(pool, pool.usual);
  let flowsLeft = WORK.branching / arcsOf(pool);
  function* branch(fates: Fate[]): Steps<void> {
    const count = (fate: Fate): number => fates.filter((own) => own === fate).length;
    if (count("runs") > most || names.length - count("cancelled") < fewest || flowsLeft-- < 0) return;
    if (count("runs") === most) fates = fates.map((fate) => (fate === "open" ? "cancelled" : fate));
    const { cost, sizes } = seat(pool, fates);
    yield;
    if (cost >= best.cost) return;
    const used = groups.filter((group) => sizes[group] > 0);
    const open = groups.filter((group) => fates[group] === "open");
    // Of equally small groups the least wanted goes first.
    const [smallest] = open.filter((group) => sizes[group] > 0).sort((a, b) => sizes[a] - sizes[b] || b - a);
    const isTooSmall = smallest !== undefined && sizes[smallest] < bounds.min;
    if (!isTooSmall && used.length >= fewest && used.length <= most) return void (best = { groups: used, cost });
    const group = isTooSmall || used.length > most ? smallest : open.find((other) => sizes[other] === 0)!;
    const mayCancel = used.length > most || (used.length > fewest && 2 * sizes[group] <= bounds.min);
    const order: Fate[] = mayCancel ? ["cancelled", "runs"] : ["runs", "cancelled"];
    for (const fate of order) yield* branch(fates.map((own, other) => (other === group ? fate : own)));
  }
  const fixed = new Set(people.map((person) => person.fixed));
  yield* branch(groups.map((group) => (fixed.has(group) ? "runs" : "open")));
  return { best, isProven: flowsLeft >= 0 };
}

function* descend(pool: GroupPool, start: RunningGroups): Steps<RunningGroups> {
  let [best, flowsLeft] = [start, WORK.descent / arcsOf(pool)];
  for (let isImproved = true; isImproved;) {
    isImproved = false;
    for (const groups of neighboursOf(pool, best.groups)) {
      if (flowsLeft-- < 0) return best;
      const other = selectionOf(pool, groups);
      yield;
      if (other.cost >= best.cost) continue;
      [best, isImproved] = [other, true];
      break;
    }
  }
  return best;
}

/** With one group fewer, more or other. Those that would be missed least leave first, and the most missed enter first. */
function* neighboursOf(pool: GroupPool, groups: number[]): Generator<number[]> {
  const { names, people, fewest, most } = pool;
  const [running, unserved] = [new Set(groups), unservedCost(pool)];
  const worth = names.map(() => 0);
  for (const { person, group, cost } of seatIn(pool, groups).seats) {
    let nextBest = unserved;
    for (const [other, otherCost] of people[person].costs) {
      if (!running.has(other)) worth[other] += Math.max(0, cost - otherCost);
      else if (other !== group) nextBest = Math.min(nextBest, otherCost);
    }
    if (running.has(group)) worth[group] += nextBest - cost;
  }
  const leaving = [...groups].sort((a, b) => worth[a] - worth[b]);
  const entering = sequence(names.length)
    .filter((group) => !running.has(group))
    .sort((a, b) => worth[b] - worth[a]);
  const without = (group: number): number[] => groups.filter((other) => other !== group);
  for (let step = 0; step < names.length; step++) {
    if (groups.length > fewest && step < leaving.length) yield without(leaving[step]);
    if (groups.length < most && step < entering.length) yield [...groups, entering[step]];
    for (let at = Math.max(0, step - entering.length + 1); at <= step && at < leaving.length; at++) {
      yield [...without(leaving[at]), entering[step - at]];
    }
  }
}

/** The usual selection and the first neighbours of this one, the cheapest first. */
export function selectionsNear(pool: GroupPool, { groups }: RunningGroups): RunningGroups[] {
  const keyOf = (some: number[]): string => [...some].sort((a, b) => a - b).join();
  const near = new Map([[keyOf(pool.usual), pool.usual]]);
  const limit = WORK.neighbours / arcsOf(pool);
  for (const some of neighboursOf(pool, groups)) if (near.set(keyOf(some), some).size > limit) break;
  near.delete(keyOf(groups));
  return [...near.values()]
    .map((some) => selectionOf(pool, some))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost);
}
