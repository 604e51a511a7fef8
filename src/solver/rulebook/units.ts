import type { Unit } from "../constraints/kind";
import { type Rule, constraintKindOf } from "../constraints/registry";
import { leadersOf } from "../lists";
import { type Assignment, NO_GROUP } from "../model";
import type { Problem } from "../problem";

export interface Units {
  units: Unit[];
  unitOf: Unit[];
}

/** Who moves with whom, and who cannot move, while the rules hold. */
export function unitsOf(problem: Problem): Units {
  const rules = problem.rules.filter((rule) => constraintKindOf(rule).tier === "rules");
  return gather(problem, rules, rules);
}

/**
 * The units that a search moves. With best effort any rule may give way, so none binds or fixes anybody.
 * But people whom a rule or a wish wants together, and who are so in `present`, stay so.
 */
export function searchUnitsOf(problem: Problem, present?: Assignment): Units {
  const isFirm = (rule: Rule): boolean => constraintKindOf(rule).tier === "rules" && !problem.bestEffort;
  const isMet = (rule: Rule): boolean => {
    const people = present && constraintKindOf(rule).binds?.(rule);
    return !!people && people.every((person) => present[person] === present[people[0]]);
  };
  const { rules } = problem;
  return gather(
    problem,
    rules.filter((rule) => isFirm(rule) || isMet(rule)),
    rules.filter(isFirm),
  );
}

function gather({ distances, sections }: Problem, binding: Rule[], fixing: Rule[]): Units {
  const leaders = leadersOf(
    binding.map((rule) => constraintKindOf(rule).binds?.(rule) ?? []),
    distances.count,
  );
  const units: Unit[] = [];
  const byLeader = Array<Unit | undefined>(leaders.length);
  const unitOf = leaders.map((leader, person) => {
    const section = sections?.ofPerson[person] ?? 0;
    const unit = (byLeader[leader] ??= { people: [], pinnedTo: NO_GROUP, section });
    if (unit.people.push(person) === 1) units.push(unit);
    return unit;
  });
  for (const rule of fixing) {
    const fixed = constraintKindOf(rule).fixes?.(rule);
    if (fixed) for (const person of fixed.people) unitOf[person].pinnedTo = fixed.group;
  }
  return { units, unitOf };
}

/** A label for each person. Two people have the same one if together rules or pins force them into one group. */
export function bondsOf(problem: Problem): Int32Array {
  const { unitOf } = unitsOf(problem);
  return Int32Array.from(unitOf, ({ people, pinnedTo }) =>
    pinnedTo === NO_GROUP ? people[0] : unitOf.length + pinnedTo,
  );
}
