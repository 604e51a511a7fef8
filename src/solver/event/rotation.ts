import type { Rule } from "../constraints/registry";
import { FlowNetwork } from "../construction/flow";
import { clamp, sequence, sum } from "../lists";
import { type Assignment, NO_GROUP, type SizeBounds } from "../model";
import type { Random } from "../random";
import { type EventProblem, type Frame, guestsIn } from "./event";

/** In a long list, each person is offered their choices and only some of the other groups. */
const MOST_OFFERS = 2e5;
/** Each outweighs any sum of those before it that a list can reach. */
const COST = { offPlan: 10, noChoice: 1e6, beyondLeast: 1e11 };

/** What each group would cost one person. */
export type Offers = Map<number, number>;
/** A group's places, as steps of so many at a cost. */
type Places = [count: number, cost: number][];

/** That no guest of a round is in a group in which they were in an earlier round, or are a guest in another. */
export function returnBars(
  { problem, frames, earlierSeats }: EventProblem,
  rounds: Assignment[],
  round: number,
): Rule[] {
  const isGuest = new Set(guestsIn(frames[round]));
  const visitors = problem.bounds.map(() => new Set<number>());
  for (const seats of earlierSeats) for (const person of isGuest) visitors[seats[person]]?.add(person);
  rounds.forEach((seats, other) => {
    if (other === round) return;
    for (const person of guestsIn(frames[other])) if (isGuest.has(person)) visitors[seats[person]]?.add(person);
  });
  return visitors.flatMap((people, group): Rule[] =>
    people.size > 0 ? [{ kind: "not-in", people: [...people], groups: [group] }] : [],
  );
}

/**
 * Rounds in which nobody returns to a group, with the least sum of ranks. One flow gives each person their groups for
 * the whole event. Then a flow for each round takes from every group its even share of them, which by de Werra's
 * theorem always leaves a way to finish where the frames are alike. Rules about who is with whom are left to the search.
 */
export function draftRotation(event: EventProblem, random: Random): Assignment[] {
  const { problem, frames } = event;
  const everybody = sequence(problem.distances.count);
  const guests = frames.map((frame) => new Set(guestsIn(frame)));
  const room = frames.map(roomForGuests);
  const offers = offersOf(event, random);
  const roundsLeft = everybody.map((person) => guests.filter((people) => people.has(person)).length);
  const planned = planVisits(frames, offers, random);

  return frames.map(({ hosts = new Map<number, number>() }, round) => {
    const shares = problem.bounds.map(() => 0);
    for (const person of guests[round]) for (const group of planned[person]) shares[group] += 1 / roundsLeft[person];
    const places = room[round].map(({ min: least, max: most }, group): Places => {
      const [floor, ceiling] = [Math.floor(shares[group] + 1e-6), Math.ceil(shares[group] - 1e-6)].map((size) =>
        clamp(size, { least, most }),
      );
      const steps = [floor - least, ceiling - floor, most - ceiling];
      return [[least, 0], ...steps.map((count, step): Places[0] => [count, COST.beyondLeast + step])];
    });
    const own = offers.map((all, person): Offers => {
      const costOf = (group: number, cost: number): number =>
        planned[person].includes(group) ? 0 : COST.offPlan + cost;
      return new Map([...all].map(([group, cost]) => [group, costOf(group, cost)]));
    });
    const wanted = everybody.map((person) => +guests[round].has(person));
    const assignment = Int32Array.from(transport(own, wanted, places, random), ([group = NO_GROUP]) => group);
    for (const person of guests[round]) {
      offers[person].delete(assignment[person]);
      planned[person] = planned[person].filter((group) => group !== assignment[person]);
      roundsLeft[person]--;
    }
    for (const [group, host] of hosts) assignment[host] = group;
    return assignment;
  });
}

function roomForGuests({ bounds, hosts }: Frame): SizeBounds[] {
  return bounds.map(({ min, max }, group) => (hosts?.has(group) ? { min: min - 1, max: max - 1 } : { min, max }));
}

/** Each person's groups for the whole event, in no order. */
export function planVisits(frames: Frame[], offers: Offers[], random: Random): number[][] {
  const room = frames.map(roomForGuests);
  const wanted = offers.map(() => 0);
  for (const frame of frames) for (const person of guestsIn(frame)) wanted[person]++;
  const places = room[0].map((_, group): Places => {
    const [least, most] = [sum(room.map((own) => own[group].min)), sum(room.map((own) => own[group].max))];
    return [
      [least, 0],
      [most - least, COST.beyondLeast],
    ];
  });
  return transport(offers, wanted, places, random);
}

/** The groups that each person may join. */
export function offersOf({ problem, frames, earlierSeats }: EventProblem, random: Random): Offers[] {
  const { distances, bounds, rules, sections } = problem;
  const barred = sequence(distances.count).map((person) => new Set(earlierSeats.map((seats) => seats[person])));
  for (const rule of rules) {
    if (rule.kind !== "not-in") continue;
    for (const person of rule.people) for (const group of rule.groups) barred[person].add(group);
  }
  const choices = rules.find((rule) => rule.kind === "choices");
  const most = Math.max(2 * frames.length, MOST_OFFERS / distances.count);
  const groups = random.shuffle(sequence(bounds.length));
  return barred.map((bars, person) => {
    const isOpen = (group: number): boolean =>
      group !== NO_GROUP && !bars.has(group) && sections?.ofGroup[group] === sections?.ofPerson[person];
    const ranked = choices?.ranked[person] ?? [];
    const offers: Offers = new Map();
    ranked.forEach((group, rank) => isOpen(group) && offers.set(group, choices!.costs?.[person][rank] ?? rank));
    const cost = offers.size > 0 ? COST.noChoice : 0;
    const first = random.below(groups.length);
    for (let step = 0, added = 0; step < groups.length && added < most; step++) {
      const group = groups[(first + step) % groups.length];
      if (isOpen(group) && !offers.has(group) && ++added) offers.set(group, cost);
    }
    return offers;
  });
}

/** Gives each person as many different groups as they want, as far as there are places, at the least cost. */
function transport(offers: Offers[], wanted: number[], places: Places[], random: Random): number[][] {
  const firstGroup = offers.length;
  const [source, sink] = [firstGroup + places.length, firstGroup + places.length + 1];
  const network = new FlowNetwork(sink + 1);
  for (const person of random.shuffle(sequence(offers.length))) network.addArc(source, person, wanted[person]);
  const arcs = offers.map((own, person) =>
    random
      .shuffle([...own])
      .map(([group, cost]) => ({ group, arc: network.addArc(person, firstGroup + group, 1, cost) })),
  );
  places.forEach((steps, group) =>
    steps.forEach(([count, cost]) => network.addArc(firstGroup + group, sink, count, cost)),
  );
  network.saturate(source, sink);
  return arcs.map((own) => own.filter(({ arc }) => network.flowOn(arc) > 0).map(({ group }) => group));
}
