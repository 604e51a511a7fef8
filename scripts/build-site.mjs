import { rmSync } from "node:fs";
import { promisify } from "node:util";
import webpack from "webpack";
import configure from "../webpack.config.js";

/** Builds the pane, the formulas, the manifest and the browser edition into `out`. */
export async function buildSite({ out, url }) {
  await import("./build-kernel.mjs");
  rmSync(out, { recursive: true, force: true });
  const stats = await promisify(webpack)(configure({ out, url }).filter(({ name }) => name !== "cli"));
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
}
