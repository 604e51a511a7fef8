import { type Endpoint, type Remote, proxy, wrap } from "comlink";
import { messageOf } from "../common/errors";
import { type Text, message } from "../common/message";
import type { Jobs } from "../solver/jobs";
import { Interruption, type Runner } from "../solver/runner";
import type { Progress } from "../solver/search";
import { WorkerCrash } from "./crash";
import type { WorkerApi } from "./serve";

export interface WorkerHandle {
  endpoint: Endpoint;
  terminate(): void;
}

export type Spawn = (onDeath: (cause: Text) => void) => WorkerHandle;

interface Member {
  api: Remote<WorkerApi>;
  terminate(): void;
  onProgress?: (progress: Progress) => void;
  fail?: (cause: Interruption | WorkerCrash) => void;
}

/** Workers that start when they are first needed. A pool that was stopped stays stopped. */
export class Pool implements Runner {
  private readonly members = new Set<Member>();
  private readonly idle: Member[] = [];
  private readonly waiting: (() => void)[] = [];
  private isStopped = false;

  constructor(
    private readonly spawn: Spawn,
    readonly width: number,
  ) {}

  async run<Name extends keyof Jobs>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    onProgress?: (progress: Progress) => void,
  ): Promise<ReturnType<Jobs[Name]>> {
    while (!this.isStopped && this.idle.length === 0 && this.members.size >= this.width) {
      await new Promise<void>((resume) => this.waiting.push(resume));
    }
    if (this.isStopped) throw new Interruption();
    const member = this.idle.pop() ?? this.hire();
    try {
      const output = await new Promise((resolve, reject) => {
        member.onProgress = onProgress;
        member.fail = reject;
        member.api.run(name, input).then(resolve, (error) => this.dismiss(member, new WorkerCrash(messageOf(error))));
      });
      if (this.members.has(member)) this.idle.push(member);
      return output as ReturnType<Jobs[Name]>;
    } finally {
      member.onProgress = member.fail = undefined;
      this.waiting.shift()?.();
    }
  }

  /** Starts a worker ahead of its job, while the caller has other things to do. */
  warmUp(): void {
    if (!this.isStopped && this.members.size < this.width) this.idle.push(this.hire());
  }

  /** Ends every worker at once. A busy worker reads no messages, so it cannot be asked to. */
  stop(): void {
    this.isStopped = true;
    for (const member of this.members) this.dismiss(member, new Interruption());
    for (const resume of this.waiting.splice(0)) resume();
  }

  private hire(): Member {
    let handle: WorkerHandle;
    try {
      handle = this.spawn((cause) => this.dismiss(member, new WorkerCrash(cause)));
    } catch (error) {
      throw new WorkerCrash(message("no worker could start: {cause}", { cause: messageOf(error) }));
    }
    const member: Member = { api: wrap<WorkerApi>(handle.endpoint), terminate: handle.terminate };
    void member.api.listen(proxy((progress: Progress) => member.onProgress?.(progress)));
    this.members.add(member);
    return member;
  }

  private dismiss(member: Member, cause: Interruption | WorkerCrash): void {
    if (!this.members.delete(member)) return;
    if (this.idle.includes(member)) this.idle.splice(this.idle.indexOf(member), 1);
    member.terminate();
    member.fail?.(cause);
  }
}
