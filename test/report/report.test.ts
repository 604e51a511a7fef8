import { scoreGroups } from "../../src/planner/result";
import { diversityByLots, evenness } from "../../src/report/balance";
import { sum } from "../../src/solver/lists";
import { Random } from "../../src/solver/random";
import { classRows, groupsOf, labelled, matrixRows, planOf, range, session } from "../support/data";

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
