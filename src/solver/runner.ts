import type { Jobs } from "./jobs";
import type { Progress } from "./search";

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

/** What a runner rejects with when the user stops it. A search then gives its best so far. */
export class Interruption extends Error {}
