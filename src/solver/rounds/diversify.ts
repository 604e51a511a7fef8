import type { Budget } from "../budget";
import { sum } from "../lists";
import { pairTerm, sizeWeight } from "../metric";
import type { Assignment } from "../model";
import type { Problem } from "../problem";
import type { Random } from "../random";
import { COST_TOLERANCE, type Costs, compareCosts } from "../tiers";
import { type RoundState, reverseOf } from "./round-state";
import type { Schedule } from "./schedule";
import type { RoundMoveGenerator } from "./round-moves";

/** Temperatures are shares of the mean change that a swap of seats makes. */
const COOLING = { hot: 0.2, cold: 0.004, samples: 60 };
const SEAT_SHARE = 0.2;
const STEPS_BETWEEN_CHECKS = 64;
/** Work for each step, for each term that it reads, and for each term that is worked out. */
const WORK = { step: 100, read: 4, term: 20 };

/**
 * Anneals for the objective, by swaps of seats and moves within a round, and takes none that adds to any cost.
 * What it returns is no worse than what it was given.
 */
export function diversify(
  problem: Problem,
  schedule: Schedule,
  generator: RoundMoveGenerator,
  { random, budget, work, moveWork }: { random: Random; budget: Budget; work: number; moveWork: number },
): { rounds: Assignment[]; costs: Costs; value: number } {
  const { count } = problem.distances;
  const { rounds } = schedule;
  const terms = new Float64Array(count * count);
  for (let a = 0; a < count; a++) {
    for (let b = 0; b < a; b++) terms[a * count + b] = terms[b * count + a] = pairTerm(problem, a, b);
  }
  budget.spend((WORK.term * count * count) / 2);
  const between = (some: number[], others: number[]): number => {
    let total = 0;
    for (const person of some) for (const other of others) total += terms[person * count + other];
    budget.spend(WORK.read * some.length * others.length);
    return total;
  };
  const groupGain = (members: number[], leaving: number[], entering: number[]): number =>
    sizeWeight(problem.objective, members.length) *
    (between(entering, members) -
      between(leaving, members) -
      between(entering, leaving) +
      (between(leaving, leaving) + between(entering, entering)) / 2);
  /** For two lists of one length. */
  const gainIn = ({ members, groupOf }: RoundState, going: number[], coming: number[]): number => {
    const [from, to] = [members[groupOf[going[0]]], members[groupOf[coming[0]]]];
    return from === to ? 0 : groupGain(from, going, coming) + groupGain(to, coming, going);
  };
  const seatGain = ([first, second]: [number[], number[]]): number =>
    rounds.reduce((total, round) => total + gainIn(round, first, second), 0);

  let { costs } = schedule;
  const keepsCosts = (): boolean => {
    if (compareCosts(schedule.costs, costs) > 0) return false;
    costs = schedule.costs;
    return true;
  };
  const trySeats = (leastGain: number): void => {
    const seats = generator.drawSeats();
    if (!seats || seatGain(seats) < leastGain) return;
    schedule.swapSeats(...seats);
    const isKept = keepsCosts();
    if (!isKept) schedule.swapSeats(...seats);
    budget.spend((isKept ? 1 : 2) * moveWork * rounds.length);
  };
  const tryMove = (leastGain: number): void => {
    const round = random.pick(rounds);
    const move = generator.draw(round);
    if (!move || move.going.length !== move.coming.length) return;
    if (schedule.leastPrice(round, move) > COST_TOLERANCE || gainIn(round, move.going, move.coming) < leastGain) {
      return;
    }
    schedule.apply(round, move);
    if (!keepsCosts()) schedule.apply(round, reverseOf(move));
    budget.spend(2 * moveWork);
  };

  const snapshot = (): { rounds: Assignment[]; costs: Costs; value: number } => {
    const groups = rounds.flatMap(({ members }) => members);
    const value = sum(
      groups.map((people) => (sizeWeight(problem.objective, people.length) * between(people, people)) / 2),
    );
    return { rounds: rounds.map(({ groupOf }) => groupOf.slice()), costs, value };
  };

  const before = snapshot();
  const samples = Array.from({ length: COOLING.samples }, () => generator.drawSeats());
  const scale = sum(samples.map((seats) => (seats ? Math.abs(seatGain(seats)) : 0))) / COOLING.samples;
  const start = budget.used;
  const length = Math.min(work, budget.left);
  while (budget.used - start < length) {
    const temperature = scale * COOLING.hot * (COOLING.cold / COOLING.hot) ** ((budget.used - start) / length);
    for (let step = 0; step < STEPS_BETWEEN_CHECKS; step++) {
      (random.next() < SEAT_SHARE ? trySeats : tryMove)(temperature * Math.log(random.next()));
    }
    budget.spend(STEPS_BETWEEN_CHECKS * (WORK.step + (2 * WORK.read * count) / problem.bounds.length));
  }
  const after = snapshot();
  return after.value > before.value || compareCosts(after.costs, before.costs) < 0 ? after : before;
}
