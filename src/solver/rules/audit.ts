import { type Assignment, NO_GROUP, type Problem, type Rule, membersOf, splitByLabel } from "../problem";

export interface Breach {
  /** A position in the problem's rules. */
  rule: number;
  /** Those whom the breach is about. */
  people: number[];
}

/** Checks each rule from scratch, apart from the counts that a search keeps. */
export function auditRules(problem: Problem, assignment: Assignment): Breach[] {
  const sizes = membersOf(assignment, problem.bounds.length).map(({ length }) => length);
  return problem.rules
    .map((rule, index) => ({ rule: index, people: breachingPeople(rule, assignment, sizes, problem) }))
    .filter(({ people }) => people.length > 0);
}

export function peopleMoved(home: Assignment, assignment: Assignment): number[] {
  return Array.from(home.keys()).filter((person) => home[person] !== NO_GROUP && home[person] !== assignment[person]);
}

function breachingPeople(rule: Rule, assignment: Assignment, sizes: number[], { sections }: Problem): number[] {
  if (rule.kind === "max-moves") {
    const moved = peopleMoved(rule.home, assignment);
    return moved.length > rule.limit ? moved : [];
  }
  const byGroup = splitByLabel(rule.people, assignment);
  switch (rule.kind) {
    case "together":
      return byGroup.size > 1 ? rule.people : [];
    case "apart":
      return [...byGroup.values()].filter(({ length }) => length > 1).flat();
    case "no-lone":
      return [...byGroup.values()].filter(({ length }) => length === 1).flat();
    case "pin":
      return rule.people.filter((person) => assignment[person] !== rule.group);
    case "spread": {
      const countsByKind = new Map<string, Set<number>>();
      sizes.forEach((size, group) => {
        const kind = `${sections?.ofGroup[group]} ${size}`;
        countsByKind.set(kind, (countsByKind.get(kind) ?? new Set<number>()).add(byGroup.get(group)?.length ?? 0));
      });
      return [...countsByKind.values()].some((counts) => Math.max(...counts) - Math.min(...counts) > 1)
        ? rule.people
        : [];
    }
  }
}
