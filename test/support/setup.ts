import { buildSync } from "esbuild";

export default async function setup() {
  buildSync({
    entryPoints: ["test/support/adapters/*.ts"],
    outdir: "dist/test",
    bundle: true,
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "error",
  });
}
