import { availableParallelism } from "node:os";
import { join } from "node:path";
import { CommanderError } from "commander";
import { InputError, messageOf } from "../common/errors";
import type { Plan, Result } from "../planner/model";
import { makePlan } from "../planner/plan";
import { findGroups } from "../planner/result";
import { type RuleCost, costsOf } from "../report/costs";
import { WorkerCrash } from "../worker/crash";
import { createNodePool } from "../worker/node-pool";
import type { Pool } from "../worker/pool";
import { readInput } from "./input";
import { type Flags, createProgram } from "./options";
import { describeCosts, notesOf, printable, toJson, toTable } from "./print";
import { describeIgnored, requestFor } from "./request";

const WORKER_SCRIPT = join(__dirname, "worker.js");
const MOST_DEFAULT_WORKERS = 4;
const EXIT_BAD_INPUT = 2;

async function solveFile(path: string, flags: Flags): Promise<void> {
  const runner = createNodePool(WORKER_SCRIPT, flags.workers ?? Math.min(MOST_DEFAULT_WORKERS, availableParallelism()));
  try {
    // A rehearsal takes the processor from the reader, which pays only where the search is timed.
    const rehearsal = runner.warmUp({ rehearses: flags.seconds !== undefined });
    const { out } = flags;
    // Loaded on demand, since the code that writes files takes longer to start than a class takes to group.
    const output = out === undefined ? undefined : await import(/* webpackChunkName: "output" */ "./output");
    output?.checkOutPath(out!, path);
    const input = await readInput(path, flags);
    const plan = makePlan(input.roster, requestFor(input, flags));
    output?.checkOutput(out!, input, plan, flags);
    // A time limit is for the search alone.
    await rehearsal;
    const { result, costs } = await search(plan, flags, runner);
    const written = (await output?.writeOutput(out!, input, result, flags)) ?? [];
    const notes = [
      ...notesOf(result, input.notes),
      ...describeCosts(result, costs),
      ...describeIgnored(input, flags),
      ...written,
    ];
    console.log(flags.json ? toJson(result, notes, input.joins, costs) : toTable(result, notes));
  } finally {
    runner.stop();
  }
}

async function search(
  plan: Plan,
  { explain }: Flags,
  runner: Pool,
): Promise<{ result: Result; costs: (RuleCost | undefined)[] }> {
  const scorer = createNodePool(WORKER_SCRIPT, 1);
  const show = (text: string): void => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`));
  const stop = (): void => runner.stop();
  process.once("SIGINT", stop);
  try {
    const onProgress = (fraction: number): void =>
      show(`Searching: ${Math.round(100 * fraction)}%. Ctrl+C stops, and keeps the best so far.`);
    const session = { runner, scorer, onProgress };
    const result = await findGroups(plan, session);
    return { result, costs: explain && !result.interruption ? await costsOf(result, session) : [] };
  } finally {
    process.off("SIGINT", stop);
    runner.stop();
    scorer.stop();
    show("");
  }
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => process.exit());

createProgram(solveFile)
  .parseAsync()
  .catch((error: unknown) => {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
    else {
      const isWorded = error instanceof InputError || error instanceof WorkerCrash;
      console.error(printable(isWorded ? error.message : `mdgp failed unexpectedly: ${messageOf(error)}`));
      process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : 1;
    }
  });
