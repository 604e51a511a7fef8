import { countLost } from "../../src/settings/to-request";
import { Random } from "../../src/solver/random";
import { chooseScenario, movePeople, redoEdit, showView, toggleLock, undoEdit } from "../../src/taskpane/state/board";
import { makeAnother, makeGroups } from "../../src/taskpane/state/make";
import { removeRule, saveDraft, setDraft } from "../../src/taskpane/state/rules";
import { breachesOf, hasUnwrittenWork } from "../../src/taskpane/state/selectors";
import { changeSetup } from "../../src/taskpane/state/source";
import { undoWrite, writeGroups } from "../../src/taskpane/state/write";
import { range } from "../support/data";
import { type MeantRule, breaks, furnish } from "./classroom";
import { sitDown } from "./desk";

// SEEDS=1000-1999 runs other sequences.
const [FIRST, LAST] = (process.env.SEEDS ?? "1-30").split("-").map(Number);
const STEPS = 40;
const REFUSED = /no empty column|edited or filtered/;
const seen = { made: 0, written: 0, keptEdits: 0, breaches: 0, lockedRegroupings: 0 };

test.each(range(LAST - FIRST + 1).map((at) => FIRST + at))(
  "sequence %i changes no cell of the user's, loses no work, and says which rules are not kept",
  async (seed) => {
    const random = new Random(seed);
    const { book, lists, identify, setting } = furnish(random);
    const desk = await sitDown(book);
    const { pane } = desk;
    let list = lists[0];
    const people = (): number[] => identify(list, desk.roster);
    const shownGroups = (scenario = desk.shown): number[][] =>
      scenario.rounds[0].members.map((members) => members.map((person) => people()[person]).sort());
    /** Each scenario's groups, as the user last left them. */
    const expected = new Map<number, number[][]>();
    const unwrittenByHand = new Set<number>();
    const remember = () => desk.shown && expected.set(desk.shown.id, shownGroups());
    const broken = (groupOf: (person: number) => string): MeantRule[] =>
      // A rule whose person can no longer be found is reported as such.
      list.rules.filter(
        (rule, at) => countLost(desk.state.setup.rules[at], desk.roster) === 0 && breaks(rule, groupOf),
      );
    const shownGroupOf = (person: number) => String(shownGroups().findIndex((group) => group.includes(person)) + 1);
    const failed = () => desk.state.notice?.intent === "error";
    const click = () => (
      (book.active = list.sheet),
      desk.click(random.pick(list.rows), list.left + random.below(list.width))
    );

    function fillInRule() {
      const kind = random.pick(["together", "apart", "apart", "pin", "not-in"] as const);
      const [first, step] = [random.below(list.rows.length), 1 + random.below(list.rows.length - 1)];
      const isPair = kind === "together" || kind === "apart";
      const chosen = isPair ? [first, (first + step) % list.rows.length] : [first];
      const meant = {
        kind,
        people: chosen.map((person) => people()[person]),
        ...(!isPair && { group: random.pick(["1", "2"]) }),
      };
      if (list.rules.some((rule) => JSON.stringify(rule) === JSON.stringify(meant))) return;
      setDraft(pane, { ...meant, people: desk.refs(...chosen) });
      list.rules.push(meant);
    }

    async function make(action: typeof makeAnother, locked: number[][] = []) {
      const before = desk.shown?.id;
      await action(pane);
      // Only rules can clash, and only other tries can run out.
      if (failed()) return expect(list.rules.length > 0 || action === makeAnother).toBe(true);
      seen.made++;
      seen.lockedRegroupings += +(locked.length > 0);
      expect(desk.shown.id).not.toBe(before);
      expect(broken(shownGroupOf)).toEqual([]);
      expect(shownGroups()).toEqual(expect.arrayContaining(locked));
      remember();
    }

    const steps: Record<string, () => unknown> = {
      addRule: () => (fillInRule(), saveDraft(pane)),
      makeWithUnsavedRule: () => (fillInRule(), make(makeGroups)),
      removeRule() {
        const at = random.below(list.rules.length + 1);
        if (list.rules.splice(at, 1).length > 0) removeRule(pane, desk.state.setup.rules[at]);
      },
      make: () => (changeSetup(pane, { sizeMode: "groups", groups: random.pick(["2", "3"]) }), make(makeGroups)),
      async lockAndRegroup() {
        if (!desk.shown) return;
        toggleLock(pane, random.below(shownGroups().length));
        await make(
          makeAnother,
          desk.state.locked.map((group) => shownGroups()[group]).filter(({ length }) => length > 0),
        );
      },
      pick: () => desk.shown && chooseScenario(pane, random.below(desk.state.scenarios.length)),
      move() {
        if (!desk.shown) return;
        const [person, to] = [random.below(list.rows.length), random.below(shownGroups().length)];
        if (!shownGroups()[to].includes(people()[person])) unwrittenByHand.add(desk.shown.id);
        movePeople(pane, [{ person, to }]);
        expect(shownGroups()[to]).toContain(people()[person]);
        remember();
      },
      undoMove() {
        if (!desk.shown) return;
        const before = shownGroups();
        const couldUndo = desk.shown.past.length > 0;
        undoEdit(pane);
        if (couldUndo && random.below(2) === 0) expect((redoEdit(pane), shownGroups())).toEqual(before);
        else if (couldUndo) unwrittenByHand.delete(desk.shown.id);
        remember();
      },
      sort: () => list.sort(random),
      editMark: () => list.sheet.put([[random.below(30)]], random.pick(list.rows), list.left + list.width - 2),
      editGroups() {
        const column = random.pick(list.groupColumns());
        const [a, b] = [random.pick(list.rows), random.pick(list.rows)].map(
          (row) => list.sheet.cells[row][column] as any,
        );
        if (!a || !b || a.entry === b.entry) return;
        for (const [cell, entry] of [
          [a, b.entry],
          [b, a.entry],
        ]) {
          // A cell that is put back as it was written is the add-in's again.
          cell.written ??= cell.entry;
          Object.assign(cell, { entry, by: entry === cell.written ? "add-in" : "user" });
        }
      },
      editSummary: () =>
        book.all.find(({ name }) => name === random.pick(["Groups", "Groups 2"]))?.put([["a note"]], 0, 9),
      click,
      async goToList() {
        showView(pane, "setup");
        list = random.pick(lists);
        await click();
      },
      async write() {
        if (!desk.shown) return;
        const before = list.sheet.values;
        await writeGroups(pane);
        if (failed()) return expect([list.sheet.values, desk.notice]).toEqual([before, expect.stringMatching(REFUSED)]);
        seen.written++;
        seen.keptEdits += +desk.notice.includes("column had been edited");
        unwrittenByHand.delete(desk.shown.id);
        const column = /column ([A-Z])\b/.exec(desk.notice)![1].charCodeAt(0) - 65;
        const rowOf = new Map([...list.seating()].map(([row, person]) => [person, row]));
        const writtenGroupOf = (person: number) =>
          String(list.sheet.value(rowOf.get(person)!, column)).replace("Group ", "");
        expect(people().map(writtenGroupOf)).toEqual(people().map(shownGroupOf));
        if (broken(writtenGroupOf).length > 0) expect(desk.notice).toContain("Not kept");
      },
      undoWrite: () => desk.state.undo && undoWrite(pane),
    };

    const taken: string[] = [];
    const choices = [
      ...Object.keys(steps),
      "write",
      "write",
      "sort",
      "click",
      "make",
      "move",
      "editGroups",
      "goToList",
    ];
    try {
      while (taken.length < STEPS) {
        const step = random.pick(choices);
        taken.push(step);
        const others = lists.filter((other) => other !== list);
        const untouched = others.map((other) => other.snapshot());
        await steps[step]();

        expect(book.harm).toEqual([]);
        if (step !== "undoWrite") expect(others.map((other) => other.snapshot())).toEqual(untouched);
        expect([people().sort(), desk.state.setup.rules.length]).toEqual([range(list.rows.length), list.rules.length]);
        for (const scenario of desk.state.scenarios) expect(shownGroups(scenario)).toEqual(expected.get(scenario.id));
        const kept = [desk.state, ...desk.state.setAside].flatMap(({ scenarios }) => scenarios.map(({ id }) => id));
        expect(kept).toEqual(expect.arrayContaining([...unwrittenByHand]));
        if (unwrittenByHand.size > 0) expect(hasUnwrittenWork(desk.state)).toBe(true);
        if (desk.shown) checkBreaches();
      }
    } catch (error: any) {
      error.message = `${setting}: ${taken.join(", ")}\n${desk.notice}\n${error.message}`;
      throw error;
    }

    function checkBreaches() {
      const said = breachesOf(desk.state);
      const nameOf = (person: number) => desk.roster.names[people().indexOf(person)];
      const isTold = ({ people: meant }: MeantRule) =>
        said.some((text) => meant.every((person) => text.includes(nameOf(person))));
      expect(broken(shownGroupOf).filter((rule) => !isTold(rule))).toEqual([]);
      seen.breaches += +(broken(shownGroupOf).length > 0);
      const isAsMade = desk.shown.past.length === 0;
      if (isAsMade && !list.rules.some((rule) => breaks(rule, shownGroupOf))) expect(said).toEqual([]);
    }
  },
);

test("the sequences reached every situation that they are meant to check", () => {
  expect(Object.entries(seen).filter(([, count]) => count < (LAST - FIRST) / 20)).toEqual([]);
});
