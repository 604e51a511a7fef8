import type { Limit } from "./budget";
import type { Jobs } from "./jobs";
import { sum } from "./lists";
import type { Method } from "./methods";
import type { Assignment } from "./model";
import { type Solution, isBetter } from "./problem";
import type { Runner } from "./runner";

export interface SolveOptions {
  method: Method;
  seed: number;
  /** Search time. Without it the work is fixed, and a seed gives the same groups on any number of workers. */
  seconds?: number;
  /** Multiplies the fixed amount of work. */
  effort?: number;
  /** Groups to continue from. They may be incomplete or break the rules. */
  start?: Assignment;
  onProgress?: (fraction: number) => void;
  /** Called with the first groups that keep the rules, and then with better ones, while one round is searched. */
  onGroups?: (assignment: Assignment) => void;
}

/** Lanes under fixed work. It must not depend on the number of workers. */
export const FIXED_LANES = 2;

type SearchName = "search" | "open" | "improve";

/** Runs one problem's jobs side by side, and remembers the best that any has reported, for Stop. */
export class Lanes {
  readonly count: number;
  best: Solution | undefined;
  private readonly startedAt = performance.now();
  private fraction = 0;

  constructor(
    readonly options: SolveOptions,
    readonly runner: Runner,
  ) {
    this.count = options.seconds === undefined ? FIXED_LANES : runner.width;
  }

  get secondsLeft(): number {
    return Math.max(0, (this.options.seconds ?? Infinity) - (performance.now() - this.startedAt) / 1000);
  }

  /** So much work or, under a time limit, a share of the time that is left. */
  limit(work: number, timeShare: number, forWishes?: number): Limit {
    return this.options.seconds === undefined ? { work, forWishes } : { seconds: timeShare * this.secondsLeft };
  }

  keep(solution?: Solution): void {
    if (!solution || !isBetter(solution, this.best)) return;
    this.best = solution;
    if (solution.violations === 0) this.options.onGroups?.(solution.assignment);
  }

  /** The results are in the inputs' order, not in order of arrival. `span` is their part of the whole progress. */
  run<Name extends SearchName>(
    name: Name,
    span: [number, number],
    inputs: Parameters<Jobs[Name]>[0][],
  ): Promise<ReturnType<Jobs[Name]>[]> {
    const fractions = inputs.map(() => 0);
    return Promise.all(
      inputs.map(async (input, lane) => {
        const solution = await this.runner.run(name, input, ({ best, fraction }) => {
          this.keep(best);
          fractions[lane] = fraction;
          this.fraction = Math.max(this.fraction, span[0] + ((span[1] - span[0]) * sum(fractions)) / inputs.length);
          this.options.onProgress?.(this.fraction);
        });
        this.keep(solution);
        return solution;
      }),
    );
  }
}
