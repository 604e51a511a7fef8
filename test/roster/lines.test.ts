import { format } from "../../src/common/language";
import { readData } from "../../src/functions/arguments";
import { DEFAULT_REQUEST } from "../../src/planner/request";
import { makePlan } from "../../src/planner/plan";
import { findGroups } from "../../src/planner/result";
import { readInput } from "../../src/cli/input";
import { toJson } from "../../src/cli/print";
import { columnLines } from "../../src/roster/columns/lines";
import { withoutRows } from "../../src/roster/leave-out";
import { readRoster } from "../../src/roster/read";
import { amend, changeColumns, usedColumns } from "../../src/roster/roster";
import { parseDocument } from "../../src/settings/document";
import { solveHere } from "../support/command";
import { classRows, range, read, session, withColumn } from "../support/data";
import { asked, noted } from "./words";

const rosterOf = async (name, flags = {}) => (await readInput(`test/fixtures/reading/${name}`, flags as any)).roster;
const folded = (rows) => read(rows, { foldsColumns: true });
const mixed = (roster) => columnLines(roster).filter(({ weight }) => weight > 0);
const titles = (roster) => mixed(roster).map(({ title }) => format(title));
const reread = ({ grid, options }, change) => readRoster(grid, amend(options, change));
function click(roster, label) {
  const answers = columnLines(roster).flatMap(({ answers }) => answers);
  return reread(roster, answers.find((answer) => format(answer.label) === label)!.change);
}

test("a total and a percentage do not count beside their parts, and one click takes just the total", async () => {
  const roster = await rosterOf("total-beside-parts.csv");
  expect(titles(roster)).toEqual(["Gender", "Algebra", "Essay", "Lab"]);
  const justTotal = click(roster, "Use just Total");
  expect(titles(justTotal)).toEqual(["Gender", "Total"]);
  expect(titles(click(justTotal, "Use the parts of Total"))).toEqual(titles(roster));
});

test("14 weeks of a register are one line, and count as much as the exam", async () => {
  const roster = await rosterOf("register-swamps.csv");
  expect(titles(roster)).toEqual(["Gender", "Exam", "Week 1 to Week 14"]);
  expect(mixed(roster).map(({ share }) => share)).toEqual(range(3).map(() => expect.closeTo(1 / 3)));
  const doubled = reread(roster, changeColumns(mixed(roster)[2].columns, { weight: 2 }));
  expect(mixed(doubled).map(({ share }) => share)).toEqual([0.25, 0.25, 0.5].map((share) => expect.closeTo(share)));
});

test("a course's 25 assignments are one line, beside its sections", async () => {
  const { roster } = await readInput("test/fixtures/jobs/course-grades.csv", {} as any);
  expect(titles(roster)).toEqual(["Section", "Quiz 1 (48101) to Problem Set 5 (48185)"]);
});

test("subjects each count, and an age does not beside a birth date", () => {
  const born = (person) => 1970 + ((person * 7) % 23);
  const rows = withColumn(classRows(20), "Date of birth", (person) => `${born(person)}-03-1${person % 9}`);
  const roster = folded(withColumn(rows, "Age", (person) => 2026 - born(person)));
  expect(titles(roster)).toEqual(["Gender", "Maths", "Reading", "Date of birth"]);
});

test("columns that only the user can judge each show their share", async () => {
  const lines = mixed(await rosterOf("logistics-mixed.csv"));
  expect(lines.map(({ title }) => title)).toEqual(expect.arrayContaining(["T-shirt size", "Needs parking?"]));
  for (const { share } of lines) expect(share).toBeCloseTo(1 / lines.length);
});

test("one click makes missing work 0, and then no note speaks of the mean", async () => {
  const roster = await rosterOf("blank-is-not-handed-in.csv");
  const cleo = (one) => usedColumns(one).map(({ data }: any) => data.numbers[2]);
  const zeroed = click(roster, "Count blanks as 0");
  expect([cleo(roster), cleo(zeroed)]).toEqual([
    [NaN, NaN, NaN],
    [0, 0, 0],
  ]);
  expect([usedColumns(roster).flatMap(noted).length, usedColumns(zeroed).flatMap(noted)]).toEqual([3, []]);
  expect(cleo(click(zeroed, "Give blanks the mean"))).toEqual(cleo(roster));
});

test("one click makes a code a category", async () => {
  const roster = await rosterOf("code-as-quantity.csv");
  const types = (one) => usedColumns(one).map(({ data }) => data.type);
  expect([types(roster), types(click(roster, "Treat as a category"))]).toEqual([
    ["number", "number"],
    ["number", "category"],
  ]);
});

test("Arabic digits are numbers", async () => {
  const { data } = (await rosterOf("arabic-digits.csv")).columns[1] as any;
  expect([...data.numbers.slice(0, 4)]).toEqual([55, 71, 64, 90]);
});

test("skipping people brings no column into use", async () => {
  const everyone = await rosterOf("skip-changes-columns.csv");
  const left = everyone.rows.filter((_, person) => everyone.columns[3].cells[person] === "left");
  expect(titles(await rosterOf("skip-changes-columns.csv", { skip: ["Status=left"] }))).toEqual(["Score"]);
  expect(titles(withoutRows(everyone, left))).toEqual(["Score"]);
});

test("a partner in each row is asked about", async () => {
  expect(asked(await rosterOf("partners-in-a-row.csv"))).toEqual([expect.stringContaining("more people from C2 down")]);
});

test("Gender, set to Number, says that it holds no numbers", () => {
  const { weight, leftOut, doubt } = read(classRows(20), { columns: { Gender: { type: "number" } } }).columns[1];
  expect([weight, leftOut, format(doubt!)]).toEqual([1, undefined, expect.stringContaining("Gender holds no numbers")]);
});

// The numbers are the proven optima that the command of 57f7037 printed.
describe("what the last release gave", () => {
  const optimumOf = async (roster) => {
    const result = await findGroups(makePlan(roster, { ...DEFAULT_REQUEST, sizes: { size: 4 } }), session);
    return JSON.parse(toJson(result, [], [])).diversity;
  };

  test.each([
    ["register-swamps.csv", "Exam,Week 1,Week 2,Week 3:2", 53.747982556052975],
    ["total-beside-parts.csv", "Algebra,Essay,Lab,Total", 53.254539524352516],
  ])("--columns gives for %s", async (name, columns, optimum) => {
    const { diversity } = await solveHere(`test/fixtures/reading/${name}`, "--size", "4", "--columns", columns);
    expect(diversity).toBeCloseTo(optimum, 9);
  });

  test.each([
    ["register-swamps.csv", 107.87086047447107],
    ["total-beside-parts.csv", 65.39799453284206],
  ])("a formula and a stored setup give for %s", async (name, optimum) => {
    const { grid } = await rosterOf(name);
    expect(await optimumOf(readData(grid.values))).toBeCloseTo(optimum, 9);
    const stored = parseDocument(JSON.stringify({ format: 1, sheets: [{ id: "1", name: "Class", setup: {} }] })) as any;
    const setup = { foldsColumns: true, ...stored.lists[0].setup };
    expect(await optimumOf(readRoster(grid, setup))).toBeCloseTo(optimum, 9);
  });
});
