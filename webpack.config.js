const path = require("node:path");
const browser = require("./webpack/browser");
const cli = require("./webpack/cli");
const excel = require("./webpack/excel");

/** Minifying takes most of a build's time, and a try of a change needs none. */
const quick = (config) => ({
  ...config,
  optimization: { ...config.optimization, minimize: false, concatenateModules: false },
});

/** `env.url` is the HTTPS address of the site, and `env.out` its folder. */
module.exports = (env = {}) => {
  const site = path.resolve(__dirname, env.out ?? "dist/site");
  const configs = [excel(site, env.url), browser(site), cli()];
  return env.quick ? configs.map(quick) : configs;
};
