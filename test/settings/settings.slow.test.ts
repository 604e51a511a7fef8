import { install as installClock } from "@sinonjs/fake-timers";
import { format } from "../../src/common/language";
import { indexOf } from "../../src/settings/people";
import { DEFAULT_SETUP } from "../../src/settings/format";
import { countLost, toRequest } from "../../src/settings/to-request";
import { addRule, removeRule } from "../../src/taskpane/state/rules";
import { makeGroups } from "../../src/taskpane/state/make";
import { changeReading, changeSetup } from "../../src/taskpane/state/source";
import { leaveDesks, sitDown } from "../state/desk";
import { classRows, read } from "../support/data";
import { MemoryWorkbook } from "../support/memory-workbook";

afterEach(leaveDesks);

const rows = [...classRows(8), ["Ben Ash", "F", 12, 34]];
const SPREAD = { kind: "spread", column: "Gender" } as const;

describe.each([
  ["names, namesakes included", rows],
  ["no names", rows.map((row) => row.slice(1))],
])("in a list with %s", (_, list) => {
  const people = [0, 1, 8];
  const rule = { kind: "apart" as const, people: people.map((person) => indexOf(read(list)).refer(person)) };
  const found = (roster) => (toRequest({ ...DEFAULT_SETUP, rules: [rule] }, roster).rules[0] as any).people;

  test("a rule follows its people through sorting and new rows", () => {
    const changed = [list[0], ["Zed Young", "M", 1, 2].slice(-list[0].length), ...list.slice(1).reverse()];
    expect(found(read(changed)).map((person) => changed[person + 1])).toEqual(people.map((person) => list[person + 1]));
    expect(countLost(rule, read(list.slice(0, -1)))).toBe(1);
  });

  test("a rule follows its people through a new column, a retyped header and a filter", () => {
    const changed = list.map((row, at) => [row[0], at === 0 ? "Art" : (at * 5) % 7, ...row.slice(1)]);
    changed[0][changed[0].length - 1] = "English";
    expect(found(read(changed, {}, { hiddenRows: new Set([2]) }))).toEqual([0, 7]);
  });
});

test("a rule survives a change of marks, and the hiding of the names", () => {
  const ref = indexOf(read(rows)).refer(2);
  expect(indexOf(read(rows.map((row, at) => (at === 3 ? [row[0], "F", 0, 0] : row)))).find(ref)).toBe(2);
  expect(indexOf(read(rows.slice(0, -1), {}, { hiddenColumns: new Set([0]) })).find(ref)).toBe(2);
});

function bookWith(json: unknown) {
  const book = new MemoryWorkbook(rows);
  book.storage.json = typeof json === "string" ? json : JSON.stringify(json);
  return book;
}

test.each([
  ['{"format":4,"lists":[]}', "newer version"],
  ["{oops", "damaged"],
  ["null", "damaged"],
  ['{"format":1,"sheets":7}', "damaged"],
  ['{"format":2}', "damaged"],
  ['{"format":3}', "damaged"],
])("%s is reported and left as it is, and groups are still made", async (json, warning) => {
  const desk = await sitDown(bookWith(json));
  await desk.run({ size: "3" });
  expect([desk.state.settingsWarnings.map(format), desk.groups().length]).toEqual([
    [expect.stringContaining(warning)],
    3,
  ]);
  expect(desk.book.storage).toEqual({ json, saves: 0 });
});

const SHEET = { id: "{1}", name: "Class" };
describe.each([
  [1, (entries) => ({ format: 1, sheets: entries.map((entry) => entry && { ...SHEET, ...entry }) })],
  [2, (entries) => ({ format: 2, lists: entries.map((entry) => entry && { id: "a", sheet: SHEET, ...entry }) })],
  [3, (entries) => ({ format: 3, lists: entries.map((entry) => entry && { id: "a", sheet: SHEET, ...entry }) })],
])("in format %s", (_, stored) => {
  test.each<[string, unknown[], RegExp, string]>([
    ["an entry that is null", [null, { setup: { size: "3" } }], /1 list are damaged/, '"lists":[null,'],
    [
      "an unknown rule",
      [{ setup: { size: "3", rules: [{ kind: "rota", n: 7 }, SPREAD] } }],
      /"rota"/,
      '{"kind":"rota","n":7}',
    ],
    [
      "a damaged rule",
      [{ setup: { size: "3", rules: [{ kind: "apart", people: [41] }, SPREAD] } }],
      /1 saved rule/,
      '"people":[41]',
    ],
    ["rules that are no list", [{ setup: { size: "3", rules: "rota" } }], /"rules"/, '"rota"'],
    ["an unknown objective", [{ setup: { size: "3", objective: "rota" } }], /"objective"/, '"rota"'],
    ["a damaged record", [{ setup: { size: "3" }, output: { columns: ["rota"] } }], /last write/, '["rota"]'],
  ])("%s is reported and kept, and the rest is used", async (_, entries, warning, part) => {
    const desk = await sitDown(bookWith(stored(entries)));
    expect([desk.state.settingsWarnings.map(format), desk.state.setup.size]).toEqual([
      [expect.stringMatching(warning)],
      "3",
    ]);
    removeRule(desk.pane, SPREAD);
    desk.rule("together", [0, 2]);
    await desk.run();
    expect(desk.book.storage.json).toContain(part);
    expect((await desk.reopen()).state.setup.rules).toMatchObject([{ kind: "together" }]);
  });

  test("groups that were made without an unknown rule say so", async () => {
    const desk = await sitDown(bookWith(stored([{ setup: { rules: [{ kind: "rota" }] } }])));
    await makeGroups(desk.pane);
    expect(desk.state.notice).toMatchObject({ intent: "warning", text: expect.stringContaining("not applied") });
  });
});

describe("coauthors", () => {
  async function twoDesks() {
    const first = await sitDown(rows, { rules: [SPREAD] });
    await first.pane.settings.flush();
    return [first, await sitDown(first.book)];
  }
  const kinds = ({ state }) => state.setup.rules.map(({ kind }) => kind).sort();

  test("keep each other's additions, removals and choices", async () => {
    const [ana, ben] = await twoDesks();
    ana.rule("apart", [0, 2]);
    changeSetup(ana.pane, { size: "3" });
    await changeReading(ana.pane, { columns: { Maths: { weight: 2 } } });
    ben.rule("together", [3, 4]);
    removeRule(ben.pane, SPREAD);
    await changeReading(ben.pane, { columns: { Reading: { weight: 0 } } });
    for (const { pane } of [ana, ben]) await pane.settings.flush();
    await makeGroups(ana.pane);
    for (const desk of [ana, await sitDown(ana.book)]) {
      expect([kinds(desk), desk.state.setup.size]).toEqual([["apart", "together"], "3"]);
      expect(desk.roster.columns.map(({ weight }) => weight)).toEqual([0, 1, 2, 0]);
    }
    expect(ana.shown.plan.request.rules).toHaveLength(2);
  });

  test("who start on a new list at once share one set of rules", async () => {
    const ana = await sitDown(rows);
    const ben = await sitDown(ana.book);
    ana.rule("apart", [0, 2]);
    ben.rule("together", [3, 4]);
    for (const { pane } of [ana, ben]) await pane.settings.flush();
    expect(kinds(await sitDown(ana.book))).toEqual(["apart", "together"]);
  });

  test("lose nothing when one saves before the other's save has arrived", async () => {
    const [ana, ben] = await twoDesks();
    const { json } = ana.book.storage;
    ana.rule("apart", [0, 2]);
    await ana.pane.settings.flush();
    ana.book.storage.json = json;
    ben.rule("together", [3, 4]);
    await ben.pane.settings.flush();
    await makeGroups(ana.pane);
    expect(kinds(await ana.reopen())).toEqual(["apart", "spread", "together"]);
  });

  test("add a round after the one that the other wrote, and replace no newer version's settings", async () => {
    const [ana, ben] = await twoDesks();
    await ana.run();
    await ben.run({ size: "3" });
    expect([ana.sheet.values[0].slice(4), ana.book.all.length]).toEqual([["Group", "Group 2"], 2]);
    const newer = (ana.book.storage.json = '{"format":9}');
    addRule(ana.pane, { kind: "within", column: "Gender" });
    await expect(ana.pane.settings.flush()).rejects.toThrow("newer version");
    expect(ana.book.storage.json).toBe(newer);
  });
});

test("looking and grouping save nothing, and a burst of changes is saved once, by itself", async () => {
  const desk = await sitDown(rows);
  await desk.click(3, 2);
  await makeGroups(desk.pane);
  const clock = installClock({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  try {
    await clock.tickAsync(60_000);
    expect(desk.book.storage.saves).toBe(0);
    for (const size of ["", "1", "12", "2", "3"]) {
      changeSetup(desk.pane, { size });
      await clock.tickAsync(400);
    }
    await clock.tickAsync(60_000);
    expect(desk.book.storage.saves).toBe(1);

    desk.book.storage.fault = "The server is busy.";
    changeSetup(desk.pane, { size: "2" });
    await clock.tickAsync(60_000);
    expect([desk.state.notice?.intent, desk.pane.settings.isDirty]).toEqual(["warning", true]);
    desk.book.storage.fault = undefined;
    changeSetup(desk.pane, { size: "3" });
    await clock.tickAsync(60_000);
    expect([desk.state.notice, desk.pane.settings.isDirty]).toEqual([undefined, false]);
  } finally {
    clock.uninstall();
  }
});
