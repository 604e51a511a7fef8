import { format } from "../../src/common/language";
import { chooseSheet } from "../../src/roster/choose-sheet";
import { withoutRows } from "../../src/roster/leave-out";
import { classRows, read } from "../support/data";
import { asked, noted } from "./words";

const [header, ...people] = classRows(10);
const names = people.map(([name]) => name);
const emailed = people.map((row, at) => [...row, `p${at}@example.org`]);
const form = [[...header, "Email"], ...emailed, [names[2], "F", 99, 99, "P2@example.org"]];
const log = [
  ["Name", "Subject", "Mark"],
  ...people.flatMap(([name, , maths, reading]) => [
    [name, "Maths", maths],
    [name, "Reading", reading],
  ]),
];
const answered = (rows, label) =>
  read(rows, read(rows).doubts[0].answers.find((answer) => format(answer.label) === label)!.change);

test("a form that was sent twice counts twice, with a question that gives both counts", () => {
  const { rows, doubts } = read(form);
  expect([rows.length, asked({ doubts })]).toEqual([
    11,
    [
      `Somebody seems to be listed more than once: ${names[2]} (rows 4 and 12). Each row counts as a person, so there are 11 and not 10.`,
    ],
  ]);
});

test("one click keeps the later answer, and says which row went", () => {
  const roster = answered(form, "Count only their last row");
  expect([[...roster.names].sort(), roster.rows.at(-1), roster.doubts]).toEqual([[...names].sort(), 11, []]);
  expect(noted(roster)).toContain("Row 4 looks like a repeat, and is left out.");
});

test("the other click keeps every row", () => {
  const roster = answered(form, "Count every row");
  expect([roster.rows.length, roster.doubts]).toEqual([11, []]);
});

test("of two identical rows, one stays", () => {
  expect(answered([...form.slice(0, -1), emailed[4]], "Count only their last row").rows).toHaveLength(10);
});

test("leaving somebody out does not bring back their earlier row", () => {
  expect(withoutRows(answered(form, "Count only their last row"), [11]).names).not.toContain(names[2]);
});

test("a row for each subject is asked about with no ID to go by, and a filter picks the rows that count", () => {
  expect(answered(log, "Count only their last row").names).toEqual(names);
  const hiddenRows = new Set(names.map((_, at) => 2 + 2 * at));
  expect(read(log, { countsOnce: true }, { hiddenRows }).rows).toEqual(names.map((_, at) => 1 + 2 * at));
});

test("the numbers of a log's lines do not tell its people apart", () => {
  const numbered = log.map((row, at) => [at || "No", ...row]);
  expect(answered(numbered, "Count only their last row").names).toEqual(names);
});

test.each<[string, any[][]]>([
  ["their own emails", [[...header, "Email"], ...emailed, [names[2], "F", 99, 99, "other@example.org"]]],
  ["nothing else to go by", [header, ...people, [names[2], "F", 99, 99]]],
])("namesakes with %s stay two people, unasked", (_, rows) => {
  expect([read(rows).doubts, read(rows, { countsOnce: true }).rows.length]).toEqual([[], 11]);
});

test("a formula cannot ask, and counts every row", () => {
  const { rows, doubts } = read(form, { literal: true });
  expect([rows.length, doubts]).toEqual([11, []]);
});

test("where the sheet in front has several rows for each person, the plain list is named as a rival", () => {
  const { index, rival } = chooseSheet(
    [log, classRows(10)].map((values) => ({ top: 0, left: 0, values })),
    {},
    0,
  );
  expect([index, rival]).toEqual([0, 1]);
});
