const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { common, policy } = require("./common");
const { help } = require("./help");
const { licences } = require("./licences");
const { offline } = require("./offline");

const FIRST_SCRIPT = /^browser\/main\./;
const NO_HYPHENATION = { test: /@univerjs[\\/]engine-render/, loader: require.resolve("./no-hyphenation") };

/** `site` is the output folder. */
module.exports = (site) => {
  const base = common("browser", {
    path: site,
    filename: "browser/[name].[contenthash:8].js",
    uniqueName: "mdgp-browser",
  });
  return {
    ...base,
    entry: "./src/browser/main.tsx",
    module: { rules: [...base.module.rules, NO_HYPHENATION] },
    optimization: {
      // swc makes the smaller script, and esbuild is many times faster on the megabytes that come later.
      minimizer: [
        new MinimizerPlugin({ include: FIRST_SCRIPT, minify: MinimizerPlugin.swcMinify }),
        new MinimizerPlugin({ exclude: FIRST_SCRIPT, minify: MinimizerPlugin.esbuildMinify }),
      ],
      // Apart from the page's own code, so that it stays in caches from one release to the next.
      splitChunks: { cacheGroups: { univer: { name: "univer", test: /@univerjs/ } } },
    },
    plugins: [
      new HtmlPlugin({ template: "src/browser/index.html", templateParameters: { policy: policy() } }),
      new CopyPlugin({ patterns: [{ from: "assets/icon.svg", to: "browser" }] }),
      licences("licences/browser.txt"),
      help(),
      offline("offline.js"),
    ],
  };
};
