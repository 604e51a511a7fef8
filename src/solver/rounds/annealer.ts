import type { Budget } from "../budget";
import { clamp } from "../lists";
import type { Assignment } from "../model";
import type { Problem } from "../problem";
import type { Random } from "../random";
import { COST_TOLERANCE, type Costs, compareCosts } from "../tiers";
import { type RoundState, type RoundMove, reverseOf } from "./round-state";
import type { Schedule } from "./schedule";
import type { RoundMoveGenerator } from "./round-moves";
import { namesGroups } from "./unnamed";

/** Work for drawing and pricing a move, and for making one: a fixed part, and a part for each member of a group. */
const WORK = { draw: 70, drawPerMember: 7, move: 150, movePerMember: 30, movePerRule: 600 };
const STEPS_BETWEEN_CHECKS = 256;
/** Temperatures are in repeats. A cooling ends in a quench, which takes this share of it. */
const COOLING = { hot: 0.4, cold: 0.13, frozen: 0.02, quenchShare: 0.2 };
/** The penalty for being behind on rules or wishes grows while the schedule is, and shrinks while it is not. */
const PENALTY = { growth: 1.1, decay: 0.96, least: 0.5, most: 1e4 };
/** While seats are chosen, temperatures are shares of the mean uphill step. */
const SEATING = { hot: 0.25, cold: 0.03, samples: 40 };
/** The share of steps in which two groups exchange names, where rules could tell them apart. */
const RENAMING_SHARE = 0.03;

export interface Draft {
  rounds: Assignment[];
  costs: Costs;
}

/** Anneals all the rounds of a schedule together, since the best early rounds can leave no good later one. */
export class ScheduleAnnealer {
  /** The best schedule that it has passed through. */
  readonly best: Draft;
  private readonly changed = new Set<number>();
  private readonly groupSize: number;
  private readonly drawWork: number;
  readonly moveWork: number;
  private readonly namesGroups: boolean;

  constructor(
    problem: Problem,
    readonly schedule: Schedule,
    private readonly generator: RoundMoveGenerator,
    private readonly random: Random,
    private readonly budget: Budget,
    private readonly onCheck: (best: Draft) => void,
  ) {
    const size = (this.groupSize = problem.distances.count / problem.bounds.length);
    this.namesGroups = namesGroups(problem);
    this.drawWork = WORK.draw + WORK.drawPerMember * size;
    this.moveWork = WORK.move + WORK.movePerMember * size + (problem.rules.length > 0 ? WORK.movePerRule : 0);
    this.best = { rounds: schedule.rounds.map(({ groupOf }) => groupOf.slice()), costs: schedule.costs };
    budget.spend(schedule.rounds.length * problem.distances.count * this.moveWork * 0.5);
  }

  /** Keeps the design, and chooses who takes which seat, for the rules, the wishes and the earlier rounds. */
  seat(work: number): void {
    const { schedule, generator } = this;
    let [uphill, samples] = [0, 0];
    this.run(work, (progress) => {
      const before = schedule.energy;
      const isSampling = samples < SEATING.samples;
      const temperature = (uphill / Math.max(1, samples)) * SEATING.hot * (SEATING.cold / SEATING.hot) ** progress;
      const seats = generator.drawSeats();
      if (!seats) return;
      this.swapSeats(seats);
      const rise = schedule.energy - before;
      if (isSampling && rise > COST_TOLERANCE) [uphill, samples] = [uphill + rise, samples + 1];
      if (rise > this.threshold(temperature)) this.swapSeats(seats);
      else if (rise < 0) this.noteBest();
    });
  }

  /** Keeps who is with whom, and gives the groups the names that suit them. */
  name(work: number): void {
    const { schedule, generator, random } = this;
    this.run(work, () => {
      const index = random.below(schedule.rounds.length);
      this.attempt(index, generator.drawRenaming(schedule.rounds[index]), COST_TOLERANCE);
    });
  }

  /** One cooling, in which people change places within single rounds. It may be the quench alone. */
  cool(work: number, isQuench = false): void {
    const { schedule, generator, random } = this;
    const { hot, cold, frozen, quenchShare } = COOLING;
    // Where pairs meet often, steps are larger.
    const scale = Math.sqrt(Math.max(1, schedule.load));
    // About the most that one person's repeats can cost, so that even a short cooling keeps the rules.
    schedule.penalty = this.groupSize * schedule.rounds.length;
    let [temperature, heatedAt] = [0, -1];
    this.run(work, (progress) => {
      if (progress !== heatedAt) {
        heatedAt = progress;
        const quenched = isQuench ? progress : 1 - (1 - progress) / quenchShare;
        temperature =
          scale *
          (quenched < 0 ? hot * (cold / hot) ** (progress / (1 - quenchShare)) : cold * (frozen / cold) ** quenched);
        const factor = schedule.excess > COST_TOLERANCE ? PENALTY.growth : PENALTY.decay;
        schedule.penalty = clamp(schedule.penalty * factor, PENALTY);
      }
      const index = random.below(schedule.rounds.length);
      const round = schedule.rounds[index];
      const renames = this.namesGroups && random.next() < RENAMING_SHARE;
      this.attempt(index, renames ? generator.drawRenaming(round) : generator.draw(round), this.threshold(temperature));
    });
  }

  /** Takes steps until the work is done or the schedule is settled. */
  private run(work: number, step: (progress: number) => void): void {
    const { budget, schedule } = this;
    const start = budget.used;
    const length = Math.min(work, budget.left);
    while (budget.used - start < length && !schedule.isSettled) {
      const progress = (budget.used - start) / length;
      for (let count = 0; count < STEPS_BETWEEN_CHECKS; count++) step(progress);
      budget.spend(STEPS_BETWEEN_CHECKS * this.drawWork);
      this.onCheck(this.best);
    }
    this.noteBest();
  }

  /** The largest rise in energy that Metropolis's rule accepts this time. */
  private threshold(temperature: number): number {
    return COST_TOLERANCE - temperature * Math.log(this.random.next());
  }

  private attempt(index: number, move: RoundMove | undefined, threshold: number): void {
    const { schedule } = this;
    const round = schedule.rounds[index];
    if (!move || schedule.leastPrice(round, move) > threshold) return;
    const before = schedule.energy;
    this.apply(round, move);
    const rise = schedule.energy - before;
    if (rise > threshold) return this.apply(round, reverseOf(move));
    this.changed.add(index);
    if (rise < -COST_TOLERANCE) this.noteBest();
  }

  private apply(round: RoundState, move: RoundMove): void {
    this.schedule.apply(round, move);
    this.budget.spend((this.moveWork * (move.going.length + move.coming.length)) / 2);
  }

  private swapSeats([first, second]: [number[], number[]]): void {
    this.schedule.swapSeats(first, second);
    for (const index of this.schedule.rounds.keys()) this.changed.add(index);
    this.budget.spend(this.moveWork * first.length * this.schedule.rounds.length);
  }

  private noteBest(): void {
    const { best, changed, schedule } = this;
    const { costs } = schedule;
    if (compareCosts(costs, best.costs) >= 0) return;
    best.costs = costs;
    for (const index of changed) best.rounds[index].set(schedule.rounds[index].groupOf);
    this.budget.spend((changed.size * best.rounds[0].length) / 4);
    changed.clear();
  }
}
