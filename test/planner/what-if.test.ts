import { swapOf, swapsFor } from "../../src/planner/effects";
import { DEFAULT_REQUEST } from "../../src/planner/request";
import { countMoved, moveByHand, scorePresent, tryAnother } from "../../src/planner/what-if";
import { brokenRules } from "../../src/report/sentences";
import { sum } from "../../src/solver/lists";
import { classRows, groupsOf, planOf, range, read, session, withColumn } from "../support/data";
import { diversity, standardDistance } from "../support/oracle";

const rows = classRows(12);
const distance = standardDistance(rows.slice(1), [1, 2, 3]);
const total = ({ rounds }: any) => sum(rounds[0].diversities);

test("another try differs from all earlier ones, even where the optimum is unique, and is about as good", async () => {
  const results = [await groupsOf(rows, { sizes: { groups: 3 } })];
  for (const seed of [2, 3, 4]) {
    const seen = results.map(({ rounds }) => rounds[0].assignment);
    const next = await tryAnother(planOf(rows, { sizes: { groups: 3 }, seed }), seen, session);
    expect(Math.min(...seen.map((earlier) => countMoved(earlier, next.rounds[0])))).toBeGreaterThan(0);
    expect(total(next) / total(results[0])).toBeGreaterThan(0.97);
    expect(next.isOptimal).toBe(false);
    results.push(next);
  }
});

test("where only one grouping keeps the rules, another try says so", async () => {
  const request = { sizes: { groups: 2 }, rules: [{ kind: "together" as const, people: [0, 1] }] };
  const { plan, rounds } = await groupsOf(classRows(4), request);
  await expect(tryAnother(plan, [rounds[0].assignment], session)).rejects.toThrow("No other grouping");
});

test("a locked group stays as it is while the number of groups changes", async () => {
  const { plan, rounds } = await groupsOf(rows, {
    sizes: { groups: 4 },
    locked: [{ name: "2", people: [0, 3, 4, 5, 9] }],
  });
  expect(rounds[0].members[plan.groupNames.indexOf("2")]).toEqual([0, 3, 4, 5, 9]);
  expect(rounds[0].members.map(({ length }) => length)).toEqual([3, 5, 2, 2]);
});

test("moves by hand keep the scores true, and show what they break", async () => {
  const result = await groupsOf(rows, { sizes: { groups: 3 }, rules: [{ kind: "apart", people: [0, 1] }] });
  const moved = moveByHand(result, 0, [{ person: 0, to: result.rounds[0].assignment[1] }]);
  expect(total(moved)).toBeCloseTo(diversity(distance, moved.rounds[0].assignment), 9);
  expect(brokenRules(result)).toEqual([]);
  expect(brokenRules(moved)).toEqual([
    "Ana Ash and Ben Ash apart",
    expect.stringContaining("has"),
    expect.stringContaining("has"),
  ]);
  expect(moved.isOptimal).toBe(false);
});

test("the suggested swaps are the best that break no rule, with their true gains", async () => {
  const result = await groupsOf(rows, { sizes: { groups: 3 }, rules: [{ kind: "apart", people: [0, 1] }] });
  const [round] = result.rounds;
  const expected = range(12)
    .filter((partner) => round.assignment[partner] !== round.assignment[0])
    .map((partner) => ({ partner, swapped: moveByHand(result, 0, swapOf(round, 0, partner)) }))
    .filter(({ swapped }) => brokenRules(swapped).length === 0)
    .map(({ partner, swapped }) => ({
      partner,
      gain: diversity(distance, swapped.rounds[0].assignment) - total(result),
    }))
    .sort((a, b) => b.gain - a.gain);
  expect(swapsFor(result, 0, 0, 9).suggested).toMatchObject(
    expected.map(({ partner, gain }) => ({ partner, gain: expect.closeTo(gain, 9) })),
  );
});

test("present groups are scored as they are, beside the best with the same sizes", async () => {
  const labels = range(12).map((person) => (person < 7 ? "Red" : "Blue"));
  const [present, best] = await scorePresent(
    read(withColumn(rows, "Team", (person) => labels[person])),
    { ...DEFAULT_REQUEST, from: "Team" },
    session,
  );
  expect(total(present)).toBeCloseTo(diversity(distance, labels), 9);
  expect(total(best)).toBeGreaterThan(total(present));
  expect(best.rounds[0].members.map(({ length }) => length)).toEqual([5, 7]);
});

test("present groups with one number under two titles are two groups", async () => {
  const labels = range(12).map((person) => (person < 7 ? "Grupo 1" : "Gruppe 1"));
  const list = read(withColumn(rows, "Team", (person) => labels[person]));
  const [present] = await scorePresent(list, { ...DEFAULT_REQUEST, from: "Team" }, session);
  expect(present.plan.groupNames).toEqual(["Grupo 1", "Gruppe 1"]);
  expect(total(present)).toBeCloseTo(diversity(distance, labels), 9);
});
