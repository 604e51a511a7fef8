import type { Limit } from "../budget";
import { clamp, sum } from "../lists";
import { pairTerm, sizeWeight } from "../metric";
import type { Assignment } from "../model";
import type { Solution } from "../problem";
import { packed } from "../rounds/packed";
import { type Progress, Search } from "../search";
import { COST_TOLERANCE, compareCosts, levelsOf } from "../tiers";
import type { EventProblem } from "./event";
import { drawExchange, drawRenaming, drawReordering, drawSeatSwap } from "./event-moves";
import { EventState, type EventStep } from "./event-state";

/** Work for drawing and pricing a move, and for moving one person: a fixed part, and a part for each group mate. */
const WORK = { draw: 120, drawPerMember: 7, move: 1000, movePerMember: 15, term: 20 };
const STEPS_BETWEEN_CHECKS = 256;
/** Temperatures are in repeats. A cooling ends in a quench, which takes this share of it. */
const COOLING = { hot: 0.4, cold: 0.13, frozen: 0.02, quenchShare: 0.2, growth: 3 };
/** Shares of the job: for the wishes, for the first cooling, and for the objective. */
const SHARES = { wishes: 0.4, firstCooling: 0.004, objective: 0.1 };
/** The weight of a level that outranks repeats grows while it is behind the best so far, and shrinks while it is not. */
const WEIGHT = { growth: 1.1, decay: 0.96, least: 0.5, most: 1e4, lesserWish: 0.3 };
/** While the wishes are annealed alone: a rank weighs 1, the highest level that falls short `first`, and any other `other`. */
const WISHES = { hot: 1, cold: 0.15, first: 8, other: 4 };
/** Where groups rotate: how often each kind of move is drawn. The rest are exchanges within a round. */
const MOVE_SHARES = { reordering: 0.15, renaming: 0.01 };

interface EventJob {
  event: EventProblem;
  draft: Assignment[];
  seed: number;
  lane: number;
  limit: Limit;
}

/** Anneals all the rounds together, since the best early rounds can leave no good later one. They come end to end. */
export function annealEvent(job: EventJob, onProgress?: (progress: Progress) => void): Solution {
  const { event, draft, seed, lane, limit } = job;
  const search = new Search(seed, lane, limit, onProgress);
  const { budget } = search;
  const whole = budget.left;
  // Only rotation makes one round's wishes depend on another's. Choices alone are settled by the draft.
  const weighsWishes = event.rotates && event.problem.rules.some(({ kind }) => kind !== "choices");
  const start = weighsWishes ? new EventAnnealer(event, draft, search).meetWishes(SHARES.wishes * whole) : draft;
  const annealer = new EventAnnealer(event, start, search);
  const left = (): number => budget.left - SHARES.objective * whole;
  for (let work = SHARES.firstCooling * whole; left() > 0 && !annealer.isSettled; work *= COOLING.growth) {
    annealer.cool(left() < (1 + COOLING.growth) * work ? left() : work);
  }
  return new EventAnnealer(event, annealer.best.rounds, search).diversify(SHARES.objective * whole);
}

class EventAnnealer {
  best: { rounds: Assignment[]; costs: number[] };
  private readonly state: EventState;
  private readonly weights: number[];
  /** The costs that each level is pressed towards. */
  private aims: number[] = [];
  private weighsRepeats = true;
  private readonly groupSize: number;

  constructor(
    private readonly event: EventProblem,
    rounds: Assignment[],
    private readonly search: Search,
  ) {
    const state = (this.state = new EventState(event, rounds, search.random));
    this.groupSize = sum(state.rounds.map(({ people, groups }) => people.length / groups.length)) / rounds.length;
    this.weights = state.costs.map((_, rank) => (rank > state.ranks.worst ? WEIGHT.lesserWish : 0));
    this.best = { rounds, costs: [...state.costs] };
    this.takeAim();
  }

  get isSettled(): boolean {
    const { rules, repeats } = this.state.ranks;
    return this.best.costs[rules] + this.best.costs[repeats] === 0;
  }

  /** Anneals for the rules and the wishes that outrank repeats, and takes no notice of those. */
  meetWishes(work: number): Assignment[] {
    const { state, weights, search } = this;
    const { budget, random } = search;
    const levels = levelsOf(this.event.problem).slice(0, state.ranks.repeats);
    const firstShort = (): number => levels.findIndex((_, rank) => this.best.costs[rank] > COST_TOLERANCE);
    const start = budget.used;
    this.weighsRepeats = false;
    while (budget.used - start < work && firstShort() >= 0) {
      const temperature = WISHES.hot * (WISHES.cold / WISHES.hot) ** ((budget.used - start) / work);
      const short = firstShort();
      levels.forEach((level, rank) => {
        const least = level === "choice-ranks" ? 1 : rank === short ? WISHES.first : WISHES.other;
        const factor = state.costs[rank] > COST_TOLERANCE ? WEIGHT.growth : WEIGHT.decay;
        weights[rank] = rank < short ? clamp(weights[rank] * factor, { least, most: WEIGHT.most }) : least;
      });
      for (let step = 0; step < STEPS_BETWEEN_CHECKS; step++) {
        this.attempt(this.draw(), COST_TOLERANCE - temperature * Math.log(random.next()));
      }
      budget.spend(STEPS_BETWEEN_CHECKS * WORK.draw);
      search.report();
    }
    return this.best.rounds;
  }

  cool(work: number): void {
    const { state, weights, search } = this;
    const { budget, random } = search;
    const { hot, cold, frozen, quenchShare } = COOLING;
    const start = budget.used;
    // About the most that one person's repeats can cost, so that even a short cooling keeps the rules.
    weights.fill(this.groupSize * state.rounds.length, 0, state.ranks.repeats);
    while (budget.used - start < work && !this.isSettled) {
      const progress = (budget.used - start) / work;
      const quenched = 1 - (1 - progress) / quenchShare;
      const temperature =
        Math.sqrt(Math.max(1, state.load)) *
        (quenched < 0 ? hot * (cold / hot) ** (progress / (1 - quenchShare)) : cold * (frozen / cold) ** quenched);
      for (let rank = 0; rank < state.ranks.repeats; rank++) {
        const isBehind = state.costs[rank] > this.aims[rank] + COST_TOLERANCE;
        weights[rank] = clamp(weights[rank] * (isBehind ? WEIGHT.growth : WEIGHT.decay), WEIGHT);
      }
      for (let step = 0; step < STEPS_BETWEEN_CHECKS; step++) {
        this.attempt(this.draw(), COST_TOLERANCE - temperature * Math.log(random.next()));
      }
      budget.spend(STEPS_BETWEEN_CHECKS * (WORK.draw + WORK.drawPerMember * this.groupSize));
      search.report();
    }
  }

  /** Raises the objective by swaps of seats, which leave the repeats as they are, and takes none that adds to a cost. */
  diversify(work: number): Solution {
    const { state, event, search } = this;
    const { budget, random } = search;
    const { problem } = event;
    const start = budget.used;
    const gainOf = (mates: number[], leaving: number, entering: number): number =>
      sizeWeight(problem.objective, mates.length) *
      sum(
        mates.map((mate) =>
          mate === leaving ? 0 : pairTerm(problem, entering, mate) - pairTerm(problem, leaving, mate),
        ),
      );
    for (let idle = 0; idle < problem.distances.count ** 2 && budget.used - start < work; idle++) {
      const steps = drawSeatSwap(state.rounds, random);
      const gains = steps.map(({ round: { mates, people }, move: { from, to, going, coming } }) => {
        const [first, second] = [people[going[0]], people[coming[0]]];
        return gainOf(mates[from], first, second) + gainOf(mates[to], second, first);
      });
      budget.spend(WORK.move + 4 * WORK.term * this.groupSize * steps.length);
      if (sum(gains) < COST_TOLERANCE) continue;
      const before = [...state.costs];
      this.apply(steps);
      if (compareCosts(state.costs, before) > 0) state.undo(steps);
      else idle = 0;
    }
    return packed({ rounds: state.assignments, costs: state.costs });
  }

  private draw(): EventStep[] {
    const { rounds } = this.state;
    const { random } = this.search;
    const round = random.pick(rounds);
    const lot = this.event.rotates ? random.next() : 1;
    if (lot < MOVE_SHARES.renaming) return drawRenaming(round);
    if (lot >= MOVE_SHARES.reordering) return drawExchange(round);
    this.search.budget.spend(WORK.move);
    return drawReordering(round, random.pick(rounds), random);
  }

  private attempt(steps: EventStep[], threshold: number): void {
    const { state } = this;
    if (steps.length === 0 || (this.weighsRepeats && this.leastPrice(steps) > threshold)) return;
    const before = this.energy;
    this.apply(steps);
    const rise = this.energy - before;
    if (rise > threshold || !state.fits(steps)) return state.undo(steps);
    if (compareCosts(state.costs, this.best.costs) >= 0) return;
    this.best = { rounds: state.assignments, costs: [...state.costs] };
    this.takeAim();
  }

  private apply(steps: EventStep[]): void {
    const moved = sum(steps.map(({ move }) => move.going.length + move.coming.length));
    this.search.budget.spend(moved * (WORK.move + WORK.movePerMember * this.groupSize));
    this.state.apply(steps);
  }

  private get energy(): number {
    const { costs, meetings } = this.state;
    let energy = this.weighsRepeats ? meetings.energy : 0;
    for (let rank = 0; rank < costs.length; rank++) energy += this.weights[rank] * costs[rank];
    return energy;
  }

  /** The least that a swap of two people can add to the energy, if it beats no aim. Other moves have no such bound. */
  private leastPrice(steps: EventStep[]): number {
    const [{ round, move }] = steps;
    if (steps.length > 1 || move.going.length !== 1 || move.coming.length !== 1) return -Infinity;
    const { meetings, costs, ranks } = this.state;
    const [first, second] = [round.people[move.going[0]], round.people[move.coming[0]]];
    const [from, to] = [round.mates[move.from], round.mates[move.to]];
    let price = meetings.priceMove(first, from, to, second) + meetings.priceMove(second, to, from, first);
    for (let rank = 0; rank < ranks.repeats; rank++) {
      price -= this.weights[rank] * Math.max(0, costs[rank] - this.aims[rank]);
    }
    return price;
  }

  /** Also offers the best so far, for Stop. */
  private takeAim(): void {
    const { rounds, costs } = this.best;
    this.aims = costs.map((cost, rank) => (rank > this.state.ranks.rules || this.event.problem.bestEffort ? cost : 0));
    this.search.offer(packed(this.best));
    this.search.budget.spend(10 * rounds.length * rounds[0].length);
  }
}
