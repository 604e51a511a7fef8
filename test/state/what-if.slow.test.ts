import { movePeople, showView, toggleLock } from "../../src/taskpane/state/board";
import { makeAnother, makeGroups } from "../../src/taskpane/state/make";
import { mendShown, needsMending, unseatLeavers } from "../../src/taskpane/state/mend";
import { placeNewcomers } from "../../src/taskpane/state/newcomers";
import { breachesOf, shownScenario } from "../../src/taskpane/state/selectors";
import { changeSetup } from "../../src/taskpane/state/source";
import { nextRound } from "../../src/taskpane/state/weeks";
import { writeGroups } from "../../src/taskpane/state/write";
import { classRows, withColumn } from "../support/data";
import { leaveDesks, groupsIn, pairsIn, sitDown } from "./desk";

afterEach(leaveDesks);

const ROWS = classRows(16);
const movedBetween = (before: string[][], after: string[][]) =>
  after.flatMap((names, group) => names.filter((name) => !before[group].includes(name)));

describe("a running search", () => {
  async function watching(onLook: (desk) => void) {
    const desk = await sitDown(classRows(60));
    const looks: unknown[] = [];
    desk.pane.store.subscribe((state, before) => {
      if (!state.onTouch || before.onTouch) return;
      looks.push(shownScenario(state)!.rounds[0]);
      onLook(desk);
    });
    await makeGroups(desk.pane);
    return { desk, looks };
  }

  test("shows whole groups before it ends, and leaves one scenario: the same for the same seed", async () => {
    const { desk, looks } = await watching(({ state, groups }) =>
      expect([state.view, !!state.busy, groups().flat().length]).toEqual(["result", true, 60]),
    );
    const again = await watching(() => undefined);
    expect([looks.length, desk.scenarios.length, desk.shown.id, desk.groups()]).toEqual([1, 1, 1, again.desk.groups()]);
  });

  test("ends with the very groups that were touched", async () => {
    const { desk, looks } = await watching(({ state }) => state.onTouch());
    expect(desk.shown.rounds[0]).toBe(looks[0]);
    expect([!!desk.shown.interruption, desk.state.busy]).toEqual([true, undefined]);
  });
});

describe("mending", () => {
  test.each(["board", "sheet"])(
    "keeps a move on the %s, and moves the one person whom the rule needs",
    async (where) => {
      const desk = await sitDown(ROWS);
      desk.rule("apart", [0, 1]);
      await desk.run();
      expect(needsMending(desk.state)).toBe(false);
      const [from, to] = desk.shown.rounds[0].assignment;
      if (where === "board") movePeople(desk.pane, [{ person: 0, to }]);
      else await (desk.sheet.put([[to + 1]], 1, 4, "add-in"), desk.click());
      const edited = desk.groups();
      expect(needsMending(desk.state)).toBe(true);
      await mendShown(desk.pane);
      expect([movedBetween(edited, desk.groups()), breachesOf(desk.state)]).toEqual([["Ben Ash"], []]);
      expect(desk.notice).toBe(`1 person moves: Ben Ash moves from Group ${to + 1} to Group ${from + 1}.`);
      await desk.state.notice!.action!.run();
      expect(desk.groups()).toEqual(edited);
    },
  );

  test("is offered when a leaver costs somebody their friend, and leaves a locked group alone", async () => {
    const named = (step: number) => (person: number) => ROWS[1 + (person ^ step)][0];
    const rows = withColumn(withColumn(ROWS, "Friend 1", named(1)), "Friend 2", named(8));
    const desk = await sitDown(rows, {
      size: "2",
      rules: [{ kind: "friends-columns", columns: ["Friend 1", "Friend 2"] }],
    });
    await desk.run();
    const mate = desk
      .groups()
      .find((names) => names.includes("Ana Ash"))!
      .find((name) => name !== "Ana Ash")!;
    changeSetup(desk.pane, { leftOutPeople: desk.refs(0) });
    await desk.idle();
    await unseatLeavers(desk.pane);
    const before = desk.groups();
    const locked = before.findIndex((names) => names.includes("Dan Ash"));
    toggleLock(desk.pane, locked);
    expect([before.flat().length, before, needsMending(desk.state)]).toEqual([
      15,
      expect.arrayContaining([[mate]]),
      true,
    ]);
    await mendShown(desk.pane);
    expect([desk.state.notice!.intent, desk.groups()[locked], needsMending(desk.state)]).toEqual([
      "info",
      before[locked],
      false,
    ]);
  });

  test("evens out groups that two leavers made unequal, with one move", async () => {
    const desk = await sitDown(ROWS);
    await desk.run();
    for (const person of desk.shown.rounds[0].members[0].slice(0, 2).reverse()) desk.sheet.deleteRow(person + 1);
    await desk.click();
    const before = desk.groups();
    expect(needsMending(desk.state)).toBe(true);
    await mendShown(desk.pane);
    await writeGroups(desk.pane);
    const sizes = groupsIn(desk.sheet, 4).map(({ length }) => length);
    expect([movedBetween(before, desk.groups()).length, sizes.sort()]).toEqual([1, [3, 3, 4, 4]]);
  });
});

test("a jigsaw has one from each group, also when it is made again on another day, and binds no other round", async () => {
  let desk = await sitDown(classRows(15), { size: "3" });
  await desk.run();
  await nextRound(desk.pane, { isJigsaw: true, name: "Experts" });
  desk = await desk.reopen();
  await makeAnother(desk.pane);
  await desk.press('Replace "Experts"');
  const rows = desk.sheet.values.slice(1);
  expect([groupsIn(desk.sheet, 5).length, new Set(rows.map((row) => `${row[4]} ${row[5]}`)).size]).toEqual([3, 15]);
  desk.swap();
  const isWhole = desk
    .groups()
    .every((names) => new Set(names.map((name) => rows.find((row) => row[0] === name)![4])).size === 5);
  expect(breachesOf(desk.state).length === 0).toBe(isWhole);
  await desk.showRound("Group");
  expect([breachesOf(desk.state), desk.state.setup.size, desk.state.setup.sizeMode]).toEqual([[], "3", "size"]);
});

describe("an event", () => {
  test("has a name, a size and absentees for each round, which hold when one is made again after reopening", async () => {
    let desk = await sitDown(classRows(24));
    const roundPlans = [
      { name: "Morning", size: "6", away: [] },
      { name: "Lunch", size: "2", away: desk.refs(0, 1) },
      { name: "", size: "", away: [] },
    ];
    await desk.run({ rounds: "3", roundPlans });
    const sizes = () => [4, 5, 6].map((column) => groupsIn(desk.sheet, column).map(({ length }) => length));
    const expected = [Array(4).fill(6), Array(11).fill(2), Array(6).fill(4)];
    expect([desk.sheet.values[0].slice(4), sizes()]).toEqual([["Morning", "Lunch", "Round 3"], expected]);

    desk = await desk.reopen();
    expect(breachesOf(desk.state)).toEqual([]);
    await desk.showRound("Lunch");
    await makeAnother(desk.pane);
    await desk.press('Replace "Lunch"');
    expect([sizes(), desk.sheet.column(5).slice(1, 3), desk.state.notice!.intent]).toEqual([
      expected,
      ["", ""],
      "success",
    ]);
    const others = [4, 6].flatMap((column) => pairsIn(desk.sheet, column));
    expect(pairsIn(desk.sheet, 5).filter((pair) => others.includes(pair))).toEqual([]);
  });

  test("gives roles in turn from week to week, and those that are written stay through a sort and a newcomer", async () => {
    let desk = await sitDown(classRows(9));
    await desk.run({ size: "3", roles: "Chair, Scribe, Timer" });
    await nextRound(desk.pane);
    await nextRound(desk.pane);
    expect(desk.sheet.values[0].slice(4)).toEqual([
      "Group",
      "Role",
      "Group 2",
      "Role in Group 2",
      "Group 3",
      "Role in Group 3",
    ]);
    // No other way to hand out a group's roles would give fewer people one that they have had.
    const ways = ["012", "021", "102", "120", "201", "210"].map((way) =>
      [...way].map((at) => ["Chair", "Scribe", "Timer"][at]),
    );
    for (const [column, group] of [6, 8].flatMap((at) => [1, 2, 3].map((number) => [at, number]))) {
      const members = desk.sheet.values.filter((row) => row[column] === group);
      const repeats = (roles) => members.filter((row, at) => row.slice(0, column).includes(roles[at])).length;
      const given = members.map((row) => row[column + 1]);
      expect([given.toSorted(), repeats(given)]).toEqual([ways[0], Math.min(...ways.map(repeats))]);
    }

    desk.sheet.sort((a, b) => a[2] - b[2]);
    const before = desk.sheet.values;
    desk = await desk.reopen();
    showView(desk.pane, "setup");
    desk.sheet.put([["Zed Young", "M", 50, 50]], 10);
    await placeNewcomers(desk.pane);
    expect([desk.sheet.values.slice(0, 10), desk.rounds]).toEqual([before, ["Group", "Group 2", "Group 3"]]);
    expect(desk.roster.columns.filter(({ weight }) => weight > 0).map(({ name }) => name)).toEqual([
      "Gender",
      "Maths",
      "Reading",
    ]);
  });
});
