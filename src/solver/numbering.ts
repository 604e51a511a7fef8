import { constraintKindOf } from "./constraints/registry";
import { membersOf, splitByLabel } from "./lists";
import type { Assignment, Problem } from "./problem";
import type { Random } from "./random";

/** Groups of one kind can exchange all their members without a change to any rule or score. */
export function groupKinds({ bounds, rules, sections }: Problem): string[] {
  const named = new Set(rules.flatMap((rule) => [...(constraintKindOf(rule).namedGroups?.(rule) ?? [])]));
  return bounds.map(({ min, max }, group) =>
    named.has(group) ? `#${group}` : `${min} ${max} ${sections?.ofGroup[group]}`,
  );
}

/**
 * Renumbers interchangeable groups: to match `reference` as far as possible, so that people keep
 * their group's name, and otherwise larger groups first, then by lot.
 */
export function renumberGroups(
  problem: Problem,
  assignment: Assignment,
  random: Random,
  reference?: Assignment,
): Assignment {
  const kinds = groupKinds(problem);
  const members = membersOf(assignment, kinds.length);
  const numberOf = new Map<number, number>();
  const taken = new Set<number>();

  const overlaps = members.flatMap((people, group) =>
    [...splitByLabel(people, reference ?? [])].map(([number, shared]) => ({ group, number, size: shared.length })),
  );
  for (const { group, number } of overlaps.sort((a, b) => b.size - a.size)) {
    if (kinds[group] !== kinds[number] || numberOf.has(group) || taken.has(number)) continue;
    numberOf.set(group, number);
    taken.add(number);
  }

  const freeNumbers = new Map(kinds.map((kind): [string, number[]] => [kind, []]));
  for (let number = kinds.length - 1; number >= 0; number--) {
    if (!taken.has(number)) freeNumbers.get(kinds[number])!.push(number);
  }
  const unnumbered = [...members.keys()].filter((group) => !numberOf.has(group));
  for (const group of random.shuffle(unnumbered).sort((a, b) => members[b].length - members[a].length)) {
    numberOf.set(group, freeNumbers.get(kinds[group])!.pop()!);
  }
  return assignment.map((group) => numberOf.get(group)!);
}
