import { counted, semicolonList } from "../common/words";
import { MOST_PEOPLE_TO_PROVE, nodesFor } from "../solver/effort";
import type { Solution } from "../solver/problem";
import { kindOf } from "../solver/constraints/registry";
import type { Conflict } from "../solver/rulebook/conflicts";
import type { Runner } from "../solver/runner";
import type { Outcome } from "../solver/solve";
import { sentencesOf } from "./demands";
import { type Plan, wordingOf } from "./model";
import type { SourcedDemand } from "./rules/kind";
import { describeBounds } from "./sizes";
import { breachesIn, problemOfRound } from "./standing";

const WORK_TO_NARROW_DOWN = 5e8;

export function describeConflict(conflict: Conflict, plan: Plan): string {
  const words = wordingOf(plan);
  if ("rule" in conflict) {
    const demand = plan.problem.rules[conflict.rule];
    const { explain, describe } = sentencesOf(demand);
    return explain?.(conflict, demand, words) ?? `This rule cannot hold: ${describe!(demand, words)}.`;
  }
  const names = words.people(conflict.people, 8);
  const many = counted(conflict.people.length, "person");
  switch (conflict.kind) {
    case "together-across-sections":
      return `${names} must be together, but are in different sections.`;
    case "pinned-outside-section":
      return `${names} cannot be pinned to ${words.group(conflict.group)}, which is in another section.`;
    case "too-many-together":
      return `${many} must be together, but a group holds at most ${conflict.limit}: ${names}.`;
    case "too-many-pinned":
      return `${many} must be in ${words.group(conflict.group)}, but it holds at most ${conflict.limit}: ${names}.`;
    case "too-many-sets":
      return `${counted(conflict.needed, "set")} of ${conflict.size} or more must each stay together, but these sizes have room for ${conflict.limit}: ${names}.`;
  }
}

/** Why a search ended with rules unmet. Only a proof may call them impossible. */
export async function describeFailure(plan: Plan, outcome: Outcome, round: number, runner: Runner): Promise<string> {
  const problem = problemOfRound(plan, round);
  if (outcome.proven) {
    const culprits = await narrowDown(problem, outcome, runner);
    const words = wordingOf(plan);
    const rules = semicolonList(
      culprits.map((demand) => sentencesOf(demand).describe!(demand, words)),
      12,
    );
    return `${culprits.length === 1 ? "This rule cannot" : "These rules cannot all"} hold in ${describeBounds(problem.bounds, problem.distances.count)}${problem.sections ? ", within sections" : ""}: ${rules}.`;
  }
  const breaches = breachesIn(plan, outcome.assignment, round).map(({ text }) => text);
  const unmet = `Still unmet: ${semicolonList(breaches, 8)}.`;
  if (outcome.interruption) return `The search ended before it found groups that keep every rule. ${unmet}`;
  return `The search found no way to keep every rule, though there may be one. ${unmet} Drop a rule, loosen the sizes, or search longer.`;
}

/** Drops each rule in turn, and keeps it dropped if the rest are still impossible. */
async function narrowDown(problem: Plan["problem"], incumbent: Solution, runner: Runner): Promise<SourcedDemand[]> {
  let rules = problem.rules.filter((rule) => kindOf(rule).tier === "rules");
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
