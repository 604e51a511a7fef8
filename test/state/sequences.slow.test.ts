import { countLost } from "../../src/settings/to-request";
import { Random } from "../../src/solver/random";
import { movePeople, redoEdit, showView, toggleLock, undoEdit } from "../../src/taskpane/state/board";
import { keepSearching, makeAnother, makeGroups } from "../../src/taskpane/state/make";
import { newcomersIn, placeNewcomers } from "../../src/taskpane/state/newcomers";
import { removeRule, saveDraft, setDraft } from "../../src/taskpane/state/rules";
import { breachesOf, lockedGroups, shownBatch, shownPart } from "../../src/taskpane/state/selectors";
import { changeSetup } from "../../src/taskpane/state/source";
import { unwrittenWork, updateSummaries, writeAll } from "../../src/taskpane/state/unwritten";
import { nextRound } from "../../src/taskpane/state/weeks";
import { undoWrite, writeGroups } from "../../src/taskpane/state/write";
import { range } from "../support/data";
import { type List, type MeantRule, breaks, furnish } from "./classroom";
import { leaveDesks, groupsOnSummary, sitDown } from "./desk";

afterEach(leaveDesks);

// SEEDS=1000-1999 runs other sequences.
const [FIRST, LAST] = (process.env.SEEDS ?? "1-24").split("-").map(Number);
const STEPS = 40;
const REFUSED = /no empty column/;
const OFTEN = ["write", "write", "make", "move", "move", "editGroups", "nextRound", "goToList", "download"];
const seen = {
  written: 0,
  replaced: 0,
  asked: 0,
  breaches: 0,
  locked: 0,
  weeks: 0,
  placed: 0,
  reopened: 0,
  summaries: 0,
};

test.each(range(LAST - FIRST + 1).map((at) => FIRST + at))(
  "sequence %i changes no round unasked, loses no work by hand, and says only what is true",
  async (seed) => {
    const random = new Random(seed);
    const { book, lists, identify, isStacked, setting } = furnish(random);
    let desk = await sitDown(book);
    let list = lists[0];
    const people = (roster = desk.state.source!.everyone!): number[] => identify(list, roster);
    const shownGroups = (scenario = desk.shown, part = shownPart(desk.state)): number[][] =>
      scenario.rounds[part].members.map((members) => members.map((person) => people(scenario.people)[person]).sort());
    const shownGroupOf = (person: number) =>
      desk.shown.plan.groupNames[shownGroups().findIndex((group) => group.includes(person))];
    const seatsOf = ({ rounds, plan, people: roster }) =>
      rounds.flatMap(({ assignment }, part) =>
        people(roster).map((person, at) => [`${person} in ${part}`, plan.groupNames[assignment[at]]]),
      );
    /** Each scenario's groups, as the user last left them. */
    const expected = new Map<number, Record<string, string>>();
    const unwrittenByHand = new Set<number>();
    const remember = () => desk.shown && expected.set(desk.shown.id, Object.fromEntries(seatsOf(desk.shown)));

    /** Written rounds: those that the user edited or regrouped on the board, and those with work by hand in the sheet. */
    const [edited, regrouped, byHand] = range(3).map(() => new Set<string>());
    const keyOf = (of: List, column: number) => `${lists.indexOf(of)} ${column}`;
    const shownKeys = (): string[] =>
      (shownBatch(desk.state)?.written?.columns ?? []).map((name) =>
        keyOf(list, desk.roster.columns.find((column) => column.name === name)!.index),
      );
    const mark = (set: Set<string>, keys = shownKeys().slice(shownPart(desk.state), shownPart(desk.state) + 1)) =>
      keys.forEach((key) => set.add(key));

    const ruleOf = (at: number) => desk.state.setup.rules.filter(({ kind }) => kind !== "avoid")[at];
    const broken = (groupOf: (person: number) => string): MeantRule[] =>
      // A rule whose person can no longer be found is reported as such.
      list.rules.filter(
        (rule, at) => countLost(ruleOf(at), desk.roster) === 0 && rule.people.every(groupOf) && breaks(rule, groupOf),
      );
    const failed = () => desk.state.notice?.intent === "error";
    function click() {
      book.active = list.sheet;
      return isStacked
        ? desk.click(list.start, 0, list.rows.length + 1, list.width)
        : desk.click(random.pick(list.rows), list.left + random.below(list.width));
    }

    function fillInRule() {
      const kind = random.pick(["together", "apart", "apart", "pin", "not-in"] as const);
      const { length } = desk.roster.rows;
      const [first, step] = [random.below(length), 1 + random.below(length - 1)];
      const isPair = kind === "together" || kind === "apart";
      const chosen = isPair ? [first, (first + step) % length] : [first];
      const meant = {
        kind,
        people: chosen.map((person) => people(desk.roster)[person]),
        ...(!isPair && { group: random.pick(["1", "2"]) }),
      };
      if (list.rules.some((rule) => JSON.stringify(rule) === JSON.stringify(meant))) return;
      setDraft(desk.pane, { ...meant, people: desk.refs(...chosen) });
      list.rules.push(meant);
    }

    async function search(action: typeof makeAnother) {
      await click();
      const locked = lockedGroups(desk.state).flatMap((group) =>
        shownGroups()[group].length ? [shownGroups()[group]] : [],
      );
      await action(desk.pane);
      // Only rules and locks can clash, and only other tries can run out.
      if (failed()) return expect(list.rules.length + locked.length > 0 || action === makeAnother).toBe(true);
      seen.locked += +(locked.length > 0);
      expect(broken(shownGroupOf)).toEqual([]);
      expect(lockedGroups(desk.state).map((group) => shownGroups()[group])).toEqual(expect.arrayContaining(locked));
      if (action === keepSearching) mark(edited);
      else mark(regrouped, action === makeGroups ? shownKeys() : undefined);
      remember();
    }

    async function download() {
      await writeAll(desk.pane);
      await updateSummaries(desk.pane);
      for (const { id, sheetId, output } of desk.pane.settings.outputs()) {
        const { whole } = (id === desk.state.source!.listId ? desk.state : desk.state.parked[id])?.source ?? {};
        const owner = lists.find(
          (other) => other.sheet.id === sheetId && other.top === whole?.rows[0] && other.left === whole.area.left,
        )!;
        const columns = output.columns.filter(({ batch }) => batch === output.sheet!.batch);
        const inList = columns.flatMap(({ column }) => {
          const cells = whole!.rows.map((row) => owner.sheet.value(row, column));
          const labels = [...new Set(cells)].filter(Boolean);
          return labels.map((label) => whole!.names.filter((_, person) => cells[person] === label).sort());
        });
        const onSheet = groupsOnSummary(book.all.find((sheet) => sheet.id === output.sheet!.id))
          .map((names) => names.map((name) => name.replace(/ \(row \d+\)$/, "")).sort())
          .filter(({ length }) => length > 0);
        expect(onSheet.sort()).toEqual(inList.sort());
        seen.summaries++;
      }
    }

    const steps: Record<string, () => unknown> = {
      addRule: () => (fillInRule(), saveDraft(desk.pane)),
      makeWithUnsavedRule: () => (fillInRule(), search(makeGroups)),
      removeRule() {
        const at = random.below(list.rules.length + 1);
        if (list.rules.splice(at, 1).length > 0) removeRule(desk.pane, ruleOf(at));
      },
      make() {
        changeSetup(desk.pane, {
          sizeMode: "groups",
          groups: random.pick(["2", "3"]),
          rounds: random.pick(["1", "1", "2"]),
        });
        return search(makeGroups);
      },
      lock: () => desk.shown && toggleLock(desk.pane, random.below(shownGroups().length)),
      lockAndSearch: () =>
        desk.shown &&
        (steps.lock(), search(desk.shown.rounds.length > 1 ? makeAnother : random.pick([makeAnother, keepSearching]))),
      pick: () => desk.shown && (desk.pick(random.below(desk.scenarios.length)), mark(regrouped, shownKeys())),
      showRound: () => desk.shown && desk.showRound(random.pick(desk.rounds)),
      move() {
        if (!desk.shown) return;
        const person = random.pick(desk.shown.rounds[shownPart(desk.state)].members.flat());
        const [to, identity] = [random.below(shownGroups().length), people(desk.shown.people)[person]];
        if (shownGroups()[to].includes(identity)) return;
        movePeople(desk.pane, [{ person, to }]);
        expect(shownGroups()[to]).toContain(identity);
        unwrittenByHand.add(desk.shown.id);
        mark(edited);
        remember();
      },
      undoMove() {
        if (!desk.shown || desk.shown.past.length === 0) return;
        const before = Object.fromEntries(seatsOf(desk.shown));
        undoEdit(desk.pane);
        if (random.below(2) === 0) {
          expect((redoEdit(desk.pane), Object.fromEntries(seatsOf(desk.shown)))).toEqual(before);
        } else unwrittenByHand.delete(desk.shown.id);
        mark(edited, shownKeys());
        remember();
      },
      sort: () => list.sort(random),
      editMark: () => list.sheet.put([[random.below(30)]], random.pick(list.rows), list.left + list.width - 2),
      async editGroups() {
        const column = random.pick([...list.rounds().keys()]);
        const rows = [random.pick(list.rows), random.pick(list.rows)];
        const [a, b] = rows.map((row) => list.sheet.value(row, column));
        if (!a || !b || a === b) return;
        list.sheet.put([[b]], rows[0], column, "add-in").put([[a]], rows[1], column, "add-in");
        // Two swaps may cancel out, and the column is then as it was written.
        if (!byHand.delete(keyOf(list, column))) byHand.add(keyOf(list, column));
        for (const seats of expected.values()) {
          for (const row of rows) range(2).forEach((part) => delete seats[`${list.seating().get(row)} in ${part}`]);
        }
        if (random.below(2) === 0) await click();
      },
      editSummary: () =>
        book.all.find(({ name }) => name === random.pick(["Groups", "Groups 2"]))?.put([["a note"]], 0, 9),
      click,
      async goToList() {
        if (random.below(2) === 0) showView(desk.pane, "setup");
        list = random.pick(lists);
        await click();
      },
      async write() {
        if (!desk.shown) return;
        await writeGroups(desk.pane);
        if (failed()) return expect(desk.notice).toMatch(REFUSED);
        if (desk.notice === "") return expect(desk.asked).not.toEqual([]);
        seen.written++;
        const letters = /columns? ([A-Z]+)(?: and ([A-Z]+)\b)?/.exec(desk.notice)!;
        const column = parseInt(letters[1 + shownPart(desk.state)], 36) - 10;
        const writtenGroupOf = (person: number) => String(list.rounds().get(column)![person]).replace("Group ", "");
        expect(people().map(writtenGroupOf)).toEqual(people().map((person) => shownGroupOf(person) ?? ""));
        if (broken(writtenGroupOf).length > 0) expect(desk.notice).toContain("Not kept");
      },
      async nextRound() {
        const before = list.rounds().size;
        if (before === 0) return;
        const isUnwritten = /Write|Replace/.test(desk.buttons[0]);
        await nextRound(desk.pane, { away: random.pick([[], [0]]) });
        if (isUnwritten) expect(desk.asked).not.toEqual([]);
        if (!failed() && desk.notice !== "") expect((seen.weeks++, list.rounds().size)).toBeGreaterThan(before);
      },
      async newcomer() {
        if (isStacked || list.rows.length > 10) return;
        await click();
        list.add([
          `New ${"ABCDEFGHIJKL"[list.rows.length]}ewcomer`,
          "F",
          50 + list.rows.length,
          0.05 + list.rows.length,
        ]);
        await click();
        if (!newcomersIn(desk.state)) return;
        await placeNewcomers(desk.pane);
        if (failed()) return expect(desk.notice).toMatch(REFUSED);
        seen.placed++;
        for (const part of desk.shown.rounds.keys()) {
          expect(shownGroups(desk.shown, part).flat()).toContain(list.rows.length - 1);
        }
      },
      undoWrite: () => desk.state.undo && undoWrite(desk.pane),
      download,
      async reopen() {
        await download();
        if (unwrittenWork(desk.state).length > 0) return;
        await click();
        const { answers, asked } = desk;
        desk = Object.assign(await desk.reopen(), { answers, asked });
        [expected, unwrittenByHand].forEach((known) => known.clear());
        if (list.rounds().size === 0) return;
        seen.reopened++;
        expect([desk.state.view, desk.buttons[0], desk.rounds.length]).toEqual([
          "result",
          "Next round",
          list.rounds().size,
        ]);
      },
    };

    const taken: string[] = [];
    try {
      while (taken.length < STEPS) {
        const step = random.pick([...Object.keys(steps), ...OFTEN]);
        taken.push(step);
        desk.asked = [];
        desk.answers = [
          random.pick(["Replace", "Keep both", ""]),
          random.pick(["Write, then go on", "Go on without them", ""]),
        ];
        const before = lists.map((other) => other.rounds());
        await steps[step]();

        expect(book.harm).toEqual([]);
        if (step !== "editGroups" && step !== "undoWrite") lists.forEach((other, at) => checkRounds(other, before[at]));
        expect([people().sort((a, b) => a - b), ruleOf(list.rules.length)]).toEqual([
          range(list.rows.length),
          undefined,
        ]);
        checkHandwork();
        if (desk.shown) checkBreaches();
        seen.asked += desk.asked.length;
      }
    } catch (error: any) {
      error.message = `${setting}: ${taken.join(", ")}\n${desk.notice}\n${error.message}`;
      throw error;
    }

    /** Nobody's group changes in a written round, unless the user changed or replaced that very round. */
    function checkRounds(of: List, before: ReturnType<List["rounds"]>) {
      for (const [column, cells] of before) {
        const now = of.rounds().get(column) ?? [];
        if (cells.every((cell, person) => cell === "" || cell === now[person])) continue;
        const key = keyOf(of, column);
        const wasAsked =
          desk.asked.some((question) => question.startsWith("Replace")) && desk.answers.includes("Replace");
        expect([key, edited.has(key) || (regrouped.has(key) && (wasAsked || !byHand.has(key)))]).toEqual([key, true]);
        seen.replaced++;
        byHand.delete(key);
        // Undo may bring the change back to the board.
        if (!desk.state.undo) [edited, regrouped].forEach((set) => set.delete(key));
      }
    }

    function checkHandwork() {
      for (const scenario of desk.scenarios) {
        expect(Object.fromEntries(seatsOf(scenario))).toMatchObject(expected.get(scenario.id) ?? {});
      }
      const batches = Object.values(desk.state.lists).flatMap((work) => work.batches);
      for (const id of unwrittenByHand) {
        const batch = batches.find(({ scenarios }) => scenarios.some((scenario) => scenario.id === id));
        expect(batch).toBeDefined();
        const { plan, rounds, people: roster } = batch!.scenarios.find((scenario) => scenario.id === id)!;
        const isIn = ({ cells }, { assignment }) =>
          cells.every((cell, at) => String(cell).replace("Group ", "") === (plan.groupNames[assignment[at]] ?? ""));
        if (rounds.every((round) => roster.columns.some((column) => isIn(column, round)))) unwrittenByHand.delete(id);
      }
      if (unwrittenByHand.size > 0) expect(unwrittenWork(desk.state)).not.toEqual([]);
    }

    function checkBreaches() {
      const said = breachesOf(desk.state);
      const nameOf = (person: number) => desk.shown.people.names[people(desk.shown.people).indexOf(person)];
      const isTold = ({ people: meant }: MeantRule) =>
        said.some((text) => meant.every((person) => text.includes(nameOf(person))));
      expect(broken(shownGroupOf).filter((rule) => !isTold(rule))).toEqual([]);
      seen.breaches += +(broken(shownGroupOf).length > 0);
    }
  },
);

test("the sequences reached every situation that they are meant to check", () => {
  expect(Object.entries(seen).filter(([, count]) => count < (LAST - FIRST) / 20)).toEqual([]);
});
