import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { DOMParser } from "@xmldom/xmldom";

const SITE = "https://localhost:3000/";
const built = (file) => readFileSync(`dist/site/${file}`);
const xml = String(built("manifest.xml"));
const manifest = new DOMParser().parseFromString(xml, "text/xml");
const all = (name, within: any = manifest): any[] => Array.from(within.getElementsByTagName(name));
const childrenOf = (element) => Array.from<any>(element.childNodes).flatMap((child) => child.localName ?? []);

test("elements stand in the order that Office enforces", () => {
  const [functions] = all("ExtensionPoint");
  expect(childrenOf(manifest.documentElement)).toEqual(
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides".split(
      " ",
    ),
  );
  expect(childrenOf(all("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(childrenOf(functions)).toEqual(["Script", "Page", "Metadata", "Namespace"]);
  expect(childrenOf(all("DesktopFormFactor")[0])).toEqual(["FunctionFile", "ExtensionPoint"]);
  expect(childrenOf(all("Control")[0])).toEqual(["Label", "Supertip", "Icon", "Action"]);
  expect(childrenOf(all("Resources")[0])).toEqual(["Images", "Urls", "ShortStrings", "LongStrings"]);
});

test("the pane and the formulas share one long-lived runtime", () => {
  const [runtime] = all("Runtime");
  const pages = [all("FunctionFile")[0], ...["Page", "Action"].map((name) => all("SourceLocation", all(name)[0])[0])];
  expect(pages.map((element) => element.getAttribute("resid"))).toEqual(Array(3).fill(runtime.getAttribute("resid")));
  expect([runtime.getAttribute("lifetime"), all("TaskpaneId")]).toEqual(["long", []]);
  expect(all("Set").map((set) => set.getAttribute("Name"))).toContain("SharedRuntime");
  expect(String(built("taskpane.html"))).toMatch(/<head>.*office\.js.*functions\.js.*<\/head>/s);
});

test("the resource ids that are used are those that are defined, and are short enough", () => {
  const used = new Set(all("*").flatMap((element) => element.getAttribute("resid") || []));
  const defined = all("*", all("Resources")[0]).flatMap((element) => element.getAttribute("id") || []);
  expect([...used].sort()).toEqual(defined.sort());
  expect(defined.filter((id) => id.length > 32)).toEqual([]);
});

test("every URL is in the build, and every icon is a PNG of its size", () => {
  const files = [...xml.matchAll(/DefaultValue="(https?:[^"]+)"/g)].map(([, url]) => url.replace(SITE, ""));
  expect(files).toHaveLength(10);
  expect(files.filter((file) => !existsSync(`dist/site/${file}`))).toEqual([]);
  for (const file of files.filter((name) => name.endsWith(".png"))) {
    expect(`assets/icon-${built(file).readUInt32BE(16)}.png`).toBe(file);
  }
});

test("every formula is described and associated", () => {
  const { functions } = JSON.parse(String(built("functions.json")));
  const signature = ({ id, parameters }) =>
    `${id}(${parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ")})`;
  expect(functions.map(signature)).toEqual([
    "DIVERSITY(data, [groups], [group], [kind])",
    "GROUPS(data, count, [minSize], [maxSize], [seed], [kind])",
    "SUMMARY(data, groups, [kind])",
    "DISTANCE(a, b)",
    "DISTANCES(data)",
    "SCALED(data, [weights], [scale])",
    "SCALE(data, [weights], [scale])",
  ]);
  for (const { id, description, parameters } of functions) {
    expect(String(built("functions.js"))).toContain(`CustomFunctions.associate("${id}"`);
    expect([description, ...parameters.map((parameter) => parameter.description)].every(Boolean)).toBe(true);
  }
});

test("a cell with an error reaches the formulas", () => {
  expect(JSON.parse(String(built("functions.json"))).allowErrorForDataTypeAny).toBe(true);
});

test("every formula links to its own part of the help", () => {
  for (const { id, helpUrl } of JSON.parse(String(built("functions.json"))).functions) {
    const [page, anchor] = helpUrl.replace(SITE, "").split("#");
    expect(anchor).toBe(id === "SCALE" ? "scaled" : id.toLowerCase());
    expect(String(built(page))).toContain(`id="${anchor}"`);
  }
});

test.each([
  ["dist/site/licences/excel.txt", ["react-dom", "@fluentui/react-icons", "comlink", "style-loader", "valibot"]],
  ["dist/site/licences/browser.txt", ["react-dom", "@univerjs/core", "@e965/xlsx", "rxjs", "fflate"]],
  ["dist/cli/licences.txt", ["commander", "@e965/xlsx", "papaparse", "fflate"]],
])("%s carries the licence texts of what is bundled", (file, names) => {
  const notices = readFileSync(file, "utf8").split(/\n={78}\n\n/);
  for (const name of ["MDGP", "@faker-js/faker", ...names]) {
    expect(notices.find((notice) => notice.startsWith(`${name} `))).toMatch(
      /Permission is hereby granted|Apache License/,
    );
  }
});

test("the pane's first load is under 400 kB gzipped, a language adds under 50 kB, and Excel gets no Univer", () => {
  const size = (file) => gzipSync(built(file)).length;
  const first = ["taskpane.html", "taskpane.js", "functions.js", "functions.json"];
  const later = readdirSync("dist/site/excel").map((file) => `excel/${file}`);
  const language = Math.max(...later.filter((file) => file.includes("/language-")).map(size));
  expect(first.reduce((bytes, file) => bytes + size(file), 0)).toBeLessThan(400_000);
  expect(language).toBeLessThan(50_000);
  expect([...first, ...later].filter((file) => /univer(?!sal|si|se)/i.test(String(built(file))))).toEqual([]);
});

// Anywhere else, it would really open Excel.
const onLinux = process.platform === "linux" ? test : test.skip;

onLinux("office-addin-debugging takes the manifest as far as registering it with the desktop", () => {
  const script = `import { handToExcel } from "./scripts/desktop-excel.mjs"; await handToExcel().catch((error) => console.log(error.message));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" });
  expect(output).toMatch(/App type: desktop\nSideloading the Office Add-in.*not supported: linux/is);
});
