const all = require("./jest.config");

/** The tests that need no browser and no build, and are quick. */
module.exports = {
  ...all,
  testPathIgnorePatterns: ["<rootDir>/test/(browser|cli|package|taskpane|workbook|worker)/", "\\.slow\\.test\\.ts$"],
};
