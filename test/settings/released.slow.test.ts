import { readFileSync } from "node:fs";
import { openFile } from "../../src/files/open";
import { toRequest } from "../../src/settings/to-request";
import { breachesOf } from "../../src/taskpane/state/selectors";
import { scoreExisting } from "../../src/taskpane/state/make";
import { changeSetup } from "../../src/taskpane/state/source";
import { earlierRounds } from "../../src/taskpane/state/requests";
import { nextRound } from "../../src/taskpane/state/weeks";
import { undoWrite } from "../../src/taskpane/state/write";
import { leaveDesks, pairsIn, sitDown, swapByHand } from "../state/desk";
import { MemoryWorkbook } from "../support/memory-workbook";

afterEach(leaveDesks);

// The fixtures were written by format 1, and must never be written anew.

/** `own` is the header of the column that the release wrote last. */
function bookOf(sheets: { name: string; entries: any[][] }[], settings: string, own: string) {
  const book = new MemoryWorkbook();
  book.all = [];
  for (const { name, entries } of sheets) book.add(name).put(entries, 0, 0, name === "Groups" ? "add-in" : "user");
  book.renumber();
  book.active = book.named(JSON.parse(settings).sheets[0].name);
  const top = book.active.values.findIndex((row) => row.includes(own));
  const column = book.active.values[top].indexOf(own);
  for (const row of book.active.cells.slice(top)) if (row[column]) row[column].by = "add-in";
  book.storage.json = settings;
  return { book, column, top };
}

async function released(name: string, own: string) {
  const { sheets, settings } = await openFile(readFileSync(`test/fixtures/released/${name}`), name);
  return bookOf(sheets, settings!, own);
}

function handMade(change = (settings) => settings, changeCells = (cells) => cells) {
  const { cells, resultSheet, settings } = JSON.parse(readFileSync(`${__dirname}/format-1.json`, "utf8"));
  const sheets = [
    { name: "Class", entries: changeCells(cells) },
    { name: "Groups", entries: resultSheet },
  ];
  return bookOf(sheets, JSON.stringify(change(settings)), "Group");
}

test("the released classes open with their four rules, which the released groups keep", async () => {
  const { book, column } = await released("format-1-classes.xlsx", "Group");
  const desk = await sitDown(book);
  const { rules, sizes } = toRequest(desk.state.setup, desk.roster) as any;
  expect([desk.state.settingsWarnings, sizes, rules.map(({ kind, people }) => [kind, people?.length])]).toEqual([
    [],
    { groups: 4 },
    [
      ["apart", 2],
      ["together", 2],
      ["pin", 1],
      ["spread", undefined],
    ],
  ]);
  const groupsOf = ({ people }) => people.map((person) => book.active.value(desk.roster.rows[person], column));
  expect([new Set(groupsOf(rules[0])).size, new Set(groupsOf(rules[1])).size, groupsOf(rules[2])]).toEqual([
    2,
    1,
    ["7B"],
  ]);
  expect(book.storage.saves).toBe(0);
  changeSetup(desk.pane, { from: "Group" });
  await scoreExisting(desk.pane);
  expect([desk.groups().length, breachesOf(desk.state)]).toEqual([4, []]);
});

describe.each([
  ["format-1-classes.xlsx", () => released("format-1-classes.xlsx", "Group")],
  ["format-1-second-round.xlsx", () => released("format-1-second-round.xlsx", "Group 2")],
  ["format-1.json", async () => handMade()],
])("%s", (_, open) => {
  const shape = ({ all, active }) => [
    all.map(({ name }) => name),
    active.values
      .slice(0, 3)
      .flat()
      .filter((cell) => /^Group/.test(cell)),
  ];

  test("has its column and its sheet replaced after a sort, put back by undo, and replaced again in format 3", async () => {
    const { book, column, top } = await open();
    book.active.sort((a, b) => String(b[0]).localeCompare(a[0]), { top: top + 1, height: 9 });
    const before = [shape(book), book.active.values, book.named("Groups").values];
    const desk = await sitDown(book);
    const { rules } = toRequest(desk.state.setup, desk.roster);
    await desk.run({ sizeMode: "groups", groups: "2" });
    expect([shape(book), new Set(book.active.column(column).filter(Boolean)).size]).toEqual([before[0], 3]);
    await undoWrite(desk.pane);
    expect([shape(book), book.active.values, book.named("Groups").values]).toEqual(before);
    expect(book.named("Groups").layout!.chart).toBeDefined();

    const again = await desk.reopen();
    expect([JSON.parse(book.storage.json!).format, toRequest(again.state.setup, again.roster).rules]).toEqual([
      3,
      rules,
    ]);
    await again.run();
    expect([shape(book), again.state.notice!.intent]).toEqual([before[0], "success"]);
  });

  test("keeps two groups that were swapped by hand", async () => {
    const { book, column, top } = await open();
    swapByHand(book.active, column, top + 3);
    const edited = book.active.column(column);
    await (await sitDown(book)).run();
    expect(book.active.column(column)).toEqual(edited);
  });
});

test("the released second round goes on to a third that avoids both", async () => {
  const { book, column, top } = await released("format-1-second-round.xlsx", "Group 2");
  const desk = await sitDown(book);
  expect(earlierRounds(desk.state)).toEqual(["Group", "Group 2"]);
  await nextRound(desk.pane);
  const pairs = [-1, 0, 1].flatMap((step) => pairsIn(book.active, column + step, top));
  expect([book.active.value(top, column + 1), new Set(pairs).size]).toEqual(["Group 3", 3 * 42]);
});

test("namesakes, weights and pins of format 1 are found, also in a renamed sheet of a copied file", async () => {
  const { book } = handMade();
  book.active.name = "Renamed";
  const desk = await sitDown(book);
  expect(toRequest(desk.state.setup, desk.roster)).toMatchObject({
    sizes: { groups: 3 },
    rules: [
      { kind: "apart", people: [1, 8] },
      { kind: "pin", people: [0], group: "2" },
      { kind: "spread", column: "Gender" },
    ],
  });
  expect(desk.roster.columns[2]).toMatchObject({ name: "Maths", weight: 2 });
});

test("format 1's people are found where the list is labelled by other columns than it was", async () => {
  const { book } = handMade(undefined, (cells) =>
    cells.map((row, at) => [
      at === 0 ? "Full name" : `Pupil ${"ABCDEFGHIJ"[at]}son`,
      at === 0 ? "Nickname" : row[0],
      ...row.slice(1),
    ]),
  );
  const desk = await sitDown(book);
  expect([desk.roster.names[0], toRequest(desk.state.setup, desk.roster).rules[1]]).toMatchObject([
    "Pupil Bson",
    { people: [0] },
  ]);
  await desk.run();
  expect(book.active.values[0].slice(5)).toEqual(["Group"]);
});

test("format 1's settings go to the list that they were made for, not to one beside it", async () => {
  const { book } = handMade();
  book.active.put(
    [
      ["Name", "House", "Art"],
      ...["Una Yew", "Vic Oak", "Wes Elm", "Xia Fir"].map((name, at) => [name, "RB"[at % 2], at * 7]),
    ],
    0,
    7,
  );
  book.selected = { top: 1, left: 7, height: 1, width: 1 };
  const desk = await sitDown(book);
  expect([desk.roster.rows.length, desk.state.setup.rules]).toEqual([4, []]);
  await desk.click(1, 0);
  expect(desk.state.setup.rules).toHaveLength(3);
});

test("a column that format 1 knew only by its counts is not replaced unasked, since a swap would not show", async () => {
  const { book, column } = handMade((settings) => ((settings.sheets[0].output.columns[0].people = []), settings));
  const before = book.active.column(column);
  const desk = await sitDown(book);
  await desk.run();
  expect([book.active.column(column), desk.asked]).toEqual([before, [expect.stringContaining("by hand")]]);
});
