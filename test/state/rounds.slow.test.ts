import { format } from "../../src/common/language";
import { movePeople, renameGroup, showView, toggleLock, undoEdit } from "../../src/taskpane/state/board";
import { keepSearching, makeAnother, makeGroups, regroup } from "../../src/taskpane/state/make";
import { missingIn, newcomersIn, placeLateArrival, placeNewcomers } from "../../src/taskpane/state/newcomers";
import { setDraft } from "../../src/taskpane/state/rules";
import { breachesOf, isWritten, lockedGroups } from "../../src/taskpane/state/selectors";
import { writeNames } from "../../src/taskpane/state/sheets";
import { changeSetup } from "../../src/taskpane/state/source";
import { unwrittenWork, updateSummaries, writeAll } from "../../src/taskpane/state/unwritten";
import { nextRound } from "../../src/taskpane/state/weeks";
import { undoWrite, writeGroups } from "../../src/taskpane/state/write";
import { classRows, range } from "../support/data";
import { MemoryWorkbook } from "../support/memory-workbook";
import { leaveDesks, groupsIn, groupsOnSummary, pairsIn, sitDown, swapByHand } from "./desk";

afterEach(leaveDesks);

const ROWS = classRows(28);
const OTHER_CLASS = [ROWS[0], ...classRows(54, 7).slice(41)];
const NEW = [
  ["Zed Young", "M", 50, 50.5],
  ["Yara Vale", "F", 61, 40.5],
];
const TERM = range(5).map((round) => `Round ${round + 1}`);
const headersOf = ({ sheet }) => sheet.values[0].slice(4);
const without = (groups: string[][], names: unknown[]) =>
  groups.map((all) => all.filter((name) => !names.includes(name)));

async function written(setup = {}, moreWeeks = 0) {
  const desk = await sitDown(ROWS);
  await desk.run(setup);
  for (let week = 0; week < moreWeeks; week++) await nextRound(desk.pane);
  return desk;
}

describe("coming back", () => {
  test("the board opens on the last week, steps through the others, and offers the next first", async () => {
    const desk = await (await written({}, 2)).reopen();
    const before = desk.sheet.values;
    expect([desk.state.view, desk.rounds, desk.buttons[0]]).toEqual([
      "result",
      ["Group", "Group 2", "Group 3"],
      "Next round",
    ]);
    expect([desk.groups(), unwrittenWork(desk.state)]).toEqual([groupsIn(desk.sheet, 6), []]);
    await desk.showRound("Group");
    expect(desk.groups()).toEqual(groupsIn(desk.sheet, 4));

    showView(desk.pane, "setup");
    await desk.press("Make groups");
    await desk.press("Write to sheet");
    expect([desk.sheet.values.map((row) => row.slice(0, 7)), headersOf(desk)[3]]).toEqual([before, "Group 4"]);
    const pairs = [4, 5, 6, 7].flatMap((column) => pairsIn(desk.sheet, column));
    expect(new Set(pairs).size).toBe(pairs.length);
  });

  test("a written week is regrouped by name, in its own size and around the other weeks, and the write says so", async () => {
    const first = await written({ size: "2" }, 1);
    changeSetup(first.pane, { size: "4" });
    await nextRound(first.pane, { away: [3] });
    const desk = await first.reopen();
    const [week1, , week3] = [4, 5, 6].map(desk.sheet.column);
    await desk.showRound("Group 2");
    showView(desk.pane, "setup");
    await desk.press('Regroup "Group 2"');
    await makeAnother(desk.pane);
    await desk.press('Replace "Group 2"');
    expect(desk.notice).toContain('They replace what was in "Group 2".');
    expect([desk.sheet.column(4), groupsIn(desk.sheet, 5), desk.sheet.column(6)]).toEqual([
      week1,
      expect.arrayContaining(desk.groups()),
      week3,
    ]);
    const others = [4, 6].flatMap((column) => pairsIn(desk.sheet, column));
    expect([pairsIn(desk.sheet, 5).length, pairsIn(desk.sheet, 5).filter((pair) => others.includes(pair))]).toEqual([
      14,
      [],
    ]);
  });

  test.each([true, false])("one round after a term of five erases none of them (reopened: %s)", async (isReopened) => {
    let desk = await written({ rounds: "5" });
    if (isReopened) desk = await desk.reopen();
    const before = desk.sheet.values;
    changeSetup(desk.pane, { rounds: "1" });
    await makeGroups(desk.pane);
    await desk.press("Write to sheet");
    expect([desk.sheet.values.map((row) => row.slice(0, 9)), headersOf(desk)]).toEqual([before, [...TERM, "Round 6"]]);
  });

  test("another try at one round of a written term leaves the other four, and a cell typed in one of them", async () => {
    const desk = await written({ rounds: "5" });
    await desk.showRound("Round 3");
    await makeAnother(desk.pane);
    swapByHand(desk.sheet, 4);
    const others = [4, 5, 7, 8].map(desk.sheet.column);
    await desk.press('Replace "Round 3"');
    expect([[4, 5, 7, 8].map(desk.sheet.column), groupsIn(desk.sheet, 6)]).toEqual([others, desk.groups(2)]);
  });

  test("a retyped header renames its round, and a deleted column takes its round along", async () => {
    const desk = await written({}, 2);
    desk.sheet.put([["Lab partners"]], 0, 6);
    desk.sheet.deleteColumn(4);
    await desk.click();
    desk.sheet.put([["Last week"]], 0, 4);
    await desk.click();
    expect([desk.rounds, unwrittenWork(desk.state)]).toEqual([["Last week", "Lab partners"], []]);
  });
});

describe("the sheet is the truth", () => {
  test("a group typed into a written round moves that person on the board, and the headings stay", async () => {
    const desk = await written({ rounds: "5" });
    desk.sheet.put([[1 + (desk.sheet.column(6)[1] % 7)]], 1, 6);
    const typed = desk.sheet.values;
    await desk.click(2, 6);
    expect([desk.groups(2), isWritten(desk.state)]).toEqual([groupsIn(desk.sheet, 6), true]);
    await desk.press("Update summary");
    expect([desk.sheet.values, headersOf(desk), desk.buttons[0]]).toEqual([typed, TERM, "See summary"]);
  });

  test("a typed cell joins unwritten changes on the board, also in a group that was renamed there", async () => {
    const desk = await written();
    desk.swap();
    renameGroup(desk.pane, 2, "Owls");
    const [mover] = desk.groups()[4];
    const expected = without(desk.groups(), [mover]).map((names, group) =>
      group === 2 ? [...names, mover].sort() : names,
    );
    desk.sheet.put([[3]], desk.person(mover) + 1, 4);
    await desk.click();
    expect([desk.groups(), desk.shown.plan.groupNames[2]]).toEqual([expected, "Owls"]);
  });

  test.each<[string, (sheet) => unknown]>([
    ["renamed", (sheet) => sheet.put([["Anna Ash"]], 1, 0)],
    ["deleted", (sheet) => sheet.deleteRow(1)],
    ["given another group", (sheet) => swapByHand(sheet, 4)],
  ])("the Groups sheet and the names follow somebody who is %s, also in a list that is not shown", async (_, edit) => {
    const first = await written();
    await writeNames(first.pane);
    first.book.active = first.book.add("Other").put(OTHER_CLASS);
    const desk = await first.reopen();
    edit(first.sheet);
    await updateSummaries(desk.pane);
    for (const name of ["Groups", "Names"]) {
      expect(groupsOnSummary(desk.book.named(name))).toEqual(groupsIn(first.sheet, 4));
    }
    expect([desk.state.source!.sheet.name, desk.book.all.length]).toEqual(["Other", 4]);
  });

  test("a Groups sheet that agrees with the list is left as it is", async () => {
    const desk = await written();
    const summary = desk.book.named("Groups").cells;
    desk.sheet.sort((a, b) => a[2] - b[2]);
    await updateSummaries(desk.pane);
    expect(desk.book.named("Groups").cells).toBe(summary);
  });
});

describe("the guard", () => {
  test.each(["Write, then go on", "Go on without them", "Cancel"])(
    "a swap before the next round: %s",
    async (answer) => {
      const desk = await written();
      const asWritten = desk.groups();
      desk.swap();
      const swapped = desk.groups();
      desk.answers = [answer];
      await nextRound(desk.pane);
      expect(desk.asked).toEqual([expect.stringMatching(/Write them first.*changes to "Group"/)]);
      expect(groupsIn(desk.sheet, 4)).toEqual(answer.startsWith("Write") ? swapped : asWritten);
      if (answer === "Cancel") return expect([headersOf(desk), desk.groups()]).toEqual([["Group"], swapped]);

      const week2 = desk.sheet.column(5);
      await desk.showRound("Group");
      desk.pick(0);
      desk.answers = ["Replace"];
      await writeGroups(desk.pane);
      expect([groupsIn(desk.sheet, 4), desk.sheet.column(5), headersOf(desk).length]).toEqual([swapped, week2, 2]);
    },
  );

  test("changes that were written by hand are not replaced unasked, also on another day", async () => {
    const first = await written();
    first.swap();
    await first.press('Write changes to "Group"');
    await nextRound(first.pane);
    const desk = await first.reopen();
    const before = desk.sheet.values;
    await desk.showRound("Group");
    await desk.run();
    expect([desk.asked, desk.sheet.values]).toEqual([[expect.stringContaining("by hand")], before]);
  });

  test("groups for a filtered list do not erase the hidden people's unasked", async () => {
    const desk = await written();
    const before = desk.sheet.column(4);
    desk.sheet.hiddenRows = new Set(range(12).map((row) => row + 1));
    desk.answers = ["Keep both"];
    await desk.run();
    expect(desk.asked).toEqual([expect.stringContaining('12 people would lose their group in "Group"')]);
    expect([desk.sheet.column(4), desk.sheet.column(5).filter(Boolean).length]).toEqual([before, 1 + 16]);
  });

  test("it knows the unwritten work of every list, and writes it all, through a filter", async () => {
    const desk = await sitDown(ROWS);
    await makeGroups(desk.pane);
    const groups = desk.groups();
    desk.sheet.hiddenRows = new Set([2, 3]);
    const other = (desk.book.active = desk.book.add("Other").put(OTHER_CLASS));
    await desk.click();
    await makeGroups(desk.pane);
    setDraft(desk.pane, { kind: "apart", typed: "Ana" });
    const said = () => unwrittenWork(desk.state).map(({ text }) => format(text));
    expect(said()).toEqual(
      [/new groups for "Class"/, /new groups for "Other"/, /not finished/].map(expect.stringMatching),
    );
    await writeAll(desk.pane);
    expect([groupsIn(desk.sheet, 4), groupsIn(other, 4), said().length]).toEqual([groups, desk.groups(), 1]);
  });

  test("undo takes changes out of the sheet, and leaves them on the board", async () => {
    const desk = await written();
    const before = desk.sheet.values;
    desk.swap();
    const swapped = desk.groups();
    await writeGroups(desk.pane);
    await undoWrite(desk.pane);
    expect([desk.sheet.values, desk.groups(), unwrittenWork(desk.state).length]).toEqual([before, swapped, 1]);
  });
});

describe("newcomers and late arrivals", () => {
  test("a swap and a name stay when newcomers are placed, and can still be undone", async () => {
    const desk = await written();
    const made = desk.groups();
    desk.swap();
    renameGroup(desk.pane, 6, "Owls");
    const edited = desk.groups();
    desk.sheet.put(NEW, 29);
    await placeNewcomers(desk.pane);
    expect(without(desk.groups(), NEW.flat())).toEqual(edited);
    expect([groupsIn(desk.sheet, 4), desk.sheet.column(4).includes("Owls")]).toEqual([desk.groups(), true]);
    undoEdit(desk.pane);
    undoEdit(desk.pane);
    expect([without(desk.groups(), NEW.flat()), desk.groups().flat().length]).toEqual([made, 30]);
  });

  test("one takes the seat that a move by hand left free, although every group was full", async () => {
    const desk = await written();
    movePeople(desk.pane, [{ person: desk.shown.rounds[0].members[0][0], to: 1 }]);
    desk.sheet.put([NEW[0]], 29);
    await placeNewcomers(desk.pane);
    expect(groupsIn(desk.sheet, 4).map(({ length }) => length)).toEqual([4, 5, 4, 4, 4, 4, 4]);
  });

  test("they get a group in every round of a term that has a blank cell, and the summary keeps its rounds", async () => {
    const desk = await written({ rounds: "5" });
    desk.sheet.put([[""]], 3, 6).put(NEW, 29);
    const before = desk.sheet.values.slice(0, 29);
    await placeNewcomers(desk.pane);
    expect(desk.notice).toContain("Placed 2 people");
    expect([desk.sheet.values.slice(0, 29), desk.sheet.values.slice(29).flat().includes("")]).toEqual([before, false]);
    expect([desk.state.notice!.intent, breachesOf(desk.state)]).toEqual(["success", []]);
    expect(
      desk.book
        .named("Groups")
        .column(0)
        .filter((cell) => /^Round \d/.test(cell)),
    ).toEqual([...TERM, ...TERM]);
    expect(groupsOnSummary(desk.book.named("Groups"))).toEqual(
      range(5).flatMap((round) => groupsIn(desk.sheet, 4 + round)),
    );
  });

  test("in five unwritten rounds, a newcomer joins a smallest group each time, and meets nobody twice", async () => {
    const desk = await sitDown(classRows(27), { size: "3", rounds: "5" });
    desk.sheet.deleteRow(27);
    await makeGroups(desk.pane);
    const before = range(5).map(desk.groups);
    desk.sheet.put([NEW[0]], 27);
    await placeNewcomers(desk.pane);
    const mates = range(5).map((round) => desk.groups(round).find((names) => names.includes("Zed Young"))!);
    expect(range(5).map((round) => without(desk.groups(round), NEW[0]))).toEqual(before);
    expect([mates.map(({ length }) => length), headersOf(desk)]).toEqual([[3, 3, 3, 3, 3], []]);
  });

  test("in five unwritten rounds of even groups, a newcomer meets nobody twice", async () => {
    const desk = await sitDown(ROWS, { size: "2", rounds: "5" });
    await makeGroups(desk.pane);
    desk.sheet.put([NEW[0]], 29);
    await placeNewcomers(desk.pane);
    const mates = range(5).flatMap((round) => desk.groups(round).find((names) => names.includes("Zed Young"))!);
    expect(new Set(mates).size).toBe(1 + 2 * 5);
  });

  test("those who were left out are listed as missing, and one who comes late gets a seat in that round alone", async () => {
    const desk = await sitDown(ROWS);
    await desk.run({ leftOutPeople: desk.refs(0, 1, 2) });
    await nextRound(desk.pane, { away: [0, 1, 2, 5] });
    expect([missingIn(desk.state), newcomersIn(desk.state)]).toEqual([[1, 2, 3, 6], undefined]);
    const before = desk.sheet.values;
    await placeLateArrival(desk.pane, 2);
    expect(desk.sheet.values).toEqual(before.with(2, before[2].with(5, expect.any(Number))));
    await makeAnother(desk.pane);
    expect(missingIn(desk.state)).toEqual([1, 3, 6]);
  });
});

describe("a lock", () => {
  test("returns with its scenario, and so does the size", async () => {
    const desk = await sitDown(ROWS);
    await makeGroups(desk.pane);
    toggleLock(desk.pane, 6);
    const locked = desk.groups()[6];
    await makeAnother(desk.pane);
    changeSetup(desk.pane, { size: "6" });
    await regroup(desk.pane);
    expect(lockedGroups(desk.state).map((group) => desk.groups()[group])).toEqual([locked]);
    desk.pick(0);
    expect([lockedGroups(desk.state), desk.state.setup.size]).toEqual([[6], "4"]);
  });

  test.each([keepSearching, makeGroups, makeAnother, regroup])(
    "holds through %p, in a group made by hand",
    async (search) => {
      const desk = await (await written()).reopen();
      const girls = range(28).filter((person) => ROWS[person + 1][1] === "F");
      const [first] = desk.shown.rounds[0].members;
      const moves = [
        ...first.map((person) => ({ person, to: 1 })),
        ...girls.slice(0, 3).map((person) => ({ person, to: 0 })),
      ];
      movePeople(desk.pane, moves);
      toggleLock(desk.pane, 0);
      const before = desk.groups();
      await search(desk.pane);
      expect([desk.groups()[0], lockedGroups(desk.state), desk.buttons[0]]).toEqual([
        before[0],
        [0],
        expect.stringContaining('"Group"'),
      ]);
      expect(desk.groups()).not.toEqual(before);
    },
  );
});

describe.each([
  ["a blank row", 1, OTHER_CLASS],
  ["a heading", 0, OTHER_CLASS],
  ["a blank row and no heading", 1, OTHER_CLASS.slice(1)],
  ["nothing", 0, OTHER_CLASS.slice(1)],
])("two lists with %s between them", (_, gap, second) => {
  test.each(["setup", "result"] as const)("the second is its own once it is selected (%s)", async (view) => {
    const book = new MemoryWorkbook(classRows(16));
    book.active.put(second, 17 + gap);
    book.selected = { top: 0, left: 0, height: 17, width: 4 };
    const desk = await sitDown(book);
    await desk.run();
    const first = desk.sheet.column(4).slice(0, 17);
    showView(desk.pane, view);
    await desk.click(17 + gap, 0, second.length, 4);
    expect([desk.roster.rows.length, desk.state.view]).toEqual([14, "setup"]);
    await desk.run();
    expect([desk.sheet.column(4).slice(0, 17), desk.groups().flat().length, desk.state.notice!.intent]).toEqual([
      first,
      14,
      "success",
    ]);
  });
});

test("the names go on one sheet however often they are put there", async () => {
  const desk = await written({}, 1);
  await writeNames(desk.pane);
  await desk.showRound("Group");
  await writeNames(desk.pane);
  expect(desk.book.all.map(({ name }) => name)).toEqual(["Class", "Groups", "Names"]);
  expect(groupsOnSummary(desk.book.named("Names"))).toEqual(groupsIn(desk.sheet, 4));
});

test("a list that is pasted on another sheet leaves nobody out", async () => {
  const desk = await sitDown(ROWS);
  await desk.run({ leftOutPeople: desk.refs(0) });
  desk.book.active = desk.book.add("Pasted").put(ROWS);
  await desk.click();
  expect([desk.state.source!.sheet.name, desk.roster.rows.length]).toEqual(["Pasted", 28]);
});
