import { auditOf } from "./breaches";
import { type Plan, type Round, columnsStated, wordingOf } from "./model";
import type { WishOutcome } from "./rules/kind";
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
      constraint.source === id ? [{ constraint, shortfall: shortfalls.get(rule) }] : [],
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
