import { showView } from "../../src/taskpane/state/board";
import { makeAnother } from "../../src/taskpane/state/make";
import { addRule } from "../../src/taskpane/state/rules";
import { breachesOf, isWritten } from "../../src/taskpane/state/selectors";
import { newcomersIn, placeNewcomers } from "../../src/taskpane/state/newcomers";
import { earlierRounds } from "../../src/taskpane/state/requests";
import { nextRound } from "../../src/taskpane/state/weeks";
import { undoWrite, writeGroups } from "../../src/taskpane/state/write";
import { classRows, withColumn } from "../support/data";
import { leaveDesks, pairsIn, sitDown, swapByHand } from "./desk";

afterEach(leaveDesks);

const ROWS = classRows(16);
const NEW = [
  ["Zed Young", "M", 50, 50.5],
  ["Yara Vale", "F", 61, 40.5],
];
const repeatsIn = (sheet, columns: number[]) => {
  const pairs = columns.flatMap((column) => pairsIn(sheet, column));
  return pairs.length - new Set(pairs).size;
};
const waitingIn = ({ state }) => [...newcomersIn(state)!.batch.written!.columns, ...newcomersIn(state)!.rows];
const blanksIn = (sheet, column) => sheet.values.filter((row) => row[column] === "").map(([name]) => name);

test("weeks run on with no repeated pair, through an absence, a sort and a reopening", async () => {
  let desk = await sitDown(ROWS);
  expect(earlierRounds(desk.state)).toEqual([]);
  await desk.run({ size: "2" });
  await nextRound(desk.pane, { away: [2, 5] });
  expect(desk.notice).toMatch(/without Cleo Ash and Finn Ash.*column F/);
  expect(newcomersIn(desk.state)).toBeUndefined();
  await nextRound(desk.pane);
  desk.sheet.sort((a, b) => a[2] - b[2]);
  const earlier = desk.sheet.values;

  desk = await desk.reopen();
  expect(earlierRounds(desk.state)).toEqual(["Group", "Group 2", "Group 3"]);
  await nextRound(desk.pane);
  expect(desk.sheet.values.map((row) => row.slice(0, 7))).toEqual(earlier);
  expect([4, 5, 6, 7].map((column) => blanksIn(desk.sheet, column).sort())).toEqual([
    [],
    ["Cleo Ash", "Finn Ash"],
    [],
    [],
  ]);
  expect([pairsIn(desk.sheet, 7).length, repeatsIn(desk.sheet, [4, 5, 6, 7]), isWritten(desk.state)]).toEqual([
    8,
    0,
    true,
  ]);
  expect(desk.book.all.map(({ name }) => name)).toEqual(["Class", "Groups"]);
});

test("another try at this week replaces this week only, and undo takes the week back", async () => {
  const desk = await sitDown(ROWS);
  await desk.run({ size: "2" });
  const first = desk.sheet.values;
  await nextRound(desk.pane, { away: [0, 1] });
  await undoWrite(desk.pane);
  expect(desk.sheet.values).toEqual(first);
  await writeGroups(desk.pane);
  const second = desk.sheet.column(5);
  await makeAnother(desk.pane);
  await writeGroups(desk.pane);
  expect([desk.sheet.values[0].slice(4), blanksIn(desk.sheet, 5), repeatsIn(desk.sheet, [4, 5])]).toEqual([
    ["Group", "Group 2"],
    ["Ana Ash", "Ben Ash"],
    0,
  ]);
  expect(desk.sheet.column(5)).not.toEqual(second);
});

test("those who are left out stay out, unless the register has them back", async () => {
  const desk = await sitDown(ROWS);
  await desk.run({ size: "3", leftOutPeople: desk.refs(0, 1) });
  await nextRound(desk.pane, { away: [0, 3], back: [1] });
  await nextRound(desk.pane);
  expect([5, 6].map((column) => blanksIn(desk.sheet, column))).toEqual([["Ana Ash", "Dan Ash"], ["Ana Ash"]]);
});

test("a week that was changed in the sheet is avoided as it stands there", async () => {
  const desk = await sitDown(ROWS);
  await desk.run({ size: "4" });
  swapByHand(desk.sheet, 4);
  await nextRound(desk.pane);
  expect([repeatsIn(desk.sheet, [4, 5]), desk.state.notice!.intent]).toEqual([0, "success"]);
});

test.each(["Week", "Woche"])(
  "a teacher's own %s columns are avoided and continued, and weekly marks are not",
  async (word) => {
    const weeks = [(person) => (person >> 1) + 1, (person) => "ABCDEFGH"[person % 8]].reduce(
      (rows, groupOf, at) => withColumn(rows, `${word} ${at + 1}`, groupOf),
      withColumn(
        withColumn(ROWS, "Day 1", (person) => [7, 9, 9, 10, 9, 8][person % 6]),
        "Day 2",
        (person) => (person % 7 ? "present" : "late"),
      ),
    );
    const desk = await sitDown(weeks);
    expect(earlierRounds(desk.state)).toEqual([`${word} 1`, `${word} 2`]);
    await nextRound(desk.pane);
    await nextRound(desk.pane);
    expect(desk.sheet.values[0].slice(8)).toEqual([`${word} 3`, `${word} 4`]);
    expect([pairsIn(desk.sheet, 9).length, repeatsIn(desk.sheet, [6, 7, 8, 9])]).toEqual([8, 0]);
    expect(desk.shown.plan.roster.columns.filter(({ name, weight }) => name.startsWith(word) && weight > 0)).toEqual(
      [],
    );
  },
);

test("a list with no names and no header gets its next round too", async () => {
  const desk = await sitDown(ROWS.slice(1).map((row) => row.slice(1)));
  await desk.run({ size: "2" });
  await nextRound(desk.pane, { away: [3] });
  await nextRound((await desk.reopen()).pane);
  const rows = desk.sheet.values;
  const meetings = (a, b) => [3, 4, 5].filter((column) => a[column] !== "" && a[column] === b[column]).length;
  expect([rows[0].length, rows[3][4], rows.every((a) => rows.every((b) => a === b || meetings(a, b) < 2))]).toEqual([
    6,
    "",
    true,
  ]);
});

describe("two pupils who are pasted under a grouped list", () => {
  const grouped = async (rows = classRows(40), change = {}) => {
    const desk = await sitDown(rows);
    await desk.run({ sizeMode: "groups", groups: "4", ...change });
    return desk;
  };
  const sizesIn = (cells) =>
    [...new Set(cells.slice(1))].map((group) => cells.filter((cell) => cell === group).length).sort();

  test.each(["result", "setup", "reopened"] as const)("are noticed and placed, and nobody moves (%s)", async (view) => {
    let desk = await grouped();
    const before = desk.sheet.column(4);
    if (view === "setup") showView(desk.pane, view);
    desk.sheet.put(NEW, 41);
    await desk.click(41, 0, 2, 4);
    await desk.click(41, 0, 2, 4);
    if (view === "reopened") desk = await desk.reopen();
    expect([desk.roster.rows.length, waitingIn(desk)]).toEqual([42, ["Group", 41, 42]]);
    await placeNewcomers(desk.pane);
    const after = desk.sheet.column(4);
    expect([after.slice(0, 41), sizesIn(after), desk.sheet.values[0].length]).toEqual([before, [10, 10, 11, 11], 5]);
    expect(desk.notice).toContain(`Zed Young is in Group ${after[41]} and Yara Vale is in Group ${after[42]}`);
    expect([newcomersIn(desk.state), isWritten(desk.state), desk.state.setup.from]).toEqual([undefined, true, ""]);
    await desk.run({ groups: "2" });
    expect([sizesIn(desk.sheet.column(4)), desk.book.all.length]).toEqual([[21, 21], 2]);
  });

  test("keep their own rules where the present groups break another, and a hand-edited column stays the user's", async () => {
    const desk = await grouped();
    const [one, two] = desk.shown.rounds[0].members;
    desk.rule("apart", one.slice(0, 2));
    swapByHand(desk.sheet, 4, 30);
    const before = desk.sheet.column(4);
    desk.sheet.put(NEW, 41);
    await desk.click();
    desk.rule("together", [40, two[0]]);
    await placeNewcomers(desk.pane);
    const after = desk.sheet.column(4);
    expect([after.slice(0, 41), after[41]]).toEqual([before, after[two[0] + 1]]);
    expect([breachesOf(desk.state).length, desk.state.notice!.intent]).toEqual([1, "warning"]);
    desk.answers = ["Keep both"];
    await desk.run({ rules: [] });
    expect(desk.asked).toEqual([expect.stringContaining("by hand")]);
    expect(desk.sheet.column(4)).toEqual(after);
  });

  test("join the user's own groups under their names and sections, and undo takes only them out", async () => {
    const rows = withColumn(
      withColumn(ROWS, "Lab", (person) => "XY"[person % 2]),
      "Team",
      (person) => ["Oak", "Elm", "Fir", "Yew"][person % 4],
    );
    const desk = await sitDown(rows, { from: "Team" });
    addRule(desk.pane, { kind: "within", column: "Lab" });
    desk.sheet.put(
      NEW.map((row) => [...row, "Y"]),
      17,
    );
    const before = desk.sheet.values;
    await desk.click(17, 0, 2, 5);
    await placeNewcomers(desk.pane);
    expect(desk.sheet.column(5).slice(17).sort()).toEqual(["Elm", "Yew"]);
    await undoWrite(desk.pane);
    expect(desk.sheet.values).toEqual(before);
  });

  test("are told from last time's absentee, who stays out of that round", async () => {
    const desk = await grouped(ROWS);
    await nextRound(desk.pane, { away: [4] });
    desk.sheet.put(NEW, 17);
    const again = await desk.reopen();
    expect(waitingIn(again)).toEqual(["Group 2", 17, 18]);
    await placeNewcomers(again.pane);
    expect([blanksIn(again.sheet, 5), newcomersIn(again.state)]).toEqual([["Eva Ash"], undefined]);
  });

  test("get a group in each round of a plan of several", async () => {
    const desk = await grouped(ROWS, { rounds: "3" });
    const before = desk.sheet.values;
    desk.sheet.put(NEW, 17);
    await desk.click();
    await placeNewcomers(desk.pane);
    expect([desk.sheet.values.slice(0, 17), desk.sheet.values.flat().includes("")]).toEqual([before, false]);
    expect([desk.shown.rounds.length, isWritten(desk.state)]).toEqual([3, true]);
    await undoWrite(desk.pane);
    expect(blanksIn(desk.sheet, 4)).toEqual(["Zed Young", "Yara Vale"]);
  });

  test("are noticed although they have a team at work, which is no earlier round", async () => {
    const desk = await grouped(
      withColumn(ROWS, "Team", (person) => (person < 10 ? "Sales" : person < 14 ? "Finance" : "Legal")),
    );
    desk.sheet.put(
      NEW.map((row) => [...row, "Legal"]),
      17,
    );
    await desk.click();
    expect([earlierRounds(desk.state), waitingIn(desk)]).toEqual([["Group"], ["Group", 17, 18]]);
  });

  test("are not written over a formula", async () => {
    const desk = await grouped(ROWS);
    desk.sheet.put([[...NEW[0], { formula: '=""', value: "" }]], 17);
    await placeNewcomers(desk.pane);
    expect(desk.notice).toContain("E18 holds a formula");
  });
});
