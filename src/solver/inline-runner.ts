import { runJob } from "./jobs";
import type { Runner } from "./runner";

/** Runs jobs on the calling thread, for benchmarks and tests. */
export const inlineRunner: Runner = {
  width: 1,
  run: async (name, input, onProgress) => runJob(name, input, onProgress) as never,
};
