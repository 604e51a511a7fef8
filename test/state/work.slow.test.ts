import { countLost } from "../../src/settings/to-request";
import {
  canRedoEdit,
  canUndoEdit,
  movePeople,
  redoEdit,
  renameGroup,
  toggleLock,
  undoEdit,
} from "../../src/taskpane/state/board";
import { makeAnother, makeGroups } from "../../src/taskpane/state/make";
import { placeNewcomers } from "../../src/taskpane/state/newcomers";
import { addRule, isPinnedByName, removeRule, setDraft, togglePin } from "../../src/taskpane/state/rules";
import { breachesOf, isWritten, lockedGroups } from "../../src/taskpane/state/selectors";
import { changeSetup } from "../../src/taskpane/state/source";
import { writeNames } from "../../src/taskpane/state/sheets";
import { unwrittenWork } from "../../src/taskpane/state/unwritten";
import { undoWrite, writeGroups } from "../../src/taskpane/state/write";
import { classRows, withColumn } from "../support/data";
import { leaveDesks, sitDown } from "./desk";

afterEach(leaveDesks);

const ROWS = classRows(12);
const hasUnwrittenWork = (state) => unwrittenWork(state).length > 0;
const groupOf = (desk, person) => desk.shown.rounds[0].assignment[person];

async function withGroups(rows = ROWS) {
  const desk = await sitDown(rows);
  await makeGroups(desk.pane);
  return desk;
}

test("Make groups takes along a rule that was filled in but not saved, and stops at half of one", async () => {
  const desk = await withGroups();
  const [a, b] = desk.shown.rounds[0].members[0];
  setDraft(desk.pane, { kind: "apart", people: desk.refs(a) });
  await makeGroups(desk.pane);
  expect([desk.scenarios.length, desk.state.view, desk.state.draft?.people?.length]).toEqual([1, "setup", 1]);
  expect(desk.notice).toContain("Pick at least 2 people");

  setDraft(desk.pane, { kind: "apart", people: desk.refs(a, b) });
  expect(desk.state.notice).toBeUndefined();
  await makeGroups(desk.pane);
  expect(groupOf(desk, a)).not.toBe(groupOf(desk, b));
  expect([desk.state.setup.rules.length, desk.state.draft]).toEqual([1, undefined]);

  setDraft(desk.pane, { kind: "together" });
  await makeGroups(desk.pane);
  expect([desk.scenarios.length, desk.state.setup.rules.length]).toEqual([3, 1]);
});

test("an earlier scenario says which present rule it breaks, when shown and when written", async () => {
  const desk = await withGroups();
  const pair = desk.shown.rounds[0].members[0].slice(0, 2);
  const names = new RegExp(pair.map((person) => desk.roster.names[person]).join(".*"));
  desk.rule("apart", pair);
  await makeGroups(desk.pane);
  expect(breachesOf(desk.state)).toEqual([]);
  desk.pick(0);
  expect(breachesOf(desk.state)).toEqual([expect.stringMatching(names)]);
  for (const write of [writeGroups, writeNames]) {
    await write(desk.pane);
    expect(desk.state.notice).toMatchObject({ intent: "warning", text: expect.stringMatching(names) });
  }
  expect(desk.book.named("Groups").values.flat()).toContainEqual(expect.stringMatching(/not kept.* apart/i));
  removeRule(desk.pane, desk.state.setup.rules[0]);
  expect(breachesOf(desk.state)).toEqual([]);
});

test("a rule that cannot be read is named, and hides no other", async () => {
  const desk = await withGroups();
  addRule(desk.pane, { kind: "spread", column: "House" });
  desk.rule("apart", desk.shown.rounds[0].members[0].slice(0, 2));
  expect(breachesOf(desk.state)).toEqual([expect.stringContaining("House"), expect.stringContaining("apart")]);
});

test("a round that a present rule avoids is not what new groups are for", async () => {
  const desk = await withGroups();
  await writeGroups(desk.pane);
  const first = desk.sheet.column(4);
  addRule(desk.pane, { kind: "avoid", column: "Group" });
  await makeGroups(desk.pane);
  await desk.press("Write to sheet");
  expect([desk.sheet.column(4), desk.sheet.values[0][5]]).toEqual([first, "Group 2"]);
});

describe.each([
  ["names", ROWS],
  ["no names", ROWS.map((row) => row.slice(1))],
])("in a list with %s", (_, rows) => {
  const reading = rows[0].length - 1;
  // Everybody's mark in Reading is their own.
  const byMark = (desk, people) => people.map((person) => desk.sheet.value(desk.roster.rows[person], reading)).sort();
  const groupsByMark = (desk) => desk.shown.rounds[0].members.map((people) => byMark(desk, people));

  test("locks, scenarios and undo follow their people through a sort", async () => {
    const desk = await withGroups(rows);
    const made = groupsByMark(desk);
    desk.swap();
    toggleLock(desk.pane, 1);
    const moved = groupsByMark(desk);
    desk.sheet.sort((a, b) => a[reading] - b[reading]);
    await makeAnother(desk.pane);
    expect([lockedGroups(desk.state), groupsByMark(desk)[1]]).toEqual([[1], moved[1]]);
    desk.pick(0);
    expect(groupsByMark(desk)).toEqual(moved);
    undoEdit(desk.pane);
    expect(groupsByMark(desk)).toEqual(made);
  });

  test("a corrected mark rescores the groups, and the person keeps their rule", async () => {
    const desk = await sitDown(rows);
    desk.rule("together", [2, 7]);
    await makeGroups(desk.pane);
    desk.swap();
    const before = desk.shown;
    desk.sheet.put([[0]], 3, reading - 1);
    await desk.click(4, 1);
    expect([desk.state.view, desk.shown.rounds[0].members]).toEqual(["result", before.rounds[0].members]);
    expect(countLost(desk.state.setup.rules[0], desk.roster)).toBe(0);

    // The same groups, scored from scratch on the corrected list.
    await writeGroups(desk.pane);
    const fresh = await sitDown(desk.sheet.values, { from: "Group", maxMoves: "0", sizeMode: "present" });
    await makeGroups(fresh.pane);
    const { diversities } = fresh.shown.rounds[0];
    expect(desk.shown.rounds[0].diversities).toEqual(diversities.map((value) => expect.closeTo(value, 9)));
    expect(diversities).not.toEqual(before.rounds[0].diversities.map((value) => expect.closeTo(value, 3)));
  });
});

test("a misspelt name is corrected without losing groups or rules, but another pupil in that row inherits neither", async () => {
  const desk = await sitDown(ROWS);
  desk.rule("apart", [2, 7]);
  await makeGroups(desk.pane);
  desk.sheet.put([["Clio Ash"]], 3, 0);
  await desk.click();
  expect([desk.groups().flat().includes("Clio Ash"), countLost(desk.state.setup.rules[0], desk.roster)]).toEqual([
    true,
    0,
  ]);
  desk.sheet.put([["Zed Young"]], 3, 0);
  await desk.click();
  expect([desk.groups().flat().includes("Zed Young"), countLost(desk.state.setup.rules[0], desk.roster)]).toEqual([
    false,
    1,
  ]);
});

test("groups stay whole while the list is filtered, and wait while another is shown", async () => {
  const desk = await withGroups();
  desk.swap();
  const groups = desk.groups();
  desk.sheet.hiddenRows = new Set([2, 3]);
  await desk.click();
  expect([desk.groups(), desk.roster.rows.length, hasUnwrittenWork(desk.state)]).toEqual([groups, 10, true]);
  desk.sheet.hiddenRows.clear();

  desk.book.active = desk.book.add("Other").put([ROWS[0], ...classRows(30).slice(21)]);
  await desk.click();
  await desk.run();
  expect([isWritten(desk.state), hasUnwrittenWork(desk.state)]).toEqual([true, true]);
  desk.book.active = desk.sheet;
  await desk.click();
  expect([desk.groups(), canUndoEdit(desk.state), desk.state.view]).toEqual([groups, true, "result"]);
});

test("groups go on without a leaver, who gets their seat again on coming back, and a newcomer takes the free one", async () => {
  const desk = await withGroups();
  desk.swap();
  const groups = desk.groups();
  desk.sheet.deleteRow(1);
  await desk.click();
  expect(desk.groups()).toEqual(groups.map((names) => names.filter((name) => name !== "Ana Ash")));
  expect(desk.shown.fuller!.leavers).toEqual(["Ana Ash"]);
  desk.sheet.put([ROWS[1]], 12);
  await desk.click();
  expect([desk.groups(), desk.shown.fuller]).toEqual([groups, undefined]);
  desk.sheet.put([["Zed Young", "M", 50, 50]], 12);
  await placeNewcomers(desk.pane);
  expect(desk.groups()).toEqual(
    groups.map((names) => names.map((name) => (name === "Ana Ash" ? "Zed Young" : name)).sort()),
  );
  expect(desk.sheet.values[0].length).toBe(4);
});

test("groups for a class that another was pasted over are not written, and return with their people", async () => {
  const desk = await withGroups();
  desk.swap();
  const groups = desk.groups();
  desk.sheet.put(classRows(52).slice(41), 1);
  await writeGroups(desk.pane);
  expect([desk.state.notice!.intent, desk.sheet.values[0].length, desk.state.view]).toEqual(["error", 4, "setup"]);
  expect(hasUnwrittenWork(desk.state)).toBe(true);
  desk.sheet.put(ROWS);
  await desk.click();
  expect(desk.groups()).toEqual(groups);
});

test("a lock holds for those who are left of its group", async () => {
  const desk = await withGroups();
  const group = groupOf(desk, 0);
  toggleLock(desk.pane, group);
  const rest = desk.groups()[group].filter((name) => name !== "Ana Ash");
  desk.sheet.deleteRow(1);
  await makeAnother(desk.pane);
  expect([desk.scenarios.length, desk.groups()[group], lockedGroups(desk.state)]).toEqual([2, rest, [group]]);
});

test("a scenario that was changed by hand outlives any number of later ones", async () => {
  const desk = await withGroups();
  desk.swap();
  const groups = desk.groups();
  for (let more = 0; more < 14; more++) await makeGroups(desk.pane);
  await writeGroups(desk.pane);
  expect([desk.scenarios.length, hasUnwrittenWork(desk.state)]).toEqual([13, true]);
  desk.pick(0);
  expect(desk.groups()).toEqual(groups);
});

test("groups count as written only while the sheet has them", async () => {
  const desk = await withGroups();
  const states: boolean[][] = [];
  for (const step of [
    () => undefined,
    () => writeGroups(desk.pane),
    () => desk.swap(),
    () => undoEdit(desk.pane),
    () => (desk.sheet.sort((a, b) => a[2] - b[2]), desk.click()),
    () => (desk.sheet.deleteColumn(4), desk.click()),
    () => writeGroups(desk.pane),
    () => undoWrite(desk.pane),
  ]) {
    await step();
    states.push([isWritten(desk.state), !hasUnwrittenWork(desk.state)]);
    if (!isWritten(desk.state)) expect(desk.notice).not.toContain("The groups are in");
  }
  expect(states).toEqual([false, true, false, true, true, false, true, false].map((is) => [is, is]));
});

test("an error goes with its cause: a rule, a size or a cell", async () => {
  const desk = await sitDown(withColumn(ROWS, "Avoid", (person) => ["Ben Ashe", "Ana Ash"][person]));
  const fails = async () => (await makeGroups(desk.pane), desk.state.notice?.intent === "error");
  desk.rule("together", [0, 1, 2, 3, 4, 5, 6, 7, 8]);
  expect(await fails()).toBe(true);
  removeRule(desk.pane, desk.state.setup.rules[0]);
  expect(desk.state.notice).toBeUndefined();
  changeSetup(desk.pane, { size: "x" });
  expect(await fails()).toBe(true);
  changeSetup(desk.pane, { size: "4", rules: [{ kind: "apart-column", column: "Avoid" }] });
  expect(desk.state.notice).toBeUndefined();
  expect(await fails()).toBe(true);
  await desk.click(1, 4);
  expect(desk.notice).toContain("Ben Ashe");
  desk.sheet.put([["Ben Ash"]], 1, 4);
  await desk.click(2, 4);
  expect(desk.state.notice).toBeUndefined();
});

test("moves and renames are undone and redone in their order, and a new edit ends the redo", async () => {
  const desk = await withGroups();
  const look = () => [desk.groups(), desk.shown.plan.groupNames, desk.state.setup.renames];
  const looks = [look()];
  for (const edit of [
    () => desk.swap(),
    () => renameGroup(desk.pane, 0, "Owls"),
    () => movePeople(desk.pane, [{ person: 0, to: (groupOf(desk, 0) + 1) % 3 }]),
  ]) {
    edit();
    looks.push(look());
  }
  expect(renameGroup(desk.pane, 1, "owls")).toBe(false);
  for (const earlier of looks.slice(0, -1).reverse()) expect((undoEdit(desk.pane), look())).toEqual(earlier);
  expect([canUndoEdit(desk.state), desk.shown.history]).toEqual([false, []]);
  for (const later of looks.slice(1)) expect((redoEdit(desk.pane), look())).toEqual(later);
  undoEdit(desk.pane);
  desk.swap();
  expect(canRedoEdit(desk.state)).toBe(false);
});

test("a pin and a name from the board hold in later groups, also after reopening", async () => {
  const desk = await withGroups();
  const [person] = desk.shown.rounds[0].members[2];
  renameGroup(desk.pane, 2, "Owls");
  togglePin(desk.pane, person);
  renameGroup(desk.pane, 2, "Larks");
  expect([isPinnedByName(desk.state.setup, desk.roster, person), breachesOf(desk.state)]).toEqual([true, []]);
  const again = await desk.reopen();
  for (const seed of ["2", "3", "4"]) {
    await again.run({ seed });
    expect(again.sheet.value(person + 1, 4)).toBe("Larks");
  }
  togglePin(again.pane, person);
  expect(again.state.setup.rules).toEqual([]);
});

test("a renamed group is one group to rules that use either name, also when starting from its written column", async () => {
  const desk = await withGroups();
  const [first, second] = desk.shown.rounds[0].members[0];
  renameGroup(desk.pane, 0, "Owls");
  renameGroup(desk.pane, 1, "Larks");
  togglePin(desk.pane, first);
  desk.rule("pin", [second], { group: "Owls" });
  for (const change of [{ seed: "7" }, { from: "Group", sizeMode: "present" }]) {
    await desk.run(change);
    const cells = desk.sheet.column(4);
    expect([cells[first + 1], cells[second + 1], new Set(cells.slice(1))]).toEqual([
      "Owls",
      "Owls",
      new Set(["Owls", "Larks", 3]),
    ]);
    expect(breachesOf(desk.state)).toEqual([]);
  }
  desk.sheet.put([["Zed Young", "M", 50, 50]], 13);
  changeSetup(desk.pane, { from: "", sizeMode: "size" });
  await placeNewcomers(desk.pane);
  expect([desk.state.notice!.intent, breachesOf(desk.state)]).toEqual(["success", []]);
});
