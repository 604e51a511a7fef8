import type { Unit } from "./constraints/kind";
import { sum } from "./lists";
import { type Metric, TIE_TOLERANCE, pairTerm, sizeWeight, tieBreakerOf } from "./metric";
import { type Assignment, NO_GROUP, type Points } from "./model";
import type { Problem } from "./problem";
import { Evaluator } from "./rulebook/evaluator";
import { searchUnitsOf } from "./rulebook/units";
import type { Search } from "./search";

/** It gives up when this share of its work, or this many tries for each unit, has shown no tie that matters. */
const PROBE = { share: 0.08, triesPerUnit: 40 };
/** A cooling's ends, as shares of the mean change that a tie makes to the sum of squares. */
const TEMPERATURE = { hot: 0.1, cold: 1e-4 };
/** The tries for each unit that a cooling needs. With work to spare there are several. */
const TRIES_PER_COOLING = 600;
/** How often a partner is anybody, and not somebody alike. */
const ANYBODY_CHANCE = 0.2;

/**
 * Brings the groups' means as close as it can by swaps that lose nothing of the objective and raise no cost.
 * With one column most swaps between people of nearly the same rank are such. It works in double precision,
 * and also makes any swap that it meets which gains.
 */
export function breakTies(
  problem: Problem,
  start: Assignment,
  search: Search,
): { assignment: Assignment; gain: number } {
  const tieBreaker = tieBreakerOf(problem);
  const free = searchUnitsOf(problem, start).units.filter(({ pinnedTo }) => pinnedTo === NO_GROUP);
  if (!tieBreaker || free.length < 2) return { assignment: start, gain: 0 };
  const { random, budget } = search;
  const points = problem.distances as Points;
  const units = inOrderOfLikeness(free, points);
  const evaluator = new Evaluator(problem);
  evaluator.load(start);
  const { groupOf, members } = evaluator;
  const workPerTerm = 6 + points.width + (problem.alike?.width ?? 0);
  let costs = evaluator.costs();
  // `evenness` is the sum of squares within the groups, counted from the start.
  const best = { assignment: start, gain: 0, evenness: 0 };
  const ties = { count: 0, change: 0 };
  let [evenness, gained] = [0, 0];

  /** What a metric gains by the swap, or 0 where that is within the rounding error. */
  const price = (metric: Metric, first: number[], second: number[]): number => {
    let gain = 0;
    let size = 0;
    for (let side = 0; side < 2; side++) {
      const leaving = side === 0 ? first : second;
      const entering = side === 0 ? second : first;
      const mates = members[groupOf[leaving[0]]];
      const weight = sizeWeight(metric.objective, mates.length);
      for (let at = 0; at < leaving.length; at++) {
        for (const mate of mates) {
          const place = leaving.indexOf(mate);
          if (place >= at) continue;
          const lost = weight * pairTerm(metric, leaving[at], mate);
          const won = weight * pairTerm(metric, entering[at], place < 0 ? mate : entering[place]);
          gain += won - lost;
          size += Math.abs(won) + Math.abs(lost);
        }
      }
      budget.spend(2 * workPerTerm * leaving.length * mates.length);
    }
    return Math.abs(gain) <= TIE_TOLERANCE * size ? 0 : gain;
  };

  const trySwap = (temperatureShare: number): void => {
    budget.spend(60 + evaluator.takeWork());
    const at = random.below(units.length);
    const step = Math.floor((2 * members.length) ** random.next());
    const first = units[at].people;
    const second = (random.next() < ANYBODY_CHANCE ? random.pick(units) : units[(at + step) % units.length]).people;
    const [from, to] = [groupOf[first[0]], groupOf[second[0]]];
    if (from === to || first.length !== second.length) return;
    const gain = price(problem, first, second);
    if (gain < 0) return;
    const change = price(tieBreaker, first, second);
    if (gain === 0 && change !== 0) {
      ties.count++;
      ties.change += Math.abs(change);
      if (change < ((temperatureShare * ties.change) / ties.count) * Math.log(random.next())) return;
    }
    evaluator.exchange(first, from, to, second);
    const order = evaluator.compareTo(costs);
    if (order > 0) return evaluator.exchange(first, to, from, second);
    evenness += change;
    gained += gain;
    if (order < 0) costs = evaluator.costs();
    if (order < 0 || gain > 0) best.evenness = -Infinity;
  };
  const keepIfBest = (): void => {
    if (evenness <= best.evenness + (TIE_TOLERANCE * ties.change) / Math.max(1, ties.count)) return;
    Object.assign(best, { assignment: groupOf.slice(), gain: gained, evenness });
  };

  let tries = 0;
  for (; tries < PROBE.triesPerUnit * units.length && budget.fraction < PROBE.share; tries++) trySwap(0);
  keepIfBest();
  if (ties.count === 0) return best;

  const coolingWork = (TRIES_PER_COOLING * units.length * budget.used) / tries;
  for (let left = Math.max(1, Math.floor(budget.left / coolingWork)); left > 0; left--) {
    const [startedAt, span] = [budget.used, budget.left / left];
    for (let progress = 0; progress < 1; progress = (budget.used - startedAt) / span) {
      const share = TEMPERATURE.hot * (TEMPERATURE.cold / TEMPERATURE.hot) ** progress;
      for (let turn = 0; turn < 8; turn++) trySwap(share);
    }
    keepIfBest();
  }
  return best;
}

/** By size, and then along a line through the columns that no two different people are likely to share a point on. */
function inOrderOfLikeness(units: Unit[], { coordinates, width }: Points): Unit[] {
  const placeOf = (person: number): number =>
    coordinates
      .subarray(person * width, (person + 1) * width)
      .reduce((all, value, axis) => all + value * Math.sqrt(axis + 2), 0);
  return units
    .map((unit) => ({ unit, place: sum(unit.people.map(placeOf)) }))
    .sort((a, b) => a.unit.people.length - b.unit.people.length || a.place - b.place)
    .map(({ unit }) => unit);
}
