import { type Message, listOf, message } from "../common/message";
import { constraintKindOf } from "../solver/constraints/registry";
import { MOST_PEOPLE_TO_PROVE, nodesFor } from "../solver/effort";
import type { Solution } from "../solver/problem";
import type { Conflict } from "../solver/rulebook/conflicts";
import type { Runner } from "../solver/runner";
import type { Outcome } from "../solver/solve";
import { type Breach, bindsRound, breachesIn } from "./breaches";
import { wordingFor } from "./constraints";
import { type Plan, withoutStated, wordingOf } from "./model";
import { describeRule } from "./rules";
import type { PlannedConstraint } from "./rules/kind";
import { describeBounds } from "./sizes";
import { paragraph } from "./wording";

const WORK_TO_NARROW_DOWN = 5e8;
const MOST_SUSPECTS = 10;

export function describeConflict(conflict: Conflict, plan: Plan): Message {
  const words = wordingOf(plan);
  if ("rule" in conflict) {
    const constraint = plan.problem.rules[conflict.rule];
    const { explain, describe } = wordingFor(constraint);
    return (
      explain?.(conflict, constraint, words) ??
      message("This rule cannot hold: {rule}.", { rule: describe!(constraint, words) })
    );
  }
  const who = { people: words.people(conflict.people, 8), count: conflict.people.length };
  switch (conflict.kind) {
    case "together-across-sections":
      return message("{people} must be together, but are in different sections.", who);
    case "pinned-outside-section":
      return message("{people} cannot be pinned to {group}, which is in another section.", {
        ...who,
        group: words.group(conflict.group),
      });
    case "too-many-together":
      return message(
        "{count, plural, one {# person} other {# people}} must be together, but a group holds at most {limit, number}: {people}.",
        { ...who, limit: conflict.limit },
      );
    case "too-many-pinned":
      return message(
        "{count, plural, one {# person} other {# people}} must be in {group}, but it holds at most {limit, number}: {people}.",
        { ...who, group: words.group(conflict.group), limit: conflict.limit },
      );
    case "too-many-sets":
      return message(
        "{needed, plural, one {# set} other {# sets}} of {size, number} or more must each stay together, but these sizes have room for {limit, number}: {people}.",
        { ...who, needed: conflict.needed, size: conflict.size, limit: conflict.limit },
      );
  }
}

/** Why a search ended with rules unmet. Only a proof may call them impossible. */
export async function describeFailure(plan: Plan, outcome: Outcome, round: number, runner: Runner): Promise<Message> {
  const rules = plan.problem.rules.filter((rule) => constraintKindOf(rule).tier === "rules" && bindsRound(rule, round));
  const problem = { ...plan.problem, rules, earlierRounds: [] };
  if (outcome.proven) return describeImpossible(plan, await narrowDown(problem, outcome, runner));
  const breaches = breachesIn(plan, outcome.assignment, round);
  const unmet = message("Still unmet: {rules}.", { rules: listOf(breaches, 8, "semicolon") });
  if (outcome.interruption) {
    return paragraph(message("The search ended before it found groups that keep every rule."), unmet);
  }
  const culprits = (await findCulprits(problem, outcome, breaches, runner)).map((at) =>
    describeRule(plan.request.rules[at], (person) => plan.roster.names[person]),
  );
  return paragraph(
    message("The search found no way to keep every rule, though there may be one."),
    unmet,
    culprits.length > 0
      ? message("It finds groups without {count, plural, one {this rule} other {any one of these rules}}: {rules}.", {
          count: culprits.length,
          rules: listOf(culprits, MOST_SUSPECTS, "semicolon"),
        })
      : message("Drop a rule, or loosen the sizes."),
  );
}

function describeImpossible(plan: Plan, culprits: PlannedConstraint[]): Message {
  const { bounds, distances, sections } = plan.problem;
  const rules = culprits.map((constraint) => wordingFor(constraint).describe!(constraint, wordingOf(plan)));
  const sizes = describeBounds(bounds, distances.count);
  return message("{count, plural, one {This rule cannot} other {These rules cannot all}} hold in {sizes}: {rules}.", {
    count: culprits.length,
    sizes: sections ? message("{sizes}, within sections", { sizes }) : sizes,
    rules: listOf(rules, 12, "semicolon"),
  });
}

/** Drops each constraint in turn, and keeps it dropped if the rest are still impossible. */
async function narrowDown(problem: Plan["problem"], incumbent: Solution, runner: Runner): Promise<PlannedConstraint[]> {
  let { rules } = problem;
  if (problem.distances.count > MOST_PEOPLE_TO_PROVE) return rules;
  const nodeLimit = nodesFor(problem, WORK_TO_NARROW_DOWN / rules.length);
  for (const rule of rules) {
    const rest = rules.filter((other) => other !== rule);
    const { proven, violations } = await runner.run("prove", {
      problem: { ...problem, rules: rest },
      incumbent,
      nodeLimit,
      anyWillDo: true,
    });
    if (proven && violations > 0) rules = rest;
  }
  return rules;
}

/** The stated rules without which a short search keeps all the others. It tries first those nearest to the breaches. */
async function findCulprits(
  problem: Plan["problem"],
  { assignment }: Solution,
  breaches: Breach[],
  runner: Runner,
): Promise<number[]> {
  const troubled = new Set(breaches.flatMap(({ people }) => people));
  const isNear = (rule: PlannedConstraint): boolean =>
    (wordingFor(rule).personal?.people(rule) ?? []).some((person) => troubled.has(person));
  const ranked = [...breaches, ...problem.rules.filter(isNear), ...problem.rules];
  const suspects = [...new Set(ranked.flatMap(({ stated }) => stated))].slice(0, MOST_SUSPECTS);
  if (suspects.length < 2) return [];
  const tries = await Promise.all(
    suspects.map((at) =>
      runner.run("keepRules", {
        problem: { ...problem, rules: withoutStated(problem.rules, [at]) },
        seed: 1,
        start: assignment,
        limit: { work: WORK_TO_NARROW_DOWN / MOST_SUSPECTS },
      }),
    ),
  );
  return suspects.filter((_, at) => tries[at].violations === 0).sort((a, b) => a - b);
}
