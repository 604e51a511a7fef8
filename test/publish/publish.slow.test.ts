import { format } from "../../src/common/language";
import { makePlan } from "../../src/planner/plan";
import { DEFAULT_REQUEST } from "../../src/planner/request";
import { findGroups } from "../../src/planner/result";
import { publish } from "../../src/publish/publish";
import { HalfWritten } from "../../src/publish/transaction";
import { readRoster } from "../../src/roster/read";
import { SettingsStore } from "../../src/settings/store";
import { launchBrowser } from "../support/browser";
import { classRows, matrixRows, session } from "../support/data";
import { excelAdapter } from "../support/workbooks";

const ROWS = classRows(9);
let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

async function open(rows = ROWS, hiddenRows: number[] = []) {
  const { workbook, sheetId, host } = await excelAdapter(browser, rows, hiddenRows);
  const sheet = host.active;
  let saved;
  const roster = async () => readRoster(await workbook.readGrid(sheetId));
  const search = async (request = {}) =>
    findGroups(makePlan(await roster(), { ...DEFAULT_REQUEST, sizes: { groups: 3 }, ...request }), session);
  // A new store each time, so that only what was saved is remembered.
  const settings = () =>
    new SettingsStore({ loadSettings: () => saved, saveSettings: async (json) => void (saved = json) });
  const write = async (result) => publish(result, { workbook, settings: settings(), sheetId, roster: await roster() });
  const snapshot = () => host.sheets.map(({ name, values, charts }) => ({ name, values, charts: charts.length }));
  return {
    host,
    sheet,
    search,
    write,
    snapshot,
    run: async (request?) => write(await search(request)),
    column: (index) => sheet.values.map((row) => row[index]),
  };
}
const labelsOf = ({ rounds }) => [...rounds[0].assignment].map((group) => group + 1);

test("a rerun replaces its own output, and each undo brings back what was there", async () => {
  const { host, run, snapshot, column } = await open();
  const original = snapshot();
  const first = await run();
  const afterFirst = snapshot();
  const second = await run({ sizes: { groups: 2 } });
  expect(host.sheets.map(({ name }) => name)).toEqual(["Class", "Groups"]);
  expect([new Set(column(4)), column(5)[0]]).toEqual([new Set(["Group", 1, 2]), undefined]);
  const row = 2 + host.sheet("Groups").values.findIndex((cells) => cells[3] === "Mean distance");
  expect(host.sheet("Groups").charts).toMatchObject([
    { type: "ColumnClustered", values: `D${row}:D${row + 1}`, labels: `A${row}:A${row + 1}` },
  ]);
  await second.undo();
  expect(snapshot()).toEqual(afterFirst);
  await first.undo();
  expect(snapshot()).toEqual(original);
});

test("it steps over the user's own Group column, a stray note and a formula that shows nothing", async () => {
  const { sheet, run, column } = await open(ROWS.map((row, at) => [...row, at === 0 ? "Group" : 1 + (at % 3)]));
  sheet.put([[{ formula: '=""', value: "" }]], 4, 5);
  const before = column(4);
  await run();
  expect([column(4), sheet.cell(4, 5).formula, column(6)[0]]).toEqual([before, '=""', "Group 2"]);
});

test("output that the user has edited is kept, and cannot be undone over", async () => {
  const { host, sheet, run, column } = await open();
  const { undo } = await run();
  const other = column(4).findIndex((group, row) => row > 1 && group !== column(4)[1]);
  const [a, b] = [column(4)[1], column(4)[other]];
  sheet.put([[b]], 1, 4).put([[a]], other, 4);
  host.sheet("Groups").put([["my note"]], 0, 3);
  const edited = column(4);
  await expect(undo()).rejects.toThrow("nothing was undone");
  const message = (await run()).sentences.map(format).join(" ");
  expect([column(4), column(5)[0], host.sheet("Groups").cell(0, 3).value]).toEqual([edited, "Group 2", "my note"]);
  expect(message).toMatch(/column F and on the sheet "Groups 2".*column had been edited.*sheet had been edited/);
});

test("its own column is still its own after sorting and a new row", async () => {
  const { sheet, run, column } = await open();
  await run();
  sheet.put([["Zed Young", "M", 50, 50]], 10).sortRows(1, (a, b) => a[2] - b[2]);
  await run();
  expect([column(4).every(Boolean), column(5)[0]]).toEqual([true, undefined]);
});

test("an earlier round that is to be avoided stays, and surplus rounds go", async () => {
  const { sheet, run, column } = await open();
  await run();
  const first = column(4);
  await run({ rounds: 2, rules: [{ kind: "avoid", column: "Group" }] });
  expect(sheet.values[0].slice(4)).toEqual(["Group", "Round 1", "Round 2"]);
  await run({ rules: [{ kind: "avoid", column: "Group" }] });
  expect([column(4), sheet.values[0].slice(4)]).toEqual([first, ["Group", "Group 2"]]);
});

test("rows that were sorted during the search get their own people's groups", async () => {
  const { sheet, search, write } = await open();
  const result = await search();
  sheet.sortRows(1, (a, b) => b[3] - a[3]);
  await write(result);
  const groupOf = new Map(ROWS.slice(1).map(([name], person) => [name, labelsOf(result)[person]]));
  expect(sheet.values.slice(1).map((row) => row[4])).toEqual(sheet.values.slice(1).map(([name]) => groupOf.get(name)));
  expect(sheet.values[1][0]).not.toBe(ROWS[1][0]);
});

test.each<[string, (host) => unknown, string]>([
  ["a mark was edited", ({ active }) => active.put([[1]], 3, 2), "edited or filtered"],
  ["a row was filtered out", ({ active }) => active.hiddenRows.add(2), "edited or filtered"],
  ["the sheet is protected", ({ active }) => (active.isProtected = true), '"Class" is protected'],
  ["the workbook is protected", (host) => (host.isStructureProtected = true), "protected or read-only"],
  ["a cell is being edited", (host) => (host.isEditing = true), "Press Enter or Esc"],
])("where %s, the workbook is unharmed and the message says why", async (_, disturb, sentence) => {
  const { host, search, write, snapshot } = await open();
  const result = await search();
  disturb(host);
  const before = snapshot();
  await expect(write(result)).rejects.toThrow(sentence);
  expect(snapshot()).toEqual(before);
});

test.each([false, true])("a write that fails at any point is taken back (rerun: %s)", async (isRerun) => {
  const { host, run, search, write, snapshot } = await open(ROWS, [4]);
  if (isRerun) await run({ sizes: { groups: 2 } });
  const result = await search();
  const before = snapshot();
  let failures = 0;
  for (let survivors = 0; ; survivors += survivors < 8 ? 1 : 9) {
    let left = survivors;
    host.sabotage = (name) =>
      /^(Values|Add|Clear|Delete|Bold|Color|NumberFormat|ColumnWidth|SetPosition)$/.test(name) &&
      left-- === 0 &&
      "GeneralException";
    const message = await write(result).then(
      () => undefined,
      (error) => error.message,
    );
    if (!message) break;
    expect(message).toContain("The workbook is as it was.");
    expect(snapshot()).toEqual(before);
    failures++;
  }
  expect(failures).toBeGreaterThan(9);
});

test("where taking it back fails too, a later undo does it", async () => {
  const { host, run, snapshot } = await open();
  const before = snapshot();
  host.sabotage = (name) => name === "Bold" && (host.isEditing = true) && "GeneralException";
  const error = await run().catch((caught) => caught);
  expect(error).toBeInstanceOf(HalfWritten);
  Object.assign(host, { isEditing: false, sabotage: undefined });
  await error.undo();
  expect(snapshot()).toEqual(before);
});

test("in a filtered list, only the visible people get groups, and an absentee's old one goes", async () => {
  const { sheet, run, search, write, column } = await open();
  await run();
  sheet.hiddenRows = new Set([2, 5, 6]);
  const result = await search();
  await write(result);
  const labels = labelsOf(result);
  expect(column(4)).toEqual(["Group", labels[0], "", labels[1], labels[2], "", "", ...labels.slice(3)]);
});

test("a table gets the column inside it, above its totals row, and undo takes it out again", async () => {
  const { host, run, snapshot, column } = await open([...ROWS, ["Total", "", 500, 600]]);
  const table = host.addTable([0, 0, 11, 4]);
  const before = snapshot();
  const { undo } = await run();
  expect([table.area[3], column(4)[0], column(4).slice(1, 10).every(Boolean), column(4)[10]]).toEqual([
    5,
    "Group",
    true,
    "",
  ]);
  await (await run()).undo();
  expect(table.area[3]).toBe(5);
  await undo();
  expect([table.area[3], snapshot()]).toEqual([4, before]);
});

test("a matrix with no labels gets worded groups, and is still a matrix for the rerun", async () => {
  const { run, column } = await open(matrixRows(6));
  await run();
  await run({ sizes: { groups: 2 } });
  expect([new Set(column(6)), column(7)[0]]).toEqual([new Set(["Group 1", "Group 2"]), undefined]);
});

test("a table with no room beside it stays as it is, and the groups go to the next free column", async () => {
  const { host, sheet, run, column } = await open();
  const table = host.addTable([0, 0, 10, 4]);
  sheet.put([["see me"]], 4, 4);
  await run();
  await run({ sizes: { groups: 2 } });
  expect([table.area[3], column(4).filter(Boolean), new Set(column(5))]).toEqual([
    4,
    ["see me"],
    new Set(["Group", 1, 2]),
  ]);
});

test("a table's columns that a shorter plan emptied are used again by a longer one", async () => {
  const { host, sheet, run } = await open();
  host.addTable([0, 0, 10, 4]);
  const headers: string[][] = [];
  for (const rounds of [3, 1, 1, 2, 3]) {
    await run({ rounds });
    headers.push(sheet.values[0].slice(4).map((header, at) => (sheet.values[1][4 + at] ? header : `(${header})`)));
  }
  expect(headers.map(String)).toEqual([
    "Round 1,Round 2,Round 3",
    "Group,(Round 2),(Round 3)",
    "Group,(Round 2),(Round 3)",
    "Round 1,Round 2,(Round 3)",
    "Round 1,Round 2,Round 3",
  ]);
});
