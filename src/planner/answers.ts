import { type Plan, type Round, wordingOf } from "./model";
import type { Answer } from "./rules/kind";
import { RULE_KINDS, kindOf } from "./rules/kinds";
import { auditOf } from "./standing";

/** `wish` is the name of the wish's flag. */
export type NamedAnswer = Answer & { wish: string };

/** How each wish fares in one round, repeats aside. */
export function answersIn(plan: Plan, { assignment, members }: Round, round: number): NamedAnswer[] {
  const { rules, sections } = plan.problem;
  const asked = new Set(plan.request.rules.map(({ kind }) => kindOf(kind)));
  const shortfalls = new Map(
    auditOf(plan, assignment, round).shortfalls.map((shortfall) => [shortfall.rule, shortfall]),
  );
  return RULE_KINDS.filter((kind) => asked.has(kind)).flatMap(({ id, answer }) => {
    const own = rules.flatMap((demand, rule) =>
      demand.source === id ? [{ demand, shortfall: shortfalls.get(rule) }] : [],
    );
    const verdict = { own, all: rules, assignment, members, sectionOf: sections?.ofPerson, alike: plan.alike };
    return (answer?.(verdict, wordingOf(plan)) ?? []).map(({ people, ...rest }) => ({
      ...rest,
      wish: id,
      people: [...new Set(people)].sort((a, b) => a - b),
    }));
  });
}
