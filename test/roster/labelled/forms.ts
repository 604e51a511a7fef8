import { classRows, range } from "../../support/class-rows";
import { type Sheet, labelAll } from "./label";

// One class, laid out as forms and printouts are. No label here is in a language that the word lists know well.
const [header, ...people] = classRows(20);
const names = people.map(([name]) => name);
const idHeader = ["Tunnus", ...header];
const identified = people.map((row, at) => [48210 + at * 37, ...row]);
export const beside = (left: any[][], right: any[][]) =>
  range(Math.max(left.length, right.length)).map((at) => [
    ...(left[at] ?? left[0].map(() => "")),
    "",
    ...(right[at] ?? []),
  ]);
export const topics = [["Päivä", "Aihe", "Sivut"], ...range(35).map((at) => [45000 + at, `Luku ${at}`, 3 * at + 1])];
const instructions = range(30).map((at) => [`Jos arvo on yli ${7 * at} niin lisätään palkkio`]);
const printed = (page: number) => ["", "Tulostettu 12.3.2024", `${page}/2`];

const sheets: Sheet[] = [
  ["its columns numbered", [idHeader, [1, 2, 3, 4, 5], ...identified]],
  ["its columns numbered in brackets", [idHeader, ["(1)", "(2)", "(3)", "(4)", "(5)"], ...identified]],
  ["those brackets stored as negative numbers", [idHeader, [-1, -2, -3, -4, -5], ...identified]],
  ["a longer timetable beside it", beside([header, ...people], topics)],
  ["a blank row after each person", [["Name", "Art"], ...names.flatMap((name, at) => [[name, 40 + at], []])]],
  [
    "a footer on each page",
    [idHeader, ...identified.slice(0, 9), printed(1), idHeader, ...identified.slice(9), printed(2)],
  ],
  ["rows of zeros that formulas left", [idHeader, ...identified, ...range(25).map(() => [0, 0, 0, "#N/A", 0])]],
  ["more lines of instructions under it than it has people", [header, ...people, ...instructions]],
  ["thirty lines of instructions above it", [...instructions, ["Oppija", "Sp", "Mat", "Luk"], ...people]],
  ["a longer table of topics under it", [header, ...people, [], ...topics]],
  ["a longer table of topics above it", [...topics, [], header, ...people]],
  ["numbered tasks under it", [idHeader, ...identified, [], ...instructions.map(([text], at) => [at + 1, text])]],
  ["a ruled line at its end", [header, ...people, header.map(() => "=====")]],
  [
    "another remark beside each block's header",
    [[...header, "Tarkistettu"], ...people.slice(0, 9), [], [...header, "Kesken"], ...people.slice(9)],
  ],
  [
    "weeks that are not filled in, and a page number",
    [
      ["", "", "", "Viikko"],
      ["Nro", "Name", "", ...range(30).map((week) => week + 1)],
      ...names.map((name, at) => [at + 1, name]),
      [...range(28).map(() => ""), "Sivu", "1/1"],
    ],
  ],
  [
    "an overall average with NA for a given name",
    [
      ["Surname", "First name", "Quiz"],
      ...names.map((name, at) => [...name.split(" "), at % 10]),
      ["Overall average", "NA", 4.5],
    ],
  ],
  ["a box under it that looks somebody up", [header, ...people, [], ["Hae oppija:"], header, people[6]]],
];
const key = [
  ["Arvosana", "Raja"],
  ...range(10).map((at) => [`${"ABCDEF"[at % 6]}${["+", "", "-"][Math.floor(at / 6)]}`, 97 - 4 * at]),
];

export const FORMS = [
  ...labelAll(sheets, { names, questions: 0 }),
  ...labelAll([["a falling key to grades beside it", beside([header, ...people.slice(0, 12)], key)]], {
    count: 12,
    columns: header.slice(1),
    questions: 0,
  }),
];
