/** A search ends after an amount of work, which is repeatable, or after a time, which is not. */
export type Limit =
  | {
      work: number;
      /** What the wishes may take on top, if they need it. Otherwise they take their share of `work`. */
      forWishes?: number;
    }
  | { seconds: number };

/** One unit of work takes about a nanosecond on a current desktop. */
export const WORK_PER_SECOND = 1e9;
const WORK_BETWEEN_CLOCK_READS = 50_000;
/**
 * A timed search does this share of the work that a desktop would, however slow the machine or cold the code.
 * It ends late then, but setting up cannot take all of a short limit.
 */
const LEAST = { share: 0.2, mostWork: 2e7 };

export class Budget {
  private readonly startedAt = performance.now();
  private total: number;
  /** Work done so far, whatever the limit. */
  work = 0;
  private workAtClockRead = 0;
  private elapsed = 0;

  constructor(readonly limit: Limit) {
    this.total = "work" in limit ? limit.work : limit.seconds * WORK_PER_SECOND;
  }

  spend(work: number): void {
    this.work += work;
  }

  /** Raises the limit, or with a negative amount lowers it. */
  extend(work: number): void {
    this.total += work;
  }

  /** Work done so far; under a time limit, the elapsed time in the same unit. */
  get used(): number {
    if ("work" in this.limit) return this.work;
    if (this.work - this.workAtClockRead >= WORK_BETWEEN_CLOCK_READS) {
      this.workAtClockRead = this.work;
      this.elapsed = ((performance.now() - this.startedAt) / 1000) * WORK_PER_SECOND;
    }
    return Math.min(this.elapsed, this.work * Math.max(1 / LEAST.share, this.total / LEAST.mostWork));
  }

  get left(): number {
    return Math.max(0, this.total - this.used);
  }

  get fraction(): number {
    return this.total > 0 ? Math.min(1, this.used / this.total) : 1;
  }
}
