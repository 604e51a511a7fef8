import { chooseSheet } from "../../src/roster/choose-sheet";
import { usedColumns } from "../../src/roster/roster";
import { areKnownNames } from "../../src/roster/words/known-names";
import { classRows, range, read } from "../support/data";
import { asked } from "./words";

// All people are made up.
const NAMES = [
  ...["Irene Vidal", "Tomás Roca", "Nuria Pons", "Hugo Serra", "Carla Font", "Pablo Riera", "Elena Mas", "Iván Soler"],
  ...["Rosa Campos", "Óscar Puig", "Laura Bosch", "Marco Vila", "Alba Costa", "Joel Prat", "Diana Cruz", "Raúl Mora"],
];
const header = ["Alumno", "Sexo", "Lengua", "Física"];
const people = classRows(NAMES.length)
  .slice(1)
  .map(([, ...rest], at) => [NAMES[at], ...rest]);
const given = NAMES.map((name) => name.split(" ")[0]);
const gridOf = (values) => ({ top: 0, left: 0, values });

test.each([
  ["Jonas Weber,Lea Schmidt,Felix Wagner,Hanna Becker", "Turnhalle,Musikraum,Bibliothek,Werkstatt"],
  ["Иванов Пётр,Смирнова Анна,Коваленко Олег,Орлова Вера", "Алгебра,История,Химия,Биология"],
  ["王小明,李丽,张伟,陈静", "语文,数学,英语,物理"],
  ["김민준,이서연,박지훈,최수아", "국어,수학,영어,과학"],
  ["佐藤 花子,鈴木 太郎,高橋 一郎,田中 美咲", "営業部,総務部,経理部,開発部"],
  ["Nguyễn Văn An,Trần Thị Bình,Lê Minh Châu,Phạm Thu Hà", "Xuất sắc,Giỏi,Khá,Yếu"],
  ["นายสมชาย ใจดี,นางสาวสมหญิง รักเรียน,เด็กชายมานะ ขยัน", "คณิตศาสตร์,วิทยาศาสตร์,ภาษาไทย"],
  ["Ayşe Yılmaz,Mehmet Kaya,Elif Demir,Ali Şahin", "Mesa A,Mesa B,Mesa C,Mesa D"],
])("%s are known as names, and %s are not", (names, things) => {
  expect([areKnownNames(names.split(",")), areKnownNames(things.split(","))]).toEqual([true, false]);
});

test("a rare name raises no question, wherever it stands", () => {
  for (const at of [0, 7, NAMES.length - 1]) {
    const roster = read([header, ...people.with(at, ["Xhevrije Qorrolli", ...people[at].slice(1)])]);
    expect([roster.rows.length, roster.doubts]).toEqual([NAMES.length, []]);
  }
});

test("a list of given names with no header starts with its first, and asks nothing", () => {
  const { names, doubts } = read(given.map((name) => [name]));
  expect([names, doubts]).toEqual([given, []]);
});

test("a common name that is typed in lower case is no stranger", () => {
  const { rows, doubts } = read(
    [header, ...people, ["Samuel espinosa castro", "M", 55, 61.5]].map(([name, , mark]) => [name, mark]),
  );
  expect([rows.length, doubts]).toEqual([NAMES.length + 1, []]);
});

test("with no header, names that recur are not mixed on, and neither is the ID before them", () => {
  const roster = read([
    [45786, "Ana", "Vasile", "C1"],
    [73322, "Ion", "Popa", "C2"],
    [21412, "Tudor", "Ionescu", "C2"],
    [46511, "Ion", "Popa", "C2"],
    [67328, "Oana", "Luca", "C1"],
    [67328, "Dana", "Luca", "C2"],
  ]);
  expect([roster.names[0], usedColumns(roster).map(({ index }) => index)]).toEqual(["Ana Vasile", [3]]);
});

test("towns that are called as people are stay a category", () => {
  const towns = ["Florence", "Victoria", "Santiago", "Charlotte"];
  const roster = read(NAMES.map((name, at) => [name, towns[at % 4]]));
  expect([roster.names, usedColumns(roster).map(({ index }) => index)]).toEqual([NAMES, [1]]);
});

test.each<[string, any[]]>([
  ["pasted two columns off", ["", "", "Sara Moreno", "F", 60, 70]],
  ["with a sign and a date after the name", ["Sara Moreno † 3/10"]],
])("a newcomer %s is put to the user, and one click adds them", (_, row) => {
  const rows = [header, ...people, row];
  const { doubts } = read(rows);
  expect(asked({ doubts })).toEqual([expect.stringMatching(/^Row 18 \("Sara Moreno.* may be a person/)]);
  expect(read(rows, doubts[0].answers[1].change).rows).toContain(17);
});

test("the teacher's name after a caption is left out with no question", () => {
  const { names, doubts } = read([header, ...people, ["", "Profesora:", "Sara Moreno"]]);
  expect([names, doubts]).toEqual([NAMES, []]);
});

test.each<[string, any[][], string]>([
  [
    "a column for each group",
    [["Group 1", "Group 2", "Group 3"], ...range(5).map((row) => given.slice(3 * row, 3 * row + 3))],
    "B2",
  ],
  [
    "boys and girls, each numbered",
    [
      ["Nro", "Pojat", "Nro", "Tytöt"],
      ...range(8)
        .map((row) => [row + 1, NAMES[row], row + 1, NAMES[row + 8]])
        .slice(0, 5),
    ],
    "D2",
  ],
  ["one header twice", [["First name", "First name"], ...range(8).map((row) => [given[row], given[row + 8]])], "B2"],
])("in a table with %s, the people who are not counted are told of", (_, rows, cell) => {
  expect(asked(read(rows))).toContainEqual(expect.stringContaining(`more people from ${cell} down`));
});

test("a parent's name in each row is no second list", () => {
  const rows = [["Student", "Father", "Mark"], ...range(8).map((row) => [NAMES[row], NAMES[row + 8], 50 + 3 * row])];
  expect(read(rows).doubts).toEqual([]);
});

describe("the sheet in front", () => {
  const choose = (front) => chooseSheet([gridOf([header, ...people]), gridOf(front)], {}, 1);
  const named = (things: string[]) => [["Nombre", "Plazas"], ...things.map((thing, at) => [thing, 20 + (at % 3)])];

  test("gives way where it lists topics under a word for names", () => {
    const topics = ["Redes", "Bases", "Patrones", "Pruebas", "Modelos", "Costes"].map(
      (topic) => `${topic} de sistemas`,
    );
    expect(choose(named(topics)).index).toBe(0);
  });

  test("has a rival where it lists rooms under a word for names", () => {
    const rooms = ["Gimnasio", "Taller", "Biblioteca", "Patio", "Comedor", "Teatro"];
    expect(choose(named(rooms))).toMatchObject({ index: 1, rival: 0 });
  });

  test("has a rival where it holds a few people, and another sheet three times as many", () => {
    const front = gridOf([header, ...people.slice(0, 8)]);
    const rivalAmong = (count) => chooseSheet([gridOf(classRows(count)), front], {}, 1).rival;
    expect([rivalAmong(24), rivalAmong(12)]).toEqual([0, undefined]);
  });
});

test("names with a comma are no options, under whatever header", () => {
  const turned = NAMES.map((name, at) => `${["Vidal", "Roca", "Serra", "Mora"][at % 4]}, ${name.split(" ")[0]}`);
  const roster = read([["Vorp", "Mark"], ...turned.map((name, at) => [name, 40 + 3 * at])]);
  expect([roster.names, usedColumns(roster).map(({ name }) => name)]).toEqual([turned, ["Mark"]]);
});

test.each([
  ["Nom de famille", "Prénom"],
  ["Họ và tên", ""],
])("under %s and %j, both halves label the people, though they recur", (first, second) => {
  const halves = range(36).map((at) => [["Mercier", "Perrin", "Blanc", "Roux", "Faure"][at % 5], given[at % 13]]);
  const roster = read([[first, second, "Note"], ...halves.map((half, at) => [...half, at % 20])]);
  expect([roster.names, usedColumns(roster).map(({ name }) => name)]).toEqual([
    halves.map((half) => half.join(" ")),
    ["Note"],
  ]);
});

test("under unknown headers, the parts of names that recur are not mixed on", () => {
  const family = ["Ivanova", "Petrova", "Smirnova", "Orlova", "Popova"];
  const first = ["Olga", "Anna", "Elena", "Irina", "Maria", "Vera"];
  const roster = read([
    ["Vorp", "Blat", "Ball"],
    ...range(18).map((at) => [family[at % 5], first[at % 6], 2 + (at % 4)]),
  ]);
  expect([roster.names[1], usedColumns(roster).map(({ name }) => name)]).toEqual(["Petrova Anna", ["Ball"]]);
});

test("a newcomer with only a common given name counts, with a question", () => {
  const { names, doubts } = read([header, ...people, ["Pierre"]]);
  expect([names.at(-1), asked({ doubts })]).toEqual(["Pierre", [expect.stringContaining("Row 18")]]);
});
