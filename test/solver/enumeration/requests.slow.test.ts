// Requests too large to enumerate, whose best answer is known. bench/requests.ts times them, on more lists.
import { NO_CHOICE, classPlacement, meetingTimes, projectAllocation } from "../../../bench/requests-cases";
import { run } from "../../planner/run";

test("150 pupils in 5 classes all have a friend, for under 1% of the diversity", async () => {
  const { rows, flags, wishFlags, friendless, brokenRules } = classPlacement(1);
  const without = await run(rows, flags);
  const { assignment, diversity, unmet } = await run(rows, `${flags} ${wishFlags}`);
  expect(friendless(without.assignment)).toBeGreaterThan(30);
  expect([friendless(assignment), brokenRules(assignment), unmet]).toEqual([0, 0, []]);
  expect(diversity).toBeGreaterThan(0.99 * without.diversity);
});

test.each([
  ["some get none of theirs", 2, 15, 15, true],
  ["sizes are free", 3, 10, 18, false],
])(
  "300 people's choices of 20 projects cost what the Hungarian method finds, where %s",
  async (_, seed, min, max, isShort) => {
    const { rows, flags, cost, leastCost } = projectAllocation(seed, min, max);
    const { assignment, names } = await run(rows, flags);
    const least = leastCost();
    expect(cost(assignment.map((group) => names[group - 1]))).toBe(least);
    expect(least >= NO_CHOICE).toBe(isShort);
  },
);

test("200 people who are free at 3 of 15 times all get teams of 4 that can meet", async () => {
  const { rows, flags, teamsWithNoTime } = meetingTimes(1);
  const { assignment, sizes } = await run(rows, flags);
  expect([teamsWithNoTime(assignment), new Set(sizes)]).toEqual([0, new Set([4])]);
});
