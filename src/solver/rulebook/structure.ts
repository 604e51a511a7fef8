import type { PresentGroups, Structure } from "../constraints/kind";
import { type Constraint, constraintKindOf } from "../constraints/registry";
import type { Problem } from "../problem";
import { bondsOf } from "./units";

/** Each section's groups. Without sections there is one, which holds them all. */
export function groupsBySection({ bounds, sections }: Pick<Problem, "bounds" | "sections">): number[][] {
  const groups: number[][] = [];
  bounds.forEach((_, group) => (groups[sections?.ofGroup[group] ?? 0] ??= []).push(group));
  return groups;
}

export function structureOf(problem: Problem): Structure {
  const { bounds, sections } = problem;
  const { count } = problem.distances;
  const groupsOfSection = groupsBySection(problem);
  const sectionOfPerson = sections?.ofPerson ?? new Int32Array(count);
  const sectionSizes = groupsOfSection.map(() => 0);
  for (const section of sectionOfPerson) sectionSizes[section]++;
  const sectionOfGroup = sections?.ofGroup ?? new Int32Array(bounds.length);
  return { count, bounds, sectionOfPerson, sectionOfGroup, groupsOfSection, sectionSizes };
}

export function presentGroupsOf({ rules }: Problem): PresentGroups | undefined {
  return rules.flatMap((rule) => constraintKindOf(rule).presentGroups?.(rule) ?? [])[0];
}

/** The problem's rules, and after them what its bounds, sections and earlier rounds ask. */
export function constraintsOf(problem: Problem): Constraint[] {
  const constraints: Constraint[] = [...problem.rules, { kind: "sizes" }];
  if (problem.sections) constraints.push({ kind: "sections" });
  if (problem.earlierRounds.length > 0) {
    constraints.push({ kind: "repeats", rounds: problem.earlierRounds, bond: bondsOf(problem) });
  }
  return constraints;
}
