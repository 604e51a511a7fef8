import { type Endpoint, expose } from "comlink";
import { type Jobs, runJob } from "../solver/jobs";
import type { Progress } from "../solver/search";

export interface WorkerApi {
  listen(onProgress: (progress: Progress) => void): void;
  run(name: keyof Jobs, input: unknown): unknown;
}

/** The worker's side of a pool. */
export function serveJobs(endpoint?: Endpoint): void {
  let report: ((progress: Progress) => void) | undefined;
  const api: WorkerApi = {
    listen: (onProgress) => void (report = onProgress),
    run: (name, input) => runJob(name, input, report),
  };
  expose(api, endpoint);
}
