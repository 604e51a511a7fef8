import { auto } from "./annealing/auto";
import type { Limit } from "./budget";
import { constructBalanced } from "./construction/balance";
import { toMatrix } from "./distances";
import { sequence } from "./lists";
import type { Points, Problem } from "./problem";
import { Random } from "./random";
import { Search } from "./search";

const [PEOPLE, GROUPS, COLUMNS] = [48, 4, 4];
const WITH_RULES: Limit = { work: 5e6 };
/** What sets a search up runs once in each, so it takes many before the engine compiles it. */
const PLAIN = { turns: 36, limit: { seconds: 0.01 } };

/** Short searches of a made-up list, so that the engine has compiled the search before a real one begins. */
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
    bounds: sequence(GROUPS).map(() => ({ min: PEOPLE / GROUPS - 1, max: PEOPLE / GROUPS + 1 })),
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
  const matrix: Problem = { ...plain, distances: toMatrix(plain.distances) };
  // Copied as a real job is on its way here, since compiled code is dropped when it meets objects of another shape.
  const search = (problem: Problem, limit: Limit): void => auto(structuredClone(problem), new Search(0, 0, limit));
  search({ ...plain, rules }, WITH_RULES);
  for (let turn = 0; turn < PLAIN.turns; turn++) search(turn % 2 ? matrix : plain, PLAIN.limit);
}
