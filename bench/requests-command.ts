import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Rows } from "./requests-cases";

interface Grouping {
  assignment: number[];
  diversity: number;
}

export interface Answer extends Grouping {
  groups: { name: string }[];
  rounds?: Grouping[];
  checks?: { kept: boolean }[];
  /** From the command's start to its exit. */
  seconds: number;
  /** Of all its threads together. Other work on the machine changes this far less. */
  cpuSeconds: number;
}

/** `MDGP_COMMAND` names another build to measure, such as an earlier release's. */
const COMMAND = process.env.MDGP_COMMAND ?? join(__dirname, "../dist/cli/mdgp.js");

const PROBE = `if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => console.error(process.cpuUsage().user + process.cpuUsage().system));
}`;

/** Runs the built command on a list whose cells hold no comma. */
export function runCommand(rows: Rows, flags: string): Answer {
  const folder = mkdtempSync(join(tmpdir(), "mdgp-bench-"));
  try {
    const list = join(folder, "list.csv");
    writeFileSync(list, rows.map((row) => row.join(",")).join("\n"));
    const words = flags.match(/"[^"]*"|\S+/g)!.map((word) => word.replaceAll('"', ""));
    const probe = join(folder, "probe.js");
    writeFileSync(probe, PROBE);
    const command = ["-r", probe, COMMAND, "solve", list, "--json", ...words];
    const startedAt = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8", maxBuffer: 2 ** 28 });
    const seconds = (performance.now() - startedAt) / 1000;
    if (status !== 0) throw new Error(stderr);
    return { ...JSON.parse(stdout), seconds, cpuSeconds: Number(stderr) / 1e6 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
