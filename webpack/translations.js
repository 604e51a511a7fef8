const { readFileSync } = require("node:fs");
const path = require("node:path");
const { ROOT } = require("./common");

/** The locales that Office comes in, for each catalogue in languages/. */
const OFFICE_LOCALES = {
  ar: ["ar-SA"],
  de: ["de-DE"],
  es: ["es-ES", "es-MX"],
  fr: ["fr-FR", "fr-CA"],
  pt: ["pt-BR", "pt-PT"],
  zh: ["zh-CN"],
};
const CODES = Object.keys(OFFICE_LOCALES);
/** The elements of the manifest that Office shows. The others hold names and addresses. */
const SHOWN = /<(DisplayName|Description|bt:String)( id="Button\.\w+"|) DefaultValue="([^"]*)"\/>/g;
const METADATA = /<(bt:Url)( id="Functions\.Metadata") DefaultValue="([^"]*)"\/>/;

const cataloguePath = (code) => path.join(ROOT, `languages/${code}.json`);
const readCatalogue = (code) => JSON.parse(readFileSync(cataloguePath(code), "utf8"));
const metadataFile = (code) => `functions.${code}.json`;

const manifestTexts = (xml) => [...xml.matchAll(SHOWN)].map((match) => match[3]);

/** All that has a description in the formulas' metadata. */
const described = ({ functions }) => functions.flatMap((formula) => [formula, ...formula.parameters]);

/** Gives each shown text, and the address of the formulas' help, its value in every locale. */
function translateManifest(xml) {
  const catalogues = Object.fromEntries(CODES.map((code) => [code, readCatalogue(code)]));
  const overridden = (valueIn) => (_, name, id, english) => {
    const override = name.startsWith("bt:") ? "bt:Override" : "Override";
    const overrides = CODES.flatMap((code) => {
      const value = valueIn(code, english).replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
      return OFFICE_LOCALES[code].map((locale) => `<${override} Locale="${locale}" Value="${value}"/>`);
    });
    return `<${name}${id} DefaultValue="${english}">${overrides.join("")}</${name}>`;
  };
  const text = (code, english) => catalogues[code][english] || english;
  const address = (code, english) => english.replace(/functions\.json$/, metadataFile(code));
  return xml.replace(SHOWN, overridden(text)).replace(METADATA, overridden(address));
}

/** The formulas' metadata in each language, by file name. Their names stay English. */
function translateMetadata(metadata) {
  return CODES.map((code) => {
    const [catalogue, copy] = [readCatalogue(code), structuredClone(metadata)];
    for (const part of described(copy)) part.description = catalogue[part.description] || part.description;
    return [metadataFile(code), copy];
  });
}

module.exports = {
  CODES,
  cataloguePath,
  described,
  manifestTexts,
  readCatalogue,
  translateManifest,
  translateMetadata,
};
