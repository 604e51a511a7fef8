import { type Assignment, NO_GROUP } from "../solver/problem";
import { auditOf } from "./breaches";
import { type Plan, type Round, columnsStated, wordingOf } from "./model";
import type { PlannedConstraint, WishOutcome } from "./rules/kind";
import { RULE_KINDS, kindOf } from "./rules/kinds";

/** `wish` is the id of the wish's kind, and `columns` are those that it is read from. */
export type NamedOutcome = WishOutcome & { wish: string; stated: number[]; columns: string[] };

/** How each wish fares in one round, repeats aside. */
export function outcomesIn(plan: Plan, { assignment, members }: Round, round: number): NamedOutcome[] {
  const { rules, sections } = plan.problem;
  const shortfalls = new Map(
    auditOf(plan, assignment, round).shortfalls.map((shortfall) => [shortfall.rule, shortfall]),
  );
  return RULE_KINDS.flatMap(({ id, report }) => {
    const asked = plan.request.rules.flatMap(({ kind }, at) => (kindOf(kind).id === id ? [at] : []));
    if (!report || asked.length === 0) return [];
    const own = rules.flatMap((constraint, rule) =>
      constraint.source === id
        ? [{ constraint: asAttended(constraint, assignment), shortfall: shortfalls.get(rule) }]
        : [],
    );
    const audit = { own, all: rules, assignment, members, sectionOf: sections?.ofPerson, alike: plan.alike };
    return report(audit, wordingOf(plan)).map(({ people, stated = asked, ...rest }) => ({
      ...rest,
      wish: id,
      stated,
      columns: columnsStated(plan, stated),
      people: [...new Set(people)].sort((a, b) => a - b),
    }));
  });
}

/** Those who miss a round have no wishes in it, and are in nobody else's. */
function asAttended(constraint: PlannedConstraint, assignment: Assignment): PlannedConstraint {
  if (!assignment.includes(NO_GROUP)) return constraint;
  const there = (people: number[]): number[] => people.filter((person) => assignment[person] !== NO_GROUP);
  return {
    ...constraint,
    ...("people" in constraint && { people: there(constraint.people) }),
    ...("choosers" in constraint && { choosers: there(constraint.choosers as number[]) }),
    ...("named" in constraint && {
      named: constraint.named.map((friends, person) => (assignment[person] === NO_GROUP ? [] : there(friends))),
    }),
  };
}
