import { setLanguage, ENGLISH } from "../../src/common/language";
import { PSEUDO_LANGUAGE } from "../../src/common/pseudo-language";
import { readInput } from "../../src/cli/input";
import { makePlan } from "../../src/planner/plan";
import { DEFAULT_REQUEST } from "../../src/planner/request";
import { findGroups, scoreGroups } from "../../src/planner/result";
import { checksOf } from "../../src/report/checks";
import { costsOf } from "../../src/report/costs";
import { resultSheet } from "../../src/report/result-sheet";
import { compareWithLots } from "../../src/report/sentences";
import { groupsOf, planOf, range, read, session } from "../support/data";
import { bruteForce, diversity } from "../support/oracle";
import { NAMES, listOf, run, score } from "../planner/run";

const inPairs = (plan) => scoreGroups(plan, [Int32Array.from(plan.roster.rows, (_, person) => person >> 1)], session);

test("the checklist has a short line for each rule and wish, with the names in the details", async () => {
  const rows = listOf(6, { Score: score, Friend: (person) => NAMES[[1, 0, 4][person]] });
  const rules: any = [
    { kind: "apart", people: [0, 1] },
    { kind: "apart", people: [2, 4] },
    { kind: "friends-columns", columns: ["Friend"] },
  ];
  expect(checksOf(await inPairs(planOf(rows, { sizes: { size: 2 }, rules })))).toMatchObject([
    { rule: "apart", kept: false, text: "Keep Ana Ash and Ben Ash apart", people: [0, 1] },
    { rule: "apart", kept: true, text: "Keep Cleo Ash and Eva Ash apart", details: [] },
    {
      rule: "friends",
      kept: false,
      text: "2 of the 3 who named somebody in the list have a friend.",
      details: [expect.stringContaining("Cleo Ash does not"), expect.stringContaining("keep-apart rule outranks")],
      columns: ["Friend"],
    },
  ]);
});

test("the command gives the checks, and each group's times", async () => {
  const list = listOf(4, { Free: (person) => ["Mon; Tue", "Wed", "Tue; Mon; Fri", ""][person] });
  const { checks, groups, assignment } = await run(list, "--size 2 --free Free");
  expect(checks).toEqual([{ rule: "free", kept: true, text: "Every group has a time that suits all." }]);
  expect([0, 1].map((person) => groups[assignment[person] - 1].times)).toEqual([["Mon", "Tue"], ["Wed"]]);
});

test("a rule costs what the best groups without it gain, and one that they keep anyway is free", async () => {
  const rows = listOf(8, { Score: (person) => [1, 2, 3, 4, 30, 50, 70, 99][person] });
  const rules: any = [
    { kind: "together", people: [0, 1, 2] },
    { kind: "apart", people: [6, 0] },
  ];
  const best = (kept) => bruteForce(planOf(rows, { sizes: { groups: 2 }, rules: kept }).problem)!.value;
  const costs = await costsOf(await groupsOf(rows, { sizes: { groups: 2 }, rules }), session);
  const expected = [[rules[1]], [rules[0]]].map((kept) => 100 * (best(kept) / best(rules) - 1));
  expect(costs.map((cost) => cost!.percent)).toEqual(expected.map((percent) => expect.closeTo(percent, 6)));
  expect(costs.map((cost) => cost!.text)).toEqual([
    expect.stringContaining(`${Math.floor(expected[0])}% more mixed`),
    expect.stringMatching(/^Free/),
  ]);
});

test("the verdict sets the diversity against that of random groups", async () => {
  const numbers = [0, 10, 1, 11];
  const { plan, rounds } = await inPairs(planOf(listOf(4, { Score: (at) => numbers[at] }), { sizes: { size: 2 } }));
  const allPairs = diversity((a, b) => Math.abs(numbers[a] - numbers[b]), [0, 0, 0, 0]);
  expect(compareWithLots(plan, rounds[0])).toBe(
    `These groups are ${Math.floor(100 * (10 / (allPairs / 6) - 1))}% more mixed than random groups.`,
  );
});

describe("the Groups sheet", () => {
  const textOf = (result) => resultSheet(result, "").entries.flat().join("\n");

  test("withholds nothing for a hidden column that no rule reads, whatever its header", async () => {
    const { roster } = await readInput("test/fixtures/labels/hidden-hash.xlsx", DEFAULT_REQUEST as any);
    const rules: any = [
      { kind: "friends-columns", columns: ["Friend"] },
      { kind: "apart-column", column: "Keep from" },
    ];
    const text = textOf(await findGroups(makePlan(roster, { ...DEFAULT_REQUEST, sizes: { size: 3 }, rules }), session));
    expect(text).toMatch(/have a friend[^]*Keep people apart as Keep from says/);
    expect(text).not.toContain("hidden column");
  });

  test("withholds whom a hidden column keeps apart, though no sentence names the column", async () => {
    const rows = listOf(4, { Care: (person) => (person === 0 ? NAMES[1] : "") });
    const rules: any = [
      { kind: "apart-column", column: "Care" },
      { kind: "apart", people: [2, 3] },
    ];
    const roster = read(rows, {}, { hiddenColumns: new Set([1]) });
    const text = textOf(await inPairs(makePlan(roster, { ...DEFAULT_REQUEST, sizes: { size: 2 }, rules })));
    expect(text).toContain("Not kept: a rule on a hidden column.\nNot kept: Cleo Ash and Dan Ash apart.");
    expect(text).not.toMatch(/Care|Ana Ash and/);
  });

  test("has no English in another language, but for its mark and the options' names", async () => {
    const rows = [
      ["名", "分", "友"],
      ...range(6).map((at) => [`王${"一二三四五六"[at]}`, score(at), `王${"二三四五六一"[at]}`]),
    ];
    const rules: any = [
      { kind: "friends-columns", columns: ["友"] },
      { kind: "apart", people: [0, 1] },
      { kind: "spread", column: "分" },
    ];
    const result = await inPairs(planOf(rows, { sizes: { size: 2 }, rules }));
    setLanguage(PSEUDO_LANGUAGE);
    const text = [textOf(result), ...checksOf(result).flatMap((check) => [check.text, ...check.details])].join();
    setLanguage(ENGLISH);
    expect(text.match(/[a-z]{2,}/gi)).toEqual(["standard", "total", "auto", "MDGP", "sheet", "format"]);
  });
});
