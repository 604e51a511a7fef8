import { counted, listed, semicolonList } from "../common/words";
import { MOST_PEOPLE_TO_PROVE, nodesFor } from "../solver/effort";
import { type Assignment, NO_GROUP, type Solution, membersOf } from "../solver/problem";
import { auditRules } from "../solver/rules/audit";
import type { Conflict } from "../solver/rules/conflicts";
import type { Runner } from "../solver/runner";
import type { Outcome } from "../solver/solve";
import { groupTitle } from "./groups";
import type { Plan } from "./plan";
import type { NamedRule } from "./read-rules";
import { describeBounds } from "./sizes";

const WORK_TO_NARROW_DOWN = 5e8;

export function describeConflict(conflict: Conflict, { roster, groupNames, problem }: Plan): string {
  const names = listed(
    conflict.people.map((person) => roster.names[person]),
    8,
  );
  const many = counted(conflict.people.length, "person");
  const title = (group: number): string => groupTitle(groupNames[group]);
  switch (conflict.kind) {
    case "together-and-apart":
      return `${names} must be both together and apart.`;
    case "together-across-sections":
      return `${names} must be together, but are in different sections.`;
    case "pinned-twice":
      return `${names} ${conflict.people.length > 1 ? "must be together, but are" : "is"} pinned both to ${conflict.groups.map(title).join(" and to ")}.`;
    case "apart-but-pinned":
      return `${names} must be apart, but are pinned to ${title(conflict.group)}.`;
    case "pinned-outside-section":
      return `${names} cannot be pinned to ${title(conflict.group)}, which is in another section.`;
    case "too-many-apart":
      return `${many} must be apart, but there ${conflict.limit === 1 ? "is" : "are"} ${counted(conflict.limit, "group")}: ${names}.`;
    case "too-many-together":
      return `${many} must be together, but a group holds at most ${conflict.limit}: ${names}.`;
    case "too-many-pinned":
      return `${many} must be in ${title(conflict.group)}, but it holds at most ${conflict.limit}: ${names}.`;
    case "only-one":
      return `${names} is the only one of their kind${problem.sections ? " in their section" : ""}, so this rule cannot hold: ${problem.rules[conflict.rule].text}.`;
    case "too-few-moves":
      return `These sizes need at least ${counted(conflict.needed, "person")} to change group, but at most ${conflict.limit} may. Allow ${counted(conflict.needed, "move")}, or change the sizes.`;
  }
}

/** Everything that a grouping breaks, sizes and sections included, each in a few words. */
export function describeBreaches({ problem, groupNames, roster }: Plan, assignment: Assignment): string[] {
  const { bounds, sections } = problem;
  const sizes = membersOf(assignment, bounds.length).flatMap(({ length }, group) => {
    const { min, max } = bounds[group];
    return length < min || length > max
      ? [
          `${groupTitle(groupNames[group])} has ${length}, but should have ${length < min ? `at least ${min}` : `at most ${max}`}`,
        ]
      : [];
  });
  const strays = roster.names.filter(
    (_, person) =>
      sections && assignment[person] !== NO_GROUP && sections.ofGroup[assignment[person]] !== sections.ofPerson[person],
  );
  return [
    ...auditRules(problem, assignment).map(({ rule }) => problem.rules[rule].text),
    ...strays.map((name) => `${name} within their section`),
    ...sizes,
  ];
}

/** Why a search ended with rules unmet. Only a proof may call them impossible. */
export async function describeFailure(plan: Plan, outcome: Outcome, runner: Runner): Promise<string> {
  const { problem } = plan;
  if (outcome.proven) {
    const culprits = await narrowDown(problem, outcome, runner);
    const rules = semicolonList(
      culprits.map(({ text }) => text),
      12,
    );
    return `${culprits.length === 1 ? "This rule cannot" : "These rules cannot all"} hold in ${describeBounds(problem.bounds, problem.distances.count)}: ${rules}.`;
  }
  const breaches = describeBreaches(plan, outcome.assignment);
  const unmet = `Still unmet: ${semicolonList(breaches, 8)}.`;
  if (outcome.interruption) return `The search ended before it found groups that keep every rule. ${unmet}`;
  return `The search found no way to keep every rule, though there may be one. ${unmet} Drop a rule, loosen the sizes, or search longer.`;
}

/** Drops each rule in turn, and keeps it dropped if the rest are still impossible. */
async function narrowDown(problem: Plan["problem"], incumbent: Solution, runner: Runner): Promise<NamedRule[]> {
  let rules: NamedRule[] = problem.rules;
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
