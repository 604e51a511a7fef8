import { usedColumns } from "../../src/roster/roster";
import { entriesOf, wordsOf } from "../../src/roster/words/lexicon";
import * as cellWords from "../../src/roster/words/cells";
import * as headerWords from "../../src/roster/words/headers";
import * as peopleWords from "../../src/roster/words/people";
import { classRows, range, read, withColumn } from "../support/data";
import { asked, noted } from "./words";

// What belongs to one person is not mixed on, and what people have in common is. "Vorp" is a header in no language.
const base = classRows(24);
const cycle =
  (...values) =>
  (person) =>
    values[person % values.length];
const word = (number) =>
  `${"BCDFGHJKLMNPRSTVWZ"[number % 18]}${["ump", "arn", "oll", "ish", "ett"][Math.floor(number / 18) % 5]}`;
const last = (header, cellOf, rows = base) => read(withColumn(rows, header, cellOf)).columns.at(-1)!;
const used = (rows) => usedColumns(read(rows)).map(({ name }) => name);

test.each<[string, string, string, (person: number) => unknown]>([
  ["initials", "unshared", "Vorp", (person) => "ABCDEFGHIJKLMNOPQR"[person % 19] ?? "A.B"],
  ["roll numbers that look like ranges", "id", "Vorp", (person) => `24-${25 + person}`],
  ["phone numbers that look like ranges", "contact", "Vorp", (person) => `0${300 + person}-${9_090_003 + 77 * person}`],
  [
    "phone numbers in threes",
    "id",
    "Vorp",
    (person) => `${601 + 7 * person} ${111 + 31 * person} ${903 - 13 * person}`,
  ],
  [
    "addresses with commas",
    "contact",
    "Vorp",
    (person) => `${word(person)} Road, ${["Hale", "Oak"][person % 2]}, Shire`,
  ],
  [
    "addresses with no word for a street",
    "text",
    "Vorp",
    (person) => `${word(person)} Mews, ${["Hale", "Oak"][person % 2]}, Shire`,
  ],
  ["remarks that two share", "text", "Vorp", (person) => `${word(person >> 1)} was all fine`],
  ["numbers that count on from an earlier list", "id", "Vorp", (person) => 300 + person],
  ["times of day", "timestamp", "Vorp", (person) => `${1 + (person % 11)}:${10 + person} PM`],
  ["times of arrival", "timestamp", "Time in", (person) => `08:${10 + person}`],
  ["dates of expiry", "timestamp", "Expires", (person) => `${2027 + (person % 5)}-03-15`],
  ["house numbers", "contact", "Hausnummer", cycle(1, 4, 17, 22, 4)],
  ["coordinates", "contact", "lat", (person) => Number(`51.${1001 + 37 * person}`)],
  ["fathers whom siblings share", "people", "Father's name", cycle("Ivo", "Olle", "Radu", "Sami", "Teo")],
  ["middle names", "name", "Middle name", cycle("Jo", "Lee", "Mae")],
  ["staff numbers", "id", "N° vorp", (person) => 1201 + ((person * 173) % 5000)],
])("%s are left out as %s", (_, leftOut, header, cellOf) => {
  expect(last(header, cellOf)).toMatchObject({ leftOut, weight: 0 });
});

test.each<[string, string, string, (person: number) => unknown]>([
  ["jobs that few share", "category", "Job title", (person) => word(person % 19)],
  ["a father's job", "category", "Father's occupation", cycle("Baker", "Nurse", "Smith", "Clerk")],
  ["numbered sections", "category", "Lab section", cycle(1, 2, 3)],
  ["missed classes", "number", "Missed class", cycle(0, 1, 2, 5)],
  ["marks in a language", "number", "Language", cycle(55, 60, 75, 90)],
  ["marks in religion", "number", "Agama", cycle(6, 7, 8, 9)],
  ["high marks under a word for a thing", "number", "Room", cycle(75, 78, 82, 90)],
  ["marks in a class test", "number", "Klassenarbeit", cycle(1, 2, 3, 4)],
  [
    "marks with a word, under a subject that starts like a thing",
    "number",
    "专业基础",
    (person) => (person % 2 ? "fnord" : 50 + person),
  ],
  ["classes with one word after the number", "category", "Homeroom", cycle("10.1 Boys", "10.2 Boys", "11.1 Boys")],
  ["right answers, counted under a number sign", "number", "Score (#)", cycle(13, 14, 16, 17)],
  ["marks in Latin", "number", "Lat", cycle(1.5, 2.25, 3)],
  ["marks in the middle of term", "number", "Middle", (person) => 60 + (person % 20)],
  ["days, in Polish", "number", "Dni pracy", (person) => 5 + (person % 19)],
  ["marks that recur under a word for a number", "number", "num", cycle(0, 3, 7, 8)],
  ["the times of a run", "number", "Vorp", (person) => `7:${10 + person}`],
  ["a task that is called a check-in", "number", "Check in", cycle(2, 4, 5)],
  [
    "ticked options, though nobody ticks the same",
    "multi",
    "Vorp",
    (person) =>
      range(5)
        .filter((bit) => ((person + 1) >> bit) & 1)
        .map(word)
        .join(";"),
  ],
])("%s are mixed on as %s", (_, type, header, cellOf) => {
  expect(last(header, cellOf)).toMatchObject({ weight: 1, data: { type } });
});

test("a column that few share is mixed on when it is ticked", () => {
  const rows = withColumn(base, "Vorp", (person) => word(person % 19));
  expect(
    [read(rows), read(rows, { columns: { Vorp: { weight: 1 } } })].map(({ columns }) => columns[4].weight),
  ).toEqual([0, 1]);
});

test("two halves of a name label people, though each recurs", () => {
  const rows = range(60).map((person) => [word(person % 41), word(45 + (person % 37)), (person * 7) % 31]);
  const roster = read([["Vorp", "Zim", "Quol"], ...rows]);
  expect([roster.names[0], usedColumns(roster).map(({ name }) => name)]).toEqual([`${word(0)} ${word(45)}`, ["Quol"]]);
});

test("a part of the name that stands again is not added to the whole", () => {
  const names = base.slice(1).map(([name]) => name);
  const rows = [["Full name", "First name"], ...names.map((name) => [name, name.split(" ")[0]])];
  expect(read(rows).names).toEqual(names);
});

test("line numbers are IDs in a currency's format too, and with a slip", () => {
  const numbered = (numberOf) => base.map((row, at) => [at ? numberOf(at) : "Vorp", ...row]);
  expect(used(numbered((line) => `$${line}`))).toEqual(used(base));
  expect(used(numbered((line) => (line === 9 ? 8.5 : line)))).toEqual(used(base));
});

test("numbers in blocks before the names are classes, with a question", () => {
  const { columns, doubts } = read(base.map((row, at) => [at ? [7, 2, 11][Math.floor((at - 1) / 8)] : "Vorp", ...row]));
  expect([columns[0].data.type, asked({ doubts })]).toEqual([
    "category",
    ["Vorp was taken for codes, but may hold amounts."],
  ]);
});

test("under a foreign word for group, large classes are a category, and small groups are earlier groups", () => {
  const leftOut = (count) => last("Grupo", (person) => `Turno ${word(person % count)}`, classRows(60)).leftOut;
  expect([leftOut(2), leftOut(12)]).toEqual([undefined, "groups"]);
});

test("a class that is written once holds for the people under it, also where its row is hidden", () => {
  const rows = base.map((row, at) => [{ 0: "Class", 1: "Oak", 11: "Elm" }[at] ?? "", ...row]);
  const [whole, filtered] = [read(rows), read(rows, {}, { hiddenRows: new Set([11]) })].map(
    ({ columns }) => columns[0],
  );
  expect(whole.cells).toEqual([...Array(10).fill("Oak"), ...Array(14).fill("Elm")]);
  expect(filtered.cells).toEqual(whole.cells.toSpliced(10, 1));
  expect(noted(whole)).toEqual(["Class: each empty cell was read as the filled one above it."]);
  expect(last("Class", (person) => ({ 0: "Oak", 10: "Elm" })[person] ?? "").cells[1]).toBe("");
});

test("in a long log, names and IDs that recur are not mixed on", () => {
  const log = range(96).map((row) => [base[1 + (row % 12)][0], 1_286_104 + 7_313 * (row % 11), (row * 7) % 31]);
  expect(used([["Name (Original Name)", "ΑΜ", "Minutes"], ...log])).toEqual(["Minutes"]);
});

test("marks beside the names stay, under a word that may head a part of a name", () => {
  const rows = base.slice(1).map(([name], at) => [name, 40 + ((at * 7) % 59)]);
  expect(used([["Name", "Initial"], ...rows])).toEqual(["Initial"]);
});

test("two lessons with the same attendance both count", () => {
  const lessons = [2, 3, 4, 5, 6, 7, 8, 2];
  const rows = lessons.reduce(
    (all, every, at) => withColumn(all, `Lesson ${at}`, (person) => (person % every === 1 ? "away" : "here")),
    base,
  );
  expect(used(rows)).toHaveLength(3 + lessons.length);
});

test("every listed word has letters, since an empty one would be found in any header", () => {
  const entries = [cellWords, headerWords, peopleWords].flatMap((lists) => Object.values(lists)).flatMap(entriesOf);
  expect(entries.filter((entry) => wordsOf(entry) === "")).toEqual([]);
});
