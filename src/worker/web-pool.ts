import { message } from "../common/message";
import { Pool, type Spawn } from "./pool";

const MOST_WORKERS = 4;

const spawn: Spawn = (onDeath) => {
  const worker = new Worker(/* webpackChunkName: "solver" */ new URL("./web.worker.ts", import.meta.url));
  worker.addEventListener("error", (event) => onDeath(event.message || message("its worker did not load")));
  worker.addEventListener("messageerror", () => onDeath(message("its worker ran out of memory")));
  return { endpoint: worker, terminate: () => worker.terminate() };
};

/** Runs work on a pool of its own, and ends the pool's workers afterwards. */
export async function withWebPool<T>(work: (pool: Pool) => T | Promise<T>): Promise<T> {
  // One core is left to the spreadsheet.
  const pool = new Pool(spawn, Math.min(MOST_WORKERS, Math.max(1, (navigator.hardwareConcurrency || 2) - 1)));
  try {
    return await work(pool);
  } finally {
    pool.stop();
  }
}
