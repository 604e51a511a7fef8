import { Worker } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { message } from "../common/message";
import { Pool } from "./pool";

/** `script` is the built node.worker.ts. */
export function createNodePool(script: string, width: number): Pool {
  return new Pool((onDeath) => {
    const worker = new Worker(script);
    worker.on("error", (error) => onDeath(error.message));
    worker.on("exit", (code) => onDeath(message("its worker ended with code {code}", { code: String(code) })));
    return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
  }, width);
}
