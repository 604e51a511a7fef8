const path = require("node:path");
const browser = require("./webpack/browser");
const cli = require("./webpack/cli");
const excel = require("./webpack/excel");

/** `env.url` is the HTTPS address of the site, and `env.out` its folder. */
module.exports = (env = {}) => {
  const site = path.resolve(__dirname, env.out ?? "dist/site");
  return [excel(site, env.url), browser(site), cli()];
};
