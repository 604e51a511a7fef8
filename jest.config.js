module.exports = {
  roots: ["test"],
  testMatch: ["**/*.test.ts"],
  // In jest's sandbox every file loads and compiles the product anew, which takes longer than most tests. Here files
  // share their modules, so a test must put back what it changes.
  runner: "jest-light-runner/child-process",
  setupFiles: ["<rootDir>/test/support/load-typescript.mjs"],
  maxWorkers: 2,
};
