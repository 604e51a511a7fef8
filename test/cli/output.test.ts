import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { patchPackage } from "../../src/files/package/patch";
import { classRows, range } from "../support/data";
import { Package, addressOf, children, descendants, place } from "../support/package";
import { buildPackage, sheetData, tablePart } from "../support/package-builder";
import { expectOnlyGroupsAdded, packageFaults } from "../support/package-checks";

const folder = mkdtempSync(join(tmpdir(), "mdgp-output-"));
afterAll(() => rmSync(folder, { recursive: true }));
const WORKBOOKS = "test/fixtures/workbooks";
const fixture = (name) => readFileSync(join(WORKBOOKS, name));

/** Runs the command on these bytes, with a method that needs no long search. */
function solve(input: Uint8Array | string, out = "out.xlsx", flags = "--size 4") {
  writeFileSync(join(folder, "input"), input);
  const all = `solve input ${flags} --method lcw --seconds 0.05 --workers 1 --json --out ${out}`.split(" ");
  const { status, stdout, stderr } = spawnSync(process.execPath, [resolve("dist/cli/mdgp.js"), ...all], {
    cwd: folder,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([0, ""]);
  const { assignment, notes } = JSON.parse(stdout);
  return { assignment, notes: notes.join(" "), bytes: readFileSync(join(folder, out)) };
}
const columnOf = (book: Package, sheet, header: string, count) =>
  range(count + 1).map((offset) => book.value(sheet, addressOf(place(header)[0] + offset, place(header)[1])));
const textOf = (book: Package, sheet) => [...book.cells(sheet).values()].map(({ value }) => value).join("\n");

const EXPECTED = {
  "names-and-formats.xlsx": { sheet: "Class", header: "I1", hidden: /Salary/ },
  "newer-functions.xlsx": { sheet: "List", header: "F1" },
  "year-seven.xlsx": { sheet: "Year 7", header: "N3", hidden: /Safeguarding/, table: "A3:N123", model: "L3" },
};

test.each(readdirSync(WORKBOOKS))("%s comes back as it went in, with the groups", (name) => {
  const { sheet, header, hidden, table, model } = EXPECTED[name];
  const { bytes, assignment } = solve(fixture(name));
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

test("a second run replaces its own output, and keeps what somebody has edited", () => {
  const first = solve(fixture("year-seven.xlsx")).bytes;
  const again = solve(first, "again.xlsx", "--groups 3");
  const { after } = expectOnlyGroupsAdded(fixture("year-seven.xlsx"), again.bytes, "Year 7");
  expect(columnOf(after, "Year 7", "N3", 120)).toEqual(["Group", ...again.assignment]);

  const edited = patchPackage(first, [
    { kind: "cells", sheet: "Year 7", cells: [{ row: 3, column: 13, entry: "Mine" }] },
    { kind: "cells", sheet: "Groups", cells: [{ row: 0, column: 3, entry: "Mine" }] },
  ]).bytes;
  const kept = new Package(solve(edited).bytes);
  expect([kept.value("Year 7", "N4"), kept.value("Year 7", "O3"), kept.value("Groups", "D1")]).toEqual([
    "Mine",
    "Group 2",
    "Mine",
  ]);
  expect(kept.value("Groups 2", "A1")).toBe("Groups");
});

test("the released version's output is known as ours, and replaced by the present layout", () => {
  const released = readFileSync("test/fixtures/released/format-1-classes.xlsx");
  const { bytes } = solve(released, "out.xlsx", "--groups 4");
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
  ])("%s", (_, sheet, header) => {
    const original = buildPackage({ List: sheet });
    const { bytes, assignment } = solve(original);
    expect(columnOf(expectOnlyGroupsAdded(original, bytes, "List").after, "List", header, 8)).toEqual([
      "Group",
      ...assignment,
    ]);
  });
});

test("a protected workbook with macros stays so", () => {
  const original = buildPackage(
    { List: `${sheetData(classRows(8))}<sheetProtection sheet="1"/>` },
    {
      beforeSheets: '<workbookProtection lockStructure="1"/>',
      parts: [{ kind: "vbaProject", path: "xl/vbaProject.bin", content: "made up" }],
      type: "application/vnd.ms-excel.sheet.macroEnabled.main+xml",
    },
  );
  const { bytes, notes } = solve(original, "out.xlsm");
  expect(expectOnlyGroupsAdded(original, bytes, "List").after.text("[Content_Types].xml")).toContain("macroEnabled");
  expect(notes).toMatch(/protected/);
  expect(solve(original).notes).toMatch(/macros/);
});

test("a csv file becomes a workbook whose texts stay texts", () => {
  const { bytes, assignment } = solve(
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

test("csv output holds what the cells show, and no hidden column", () => {
  const { bytes, assignment, notes } = solve(fixture("names-and-formats.xlsx"), "out.csv");
  const [header, first] = bytes.toString().split("\r\n");
  expect(header.split(",")).toHaveLength(8);
  expect(header).not.toContain("Salary");
  expect(first).toMatch(new RegExp(`,40,50,lo,0,2023-03-15 12:00,"00007",${assignment[0]}$`));
  expect(notes).toMatch(/hidden column D/);
});
