const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const { ROOT, common, policy } = require("./common");

const DEVELOPMENT_ADDRESS = "https://localhost:3000/";

/** `site` is the output folder, and `address` where it will be served. */
module.exports = (site, address = DEVELOPMENT_ADDRESS) => ({
  ...common("excel", { path: site, chunkFilename: "excel/[name].[contenthash:8].js", uniqueName: "mdgp-excel" }),
  // Excel fetches functions.js by the name in the manifest, so it is whole in itself.
  entry: { functions: "./src/functions/excel.ts", taskpane: "./src/taskpane/excel-main.tsx" },
  plugins: [
    new CustomFunctionsMetadataPlugin({ input: path.join(ROOT, "src/functions/excel.ts"), output: "functions.json" }),
    new HtmlPlugin({
      filename: "taskpane.html",
      template: "src/taskpane/taskpane.html",
      templateParameters: {
        policy: policy({ "script-src": ["https://appsforoffice.microsoft.com", "https://ajax.aspnetcdn.com"] }),
      },
      hash: true,
    }),
    new CopyPlugin({
      patterns: [
        { from: "assets/*.png" },
        { from: "manifest.xml", transform: (xml) => xml.toString().replaceAll(DEVELOPMENT_ADDRESS, () => address) },
      ],
    }),
  ],
});
