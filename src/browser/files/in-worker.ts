import { type Remote, wrap } from "comlink";
import { InputError } from "../../common/errors";
import { type Message, message } from "../../common/message";
import type { fileJobs } from "./jobs";
import { carryReasons } from "./reasons";

carryReasons();

/** Runs work on a worker of its own, whose memory goes with it. */
export async function inFileWorker<T>(work: (jobs: Remote<typeof fileJobs>) => Promise<T>): Promise<T> {
  const worker = new Worker(/* webpackChunkName: "files" */ new URL("./file.worker.ts", import.meta.url));
  const death = new Promise<never>((_, reject) => {
    const fail = (reason: Message): void => reject(new InputError(reason));
    worker.addEventListener("error", ({ message: cause }) =>
      fail(
        cause
          ? message("The file could not be worked on: {cause}.", { cause })
          : message("The file could not be worked on: part of this page did not load."),
      ),
    );
    worker.addEventListener("messageerror", () =>
      fail(message("The file could not be worked on: the browser ran out of memory.")),
    );
  });
  try {
    return await Promise.race([work(wrap<typeof fileJobs>(worker)), death]);
  } finally {
    worker.terminate();
  }
}
