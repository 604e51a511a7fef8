import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Papa from "papaparse";
import { filesToImport } from "../../src/cli/output-import";
import { gridOf } from "../../src/files/book";
import { openFile } from "../../src/files/open";
import { solveHere } from "../support/command";
import { classRows, groupsOf } from "../support/data";

const folder = mkdtempSync(join(tmpdir(), "mdgp-export-"));
afterAll(() => rmSync(folder, { recursive: true }));
const at = (name: string) => join(folder, name);
const rowsOf = (path: string) => Papa.parse<string[]>(readFileSync(path, "utf8").trim()).data;
const TEMPLATE = "test/fixtures/groups/upload.csv";

const students = classRows(8)
  .slice(1)
  .map(([name], n) => [name, `${70090 + n}`, `S22${n}`, `s${n}@example.edu`, `${50 + (n % 3)}`]);
const HEADER = ["Student", "ID", "SIS User ID", "SIS Login ID", "Quiz"];
writeFileSync(at("grades.csv"), Papa.unparse([HEADER, ...students]));

async function exported(...flags: string[]) {
  const json = await solveHere(at("grades.csv"), "--seconds", "0.02", "--groups", "2", "--out", at("x.csv"), ...flags);
  const [header, ...rows] = rowsOf(at("x.csv"));
  const expected = (row: (student: string[], group: string) => string[]) =>
    students.map((student, n) => row(student, `Group ${json.assignment[n]}`)).sort();
  return { header: header.join(), rows: rows.sort(), expected, json };
}

test.each([
  [[], 1],
  [["--id", "SIS User ID"], 2],
  [["--id", "SIS Login ID"], 3],
])("Canvas gets each of its gradebook's IDs under its own header: %j", async (flags, column) => {
  const { header, rows, expected } = await exported("--export", "canvas", ...flags);
  expect(header).toBe("canvas_user_id,user_id,login_id,group_name");
  expect(rows).toEqual(expected((own, group) => [...[1, 2, 3].map((id) => (id === column ? own[id] : "")), group]));
});

test("Moodle gets the course, and no group's name that is a number", async () => {
  const flags = ["--export", "moodle", "--course", "ENGR101"];
  const { header, rows, expected } = await exported(...flags);
  expect([header, rows]).toEqual(["username,course1,group1", expected((own, group) => [own[3], "ENGR101", group])]);
  const named = await exported(...flags, "--names", "1.1,1.2");
  expect(new Set(named.rows.map((row) => row[2]))).toEqual(new Set(["Group 1.1", "Group 1.2"]));
});

test("Zoom gets a file for each round", async () => {
  const { header, rows, expected, json } = await exported("--export", "zoom", "--rounds", "2");
  expect([header, rows]).toEqual(["Pre-assign Room Name,Email Address", expected((own, group) => [group, own[3]])]);
  expect(rowsOf(at("x-round-2.csv")).slice(1).sort()).toEqual(
    students.map((own, n) => [`Group ${json.rounds[1].assignment[n]}`, own[3]]).sort(),
  );
});

test("Blackboard's members refer to its groups, whose codes another round does not share", async () => {
  const { header, rows, expected } = await exported("--export", "blackboard", "--rounds", "2");
  const [top, ...groups] = rowsOf(at("x-groups.csv"));
  expect([header, top.join()]).toEqual(["Group Code,User Name", "Group Code,Title,Description,Group Set,Self Enroll"]);
  expect(groups.map(([, , , set, self]) => [set !== "", self])).toEqual(Array(2).fill([true, "N"]));
  const codes = new Map(groups.map(([code, title]) => [title, code]));
  expect(rows).toEqual(expected((own, group) => [codes.get(group)!, own[3]]));
  expect(rowsOf(at("x-round-2-groups.csv")).filter(([code]) => [...codes.values()].includes(code))).toEqual([]);
});

test("somebody with no email is named", async () => {
  const rows = students.map((own, n) => own.map((cell, column) => (n === 2 && column === 3 ? "" : cell)));
  const { files, notes } = filesToImport(
    "zoom",
    "x.csv",
    await groupsOf([HEADER, ...rows], { sizes: { groups: 2 } }),
    {},
  );
  expect(notes).toContain(`Not exported, for want of an ID or email: ${students[2][0]}.`);
  expect(new TextDecoder().decode(files[0].bytes).trim().split("\r\n")).toHaveLength(8);
});

test.each([
  [["--export", "moodle"], /needs --course/],
  [["--export", "zoom", "--id", "Mail"], /no column "Mail"/],
  [["--export", "zoom", "--id", "Quiz"], /Choose the column/],
  [["--id", "ID"], /--id needs --export/],
  [["--into", "Quiz"], /"Quiz" is not empty/],
])("%j is refused", (flags, reason) => expect(exported(...flags)).rejects.toThrow(reason));

test.each(["csv", "xlsx"])("--into fills a template as %s, and adds neither answers nor roles", async (extension) => {
  const [header, ...people] = rowsOf(TEMPLATE);
  writeFileSync(at("form.csv"), Papa.unparse([["Email", "Mark"], ...people.map(([, email], n) => [email, n % 4])]));
  const out = at(`filled.${extension}`);
  for (const more of [[], ["--join", at("form.csv"), "--roles", "Chair,Scribe"]]) {
    const { assignment } = await solveHere(TEMPLATE, "--size", "3", "--into", header[0], "--out", out, ...more);
    const { values } = gridOf((await openFile(readFileSync(out), out)).sheets[0]);
    expect(values).toEqual([header, ...people.map(([, email], n) => [assignment[n], email])]);
  }
});
