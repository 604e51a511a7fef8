import { summarisedColumns, usedColumns } from "../../src/roster/roster";
import { Random } from "../../src/solver/random";
import { classRows, range, read, withColumn } from "../support/data";
import { asked } from "./words";

const COUNT = 24;
const base = classRows(COUNT);
const names = base.slice(1).map(([name]) => name);
const scattered = (least, most, seed = 3) => {
  const random = new Random(seed);
  const values = range(COUNT).map(() => least + random.below(most - least));
  return (person) => values[person];
};
const cycle =
  (...values) =>
  (person) =>
    values[person % values.length];
const last = (header, cellOf, rows = base) => read(withColumn(rows, header, cellOf)).columns.at(-1)!;
const used = (roster) => usedColumns(roster).map(({ name }) => name);
const withIds = (idOf) => base.map((row, at) => [at ? idOf(at - 1) : "ID", ...row]);

// "Vorp" is a header in no language, so there the cells alone decide.
test.each<[string, string, string, (person: number) => unknown]>([
  ["long numbers", "id", "Vorp", scattered(1e9, 2e9)],
  ["numbers from one block", "id", "Vorp", scattered(240_000, 245_000)],
  ["numbers with leading zeros", "id", "Vorp", (person) => String(17 + 41 * person).padStart(5, "0")],
  ["compact dates", "id", "Vorp", (person) => 10_012_011 + 1e6 * (person % 18)],
  ["dates of one month", "timestamp", "Vorp", (person) => `2027-03-${10 + (person % 18)}`],
  ["a few comments that recur", "text", "Essay comments", cycle("Excellent", "Nothing submitted")],
  ["phone numbers with fractions", "contact", "Phone number", (person) => 6_246_471_345.5 + 1e7 * person],
  [
    "documents that most have not given",
    "id",
    "CPF",
    (person) => (person % 3 ? "Pending" : `070.263.3${10 + person}-11`),
  ],
  ["IP addresses", "id", "Vorp", cycle("192.0.2.17", "192.0.2.40", "198.51.100.7")],
  ["MAC addresses", "id", "Vorp", cycle("00:00:5E:00:53:01", "00:00:5E:00:53:AF")],
  ["times of joining a meeting", "timestamp", "Joined", cycle("14:31", "14:36", "14:38")],
  ["times of leaving one", "timestamp", "Left", cycle("15:02", "15:24", "15:25")],
  [
    "a few remarks under no header",
    "sparse",
    "",
    (person) => ["Formula used", "Share present", "Share absent", "Share absent"][person] ?? "",
  ],
  ["browsers", "bookkeeping", "Info", cycle("Chrome on Windows", "Mobile Safari on iOS")],
  ["the parts between two names", "name", "Tussenv.", cycle("van", "", "de", "")],
  ["streets that recur", "contact", "Vorp", cycle("Calle Mayor", "Paseo del Río", "Calle Olivos", "Avenida Sur")],
  [
    "remarks made of stock phrases",
    "text",
    "Appréciation",
    (person) =>
      `${cycle("Des lacunes", "Des progrès", "Bon travail", "Trop lent", "Sérieux")(person)}, ${cycle("continuez", "courage", "participez", "relisez")(person)}`,
  ],
  ["extensions that some share", "id", "Staff_Extn", (person) => 7006 + 90 * (person >> 1)],
  ["links", "text", "Vorp", (person) => `photos/p${person % 5}.jpg`],
  ["classmates", "people", "Vorp", (person) => names[(person * 5 + 1) % COUNT]],
  ["postcodes", "contact", "PLZ", cycle(10115, 10117, 12043)],
  ["a manager's number", "people", "ManagerID", cycle(22, 4, 20)],
  ["pins", "instructions", "Pin", (person) => (person === 2 ? "B" : "")],
  ["earlier teams", "groups", "Team no", cycle(1, 2, 3)],
  ["earlier groups", "groups", "Gruppe", cycle(1, 2, 3)],
  ["student numbers", "id", "学号", scattered(100, 9000)],
  ["leaving dates", "sparse", "Left", (person) => (person % 4 ? "" : `${2010 + person}-03-15`)],
])("%s are left out as %s", (_, leftOut, header, cellOf) => {
  expect(last(header, cellOf)).toMatchObject({ leftOut, weight: 0 });
});

test.each<[string, string, string, (person: number) => unknown]>([
  ["salaries", "number", "Vorp", scattered(31_000, 98_000)],
  ["round salaries in millions", "number", "Vorp", (person) => 12_000_000 + 250_000 * person],
  ["salaries that lie close together", "number", "Gehalt", scattered(50_000, 52_000)],
  ["marks that all differ", "number", "Vorp", (person) => 40 + ((person * 7) % 59)],
  ["years", "number", "Vorp", (person) => 1980 + person],
  ["marks with an unknown word", "number", "Vorp", (person) => (person % 2 ? "fnord" : 50 + person)],
  [
    "births with foreign months",
    "number",
    "Vorp",
    cycle("3 de marzo de 2011", "5. Okt 2010", "2012年1月9日", "7 мая 2009 г."),
  ],
  ["a count of friends", "number", "Number of friends", cycle(1, 2, 3, 0)],
  ["Brightspace's marks", "number", "Exam Points Grade <Numeric MaxPoints:80>", scattered(20, 80)],
  ["small classes under a word for groups", "category", "Ryhmä", cycle("8A", "8B")],
  ["class numbers", "category", "Klasse", cycle(1, 2, 3)],
  ["classes, some with letters", "category", "Vorp", cycle(5, 6, 7, 8, "9a")],
  ["numbered departments", "category", "Department", cycle("1 - Sales", "2 - Stores", "3 - Works")],
  ["a day each", "category", "Lab day", cycle("Monday", "Tuesday")],
  ["a few teachers who are listed too", "category", "Vorp", cycle(names[0], names[1], names[2])],
  ["town or country", "category", "address", cycle("U", "R")],
  ["marks with signs", "ordered", "Vorp", cycle(1, "2+", 2, "2-", 3)],
  ["numbered answers", "ordered", "Vorp", cycle("1. I never have", "2. I have once", "3. I often have")],
  ["a foreign scale", "ordered", "Vorp", cycle("хорошо", "отлично", "удовлетворительно")],
])("%s are mixed on as a %s", (_, type, header, cellOf) => {
  expect(
    last(
      header,
      cellOf,
      withIds((person) => person + 1),
    ),
  ).toMatchObject({ weight: 1, data: { type } });
});

test("numbers that may be IDs or amounts are put to the user, and either answer settles it", () => {
  const rows = withColumn(base, "Vorp", scattered(31_000, 98_000));
  const { doubts } = read(rows);
  expect(asked({ doubts })).toEqual(["Vorp is mixed on, but may hold IDs."]);
  const settled = doubts[0].answers.map(({ change }) => read(rows, change));
  expect(settled.map((roster) => [used(roster).includes("Vorp"), roster.doubts])).toEqual([
    [true, []],
    [false, []],
  ]);
});

test("numbers before the names are IDs", () => {
  const rows = base.map((row, at) => [at ? 3 + ((at * 37) % 101) : "Vorp", ...row]);
  expect(used(read(rows))).toEqual(["Gender", "Maths", "Reading"]);
});

test("what is made from the names is an ID, even in a short list", () => {
  const short = classRows(8);
  expect(last("Vorp", (person) => `x${short[person + 1][0].split(" ")[0].toLowerCase()}`, short).leftOut).toBe("id");
});

test("other people's IDs are references, but marks in the same range are not", () => {
  const large = (person) => 5100 + 7 * person;
  const small = withIds((person) => person + 1);
  expect(last("Vorp", (person) => large((person + 3) % 9), withIds(large)).leftOut).toBe("people");
  expect(last("Vorp", (person) => (person ^ 1) + 1, small).leftOut).toBe("people");
  expect(last("Vorp", scattered(1, 21), small).weight).toBe(1);
});

test.each<[string, string | undefined, (person: number) => unknown]>([
  ["Who would you like to work with?", "friends", (person) => `${names[(person + 1) % COUNT]}, Somebody Else`],
  ["Nicht mit", "apart", (person) => (person < 3 ? names[person + 9] : "")],
  ["Line manager", "apart", (person) => names[(person + 1) % COUNT]],
  ["When are you free?", "free", cycle("Mon 10:00", "Tue 14:00")],
  ["Vorp", "free", cycle("lundi;mardi", "mardi;jeudi", "lundi")],
  ["When are you busy?", undefined, cycle("Mon;Tue", "Tue;Thu", "Mon")],
  ["Erstwunsch", "choices", cycle("Kiln", "Loom", "Forge")],
])("%s is not mixed on, and asks for %s", (header, wish, cellOf) => {
  const column = last(header, cellOf);
  expect([column.weight, column.wish]).toEqual([0, wish]);
});

test("columns that never give one value twice may be ranked choices, and those that do are not", () => {
  const pair = (second) => read(withColumn(withColumn(base, "Vorp", cycle("Kiln", "Loom", "Forge")), "Zim", second));
  const ranked = pair(cycle("Loom", "Forge", "Kiln", "Forge", "Kiln", "Loom"));
  expect([ranked.columns.slice(4).map(({ wish }) => wish), ranked.doubts.length]).toEqual([["choices", "choices"], 1]);
  expect(used(pair(cycle("Loom", "Forge", "Kiln", "Kiln")))).toContain("Zim");
});

test("a wide sheet starts without its twins and its mostly empty columns", () => {
  const marks = range(6).map((at): [string, any] => [`Task ${at}`, scattered(0, 20, at + 1)]);
  const columns: [string, any][] = [
    ["DeptID", cycle(5, 3, 9)],
    ["Department", cycle("Sales", "Stores", "Works")],
    ["Vorp", (person) => +(base[person + 1][1] === "F")],
    ...marks,
    ["Task 0 in per cent", (person) => 5 * marks[0][1](person)],
    ["Resit", (person) => (person < 3 ? 40 + person : "")],
    ["Support", (person) => (person < 3 ? "Y" : "")],
  ];
  const roster = read(columns.reduce((rows, [header, cellOf]) => withColumn(rows, header, cellOf), base));
  expect(used(roster)).toEqual([
    "Gender",
    "Maths",
    "Reading",
    "Department",
    ...marks.map(([header]) => header),
    "Support",
  ]);
});

test.each([
  ["Фамилия", "Имя"],
  ["Nazwisko", "Imię"],
  ["Vorp", "Zim"],
])("%s and %s label people together", (...headers) => {
  const family = "Varga Quill Oduya Brandt Ferris Lunde".split(" ");
  const rows = family.map((name, at) => [name, names[at].split(" ")[0], 3 * at]);
  expect(read([[...headers, "Quol"], ...rows]).names[0]).toBe("Varga Ana");
});

test("a hidden column labels nobody, and reaches no summary even if it is ticked", () => {
  const hidden = { hiddenColumns: new Set([0, 2]) };
  expect([read(base, {}, hidden).names[0], used(read(base, {}, hidden))]).toEqual(["Row 2", ["Gender", "Reading"]]);
  const ticked = read(base, { columns: { Maths: { weight: 1 } } }, hidden);
  expect([used(ticked).length, summarisedColumns(ticked).map(({ name }) => name)]).toEqual([3, ["Gender", "Reading"]]);
});

test("marks before the names stay where the sheet runs from right to left", () => {
  const rows = names.slice(0, 6).map((name, at) => [...range(5).map((task) => (7 * at + 11 * task) % 41), name]);
  expect(used(read([[..."Vorp Zim Quol Brax Plim".split(" "), "Name"], ...rows]))).toHaveLength(5);
});

test("beside a name, First and Second are choices and no names", () => {
  const roster = read(withColumn(withColumn(base, "First", cycle("Kiln", "Loom")), "Second", cycle("Loom", "Kiln")));
  expect([roster.names, roster.columns.slice(4).map(({ wish }) => wish)]).toEqual([names, ["choices", "choices"]]);
});

test("a short staff export leaves out the manager's number, a department's number and a lone leaving date", () => {
  const id = (person) => 70_213 + 13 * person;
  const columns: [string, any][] = [
    ["emp_no", id],
    ["mgr", (person) => id(person % 3)],
    ["dept_id", cycle(10, 20, 30)],
    ["dept", cycle("Sales", "IT", "Ops")],
    ["left on", (person) => (person === 4 ? "2024-01-05" : "")],
  ];
  const roster = read(columns.reduce((rows, [header, cellOf]) => withColumn(rows, header, cellOf), classRows(12)));
  expect(roster.columns.slice(4).map(({ leftOut }) => leftOut)).toEqual(["id", "people", "twin", undefined, "sparse"]);
});

test.each<[string, string, string, (person: number) => unknown]>([
  ["local phone numbers", "contact", "Vorp", (person) => `${200 + person}-${4321 + 7 * person}`],
  ["shirt numbers", "id", "Jersey", cycle(7, 10, 23, 4, 11)],
  ["the times at which a survey was begun", "timestamp", "Start Date", (person) => `2027-03-15 11:${10 + person}`],
  ["numbers that start again in each class", "id", "出席番号", cycle(1, 2, 3, 4)],
])("%s are left out as %s", (_, leftOut, header, cellOf) => {
  expect(last(header, cellOf)).toMatchObject({ leftOut, weight: 0 });
});

test.each<[string, string, string, (person: number) => unknown]>([
  ["numbers for a trait with no order", "category", "Ethnicity", cycle(1, 2, 3, 4)],
  ["classes under a header of one word", "category", "classname", cycle("7A", "7B")],
  ["an allowance for a phone", "number", "Phone Allowance", cycle(500, 1000, 2000)],
  ["a few years", "number", "Vorp", cycle(2011, 2012, 2013)],
  ["a few round amounts", "number", "Vorp", cycle(1500, 2250, 3000)],
  ["the steps of a pay scale", "number", "Salary", cycle(31_647, 33_483, 35_674)],
  ["ranges of pay", "ordered", "Vorp", cycle("1000-1999", "2000-2999", "3000-3999")],
])("%s are mixed on as %s, with no question", (_, type, header, cellOf) => {
  const { columns, doubts } = read(withColumn(base, header, cellOf));
  expect(columns.at(-1)).toMatchObject({ weight: 1, data: { type } });
  expect(doubts).toEqual([]);
});

test("a few long numbers that recur are codes, and one click makes them amounts", () => {
  const rows = withColumn(base, "Vorp", cycle(4711, 4712, 5238, 6104));
  const { columns, doubts } = read(rows);
  expect(columns.at(-1)).toMatchObject({ weight: 1, data: { type: "category" } });
  expect(asked({ doubts })).toEqual(["Vorp was taken for codes, but may hold amounts."]);
  const settled = doubts[0].answers.map(({ change }) => read(rows, change));
  expect(settled.map((roster) => [roster.columns.at(-1)!.data.type, roster.doubts.length])).toEqual([
    ["category", 0],
    ["number", 0],
  ]);
  expect(read(rows, { literal: true }).columns.at(-1)!.data.type).toBe("number");
});

test("seat numbers before the names are not mixed on, whatever their header", () => {
  expect(used(read(base.map((row, at) => [at ? 1 + ((at - 1) % 12) : "Vorp", ...row])))).toEqual(used(read(base)));
});

test("a category with as many values as there are shirt numbers is no ID", () => {
  const players = withColumn(classRows(200), "Jersey", (person) => 1 + ((person * 7) % 23));
  expect(last("Club", (person) => `Club ${"ABCDEFGHIJKLMNOPQRSTUVWXY"[person % 25]}x`, players).weight).toBe(1);
});

test("in a short list, words that never recur are mixed on only under a header for a trait", () => {
  const handles = cycle("zork", "blip", "qwop", "neon", "fizz", "wump", "mox", "dax");
  expect(["Vorp", "Country"].map((header) => last(header, handles, classRows(8)).weight)).toEqual([0, 1]);
});

test("two stray codes in a long list are not mixed on, but a need that two share is", () => {
  const weightOf = (first, second) => last("Vorp", (person) => [first, second][person] ?? "", classRows(300)).weight;
  expect([weightOf("APol2g", "VZel4r"), weightOf("wheelchair", "wheelchair")]).toEqual([0, 1]);
});

describe("in a survey", () => {
  const question = "Vorp zim quol brax snork blat?";
  const ownWords = (person) => `${"bcdfghjklmnpqrstvwxz"[person % 20]}ump ${person % 2 ? "lorp" : "nib"}`;

  test("answers in people's own words are free text, and name nobody", () => {
    const rows = withColumn(
      base.map(([, ...rest]) => rest),
      question,
      ownWords,
    );
    const { columns, isNamed, doubts } = read(rows);
    expect([columns.at(-1)!.leftOut, isNamed, doubts]).toEqual(["text", false, []]);
  });

  test("a question about friends, answered by picking, is mixed on", () => {
    const picks = cycle("Quite so", "In part", "Not really", "In part", "Quite so", "");
    expect(last("Have you made friends since you came?", picks).weight).toBe(1);
  });

  test("a zero among brackets is one answer of several", () => {
    const { data, weight } = last(question, cycle(0, 0, 0, "up to 200 a month", 0, 0, 0, "500 or more"));
    expect([weight, "levels" in data && data.levels.length]).toEqual([1, 3]);
  });
});

test.each(["Student name", "Nom complet", "Student"])(
  "names that recur in a log are still names under %s",
  (header) => {
    const log = [[header, "Mark"], ...range(24).map((row) => [names[row % 8], 40 + ((row * 7) % 31)])];
    expect(used(read(log))).toEqual(["Mark"]);
  },
);

test("of two surnames, the first labels a person, with the given name", () => {
  const rows = [
    ["Apellido paterno", "Apellido materno", "Nombres"],
    ...names.map((name) => [name.split(" ")[1], "Ruiz", name.split(" ")[0]]),
  ];
  expect(read(rows).names).toEqual(names.map((name) => name.split(" ").reverse().join(" ")));
});

test("marks under two letters that also mean a number are mixed on", () => {
  expect(last("nr", (person) => 80 + ((person * 7) % 17)).weight).toBe(1);
});

test("times with a foreign word for 'at' are timestamps", () => {
  expect(last("Vorp", cycle("13/04/2027 à 11:45:31", "13/04/2027 à 11:27:03")).leftOut).toBe("timestamp");
});

test("a few numbers at the top of a long list are not mixed on", () => {
  expect(last("Vorp", (person) => (person < 3 ? 3 + person : ""), classRows(60)).leftOut).toBe("sparse");
});

test("in a log, an ID that recurs with its name is not mixed on, and an age is", () => {
  const log = range(48).map((row) => [names[row % 6], 25_110_742 + 313 * (row % 6), 20 + (row % 6), (row * 7) % 31]);
  expect(used(read([["Name", "Student ID", "Age", "Mark"], ...log]))).toEqual(["Age", "Mark"]);
});

test.each<[string, (person: number) => unknown]>([
  ["employeenum", scattered(10, 900)],
  ["Numéro d'identification", scattered(10_000, 90_000)],
  ["Fund #", (person) => (101 + 31 * person) * 1e9],
])("numbers under %s are IDs, with no question", (header, cellOf) => {
  const { columns, doubts } = read(withColumn(base, header, cellOf));
  expect([columns.at(-1)!.leftOut, doubts]).toEqual(["id", []]);
});

test("spans of hours are no numbers", () => {
  expect(last("Vorp", cycle("08:00 - 15:00", "11:00 - 18:00", "08:00 - 12:00")).data.type).toBe("category");
});

test("long codes of which only some recur are no amounts", () => {
  expect(last("County code", (person) => 37_001 + 14 * (person % 17)).leftOut).toBe("id");
});

test("passwords are not mixed on, though many share one", () => {
  expect(last("Password", cycle("abcd", "letmein")).weight).toBe(0);
});

test("a given name in a column with no header, after the family name, is part of the name", () => {
  const given = (person) => ["An", "Binh", "Chi", "Dung", "Giang", "Hoa", "Khanh"][person % 7] + "ab"[person % 2];
  const roster = read(base.map(([name, ...rest], at) => [name, at ? given(at) : "", ...rest]));
  expect([roster.names[0], used(roster)]).toEqual([`${names[0]} ${given(1)}`, base[0].slice(1)]);
});

test.each([
  ["LimeSurvey", ["Last page", "Seed", "Total time"]],
  ["Wenjuanxing", ["提交答卷时间", "所用时间", "来源"]],
  ["KoboToolbox", ["_uuid", "_index", "__version__"]],
])("%s's own records are not mixed on", (_, headers) => {
  const rows = headers.reduce((all, header, at) => withColumn(all, header, scattered(1, 9, at)), base);
  expect(used(read(rows))).toEqual(["Gender", "Maths", "Reading"]);
});

test("marks beside the names stay under a short word that may also head IDs", () => {
  const marks = cycle(25, 27, 23, 60, 34, 56, 23, 25, 45, 56, 31, 48, 52, 39, 44, 58, 29, 37);
  const rows = base.map(([name, , ...rest], at) => [name, at ? marks(at - 1) : "ADM", ...rest]);
  expect(used(read(rows))).toEqual(["ADM", "Maths", "Reading"]);
});

test("a few managers' IDs are references, under whatever header", () => {
  const idOf = (person) => `E${40077 + 131 * person}`;
  expect(last("Vorp", (person) => idOf(person % 3), withIds(idOf))).toMatchObject({ leftOut: "people", weight: 0 });
});
