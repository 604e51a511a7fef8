const { chmodSync } = require("node:fs");
const path = require("node:path");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const webpack = require("webpack");
const { ROOT, common } = require("./common");
const { licences } = require("./licences");

module.exports = () => ({
  ...common("cli", { path: path.join(ROOT, "dist/cli"), clean: true }),
  target: "node20",
  entry: { mdgp: "./src/cli/main.ts", worker: "./src/worker/node.worker.ts" },
  // A smaller script starts sooner.
  optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.esbuildMinify })] },
  plugins: [
    licences("licences.txt"),
    new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "mdgp" }),
    (compiler) =>
      compiler.hooks.afterEmit.tap("executable", () => chmodSync(path.join(compiler.outputPath, "mdgp.js"), 0o755)),
  ],
});
