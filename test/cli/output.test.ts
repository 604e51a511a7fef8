import { chmodSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { readInput } from "../../src/cli/input";
import { createProgram } from "../../src/cli/options";
import { checkOutPath, writeOutput } from "../../src/cli/output";
import { requestFor } from "../../src/cli/request";
import { openFile } from "../../src/files/open";
import { patchPackage } from "../../src/files/package/patch";
import { makePlan } from "../../src/planner/plan";
import { findGroups } from "../../src/planner/result";
import { classRows, range, session } from "../support/data";
import { Package, addressOf, children, descendants, place } from "../support/package";
import { buildPackage, sheetData, tablePart } from "../support/package-builder";
import { expectOnlyGroupsAdded, packageFaults } from "../support/package-checks";
import { newSdkFaults, sdkFaults } from "../support/validator";

const folder = mkdtempSync(join(tmpdir(), "mdgp-output-"));
afterAll(() => rmSync(folder, { recursive: true }));
const WORKBOOKS = "test/fixtures/workbooks";
const fixture = (name) => readFileSync(join(WORKBOOKS, name));

/** Does what the command does with these bytes, in this thread, and with a method that needs no long search. */
async function solve(content: Uint8Array | string, name = "out.xlsx", flags = "--size 4") {
  const [path, out] = [join(folder, "input"), join(folder, name)];
  writeFileSync(path, content);
  let found;
  await createProgram(async (_, parsed) => {
    checkOutPath(out, path);
    const input = await readInput(path, parsed);
    const result = await findGroups(makePlan(input.roster, requestFor(input, parsed)), session);
    const notes = (await writeOutput(out, input, result)).join(" ");
    found = { assignment: Array.from(result.rounds[0].assignment, (group) => group + 1), notes };
  }).parseAsync(["solve", path, ...`${flags} --method lcw --seconds 0.02`.split(" ")], { from: "user" });
  return { ...found, bytes: readFileSync(out) };
}
const columnOf = (book: Package, sheet, header: string, count) =>
  range(count + 1).map((offset) => book.value(sheet, addressOf(place(header)[0] + offset, place(header)[1])));
const textOf = (book: Package, sheet) => [...book.cells(sheet).values()].map(({ value }) => value).join("\n");

const EXPECTED = {
  "names-and-formats.xlsx": { sheet: "Class", header: "I1", hidden: /Salary/ },
  "newer-functions.xlsx": { sheet: "List", header: "F1" },
  "year-seven.xlsx": { sheet: "Year 7", header: "N3", hidden: /Safeguarding/, table: "A3:N123", model: "L3" },
};

test.each(Object.keys(EXPECTED))("%s comes back as it went in, with the groups", async (name) => {
  const { sheet, header, hidden, table, model } = EXPECTED[name];
  const { bytes, assignment } = await solve(fixture(name));
  const { after, written } = expectOnlyGroupsAdded(fixture(name), bytes, sheet);
  expect(columnOf(after, sheet, header, assignment.length)).toEqual(["Group", ...assignment]);
  expect(written).toHaveLength(assignment.length + 1);
  expect(written.map((address) => after.look(sheet, address).numberFormat)).toEqual(written.map(() => 0));
  expect(after.tables(sheet)[0]?.getAttribute("ref")).toBe(table);
  if (model) expect(after.look(sheet, header)).toEqual(after.look(sheet, model));
  if (hidden) expect(textOf(after, "Groups") + textOf(after, "MDGP settings")).not.toMatch(hidden);

  const [chart] = after.related(after.related(after.pathOf("Groups"), "drawing")[0], "chart");
  const [labels] = descendants(after.xml(chart), "f").map(({ textContent }) =>
    textContent.split("!")[1].replace(/\$/g, ""),
  );
  expect(after.value("Groups", labels.split(":")[0])).toBe("Group 1");
});

test("a second run replaces its own output, and keeps what somebody has edited", async () => {
  const first = (await solve(fixture("year-seven.xlsx"))).bytes;
  const again = await solve(first, "again.xlsx", "--groups 3");
  const { after } = expectOnlyGroupsAdded(fixture("year-seven.xlsx"), again.bytes, "Year 7");
  expect(columnOf(after, "Year 7", "N3", 120)).toEqual(["Group", ...again.assignment]);

  const edited = patchPackage(first, [
    { kind: "cells", sheet: "Year 7", cells: [{ row: 3, column: 13, entry: "Mine" }] },
    { kind: "cells", sheet: "Groups", cells: [{ row: 0, column: 3, entry: "Mine" }] },
  ]).bytes;
  const kept = new Package((await solve(edited)).bytes);
  expect([kept.value("Year 7", "N4"), kept.value("Year 7", "O3"), kept.value("Groups", "D1")]).toEqual([
    "Mine",
    "Group 2",
    "Mine",
  ]);
  expect(kept.value("Groups 2", "A1")).toBe("Groups");
});

test("the released version's output is known as ours, and replaced by the present layout", async () => {
  const released = readFileSync("test/fixtures/released/format-1-classes.xlsx");
  const { bytes } = await solve(released, "out.xlsx", "--groups 4");
  const after = new Package(bytes);
  expect(packageFaults(bytes)).toEqual([]);
  expect(after.sheets).toEqual(new Package(released).sheets);
  expect(textOf(after, "Groups")).toMatch(/MDGP sheet format\n2$/);
});

describe("the groups go over nothing", () => {
  const rows = classRows(8);
  const beside = (cell, row = 3) => sheetData(rows.map((cells, at) => (at === row ? [...cells, cell] : cells)));
  const merge = '<mergeCells count="1"><mergeCell ref="E3:E4"/></mergeCells>';
  const table = [tablePart("Class", "A1:D9", rows[0])];
  const tableParts = '<tableParts count="1"><tablePart r:id="rId1"/></tableParts>';
  test.each([
    ["a formula that shows nothing", beside('<t="str"><f>IF(Class[Maths]&gt;100,1,"")</f><v></v>'), "F1"],
    ["an array that shows nothing", beside('<t="str"><f t="array" ref="E4:F5">""</f><v></v>'), "G1"],
    ["a merge", sheetData(rows) + merge, "F1"],
    ["a hidden column", `<cols><col min="5" max="6" hidden="1"/></cols>${sheetData(rows)}`, "G1"],
    ["a merge beside a table", { inner: sheetData(rows) + merge + tableParts, parts: table }, "F1"],
    [
      "the hidden rest of the sheet",
      `<cols><col min="5" max="16384" width="0" hidden="1"/></cols>${sheetData(rows)}`,
      "E1",
    ],
  ])("%s", async (_, sheet, header) => {
    const original = buildPackage({ List: sheet });
    const { bytes, assignment } = await solve(original);
    expect(columnOf(expectOnlyGroupsAdded(original, bytes, "List").after, "List", header, 8)).toEqual([
      "Group",
      ...assignment,
    ]);
  });
});

test("a protected workbook with macros stays so", async () => {
  const original = buildPackage(
    { List: `${sheetData(classRows(8))}<sheetProtection sheet="1"/>` },
    {
      beforeSheets: '<workbookProtection lockStructure="1"/>',
      parts: [{ kind: "vbaProject", path: "xl/vbaProject.bin", content: "made up" }],
      type: "application/vnd.ms-excel.sheet.macroEnabled.main+xml",
    },
  );
  const { bytes, notes } = await solve(original, "out.xlsm");
  expect(expectOnlyGroupsAdded(original, bytes, "List").after.text("[Content_Types].xml")).toContain("macroEnabled");
  expect(notes).toMatch(/protected/);
  expect((await solve(original)).notes).toMatch(/macros/);
});

test("a csv file becomes a workbook whose texts stay texts", async () => {
  const { bytes, assignment } = await solve(
    `ID,Name,Mark\n${range(8)
      .map((at) => `00${at},=Pupil ${"ABCDEFGH"[at]},${at * at}`)
      .join("\n")}`,
  );
  const book = new Package(bytes);
  expect(packageFaults(bytes)).toEqual([]);
  expect(["A3", "B3", "C3"].map((address) => book.value("List", address))).toEqual(["001", "=Pupil B", 1]);
  expect(columnOf(book, "List", "D1", 8)).toEqual(["Group", ...assignment]);
  expect(children(book.sheet("Groups"), "pageSetup")[0].getAttribute("fitToHeight")).toBe("0");
});

test("csv output holds what the cells show, and no hidden column", async () => {
  const { bytes, assignment, notes } = await solve(fixture("names-and-formats.xlsx"), "out.csv");
  const [header, first] = bytes.toString().split("\r\n");
  expect(header.split(",")).toHaveLength(8);
  expect(header).not.toContain("Salary");
  expect(first).toMatch(new RegExp(`,40,50,lo,0,2023-03-15 12:00,"00007",${assignment[0]}$`));
  expect(notes).toMatch(/hidden column D/);
});

describe("Excel accepts what is written", () => {
  const written = (name) => readFileSync(`test/fixtures/written/${name}.xlsx`);
  const workbooks = readdirSync("test/fixtures", { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(".xlsx"),
  );

  test.each([...workbooks, "jobs/offsite.csv"])("the Open XML SDK finds nothing new in %s", async (path) => {
    const original = readFileSync(join("test/fixtures", path));
    expect(newSdkFaults(original, (await solve(original, "out.xlsx", "--groups 2")).bytes)).toEqual([]);
  });

  test("the SDK would find a part with no content type", async () => {
    const { parts, text } = new Package((await solve(written("no-default-rels"))).bytes);
    const types = text("[Content_Types].xml").replace(/<Override PartName="\/xl\/drawings\/_rels[^>]*>/, "");
    expect(sdkFaults(zipSync({ ...parts, "[Content_Types].xml": strToU8(types) }))).not.toEqual([]);
  });

  test("the groups join their table although a note lies far beside it, and pass over an empty table", async () => {
    const [far, beside] = [
      new Package((await solve(written("table-and-far-note"))).bytes),
      new Package((await solve(written("empty-table-beside"))).bytes),
    ];
    const [{ name }] = far.sheets;
    expect([far.value(name, "E1"), far.tables(name)[0].getAttribute("ref")]).toEqual(["Group", "A1:E17"]);
    const [[address]] = [...beside.cells(beside.sheets[0].name)].filter(([, { value }]) => value === "Group");
    const tableEnds = beside.tables(beside.sheets[0].name).map((table) => table.getAttribute("ref").split(":")[1]);
    expect(place(address)).toEqual([1, Math.max(...tableEnds.map((end) => place(end)[1])) + 1]);
  });

  test("a column under a chart gets a sentence, and no other does", async () => {
    expect((await solve(written("chart-covers-group"))).notes).toMatch(
      /chart or picture lies over the new column [D-H]\./,
    );
    expect((await solve(written("no-default-rels"))).notes).not.toMatch(/chart or picture/);
  });

  test("our formulas are stored as Excel spells them, and a spill is marked as one", async () => {
    const entry = { formula: '=mdgp.groups(B2:B9,2)&"MDGP.GROUPS("', value: "1" };
    const spill = { top: 1, left: 5, height: 8, width: 1 };
    const { bytes } = patchPackage(buildPackage({ List: sheetData(classRows(8)) }), [
      { kind: "cells", sheet: "List", cells: [{ row: 1, column: 5, entry, spill }] },
    ]);
    expect(new Package(bytes).cells("List").get("F2")!.markup).toMatch(
      /<c cm=1 .*_xldudf_MDGP_GROUPS\(B2:B9,2\)&"MDGP.GROUPS\("/,
    );
    expect(sdkFaults(bytes).filter((fault) => /metadata/.test(fault))).toEqual([]);
    expect((await openFile(bytes, "list.xlsx")).sheets[0].entries[1][5]).toEqual({
      formula: '=MDGP.GROUPS(B2:B9,2)&"MDGP.GROUPS("',
      value: "1",
    });
  });
});

test("a read-only file is not replaced, and a replaced one keeps its mode", async () => {
  const [list, path] = [classRows(8).join("\n"), join(folder, "kept.csv")];
  writeFileSync(path, "mine");
  chmodSync(path, 0o400);
  await expect(solve(list, "kept.csv")).rejects.toThrow("it is read-only");
  expect(readFileSync(path, "utf8")).toBe("mine");
  chmodSync(path, 0o660);
  await solve(list, "kept.csv");
  expect(statSync(path).mode & 0o777).toBe(0o660);
});

test("a text that no cell can hold gets a note that names the cell", async () => {
  const rows = classRows(8).map((row, at) => [...row, at === 0 ? "Essay" : "word ".repeat(at === 2 ? 7000 : at)]);
  expect((await solve(rows.join("\n"))).notes).toMatch(/text in E3 is cut short/);
});
