import type { ConflictContext, Unit } from "../constraints/kind";
import { type RuleConflict, constraintKindOf } from "../constraints/registry";
import { sum } from "../lists";
import { NO_GROUP } from "../model";
import type { Problem } from "../problem";
import { structureOf } from "./structure";
import { unitsOf } from "./units";

/** A contradiction that counting alone shows. `rule` is a position in the problem's rules. */
export type Conflict = (RuleConflict & { rule: number }) | UnitConflict;

type UnitConflict =
  | { kind: "together-across-sections"; people: number[] }
  | { kind: "too-many-together"; people: number[]; limit: number }
  | { kind: "pinned-outside-section"; people: number[]; group: number }
  | { kind: "too-many-pinned"; people: number[]; group: number; limit: number }
  /** `needed` sets of `size` people or more must each stay together, and the groups have room for `limit` such sets. */
  | { kind: "too-many-sets"; people: number[]; size: number; needed: number; limit: number };

/** The first conflict among the rules. Wishes have none, and it takes no notice of best effort. */
export function findConflict(problem: Problem): Conflict | undefined {
  if (problem.rules.length === 0) return undefined;
  const { units, unitOf } = unitsOf(problem);
  const context = { ...structureOf(problem), unitOf, rules: problem.rules };
  for (const conflict of conflictsOfEachUnit(context, units)) return conflict;
  for (const [index, rule] of problem.rules.entries()) {
    for (const conflict of constraintKindOf(rule).conflicts?.(rule, context) ?? []) return { ...conflict, rule: index };
  }
  for (const conflict of conflictsOfRoom(context, units)) return conflict;
  return undefined;
}

function* conflictsOfEachUnit(context: ConflictContext, units: Unit[]): Generator<UnitConflict> {
  const { bounds, groupsOfSection, sectionOfPerson, sectionOfGroup } = context;
  const largest = groupsOfSection.map((groups) => groups.reduce((most, group) => Math.max(most, bounds[group].max), 0));
  for (const { people, section, pinnedTo } of units) {
    const stranger = people.find((person) => sectionOfPerson[person] !== section);
    if (stranger !== undefined) yield { kind: "together-across-sections", people: [people[0], stranger] };
    if (people.length > largest[section]) yield { kind: "too-many-together", people, limit: largest[section] };
    if (pinnedTo !== NO_GROUP && sectionOfGroup[pinnedTo] !== section) {
      yield { kind: "pinned-outside-section", people, group: pinnedTo };
    }
  }
}

function* conflictsOfRoom({ bounds, groupsOfSection }: ConflictContext, units: Unit[]): Generator<UnitConflict> {
  const pinned = bounds.map((): number[] => []);
  const sets = groupsOfSection.map((): number[][] => []);
  for (const { people, pinnedTo, section } of units) {
    pinned[pinnedTo]?.push(...people);
    if (people.length > 1) sets[section].push(people);
  }
  for (const [group, people] of pinned.entries()) {
    if (people.length > bounds[group].max) yield { kind: "too-many-pinned", people, group, limit: bounds[group].max };
  }
  for (const [section, groups] of groupsOfSection.entries()) {
    for (const size of new Set(sets[section].map(({ length }) => length))) {
      const large = sets[section].filter(({ length }) => length >= size);
      const limit = sum(groups.map((group) => Math.floor(bounds[group].max / size)));
      if (large.length > limit) {
        yield { kind: "too-many-sets", people: large.flat(), size, needed: large.length, limit };
      }
    }
  }
}
