import type { Jobs } from "../solver/jobs";
import { Interruption, type Runner } from "../solver/runner";
import type { Progress } from "../solver/search";
import { JobWorker, type Spawn } from "./job-worker";

/** Runs jobs on workers, which start when they are first needed. A pool that was stopped stays stopped. */
export class Pool implements Runner {
  private readonly busy = new Set<JobWorker>();
  private readonly waiting: (() => void)[] = [];
  private readonly idle: JobWorker[];
  isStopped = false;

  /** Pools that are given the same `shared` list keep their idle workers in it, and leave them running when they stop. */
  constructor(
    private readonly spawn: Spawn,
    readonly width: number,
    private readonly shared?: JobWorker[],
  ) {
    this.idle = shared ?? [];
  }

  async run<Name extends keyof Jobs>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    onProgress?: (progress: Progress) => void,
  ): Promise<ReturnType<Jobs[Name]>> {
    while (!this.isStopped && this.busy.size >= this.width) {
      await new Promise<void>((resume) => this.waiting.push(resume));
    }
    if (this.isStopped) throw new Interruption();
    let worker: JobWorker | undefined;
    try {
      do worker = this.idle.pop();
      while (worker && !worker.isAlive);
      this.busy.add((worker ??= new JobWorker(this.spawn)));
      const output = await worker.run(name, input, onProgress);
      if (!this.isStopped && this.idle.length < this.width) this.idle.push(worker);
      else worker.end(new Interruption());
      return output as ReturnType<Jobs[Name]>;
    } finally {
      this.busy.delete(worker!);
      this.waiting.shift()?.();
    }
  }

  /** Starts the workers ahead of their jobs, while the caller has other things to do. It resolves when they have rehearsed. */
  warmUp({ rehearses = true } = {}): Promise<unknown> {
    const rehearsals: Promise<void>[] = [];
    while (!this.isStopped && this.idle.length + this.busy.size < this.width) {
      const worker = new JobWorker(this.spawn);
      if (rehearses) rehearsals.push(worker.rehearse());
      this.idle.push(worker);
    }
    return Promise.all(rehearsals);
  }

  /** Ends its busy workers at once. They read no messages, so they cannot be asked to. */
  stop(): void {
    this.isStopped = true;
    for (const worker of [...this.busy, ...(this.shared ? [] : this.idle)]) worker.end(new Interruption());
    for (const resume of this.waiting.splice(0)) resume();
  }
}
