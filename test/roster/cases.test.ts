import { readFileSync } from "node:fs";
import { readInput } from "../../src/cli/input";
import { gridOf } from "../../src/files/book";
import { openFile } from "../../src/files/open";
import { chooseSheet } from "../../src/roster/choose-sheet";
import { GuessError } from "../../src/roster/errors";
import { isResultSheet } from "../../src/roster/own-sheets";
import { readRoster } from "../../src/roster/read";
import { usedColumns } from "../../src/roster/roster";
import { asked, noted } from "./words";

const input = (name, flags = {}) => readInput(`test/fixtures/${name}`, flags as any);
const used = (roster) => usedColumns(roster).map(({ name, data }: any) => `${name}: ${data.unit ?? data.type}`);

test.each([
  ["spare-formula-rows.xlsx", "Model pupil", 12],
  ["named-null.csv", "Null", 11],
])("%s asks about %s by name, and one click adds them to the %i", async (file, name, count) => {
  const { roster } = await input(`reading/${file}`);
  expect([roster.rows.length, asked(roster)]).toEqual([count, [expect.stringContaining(`("${name}")`)]]);
  expect(readRoster(roster.grid, roster.doubts[0].answers[1].change).rows).toHaveLength(count + 1);
});

test("the notes say who is first and last, and which rows are left out and why", async () => {
  const { roster, notes } = await input("reading/test-student.csv");
  expect(noted({ notes }).concat(noted(roster))).toEqual([
    "The list runs from Varga, Ilka (row 3) to Teal, Wendel (row 10).",
    "Row 2 looks like a header, and is left out.",
    "Row 11 looks like a course system's test student, and is left out.",
  ]);
});

test("both header rows name the columns, and a date's serial number still finds its column", async () => {
  const { roster } = await input("reading/stepped-header.xlsx");
  expect(roster.columns.map(({ name }) => name)).toEqual(["Last Name", "First Name", "Knots", "Charts"]);
  expect(used((await input("reading/date-headers-as-serials.xlsx", { columns: "46419" })).roster)).toEqual([
    "2027-02-01: category",
  ]);
});

test("a foreign word for absent is a blank, and a compact date is its day", async () => {
  const valuesIn = async (name) => [...(usedColumns((await input(name)).roster)[0].data as any).numbers];
  expect((await valuesIn("reading/absent-word.csv")).slice(0, 3)).toEqual([61, NaN, 69]);
  expect((await valuesIn("reading/compact-birth-dates.csv"))[0]).toBe(Date.UTC(2011, 1, 13) / 86_400_000 + 25_569);
});

test("a list on its side is refused, unless the user insists", async () => {
  const refusal = await input("reading/people-in-columns.csv").catch((error) => error);
  expect(refusal).toBeInstanceOf(GuessError);
  expect(refusal.message).toContain('lies on its side: the people, "Ilka Varga" to "Yara Noor"');
  expect((await input("reading/people-in-columns.csv", refusal.answer.change)).roster.rows).toHaveLength(7);
});

test("a hidden column is not mixed on", async () => {
  const { roster } = await input("workbooks/names-and-formats.xlsx");
  expect(roster.columns.find(({ name }) => name === "Salary")).toMatchObject({ isHidden: true, weight: 0 });
});

test.each(["format-1-classes.xlsx", "format-1-second-round.xlsx"])(
  "in %s, the Groups sheet is never the list",
  async (name) => {
    const { sheets } = await openFile(readFileSync(`test/fixtures/released/${name}`), name);
    const grids = sheets.map(gridOf);
    const groups = sheets.findIndex((sheet) => sheet.name === "Groups");
    expect([isResultSheet(grids[groups]), isResultSheet(grids[chooseSheet(grids, {}, groups).index])]).toEqual([
      true,
      false,
    ]);
  },
);

test("--skip leaves people out as if hidden, and says when it finds nobody", async () => {
  const skip = ["Department=3010 - bakery", "Name=Wendel Teal", "Department=Roof"];
  const { roster, notes } = await input("reading/code-and-name-as-scale.csv", { skip });
  expect([roster.rows, roster.hiddenRows, noted(roster)]).toEqual([
    [2, 3, 4, 6, 7],
    [1, 5, 8],
    ["3 people are left out, as asked."],
  ]);
  expect(noted({ notes })[0]).toContain('Nobody has "Roof" in Department');
  await expect(input("reading/absent-word.csv", { skip: ["Nope=1"] })).rejects.toThrow('no column "Nope"');
});

test("--encoding overrules the guess", async () => {
  const first = async (encoding) => (await input("reading/korean-code-page.csv", { encoding })).roster.names[0];
  expect([await first("cp949"), await first("latin1")]).toEqual(["한가람", "ÇÑ°¡¶÷"]);
  await expect(first("klingon")).rejects.toThrow('no encoding "klingon"');
});
