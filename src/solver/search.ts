import { Budget, type Limit } from "./budget";
import { type Solution, isBetter } from "./problem";
import { Random } from "./random";

export interface Progress {
  fraction: number;
  best?: Solution;
}

/** In milliseconds. The first reports come sooner, since the groups then improve fastest. */
const PAUSE_BETWEEN_REPORTS = { first: 20, growth: 1.3, most: 80 };

/** What every method carries along: its randomness, its budget and the best solution so far. */
export class Search {
  readonly random: Random;
  readonly budget: Budget;
  best: Solution | undefined;
  private reportedAt = -Infinity;
  private pause = PAUSE_BETWEEN_REPORTS.first;
  private reportedBest: Solution | undefined;

  constructor(
    seed: number,
    stream: number,
    limit: Limit,
    private readonly onProgress?: (progress: Progress) => void,
  ) {
    this.random = new Random(seed, stream);
    this.budget = new Budget(limit);
  }

  /** Keeps a copy of the solution if it is the best so far. */
  offer(solution: Solution): boolean {
    if (!isBetter(solution, this.best)) return false;
    const isFirst = !this.best;
    this.best = { ...solution, assignment: solution.assignment.slice() };
    if (isFirst) this.reportedAt = -Infinity;
    this.report();
    return true;
  }

  report(): void {
    if (!this.onProgress || performance.now() - this.reportedAt < this.pause) return;
    this.pause = Math.min(PAUSE_BETWEEN_REPORTS.most, this.pause * PAUSE_BETWEEN_REPORTS.growth);
    this.reportedAt = performance.now();
    this.onProgress({ fraction: this.budget.fraction, best: this.best === this.reportedBest ? undefined : this.best });
    this.reportedBest = this.best;
  }
}
