import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { classRows, labelled, matrixRows, range, withColumn } from "../support/data";
import { diversity, repeatsOf, sizesOf, standardDistance } from "../support/oracle";
import { Package } from "../support/package";

const folder = mkdtempSync(join(tmpdir(), "mdgp-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, rows) {
  writeFileSync(join(folder, name), typeof rows === "string" ? rows : rows.map((row) => row.join(",")).join("\n"));
  return name;
}
const mdgp = (flags: string) =>
  spawnSync(process.execPath, [resolve("dist/cli/mdgp.js"), ...flags.split(" ")], { cwd: folder, encoding: "utf8" });
function json(flags: string) {
  const { status, stdout, stderr } = mdgp(`solve ${flags} --json`);
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

const rows = classRows(27);
save("class.csv", rows);

test("--json gives the groups, with a diversity that a recomputation confirms", () => {
  const { assignment, groups, columns, diversity: total } = json("class.csv --groups 8");
  const distance = standardDistance(rows.slice(1), [1, 2, 3]);
  expect(total).toBeCloseTo(diversity(distance, assignment), 9);
  expect(groups).toEqual(
    range(8).map((group) => ({
      name: String(group + 1),
      size: group < 3 ? 4 : 3,
      diversity: expect.closeTo(diversity(distance, assignment, group + 1), 9),
    })),
  );
  expect(columns).toEqual([
    { name: "Gender", kind: "category", weight: 1 },
    { name: "Maths", kind: "number", weight: 1 },
    { name: "Reading", kind: "number", weight: 1 },
  ]);
});

test("the table names the people", () => {
  expect(mdgp("solve class.csv --size 9").stdout).toMatch(/3 groups of 9\..*\n\nGroup +Size[^]*Group \d +9 .*Ana Ash/);
});

test("--columns, --scale, --sizes and --objective", () => {
  const { assignment, diversity: total } = json(
    "class.csv --sizes 4,10,5-20 --columns maths:4,Reading --scale none --objective average",
  );
  expect([1, 2, 3].map((group) => assignment.filter((other) => other === group).length)).toEqual([4, 10, 13]);
  expect(total).toBeCloseTo(
    diversity((i, j) => Math.hypot(2 * (rows[i + 1][2] - rows[j + 1][2]), rows[i + 1][3] - rows[j + 1][3]), assignment),
    8,
  );
});

test("a seed gives the same groups on any number of workers", () => {
  save("year.csv", classRows(60));
  const [one, three, other] = ["--seed 5 --workers 1", "--seed 5 --workers 3", "--seed 6"].map(
    (flags) => json(`year.csv --size 5 ${flags}`).assignment,
  );
  expect(three).toEqual(one);
  expect(other).not.toEqual(one);
});

test("an MDGPLIB instance carries its sizes, and a labelled matrix is recognised", () => {
  const matrix = matrixRows(7);
  save(
    "instance.txt",
    `7 2 ds 2 3 4 5\n${matrix.flatMap((row, i) => row.slice(i + 1).map((value, at) => `${i} ${i + 1 + at} ${value}`)).join("\n")}`,
  );
  const instance = json("instance.txt --method so --seconds 0.1");
  const table = json(`${save("matrix.csv", labelled(matrix))} --sizes 2-3,4-5`);
  expect(instance.diversity).toBe(diversity((i, j) => matrix[i][j], instance.assignment));
  expect([table.diversity, table.optimal, instance.optimal]).toEqual([instance.diversity, true, false]);
});

test("of a flag given twice the last counts, and one that can have no effect gets a note", () => {
  const { groups, notes } = json(`${save("square.csv", labelled(matrixRows(6)))} --size 2 --size 3 --scale range`);
  expect(groups.map(({ size }) => size)).toEqual([3, 3]);
  expect(notes).toContainEqual(expect.stringContaining("--scale is ignored"));
});

test("the rule flags combine", () => {
  const extras = {
    Pin: (p) => (p === 5 ? 2 : ""),
    With: (p) => ["Ben Ash"][p],
    Not: (p) => (p > 19 ? "x" : ""),
    Lang: (p) => (p % 5 === 0 ? "fr" : "en"),
    Last: (p) => Math.floor(p / 4),
  };
  const list = Object.entries(extras).reduce(
    (table, [header, cellOf]) => withColumn(table, header, cellOf),
    classRows(24),
  );
  const { assignment, repeats } = json(
    `${save("rules.csv", list)} --groups 6 --pin Pin --together With --apart Not --no-lone Lang=fr --spread Gender --avoid Last`,
  );
  const countsOf = (test) =>
    range(6).map(
      (group) => list.slice(1).filter((row, person) => assignment[person] === group + 1 && test(row)).length,
    );
  const girls = countsOf((row) => row[1] === "F");
  expect([assignment[5], assignment[0], new Set(assignment.slice(20)).size]).toEqual([2, assignment[1], 4]);
  expect(countsOf((row) => row[7] === "fr")).not.toContain(1);
  expect(Math.max(...girls) - Math.min(...girls)).toBeLessThanOrEqual(1);
  expect([repeats, repeatsOf(assignment, [range(24).map(extras.Last)])]).toEqual([1, 1]);
});

test("its own csv output can be the next round's input, or a start", () => {
  const first = json("class.csv --size 3 --out first.csv");
  const second = json("first.csv --size 3 --avoid Group --rounds 2 --out second.csv");
  expect(second.columns).toEqual(first.columns);
  expect(repeatsOf(second.rounds[1].assignment, [first.assignment, second.assignment])).toBe(0);
  expect(readFileSync(join(folder, "second.csv"), "utf8")).toMatch(
    /^Name,Gender,Maths,Reading,Group,Round 1,Round 2\r\n/,
  );
  expect(json("first.csv --from Group --max-moves 0").assignment).toEqual(first.assignment);
});

test("--out writes a workbook in which odd names stay text, and leaves the input alone", () => {
  const odd = rows.map((row, at) => [["Name", "=1+1", "007", "<b>"][at] ?? row[0], ...row.slice(1)]);
  const before = readFileSync(join(folder, save("odd.csv", odd)));
  const { assignment } = json("odd.csv --size 5 --out odd.xlsx");
  const workbook = new Package(readFileSync(join(folder, "odd.xlsx")));
  const expected = withColumn(odd, "Group", (person) => assignment[person]);
  expect(
    expected.map((row, at) => row.map((_, column) => workbook.value("List", `${"ABCDE"[column]}${at + 1}`))),
  ).toEqual(expected);
  expect(workbook.value("Groups", "A1")).toBe("Groups");
  expect(readFileSync(join(folder, "odd.csv"))).toEqual(before);
  expect(sizesOf(json("odd.xlsx --groups 3").assignment)).toEqual([9, 9, 9]);
});

test("a worker that crashes gives no groups, no file and exit code 1", () => {
  cpSync(resolve("dist/cli"), join(folder, "broken"), { recursive: true });
  for (const script of ['throw new Error("out of order");', "process.exit(0);"]) {
    writeFileSync(join(folder, "broken/worker.js"), script);
    const words = "broken/mdgp.js solve class.csv --size 4 --out crashed.csv".split(" ");
    const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
    expect([status, stdout, existsSync(join(folder, "crashed.csv"))]).toEqual([1, "", false]);
    expect(stderr).toMatch(/^The search failed.*\n$/);
  }
});

test("wishes are answered in the table, and in the JSON with the people's rows", () => {
  const list = withColumn(classRows(6), "Friend", (person) => (person < 4 ? "Finn Ash" : ""));
  const flags = `${save("wishes.csv", [["Made-up class"], [], ...list])} --groups 2 --friends Friend`;
  const { people, unmet, assignment } = json(flags);
  const alone = range(4).filter((person) => assignment[person] !== assignment[5]);
  const text = `2 of the 4 who named somebody in the list have a friend; ${alone.map((person) => list[person + 1][0]).join(" and ")} do not.`;
  expect(people).toEqual(list.slice(1).map(([name], person) => ({ name, row: person + 4 })));
  expect(unmet).toEqual([{ wish: "friends", people: alone.map((person) => person + 1), text }]);
  expect(mdgp(`solve ${flags}`).stdout).toContain(text);
});

test.each([
  ["class.csv --size 10 --max 5", "above the maximum"],
  ["missing.csv --size 4", "no such file"],
  [". --size 4", "it is a folder"],
  ["class.csv", "--groups, --size"],
  ["class.csv --groups 4 --max 5", "4 × 5 = 20"],
  ["class.csv --groups two", "whole number"],
  ["class.csv --size 4 --seconds 0", "above 0"],
  ["class.csv --size 4 --method best", "auto, so"],
  ["class.csv --size 4 --colums x", "--columns"],
  ["class.csv --size 4 --columns Math", 'Did you mean "Maths"?'],
  ["class.csv --size 4 --columns Maths:-1", "weight"],
  ["class.csv --size 4 --sheet Other", 'no sheet "Other"'],
  ["class.csv --size 4 --max-moves 1", "present groups"],
  ["class.csv --size 4 --no-lone Gender", "Gender=F"],
  ["class.csv --size 4 --out ./class.csv", "never changed"],
  ["class.csv --size 4 --out groups.pdf", ".xlsx or .csv"],
  ["class.csv --size 4 --out nowhere/groups.csv", "Cannot write"],
])("%s exits with 2 and a sentence", (flags, sentence) => {
  const { status, stdout, stderr } = mdgp(`solve ${flags}`);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(sentence);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("more rounds than a workbook can take are refused before the search", () => {
  save("large.csv", classRows(10_000));
  const { status, stderr } = mdgp("solve large.csv --size 4 --rounds 52 --out large.xlsx");
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^A workbook takes at most \d+ rounds for 10,000 people/),
  ]);
});
