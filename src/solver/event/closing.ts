import { sum } from "../lists";
import type { Random } from "../random";
import { structureOf } from "../rulebook/structure";
import { CLOSED, type EventProblem, type Frame } from "./event";
import { offersOf, planVisits } from "./rotation";

/** Each try is a flow over all the offers. This bounds their product. */
const MOST_OFFERS_TRIED = 1e6;

/**
 * The frames without those runs of optional groups that could only be filled by people who would rather be elsewhere.
 * It closes one run at a time, for as long as that lowers what the choices cost over the whole event.
 */
export function closeUnwanted(event: EventProblem, random: Random): Frame[] {
  const { problem, optional = [] } = event;
  let { frames } = event;
  if (optional.length === 0) return frames;
  const { sectionOfGroup, groupsOfSection, sectionSizes } = structureOf(problem);
  const offers = offersOf(event, random);
  const judge = (tried: Frame[]): { visits: number; cost: number; guests: number[] } => {
    const guests = problem.bounds.map(() => 0);
    let cost = 0;
    planVisits(tried, offers, random).forEach((groups, person) => {
      for (const group of groups) [guests[group], cost] = [guests[group] + 1, cost + offers[person].get(group)!];
    });
    return { visits: sum(guests), cost, guests };
  };
  const placesWithout = (group: number, { bounds }: Frame): number =>
    sum(groupsOfSection[sectionOfGroup[group]].map((other) => (other === group ? 0 : bounds[other].max)));

  let best = judge(frames);
  let tries = MOST_OFFERS_TRIED / sum(offers.map(({ size }) => size));
  const pinned = new Set(problem.rules.flatMap((rule) => (rule.kind === "pin" ? [rule.group] : [])));
  const demand = (group: number): number => sum(offers.map((own) => 1 / (1 + (own.get(group) ?? Infinity))));
  for (const group of optional.filter((group) => !pinned.has(group)).sort((a, b) => demand(a) - demand(b))) {
    // Only a group that is down to its smallest size can be holding anybody against their wishes.
    while (best.guests[group] <= sum(frames.map(({ bounds }) => bounds[group].min)) && tries-- > 0) {
      const [roomiest] = frames
        .filter(({ bounds }) => bounds[group].max > 0)
        .sort((a, b) => placesWithout(group, a) - placesWithout(group, b))
        .reverse();
      if (!roomiest || placesWithout(group, roomiest) < sectionSizes[sectionOfGroup[group]]) break;
      const bounds = roomiest.bounds.map((own, other) => (other === group ? CLOSED : own));
      const tried = frames.map((frame) => (frame === roomiest ? { ...frame, bounds } : frame));
      const judged = judge(tried);
      if (judged.visits < best.visits || judged.cost >= best.cost) break;
      [frames, best] = [tried, judged];
    }
  }
  return frames;
}
