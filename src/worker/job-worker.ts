import { type Endpoint, type Remote, proxy, wrap } from "comlink";
import { messageOf } from "../common/errors";
import { type Text, message } from "../common/message";
import type { Jobs } from "../solver/jobs";
import type { Interruption } from "../solver/runner";
import type { Progress } from "../solver/search";
import { WorkerCrash } from "./crash";
import type { WorkerApi } from "./serve";

export interface WorkerHandle {
  endpoint: Endpoint;
  terminate(): void;
}

export type Spawn = (onDeath: (cause: Text) => void) => WorkerHandle;

/** One worker, which runs one job at a time. */
export class JobWorker {
  isAlive = true;
  private readonly handle: WorkerHandle;
  private readonly api: Remote<WorkerApi>;
  private jobCount = 0;
  private onEnd?: () => void;
  private job?: { onProgress?: (progress: Progress) => void; reject(cause: Error): void };

  constructor(spawn: Spawn) {
    try {
      this.handle = spawn((cause) => this.end(new WorkerCrash(cause)));
    } catch (error) {
      throw new WorkerCrash(message("no worker could start: {cause}", { cause: messageOf(error) }));
    }
    this.api = wrap<WorkerApi>(this.handle.endpoint);
    void this.api.listen(
      proxy((job: number, progress: Progress) => void (job === this.jobCount && this.job?.onProgress?.(progress))),
    );
  }

  /** A job that comes meanwhile waits its turn. It resolves on the worker's end too, which the next job reports. */
  rehearse(): Promise<void> {
    return new Promise((resolve) => {
      this.onEnd = resolve;
      this.api.rehearse().then(resolve, (error) => this.end(new WorkerCrash(messageOf(error))));
    });
  }

  run(name: keyof Jobs, input: unknown, onProgress?: (progress: Progress) => void): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.job = { onProgress, reject };
      this.api.run(name, input, ++this.jobCount).then(resolve, (error) => this.end(new WorkerCrash(messageOf(error))));
    }).finally(() => (this.job = undefined));
  }

  /** A job that is under way rejects with the cause. */
  end(cause: Interruption | WorkerCrash): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    this.handle.terminate();
    this.job?.reject(cause);
    this.onEnd?.();
  }
}
