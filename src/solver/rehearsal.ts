import { auto } from "./annealing/auto";
import { constructBalanced } from "./construction/balance";
import { sequence } from "./lists";
import type { Points, Problem } from "./problem";
import { Random } from "./random";
import { Search } from "./search";

const [PEOPLE, GROUPS, COLUMNS] = [48, 4, 4];
const WORK = 5e6;

/** Two short searches of a made-up list, so that the engine has compiled the search before a real one begins. */
export function rehearse(): void {
  const random = new Random(0);
  const people = sequence(PEOPLE);
  const half = people.slice(PEOPLE / 2);
  const plain: Problem = {
    distances: {
      kind: "points",
      count: PEOPLE,
      width: COLUMNS,
      coordinates: Float64Array.from(sequence(PEOPLE * COLUMNS), () => random.below(4)),
      mismatchCosts: [1],
    },
    bounds: sequence(GROUPS).map(() => ({ min: PEOPLE / GROUPS, max: PEOPLE / GROUPS })),
    objective: "total",
    rules: [],
    earlierRounds: [],
  };
  const rules: Problem["rules"] = [
    { kind: "apart", people: [0, 1] },
    { kind: "spread", people: half },
    { kind: "fair-share", people: half },
    { kind: "friends", named: people.map(() => [random.pick(people), random.pick(people), random.pick(people)]) },
  ];
  constructBalanced(
    plain.distances as Points,
    sequence(PEOPLE / 2).map(() => 2),
    random,
  );
  for (const problem of [plain, { ...plain, rules }]) auto(problem, new Search(0, 0, { work: WORK }));
}
