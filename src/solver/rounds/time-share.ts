import type { Limit } from "../budget";
import type { SolveOptions } from "../lanes";

/** A time limit that has run out still lets a search set itself up. */
const LEAST_SECONDS = 1e-3;

/** A part of a job's time and of its progress bar. What one step leaves unused goes to those after it. */
export class TimeShare {
  private readonly endsAt: number;

  constructor(
    private readonly whole: SolveOptions,
    private from = 0,
    private readonly to = 1,
  ) {
    this.endsAt = performance.now() + 1000 * (whole.seconds ?? Infinity);
  }

  get seed(): number {
    return this.whole.seed;
  }

  get isSpent(): boolean {
    return performance.now() >= this.endsAt;
  }

  /** A share of the time that is left. Without a time limit, `effort` multiplies the fixed amounts of work. */
  take(share: number, effort = 1): TimeShare {
    const { from } = this;
    this.from += share * (this.to - from);
    const seconds = this.whole.seconds && Math.max(LEAST_SECONDS, (share * (this.endsAt - performance.now())) / 1000);
    return new TimeShare({ ...this.whole, seconds, effort: effort * (this.whole.effort ?? 1) }, from, this.from);
  }

  readonly report = (fraction: number): void => this.whole.onProgress?.(this.from + fraction * (this.to - this.from));

  /** For one search that uses all of it. */
  options(effort: number): SolveOptions {
    return { ...this.whole, effort: effort * (this.whole.effort ?? 1), onProgress: this.report };
  }

  /** For one job that uses all of it. */
  limit(work: number): Limit {
    const { seconds, effort = 1 } = this.whole;
    return seconds ? { seconds } : { work: effort * work };
  }
}
