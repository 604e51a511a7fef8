import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gridOf } from "../../src/files/book";
import { openFile } from "../../src/files/open";
import { parseDocument } from "../../src/settings/document";
import { readList } from "../../src/settings/list-settings";
import { solveHere } from "../support/command";
import { classRows } from "../support/data";
import { buildPackage, sheetData } from "../support/package-builder";
import { RELEASED_LISTS, releasedBytes, storedKinds, withAddInSettings } from "../support/released";

const folder = mkdtempSync(join(tmpdir(), "mdgp-editions-"));
afterAll(() => rmSync(folder, { recursive: true }));
const out = join(folder, "out.xlsx");
const open = (bytes: Uint8Array) => openFile(bytes, "book.xlsx");

const copy = (savedAt: number, rules: object[], format = 3) =>
  JSON.stringify({ format, savedAt, lists: [{ id: "a", sheet: { id: "{1}", name: "Class" }, setup: { rules } }] });
const SPREAD = [{ kind: "spread", column: "Gender" }];
const fromAddIn = (bytes: Uint8Array, json: string) => withAddInSettings(bytes, { mdgp: JSON.stringify(json) });

describe.each(RELEASED_LISTS)("%s, %s", (file, sheet, people, kinds, lastColumn) => {
  test("migrates with every rule, its record of the last write, and the mix that it had", async () => {
    const { settings } = await open(releasedBytes(file));
    const migrated = parseDocument(settings!) as any;
    const { setup, output, warnings } = readList(migrated.lists.find((list) => list.sheet.name === sheet));
    expect([migrated.format, warnings, setup.foldsColumns]).toEqual([3, [], false]);
    const old = JSON.parse(settings!);
    const stored = (old.sheets ?? old.lists).find((list) => (list.sheet ?? list).name === sheet).setup;
    expect([setup.rules.map(({ kind }) => kind), setup]).toMatchObject([kinds, stored]);
    expect(output!.columns.map(({ header }) => header)).toContain(lastColumn);
  });

  test("goes through the command with its rules, and with every cell but its own groups", async () => {
    const path = `test/fixtures/released/${file}`;
    const json = await solveHere(path, "--sheet", sheet, "--groups", "3", "--seconds", "0.05", "--out", out);
    expect([json.people.length, json.said]).toEqual([people, expect.stringMatching(/has (a|\d) saved rule/)]);
    const [before, after] = [await open(releasedBytes(file)), await open(readFileSync(out))];
    expect([JSON.parse(after.settings!).format, storedKinds(after.settings!, sheet)]).toEqual([3, kinds]);
    const [was, is] = [before, after].map(({ sheets }) => gridOf(sheets.find(({ name }) => name === sheet)!).values);
    const own = was.find((row) => row.includes(lastColumn))!.indexOf(lastColumn);
    expect(is.map((row) => row.slice(0, own))).toEqual(was.map((row) => row.slice(0, own)));
  });
});

test("what the add-in stored is read from the file, and the command's copy carries it on", async () => {
  const plain = buildPackage({ Class: sheetData(classRows(8)) });
  writeFileSync(join(folder, "excel.xlsx"), fromAddIn(plain, copy(5, SPREAD)));
  const { said } = await solveHere(join(folder, "excel.xlsx"), "--groups", "2", "--out", out);
  expect(said).toContain("The workbook has a saved rule or wish for this list.");
  const { settings } = await open(readFileSync(out));
  expect([storedKinds(settings!, "Class"), JSON.parse(settings!).savedAt > 5]).toEqual([["spread"], true]);
});

test("of the add-in's copy and the hidden sheet's, the newer counts", async () => {
  writeFileSync(join(folder, "plain.xlsx"), buildPackage({ Class: sheetData(classRows(8)) }));
  await solveHere(join(folder, "plain.xlsx"), "--groups", "2", "--out", out);
  const bytes = readFileSync(out);
  const onSheet = (await open(bytes)).settings!;
  const { savedAt } = JSON.parse(onSheet);
  const winner = async (json: string) => ((await open(fromAddIn(bytes, json))).settings === json ? "add-in" : "sheet");
  expect([
    await winner(copy(savedAt + 1, SPREAD)),
    await winner(copy(savedAt - 1, SPREAD)),
    await winner(copy(savedAt + 1, SPREAD, 2)),
    await winner(copy(0, SPREAD, 4)),
    await winner("{ damaged"),
  ]).toEqual(["add-in", "sheet", "sheet", "add-in", "sheet"]);
  const other = withAddInSettings(bytes, { "another add-in": JSON.stringify(copy(savedAt + 1, [])) });
  expect((await open(other)).settings).toBe(onSheet);
});

test("a list that a release stored keeps its mix in the command, and a new one counts a total once", async () => {
  const rows = classRows(12).map((row, at) => [...row, at === 0 ? "Total" : row[2] + row[3]]);
  const plain = buildPackage({ Class: sheetData(rows) });
  const mixedOn = async (bytes: Uint8Array) => {
    writeFileSync(join(folder, "mix.xlsx"), bytes);
    return (await solveHere(join(folder, "mix.xlsx"), "--groups", "2")).columns.map(({ name }) => name).join();
  };
  expect([await mixedOn(fromAddIn(plain, copy(0, [], 2))), await mixedOn(plain)]).toEqual([
    "Gender,Maths,Reading,Total",
    "Gender,Maths,Reading",
  ]);
});
