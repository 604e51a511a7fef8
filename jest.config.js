module.exports = {
  roots: ["test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.[jt]s$": ["@swc/jest", { jsc: { parser: { syntax: "typescript" }, target: "es2022" } }] },
  // These come only as ES modules.
  transformIgnorePatterns: ["/node_modules/(?!intl-messageformat|@formatjs)"],
  testTimeout: 120_000,
  maxWorkers: 2,
  // Inside jest's sandbox, each use of a global is a slow lookup, and the solver's loops use these.
  sandboxInjectedGlobals: [
    "Math",
    "performance",
    "Infinity",
    "Number",
    "String",
    "Array",
    "Object",
    "Set",
    "Map",
    "Int32Array",
    "Float64Array",
    "Uint8Array",
  ],
};
