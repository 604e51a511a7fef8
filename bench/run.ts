import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import Papa from "papaparse";
import { messageOf } from "../src/common/errors";
import { inlineRunner } from "../src/solver/inline-runner";
import { membersOf } from "../src/solver/lists";
import { METHODS, type Method } from "../src/solver/methods";
import { valueOf } from "../src/solver/metric";
import type { Problem } from "../src/solver/problem";
import { solve } from "../src/solver/solve";
import { type Trial, compare, markdownTable, mean, percentBelow, reaches } from "./compare";
import { folderEntries, generatedEntries, paperSeconds } from "./instances";

interface Flags {
  methods: string;
  sizes?: string;
  time: string;
  seconds?: string;
  seed: string;
  reference?: string;
}

const GENERATED_SIZES = [10, 12, 30, 60, 120];

function readReferences(path: string): Map<string, number> {
  const { data } = Papa.parse<{ instance: string; best: string }>(readFileSync(path, "utf8"), {
    header: true,
    skipEmptyLines: true,
  });
  return new Map(data.map(({ instance, best }) => [instance, Number(best)]));
}

/** Scored afresh and checked, so that no figure rests on the solver's own word. */
async function measure(problem: Problem, method: Method, seed: number, seconds: number): Promise<number> {
  const { bounds } = problem;
  const { assignment } = await solve(problem, { method, seed, seconds }, inlineRunner);
  if (
    membersOf(assignment, bounds.length).some(
      ({ length }, group) => length < bounds[group].min || length > bounds[group].max,
    )
  ) {
    throw new Error(`${method} broke the size bounds.`);
  }
  return valueOf(problem, assignment, bounds.length);
}

async function run(folder: string | undefined, flags: Flags): Promise<void> {
  const methods = flags.methods.split(",") as Method[];
  if (methods.some((method) => !METHODS.includes(method))) throw new Error(`The methods are ${METHODS.join(", ")}.`);
  const sizes = flags.sizes?.split(",").map(Number);
  const seed = Number(flags.seed);
  const table =
    flags.reference ??
    (folder && existsSync(join(folder, "reference.csv")) ? join(folder, "reference.csv") : undefined);
  const references = table ? readReferences(table) : undefined;

  const trials: Trial[] = [];
  for (const { name, load } of folder ? folderEntries(folder) : generatedEntries(sizes ?? GENERATED_SIZES, seed)) {
    const { matrix, bounds } = load();
    if (sizes && !sizes.includes(matrix.count)) continue;
    const seconds = Number(flags.seconds ?? Number(flags.time) * paperSeconds(matrix.count));
    const values: number[] = [];
    for (const method of methods) {
      values.push(
        await measure(
          { distances: matrix, bounds, objective: "total", rules: [], earlierRounds: [] },
          method,
          seed,
          seconds,
        ),
      );
    }
    trials.push({ name, count: matrix.count, values, reference: references?.get(name) });
    console.error(name, ...values.map((value, at) => `${methods[at]} ${value.toFixed(3)}`));
  }
  if (trials.length === 0) throw new Error("No instance was found.");

  printComparison("All methods", methods, trials);
  if (methods.includes("auto") && methods.length > 2) {
    const others = <T>(items: T[]): T[] => items.filter((_, at) => methods[at] !== "auto");
    printComparison(
      "The classic methods alone",
      others(methods),
      trials.map((trial) => ({ ...trial, values: others(trial.values) })),
    );
  }
  printGaps(
    methods,
    trials.filter(({ reference }) => reference !== undefined),
  );
}

function printComparison(title: string, methods: Method[], trials: Trial[]): void {
  const rows = methods.map((method, at) => {
    const { dev, best, score } = compare(trials, at);
    return [method, `${dev.toFixed(3)}%`, best, score];
  });
  console.log(
    `\n${title}, on ${trials.length} instances:\n\n${markdownTable(["Method", "Dev", "#Best", "Score"], rows)}`,
  );
}

function printGaps(methods: Method[], trials: Trial[]): void {
  if (trials.length === 0) return console.log("\nThere is no reference table for these instances.");
  const sets = new Map<string, Trial[]>();
  for (const trial of trials) {
    const family = trial.name.split("_")[0];
    for (const key of trial.count <= 60 ? ["All, M ≤ 60"] : [`${family}, M > 60`, `${family}, M = ${trial.count}`]) {
      sets.set(key, [...(sets.get(key) ?? []), trial]);
    }
  }
  const gap = (set: Trial[], at: number): string => {
    const reached = set.filter(({ values, reference }) => reaches(values[at], reference!)).length;
    return `${mean(set.map(({ values, reference }) => percentBelow(values[at], reference!))).toFixed(3)} (${reached}/${set.length})`;
  };
  const rows = [...sets].map(([key, set]) => [key, ...methods.map((_, at) => gap(set, at))]);
  console.log(
    `\nMean percent below the reference (negative is better), and how often it was reached:\n\n${markdownTable(["Instances", ...methods], rows)}`,
  );
}

new Command("npm run bench --")
  .description("Compare the methods on one thread, one run each.")
  .argument("[folder]", "MDGPLIB files (default: generated instances)")
  .option("--methods <list>", "the methods to run", METHODS.join())
  .option("--sizes <list>", `only these M (generated by default: ${GENERATED_SIZES.join()})`)
  .option("--time <share>", "the share of the paper's time limit", "0.1")
  .option("--seconds <T>", "one time limit for all sizes instead")
  .option("--seed <N>", "the seed of the searches and the generators", "1")
  .option("--reference <csv>", "a table with the columns instance and best (default: reference.csv in the folder)")
  .action(run)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(messageOf(error));
    process.exitCode = 2;
  });
