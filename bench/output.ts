// What `--out` adds to a run, in processor time and memory, under a heap of 1 GB.
// Usage: npm run bench:output -- [ROWS] [ROUNDS]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { span } from "../src/common/cells";
import { plainSheet } from "../src/files/book";
import { changesToCreate } from "../src/files/package/from-book";
import { patchPackage } from "../src/files/package/patch";

const COLUMNS = 30;
const [rowCount = 40_000, rounds = 1] = process.argv.slice(2).map(Number);
const REPORT_USAGE = `data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;

let state = 1;
const draw = (count: number): number => (state = (48271 * state) % 2147483647) % count;
const word = (): string => span(0, 7).reduce((text) => text + "aeioulmnrst"[draw(11)], "");
const marks = span(1, COLUMNS - 2);
const rows = [
  ["Name", "Gender", ...marks.map(word)],
  ...span(0, rowCount).map(() => [`A${word()} B${word()}`, "FM"[draw(2)], ...marks.map(() => draw(100))]),
];

function run(input: string, ...flags: string[]): { seconds: number; processor: number; megabytes: number } {
  const command = ["dist/cli/mdgp.js", "solve", input, "--size", "4", "--rounds", String(rounds), ...flags];
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--max-old-space-size=1024", "--import", REPORT_USAGE, ...command],
    {
      stdio: ["ignore", "ignore", "pipe"],
      encoding: "utf8",
    },
  );
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split("\n").pop()!);
  const tenths = (value: number): number => Math.round(10 * value) / 10;
  return {
    seconds: tenths((performance.now() - start) / 1e3),
    processor: tenths((userCPUTime + systemCPUTime) / 1e6),
    megabytes: Math.round(maxRSS / 1024),
  };
}

const folder = mkdtempSync(join(tmpdir(), "mdgp-bench-"));
try {
  const files = {
    csv: rows.join("\n"),
    xlsx: patchPackage(undefined, changesToCreate({ sheets: [plainSheet("List", rows)], notes: [] })).bytes,
  };
  for (const [extension, content] of Object.entries(files)) {
    const input = join(folder, `list.${extension}`);
    writeFileSync(input, content);
    console.log(`${rowCount} × ${COLUMNS} from ${extension}, ${rounds} round(s)`);
    console.table({ without: run(input), "with --out": run(input, "--out", join(folder, "out.xlsx")) });
  }
} finally {
  rmSync(folder, { recursive: true });
}
