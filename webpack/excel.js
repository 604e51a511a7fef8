const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const { sources } = require("webpack");
const { ROOT, common, policy } = require("./common");
const { licences } = require("./licences");
const { translateManifest, translateMetadata } = require("./translations");

const DEVELOPMENT_ADDRESS = "https://localhost:3000/";
const OFFICE_HOSTS = ["https://appsforoffice.microsoft.com", "https://officeapis.public.onecdn.static.microsoft"];

/** Adds what the generator cannot know: each formula's part of the help, and the other languages. */
function completeMetadata(address) {
  const asSource = (metadata) => new sources.RawSource(JSON.stringify(metadata, null, 2));
  const complete = (compilation) => {
    const metadata = JSON.parse(compilation.getAsset("functions.json").source.source());
    // Otherwise one error among the cells becomes the result, and the formula never runs.
    metadata.allowErrorForDataTypeAny = true;
    for (const formula of metadata.functions) {
      formula.helpUrl = `${address}help/formulas.html#${formula.id === "SCALE" ? "scaled" : formula.id.toLowerCase()}`;
    }
    compilation.updateAsset("functions.json", asSource(metadata));
    for (const [file, translated] of translateMetadata(metadata)) compilation.emitAsset(file, asSource(translated));
  };
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("metadata", (compilation) =>
      compilation.hooks.processAssets.tap("metadata", () => complete(compilation)),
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
    completeMetadata(address),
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
        {
          from: "manifest.xml",
          transform: (xml) => translateManifest(xml.toString()).replaceAll(DEVELOPMENT_ADDRESS, () => address),
        },
      ],
    }),
  ],
});
