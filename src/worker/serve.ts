import { type Endpoint, expose } from "comlink";
import { type Jobs, runJob } from "../solver/jobs";
import { rehearse } from "../solver/rehearsal";
import type { Progress } from "../solver/search";

export interface WorkerApi {
  listen(onProgress: (job: number, progress: Progress) => void): void;
  rehearse(): void;
  run(name: keyof Jobs, input: unknown, job: number): unknown;
}

/** The worker's side of a pool. */
export function serveJobs(endpoint?: Endpoint): void {
  let report: ((job: number, progress: Progress) => void) | undefined;
  const api: WorkerApi = {
    listen: (onProgress) => void (report = onProgress),
    rehearse,
    // Numbered, since reports travel on a channel of their own and one may arrive after the next job has begun.
    run: (name, input, job) => runJob(name, input, (progress) => report?.(job, progress)),
  };
  expose(api, endpoint);
}
