import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toTable } from "../../src/cli/print";
import { openFile } from "../../src/files/open";
import { gridOf } from "../../src/files/book";
import { Directory, labelsIn } from "../../src/roster/names";
import { solveHere } from "../support/command";
import { classRows, groupsOf, read, withColumn } from "../support/data";

const folder = mkdtempSync(join(tmpdir(), "mdgp-labels-"));
afterAll(() => rmSync(folder, { recursive: true }));

const fixture = (name) => `test/fixtures/labels/${name}`;
const cellsOf = (name, column) =>
  readFileSync(fixture(name), "utf8")
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(",")[column]);
const groupNames = ({ assignment, groups }) => assignment.map((group) => groups[group - 1].name);
function save(name, rows) {
  writeFileSync(join(folder, name), rows.map((row) => row.join(",")).join("\n"));
  return join(folder, name);
}
const out = join(folder, "out.xlsx");
async function written() {
  return (await openFile(readFileSync(out), out)).sheets.map((sheet) => gridOf(sheet).values);
}

test("pins to a group called NA hold", async () => {
  const json = await solveHere(fixture("pin-to-na.csv"), "--names", "EU,NA,APAC", "--pin", "Pin");
  const pins = cellsOf("pin-to-na.csv", 2);
  expect(groupNames(json).map((name, person) => (pins[person] ? name : ""))).toEqual(pins);
});

test("a present group called NA stays", async () => {
  const json = await solveHere(fixture("from-na.csv"), "--from", "Region", "--max-moves", "0");
  expect(groupNames(json)).toEqual(cellsOf("from-na.csv", 2));
});

test("1.1 and 1.10 are two sections, and are written back as they came", async () => {
  const run = await solveHere(fixture("sections-1.10.csv"), "--size", "3", "--within", "Section", "--out", out);
  const sections = cellsOf("sections-1.10.csv", 3);
  const pairs = new Set(run.assignment.map((group, person) => `${group} ${sections[person]}`));
  expect(pairs.size).toBe(run.groups.length);
  expect((await written())[0].slice(1).map((row) => row[3])).toEqual(sections);
});

test.each([
  ["1.1", "1.10"],
  ["NA", "EU"],
  ["रीना", "रानी"],
])("%s and %s are two tags, two choices and two values of a category", async (...labels) => {
  const path = save(
    "tags.csv",
    withColumn(classRows(8), "Room", (person) => labels[+(person % 3 === 0 || person === 1)]),
  );
  const tags = classRows(7).map((_, person) => labels[+(person % 3 === 0 || person === 1)]);
  const tagged = await solveHere(path, "--groups", "2", "--together", "Room");
  expect(new Set(tagged.assignment.map((group, person) => `${group} ${tags[person]}`)).size).toBe(2);
  expect(groupNames(await solveHere(path, "--names", labels.join(), "--choices", "Room"))).toEqual(tags);
  expect((await solveHere(path, "--groups", "2")).columns.at(-1)).toMatchObject({ name: "Room", kind: "category" });
});

test("among numbered groups, NA is a blank", () => {
  const { columns } = read(withColumn(classRows(4), "Table", (person) => [1, "NA", 2, "#N/A"][person]));
  expect(labelsIn(columns[4])).toEqual(["1", "", "2", ""]);
  expect(labelsIn(columns[4], ["1", "2", "NA"])).toEqual(["1", "NA", "2", ""]);
});

test("1.250 beside 950 gets a note", async () => {
  const { notes } = await solveHere(fixture("point-for-thousands.csv"), "--size", "4");
  expect(notes).toContainEqual(expect.stringContaining('Income: "1.250" in C2 could be read two ways'));
});

test("रीना is not taken for रानी", async () => {
  const flags = ["--groups", "3", "--together", "Keep from"];
  const said = await solveHere(fixture("vowel-signs.csv"), ...flags).then(
    ({ notes }) => notes.join(),
    ({ message }) => message,
  );
  expect(said).toMatch(/"रीना" in C2 .*nobody/);
});

test("an ID is found in the digits of any script", () => {
  const directory = new Directory(read(withColumn(classRows(12), "ID", (person) => 5501 + person)));
  expect(["٥٥٠٣", "५५०३", "５５０３"].map((id) => directory.matches(id))).toEqual([[2], [2], [2]]);
});

test("a hidden column headed # censors nothing that is about other columns", async () => {
  await solveHere(
    fixture("hidden-hash.xlsx"),
    "--size",
    "3",
    "--friends",
    "Friend",
    "--apart",
    "Keep from",
    "--out",
    out,
  );
  const summary = (await written()).at(-1)!.flat().join("\n");
  expect(summary).toMatch(/Keep from/);
  expect(summary).toMatch(/friend/);
  expect(summary).not.toMatch(/hidden column/);
});

test("a name cannot reverse a line of the command's table", async () => {
  const rows = classRows(6);
  rows[1][0] = "Ana \u202eAsh";
  const table = toTable(await groupsOf(rows, { sizes: { size: 3 } }), []);
  expect(table).toMatch(/Ana .*Ash/);
  expect(table).not.toContain("\u202e");
});
