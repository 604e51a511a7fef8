import { resolve } from "node:path";
import { Worker } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { solve } from "../../src/solver/solve";
import { createNodePool } from "../../src/worker/node-pool";
import { Pool } from "../../src/worker/pool";
import { isFeasible, valueOf } from "../support/oracle";
import { randomProblem } from "../support/problems";

const SCRIPT = resolve("dist/cli/worker.js");
const problem = randomProblem(8, 200, 10);
const endless = { method: "auto" as const, seed: 1, seconds: 3600 };

/** Calls `act` once the search has had time to report something good. */
function afterSomeProgress(act) {
  let reports = 0;
  return () => ++reports === 6 && act();
}

test("Stop ends an endless search, and keeps the best so far", async () => {
  const pool = createNodePool(SCRIPT, 2);
  const { assignment, value, interruption } = await solve(
    problem,
    { ...endless, onProgress: afterSomeProgress(() => pool.stop()) },
    pool,
  );
  expect(interruption?.reason).toBe("stopped");
  expect(isFeasible(problem, assignment)).toBe(true);
  expect(value).toBeCloseTo(valueOf(problem, assignment), 0);
  expect(value).toBeGreaterThan(valueOf(problem, problem.hidden));
});

test("a worker that dies leaves its cause and the best so far", async () => {
  let worker: Worker;
  const pool = new Pool((onDeath) => {
    worker = new Worker(SCRIPT).on("exit", () => onDeath("out of memory"));
    return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
  }, 1);
  const { assignment, value, interruption } = await solve(
    problem,
    { ...endless, onProgress: afterSomeProgress(() => worker.terminate()) },
    pool,
  );
  expect(interruption).toMatchObject({ reason: "died", message: "out of memory" });
  expect(isFeasible(problem, assignment)).toBe(true);
  expect(value).toBeGreaterThan(valueOf(problem, problem.hidden));
});

test("a Stop before the first report still leaves groups of the right sizes", async () => {
  const pool = createNodePool(SCRIPT, 1);
  const search = solve(problem, endless, pool);
  pool.stop();
  expect(isFeasible(problem, (await search).assignment)).toBe(true);
});
