import fc from "fast-check";
import type { Rule } from "../../src/solver/constraints/registry";
import type { Problem } from "../../src/solver/problem";
import { Random } from "../../src/solver/random";
import { range } from "./data";

/** Seeded, so that a failure can be repeated. */
export const runs = (numRuns: number) => ({ seed: 20_110, numRuns, endOnFailure: true });

/** Bounds that hold everybody, around a grouping that is drawn first. */
export function randomProblem(seed: number, count: number, groupCount: number): Problem & { hidden: Int32Array } {
  const random = new Random(seed);
  const values = new Float64Array(count * count);
  const draw = random.pick([() => 100 * random.next(), () => random.below(3), () => 50 - 100 * random.next()]);
  for (let i = 0; i < count; i++) for (let j = 0; j < i; j++) values[i * count + j] = values[j * count + i] = draw();
  const isEven = random.next() < 0.5;
  const hidden = Int32Array.from(
    random.shuffle(
      range(count).map((person) => (isEven || person < groupCount ? person % groupCount : random.below(groupCount))),
    ),
  );
  const slack = random.below(3);
  const bounds = range(groupCount).map((group) => {
    const size = hidden.filter((other) => other === group).length;
    return { min: Math.max(1, size - random.below(slack + 1)), max: size + random.below(slack + 1) };
  });
  return {
    distances: { kind: "matrix", count, values },
    bounds,
    objective: random.pick(["total", "average"] as const),
    rules: [],
    earlierRounds: [],
    hidden,
  };
}

/** Any mix of rules, which may well contradict each other. */
export function withRandomRules(problem: ReturnType<typeof randomProblem>, seed: number, ruleCount: number): Problem {
  const random = new Random(seed, 1);
  const { count } = problem.distances;
  const groupCount = problem.bounds.length;
  const some = (least, most) => random.shuffle(range(count)).slice(0, least + random.below(most - least + 1));
  const labels = () => Int32Array.from(range(count), () => random.below(groupCount + 1) - 1);
  const makers: (() => Rule)[] = [
    () => ({ kind: "together", people: some(2, 3) }),
    () => ({ kind: "apart", people: some(2, 3) }),
    () => ({ kind: "pin", people: some(1, 1), group: random.below(groupCount) }),
    () => ({ kind: "spread", people: some(2, count - 1) }),
    () => ({ kind: "no-lone", people: some(2, count >> 1) }),
  ];
  const rules = range(ruleCount).map(() => random.pick(makers)());
  if (random.next() < 0.3) {
    rules.push({
      kind: "max-moves",
      home: problem.hidden.map((group) => (random.next() < 0.2 ? -1 : group)),
      limit: random.below(count >> 1),
    });
  }
  const sectionOf = (group) => +(group === groupCount - 1);
  const sections =
    groupCount > 2 && random.next() < 0.25
      ? { ofPerson: problem.hidden.map(sectionOf), ofGroup: Int32Array.from(range(groupCount), sectionOf) }
      : undefined;
  return { ...problem, rules, sections, earlierRounds: range(random.pick([0, 0, 1, 3])).map(labels) };
}

export function problems(counts: [number, number], groupCounts: [number, number], mostRules?: number) {
  const between = ([min, max]) => fc.integer({ min, max });
  return fc
    .tuple(fc.nat(), between(counts), between(groupCounts), fc.nat(mostRules ?? 0))
    .map(([seed, count, groupCount, ruleCount]) => {
      const problem = randomProblem(seed, count, Math.min(groupCount, count));
      return mostRules === undefined ? problem : withRandomRules(problem, seed, ruleCount);
    });
}
