import { classRows, read } from "../support/data";
import { asked } from "./words";

// Rows that are filled much as the people's are. All people are made up.
const [header, ...people] = classRows(16);
const names = people.map(([name]) => name);
const mailOf = (name) => `${name.replace(/\W/g, ".").toLowerCase()}@example.org`;

describe("a teacher among the pupils", () => {
  const withRoles = (role, other) => [
    [...header, "Vorp"],
    ...people.map((row, at) => [...row, at === 5 ? other : role]),
  ];

  test.each([
    ["Attendee", "Organiser"],
    ["Estudante", "Professor"],
    ["Elev", "Lärare"],
  ])("whose role is not %s but %s is put to the user, and one click leaves them out", (role, other) => {
    const rows = withRoles(role, other);
    const { doubts } = read(rows);
    expect(asked({ doubts })).toEqual([`Row 7 ("${names[5]}") may be a teacher or a host, but is grouped too.`]);
    const settled = doubts[0].answers.map(({ change }) => read(rows, change));
    expect(settled.map((roster) => [roster.names, roster.doubts])).toEqual([
      [names, []],
      [names.toSpliced(5, 1), []],
    ]);
  });

  test("may be marked in brackets", () => {
    const rows = [header, ["Ruth Feld (Host)", "F", 50, 50], ...people];
    expect(asked(read(rows))).toEqual([expect.stringMatching(/^Row 2 .* may be a teacher or a host/)]);
  });

  test("is one of the staff where the others have jobs too", () => {
    expect(read(withRoles("Caretaker", "Teacher")).doubts).toEqual([]);
  });
});

test("a form's example, marked in place of its line number, is put to the user", () => {
  const rows = [
    ["No", ...header],
    ["Beispiel", "Max Muster", "M", 50, 61.5],
    ...people.map((row, at) => [at + 1, ...row]),
  ];
  expect(asked(read(rows))).toEqual([expect.stringMatching(/^Row 2 /)]);
});

test("rooms and service accounts in a directory are put to the user", () => {
  const staff = people.map(([name, gender], at) => [
    name,
    mailOf(name),
    ["Sales", "Ops"][at % 2],
    gender,
    "True",
    "Leeds",
    `U${900 + at}`,
  ]);
  const things = ["svc_backup", "Meeting Room 2", "Scanner 1st Floor"].map((name, at) => [
    name,
    mailOf(name),
    "",
    "",
    "True",
    "Leeds",
    `U${950 + at}`,
  ]);
  const rows = staff.flatMap((row, at) => (at % 3 === 0 && at > 2 && at < 10 ? [things[at / 3 - 1], row] : [row]));
  const roster = read([["Name", "Email", "Department", "Gender", "Enabled", "Site", "ID"], ...rows]);
  expect(asked(roster).map((text) => /"(.*)"/.exec(text)?.[1])).toEqual(things.map(([name]) => name));
});

test("those who have left, under a heading of their own and with no marks, are put to the user", () => {
  const rows = [
    [...header, "Art"],
    ...people.map((row, at) => [...row, at % 7]),
    [],
    ["No longer on roll since the autumn"],
    ["Niamh Marsh", "F"],
    ["Oliver Okafor", "M"],
  ];
  expect(asked(read(rows)).join()).toMatch(/Row 20 \("Niamh Marsh"\).*Row 21 \("Oliver Okafor"\)/);
});

test("pay slips, with the header before each person, are read as one list", () => {
  const head = ["工号", "姓名", "部门", "基本工资"];
  const slips = names.map((name, at) => [`GH00${82 + at}`, name, ["财务部", "销售部"][at % 2], 5200 + 300 * (at % 7)]);
  const roster = read(slips.flatMap((row) => [head, row, []]));
  expect([roster.names, roster.doubts]).toEqual([names, []]);
});

test("a form with numbered lines and no names is put to the user, but marks with the names removed are not", () => {
  const form = [["No", "Name", "Mark"], ...names.map((_, at) => [at + 1, "", ""])];
  const { doubts } = read(form);
  expect(asked({ doubts })).toEqual(['Nobody is entered under "Name", but each line counts as a person.']);
  expect(read(form, doubts[0].answers[0].change).doubts).toEqual([]);
  expect(read([form[0], ...people.map((row, at) => [at + 1, "", row[2]])]).doubts).toEqual([]);
});
