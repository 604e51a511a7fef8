import { subset } from "./distances";
import { type Assignment, NO_GROUP, type Problem, type Rule, membersOf } from "./problem";
import { groupsBySection } from "./rules/units";

/** One section as a problem of its own, with the whole problem's numbers for its people and groups. */
export interface Part {
  problem: Problem;
  people: number[];
  groups: number[];
  start?: Assignment;
}

/** Sections are independent unless they share an allowance of moves. */
export function areSectionsIndependent({ sections, rules }: Problem): boolean {
  return sections !== undefined && rules.every(({ kind }) => kind !== "max-moves");
}

export function splitIntoSections(problem: Problem, start?: Assignment): Part[] {
  const sectionGroups = groupsBySection(problem);
  return membersOf(problem.sections!.ofPerson, sectionGroups.length).map((people, section) => {
    const groups = sectionGroups[section];
    const rowOf = new Map(people.map((person, row) => [person, row]));
    const numberOf = new Map(groups.map((group, number) => [group, number]));
    const rules = problem.rules.flatMap((rule): Rule[] => {
      if (!("people" in rule)) return [];
      const inside = rule.people.flatMap((person) => rowOf.get(person) ?? []);
      if (inside.length === 0) return [];
      return [
        rule.kind === "pin"
          ? { ...rule, people: inside, group: numberOf.get(rule.group)! }
          : { ...rule, people: inside },
      ];
    });
    return {
      people,
      groups,
      start: start && Int32Array.from(people, (person) => numberOf.get(start[person]) ?? NO_GROUP),
      problem: {
        distances: subset(problem.distances, people),
        bounds: groups.map((group) => problem.bounds[group]),
        objective: problem.objective,
        rules,
        earlierRounds: problem.earlierRounds.map((round) => Int32Array.from(people, (person) => round[person])),
      },
    };
  });
}
