import { strToU8, unzipSync, zipSync } from "fflate";
import { readFileSync } from "node:fs";

export const releasedBytes = (name: string) => readFileSync(`test/fixtures/released/${name}`);

/** Each list that a release stored settings for: its file, its sheet, its people, its rules and the column last written. */
export const RELEASED_LISTS: [string, string, number, string[], string][] = [
  ["format-1-classes.xlsx", "Year 7", 120, ["apart", "together", "pin", "spread"], "Group"],
  ["format-1-second-round.xlsx", "Sample class", 30, ["avoid"], "Group 2"],
  ["format-2-second-round.xlsx", "Sample class", 30, ["avoid"], "Group 2"],
  ["format-2-wishes.xlsx", "Sample year group", 120, ["friends-columns", "apart-column"], "Group"],
  ["format-2-wishes.xlsx", "Sample projects", 30, ["choices"], "Group"],
];

/** The kinds of rule that stored settings hold for a sheet. */
export const storedKinds = (json: string, sheet: string): string[] =>
  JSON.parse(json)
    .lists.find((list) => list.sheet.name === sheet)
    .setup.rules.map(({ kind }) => kind);

/** A workbook with the part in which Excel keeps an add-in's document settings, each as JSON (MS-OWEXML). */
export function withAddInSettings(bytes: Uint8Array, settings: Record<string, string>): Uint8Array {
  const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");
  const properties = Object.entries(settings).map(
    ([name, value]) => `<we:property name="${name}" value="${escaped(value)}"/>`,
  );
  const xml = `<we:webextension xmlns:we="http://schemas.microsoft.com/office/webextensions/webextension/2010/11"><we:properties>${properties.join("")}</we:properties></we:webextension>`;
  return zipSync({ ...unzipSync(new Uint8Array(bytes)), "xl/webextensions/webextension1.xml": strToU8(xml) });
}
