const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const { sources } = require("webpack");
const { ROOT, common, policy } = require("./common");
const { licences } = require("./licences");

const DEVELOPMENT_ADDRESS = "https://localhost:3000/";
const OFFICE_HOSTS = ["https://appsforoffice.microsoft.com", "https://officeapis.public.onecdn.static.microsoft"];

/** Points each formula at its part of the help. The generator cannot know the site's address. */
function linkHelp(address) {
  const withLinks = (source) => {
    const metadata = JSON.parse(source.source());
    for (const formula of metadata.functions) {
      formula.helpUrl = `${address}help/formulas.html#${formula.id === "SCALE" ? "scaled" : formula.id.toLowerCase()}`;
    }
    return new sources.RawSource(JSON.stringify(metadata, null, 2));
  };
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("linkHelp", (compilation) =>
      compilation.hooks.processAssets.tap("linkHelp", () => compilation.updateAsset("functions.json", withLinks)),
    );
}

/** `site` is the output folder, and `address` where it will be served. */
module.exports = (site, address = DEVELOPMENT_ADDRESS) => ({
  ...common("excel", { path: site, chunkFilename: "excel/[name].[contenthash:8].js", uniqueName: "mdgp-excel" }),
  // Excel fetches functions.js by the name in the manifest, so it is whole in itself. The pane borrows from it.
  entry: {
    functions: "./src/functions/excel.ts",
    taskpane: { import: "./src/taskpane/excel-main.tsx", dependOn: "functions" },
  },
  plugins: [
    new CustomFunctionsMetadataPlugin({ input: path.join(ROOT, "src/functions/excel.ts"), output: "functions.json" }),
    linkHelp(address),
    licences("licences/excel.txt"),
    new HtmlPlugin({
      filename: "taskpane.html",
      template: "src/taskpane/taskpane.html",
      templateParameters: {
        // Under a web host that it does not know, office.js asks for consent in a frame from its own address.
        policy: policy({ "script-src": [...OFFICE_HOSTS, "https://ajax.aspnetcdn.com"], "frame-src": OFFICE_HOSTS }),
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
