import { classRows, range, read } from "../support/data";
import { asked } from "./words";

// Rows of kinds that no word and no rule names: the people's own habits must raise the question.
const [header, ...people] = classRows(16);
const names = people.map(([name]) => name);
const keyed = people.map((row, at) => [`S${4100 + 7 * at}`, ...row]);
const blank = (count) => range(count).map(() => "");

test.each<[string, any[][], string]>([
  ["a count in every column", [header, ...people, ["Snork", 16, 16, 16]], "Row 18"],
  [
    "an office among the staff",
    [["ID", ...header], ...keyed.slice(0, 8), ["", "front desk 2", "", 50, 50], ...keyed.slice(8)],
    "Row 10",
  ],
  [
    "the choices of a drop-down under nameless answers",
    [["Gender", "Maths", "Reading", "Art"], ...people.map(([, ...row], at) => [...row, at % 5]), [], [], ["F"], ["M"]],
    "Row 20",
  ],
  [
    "a row of questions among nameless answers, some of which are in people's own words",
    [
      ["Age", "Vorp", "Blat", "Grib"],
      ...range(20).map((at) => [
        20 + at,
        ...[0, 1, 2].map((k) =>
          at % 7 === k ? `own words ${"xyz"[at % 3].repeat(at + 1)}` : ["tak", "nie"][(at >> k) % 2],
        ),
      ]),
    ].toSpliced(9, 0, ["", "Plon", "Krax", "Dwil"]),
    "Row 10",
  ],
  [
    "the largest values, under a word that may be a name",
    [
      ["Name", "Age", "Height", "Weight"],
      ...names.map((name, at) => [name.split(" ")[0], 16 + (at % 3), 160 + at, 70 - at]),
      ["Maior", 18, 175, 70],
      ["Mediana", 17, 167.5, 62.5],
    ],
    "Row 18",
  ],
  [
    "a page number in a list that was pasted into one column",
    names.map((name, at) => [`${310804 + 37 * at} ${name}`]).toSpliced(9, 0, ["Pagina 1 di 2"]),
    "Row 10",
  ],
])("%s is put to the user by its row", (_, rows, row) => {
  expect(asked(read(rows))).toContainEqual(expect.stringContaining(row));
});

test("headings between every few people are left out, but somebody with no marks yet is not", () => {
  const rows = [header, ...people.flatMap((row, at) => (at % 3 === 0 ? [[`Snork ${at / 3 + 1}`], row] : [row]))];
  expect(read([...rows, ["Vera Ash"]]).names).toEqual([...names, "Vera Ash"]);
});

test("in a bare list of names, a first one in capitals is no heading where another is so too", () => {
  const typed = names.map((name, at) => (at % 9 === 0 ? name.toUpperCase() : name));
  expect(read(typed.map((name) => [name])).names).toEqual(typed);
});

test("somebody whom a sort moved above the headings is not lost in silence", () => {
  const roster = read([people[0], header, ...people.slice(1)]);
  expect(asked(roster)).toEqual([expect.stringContaining("Row 1 looks like a person, but stands above the list.")]);
  expect(read(roster.grid.values, roster.doubts[0].answers[0].change).doubts).toEqual([]);
});

test("a teacher's name above the headings raises no question", () => {
  expect(read([["Vera Ash"], header, ...people]).doubts).toEqual([]);
});

test("a row that was pasted one column off is not lost in silence", () => {
  expect(asked(read([header, ...people.slice(1), ["", ...people[0]]]))).toEqual([expect.stringContaining("Row 17")]);
});

test.each(["*Vera Ash", "Vera Ash (joined 12.3.)", "Vera Ash - from 7B"])("%s counts, with a question", (name) => {
  const roster = read([header, ...people, [name]]);
  expect([roster.names, asked(roster)]).toEqual([[...names, name], [expect.stringContaining("Row 18")]]);
});

test("a formula does not count a starred footnote that is written like a name", () => {
  expect(read([header, ...people, ["*Snork Blat"]], { literal: true }).names).toEqual(names);
});

test("a header's lower row may hold the words for names beside full marks", () => {
  const marks = (at) => range(4).map((task) => 41.5 + ((at * (7 + task)) % 53));
  const rows = [
    [...blank(3), ...range(4).map((task) => `Essay ${task + 1}`)],
    ["Last", "First", "Email", 10, 10, 10, 10],
    ...names.map((name, at) => [
      `Snork${"abcdefghijklmnop"[at]}`,
      name.split(" ")[0],
      `p${at}@example.org`,
      ...marks(at),
    ]),
  ];
  const roster = read(rows);
  expect([roster.rows, roster.doubts]).toEqual([range(16).map((at) => at + 2), []]);
});

test("somebody whose two names are both words for headings stays", () => {
  const rows = names.map((name, at) => [`Snork${"abcdefghijklmnop"[at]}`, name.split(" ")[0], 40 + at]);
  const roster = read([["Last", "First", "Maths"], ...rows.slice(0, 8), ["Kind", "Nick", 61], ...rows.slice(8)]);
  expect(roster.names).toContain("Kind Nick");
});

test("a survey's second header row, which says Response under each question, is no answer", () => {
  const answers = range(12).map((at) => [
    at + 1,
    ...range(3).map((item) => ["Agree", "Unsure", "Disagree"][(at * item + at) % 3]),
  ]);
  const roster = read([
    ["No", "Pay is fair", "Work is fun", "I would stay"],
    ["", "Response", "Response", "Response"],
    ...answers,
  ]);
  expect([roster.rows, roster.doubts]).toEqual([range(12).map((at) => at + 2), []]);
});

test("unnumbered rows called Minimum and Average are no people, though a column of amounts is headed like IDs", () => {
  const rows = [
    ["SL", "Name", "Basic", "MA"],
    ...names.map((name, at) => [at + 1, name, 10_000 * (at + 1), 1500 * (at + 1)]),
    ["", "Minimum", 10_000, 1500],
    ["", "Average", 85_000, 12_750],
  ];
  expect(read(rows).names).toEqual(names);
});

test("somebody with one odd cell, or with no marks yet, is not asked about", () => {
  const rows = [["ID", ...header], ...keyed, ["S4999", "vera ash", "F", 50, 50], ["S5003", "Walt Ash", "M"]];
  const roster = read(rows);
  expect([roster.rows.length, roster.doubts]).toEqual([18, []]);
});
