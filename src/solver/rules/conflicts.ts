import { NO_GROUP, type Problem, splitByLabel, sum } from "../problem";
import { type Unit, groupsBySection, unitsOf } from "./units";

/** A contradiction that arithmetic alone shows. */
export type Conflict =
  | { kind: "together-and-apart" | "together-across-sections"; people: number[] }
  | { kind: "pinned-twice"; people: number[]; groups: [number, number] }
  | { kind: "apart-but-pinned" | "pinned-outside-section"; people: number[]; group: number }
  | { kind: "too-many-apart" | "too-many-together"; people: number[]; limit: number }
  | { kind: "too-many-pinned"; people: number[]; group: number; limit: number }
  | { kind: "only-one"; people: number[]; rule: number }
  | { kind: "too-few-moves"; people: number[]; needed: number; limit: number };

export function findConflict(problem: Problem): Conflict | undefined {
  if (problem.rules.length === 0) return undefined;
  const { units, unitOf } = unitsOf(problem);
  for (const conflicts of [
    unitConflicts(problem, units),
    ruleConflicts(problem, unitOf),
    pinConflicts(problem, units),
  ]) {
    for (const conflict of conflicts) return conflict;
  }
  return undefined;
}

function* unitConflicts(problem: Problem, units: Unit[]): Generator<Conflict> {
  const { bounds, sections } = problem;
  const largest = groupsBySection(problem).map((groups) =>
    groups.reduce((most, group) => Math.max(most, bounds[group].max), 0),
  );
  for (const { people, section, pinnedTo } of units) {
    const stranger = sections && people.find((person) => sections.ofPerson[person] !== section);
    if (stranger !== undefined) yield { kind: "together-across-sections", people: [people[0], stranger] };
    if (people.length > largest[section]) yield { kind: "too-many-together", people, limit: largest[section] };
    if (sections && pinnedTo !== NO_GROUP && sections.ofGroup[pinnedTo] !== section) {
      yield { kind: "pinned-outside-section", people, group: pinnedTo };
    }
  }
}

function* ruleConflicts(problem: Problem, unitOf: Unit[]): Generator<Conflict> {
  const groups = groupsBySection(problem);
  const sectionOf = unitOf.map(({ section }) => section);
  const leaderOf = unitOf.map(({ people }) => people[0]);
  const pinOf = unitOf.map(({ pinnedTo }) => pinnedTo);
  for (const [index, rule] of problem.rules.entries()) {
    if (rule.kind === "pin") {
      const torn = rule.people.find((person) => pinOf[person] !== rule.group);
      if (torn !== undefined) {
        yield { kind: "pinned-twice", people: unitOf[torn].people, groups: [rule.group, pinOf[torn]] };
      }
    } else if (rule.kind === "apart") {
      for (const people of splitByLabel(rule.people, leaderOf).values()) {
        if (people.length > 1) yield { kind: "together-and-apart", people };
      }
      for (const [group, people] of splitByLabel(rule.people, pinOf)) {
        if (people.length > 1) yield { kind: "apart-but-pinned", people, group };
      }
      for (const [section, people] of splitByLabel(rule.people, sectionOf)) {
        if (people.length > groups[section].length) {
          yield { kind: "too-many-apart", people, limit: groups[section].length };
        }
      }
    } else if (rule.kind === "no-lone") {
      for (const people of splitByLabel(rule.people, sectionOf).values()) {
        if (people.length === 1) yield { kind: "only-one", people, rule: index };
      }
    } else if (rule.kind === "max-moves") {
      const needed = movesNeeded(problem, rule.home);
      if (needed > rule.limit) yield { kind: "too-few-moves", people: [], needed, limit: rule.limit };
    }
  }
}

function* pinConflicts({ bounds }: Problem, units: Unit[]): Generator<Conflict> {
  const pinned = bounds.map((): number[] => []);
  for (const { people, pinnedTo } of units) pinned[pinnedTo]?.push(...people);
  for (const [group, people] of pinned.entries()) {
    if (people.length > bounds[group].max) yield { kind: "too-many-pinned", people, group, limit: bounds[group].max };
  }
}

/** The fewest people who must leave their present group for the sizes to hold. */
function movesNeeded({ bounds }: Problem, home: Int32Array): number {
  const sizes = bounds.map(() => 0);
  let newcomers = 0;
  let homeless = 0;
  for (const group of home) {
    if (group === NO_GROUP) newcomers++;
    else if (group < bounds.length) sizes[group]++;
    else homeless++;
  }
  const over = sum(bounds.map(({ max }, group) => Math.max(0, sizes[group] - max)));
  const under = sum(bounds.map(({ min }, group) => Math.max(0, min - sizes[group])));
  return Math.max(homeless + over, under - newcomers);
}
