import { posix } from "node:path";
import { buildSync } from "esbuild";
import { OFFICE_CDN } from "./excel-host/page";

/** Test files run side by side, so each worker has a folder of its own. */
const FOLDER = String(process.env.JEST_WORKER_ID);
const built = new Set<string>();

/** Bundles a file of adapters/ when it is first needed, and gives the bundle's path without its extension. */
export function bundleOf(adapter: "excel" | "univer") {
  const outdir = `dist/test/${FOLDER}`;
  if (!built.has(adapter)) {
    const define = { "process.env.NODE_ENV": '"production"' };
    buildSync({
      entryPoints: [`test/support/adapters/${adapter}.ts`],
      outdir,
      bundle: true,
      define,
      logLevel: "error",
    });
    built.add(adapter);
  }
  return `${outdir}/${adapter}`;
}

/** A page with office.js and our adapter, but no pane. */
export const excelAdapterPage = () =>
  `<script src="${OFFICE_CDN}office.js"></script><script src="${posix.relative("dist/test", bundleOf("excel"))}.js"></script>`;
