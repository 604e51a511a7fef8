// Plain, slow definitions to check the product against. They share no code with it.
import type { Problem } from "../../src/solver/problem";

const total = (values: number[]) => values.reduce((all, value) => all + value, 0);

export function sizesOf(labels: Iterable<unknown>): number[] {
  const all = [...labels];
  return [...new Set(all)].map((label) => all.filter((other) => other === label).length).sort((a, b) => b - a);
}

export function diversity(
  distance: (i: number, j: number) => number,
  labels: ArrayLike<unknown>,
  only?: unknown,
): number {
  let result = 0;
  for (let i = 0; i < labels.length; i++) {
    for (let j = 0; j < i; j++) {
      if (labels[i] === labels[j] && (only === undefined || labels[i] === only)) result += distance(i, j);
    }
  }
  return result;
}

/** The "standard" distance over some columns of a table with no header and no blanks. */
export function standardDistance(rows: any[][], columns: number[]) {
  const count = rows.length;
  const terms = columns.map((column) => {
    const cells = rows.map((row) => row[column]);
    if (typeof cells[0] === "number") {
      const mean = total(cells) / count;
      const variance = total(cells.map((cell) => (cell - mean) ** 2)) / (count - 1);
      return (i, j) => (cells[i] - cells[j]) ** 2 / variance;
    }
    const share = total(cells.map((cell) => cells.filter((other) => other !== cell).length)) / (count * (count - 1));
    return (i, j) => (cells[i] === cells[j] ? 0 : 2 / share);
  });
  return (i: number, j: number) => Math.sqrt(total(terms.map((term) => term(i, j))));
}

export function valueOf({ distances, bounds, objective }: any, groups: ArrayLike<number>): number {
  const distance = (i, j) => distances.values[i * distances.count + j];
  const sizeOf = (group) => Array.from(groups).filter((other) => other === group).length;
  return total(
    bounds.map((_, group) => diversity(distance, groups, group) / (objective === "average" ? sizeOf(group) || 1 : 1)),
  );
}

export function repeatsOf(groups: ArrayLike<number>, earlier: ArrayLike<number>[]): number {
  return diversity((i, j) => +earlier.some((round) => round[i] >= 0 && round[i] === round[j]), groups);
}

export function isFeasible({ bounds, rules, sections }: Problem, assignment: ArrayLike<number>): boolean {
  const groups = Array.from(assignment);
  const sizes = bounds.map((_, group) => groups.filter((other) => other === group).length);
  if (
    total(sizes) !== groups.length ||
    bounds.some(({ min, max }, group) => sizes[group] < min || sizes[group] > max)
  ) {
    return false;
  }
  if (sections && groups.some((group, person) => sections.ofGroup[group] !== sections.ofPerson[person])) return false;
  return rules.every((rule) => {
    if (rule.kind === "max-moves") {
      return (
        groups.filter((group, person) => rule.home[person] >= 0 && rule.home[person] !== group).length <= rule.limit
      );
    }
    const counts = bounds.map((_, group) => rule.people.filter((person) => groups[person] === group).length);
    if (rule.kind === "pin") return counts[rule.group] === rule.people.length;
    if (rule.kind === "together") return counts.includes(rule.people.length);
    if (rule.kind === "apart") return counts.every((count) => count <= 1);
    if (rule.kind === "no-lone") return !counts.includes(1);
    return counts.every((count, a) =>
      counts.every(
        (other, b) => sizes[a] !== sizes[b] || sections?.ofGroup[a] !== sections?.ofGroup[b] || count - other <= 1,
      ),
    );
  });
}

/** The fewest repeats and then the highest value, over every assignment; undefined where none is feasible. */
export function bruteForce(problem: Problem) {
  const { count } = problem.distances;
  const groupCount = problem.bounds.length;
  let best: { repeats: number; value: number } | undefined;
  for (let code = 0; code < groupCount ** count; code++) {
    const groups = Array.from({ length: count }, (_, person) => Math.floor(code / groupCount ** person) % groupCount);
    if (!isFeasible(problem, groups)) continue;
    const found = { repeats: repeatsOf(groups, problem.earlierRounds), value: valueOf(problem, groups) };
    if (!best || found.repeats < best.repeats || (found.repeats === best.repeats && found.value > best.value)) {
      best = found;
    }
  }
  return best;
}
