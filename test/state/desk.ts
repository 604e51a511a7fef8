import { format } from "../../src/common/language";
import { swapOf } from "../../src/planner/effects";
import { indexOf } from "../../src/settings/people";
import { inlineRunner } from "../../src/solver/inline-runner";
import { chooseScenario, movePeople, showRound } from "../../src/taskpane/state/board";
import { makeGroups, regroup } from "../../src/taskpane/state/make";
import { roundsOf } from "../../src/taskpane/state/round-list";
import { addRule } from "../../src/taskpane/state/rules";
import { shownBatch, shownPart, shownScenario } from "../../src/taskpane/state/selectors";
import { changeSetup, follower, readSelection } from "../../src/taskpane/state/source";
import { type Pane, createPane } from "../../src/taskpane/state/state";
import { nextSteps } from "../../src/taskpane/state/steps";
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
      ...(input.limit && { limit: { work: Math.min(input.limit.work ?? Infinity, 1e6) } }),
      ...(input.nodeLimit && { nodeLimit: Math.min(input.nodeLimit, 3_000) }),
    }) as any,
};

/** For `afterEach`: no save may be left waiting when a test ends, and no test may have harmed a cell. */
export async function leaveDesks() {
  const panes = opened.splice(0);
  await Promise.allSettled(panes.map(({ settings }) => settings.flush()));
  expect(panes.flatMap(({ workbook }) => (workbook as MemoryWorkbook).harm)).toEqual([]);
}

/** The pane's real state and actions on a workbook in memory, and what a user does beside them. */
export async function sitDown(from: any[][] | MemoryWorkbook, setup = {}) {
  const book = from instanceof MemoryWorkbook ? from : new MemoryWorkbook(from);
  const pane = createPane(book, { withPool: (work) => work(hastyPool) });
  opened.push(pane);
  const follow = follower(pane);
  await readSelection(pane);
  if (Object.keys(setup).length > 0) changeSetup(pane, setup);
  pane.store.subscribe(({ question }, before) => {
    if (!question || question === before.question) return;
    desk.asked.push([question.title, ...question.lines].map(format).join(" "));
    const at = question.answers.map(format).findIndex((answer) => desk.answers.includes(answer));
    queueMicrotask(() => question.reply(at < 0 ? undefined : at));
  });
  const desk = {
    /** The questions so far, and the answers to give. Any other question is cancelled. */
    asked: [] as string[],
    answers: [] as string[],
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
      return shownScenario(desk.state)!;
    },
    get scenarios() {
      return shownBatch(desk.state)?.scenarios ?? [];
    },
    get rounds() {
      return roundsOf(desk.state).map(({ name }) => name);
    },
    /** The footer's buttons, the big one first. */
    get buttons() {
      return nextSteps(pane, desk.state, () => undefined).steps.map(({ label }) => label);
    },
    async press(label: string) {
      expect(desk.buttons).toContain(label);
      await nextSteps(pane, desk.state, () => undefined).steps[desk.buttons.indexOf(label)].run();
    },
    pick: (position: number) => chooseScenario(pane, desk.scenarios[position].id),
    showRound(name: string) {
      const { part, batchId } = roundsOf(desk.state)[desk.rounds.indexOf(name)];
      return showRound(pane, part, batchId);
    },
    /** Swaps the first people of the first two groups on the board. */
    swap() {
      const round = desk.shown.rounds[shownPart(desk.state)];
      movePeople(pane, swapOf(round, round.members[0][0], round.members[1][0]));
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
    groups: (round = shownPart(desk.state)) =>
      desk.shown.rounds[round].members.map((people) => people.map((person) => desk.shown.people.names[person]).sort()),
    /** Makes groups and writes them: in place of those on the board, if there are any. */
    async run(change = {}) {
      changeSetup(pane, change);
      await desk.idle();
      await (desk.shown ? regroup : makeGroups)(pane);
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

/** The groups of a column, as `desk.groups()` gives those of the board. */
export function groupsIn(sheet, column: number): string[][] {
  const rows = sheet.values.slice(1).filter((row) => row[column] !== "");
  const labels = [...new Set(rows.map((row) => row[column]))].sort();
  return labels.map((label) => rows.flatMap((row) => (row[column] === label ? [row[0]] : [])).sort());
}

/** The groups that a Groups sheet or a sheet of names lists: under each row of titles, the names down to a gap. */
export function groupsOnSummary(sheet): string[][] {
  const end = sheet.values.findIndex(([first]) => /^Scores/.test(first));
  const rows: any[][] = sheet.values.slice(0, end < 0 ? undefined : end);
  const isTitle = (cell) => /^Group \d+$/.test(cell);
  return rows.flatMap((row, top) =>
    row.flatMap((title, column) => {
      const cells = [...rows.slice(top + 1).map((other) => other[column]), ""];
      const length = cells.findIndex((cell) => cell === "" || isTitle(cell) || /^Round \d/.test(cell));
      return isTitle(title) ? [cells.slice(0, length).sort()] : [];
    }),
  );
}
