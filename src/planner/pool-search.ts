// Which of the chosen groups should run, by the choices alone: branch and bound over a minimum-cost flow.
import { FlowNetwork } from "../solver/construction/flow";
import { sequence, sum } from "../solver/lists";
import type { GroupPool } from "./layout/pool";

/** Some groups that run, and the least that the choices then cost. A person with none outweighs all the ranks. */
export interface RunningGroups {
  groups: number[];
  cost: number;
}

/** In arcs, over all the flows of one search. */
const WORK = { bestSelection: 1e6, neighbours: 1e5 };

type Fate = "runs" | "cancelled" | "open";

function arcsOf({ people, names }: GroupPool): number {
  return sum(people.map(({ costs }) => costs.size + 2)) + 3 * names.length;
}

/** The cheapest seating. A group whose fate is open may stay below its minimum, so this bounds all that it can lead to. */
function seat({ people, bounds }: GroupPool, fates: Fate[]): { cost: number; sizes: number[] } {
  const unserved = 1 + sum(people.map(({ costs }) => Math.max(0, ...costs.values())));
  const [source, sink, anywhere] = [0, 1, 2].map((offset) => fates.length + people.length + offset);
  const network = new FlowNetwork(anywhere + 1);
  const priced: [arc: number, cost: number][] = [];
  const link = (from: number, to: number, cost: number): void =>
    void priced.push([network.addArc(from, to, 1, cost), cost]);
  people.forEach(({ costs, fixed }, at) => {
    const node = fates.length + at;
    const without = costs.size > 0 ? unserved : 0;
    network.addArc(source, node, 1);
    if (fixed !== undefined) return link(node, fixed, costs.get(fixed) ?? without);
    for (const [group, cost] of costs) if (fates[group] !== "cancelled") link(node, group, cost);
    link(node, anywhere, without);
  });
  // Seats beyond a minimum cost more than any reseating, so the minimums fill first.
  const seats = fates.map((fate, group) => {
    if (fate === "cancelled") return [];
    const least = fate === "runs" ? bounds.min : 0;
    network.addArc(anywhere, group, bounds.max);
    return [network.addArc(group, sink, least), network.addArc(group, sink, bounds.max - least, 3 * unserved)];
  });
  const isSeated = network.saturate(source, sink) === people.length;
  const sizes = seats.map((arcs) => sum(arcs.map((arc) => network.flowOn(arc))));
  const fits = isSeated && fates.every((fate, group) => fate !== "runs" || sizes[group] >= bounds.min);
  return { cost: fits ? sum(priced.map(([arc, cost]) => network.flowOn(arc) * cost)) : Infinity, sizes };
}

function selectionOf(pool: GroupPool, groups: number[]): RunningGroups {
  const fates = pool.names.map((_, group): Fate => (groups.includes(group) ? "runs" : "cancelled"));
  return { groups, cost: seat(pool, fates).cost };
}

/** The best selection, unless the work runs out first. The usual one wins a tie. */
export function bestSelection(pool: GroupPool): RunningGroups {
  const { names, people, bounds, fewest, most } = pool;
  const groups = sequence(names.length);
  let best = selectionOf(pool, pool.usual);
  let flowsLeft = WORK.bestSelection / arcsOf(pool);
  const branch = (fates: Fate[]): void => {
    const count = (fate: Fate): number => fates.filter((own) => own === fate).length;
    if (count("runs") > most || names.length - count("cancelled") < fewest || flowsLeft-- < 0) return;
    if (count("runs") === most) fates = fates.map((fate) => (fate === "open" ? "cancelled" : fate));
    const { cost, sizes } = seat(pool, fates);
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
    for (const fate of order) branch(fates.map((own, other) => (other === group ? fate : own)));
  };
  const fixed = new Set(people.map((person) => person.fixed));
  branch(groups.map((group) => (fixed.has(group) ? "runs" : "open")));
  return best;
}

/** The usual selection, and those with one group fewer, more or other than this one. The cheapest come first. */
export function selectionsNear(pool: GroupPool, { groups }: RunningGroups): RunningGroups[] {
  const leaving = [...groups].sort((a, b) => b - a);
  const entering = sequence(pool.names.length).filter((group) => !groups.includes(group));
  const without = (group: number): number[] => groups.filter((other) => other !== group);
  const limit = Math.ceil(WORK.neighbours / arcsOf(pool));
  const near = [
    pool.usual,
    ...(groups.length > pool.fewest ? leaving.slice(0, limit).map(without) : []),
    ...(groups.length < pool.most ? entering.slice(0, limit).map((group) => [...groups, group]) : []),
    ...leaving
      .slice(0, Math.sqrt(limit))
      .flatMap((out) => entering.slice(0, Math.sqrt(limit)).map((group) => [...without(out), group])),
  ];
  const keyOf = (some: number[]): string => [...some].sort((a, b) => a - b).join();
  const distinct = new Map(near.map((some) => [keyOf(some), some]));
  distinct.delete(keyOf(groups));
  return [...distinct.values()]
    .slice(0, limit)
    .map((some) => selectionOf(pool, some))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost);
}
