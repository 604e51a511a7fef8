import { buildSync } from "esbuild";
import { findBrowser } from "./browser";

export default async function setup() {
  // Once, so that two test files never unpack the browser at the same time.
  findBrowser();
  buildSync({
    entryPoints: ["test/support/adapters/*.ts"],
    outdir: "dist/test",
    bundle: true,
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
}
