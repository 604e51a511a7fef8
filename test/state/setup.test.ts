import { newDraft } from "../../src/planner/rules";
import { compareScenarios } from "../../src/taskpane/result/compare";
import { usualRules } from "../../src/taskpane/setup/usual-rules";
import { movePeople } from "../../src/taskpane/state/board";
import { makeGroups } from "../../src/taskpane/state/make";
import {
  addRule,
  draftOf,
  openDraft,
  saveDraft,
  setDraft,
  setLeaveOutDraft,
  switchRule,
} from "../../src/taskpane/state/rules";
import { classRows, withColumn } from "../support/data";
import { leaveDesks, sitDown } from "./desk";

afterEach(leaveDesks);

const areTogether = (desk, ...names) => desk.groups().some((group) => names.every((name) => group.includes(name)));

test("names that are typed in a rule, and never picked, count", async () => {
  const desk = await sitDown(classRows(12), { size: "2" });
  setDraft(desk.pane, { kind: "together", typed: "ana ash, Hugo" });
  await makeGroups(desk.pane);
  expect(desk.state.setup.rules).toEqual([{ kind: "together", people: desk.refs(0, 7) }]);
  expect(areTogether(desk, "Ana Ash", "Hugo Ash")).toBe(true);
});

test.each(["Ash", "Hug", "Zed"])("the typed name %j means no one person, so the pane asks", async (typed) => {
  const desk = await sitDown(classRows(12));
  const draft = { kind: "apart" as const, people: desk.refs(0, 1), typed };
  setDraft(desk.pane, draft);
  await makeGroups(desk.pane);
  expect(desk.notice).toContain(`Who is "${typed}"?`);
  expect(desk.state).toMatchObject({ view: "setup", draft, setup: { rules: [] } });

  setDraft(desk.pane, undefined);
  setLeaveOutDraft(desk.pane, { typed });
  await makeGroups(desk.pane);
  expect(desk.notice).toContain(`Who is "${typed}"?`);
  expect(desk.state).toMatchObject({ view: "setup", leaveOutDraft: { typed } });
});

test("a name that is typed under Leave people out is left out, and a column with no value is asked about", async () => {
  const desk = await sitDown(classRows(12));
  setLeaveOutDraft(desk.pane, { typed: "Cleo", column: "Gender" });
  await makeGroups(desk.pane);
  expect(desk.notice).toContain("Choose who is left out by Gender");
  setLeaveOutDraft(desk.pane, { typed: "Cleo" });
  await makeGroups(desk.pane);
  expect(desk.groups().flat()).toHaveLength(11);
  expect(desk.groups().flat()).not.toContain("Cleo Ash");
});

test("opening another rule saves the one in the form, or stays on it where it is half filled in", async () => {
  const desk = await sitDown(classRows(12));
  const half = { kind: "no-lone" as const, column: "Gender" };
  setDraft(desk.pane, half);
  openDraft(desk.pane, newDraft("apart"));
  expect(desk.state.draft).toEqual(half);
  expect(desk.notice).toContain("A rule is not finished");
  setDraft(desk.pane, { ...half, value: "F" });
  openDraft(desk.pane, newDraft("apart"));
  expect(desk.state).toMatchObject({ draft: { kind: "apart" }, setup: { rules: [{ ...half, value: "F" }] } });
});

test("a rule that is switched off has no effect, and is still there after reopening", async () => {
  let desk = await sitDown(classRows(12));
  desk.rule("together", [0, 1]);
  desk.rule("apart", [0, 1]);
  switchRule(desk.pane, desk.state.setup.rules[1], false);
  desk = await desk.reopen();
  await makeGroups(desk.pane);
  expect(areTogether(desk, "Ana Ash", "Ben Ash")).toBe(true);

  switchRule(desk.pane, desk.state.setup.rules[0], false);
  switchRule(desk.pane, desk.state.setup.rules[1], true);
  await makeGroups(desk.pane);
  expect(areTogether(desk, "Ana Ash", "Ben Ash")).toBe(false);
  expect(desk.state.setup.rules.map(({ kind, isOff }) => [kind, isOff])).toEqual([
    ["together", true],
    ["apart", undefined],
  ]);
});

test("an edited rule keeps its place, and adding one twice keeps one", async () => {
  const desk = await sitDown(classRows(12));
  desk.rule("together", [0, 1]);
  addRule(desk.pane, { kind: "spread", column: "Gender" });
  openDraft(desk.pane, draftOf(desk.state.setup.rules[0]));
  setDraft(desk.pane, { ...desk.state.draft!, kind: "apart", typed: "Cleo" });
  expect(saveDraft(desk.pane)).toBeUndefined();
  addRule(desk.pane, { kind: "spread", column: "Gender" });
  expect(desk.state.setup.rules).toEqual([
    { kind: "apart", people: desk.refs(0, 1, 2) },
    { kind: "spread", column: "Gender" },
  ]);
});

test("columns of a few kinds can be spread with one click, and only a minority is offered company", async () => {
  const rows = withColumn(classRows(20), "Language", (person) => (person % 5 === 0 ? "Polish" : "English"));
  const { roster } = await sitDown(rows);
  expect(usualRules(roster, [])).toEqual({
    spreads: ["Gender", "Language"].map((column) => ({ kind: "spread", column })),
    minorities: [{ kind: "no-lone", column: "Language", value: "Polish" }],
  });
  expect(usualRules(roster, [{ kind: "spread", column: "Language" }])).toEqual({
    spreads: [{ kind: "spread", column: "Gender" }],
    minorities: [],
  });
});

test("a group that was emptied by hand is not told as a group of 0", async () => {
  const desk = await sitDown(classRows(6), { size: "2" });
  await makeGroups(desk.pane);
  const [first, second] = desk.shown.rounds[0].members[0];
  movePeople(desk.pane, [
    { person: first, to: 1 },
    { person: second, to: 2 },
  ]);
  expect(compareScenarios([desk.shown], desk.shown, 0)[0].sizes).toBe("2 groups of 3");
});
