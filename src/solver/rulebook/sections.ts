import type { Renumbering } from "../constraints/kind";
import { type Rule, constraintKindOf } from "../constraints/registry";
import { subset } from "../distances";
import { membersOf } from "../lists";
import { type Assignment, NO_GROUP, type Points } from "../model";
import type { Problem } from "../problem";
import { groupsBySection } from "./structure";

/** One section as a problem of its own, with the whole problem's numbers for its people and groups. */
export interface Part {
  problem: Problem;
  people: number[];
  groups: number[];
  start?: Assignment;
}

/** Sections are independent unless a rule spans them, as an allowance of moves does. */
export function areSectionsIndependent({ sections, rules }: Problem): boolean {
  return sections !== undefined && rules.every((rule) => constraintKindOf(rule).narrow);
}

export function splitIntoSections(problem: Problem, start?: Assignment): Part[] {
  const sectionGroups = groupsBySection(problem);
  return membersOf(problem.sections!.ofPerson, sectionGroups.length).map((people, section) => {
    const groups = sectionGroups[section];
    const rowOf = new Map(people.map((person, row) => [person, row]));
    const numberOf = new Map(groups.map((group, number) => [group, number]));
    const renumbering: Renumbering = {
      people,
      peopleOf: (some) => some.filter((person) => rowOf.has(person)).map((person) => rowOf.get(person)!),
      groupOf: (group) => numberOf.get(group) ?? NO_GROUP,
    };
    return {
      people,
      groups,
      start: start && Int32Array.from(people, (person) => renumbering.groupOf(start[person])),
      problem: {
        ...problem,
        sections: undefined,
        distances: subset(problem.distances, people),
        alike: problem.alike && (subset(problem.alike, people) as Points),
        bounds: groups.map((group) => problem.bounds[group]),
        rules: problem.rules.flatMap(
          (rule) => (constraintKindOf(rule).narrow!(rule, renumbering) as Rule | undefined) ?? [],
        ),
        earlierRounds: problem.earlierRounds.map((round) => Int32Array.from(people, (person) => round[person])),
      },
    };
  });
}
