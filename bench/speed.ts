// The whole command at its defaults, on made-up lists: time from start to exit, peak memory, how fast Stop answers,
// and what a few rules cost.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { sequence } from "../src/solver/lists";
import type { Problem } from "../src/solver/problem";
import { Random } from "../src/solver/random";
import { solve } from "../src/solver/solve";
import { createNodePool } from "../src/worker/node-pool";
import { markdownTable, mean } from "./compare";

const BUILD = join(__dirname, "../dist/cli");
const COLUMNS = 10;
/** They are asked for by name, or the marks would count as one series. */
const MIXED = [...sequence(COLUMNS - 1).map((column) => `Mark_${column + 1}`), "Gender"];
/** People, and seeds to average over. A short list varies more from seed to seed. */
const APART_CASES: [number, number][] = [
  [120, 20],
  [400, 3],
  [2_000, 3],
];
const folder = mkdtempSync(join(tmpdir(), "mdgp-bench-"));
const random = new Random(1);

function writeList(count: number, rules: (person: number) => string[] = () => []): string {
  const header = ["Name", ...MIXED, ...["Together", "Apart", "Pin"].slice(0, rules(0).length)];
  const rows = sequence(count).map((person) => [
    `Person ${person}`,
    ...sequence(COLUMNS - 1).map(() => (50 * (random.next() + random.next())).toFixed(1)),
    random.pick("FM"),
    ...rules(person),
  ]);
  const path = join(folder, "list.csv");
  writeFileSync(path, [header, ...rows].join("\n"));
  return path;
}

function runCommand(path: string, flags: string): { seconds: number; megabytes: number; diversity: number } {
  const probe = join(folder, "probe.js");
  writeFileSync(
    probe,
    `if (require("node:worker_threads").isMainThread) process.on("exit", () => console.error(process.resourceUsage().maxRSS));`,
  );
  const startedAt = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["-r", probe, join(BUILD, "mdgp.js"), "solve", path, "--json", "--columns", MIXED.join(), ...flags.split(" ")],
    { encoding: "utf8", maxBuffer: 2 ** 28 },
  );
  if (status !== 0) throw new Error(stderr);
  const seconds = (performance.now() - startedAt) / 1000;
  return { seconds, megabytes: Number(stderr) / 1024, diversity: JSON.parse(stdout).diversity };
}

function timeCommand(label: string, path: string, flags: string): string[] {
  const cells = [1, 2].flatMap((workers) => {
    const { seconds, megabytes } = runCommand(path, `${flags} --workers ${workers}`);
    return [`${seconds.toFixed(2)} s`, `${Math.round(megabytes)} MB`];
  });
  return [label, ...cells];
}

/** The same list with and without three pairs kept apart, as the means over seeds. */
function costOfApartPairs([count, seeds]: [number, number]): string[] {
  const path = writeList(count, (person) => ["", person < 6 ? `a${person >> 1}` : ""]);
  const runs = sequence(seeds).map((seed) =>
    ["", " --apart Apart"].map((rule) => runCommand(path, `--size 5 --workers 1 --seed ${seed + 1}${rule}`)),
  );
  const ratio = (key: "diversity" | "seconds"): number =>
    mean(runs.map(([, ruled]) => ruled[key])) / mean(runs.map(([free]) => free[key]));
  return [
    count.toLocaleString("en-US"),
    `${(100 * (1 - ratio("diversity"))).toFixed(3)}%`,
    `${ratio("seconds").toFixed(2)}×`,
  ];
}

function problemInFives(count: number): Problem {
  const coordinates = Float64Array.from({ length: count * COLUMNS }, () => random.next());
  const bounds = sequence(count / 5).map(() => ({ min: 5, max: 5 }));
  return {
    distances: { kind: "points", count, width: COLUMNS, mismatchCosts: [], coordinates },
    bounds,
    objective: "total",
    rules: [],
    earlierRounds: [],
  };
}

/** A new worker's first search, or with `stops` the time from Stop to its answer. */
async function timeSearch(count: number, stops: boolean): Promise<string[]> {
  const pool = createNodePool(join(BUILD, "worker.js"), 1);
  const problem = problemInFives(count);
  // The worker's start is no search, and here it also loads tsx. The whole command's time includes it.
  await pool.run("score", { distances: problem.distances, sets: [] });
  const search = solve(problem, { method: "auto", seed: 1, seconds: stops ? 60 : undefined }, pool);
  if (stops) await pause(1500);
  const startedAt = performance.now();
  if (stops) pool.stop();
  await search;
  pool.stop();
  return [
    `${stops ? "Stop" : "Search alone"}, ${count.toLocaleString("en-US")} people`,
    `${Math.ceil(performance.now() - startedAt)} ms`,
  ];
}

/** 20 pairs together, 30 pairs apart and 10 pins. */
function classRules(person: number): string[] {
  return [
    person < 40 ? `t${person >> 1}` : "",
    person >= 31 && person < 91 ? `a${(person - 31) >> 1}` : "",
    person >= 85 && person < 95 ? String(1 + (person % 5)) : "",
  ];
}

async function run(): Promise<void> {
  const rows = [30, 400, 2_000, 10_000, 50_000].flatMap((count) => {
    const path = writeList(count);
    const people = `${count.toLocaleString("en-US")} people`;
    return [
      timeCommand(`${people} in fives`, path, "--size 5"),
      ...(count > 2_000 ? [timeCommand(`${people} in 4 groups`, path, "--groups 4")] : []),
    ];
  });
  rows.push(
    timeCommand(
      "150 people in 5 groups, with 61 rules",
      writeList(150, classRules),
      "--groups 5 --together Together --apart Apart --pin Pin --spread Gender",
    ),
  );
  console.log(markdownTable(["Case", "One worker", "Peak memory", "Two workers", "Peak memory"], rows));
  const searches = [await timeSearch(30, false), await timeSearch(400, true), await timeSearch(50_000, true)];
  console.log(`\n${markdownTable(["Case", "Time"], searches)}`);
  console.log(
    `\n${markdownTable(["People", "Diversity lost to three apart pairs", "Time"], APART_CASES.map(costOfApartPairs))}`,
  );
}

void run().finally(() => rmSync(folder, { recursive: true }));
