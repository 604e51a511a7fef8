import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readInput } from "../../src/cli/input";
import { gridOf } from "../../src/files/book";
import { openFile } from "../../src/files/open";
import { shownValue } from "../../src/common/shown";
import { chooseSheet } from "../../src/roster/choose-sheet";
import { usedColumns } from "../../src/roster/roster";

const valuesOf = async (text, name = "list.csv") => gridOf((await openFile(Buffer.from(text), name)).sheets[0]).values;

// The samples are made up. The second of three sheets is in front, and a row, a column and a sheet are hidden.
test.each([
  ["xls", "13.02.2010"],
  ["ods", "2010-02-13"],
])("an %s file opens at its active sheet, without what is hidden", async (extension, date) => {
  const { book, sheet, roster } = await readInput(`test/files/samples/old-format.${extension}`, {} as any);
  expect([book.format, sheet.name, book.sheets.map(({ isHidden }) => isHidden)]).toEqual([
    "other workbook",
    "Class",
    [false, false, true],
  ]);
  expect(roster.names).toEqual(["Ilka Varga", "Łucja Wróbel", "Вера Орлова", "Pell Ferris"]);
  expect(usedColumns(roster).map(({ name }) => name)).toEqual(["Art", "Born"]);
  expect(shownValue(roster.columns[3].cells[0], sheet.formats![1][3])).toBe(date);
});

test("a web page that is called xls gives its table, and one without a table is refused", async () => {
  const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
  const page = `<html><body><table>${row("Name", "ID", "Art")}${row("Zoë &amp; Co", "007", "1,5")}${row("Ben", "012", 2)}</table></body></html>`;
  const { roster } = chooseSheet((await openFile(Buffer.from(page), "list.xls")).sheets.map(gridOf));
  expect([roster.names, roster.columns[1].cells, [...(roster.columns[2].data as any).numbers]]).toEqual([
    ["Zoë & Co", "Ben"],
    ["007", "012"],
    [1.5, 2],
  ]);
  await expect(valuesOf("<html><body>Sign in</body></html>")).rejects.toThrow("no table");
});

test.each<[string, string, unknown[]]>([
  [
    "commas in quotes among semicolons",
    'Name;Art\n"Ash, Ana, Jo";1\n"Ash, Ben, Al"\n"Ash, Cy, Di";2\n',
    ["Ash, Ana, Jo", 1],
  ],
  ["semicolons in a last quoted cell", 'Name,Skills\nAna,"a;b;c"\nBen,"a;c;d"\nCy,"b;c;d"\nDi\n', ["Ana", "a;b;c"]],
  [
    "quotation marks inside a cell",
    'Name;Note\n"Ana";"a "big; loud" fan"\n"Ben";"none"\n"Cy";"none"\n',
    ["Ana", 'a "big; loud" fan'],
  ],
  ["cells that are quoted twice", 'Name,Art\n""Ash, Ana"",1\nBen,2\nCy,3\n', ["Ash, Ana", 1]],
  ["most rows cut short", "Name,Art,Note\nAna,1\nBen,2\nCy,3\nDi,4\nEd,5\nFay,6,late\nGus,7\n", ["Ana", 1]],
])("the delimiter survives %s", async (_, text, second) => {
  expect((await valuesOf(text))[1]).toEqual(second);
});

test("a cell that is left open among quoted ones is refused, and swallows nobody", async () => {
  await expect(valuesOf('Name,Art\n"Ana",1\n"Ben,2\n"Cy",3\n"Di",4\n')).rejects.toThrow("quotation mark in row 3");
});

test("an ods sheet whose name has an ampersand keeps its name, and its hidden row stays hidden", async () => {
  const parts = unzipSync(readFileSync("test/files/samples/old-format.ods"));
  for (const name of ["content.xml", "settings.xml"]) {
    parts[name] = strToU8(strFromU8(parts[name]).replace(/([">])Class(["<])/g, "$1R&amp;D$2"));
  }
  const { sheets, activeSheet } = await openFile(zipSync(parts), "list.ods");
  expect([sheets[1].name, activeSheet, sheets[1].hiddenRows!.size]).toEqual(["R&D", "R&D", 1]);
});

test.each<[any, string | undefined, string]>([
  [45000.5, "yyyy-mm-dd hh:mm", "2023-03-15 12:00"],
  [7, "00000", "00007"],
  [0.256, "0.0%", "25.6%"],
  [0.123456789012, undefined, "0.123456789012"],
  ["007", "0.00", "007"],
])("%j under %s shows as %s", (value, format, text) => expect(shownValue(value, format)).toBe(text));

test("text after a cell's quotation marks is part of the cell, and a control character is no damage", async () => {
  const read = (name) => valuesOf(readFileSync(`test/fixtures/reading/${name}.csv`));
  expect((await read("text-after-quote")).slice(6, 8)).toEqual([
    ["Finn Ashby", 54],
    ["Gita Lowell", 59],
  ]);
  expect((await valuesOf('Name;Art\nAna;1\n"Ben" Ash;2\nCy;3\n'))[2]).toEqual(["Ben Ash", 2]);
  expect((await read("control-character"))[1].slice(-2)).toEqual([55, "a\x1bb\x02c"]);
});

test("a column whose numbers would lose their spelling stays text, whatever its neighbours hold", async () => {
  const values = await valuesOf("Name,Mark,Section,Income\nAna,95.30,1.1,1.250\nBen,70.52,1.10,950\nCy,8,2,2.300\n");
  expect(values.slice(1)).toEqual([
    ["Ana", 95.3, "1.1", "1.250"],
    ["Ben", 70.52, "1.10", "950"],
    ["Cy", 8, "2", "2.300"],
  ]);
});
