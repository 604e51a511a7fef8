import { scoreGroups } from "../../src/planner/result";
import { diversityByLots, evenness } from "../../src/report/balance";
import { namesSheet } from "../../src/report/names-sheet";
import { resultSheet } from "../../src/report/result-sheet";
import { sum } from "../../src/solver/problem";
import { Random } from "../../src/solver/random";
import { classRows, groupsOf, labelled, matrixRows, planOf, range, session } from "../support/data";
import { diversity, standardDistance } from "../support/oracle";

async function drawLots(plan, draws) {
  const random = new Random(1);
  const seats = range(plan.roster.rows.length).map((person) => person % plan.groupNames.length);
  const assignments = range(draws).map(() => Int32Array.from(random.shuffle(seats)));
  return Promise.all(assignments.map(async (assignment) => (await scoreGroups(plan, [assignment], session)).rounds[0]));
}

test("what is said of drawing lots matches lots that are really drawn", async () => {
  const plan = planOf(classRows(23), { sizes: { groups: 5 } });
  const ratios = (await drawLots(plan, 2000)).map((round) => (1 - evenness(plan, round)!) ** 2);
  expect(sum(ratios) / 2000).toBeCloseTo(1, 1);

  const matrixPlan = planOf(labelled(matrixRows(14)), { sizes: { groups: 4 } });
  const rounds = await drawLots(matrixPlan, 2000);
  expect(
    sum(rounds.map(({ diversities }) => sum(diversities))) / 2000 / diversityByLots(matrixPlan, rounds[0]),
  ).toBeCloseTo(1, 1);
});

test("groups that are all alike are wholly even", async () => {
  const { plan, rounds } = await groupsOf([["Mark", "Side"], ...range(12).map((at) => [at % 4, "xy"[at % 2]])], {
    sizes: { groups: 3 },
  });
  expect(evenness(plan, rounds[0])).toBeCloseTo(1, 6);
});

test("the result sheet has members, scores, balance and settings", async () => {
  const rows = classRows(9);
  const result = await groupsOf(rows, { sizes: { groups: 3 }, seed: 42 });
  const { entries, layout } = resultSheet(result, "Class");
  const { assignment, members } = result.rounds[0];
  const people = members[1].map((person) => rows[person + 1]);
  const score = diversity(standardDistance(rows.slice(1), [1, 2, 3]), assignment, 1);
  const [scores, balance] = entries.filter(([label]) => label === "Group 2");
  expect(scores).toEqual([
    "Group 2",
    3,
    expect.closeTo(score, 9),
    expect.closeTo(score / 3, 9),
    people.map(([name]) => name).join(", "),
  ]);

  const headers = entries.filter(([label]) => label === "Group")[1];
  expect(balance[headers.indexOf("Gender: F")]).toBe(people.filter((row) => row[1] === "F").length);
  expect(balance[headers.indexOf("Maths (mean)")]).toBeCloseTo(sum(people.map((row) => row[2])) / 3);
  expect(entries.find(([label]) => label === "Whole roster")![headers.indexOf("Maths (mean)")]).toBeCloseTo(
    sum(rows.slice(1).map((row) => row[2])) / 9,
  );
  expect(entries).toEqual(
    expect.arrayContaining([
      ["Seed", 42],
      ["Method", "auto"],
      ["Columns", "Gender, Maths, Reading"],
      ["MDGP sheet format", 1],
    ]),
  );
  expect(entries[layout.chart!.values.top + 1][layout.chart!.values.left]).toBe(scores[3]);
});

test("the names sheet holds titles and names, and nothing else", async () => {
  const rows = classRows(11);
  const { entries } = namesSheet(await groupsOf(rows, { sizes: { groups: 5 } }), 0);
  expect(entries.flat().filter(Boolean).sort()).toEqual(
    [...rows.slice(1).map(([name]) => name), ...range(5).map((group) => `Group ${group + 1}`)].sort(),
  );
});
