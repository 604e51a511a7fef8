import { type Remote, wrap } from "comlink";
import type { fileJobs } from "./jobs";

/** Runs work on a worker of its own, whose memory goes with it. */
export async function inFileWorker<T>(work: (jobs: Remote<typeof fileJobs>) => Promise<T>): Promise<T> {
  const worker = new Worker(/* webpackChunkName: "files" */ new URL("./file.worker.ts", import.meta.url));
  const death = new Promise<never>((_, reject) => {
    const fail = (cause: string): void => reject(new Error(`The file could not be worked on: ${cause}.`));
    worker.addEventListener("error", ({ message }) => fail(message || "part of this page did not load"));
    worker.addEventListener("messageerror", () => fail("the browser ran out of memory"));
  });
  try {
    return await Promise.race([work(wrap<typeof fileJobs>(worker)), death]);
  } finally {
    worker.terminate();
  }
}
