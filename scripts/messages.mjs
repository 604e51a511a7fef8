// Prints every English message in the source as JSON, each as its own key: the catalogue to translate.
import { GettextExtractor, JsExtractors } from "gettext-extractor";

const extractor = new GettextExtractor();
extractor
  .createJsParser([JsExtractors.callExpression(["message", "say"], { arguments: { text: 0 } })])
  .parseFilesGlob("src/**/*.@(ts|tsx)", { ignore: "src/cli/**" });
const patterns = extractor.getMessages().map(({ text }) => text);
console.log(JSON.stringify(Object.fromEntries(patterns.map((pattern) => [pattern, pattern])), null, 2));
