// What the SIMD kernel gains: the time for the same fixed work, which gives the same groups, with it and without it.
import { execFileSync } from "node:child_process";
import { jobs } from "../src/solver/jobs";
import { markdownTable } from "./compare";
import { FAMILIES, type Family, generate } from "./instances";

const WORK = 1e9;
const CASES = [FAMILIES[0], FAMILIES[2]].flatMap((family) =>
  [120, 480, 960].map((count): [Family, number] => [family, count]),
);

function timeSearch([family, count]: [Family, number]): number {
  const { matrix, bounds } = generate(family, count, "ss", 1);
  const startedAt = performance.now();
  jobs.search({
    problem: { distances: matrix, bounds, objective: "total", rules: [], earlierRounds: [] },
    method: "auto",
    seed: 1,
    stream: 1,
    limit: { work: WORK },
  });
  return (performance.now() - startedAt) / 1000;
}

const kernel = process.argv[2];
if (kernel) {
  if (kernel === "plain") Reflect.deleteProperty(globalThis, "WebAssembly");
  console.log(JSON.stringify(CASES.map(timeSearch)));
} else {
  // A process each, or the compiler would tune the callers to whichever kernel ran first.
  const [plain, simd] = ["plain", "simd"].map((name): number[] =>
    JSON.parse(execFileSync(process.execPath, [...process.execArgv, __filename, name], { encoding: "utf8" })),
  );
  const rows = CASES.map(([family, count], at) => [
    `${family}, M = ${count}`,
    `${plain[at].toFixed(2)} s`,
    `${simd[at].toFixed(2)} s`,
    `${(plain[at] / simd[at]).toFixed(1)}×`,
  ]);
  console.log(markdownTable(["Instance", "Plain", "SIMD", "Gain"], rows));
}
