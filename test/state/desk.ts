import { indexOf } from "../../src/settings/people";
import { inlineRunner } from "../../src/solver/inline-runner";
import { makeGroups } from "../../src/taskpane/state/make";
import { addRule } from "../../src/taskpane/state/rules";
import { changeSetup, follower, readSelection } from "../../src/taskpane/state/source";
import { type Pane, createPane } from "../../src/taskpane/state/state";
import { writeGroups } from "../../src/taskpane/state/write";
import { MemoryWorkbook } from "../support/memory-workbook";

const opened: Pane[] = [];

/** The real solver with little work, since nothing here depends on the last bit of diversity. */
const hastyPool = {
  width: 1,
  stop() {},
  run: (name, input) =>
    inlineRunner.run(name, {
      ...input,
      ...(input.limit?.work && { limit: { work: Math.min(input.limit.work, 1e6) } }),
      ...(input.nodeLimit && { nodeLimit: Math.min(input.nodeLimit, 3_000) }),
    }) as any,
};

// No save may be left waiting when a test ends, and no test may have harmed a cell.
afterEach(async () => {
  const panes = opened.splice(0);
  await Promise.allSettled(panes.map(({ settings }) => settings.flush()));
  expect(panes.flatMap(({ workbook }) => (workbook as MemoryWorkbook).harm)).toEqual([]);
});

/** The pane's real state and actions on a workbook in memory, and what a user does beside them. */
export async function sitDown(from: any[][] | MemoryWorkbook, setup = {}) {
  const book = from instanceof MemoryWorkbook ? from : new MemoryWorkbook(from);
  const pane = createPane(book, { withPool: (work) => work(hastyPool) });
  opened.push(pane);
  const follow = follower(pane);
  await readSelection(pane);
  if (Object.keys(setup).length > 0) changeSetup(pane, setup);
  const desk = {
    book,
    pane,
    sheet: book.active,
    get state() {
      return pane.store.getState();
    },
    get roster() {
      return desk.state.source!.roster!;
    },
    get shown() {
      return desk.state.scenarios[desk.state.current];
    },
    get notice() {
      return desk.state.notice?.text ?? "";
    },
    click(top = book.selected.top, left = book.selected.left, height = 1, width = 1) {
      book.selected = { top, left, height, width };
      return follow();
    },
    async idle() {
      while (desk.state.busy) await new Promise((resume) => setTimeout(resume));
    },
    person: (name: string) => desk.roster.names.indexOf(name),
    refs: (...people: number[]) => people.map((person) => indexOf(desk.roster).refer(person)),
    rule: (kind: any, people: number[], more = {}) => addRule(pane, { kind, people: desk.refs(...people), ...more }),
    /** Each shown group, as its members' names. */
    groups: (round = 0) =>
      desk.shown.rounds[round].members.map((people) => people.map((person) => desk.roster.names[person]).sort()),
    async run(change = {}) {
      changeSetup(pane, change);
      await desk.idle();
      await makeGroups(pane);
      if (desk.state.notice?.intent === "error") throw new Error(desk.notice);
      await writeGroups(pane);
    },
    async reopen() {
      await pane.settings.flush();
      book.renumber();
      return sitDown(book);
    },
  };
  return desk;
}

/** Swaps two cells of a column that differ, as a user would. */
export function swapByHand(sheet, column: number, first = 1) {
  const cells = sheet.column(column);
  const other = cells.findIndex((cell, row) => row > first && cell !== cells[first] && cell !== "");
  sheet.put([[cells[other]]], first, column).put([[cells[first]]], other, column);
}

/** The pairs who share a group in a column, by the names in column A. */
export function pairsIn(sheet, column: number, headerRow = 0): string[] {
  const rows = sheet.values.slice(headerRow + 1).filter((row) => row[column] !== "");
  return rows.flatMap((a) =>
    rows.filter((b) => a[0] < b[0] && a[column] === b[column]).map((b) => `${a[0]} + ${b[0]}`),
  );
}
