const { chmodSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const webpack = require("webpack");

const DEVELOPMENT_ADDRESS = "https://localhost:3000/";

/** No address but the add-in's own can be sent anything. Office needs scripts from two of Microsoft's. */
function policy(scriptHosts = "") {
  return [
    "default-src 'none'",
    `script-src 'self' 'wasm-unsafe-eval' ${scriptHosts}`.trim(),
    "worker-src 'self'",
    "connect-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "form-action 'none'",
    "base-uri 'none'",
  ].join("; ");
}

function common(name, output) {
  return {
    name,
    mode: "production",
    context: __dirname,
    output,
    resolve: { extensions: [".ts", ".tsx", "..."] },
    // With webpack 5.114's own minifier the pane stays blank, and esbuild is many times faster.
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.esbuildMinify })] },
    performance: false,
    stats: "errors-warnings",
    module: {
      rules: [
        // Types are checked once, by tsc.
        { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
        { test: /\.csv$/, type: "asset/source" },
      ],
    },
  };
}

/** `env.url` is the HTTPS address of the site, and `env.out` its folder. */
module.exports = (env = {}) => {
  const site = path.resolve(__dirname, env.out ?? "dist/site");
  const address = env.url ?? DEVELOPMENT_ADDRESS;

  const excel = {
    ...common("excel", { path: site, chunkFilename: "excel/[name].[contenthash:8].js", uniqueName: "mdgp-excel" }),
    // Excel fetches functions.js by the name in the manifest, so it is whole in itself.
    entry: { functions: "./src/functions/excel.ts", taskpane: "./src/taskpane/excel-main.tsx" },
    plugins: [
      new CustomFunctionsMetadataPlugin({
        input: path.join(__dirname, "src/functions/excel.ts"),
        output: "functions.json",
      }),
      new HtmlPlugin({
        filename: "taskpane.html",
        template: "src/taskpane/taskpane.html",
        templateParameters: { policy: policy("https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com") },
        hash: true,
      }),
      new CopyPlugin({
        patterns: [
          { from: "assets/*.png" },
          { from: "manifest.xml", transform: (xml) => xml.toString().replaceAll(DEVELOPMENT_ADDRESS, () => address) },
        ],
      }),
    ],
  };

  const browser = {
    ...common("browser", { path: site, filename: "browser/[name].[contenthash:8].js", uniqueName: "mdgp-browser" }),
    entry: "./src/browser/main.tsx",
    plugins: [new HtmlPlugin({ template: "src/browser/index.html", templateParameters: { policy: policy() } })],
  };

  const cli = {
    ...common("cli", { path: path.join(__dirname, "dist/cli"), clean: true }),
    target: "node20",
    entry: { mdgp: "./src/cli/main.ts", worker: "./src/worker/node.worker.ts" },
    optimization: { minimize: false },
    plugins: [
      new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "mdgp" }),
      (compiler) =>
        compiler.hooks.afterEmit.tap("executable", () => chmodSync(path.join(compiler.outputPath, "mdgp.js"), 0o755)),
    ],
  };

  return [excel, browser, cli];
};
