import { readInput } from "../../src/cli/input";
import { classRows, read, withColumn } from "../support/data";

const base = classRows(36);
const nameOf = (person) => base[person + 1][0];
const last = (header, cellOf) => read(withColumn(base, header, cellOf), { foldsColumns: true }).columns.at(-1)!;

test.each<[string, Record<string, string>]>([
  ["year-marks.csv", { Twin: "apart", "Not with teacher": "not-in" }],
  ["offsite.csv", { Manager: "apart" }],
  ["course-grades.csv", { Section: "within" }],
])("in %s, the columns that instruct are %j", async (name, wishes) => {
  const { roster } = await readInput(`test/fixtures/jobs/${name}`, {} as any);
  expect(Object.fromEntries(roster.columns.flatMap(({ name, wish }) => (wish ? [[name, wish]] : [])))).toEqual(wishes);
});

test.each<[string, string | undefined, (person: number) => unknown]>([
  ["Sibling", "apart", (person) => (person < 4 ? nameOf(person ^ 1) : "")],
  ["Zwilling", "apart", (person) => (person < 6 ? `Z${person >> 1}` : "")],
  ["Reports to", "apart", (person) => (person < 2 ? "" : nameOf(person % 2))],
  ["Teacher to avoid", "not-in", (person) => (person % 9 === 0 ? "Ms Quill" : "")],
  ["Lab section", "within", (person) => 1 + (person % 3)],
  ["Twin", undefined, (person) => (person < 4 ? "yes" : "")],
  ["Siblings", undefined, (person) => person % 4],
  ["Manager", undefined, (person) => ["yes", "no"][person % 2]],
  ["Teacher", undefined, (person) => ["Ms Quill", "Mr Voss"][person % 2]],
  ["Section", undefined, () => "A"],
])("%s asks for %s", (header, wish, cellOf) => {
  expect(last(header, cellOf).wish).toBe(wish);
});

describe.each([
  ["Group", "Round 2", "Role", "Group #"],
  ["Grupo", "Ronda 2", "Rol", "Grupo #"],
  ["Groupe", "Tour 2", "Rôle", "Groupe #"],
  ["Gruppe", "Runde 2", "Rolle", "Gruppe #"],
  ["Grupo", "Rodada 2", "Função", "Grupo #"],
  ["小组", "第 2 轮", "角色", "第#组"],
  ["المجموعة", "الجولة ٢", "الدور", "المجموعة #"],
])("our own columns %s, %s and %s", (group, round, role, label) => {
  test.each([
    ["numbers", (person) => 1 + (person % 2)],
    ["labels", (person) => label.replace("#", `${1 + (person % 2)}`)],
  ])("are known with groups as %s", (_, groupOf) => {
    const groups = withColumn(withColumn(base, group, groupOf), round, (person) => groupOf(person % 5));
    const rows = withColumn(groups, role, (person) => ["Chair", "Scribe", "Timer"][person >> 1]);
    const { columns } = read(rows, { foldsColumns: true });
    expect(columns.slice(4).map(({ leftOut }) => leftOut)).toEqual(["groups", "groups", "roles"]);
  });
});

test("a staff list's roles and a game's points are mixed on", () => {
  const staff = withColumn(
    withColumn(base, "Group", (person) => 1 + (person % 4)),
    "Role",
    (person) => ["Nurse", "Porter", "Cook"][person % 3],
  );
  expect(read(staff, { foldsColumns: true }).columns.at(-1)!.weight).toBe(1);
  expect(last("Runde 1", (person) => 20 + ((person * 7) % 31)).weight).toBe(1);
});

test("what our formulas fill is not mixed on", () => {
  expect(read(base, {}, { computedColumns: new Set([3]) }).columns[3]).toMatchObject({
    leftOut: "computed",
    weight: 0,
  });
});

test("a verdict says why it fell", () => {
  expect(last("Vorp", (person) => 70090 + 3 * person)).toMatchObject({
    leftOut: "id",
    sign: "lies close together for its size",
  });
});
