import { resolve } from "node:path";
import { Worker } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { inlineRunner } from "../../src/solver/inline-runner";
import { Interruption } from "../../src/solver/runner";
import { solve } from "../../src/solver/solve";
import { WorkerCrash } from "../../src/worker/crash";
import { createNodePool } from "../../src/worker/node-pool";
import { Pool } from "../../src/worker/pool";
import { isFeasible, valueOf } from "../support/oracle";
import { randomProblem } from "../support/problems";
import { madeUpList } from "../solver/made-up";

const SCRIPT = resolve("dist/cli/worker.js");
const problem = randomProblem(8, 200, 10);
const endless = { method: "auto" as const, seed: 1, seconds: 3600 };

/** Calls `act` once the search has had time to report something good. */
function afterSomeProgress(act) {
  let reports = 0;
  return () => ++reports === 6 && act();
}

test("the wait for a rehearsal ends when it is over, and also when the pool is stopped", async () => {
  const [patient, stopped] = [createNodePool(SCRIPT, 1), createNodePool(SCRIPT, 1)];
  const ended: string[] = [];
  const waits = Object.entries({ patient, stopped }).map(([name, pool]) => pool.warmUp().then(() => ended.push(name)));
  stopped.stop();
  await Promise.all(waits);
  patient.stop();
  expect(ended).toEqual(["stopped", "patient"]);
});

test("Stop ends an endless search, and keeps the best so far", async () => {
  const pool = createNodePool(SCRIPT, 2);
  const { assignment, value, interruption } = await solve(
    problem,
    { ...endless, onProgress: afterSomeProgress(() => pool.stop()) },
    pool,
  );
  expect(interruption).toBeInstanceOf(Interruption);
  expect(isFeasible(problem, assignment)).toBe(true);
  expect(value).toBeCloseTo(valueOf(problem, assignment), 0);
  expect(value).toBeGreaterThan(valueOf(problem, problem.hidden));
});

test("a worker that dies fails the search, with its cause", async () => {
  let worker: Worker;
  const pool = new Pool((onDeath) => {
    worker = new Worker(SCRIPT).on("exit", () => onDeath("out of memory"));
    return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
  }, 1);
  const search = solve(problem, { ...endless, onProgress: afterSomeProgress(() => worker.terminate()) }, pool);
  await expect(search).rejects.toBeInstanceOf(WorkerCrash);
  await expect(search).rejects.toThrow("out of memory");
});

test("so does a worker that cannot start", async () => {
  const pool = createNodePool(resolve("dist/cli/no-such-worker.js"), 2);
  await expect(solve(problem, { method: "auto", seed: 1 }, pool)).rejects.toBeInstanceOf(WorkerCrash);
  pool.stop();
});

test.each([100, 2_100])("a seed gives %i people the same groups on any number of workers", async (count) => {
  const list = madeUpList(count, 5, { rules: [{ kind: "apart", people: [0, 1, 2] }] });
  const options = { method: "auto" as const, seed: 3, effort: 0.1 };
  const pool = createNodePool(SCRIPT, 3);
  const [alone, shared] = [await solve(list, options, inlineRunner), await solve(list, options, pool)];
  pool.stop();
  expect(shared.assignment).toEqual(alone.assignment);
});

test("a Stop before the first report still leaves groups of the right sizes", async () => {
  const pool = createNodePool(SCRIPT, 1);
  const search = solve(problem, endless, pool);
  pool.stop();
  expect(isFeasible(problem, (await search).assignment)).toBe(true);
});

test("pools that share their idle workers start none twice, and Stop ends only those of its own pool", async () => {
  const workers: Worker[] = [];
  const spawn = () => {
    const worker = workers[workers.push(new Worker(SCRIPT)) - 1];
    return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
  };
  const idle = [];
  const quick = { method: "auto" as const, seed: 1, effort: 0.01 };
  for (const pool of [new Pool(spawn, 1, idle), new Pool(spawn, 1, idle)]) {
    await solve(problem, quick, pool);
    pool.stop();
  }
  expect(workers.length).toBe(1);
  const stopped = new Pool(spawn, 1, idle);
  const searches = [solve(problem, endless, stopped), solve(problem, quick, new Pool(spawn, 1, idle))];
  stopped.stop();
  const outcomes = await Promise.all(searches);
  await Promise.all(workers.map((worker) => worker.terminate()));
  expect(outcomes.map(({ interruption }) => !!interruption)).toEqual([true, false]);
});

test("a worker that was started ahead takes the first job, and the pool grows no wider", async () => {
  let started = 0;
  const pool = new Pool(() => {
    started++;
    const worker = new Worker(SCRIPT);
    return { endpoint: nodeEndpoint(worker), terminate: () => void worker.terminate() };
  }, 1);
  pool.warmUp();
  pool.warmUp();
  expect(started).toBe(1);
  const { assignment } = await solve(problem, { method: "auto", seed: 1, effort: 0.05 }, pool);
  pool.stop();
  expect([started, isFeasible(problem, assignment)]).toEqual([1, true]);
});
