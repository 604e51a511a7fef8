import { usedColumns } from "../../src/roster/roster";
import { classRows, range, read, withColumn } from "../support/data";
import { asked } from "./words";

const used = (roster) => usedColumns(roster).map(({ name }) => name);
const shuffled = (count) => (person) => 1 + ((person * 37 + 11) % count);

test("a shuffled row counter in front is left out, and the user is asked", () => {
  const rows = range(201).map((at) => (at === 0 ? ["Was", "Height"] : [shuffled(200)(at - 1), 150 + (at % 40)]));
  const roster = read(rows);
  expect([used(roster), asked(roster)]).toEqual([["Height"], [expect.stringMatching(/^Was /)]]);
});

test("further right, numbers that never repeat stay in, but are put to the user unless they are marks", () => {
  const roster = read(withColumn(withColumn(classRows(60), "Qzx", shuffled(97)), "Score", shuffled(101)));
  expect(used(roster)).toEqual(["Gender", "Maths", "Reading", "Qzx", "Score"]);
  expect(asked(roster)).toEqual(["Qzx is mixed on, but may hold IDs."]);
});

test("with several rows for each person, what recurs just as the ID does is no category", () => {
  const rows = range(90).map((at) => [500 + (at % 30), `k${(at % 30) * 7}f`, ["Red", "Blue"][at % 2]]);
  expect(used(read([["ID", "Device", "House"], ...rows]))).toEqual(["House"]);
});

test("a name that stands in two scripts labels people in one", () => {
  const people = ["山田 yamada 花 hana", "田中 tanaka 空 sora", "森 mori 海 umi", "林 hayashi 光 hikaru"];
  const rows = people.map((text, at) => [...text.split(" "), 50 + 9 * at]);
  expect(read([["姓", "family_name", "名", "first_name", "点"], ...rows]).names[0]).toBe("山田 花");
});

test.each<[string, string, (person: number) => unknown]>([
  ["postcodes that neighbours share", "Qzx", (person) => `${30 + (person % 12)}-${210 + (person % 12)}`],
  ["phones that families share", "Qzx", (person) => `010-4575-${8520 + (person % 5)}`],
  ["postcodes under a header that is run together", "codipostal", (person) => 88100 + 7 * (person % 9)],
  ["streets under a header with no accents", "dia chi", (person) => `${5 + (person % 4)} Le Loi ${person % 3}`],
  ["long numbers that come once for each course", "stu_num", (person) => 446278056 + 1013 * (person % 40)],
  ["a tick that one person has", "Qzx", (person) => (person === 4 ? "x" : "")],
])("%s are not mixed on", (_, header, cellOf) => {
  expect(used(read(withColumn(classRows(120), header, cellOf)))).toEqual(["Gender", "Maths", "Reading"]);
});

test("a few numbers with a zero in front are codes, and a shuffled count before the names is an ID", () => {
  const rows = withColumn(classRows(9), "Qzx", (person) => `000${2 + (person % 3)}`);
  const roster = read(rows.map((row, at) => [at === 0 ? "Vorp" : 1 + ((at * 4) % 9), ...row]));
  expect([roster.columns[0].leftOut, roster.columns.at(-1)!.data.type]).toEqual(["id", "category"]);
});

test("in a short list, numbers that are counted off and a manager's code start unticked", () => {
  const rows = withColumn(
    withColumn(classRows(8), "Qzx", (person) => 3000 + person),
    "ManagerID",
    (person) => `M10${person % 3}`,
  );
  expect(used(read(rows))).toEqual(["Gender", "Maths", "Reading"]);
});

test("marks under a subject's name stay, even before the names", () => {
  const rows = classRows(18).map(([name, gender, maths, reading]) => [maths, name, gender, reading]);
  expect(used(read(rows))).toEqual(["Maths", "Gender", "Reading"]);
});

test("in a short list, the numbers of classes are no quantity, though few share one", () => {
  const roster = read(withColumn(classRows(11), "Classe", (person) => 101 + (person % 7)));
  expect(roster.columns.at(-1)!.data.type).toBe("category");
});

test.each<[string, (person: number) => string]>([
  ["terms", (person) => `${2014 + (person % 9)} ${["FA", "SP"][person % 2]}`],
  ["rooms", (person) => `1${person % 2}-10${person % 5}`],
])("%s that look like postcodes are mixed on", (_, cellOf) => {
  expect(used(read(withColumn(classRows(90), "Qzx", cellOf)))).toContain("Qzx");
});

test("First before Second is a choice after whole names, and a given name after family names", () => {
  const names = classRows(8)
    .slice(1)
    .map(([name]) => name);
  const topics = "Bees Kites Tides Maps Ferns Gears Dams Bells".split(" ");
  const choices = names.map((name, at) => [name, topics[at], topics[(at + 3) % 8]]);
  expect(read([["Name", "First", "Second"], ...choices]).names).toEqual(names);
  const parts = names.map((name, at) => [`Mc${topics[at]}`, name.split(" ")[0], ""]);
  expect(read([["Last", "First", "Second"], ...parts]).names[0]).toBe("McBees Ana");
});
