import { usedColumns } from "../../src/roster/roster";
import { classRows, range, read } from "../support/data";
import { beside, topics } from "./labelled/forms";
import { asked } from "./words";

// One class, laid out as forms and printouts are. No label here is in a language that the word lists know well.
const [header, ...people] = classRows(20);
const names = people.map(([name]) => name);
const withIds = [["Tunnus", ...header], ...people.map((row, at) => [48210 + at * 37, ...row])];
const identified = withIds.slice(1);

test("marks that stand apart from the names stay, though unlabelled sums follow them", () => {
  const marks = [["Art", "Music"], ...range(20).map((at) => [50 + at, 90 - at]), [59.5, 80.5], [69, 90], [50, 71]];
  const roster = read(beside([["Name"], ...names.map((name) => [name])], marks));
  expect([roster.names, usedColumns(roster).map(({ name }) => name)]).toEqual([names, ["Art", "Music"]]);
});

test("a head count right under a list of names and marks is asked about", () => {
  const marks = names.map((name, at) => [name.split(" ")[0], ...range(5).map((task) => (at * 7 + task * 3) % 10)]);
  expect(asked(read([["Name", "A1", "A2", "A3", "A4", "A5"], ...marks, ["Poikia", 9]]))).toEqual([
    expect.stringContaining("Row 22"),
  ]);
});

test("a heading in a list of names alone is asked about", () => {
  const rows = ["Name", ...names.slice(0, 9), "Luokka 3B", ...names.slice(9)].map((name) => [name]);
  expect(asked(read(rows))).toEqual([expect.stringContaining("Row 11")]);
});

test("where a longer table names people too, the one that is headed as names is offered", () => {
  const staff = [
    ["Vuoro", "Valvoja"],
    ...range(30).map((at) => [at + 1, `${names[at % 20].split(" ")[0]} ${["Aalto", "Berg"][+(at > 19)]}`]),
  ];
  const rows = [header, ...people.slice(0, 8), [], ...staff];
  const roster = read(rows);
  expect(asked(roster)).toEqual([expect.stringMatching(/rows (1|2) to 9/)]);
  expect(read(rows, roster.doubts[0].answers[0].change).doubts).toEqual([]);
  expect(read(rows, { selection: { top: 3, left: 0, height: 1, width: 1 } }).names).toEqual(names.slice(0, 8));
});

test("lines to sign on are no list of names", () => {
  const signing = [
    ["Nome: ________"],
    ["Data: ________", "Assinatura do docente"],
    ["* aluno transferido"],
    ["** aluno evadido"],
  ];
  expect(read([["Oppija", "Sp", "Mat", "Luk"], ...people, [], ...signing]).names).toEqual(names);
});

test("names in lower case are no instructions, though the first remark comes late", () => {
  const typed = names.map((name) => `${name} smith`.toLowerCase());
  expect(read([["Name"], ...typed.map((name, at) => (at === 15 ? [name, "new"] : [name]))]).names).toEqual(typed);
});

test("a word that was filled across a row is a heading, and the user is asked", () => {
  const rows = names.map((name, at) => [...name.split(" "), `user${at}`]);
  const roster = read([
    ["First name", "Surname", "ID"],
    ...rows.slice(0, 9),
    ["Jono", "Jono", "Jono"],
    ...rows.slice(9),
  ]);
  expect([roster.names, asked(roster)]).toEqual([names, [expect.stringContaining("Row 11")]]);
});

test.each(["XXXXXXXX", "Aaa Bbb", "Asdf Asdf"])("%s, with everything that a person has, is asked about", (name) => {
  expect(asked(read([...withIds, [49999, name, "F", 60, 70]]))).toEqual([expect.stringContaining("Row 22")]);
});

test("with the first cell selected, in a table that names nobody, the list under it is offered", () => {
  const selection = { top: 0, left: 0, height: 1, width: 1 };
  expect(asked(read([...topics, [], header, ...people], { selection }))).toEqual([
    expect.stringContaining("The table in rows 38 to 58 may be your list."),
  ]);
  expect(asked(read([header, ...people, [], ...topics], { selection }))).toEqual([]);
});

test("an empty register with more headings than its short list has cells is read by its names", () => {
  const rows = [
    ["No", "Name", "", ...range(60).map((day) => `D${day}`)],
    ...names.slice(0, 8).map((name, at) => [at + 1, name]),
  ];
  expect(read([...rows, [...range(50).map(() => ""), "p. 1"]]).names).toEqual(names.slice(0, 8));
});

test("a header that comes again with other subjects is left out each time, with no question", () => {
  const head = (subject) => ["Roll no", "Name", "Gender", `${subject} 1`, `${subject} 2`];
  const graded = identified.map(([id, name, gender], at) => [id, name, gender, "ABC"[at % 3], "ABCD"[at % 4]]);
  const roster = read(
    ["Vorp", "Blat", "Blat", "Grib"].flatMap((subject, at) => [head(subject), ...graded.slice(5 * at, 5 * at + 5)]),
  );
  expect([roster.names, roster.doubts]).toEqual([names, []]);
});

test("names under a long title are kept where empty columns stand between them and the marks", () => {
  const marks = (at) => range(6).map((task) => (at * (task + 2)) % 11);
  const roster = read([
    ...["Koulu", "Lukuvuosi", "Arviointi", "Syksy", "Luokka", "Kurssi"].map((title) => [title]),
    ["No", "Name", "", "", ...range(6).map((task) => `T${task}`)],
    ...names.slice(0, 12).map((name, at) => [at + 1, name, "", "", ...marks(at)]),
  ]);
  expect(roster.names).toEqual(names.slice(0, 12));
});

describe("under nameless answers", () => {
  const answers = range(14).map((at) => [1, 2, 3].map((k) => ["tak", "nie", "czasem"][(at * k + (at >> 2)) % 3]));

  test("one word across the first row is a second header", () => {
    const { rows } = read([
      ["ID", "Vorp", "Blat", "Grib"],
      ["", "Plon", "Plon", "Plon"],
      ...answers.map((row, at) => [at + 1, ...row]),
    ]);
    expect([rows[0], rows.length]).toEqual([2, 14]);
  });

  test("a header that was sorted to the end is left out", () => {
    const stamped = answers.map((row, at) => [`2027/02/11 1:${10 + at}:26 AM GMT+3`, ...row]);
    const { rows } = read([...stamped, ["Sygnatura czasowa", "Vorp", "Blat", "Grib"]]);
    expect(rows).toEqual(range(14));
  });
});

test("people whose name is given in only one of two scripts count", () => {
  const cyrillic = (at) =>
    `${["Иван", "Олег", "Анна", "Вера", "Пётр"][at % 5]} ${["Лис", "Кот", "Бык", "Рак"][(at >> 2) & 3]}${"абвгд"[at % 5]}`;
  const rows = names.map((name, at) => [cyrillic(at) + "ж".repeat(at >> 4), at % 3 === 1 ? "" : name, 2110010001 + at]);
  expect(read([["Vorp", "Name", "Blat"], ...rows]).rows).toHaveLength(names.length);
});
