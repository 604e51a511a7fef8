import { format } from "../../src/common/language";
import { undoWrite, writeGroups } from "../../src/taskpane/state/write";
import { makeGroups } from "../../src/taskpane/state/make";
import { changeReading, changeSetup, follower } from "../../src/taskpane/state/source";
import { setDraft } from "../../src/taskpane/state/rules";
import { nextRound } from "../../src/taskpane/state/weeks";
import { resolveRule } from "../../src/settings/to-request";
import { classRows, withColumn } from "../support/data";
import { MemoryWorkbook } from "../support/memory-workbook";
import { leaveDesks, sitDown, swapByHand } from "./desk";

afterEach(leaveDesks);

const FIRST = classRows(12);
const otherClass = (count) => [FIRST[0], ...classRows(40 + count, 7).slice(41)];
const nameless = (rows) => rows.map((row) => row.slice(1));
const namesOfSheets = ({ all }) => all.map(({ name }) => name);
const distinct = (cells) => new Set(cells.slice(1).filter(Boolean)).size;

describe.each([
  ["one blank column, by clicks", 1, 12, false],
  ["one blank column, by selected ranges", 1, 12, true],
  ["three blank columns, and a shorter second list", 3, 8, false],
])("two lists side by side, with %s", (_, gap, count, selects) => {
  const left = 4 + gap;
  async function both() {
    const book = new MemoryWorkbook(FIRST);
    book.active.put(otherClass(count), 0, left);
    const desk = await sitDown(book);
    const go = async (start, people) => {
      desk.pane.store.setState({ view: "setup" });
      await (selects ? desk.click(0, start, people + 1, 4) : desk.click(2, start));
    };
    await go(0, 12);
    desk.rule("apart", [0, 1]);
    await desk.run({ sizeMode: "groups", groups: "3" });
    await go(left, count);
    expect(desk.state.setup).toMatchObject({ sizeMode: "size", rules: [] });
    await desk.run({ sizeMode: "groups", groups: "2" });
    return { desk, go };
  }

  test("each has its own settings, column and sheet", async () => {
    const { desk, go } = await both();
    const second = desk.sheet.column(left + 4);
    expect([distinct(desk.sheet.column(4)), distinct(second)]).toEqual([3, 2]);
    await go(0, 12);
    expect(desk.state.setup).toMatchObject({ groups: "3", rules: [{ kind: "apart" }] });
    await desk.run({ groups: "4" });
    expect([distinct(desk.sheet.column(4)), desk.sheet.column(left + 4)]).toEqual([4, second]);
    expect(namesOfSheets(desk.book)).toEqual(["Class", "Groups", "Groups 2"]);
  });

  test("each is found again when inserted columns put the first where the second was", async () => {
    const { desk } = await both();
    desk.sheet.insertColumns(0, left);
    desk.sheet.insertRows(0, 2);
    for (const [start, groups, people] of [
      [left, "3", 12],
      [2 * left, "2", count],
    ] as const) {
      desk.book.selected = selects
        ? { top: 2, left: start, height: people + 1, width: 4 }
        : { top: 3, left: start, height: 1, width: 1 };
      const again = await desk.reopen();
      expect(again.state.setup.groups).toBe(groups);
      const width = again.sheet.values[2].length;
      await again.run({ seed: "5" });
      expect([again.state.notice!.intent, again.sheet.values[2].length, again.book.all.length]).toEqual([
        "success",
        width,
        3,
      ]);
    }
  });
});

test("a round with no room before the next list is refused, and lands once a column is inserted", async () => {
  const book = new MemoryWorkbook(FIRST);
  book.active.put(otherClass(8), 0, 5);
  const desk = await sitDown(book);
  await desk.run();
  await nextRound(desk.pane);
  expect(desk.notice).toContain("Insert an empty column before column F");
  desk.sheet.insertColumns(5);
  await writeGroups(desk.pane);
  expect(desk.sheet.values[0].slice(4, 7)).toEqual(["Group", "Group 2", "Name"]);
});

test("two lists under each other keep their own groups and settings", async () => {
  const book = new MemoryWorkbook(FIRST);
  book.active.put([["Pupil", "House", "Art", "Music"], ...otherClass(8).slice(1)], 16, 0);
  const desk = await sitDown(book);
  await desk.run({ size: "3" });
  const upper = desk.sheet.column(4).slice(0, 13);
  desk.pane.store.setState({ view: "setup" });
  await desk.click(18, 1);
  expect([desk.roster.rows.length, desk.state.setup.size]).toEqual([8, "4"]);
  await desk.run();
  await desk.run({ size: "2" });
  expect([desk.sheet.column(4).slice(0, 13), distinct(desk.sheet.column(4).slice(16))]).toEqual([upper, 4]);
});

test.each<[string, (book: MemoryWorkbook) => unknown]>([
  ["sorted", ({ active }) => active.sort((a, b) => a[2] - b[2])],
  [
    "given a title and a column",
    ({ active }) => (active.insertRows(0, 2), active.put([["Year 7"]]), active.insertColumns(2)),
  ],
  ["on a renamed sheet in a copy of the file", ({ active }) => (active.name = "Renamed")],
  ["cut and pasted further on", ({ active }) => (active.insertColumns(0, 7), active.insertRows(0, 20))],
  ["short of two people", ({ active }) => (active.deleteRow(12), active.deleteRow(5))],
])("a list that was %s keeps its rules and its output", async (_, change) => {
  for (const rows of [FIRST, nameless(FIRST)]) {
    const desk = await sitDown(rows);
    desk.rule("apart", [0, 1]);
    await desk.run({ size: "3" });
    change(desk.book);
    const again = await desk.reopen();
    const { people } = resolveRule(again.state.setup.rules[0], again.roster) as any;
    const marks = again.roster.columns.find(({ name }) => name === "Reading")!.cells;
    expect(people.map((person) => marks[person])).toEqual([FIRST[1][3], FIRST[2][3]]);
    await again.run({ size: "2" });
    expect([again.sheet.values.flat().filter((cell) => /^Group/.test(cell)), again.book.all.length]).toEqual([
      ["Group"],
      2,
    ]);
  }
});

test("a copy of a sheet starts with the rules, and leaves the original's settings and Groups sheet alone", async () => {
  const desk = await sitDown(FIRST);
  desk.rule("apart", [0, 1]);
  await desk.run({ size: "3" });
  const summary = desk.book.named("Groups").values;
  const copy = desk.book.add("Class (2)");
  copy.cells = structuredClone(desk.sheet.cells);
  desk.book.active = copy;
  const again = await desk.reopen();
  expect(again.state.setup).toMatchObject({ size: "3", rules: [{ kind: "apart" }] });
  await again.run({ size: "6" });
  expect([distinct(copy.column(4)), desk.book.named("Groups").values]).toEqual([2, summary]);
  desk.book.active = desk.sheet;
  expect((await again.reopen()).state.setup.size).toBe("3");
});

test("an edit is seen although a click in the pane comes while it is read", async () => {
  const desk = await sitDown(FIRST);
  await desk.run({ size: "3" });
  desk.sheet.put([["Zed Young", "M", 50, 50]], 13);
  const following = follower(desk.pane)();
  desk.pane.store.setState({ view: "setup" });
  await following;
  expect(desk.state.source!.roster!.rows).toHaveLength(13);
});

test("another list with the same headers inherits no leave-outs", async () => {
  const desk = await sitDown(FIRST);
  await desk.run({ size: "3", leftOutPeople: desk.refs(0), leftOutValues: [{ column: "Gender", value: "M" }] });
  const pasted = desk.book.add("My list");
  pasted.put([...otherClass(9), FIRST[1]]);
  desk.book.active = pasted;
  const again = await desk.reopen();
  await makeGroups(again.pane);
  expect(again.groups().flat()).toHaveLength(10);
});

test("rules and weights follow a column whose header is retyped, or which moves in a list with no header", async () => {
  const desk = await sitDown(FIRST, { rules: [{ kind: "spread", column: "Gender" }] });
  await changeReading(desk.pane, { columns: { Maths: { weight: 3 } } });
  desk.sheet.put([["Sex", "Mathematics"]], 0, 1);
  await desk.click();
  expect(desk.state.setup.rules).toEqual([{ kind: "spread", column: "Sex" }]);
  expect(desk.roster.columns[2].weight).toBe(3);

  const bare = await sitDown(FIRST.slice(1), { rules: [{ kind: "spread", column: "Column B" }] });
  await bare.run();
  bare.sheet.insertColumns(1);
  bare.sheet.put(
    FIRST.slice(1).map((_, at) => [["red", "blue", "green"][at % 3]]),
    0,
    1,
  );
  const again = await bare.reopen();
  expect(again.state.setup.rules).toEqual([{ kind: "spread", column: "Column C" }]);
  await again.run({ size: "6" });
  expect([again.sheet.values[0].length, new Set(again.sheet.column(5)).size]).toEqual([6, 2]);
});

test("a selected part of a table is followed through inserted rows, and gets its groups beside the table", async () => {
  const desk = await sitDown(withColumn(classRows(20), "Art", (person) => (person * 7) % 10));
  await desk.click(0, 0, 9, 3);
  await makeGroups(desk.pane);
  const groups = desk.groups();
  desk.sheet.insertRows(0, 3);
  desk.sheet.insertColumns(0);
  await writeGroups(desk.pane);
  const written = desk.sheet.values.filter((row) => typeof row[6] === "number");
  expect([1, 2].map((group) => written.flatMap((row) => (row[6] === group ? [row[1]] : [])).sort())).toEqual(groups);
  await desk.run({ size: "2" });
  expect(desk.sheet.values[3].slice(6)).toEqual(["Group"]);
  expect(desk.roster.columns.filter(({ weight }) => weight > 0).map(({ name }) => name)).toEqual(["Gender", "Maths"]);
});

describe.each([
  ["names", FIRST],
  ["no names", nameless(FIRST)],
  ["no names and no header", nameless(FIRST).slice(1)],
  ["only identical rows of two kinds", FIRST.map((row) => [row[1], row === FIRST[0] ? "Club" : "Chess"])],
  ["namesakes", FIRST.map((row, at) => (at > 0 ? [["Ana Ash", "Ben Ash", "Cleo Ash"][at % 3], ...row.slice(1)] : row))],
])("in a list with %s", (_, rows) => {
  const column = rows[0].length;
  const top = rows.length - 12;

  test("any two groups that were swapped by hand are kept", async () => {
    const desk = await sitDown(rows);
    await desk.run();
    const { json } = desk.book.storage;
    const cells = structuredClone(desk.sheet.cells);
    for (let first = top; first < top + 8; first += 2) {
      desk.book.storage.json = json;
      desk.sheet.cells = structuredClone(cells);
      swapByHand(desk.sheet, column, first);
      const edited = desk.sheet.column(column);
      const again = await sitDown(desk.book);
      await again.run({ size: "3" });
      expect(desk.sheet.column(column)).toEqual(edited);
      expect(again.asked).toEqual([expect.stringContaining("changes that were made by hand")]);
    }
  });

  test("an untouched column is replaced after a sort, and after a corrected cell", async () => {
    const desk = await sitDown(rows);
    await desk.run();
    desk.sheet.sort((a, b) => String(a[0]).localeCompare(b[0]) || a[1] - b[1], { top });
    await desk.run({ size: "6" });
    desk.sheet.put([[typeof rows[5][column - 1] === "number" ? 1 : "Go"]], 5, column - 1);
    await desk.run({ size: "3" });
    expect([desk.sheet.values[0].length, new Set(desk.sheet.column(column).slice(top)).size]).toEqual([column + 1, 4]);
  });
});

test("a group that was typed for a newcomer is kept, also where a leaver made room for it", async () => {
  const desk = await sitDown(FIRST);
  await desk.run();
  const freed = desk.sheet.value(3, 4);
  desk.sheet.deleteRow(3);
  desk.sheet.put([["Zed Young", "M", 50, 50, freed]], 12);
  desk.answers = ["Keep both"];
  await desk.run({ size: "3" });
  expect([desk.sheet.value(12, 4), desk.sheet.values[0][5]]).toEqual([freed, "Group 2"]);
});

test("groups go past a hidden column and merged cells", async () => {
  const desk = await sitDown(FIRST);
  desk.sheet.hiddenColumns.add(4);
  desk.sheet.merges = [{ top: 3, left: 5, height: 2, width: 1 }];
  await desk.run();
  await desk.run({ size: "3" });
  expect(desk.sheet.values[0].slice(4)).toEqual(["", "", "Group"]);
});

test("undo is refused after a sort within the groups, which would give the earlier ones to other people", async () => {
  const desk = await sitDown(FIRST);
  await desk.run();
  await desk.run({ size: "6" });
  const rows = desk.sheet.values.flatMap((row, at) => (row[4] === 1 ? [at] : []));
  const { cells } = desk.sheet;
  [cells[rows[0]], cells[rows[1]]] = [cells[rows[1]], cells[rows[0]]];
  await undoWrite(desk.pane);
  expect(desk.notice).toContain("nothing was undone");
});

test("a failed chart or a failed save warns, keeps the groups, and is made up for later", async () => {
  const desk = await sitDown(FIRST);
  desk.book.chartFault = "The chart could not be drawn.";
  desk.book.storage.fault = "The server is busy.";
  await desk.run();
  expect([desk.state.notice!.intent, distinct(desk.sheet.column(4))]).toEqual(["warning", 3]);
  expect(desk.notice).toMatch(/column E.*The chart could not be drawn.*settings were not saved.*The server is busy/);
  desk.book.storage.fault = undefined;
  changeSetup(desk.pane, { size: "6" });
  const again = await desk.reopen();
  await again.run();
  expect(again.sheet.values[0].slice(4)).toEqual(["Group"]);
});

test("a selected part of a list starts with its rules, and a class that is pasted over it keeps them", async () => {
  const desk = await sitDown(classRows(40), { size: "2", rules: [{ kind: "spread", column: "Gender" }] });
  await desk.click(0, 0, 7, 4);
  expect([desk.roster.rows.length, desk.state.setup.rules.length]).toEqual([6, 1]);
  changeSetup(desk.pane, { size: "3" });
  await desk.click(20, 0);
  expect([desk.roster.rows.length, desk.state.setup.size]).toEqual([40, "2"]);
  desk.sheet.put(classRows(80).slice(41), 1);
  await desk.click(1, 0, 40, 4);
  expect([desk.roster.names[0], desk.state.setup.size]).toEqual(["Ana Cliff", "2"]);
});

test("a rule that is being filled in waits while another list is shown", async () => {
  const desk = await sitDown(FIRST);
  const draft = { kind: "apart" as const, people: desk.refs(0) };
  setDraft(desk.pane, draft);
  desk.book.active = desk.book.add("Other").put(otherClass(8));
  await desk.click();
  expect(desk.state.draft).toBeUndefined();
  desk.book.active = desk.sheet;
  await desk.click();
  expect(desk.state.draft).toEqual(draft);
});

test("somebody who answered twice gets one group once the user says so, also after reopening", async () => {
  const rows = withColumn(FIRST, "Email", (person) => `p${person}@example.org`);
  let desk = await sitDown([...rows, [FIRST[3][0], "F", 99, 99, "p2@example.org"]]);
  const { change } = desk.roster.doubts[0].answers.find(({ label }) => format(label) === "Count only their last row")!;
  await changeReading(desk.pane, change);
  await desk.run({ size: "3" });
  const ungrouped = desk.sheet.column(5).flatMap((group, row) => (group === "" ? [row] : []));
  expect(ungrouped).toEqual([3]);
  desk = await desk.reopen();
  expect([desk.roster.rows.length, desk.roster.doubts]).toEqual([12, []]);
});
