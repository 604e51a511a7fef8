import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { SETTING_NAME, newerCopy } from "./settings-copies";

const ADD_IN_PART = /^xl\/webextensions\/[^/]+\.xml$/i;

/**
 * The settings that the add-in stored in a zipped workbook. Excel keeps a part for each add-in, with a property for
 * each setting (MS-OWEXML). An add-in that was installed from two places has two parts.
 */
export function readAddInSetting(bytes: Uint8Array): string | undefined {
  const parts = unzipSync(bytes, { filter: ({ name }) => ADD_IN_PART.test(name) });
  return Object.values(parts)
    .map((part) => settingIn(strFromU8(part)))
    .reduce(newerCopy, undefined);
}

function settingIn(xml: string): string | undefined {
  let value: string | undefined;
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    if (/(^|:)property$/.test(name) && attributes.name === SETTING_NAME) value = attributes.value;
  });
  // Another add-in's faulty part must not keep the list from opening.
  parser.on("error", () => undefined);
  parser.write(xml).close();
  return value && unwrapped(value);
}

/** Office stores each setting as JSON, and ours is a text that is JSON itself. A damaged one is passed on as it is. */
function unwrapped(value: string): string {
  try {
    const text: unknown = JSON.parse(value);
    return typeof text === "string" ? text : value;
  } catch {
    return value;
  }
}
