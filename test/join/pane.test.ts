import { format } from "../../src/common/language";
import { applyJoin } from "../../src/taskpane/join/apply-join";
import { changeDraft, chooseTable, joinStore, openJoin } from "../../src/taskpane/join/join-state";
import { leaveDesks, sitDown } from "../state/desk";
import { classRows } from "../support/data";

afterEach(leaveDesks);

const ROWS = classRows(12);
const NAMES = ROWS.slice(1).map(([name]) => name);
const misspelt = (name: string) => name.slice(0, -2) + name.slice(-1);
const formOf = (answers: [string, string][]) => [
  ["Timestamp", "Your name", "Sport"],
  ...answers.map((answer, at) => [`2026-09-01 09:${10 + at}:00`, ...answer]),
];
const FORM = formOf([
  [NAMES[3], "Chess"],
  [NAMES[0].toUpperCase(), "Tennis"],
  [misspelt(NAMES[7]), "Chess"],
  [NAMES[1], "Tennis"],
]);

/** Opens the dialog on a sheet, which is filled first if rows are given. */
async function offer(desk, name: string, rows?: any[][]) {
  if (rows) (desk.book.named(name) ?? desk.book.add(name)).put(rows);
  await openJoin(desk.pane);
  const dialog = joinStore(desk.pane).getState;
  await chooseTable(
    desk.pane,
    dialog().offers.find((other) => other.name === name)!,
  );
  return dialog;
}
const sports = (desk) =>
  Object.fromEntries(desk.sheet.values.slice(1).flatMap((row) => (row[4] ? [[row[0], row[4]]] : [])));

test("answers go beside the list, a settled name is kept with the workbook, and joining again refreshes the column", async () => {
  const desk = await sitDown(ROWS);
  const dialog = await offer(desk, "Form", FORM);
  const { key, likely } = dialog().draft!.matching.rows[2];
  changeDraft(desk.pane, { choices: { [key]: likely[0] } });
  await applyJoin(desk.pane);
  const first = { [NAMES[0]]: "Tennis", [NAMES[1]]: "Tennis", [NAMES[7]]: "Chess", [NAMES[3]]: "Chess" };
  expect([dialog().isOpen, sports(desk), desk.roster.columns[4].name]).toEqual([false, first, "Sport"]);
  expect(desk.book.named("Form").values).toEqual(FORM);

  const later = await desk.reopen();
  expect(desk.book.storage.json).not.toContain(NAMES[7].split(" ")[0]);
  later.sheet.sort((a, b) => b[0].localeCompare(a[0]));
  later.book.named("Form").put([["2026-09-02 08:00:00", misspelt(NAMES[7]), "Rugby"]], 5);
  await offer(later, "Form");
  await applyJoin(later.pane);
  expect([later.sheet.values[0].slice(4), sports(later)]).toEqual([["Sport"], { ...first, [NAMES[7]]: "Rugby" }]);
});

test("a name that is not settled is not used, and Undo takes the columns out again", async () => {
  const desk = await sitDown(ROWS);
  await offer(desk, "Form", FORM);
  await applyJoin(desk.pane);
  expect(Object.keys(sports(desk))).toEqual([NAMES[0], NAMES[1], NAMES[3]]);
  await desk.state.notice!.action!.run();
  expect([desk.sheet.values, desk.state.setup.joins]).toEqual([ROWS, []]);
});

test("Undo leaves a list that was sorted since as it is", async () => {
  const desk = await sitDown(ROWS);
  await offer(desk, "Form", FORM);
  await applyJoin(desk.pane);
  desk.sheet.sort((a, b) => b[0].localeCompare(a[0]));
  const sorted = desk.sheet.values;
  await desk.state.notice!.action!.run();
  expect([desk.sheet.values, desk.notice]).toEqual([sorted, expect.stringContaining("nothing was undone")]);
});

test("a list that is sorted while the dialog is open is matched again before anything is written", async () => {
  const desk = await sitDown(ROWS);
  const dialog = await offer(desk, "Form", FORM);
  desk.sheet.sort((a, b) => b[0].localeCompare(a[0]));
  await applyJoin(desk.pane);
  expect([sports(desk), format(dialog().fault!)]).toEqual([{}, expect.stringContaining("The list has changed")]);
  await applyJoin(desk.pane);
  expect(sports(desk)).toEqual({ [NAMES[0]]: "Tennis", [NAMES[1]]: "Tennis", [NAMES[3]]: "Chess" });
});

test("another form with the same question gets its own column, unless the user says to refresh", async () => {
  const desk = await sitDown(ROWS);
  for (const name of ["Autumn", "Spring"]) {
    await offer(desk, name, FORM);
    await applyJoin(desk.pane);
  }
  await offer(desk, "Summer", FORM);
  changeDraft(desk.pane, { refreshes: true });
  await applyJoin(desk.pane);
  expect(desk.sheet.values[0].slice(4)).toEqual(["Sport", "Sport (Spring)"]);
});

test("a formula that shows nothing, or a neighbouring list, is in the way", async () => {
  const desk = await sitDown(ROWS);
  desk.sheet.put([[{ formula: '=""', value: "" }]], 3, 4);
  const dialog = await offer(desk, "Form", FORM);
  await applyJoin(desk.pane);
  expect([sports(desk), format(dialog().fault!)]).toEqual([{}, expect.stringContaining("E4 is in the way")]);

  const crowded = await sitDown(ROWS);
  crowded.sheet.put(classRows(20, 2), 0, 5);
  const other = await offer(crowded, "Form", FORM);
  await applyJoin(crowded.pane);
  expect([sports(crowded), format(other().fault!)]).toEqual([{}, expect.stringContaining("Column F is in the way")]);
});

test("a newer roster leaves out the leavers and adds the joiners, and no group or mark changes unasked", async () => {
  const desk = await sitDown(ROWS);
  await desk.run();
  const before = desk.sheet.values;
  const joiner = ["Zoltan Quist", ...ROWS[1].slice(1)];
  const newer = [ROWS[0], joiner, ...ROWS.slice(3).map((row, at) => (at === 0 ? row.with(2, 1) : row))];
  const dialog = await offer(desk, "Week 3", newer);
  expect([dialog().offers.map(({ name }) => name), dialog().draft!.use]).toEqual([["Week 3"], "roster"]);
  await applyJoin(desk.pane);
  expect([desk.notice, desk.sheet.values]).toEqual(["2 left, 1 joined.", [...before, [...joiner, ""]]]);
  expect(desk.roster.names).toEqual([...NAMES.slice(2), "Zoltan Quist"]);

  await offer(desk, "Week 3");
  changeDraft(desk.pane, { updatesCells: true });
  await applyJoin(desk.pane);
  expect([desk.notice, desk.sheet.values[3], desk.book.harm.splice(0).length]).toEqual([
    "0 left, 0 joined.",
    before[3].with(2, 1),
    1,
  ]);
});

test("a list that is a selected range grows by the answers", async () => {
  const desk = await sitDown(ROWS);
  await desk.click(0, 0, 9, 4);
  await offer(desk, "Form", FORM);
  await applyJoin(desk.pane);
  expect([desk.roster.rows.length, desk.roster.columns.at(-1)!.name]).toEqual([8, "Sport"]);
});
