import { format } from "../../src/common/language";
import { shiftRefusal } from "../../src/workbook/memory/shifts";
import { classRows } from "../support/data";
import { Package, comparePackages, descendants } from "../support/package";
import { buildPackage, part, sheetData } from "../support/package-builder";
import { newSdkFaults } from "../support/validator";
import { fixture, openSheet, valuesOf } from "./open-sheet";

const byMaths = (rows) => [...rows].sort((a, b) => b[2] - a[2]);
const ROWS = classRows(6);

test.each([
  ["plain.xlsx", 4, "A2", undefined],
  ["names-from-another-sheet.xlsx", 4, "A2", "Register!A13"],
  ["marks-from-another-sheet.xlsx", 8, "H2", "Marks!B13"],
])("in %s, a sort from some cells of a column moves whole people", async (file, width, cell, formula) => {
  const [header, ...people] = valuesOf(new Package(fixture(file)), "List", 13, width);
  const { sort, save, undo } = await openSheet(fixture(file));
  await sort("C2", false);
  const { after, bytes } = save();
  expect(valuesOf(after, "List", 13, width)).toEqual([header, ...byMaths(people)]);
  expect(after.cells("List").get(cell)!.formula).toBe(formula);
  if (width === 8) {
    expect([after.cells("List").get("E2")!.formula, newSdkFaults(fixture(file), bytes)]).toEqual(["C2*2", []]);
  }
  undo();
  expect(comparePackages(fixture(file), save().bytes).changed).toEqual([]);
});

test("headings stay, and each class is sorted under its own", async () => {
  const rows = valuesOf(new Package(fixture("class-headings.xlsx")), "Sheet", 16, 4);
  const { sort, save } = await openSheet(fixture("class-headings.xlsx"));
  expect(await sort("C3", false)).toBe(2);
  const expected = [
    ...rows.slice(0, 2),
    ...byMaths(rows.slice(2, 8)),
    ...rows.slice(8, 10),
    ...byMaths(rows.slice(10)),
  ];
  expect(valuesOf(save().after, "Sheet", 16, 4)).toEqual(expected);
});

test("decimal commas and dates of a csv file are numbers and dates, and a code stays text", async () => {
  const { sort, save } = await openSheet(fixture("decimal-commas.csv"), "list.csv");
  await sort("C2");
  const { after } = save();
  const rows = valuesOf(after, "List", 13, 6).slice(1);
  expect(rows.map((row) => row[2])).toEqual([8, 9.5, 10.5, 12.25, 15, 17.75].flatMap((note) => [note, note]));
  const days = (Date.UTC(2012, 3, 22) - Date.UTC(1899, 11, 30)) / 86_400_000;
  expect(rows[0]).toEqual(["Ørjan Sæther", "M", 8, "Théâtre", days, "00010"]);
  expect(after.look("List", "E2").numberFormat).not.toBe(0);
});

test("text that may be read in two ways, or has a unit, stays as the csv file has it", async () => {
  const rows = ROWS.slice(1).map(([name], at) => [name, `0${at + 1}/02/2012`, `${at + 1},250`, `${at},5 kg`]);
  const text = [["Name", "Born", "Points", "Bag"], ...rows].map((row) => row.join(";")).join("\n");
  const { save } = await openSheet(new TextEncoder().encode(text), "list.csv");
  expect(valuesOf(save().after, "List", 7, 4).slice(1)).toEqual(rows);
});

test("a comment, a link and words in bold go with their person", async () => {
  const rows = ROWS.map((row) => [...row]);
  rows[1][0] = `<t="inlineStr"><is><r><rPr><b/></rPr><t>Ana</t></r><r><t xml:space="preserve"> Ash</t></r></is>`;
  const comments = `<authors><author/></authors><commentList><comment ref="B2" authorId="0"><text><t>Shy</t></text></comment></commentList>`;
  const inner = `${sheetData(rows)}<hyperlinks><hyperlink ref="A3" location="Class!A1"/></hyperlinks>`;
  const original = buildPackage({
    Class: { inner, parts: [part("comments", "xl/comments1.xml", "comments", comments)] },
  });
  const { sort, save } = await openSheet(original);
  await sort("A2", false);
  const { after } = save();
  expect(after.cells("Class").get("A7")!.markup).toBe(new Package(original).cells("Class").get("A2")!.markup);
  const refs = [descendants(after.xml("xl/comments1.xml"), "comment"), descendants(after.sheet("Class"), "hyperlink")];
  expect(refs.map(([element]) => element.getAttribute("ref"))).toEqual(["B7", "A6"]);
});

test.each([
  [true, "H7"],
  [false, "H2"],
  [undefined, "H2"],
])("a table beside the list moves only if the user says so (%s)", async (answer, cell) => {
  const key = [
    ["Grade", "From"],
    ["Top", 80],
    ["Pass", 50],
    ["Fail", 0],
  ];
  const rows = ROWS.map((row, at) => [...row, "", "", "", ...(key[at] ?? [])]);
  const { sort, save } = await openSheet(buildPackage({ Class: sheetData(rows) }));
  await sort("A2", false, async () => answer);
  const { after } = save();
  expect([after.value("Class", cell), after.value("Class", answer === undefined ? "A2" : "A7")]).toEqual([
    "Top",
    "Ana Ash",
  ]);
});

test("merged cells among the people stop the sort, with their address", async () => {
  const merges = `<mergeCells count="1"><mergeCell ref="B2:B3"/></mergeCells>`;
  const { sort, workbook } = await openSheet(buildPackage({ Class: sheetData(ROWS) + merges }));
  await expect(sort("A2", false)).rejects.toThrow(/merged cells at B2/);
  expect(workbook.hasChanges).toBe(false);
});

test.each([
  ["", "", undefined],
  [`<autoFilter ref="A1:D7"/>`, "", /filter/],
  [`<hyperlinks><hyperlink ref="A2" location="A1"/></hyperlinks>`, "", undefined],
  [`<hyperlinks><hyperlink ref="A5" location="A1"/></hyperlinks>`, "", /link/],
  [
    "",
    `<definedNames><definedName name="_xlnm.Print_Area" localSheetId="0">Class!$A$1:$D$7</definedName></definedNames>`,
    /print area/,
  ],
])("row 3 can be deleted only where all that is below it would follow (%#)", async (markup, afterSheets, reason) => {
  const { workbook, sheet } = await openSheet(buildPackage({ Class: sheetData(ROWS) + markup }, { afterSheets }));
  const refusal = shiftRefusal(workbook.current(), sheet(), "rows", { top: 2, left: 0, height: 1, width: 1 });
  expect(refusal && format(refusal)).toEqual(reason && expect.stringMatching(reason));
});
