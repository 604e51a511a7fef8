import { parentPort } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { serveJobs } from "./serve";

serveJobs(nodeEndpoint(parentPort!));
