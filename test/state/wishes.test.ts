import { readFileSync } from "node:fs";
import { gridOf } from "../../src/files/book";
import { openFile } from "../../src/files/open";
import { makeGroups } from "../../src/taskpane/state/make";
import { acceptOffer, addRule, moveWish, offersIn, removeRule, wishOrderIn } from "../../src/taskpane/state/rules";
import { breachesOf } from "../../src/taskpane/state/selectors";
import { changeSetup } from "../../src/taskpane/state/source";
import { countLost } from "../../src/settings/to-request";
import { classRows, withColumn } from "../support/data";
import { leaveDesks, sitDown } from "./desk";

afterEach(leaveDesks);

const ROWS = classRows(12);
const fixture = async (name) =>
  gridOf((await openFile(readFileSync(`test/fixtures/groups/${name}`), name)).sheets[0]).values;

test("names for the groups are written, and give their number", async () => {
  const desk = await sitDown(ROWS);
  await desk.run({ names: "Oak, Elm", sizeMode: "present" });
  expect(desk.sheet.column(4).slice(1).sort()).toEqual([...Array(6).fill("Elm"), ...Array(6).fill("Oak")]);
});

test("a refusal offers best effort only where the rules clash, and one action then gives groups", async () => {
  const desk = await sitDown(ROWS, { size: "x" });
  await makeGroups(desk.pane);
  expect([desk.state.notice!.intent, desk.state.notice!.action]).toEqual(["error", undefined]);
  changeSetup(desk.pane, { sizeMode: "groups", groups: "3" });
  desk.rule("apart", [0, 1, 2, 3]);
  await makeGroups(desk.pane);
  await desk.state.notice!.action!.run();
  expect([desk.groups().map(({ length }) => length), breachesOf(desk.state).length]).toEqual([[4, 4, 4], 1]);
});

test("one action accepts the offered choices, which then name the groups", async () => {
  const rows = await fixture("choices.csv");
  const desk = await sitDown(rows, { size: "6" });
  acceptOffer(desk.pane, offersIn(desk.state)[0]);
  expect(offersIn(desk.state)).toEqual([]);
  await desk.run();
  const first = rows[0].indexOf("First choice");
  expect(desk.sheet.values.filter((row) => row[first] === row.at(-1))).toHaveLength(9);
  removeRule(desk.pane, desk.state.setup.rules[0]);
  await desk.run();
  expect(desk.groups().map(({ length }) => length)).toEqual([6, 6]);
});

test("the order of two wishes decides which one holds, and is stored", async () => {
  const desk = await sitDown(ROWS);
  desk.rule("friends", [0, 1]);
  desk.rule("prefer-apart", [0, 1]);
  const areTogether = async ({ pane, groups }) => (
    await makeGroups(pane),
    groups().some((names) => names.includes("Ana Ash") && names.includes("Ben Ash"))
  );
  expect([wishOrderIn(desk.state), await areTogether(desk)]).toEqual([["friends", "pairs"], true]);
  moveWish(desk.pane, "pairs", -1);
  const again = await desk.reopen();
  expect([wishOrderIn(again.state), await areTogether(again)]).toEqual([["pairs", "friends"], false]);
});

test("somebody's wish for a friend does not pass to that friend when they are left out", async () => {
  const desk = await sitDown(ROWS);
  desk.rule("friends", [0, 1, 2]);
  changeSetup(desk.pane, { leftOutPeople: desk.refs(0) });
  await desk.idle();
  await makeGroups(desk.pane);
  expect(desk.shown.plan.request.rules).toEqual([{ kind: "friends", people: [] }]);
  expect([desk.state.notice, countLost(desk.state.setup.rules[0], desk.roster)]).toEqual([undefined, 0]);
});

test("people who are left out by name or by a value get no group, through a sort and a reopening", async () => {
  const desk = await sitDown(withColumn(ROWS, "Status", (person) => (person % 6 === 5 ? "Left" : "Here")));
  await desk.run();
  changeSetup(desk.pane, { leftOutPeople: desk.refs(0) });
  changeSetup(desk.pane, { leftOutValues: [{ column: "Status", value: "left" }] });
  await desk.idle();
  expect([desk.roster.rows.length, desk.state.source!.everyone!.rows.length]).toEqual([9, 12]);
  desk.sheet.sort((a, b) => a[2] - b[2]);
  const again = await desk.reopen();
  again.answers = ["Replace"];
  await again.run({ size: "3" });
  const blank = again.sheet.values.filter((row) => row[5] === "").map(([name]) => name);
  expect([blank.sort(), again.sheet.values[0].length]).toEqual([["Ana Ash", "Finn Ash", "Leo Ash"], 6]);
});

test.each([
  ["everybody", { column: "Club", value: "Chess" }, "Everybody"],
  ["by a column that is gone", { column: "Status", value: "Left" }, "Status"],
])("leaving out %s stops Make groups, and can be taken back", async (_, value, word) => {
  const desk = await sitDown(
    withColumn(ROWS, "Club", () => "Chess"),
    { leftOutValues: [value] },
  );
  await desk.idle();
  await makeGroups(desk.pane);
  expect([desk.notice, desk.roster.rows.length, desk.scenarios]).toEqual([expect.stringContaining(word), 12, []]);
  await desk.run({ leftOutValues: [] });
  expect(desk.state.notice!.intent).toBe("success");
});

test("every kind of rule is stored and read back, and no name or mark is", async () => {
  const desk = await sitDown([...ROWS, ["Ben Ash", "F", 12, 34.5]]);
  for (const kind of ["together", "apart", "friends", "prefer-apart", "prefer-together"]) desk.rule(kind, [1, 12]);
  desk.rule("not-in", [3], { group: "2" });
  addRule(desk.pane, { kind: "at-least", column: "Gender", value: "F", count: 1 });
  addRule(desk.pane, { kind: "alike", column: "Maths", weight: 2 });
  addRule(desk.pane, { kind: "free", columns: ["Gender"] });
  await desk.run({ bestEffort: true, leftOutValues: [{ column: "Name", value: "Dan Ash" }] });
  expect(desk.roster.names).not.toContain("Dan Ash");
  expect((await desk.reopen()).state.setup).toEqual(desk.state.setup);
  expect(desk.book.storage.json).not.toMatch(/Ash|Ana|Dan|34\.5|37\.2/);
});
