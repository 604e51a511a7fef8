import * as v from "valibot";
import { effectOf, swapOf, swapsFor } from "../../src/planner/effects";
import { describeLeftOut, describeUsed } from "../../src/planner/notes";
import { offeredWishes } from "../../src/planner/offers";
import { makePlan } from "../../src/planner/plan";
import { DEFAULT_REQUEST } from "../../src/planner/request";
import { findGroups, scoreGroups } from "../../src/planner/result";
import { checkAgainst, planForGroups, renameGroup, renamesOf } from "../../src/planner/revise";
import {
  RULE_FORMS,
  completeRule,
  describeMissing,
  describeRule,
  isUntouched,
  newDraft,
  ruleSchema,
} from "../../src/planner/rules";
import { marksOf, relationshipsOf } from "../../src/planner/relationships";
import { moveByHand, searchLonger } from "../../src/planner/what-if";
import { describeScenario } from "../../src/report/scenario";
import { brokenRules, outcomeNotes } from "../../src/report/sentences";
import { unmetOf, wishAnswers } from "../../src/report/wish-answers";
import { classRows, planOf, range, read, session, withColumn, worded } from "../support/data";
import { diversity, standardDistance } from "../support/oracle";
import { NAMES, fixture, listOf, score, total } from "./run";

const rows = classRows(12);
const asking = (list, request = {}) => ({ roster: read(list), request: { ...DEFAULT_REQUEST, ...request } });
/** People 0 to 3, 4 to 7 and 8 to 11, with no search. */
const inFours = (list, request = {}) =>
  scoreGroups(
    planOf(list, { sizes: { groups: 3 }, ...request }),
    [Int32Array.from(range(12), (person) => person >> 2)],
    session,
  );
const texts = (result) => wishAnswers(result).map(({ text }) => text);

describe("a move by hand", () => {
  const list = withColumn(rows, "Choice", (person) => (person === 1 ? 2 : 1 + (person >> 2)));
  const rules: any[] = [
    { kind: "friends", people: [0, 1] },
    { kind: "friends", people: [4, 1, 8] },
    { kind: "apart", people: [1, 5] },
    { kind: "pin", people: [9], group: "3" },
    { kind: "prefer-together", people: [1, 2] },
    { kind: "choices", columns: ["Choice"] },
  ];

  test("is foretold, and then changes the answers", async () => {
    const result = await inFours(list, { rules });
    const moves = swapOf(result.rounds[0], 1, 6);
    expect(worded(effectOf(result, 0, moves))).toMatchObject({
      breaks: ["Ben Ash and Finn Ash apart"],
      mends: [],
      wishesLost: [
        "Ana Ash would have no friend",
        "Gia Ash would get none of their choices",
        "Ben Ash and Cleo Ash would be apart",
      ],
      wishesWon: ["Eva Ash would have a friend", "Ben Ash would get their first choice"],
    });
    expect(texts(result)[0]).toBe("1 of the 2 who named somebody in the list has a friend; Eva Ash does not.");
    const moved = moveByHand(result, 0, moves);
    expect(texts(moved)).toEqual([
      "1 of the 2 who named somebody in the list has a friend; Ana Ash does not.",
      "11 got their first choice; Gia Ash got none of their choices.",
      expect.stringMatching(/^Of 1 pair that should preferably be together, 1 is split: Cleo Ash from Ben Ash\.$/),
    ]);
    expect(unmetOf(moved).map(({ wish, people }) => [wish, people])).toEqual([
      ["apart", [1, 5]],
      ["friends", [0]],
      ["choices", [6]],
      ["prefer-together", [1, 2]],
    ]);
    expect(worded(effectOf(moved, 0, swapOf(moved.rounds[0], 1, 6)).mends)).toEqual(["Ben Ash and Finn Ash apart"]);
  });

  test("says apart from the rules what it does to the sizes", async () => {
    const result = await inFours(rows);
    const [away, back] = [1, 0].map((to) => [{ person: 0, to }]);
    expect(effectOf(result, 0, away)).toMatchObject({ sizes: "broken", breaks: [] });
    expect(effectOf(moveByHand(result, 0, away), 0, back)).toMatchObject({ sizes: "mended", mends: [] });
    expect(effectOf(result, 0, swapOf(result.rounds[0], 0, 4)).sizes).toBeUndefined();
  });

  test("ties and marks say who is bound to whom", async () => {
    const result = await inFours(list, { rules });
    expect(relationshipsOf(result.plan, 1)).toMatchObject({ friends: [], keepFrom: [5], keepWith: [2], choices: [1] });
    expect([relationshipsOf(result.plan, 4).friends, relationshipsOf(result.plan, 9).pinnedTo]).toEqual([[1, 8], 2]);
    const marked = (mark) => range(12).filter((person) => marksOf(result, 0)[person][mark]);
    expect(["isPinned", "isRuled", "lacksFriend", "fallsShort"].map(marked)).toEqual([[9], [1, 5], [4], [1, 4]]);
  });

  test.each(["total", "average", "even"])(
    "gains what the objective %s gains, less the alike columns",
    async (objective) => {
      const result = await inFours(rows, { objective, rules: [{ kind: "alike", column: "Reading", weight: 1 }] });
      const [mixed, alike] = [[1, 2], [3]].map((columns) => standardDistance(rows.slice(1), columns));
      const power = objective === "even" ? 2 : 1;
      const valueOf = (groups) =>
        total(
          range(3).map(
            (group) =>
              diversity((i, j) => mixed(i, j) ** power - alike(i, j) ** power, groups, group) /
              (objective === "total" ? 1 : groups.filter((other) => other === group).length),
          ),
        );
      const before = [...result.rounds[0].assignment];
      expect(effectOf(result, 0, [{ person: 2, to: 1 }]).gain).toBeCloseTo(
        valueOf(before.with(2, 1)) - valueOf(before),
        9,
      );
    },
  );

  test("that is suggested moves nobody who has been pinned since", async () => {
    const result = await inFours(rows, {});
    const partnersOf = (person) =>
      swapsFor(result, 0, person, 12, (who) => who === 5).suggested.map(({ partner }) => partner);
    expect(partnersOf(0).sort((a, b) => a - b)).toEqual([4, 6, 7, 8, 9, 10, 11]);
    expect(partnersOf(5)).toEqual([]);
  });

  test("that is suggested costs nobody a friend, and gives one where it can", async () => {
    const friends: any[] = [
      [0, 1],
      [4, 5],
      [6, 7],
      [2, 8],
    ].map((people) => ({ kind: "friends", people }));
    const result = await inFours(rows, { rules: friends });
    const partnersOf = (person) => swapsFor(result, 0, person, 12).suggested.map(({ partner }) => partner);
    expect(partnersOf(0)).toEqual([]);
    expect(worded(swapsFor(result, 0, 0, 2).costly.map(({ wishesLost }) => wishesLost))).toEqual(
      Array(2).fill(["Ana Ash would have no friend"]),
    );
    expect(
      partnersOf(2)
        .slice(0, 3)
        .sort((a, b) => a - b),
    ).toEqual([9, 10, 11]);
    expect(partnersOf(2).slice(3)).toEqual([8]);
  });

  test("says whom it would bring together again", async () => {
    const result = await inFours(
      withColumn(rows, "Week 1", (person) => ({ 0: "a", 4: "a" })[person]),
      { rules: [{ kind: "avoid", column: "Week 1" }] },
    );
    const moves = swapOf(result.rounds[0], 0, 5);
    expect(worded(outcomeNotes(result))).toEqual(['No pair is repeated from "Week 1".']);
    expect(worded(effectOf(result, 0, moves).wishesLost)).toEqual(["Ana Ash would meet Eva Ash again"]);
    expect(worded(outcomeNotes(moveByHand(result, 0, moves)))).toEqual(['1 pair is repeated from "Week 1".']);
  });
});

describe("groups that are already made", () => {
  test("are renamed, and rules, locks and later tries still find them", async () => {
    const rules: any[] = [{ kind: "pin", people: [0], group: "1" }];
    const result = renameGroup(await inFours(rows, { rules }), 0, " Owls ");
    expect(() => renameGroup(result, 1, "owls")).toThrow("Another group");
    expect(() => renameGroup(result, 1, "Group 3")).toThrow("Another group");
    expect(brokenRules(moveByHand(result, 0, swapOf(result.rounds[0], 0, 4)))).toEqual(["Ana Ash in Owls"]);
    expect(
      checkAgainst(result, asking(rows, { rules: [...rules, { kind: "pin", people: [1], group: "Owls" }] })),
    ).toEqual([]);
    const again = planOf(rows, {
      sizes: { groups: 4 },
      rules,
      renames: renamesOf(result.plan),
      locked: [{ name: "Owls", people: [0, 1, 2, 3] }],
    });
    expect([again.groupNames, (await findGroups(again, session)).rounds[0].members[0]]).toEqual([
      ["Owls", "2", "3", "4"],
      [0, 1, 2, 3],
    ]);
  });

  test("are judged by newer rules, whatever sizes those ask for, and though they clash", async () => {
    const list = withColumn(rows, "Lab", (person) => (person < 7 ? "Mon" : "Tue"));
    const rules = [
      { kind: "apart", people: [0, 1] },
      { kind: "together", people: [0, 1] },
      { kind: "pin", people: [2], group: "Bats" },
      { kind: "not-in", people: [3, 4], group: "2" },
      { kind: "within", column: "Lab" },
    ];
    expect(worded(checkAgainst(await inFours(list), asking(list, { sizes: { size: 50 }, rules })))).toEqual([
      "Ana Ash and Ben Ash apart",
      "Cleo Ash in Bats",
      "Eva Ash not in Group 2",
      "Hugo Ash within their section",
    ]);
  });

  test("name those whose new section has no group, and are not searched on", async () => {
    const list = withColumn(rows, "Lab", (person) => (person === 5 ? "Fri" : "Mon"));
    const rules = [
      { kind: "within", column: "Lab" },
      { kind: "spread", column: "Maths" },
    ];
    const { plan, rounds } = await inFours(list);
    const newer = planForGroups(asking(list, { rules }), plan, [rounds[0].assignment], plan.problem.bounds);
    const rescored = await scoreGroups(newer, [rounds[0].assignment], session);
    expect(brokenRules(rescored)).toEqual(["Finn Ash within their section"]);
    await expect(searchLonger(rescored, 0.1, 1, session)).rejects.toMatchObject({ kind: "sizes" });
  });
});

test("the user's order of wishes decides between them", async () => {
  const list = listOf(4, { Score: score, Choice: (person) => "AABB"[person] });
  const rules: any[] = [
    { kind: "friends", people: [0, 2] },
    { kind: "choices", columns: ["Choice"] },
  ];
  const unmet = async (wishOrder) =>
    unmetOf(await findGroups(planOf(list, { rules, wishOrder }), session)).map(({ wish }) => wish);
  expect([await unmet([]), await unmet(["choices", "friends"])]).toEqual([["choices"], ["friends"]]);
});

test("nothing that a hidden column holds reaches a sentence, even where rules use it", async () => {
  const list = listOf(12, {
    Score: score,
    Safeguarding: (person) => (person % 5 ? "fine" : "secret"),
    Confidants: (person) => ["Secret Person", NAMES[8]][person],
  });
  const roster = read(list, { columns: { Safeguarding: { weight: 1 } } }, { hiddenColumns: new Set([2, 3]) });
  const rules: any[] = [
    { kind: "no-lone", column: "Safeguarding", value: "secret" },
    { kind: "spread", column: "Safeguarding" },
    { kind: "friends-columns", columns: ["Confidants"] },
  ];
  const plan = makePlan(roster, { ...DEFAULT_REQUEST, sizes: { groups: 3 }, rules, bestEffort: true });
  const result = await scoreGroups(plan, [Int32Array.from(range(12), (person) => person >> 2)], session);
  const said = [
    plan.notes,
    describeUsed(plan.roster),
    describeLeftOut(plan.roster),
    describeScenario(result).rules,
    brokenRules(result),
    texts(result),
  ];
  expect(said.map(({ length }) => length > 0)).not.toContain(false);
  // Who is alone would tell who has the value.
  expect(brokenRules(result).join()).not.toContain("Ana");
  expect(worded(said).join()).not.toMatch(/secret|safeguarding|confidants/i);
});

test.each(RULE_FORMS)("a rule of the form $kind is filled in, stored, and worded", ({ kind, fields }) => {
  const entries = {
    people: ["a", "b"],
    group: "2",
    column: "Set",
    columns: ["A", "B"],
    value: "F",
    count: 2,
    weight: 3,
  };
  const blank = newDraft(kind);
  expect([isUntouched(blank), completeRule(blank), typeof worded(describeMissing(blank))]).toEqual([
    true,
    undefined,
    "string",
  ]);
  const rule: any = completeRule({ ...blank, ...entries });
  expect(Object.keys(rule)).toEqual(["kind", ...fields.map(({ key }) => key)]);
  const schema = ruleSchema(v.string());
  expect(v.parse(schema, JSON.parse(JSON.stringify(rule)))).toEqual(rule);
  for (const { key } of fields) expect(v.is(schema, { ...rule, [key]: null })).toBe(false);
  expect(worded(describeRule(rule, String))).not.toMatch(/undefined|object/);
});

test.each([
  ["friends.csv", { kind: "friends-columns", columns: ["Friends"] }],
  ["choices.csv", { kind: "choices", columns: ["First choice", "Second choice"] }],
  ["availability.csv", { kind: "free", columns: ["Free"] }],
])("%s is offered its wish, until it is taken", (name, rule: any) => {
  const roster = read(fixture(name));
  expect(offeredWishes(roster, []).map((offer) => offer.rule)).toEqual([rule]);
  expect([offeredWishes(roster, [rule]), offeredWishes(read(rows), [])]).toEqual([[], []]);
});
