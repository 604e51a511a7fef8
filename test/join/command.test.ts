import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gridOf } from "../../src/files/book";
import { openFile } from "../../src/files/open";
import { solveHere } from "../support/command";

const folder = mkdtempSync(join(tmpdir(), "mdgp-join-"));
afterAll(() => rmSync(folder, { recursive: true }));
const at = (name: string) => join(folder, name);
const save = (name: string, lines: string[]) => (writeFileSync(at(name), lines.join("\n")), at(name));
const cellsOf = async (path: string) => gridOf((await openFile(readFileSync(path), path)).sheets[0]).values;

const solve = (...words: string[]) => solveHere(...words, "--groups", "2");

const MARKS = [
  "Name,Email,Maths",
  "Ana Núñez,ana@school.example,61",
  "Ben Okafor,ben@school.example,48",
  "Chloe Wright,chloe@school.example,75",
  "Dev Patel,dev@school.example,52",
  "Elif Kaya,elif@school.example,90",
  "Finn Murphy,finn@school.example,33",
];
const marks = save("marks.csv", MARKS);
const FORM = [
  "Timestamp,Your name,Sport",
  "2026-09-02 10:00:00,Ben Okafor,Chess",
  '2026-09-01 09:00:00,"NUNEZ, ana",Tennis',
  "2026-09-01 09:05:00,okafor ben,Tennis",
  "2026-09-01 09:10:00,Chloe Wrihgt,Chess",
  "2026-09-01 09:15:00,Zara Quinn,Tennis",
  "2026-09-01 09:20:00,Finn Murphy,Chess",
  "2026-09-01 09:25:00,Elif Kaya,Tennis",
];
const form = save("form.csv", FORM);

test("--join takes each person's latest row, reports a near name without using it, and adds nobody", async () => {
  const { joined, people, said } = await solve(marks, "--join", form, "--out", at("out.csv"));
  expect([people.length, joined]).toEqual([6, [{ file: form, matched: 4, silent: [3, 4], strangers: [5, 6] }]]);
  expect(said).toContain('"Chloe Wrihgt" in row 5 of form.csv was not used. Did you mean Chloe Wright (row 4)?');
  expect(said).toContain("No row in form.csv: Chloe Wright; Dev Patel.");
  const cells = await cellsOf(at("out.csv"));
  expect(cells.map((row) => row[3])).toEqual(["Sport", "Tennis", "Chess", "", "", "Tennis", "Chess"]);
  expect([cells[0][4], cells.map((row) => row.slice(0, 3).join())]).toEqual(["Group", MARKS]);
});

test("--accept-names takes the near name and lists it, and other flags may name a joined column", async () => {
  const { joined, columns, said } = await solve(marks, "--join", form, "--accept-names", "--columns", "Sport:2,Maths");
  expect(joined).toEqual([{ file: form, matched: 5, silent: [4], strangers: [6] }]);
  expect(said).toContain('"Chloe Wrihgt" in row 5 of form.csv was taken for Chloe Wright (row 4).');
  expect(columns).toEqual([
    { name: "Maths", kind: "number", weight: 1 },
    { name: "Sport", kind: "category", weight: 2 },
  ]);
});

test("a header that the list has already gets a new one, and a second --join goes beside the first", async () => {
  const resit = save("resit.csv", [
    "Email,Maths",
    "FINN@school.example,55",
    "ben@school.example,60",
    "dev@school.example,58",
  ]);
  const { joined, said } = await solve(
    marks,
    "--join",
    resit,
    "--join",
    form,
    "--skip",
    "Name=Ana Núñez",
    "--out",
    at("two.csv"),
  );
  expect(joined.map(({ matched, silent }) => [matched, silent])).toEqual([
    [3, [2, 4]],
    [3, [2, 3]],
  ]);
  expect(said).toContain('The list has a column "Maths" already, so that of resit.csv is "Maths (resit)".');
  const cells = await cellsOf(at("two.csv"));
  expect([cells[0].slice(2), cells[6].slice(2, 5).join()]).toEqual([
    ["Maths", "Maths (resit)", "Sport", "Group"],
    "33,55,Chess",
  ]);
});

test("an xlsx from --out holds the answers, and joining it again refreshes them in place", async () => {
  await solve(marks, "--join", form, "--out", at("week-1.xlsx"));
  const later = save("form (1).csv", [
    ...FORM,
    "2026-09-03 08:00:00,Dev Patel,Chess",
    "2026-09-03 09:00:00,Elif Kaya,Chess",
  ]);
  await solve(at("week-1.xlsx"), "--join", later, "--out", at("week-2.xlsx"));
  const cells = await cellsOf(at("week-2.xlsx"));
  expect(cells[0]).toEqual(["Name", "Email", "Maths", "Sport", "Group"]);
  expect(cells.map((row) => row[3])).toEqual(["Sport", "Tennis", "Chess", "", "Chess", "Chess", "Chess"]);
});

test.each([
  [
    ["Colour,Votes", "Red,4", "Blue,7", "Red,2", "Blue,9"],
    '"other.csv" has no names, emails or IDs to match it with the list by.',
  ],
  [
    ["Name,Sport", "Yara Young,Chess", "Xavier Ito,Tennis", "Uma Voss,Chess"],
    'None of the names, emails or IDs in "other.csv" is in the list',
  ],
  [[""], "--join "],
])("a second table with nothing to match on is refused with its cause: %j", async (lines, sentence) => {
  await expect(solve(marks, "--join", save("other.csv", lines))).rejects.toThrow(sentence);
});

test("a column beside the list is never overwritten", async () => {
  const crowded = save(
    "crowded.csv",
    MARKS.map((line, row) => line + (row === 2 ? ",,ring home" : ",,")),
  );
  const wide = save("wide.csv", [
    "Name,Sport,Pet",
    "Ben Okafor,Chess,Cat",
    "Dev Patel,Tennis,Dog",
    "Elif Kaya,Chess,Cat",
  ]);
  await solve(crowded, "--join", wide, "--out", at("crowded-out.csv"));
  expect((await cellsOf(at("crowded-out.csv")))[2].slice(3, 7)).toEqual(["", "ring home", "Chess", "Cat"]);
});
