import type { Jobs } from "./jobs";
import type { Progress } from "./search";

export const METHODS = ["auto", "so", "t-lcw", "lcw", "lsga"] as const;
export type Method = (typeof METHODS)[number];

/** Wherever jobs run: a pool of workers, or this thread. */
export interface Runner {
  /** How many jobs can run at once. */
  readonly width: number;
  run<Name extends keyof Jobs>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    onProgress?: (progress: Progress) => void,
  ): Promise<ReturnType<Jobs[Name]>>;
}

/** What a runner rejects with when a job is stopped, or its worker dies. */
export class Interruption extends Error {
  constructor(
    readonly reason: "stopped" | "died",
    detail: string = reason,
  ) {
    super(detail);
  }
}
