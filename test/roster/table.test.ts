import { usedColumns } from "../../src/roster/roster";
import { classRows, range, read } from "../support/data";
import { noted } from "./words";

const clean = classRows(12);
const [header, ...people] = clean;
const used = (roster) => usedColumns(roster).map(({ name }) => name);
const cell = (top, left) => ({ selection: { top, left, height: 1, width: 1 } });

test("rows that are left out are named", () => {
  expect(noted(read([...clean, ["Total", "", 1, 2], ["Source: office"]]))).toEqual([
    "Row 14 looks like totals, and is left out.",
    "Row 15 looks like a note, and is left out.",
  ]);
});

test.each([
  ["with no marks yet", ["Zed Young", "", "", ""]],
  ["called Max", ["Max", "M", 99, 99.9]],
  ["called Sum Lee", ["Sum Lee", "", 50, 50]],
  ["absent for everything", ["Zed Young", "F", "absent", "absent"]],
])("a person %s stays a person, first or last", (_, row) => {
  expect(read([...clean, row]).names).toEqual([...read(clean).names, row[0]]);
  expect(read([header, row, ...people]).names).toEqual([row[0], ...read(clean).names]);
});

test("in a list without names, a row of dashes stays a person", () => {
  const rows = [...clean, ["", "", "-", "-"]].map((row) => row.slice(1));
  expect(read(rows).names).toHaveLength(people.length + 1);
});

test("repeated and blank headers get names of their own", () => {
  expect(used(read([["Name", "", "Mark", "Mark"], ...people]))).toEqual(["Column B", "Mark", "Mark (D)"]);
});

test("headers that are numbers are headers under Name", () => {
  expect(used(read([["Name", 2023, 2024], ...people.map(([name, , a, b]) => [name, a, b])]))).toEqual(["2023", "2024"]);
});

test("a header is found over text alone", () => {
  const roster = read([["Kid", "Colour"], ...people.map(([name], at) => [name, ["red", "blue"][at % 2]])]);
  expect([roster.headerRow, used(roster)]).toEqual([0, ["Colour"]]);
});

test("the guess at a header can be overruled", () => {
  expect(read(clean, { hasHeader: false }).rows).toHaveLength(13);
  expect(read(people, { hasHeader: true }).rows).toHaveLength(11);
});

test("hidden rows are left out and counted", () => {
  const roster = read(clean, {}, { hiddenRows: new Set([2, 5]) });
  expect(roster.rows).toEqual([1, 3, 4, 6, 7, 8, 9, 10, 11, 12]);
  expect(noted(roster)).toEqual(["2 hidden or filtered-out rows are left out."]);
});

test("a click picks its own table, and a selection is taken as it is", () => {
  const second = [["Staff", "Team", "Years"], ...range(4).map((at) => [`Person ${"ABCD"[at]}`, "xy"[at % 2], 3 * at])];
  expect(used(read([...clean, [], ...second], cell(15, 1)))).toEqual(["Team", "Years"]);
  expect(
    used(
      read(
        clean.map((row, at) => [...row, "", ...(second[at] ?? [])]),
        cell(1, 6),
      ),
    ),
  ).toEqual(["Team", "Years"]);
  expect(used(read(clean, { selection: { top: 0, left: 0, height: 1_048_576, width: 3 } }))).toEqual([
    "Gender",
    "Maths",
  ]);
  const part = read(clean, { selection: { top: 1, left: 0, height: 6, width: 4 } });
  expect([part.headerRow, part.rows.length]).toEqual([0, 6]);
});

test("repeated names are pointed out, and stay separate people", () => {
  const roster = read([...clean, ["ana  ash", "F", 1, 2]]);
  expect(roster.rows).toHaveLength(13);
  expect(noted(roster)[0]).toContain("Ana Ash (rows 2 and 14)");
});

test("nothing, a header alone and too many people are refused", () => {
  expect(() => read([[""], []])).toThrow("empty");
  expect(() => read([header])).toThrow("no people");
  expect(() => read([["Mark"], ...range(50_001).map((at) => [at % 7])])).toThrow(
    "50,001 people, and the limit is 50,000",
  );
});
