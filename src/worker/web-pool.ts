import { message } from "../common/message";
import { WorkerCrash } from "./crash";
import type { JobWorker, Spawn } from "./job-worker";
import { Pool } from "./pool";

const MOST_WORKERS = 4;

const spawn: Spawn = (onDeath) => {
  const worker = new Worker(/* webpackChunkName: "solver" */ new URL("./web.worker.ts", import.meta.url));
  worker.addEventListener("error", (event) => onDeath(event.message || message("its worker did not load")));
  worker.addEventListener("messageerror", () => onDeath(message("its worker ran out of memory")));
  return { endpoint: worker, terminate: () => worker.terminate() };
};

/** Workers stay alive between searches: a used one has its code compiled, and answers several times as soon. */
const idle: JobWorker[] = [];
let poolsAtWork = 0;

function createWebPool(): Pool {
  // One core is left to the spreadsheet.
  return new Pool(spawn, Math.min(MOST_WORKERS, Math.max(1, (navigator.hardwareConcurrency || 2) - 1)), idle);
}

/** Starts the workers, so that the first search need not wait for them. Where none can start, that search says so. */
export function warmWebPool(): void {
  try {
    if (poolsAtWork === 0) void createWebPool().warmUp();
  } catch (error) {
    if (!(error instanceof WorkerCrash)) throw error;
  }
}

/** Runs work on a pool of its own, which can be stopped without harm to other work. */
export async function withWebPool<T>(work: (pool: Pool) => T | Promise<T>): Promise<T> {
  const pool = createWebPool();
  poolsAtWork++;
  try {
    return await work(pool);
  } finally {
    const wasStopped = pool.isStopped;
    pool.stop();
    poolsAtWork--;
    // Stop ends the busy workers, and the next search is often a moment away.
    if (wasStopped) warmWebPool();
  }
}
