import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { TYPE, parse } from "@formatjs/icu-messageformat-parser";
import { DOMParser } from "@xmldom/xmldom";
import { groupMatcher } from "../../src/planner/group-names";
import { isGroupLabel } from "../../src/roster/columns/text";

const LANGUAGES = ["es", "fr", "de", "pt", "zh", "ar"];
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const english = Object.keys(JSON.parse(String(execFileSync(process.execPath, ["scripts/messages.mjs", "--print"]))));

/** The values that a pattern shows or goes by. A select must also keep its cases, which the code names. */
function placeholders(pattern: string): string[] {
  const within = (elements): string[] =>
    elements.flatMap(({ type, value, options = {} }) => [
      ...(type === TYPE.literal || type === TYPE.pound ? [] : [value]),
      ...(type === TYPE.select ? Object.keys(options).map((option) => `${value}=${option}`) : []),
      ...Object.values<any>(options).flatMap((option) => within(option.value)),
    ]);
  return [...new Set(within(parse(pattern, { ignoreTag: true })))].sort();
}

function faultsOf(catalogue: Record<string, string>, patterns: string[]): string[] {
  return [
    ...patterns.flatMap((pattern) => {
      if (!catalogue[pattern]) return `lacks ${pattern}`;
      return String(placeholders(catalogue[pattern])) === String(placeholders(pattern)) ? [] : `differs in ${pattern}`;
    }),
    ...Object.keys(catalogue).flatMap((pattern) => (patterns.includes(pattern) ? [] : `has no use for ${pattern}`)),
  ];
}

test("a missing message, a changed placeholder and a stale message are each found", () => {
  const catalogue = { "{n, plural, other {# in {group}}}": "{n, plural, other {# in {Gruppe}}}", Old: "Alt", Up: "" };
  expect(faultsOf(catalogue, ["{n, plural, other {# in {group}}}", "Up", "Down"])).toEqual([
    "differs in {n, plural, other {# in {group}}}",
    "lacks Up",
    "lacks Down",
    "has no use for Old",
  ]);
});

test.each(LANGUAGES)("%s has every message, with the same placeholders", (code) => {
  expect(english).toContain("Make groups");
  expect(faultsOf(readJson(`languages/${code}.json`), english)).toEqual([]);
});

test.each(LANGUAGES)("a group's title in %s is read as that group", (code) => {
  const title = readJson(`languages/${code}.json`)["Group {number}"].replace("{number}", "12");
  expect([groupMatcher(["11", "12"])(title), isGroupLabel(title)]).toEqual([[1], true]);
});

test.each(LANGUAGES)("the manifest and the formulas' help come in %s, and the formulas keep their names", (code) => {
  const catalogue = readJson(`languages/${code}.json`);
  const manifest = new DOMParser().parseFromString(readFileSync("dist/site/manifest.xml", "utf8"), "text/xml");
  const valueOf = (id) =>
    Array.from<any>(manifest.getElementsByTagName("bt:Override"))
      .find((one) => one.parentNode.getAttribute("id") === id && one.getAttribute("Locale").startsWith(code))
      .getAttribute("Value");
  expect(valueOf("Button.Label")).toBe(catalogue["Make groups"]);

  const translated = readJson(`dist/site${new URL(valueOf("Functions.Metadata")).pathname}`);
  const original = readFileSync("dist/site/functions.json", "utf8");
  expect(translated).toEqual(JSON.parse(original, (key, value) => (key === "description" ? catalogue[value] : value)));
});
