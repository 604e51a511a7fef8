// Brings each catalogue in languages/ in line with the English in the source: a new message gets an empty
// translation, and one that is gone is dropped. With --print, it only lists the English, and where each stands.
import { readFileSync, writeFileSync } from "node:fs";
import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { GettextExtractor, JsExtractors } from "gettext-extractor";
import { CODES, cataloguePath, described, manifestTexts, readCatalogue } from "../webpack/translations.js";

const FORMULAS = "src/functions/excel.ts";

const extractor = new GettextExtractor();
extractor
  .createJsParser([JsExtractors.callExpression(["message", "say"], { arguments: { text: 0 } })])
  .parseFilesGlob("src/**/*.@(ts|tsx)", { ignore: "src/cli/**" });
for (const text of manifestTexts(readFileSync("manifest.xml", "utf8"))) {
  extractor.addMessage({ text, references: ["manifest.xml"] });
}
for (const { description } of described(JSON.parse((await generateCustomFunctionsMetadata(FORMULAS)).metadataJson))) {
  extractor.addMessage({ text: description, references: [FORMULAS] });
}
const messages = extractor.getMessages();

if (process.argv.includes("--print")) {
  console.log(JSON.stringify(Object.fromEntries(messages.map(({ text, references }) => [text, references])), null, 2));
} else {
  for (const code of CODES) {
    const known = readCatalogue(code);
    const entries = messages.map(({ text }) => [text, known[text] ?? ""]);
    writeFileSync(cataloguePath(code), `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`);
    console.log(
      `${code}: ${entries.filter(([, translation]) => !translation).length} of ${entries.length} to translate`,
    );
  }
}
