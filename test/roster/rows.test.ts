import { namesSheet } from "../../src/report/names-sheet";
import { chooseSheet } from "../../src/roster/choose-sheet";
import { GuessError } from "../../src/roster/errors";
import { rowsWhere, withoutRows } from "../../src/roster/leave-out";
import { isResultSheet } from "../../src/roster/own-sheets";
import { amend, usedColumns } from "../../src/roster/roster";
import { classRows, groupsOf, range, read, withColumn } from "../support/data";
import { header, list, marksOnly, mean, numbered, sum, withEmails } from "./labelled/wordless";
import { asked, noted } from "./words";

// The headers and labels here are in no language, so only the cells can decide.
const [, ...people] = classRows(12);
const names = people.map(([name]) => name);
const used = (roster) => usedColumns(roster).map(({ name }) => name);

test.each<[string, any[]]>([
  ["called Máximo", ["Máximo Montero", "M", 50, 50]],
  ["called Tong Wei, with no gender", ["Tong Wei", "", 50, 50]],
  ["with full marks", ["Zed Young", "", 100, 100]],
  ["with the mean marks", ["Zed Young", "F", Math.round(mean(2)), Math.round(mean(3))]],
  ["with one name", ["Wael", "M", 50, 50]],
  ["away, in an unknown word", ["Zed Young", "M", "fnord", "fnord"]],
  ["with remarks for marks", ["Zed Young", "M", "see me", "left early"]],
])("somebody %s is a person, first or last", (_, row) => {
  for (const shape of [(rows) => rows, marksOnly]) {
    expect(read(shape([...list, row])).names).toEqual([...names, row[0]]);
    expect(read(shape([header, row, ...people])).names).toEqual([row[0], ...names]);
  }
});

test.each<[string, any[][]]>([
  ["straight under it", []],
  ["after a blank row", [[]]],
  ["under its totals", [["Total", "", sum(2), sum(3)]]],
])("newcomers pasted %s, with no group and few cells, are people", (_, between) => {
  const grouped = withColumn(withEmails(list), "Group", (person) => 1 + (person % 3));
  const roster = read([...grouped, ...between, ["Zed Young", "", 50, 50], ["Yan Zeller"]]);
  expect(roster.names).toEqual([...names, "Zed Young", "Yan Zeller"]);
});

describe("a doubtful row", () => {
  const rows = marksOnly([...list, ["Grunt", "", 5, 7]]);

  test("is put to the user, and either answer settles it", () => {
    const { doubts } = read(rows);
    expect(asked({ doubts })).toEqual(['Row 14 ("Grunt") is unlike the others, but counts as a person.']);
    const [kept, dropped] = doubts[0].answers.map(({ change }) => read(rows, amend({}, change)));
    expect([kept.rows.length, kept.doubts, dropped.rows.length, dropped.doubts]).toEqual([13, [], 12, []]);
    expect(read(rows, amend(dropped.options, dropped.leftOutRows[0].change)).rows).toHaveLength(13);
  });

  test("stays settled after a sort and a Group column, by an answer that holds none of its cells", () => {
    const reading = JSON.parse(JSON.stringify(read(rows).doubts[0].answers[1].change));
    const sorted = [rows[0], ...rows.slice(1).sort((a, b) => a[0].localeCompare(b[0]))];
    expect(
      read(
        withColumn(sorted, "Group", () => 1),
        reading,
      ).names,
    ).toEqual(names);
    expect(JSON.stringify(reading)).not.toMatch(/grunt/i);
  });

  test("may be the first, where nothing tells a header from a name", () => {
    const firstNames = ["Vorp", ...names.map((name) => name.split(" ")[0])].map((name) => [name]);
    const { doubts } = read(firstNames);
    expect(
      doubts[0].answers
        .map(({ change }) => read(firstNames, change))
        .map((roster) => [roster.rows.length, roster.doubts]),
    ).toEqual([
      [13, []],
      [12, []],
    ]);
    expect(read(names.map((name) => [name])).doubts).toEqual([]);
  });
});

test("bands above repeated headers tell them apart", () => {
  const body = people.map(([name, , a, b], at) => [name, a, b, (at * 7) % 11, (at * 5) % 7]);
  const expected = ["Autumn Art", "Autumn Music", "Spring Art", "Spring Music"];
  expect(used(read([["", "Autumn", "", "Spring", ""], ["Name", "Art", "Music", "Art", "Music"], ...body]))).toEqual(
    expected,
  );
  expect(used(read([["Name", "Autumn", "", "Spring", ""], ["", "Art", "Music", "Art", "Music"], ...body]))).toEqual(
    expected,
  );
});

describe("two lists side by side", () => {
  const [left, right] = [classRows(12), classRows(40, 2).toSpliced(1, 28)];
  const join = (first, between, second) =>
    range(Math.max(first.length, second.length)).map((at) => [
      ...(first[at] ?? ["", "", "", ""]),
      ...between(at),
      ...(second[at] ?? []),
    ]);
  const groups = (at) => [at === 0 ? "Group" : at <= 12 ? 1 + (at % 3) : ""];
  const at = (rows, column) => read(rows, { selection: { top: 3, left: column, height: 1, width: 1 } });
  const namesOf = (rows) => rows.slice(1).map(([name]) => name);

  test.each<[string, any[][], any, number]>([
    ["a gap", right, () => [""], 4],
    ["a Group column in the gap", right, groups, 5],
    ["a Group column, and unequal lengths", classRows(50, 2).toSpliced(1, 20), groups, 5],
    ["other headers", right.with(0, ["Pupil", "House", "Art", "Music"]), groups, 5],
    ["nothing between them", right, () => [], 4],
  ])("are told apart with %s", (_, second, between, width) => {
    const rows = join(left, between, second);
    const start = 4 + between(0).length;
    expect([at(rows, 1).names, at(rows, 1).area.width]).toEqual([namesOf(left), width]);
    expect([at(rows, start + 2).names, at(rows, start + 2).area.left]).toEqual([namesOf(second), start]);
  });

  test("are told apart without names, or without a known word", () => {
    const nameless = join(left, groups, right).map((row) => row.filter((_, column) => column % 5 > 0));
    expect([at(nameless, 0).area.width, at(nameless, 5).area.left]).toEqual([4, 4]);
    expect(at(join(left.with(0, header), groups, right.with(0, header)), 6).names).toEqual(namesOf(right));
  });

  test.each<[string, (row: number) => any[]]>([
    ["the same names again", (row) => [left[row][0], row ? row * 3 : "Art"]],
    ["friends", (row) => (row ? [left[1 + (row % 12)][0], row * 3] : ["Friend", "Art"])],
    ["parents", (row) => (row ? [right[row][0], row * 3] : ["Parent name", "Art"])],
  ])("are one where the Group column is followed by %s", (_, more) => {
    expect(used(read(join(left, groups, range(13).map(more))))).toEqual(["Gender", "Maths", "Reading", "Art"]);
  });
});

test("a list on its side is known by its rows of one kind, but subjects of two words are no people", () => {
  const firstNames = classRows(12).map(([name, ...rest]) => [name.split(" ")[0], ...rest]);
  expect(() => read(range(4).map((column) => firstNames.map((row) => row[column])))).toThrow(GuessError);
  const subjects = ["Name", "Social Studies", "Fine Arts", "Earth Science", "World History"];
  expect(
    read([subjects, ...firstNames.slice(1).map(([name, , a, b]) => [name, a, b, a + 1, b + 2])]).rows,
  ).toHaveLength(12);
});

test("the names-only sheet is no list, whatever the groups are called", async () => {
  for (const request of [{ sizes: { size: 2 } }, { sizes: {}, names: ["Owls", "Bats", "Foxes"] }]) {
    const { entries } = namesSheet(await groupsOf(classRows(12), request), 0);
    expect(isResultSheet({ top: 0, left: 0, values: entries as any })).toBe(true);
  }
  const released = [
    ["Group 1", "Group 2"],
    ["Ana Ash", "Ben Ash"],
    ["Cleo Ash", ""],
    ["", ""],
  ];
  const sortedList = [
    ["First name", "Surname"],
    ...range(9).map((at) => [`A${"abcdefghi"[at]}`, `B${"abcdefghi"[at]}`]),
  ];
  expect([released, sortedList].map((values) => isResultSheet({ top: 0, left: 0, values }))).toEqual([true, false]);
});

test("leaving rows out equals hiding them, and keeps the user's weights and the grid", () => {
  const whole = read(withEmails(list), { columns: { Quol: { weight: 3 } } });
  const rows = rowsWhere(whole, whole.columns[1], " f");
  expect(rows).toEqual(people.flatMap(([, gender], at) => (gender === "F" ? [at + 1] : [])));
  const [skipped, hidden] = [
    withoutRows(whole, rows),
    read(withEmails(list), whole.options, { hiddenRows: new Set(rows) }),
  ];
  expect([skipped.names, skipped.columns, skipped.grid]).toEqual([hidden.names, hidden.columns, whole.grid]);
  expect(skipped.hiddenNames).toContain(`p${rows[0] - 1}@example.org`);
});

test("a merged cell holds for each person beside it, and a merged name is one person", () => {
  const classes = list.map((row, at) => [...row, { 0: "Class", 1: "Oak", 7: "Elm" }[at] ?? ""]);
  const merges = [1, 7].map((top) => ({ top, left: 4, height: 6, width: 1 }));
  expect(read(classes, {}, { merges }).columns[4].cells).toEqual([...Array(6).fill("Oak"), ...Array(6).fill("Elm")]);
  const twoRows = list.toSpliced(4, 0, ["", "", 50, 50]);
  expect(read(twoRows, {}, { merges: [{ top: 3, left: 0, height: 2, width: 1 }] }).names).toEqual(names);
});

test("remarks with counts under a numbered list are not passed over in silence", () => {
  const remarks = [
    ["", "How many pupils have a mark over eight", 3],
    ["", "How many pupils were away this term", 3],
  ];
  expect(read([...numbered(list), ...remarks]).names).toEqual(names);
  expect(read([...numbered(list), ["", "Lads", "M", 7]]).doubts).toHaveLength(1);
});

test("the sheet in front gives way to a list of names if it is a summary, or short and names nobody", () => {
  const bands = [["From", "To"], ...range(9).map((at) => [10 * at, 10 * at + 9])];
  const survey = classRows(40).map((row) => row.slice(1));
  const pivot = [
    ["Row labels", "Sum"],
    ["Oak", 4],
    ["Elm", 9],
    ["Ash", 7],
    ["Grand Total", 20],
  ];
  const chosen = (front) =>
    chooseSheet(
      [classRows(20), front].map((values) => ({ top: 0, left: 0, values })),
      {},
      1,
    ).index;
  expect([chosen(pivot), chosen(bands), chosen(survey), chosen(classRows(5)), chosen([classRows(0)[0]])]).toEqual([
    0, 0, 1, 1, 0,
  ]);
});

test("a third of the rows may be remarks with figures", () => {
  const remarks = ["who scores most", "who scores least", "oldest", "youngest", "most absent", "least absent"];
  const { names: found, doubts } = read([
    ...withEmails(list),
    ...remarks.map((remark, at) => [remark, "", 10 * at + 1]),
  ]);
  expect([found, doubts.length]).toEqual([names, 1]);
});

test("a row of one mark over every column starts no second list", () => {
  const rows = list.map(([name, gender, a, b], at) => [
    name,
    a,
    b,
    ["Plim", "late", "early", "left"][at] ?? "",
    gender,
  ]);
  expect(used(read([["X", "X", "X", "X", "X"], ...rows]))).toContain("Zim");
});

test("the second table of the same people is read when it is clicked", () => {
  const rows = [...list, [], ...people];
  expect(noted(read(rows))).toContain("Rows 15 to 26 look like another table, and are left out.");
  expect(read(rows, { selection: { top: 20, left: 0, height: 1, width: 1 } }).rows).toEqual(
    range(12).map((at) => 14 + at),
  );
});

test("placeholders for names are people", () => {
  expect(read(range(8).map((at) => [`First name ${at}`, `Surname ${at}`, "FM"[at % 2]])).rows).toEqual(range(8));
});

test("rows that stand whole in one cell are pointed out, but names with a comma are not", () => {
  const advice = /Text to Columns/;
  expect(noted(read(list.map((row) => [row.join(";")]))).join()).toMatch(advice);
  expect(noted(read(names.map((name) => [name.replace(" ", ", ")]))).join()).not.toMatch(advice);
});

test("placeholders under a header do not pass for the header", () => {
  const rows = [["Name"], ...range(28).map((at) => [`Name${at}, LastName${at}`])];
  expect(read(rows).rows).toEqual(range(28).map((at) => at + 1));
});

test("many rows above the header are told of, and a title is not", () => {
  const titles = [["Skol"], ["Hill Road"], ["Yer 2027"], ["Tutr: Ms Hale"]];
  expect(noted(read([...titles, ...list]))).toEqual(["Rows 1 to 4 stand above the headings, and are left out."]);
  expect(noted(read([titles[0], ...list]))).toEqual([]);
});

test("a person whose cells are all unlike the others' does not displace the header", () => {
  const rows = [
    ["Name", "Zim", "Quol", "Brax", "Flim"],
    [names[0], "ab", "cd", "ef", "gh"],
    ...people.slice(1).map(([name], at) => [name, at, 2 * at, 40 - at, 7 + at]),
  ];
  const { headerRow, names: found, doubts } = read(rows);
  expect(headerRow).toBe(0);
  expect(found.includes(names[0]) || asked({ doubts }).some((text) => text.includes(names[0]))).toBe(true);
});

test("tables of different shapes under each other are kept apart, though they share headings", () => {
  const table = (head, count, cells) => [
    head,
    ...range(count).map((at) => [`${names[at]} ${head[1]}`, ...cells(at)]),
    [],
  ];
  const rows = [
    ...table(["Name", "Zim"], 12, (at) => [40 + at]),
    ...table(["Vorp", "Quol", "Brax", "Flim", "Tot", "Com"], 4, (at) => [at, 3 * at, 9 - at]),
    ...table(["Vorp", "Snork", "Blat", "Plim", "Tot", "Com"], 5, (at) => ["NS"[at % 2], 5 * at, 7 + at]),
  ];
  expect(read(rows).rows).toEqual(range(12).map((at) => at + 1));
});

test("IDs that wait for a name are left out with one question, but not one that has marks", () => {
  const withIds = list.map((row, at) => [at ? 31_100 + at : "ID", ...row]);
  const rows = [...withIds, [31_113, "", "F", 50, 60], ...range(9).map((at) => [31_114 + at, "", "F"])];
  const roster = read(rows);
  expect(roster.rows).toEqual(range(13).map((at) => at + 1));
  expect(roster.doubts).toHaveLength(1);
  expect(read(rows, roster.doubts[0].answers[1].change).rows).toHaveLength(22);
});

test("a few test accounts are asked about, but not a class of them", () => {
  expect(asked(read(list.toSpliced(5, 0, ["Test Frongner", "F", 50, 60])))).toEqual([
    expect.stringContaining("Test Frongner"),
  ]);
  expect(asked(read([header, ...people.map(([name, ...rest]) => [`Test ${name}`, ...rest])]))).toEqual([]);
});
