import { breachesIn } from "./breaches";
import { wordingFor } from "./constraints";
import { type Plan, type Result, wordingOf } from "./model";
import type { PlannedConstraint, Relationships } from "./rules/kind";
import { RULE_KINDS } from "./rules/kinds";
import { outcomesIn } from "./wish-outcomes";

export type { Relationships };

/** What the board shows beside a name. */
export interface PersonMarks {
  isPinned: boolean;
  /** Whether a rule about particular people, other than a pin, names them. */
  isRuled: boolean;
  lacksFriend: boolean;
  /** Whether a rule or wish about them falls short. */
  fallsShort: boolean;
}

const indexes = new WeakMap<Plan["problem"], PlannedConstraint[][]>();

/** For each person, the constraints that are about them in particular. */
function constraintsByPerson({ problem }: Plan): PlannedConstraint[][] {
  if (!indexes.has(problem)) {
    const index = Array.from({ length: problem.distances.count }, (): PlannedConstraint[] => []);
    for (const constraint of problem.rules) {
      for (const person of wordingFor(constraint).personal?.people(constraint) ?? []) index[person].push(constraint);
    }
    indexes.set(problem, index);
  }
  return indexes.get(problem)!;
}

export function relationshipsOf(plan: Plan, person: number): Relationships {
  const words = wordingOf(plan);
  const own: Relationships = { friends: [], keepWith: [], keepFrom: [], notIn: [], choices: [], rules: [] };
  for (const constraint of constraintsByPerson(plan)[person]) {
    const { personal, describe } = wordingFor(constraint);
    personal!.relate(constraint, person, own);
    if (describe) own.rules.push(describe(constraint, words));
  }
  return { ...own, keepWith: [...new Set(own.keepWith)], keepFrom: [...new Set(own.keepFrom)] };
}

export function marksOf({ plan, rounds }: Result, round: number): PersonMarks[] {
  const impersonal = RULE_KINDS.filter(({ comparesGroups }) => comparesGroups).map(({ id }) => id);
  const outcomes = outcomesIn(plan, rounds[round], round).filter(({ wish }) => !impersonal.includes(wish));
  const breaches = breachesIn(plan, rounds[round].assignment, round).filter(({ kind }) => !impersonal.includes(kind));
  const friendless = new Set(outcomes.flatMap(({ wish, people }) => (wish === "friends" ? people : [])));
  const short = new Set([...outcomes, ...breaches].flatMap(({ people }) => people));
  return constraintsByPerson(plan).map((constraints, person) => {
    const marks = constraints.map((constraint) => wordingFor(constraint).personal!.mark);
    return {
      isPinned: marks.includes("pinned"),
      isRuled: marks.includes("ruled"),
      lacksFriend: friendless.has(person),
      fallsShort: short.has(person),
    };
  });
}
