// Lets Node load .ts files. tsx would add a helper to each function, which a function sent to a page cannot find there.
import { createRequire, register } from "node:module";
import { transformFileSync } from "@swc/core";

const OPTIONS = {
  jsc: { parser: { syntax: "typescript" }, target: "es2022" },
  module: { type: "commonjs" },
  sourceMaps: "inline",
};
const AS_COMMONJS = String.raw`export const load = (url, context, next) =>
  /\.ts(\?|$)/.test(url) ? { format: "commonjs", shortCircuit: true } : next(url, context);`;

process.setSourceMapsEnabled(true);
createRequire(import.meta.url).extensions[".ts"] = (module, path) =>
  module._compile(transformFileSync(path, OPTIONS).code, path);
register(`data:text/javascript,${encodeURIComponent(AS_COMMONJS)}`);
