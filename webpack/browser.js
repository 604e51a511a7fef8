const HtmlPlugin = require("html-webpack-plugin");
const { common, policy } = require("./common");

/** `site` is the output folder. */
module.exports = (site) => ({
  ...common("browser", { path: site, filename: "browser/[name].[contenthash:8].js", uniqueName: "mdgp-browser" }),
  entry: "./src/browser/main.tsx",
  plugins: [new HtmlPlugin({ template: "src/browser/index.html", templateParameters: { policy: policy() } })],
});
