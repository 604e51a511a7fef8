import { chooseSheet } from "../../src/roster/choose-sheet";
import { countEveryRow } from "../../src/roster/roster";
import { classRows, range, read } from "../support/data";
import { asked } from "./words";

// Nobody is left out, and nothing is taken for a person, without a question where there is a reason to doubt.
const [header, ...everyone] = classRows(20);
const [people, more] = [everyone.slice(0, 14), everyone.slice(14)];
const namesOf = (rows) => rows.map(([name]) => name);
const numbered = (rows, first = 1) => rows.map((row, at) => [first + at, ...row]);
const otherHeader = ["Pupil", "Sex", "Sums", "Books"];

test("people in a second table are put to the user, and one click adds them", () => {
  const rows = [header, ...people, [], otherHeader, ...more];
  const { names, doubts } = read(rows);
  expect([names, doubts.length]).toEqual([namesOf(people), 1]);
  const settled = doubts[0].answers.map(({ change }) => read(rows, change));
  expect(settled.map((roster) => [roster.names, roster.doubts])).toEqual([
    [namesOf(people), []],
    [namesOf(everyone), []],
  ]);
});

test("a stored wish to keep all rows does not reach into a second table, but counting every row that is shown does", () => {
  const rows = [header, ...people, [], otherHeader, ...more];
  expect(read(rows, { keepsAllRows: true }).names).toEqual(namesOf(people));
  expect(read(rows, countEveryRow(read(rows).leftOutRows)).names).toEqual(namesOf(everyone));
});

test.each<[string, any[][], string]>([
  ["above the list", [otherHeader, ...more, [], header, ...people], "There seem to be more people in rows 2 to 7."],
  [
    "in its other half",
    [header, ...people].map((row, at) => [...row, "", ...([header, ...more][at] ?? [])]),
    "There seem to be more people from F2 down.",
  ],
])("people %s are told of, until the user answers", (_, rows, text) => {
  const roster = read(rows);
  expect([roster.names, asked(roster)]).toEqual([namesOf(people), [expect.stringContaining(text)]]);
  const settled = read(rows, roster.doubts[0].answers[0].change);
  expect([settled.names, settled.doubts]).toEqual([namesOf(people), []]);
});

test("a line that the numbering passes over is a heading, in whatever language", () => {
  const rows = [["Ix", ...header], ...numbered(people), ["", "Snork Blat"], ...numbered(more, 15)];
  const roster = read(rows);
  expect([roster.names, asked(roster)]).toEqual([namesOf(everyone), [expect.stringContaining("Snork Blat")]]);
});

test("vacant posts are left out, with a question", () => {
  const roster = read([header, ...people, ["Open Position", "F", 50, 50], ...more]);
  expect([roster.names, asked(roster)]).toEqual([namesOf(everyone), [expect.stringContaining("Open Position")]]);
});

test("somebody in the middle whose ID was mistyped still counts", () => {
  const rows = everyone.map(([, , a, b], at) => [
    at === 9 ? "NJ" : 650_000_000 + 1_337 * at,
    a,
    b,
    (a + b) % 17,
    at % 7,
  ]);
  expect(read([["Vorp", "Zim", "Quol", "Brax", "Flim"], ...rows]).rows).toHaveLength(20);
});

const pageHead = [
  ["Ix", "Name", "Zim", "Quol", "Brax"],
  ["", "", "lorp", "nib", "gax"],
];
test.each<[string, any[][]]>([
  ["a header of two rows on each page", [...pageHead, ...numbered(people), ...pageHead, ...numbered(more, 15)]],
  [
    "spare lines whose formulas give words",
    [["Ix", ...header], ...numbered([...everyone, ...range(9).map(() => ["", "NIL", 0, 0])])],
  ],
  [
    "counts with captions after each class",
    [
      ["Ix", ...header],
      ...numbered(people),
      ["Lads :", "", "Gals :", 7],
      ...numbered(more),
      ["Lads :", "", "Gals :", 3],
    ],
  ],
  ["a head count under the IDs", [["ID", ...header], ...numbered(everyone, 105_387_220_001), [20, "<=== GRUNT"]]],
])("a list with %s has its people", (_, rows) => {
  expect(read(rows).names).toEqual(namesOf(everyone));
});

test("a form that is mostly unused lines has its people and their marks", () => {
  const lines = [
    ...everyone.map(([name, , a, b]) => [name, a, b, "PQ"[a % 2]]),
    ...range(200).map(() => ["", "", 0, "Q"]),
  ];
  const roster = read([["Ix", "Vorp", "Zim", "Quol", "Brax"], ...numbered(lines)]);
  expect([roster.names, roster.columns.map(({ weight }) => weight)]).toEqual([namesOf(everyone), [0, 0, 1, 1, 1]]);
});

const marks = (rows) => rows.map(([name, , a, b], at) => [name, a, b, 40 + ((at * 7) % 23)]);
const meanOf = (column) =>
  Math.round((10 * marks(people).reduce((sum, row) => sum + row[column], 0)) / people.length) / 10;
test.each<[string, any[][]]>([
  ["full marks", [["Snork Blat", 100, 100, 100], ...marks(people)]],
  ["means", [...marks(people), ["Snork Blat", meanOf(1), meanOf(2), meanOf(3)]]],
  ["a heading in a short list", people.slice(0, 8).toSpliced(4, 0, ["Snork Blat"])],
])("%s under a label that could be a name never count without a question", (_, rows) => {
  const roster = read([["Name", "Zim", "Quol", "Brax"], ...rows]);
  expect(roster.names.includes("Snork Blat") ? asked(roster) : ["Snork Blat"]).toEqual([
    expect.stringContaining("Snork Blat"),
  ]);
});

test("a class's results under its answers are no person", () => {
  const answers = (at) => range(4).map((question) => ["Pressure", "Torque", "Flow"][(at * question + at) % 3]);
  const rows = people.map(([name, , mark], at) => [name, mark, ...answers(at)]);
  const roster = read([
    ["Vorp", "Zim", "Quol", "Brax", "Flim", "Plim"],
    ...rows,
    ["Snork Blat", 55, 85.7, 57.1, 59.5, 78.6],
    [],
    ["Made: 3 March"],
  ]);
  expect([roster.names, roster.doubts]).toEqual([namesOf(people), []]);
});

test("a code that happens to have no digit is somebody's", () => {
  const rows = everyone.map(([, ...rest], at) => [at === 19 ? "KZTMUW" : `K${10 + at}QRP`, ...rest.slice(1)]);
  const roster = read([["Vorp", "Zim", "Quol"], ...rows]);
  expect([roster.rows.length, roster.doubts]).toEqual([20, []]);
});

test("a header that comes again under a title of its own starts no second table", () => {
  const rows = [["Part", "Lads"], header, ...people, [], ["Part", "Gals"], header, ...more];
  expect(asked(read(rows)).join()).not.toContain("above the list");
  expect(read(rows).names).toEqual(namesOf(everyone));
});

test("days written as numbers head the marks under them", () => {
  const rows = [["Vorp", 1202, 1206, 1210], ...marks(people)];
  expect(read(rows).names).toEqual(namesOf(people));
});

test("a family name that stands some way from the given name starts no second list", () => {
  const rows = everyone.map(([name, gender], at) => [
    name.split(" ")[0],
    at === 19 ? 7 : "",
    "",
    `${"BCDFGHJKLMNPRSTVWZQX"[at]}ump`,
    gender,
  ]);
  expect(read([["Adı", "", "", "Soyadı", "Zim"], ...rows]).names[0]).toBe(`${rows[0][0]} Bump`);
});

describe("of several sheets", () => {
  const choose = (front) => {
    const { index, rival } = chooseSheet(
      [classRows(20), front].map((values) => ({ top: 0, left: 0, values })),
      {},
      1,
    );
    return { index, rival };
  };
  const topics = [
    "Linear Algebra",
    "Organic Chemistry",
    "Fluid Mechanics",
    "Art History",
    "Game Theory",
    "Latin Verse",
  ];

  test("a list of courses in front gives way to a list of people", () => {
    expect(choose([["Course title", "Credits"], ...topics.map((topic, at) => [topic, 2 + (at % 3)])])).toEqual({
      index: 0,
    });
  });

  test("bare names in front are read, and a fuller list is pointed out", () => {
    expect(choose([["Name"], ...topics.map((topic) => [topic])])).toEqual({ index: 1, rival: 0 });
  });

  test("things with a name in front are read, and the list with people's names is pointed out", () => {
    const rooms = ["Oak", "Elm", "Ash", "Fir", "Yew", "Lime"].map((room, at) => [room, 20 + at]);
    expect(choose([["Name", "Seats"], ...rooms])).toEqual({ index: 1, rival: 0 });
  });

  test("a handful of people in front are read, and a longer list is pointed out", () => {
    expect(choose(classRows(4))).toEqual({ index: 1, rival: 0 });
  });

  test("a class in front has no rival", () => {
    expect(choose(classRows(8))).toEqual({ index: 1 });
  });
});
