import { type Finding, finding, message } from "../common/message";
import { constraintKindOf } from "../solver/constraints/registry";
import { membersOf } from "../solver/lists";
import { type Assignment, NO_GROUP } from "../solver/problem";
import { type Audit, type Shortfall, audit } from "../solver/rulebook/audit";
import { wordingFor } from "./constraints";
import { type Plan, type Result, columnsStated, wordingOf } from "./model";
import type { PlannedConstraint } from "./rules/kind";
import { kindOf } from "./rules/kinds";
import { inRound } from "./wording";

/** A rule, size or section that a grouping does not keep. Its kind is the id of the rule's, or "sizes". */
export interface Breach extends Finding {
  people: number[];
  /** The positions in the request of the rules that it breaks. */
  stated: number[];
  /** The same for the same breach in another grouping. */
  key: string;
  amount: number;
}

const audits = new WeakMap<Plan["problem"], WeakMap<Assignment, Audit>>();

/** A limit on moves binds only the first round. */
export function bindsRound(constraint: PlannedConstraint, round: number): boolean {
  return round === 0 || !constraintKindOf(constraint).presentGroups;
}

/** Where a round falls short, repeats aside. Assignments are never changed in place, so each is audited once. */
export function auditOf({ problem }: Plan, assignment: Assignment, round: number): Pick<Audit, "shortfalls"> {
  const known = audits.get(problem) ?? audits.set(problem, new WeakMap()).get(problem)!;
  if (!known.has(assignment)) known.set(assignment, audit({ ...problem, earlierRounds: [] }, assignment));
  const { shortfalls } = known.get(assignment)!;
  const isHere = (person: number): boolean => assignment[person] !== NO_GROUP;
  return {
    shortfalls: shortfalls
      .filter(({ rule }) => rule === undefined || bindsRound(problem.rules[rule], round))
      // Nothing falls short for somebody who is away.
      .map((shortfall) => ({ ...shortfall, people: shortfall.people.filter(isHere) }))
      .filter(({ people, groups }) => people.length + groups.length > 0),
  };
}

export function brokenIn(plan: Plan, assignment: Assignment, round: number): Shortfall[] {
  const { strays = [] } = plan.layout;
  const { shortfalls } = auditOf(plan, assignment, round);
  const broken = shortfalls.filter(({ tier }) => tier === "rules" || tier === "layout");
  if (strays.length > 0) {
    broken.push({ kind: "sections", tier: "layout", amount: strays.length, people: strays, groups: [] });
  }
  return broken;
}

/** Everything that a grouping breaks, each in a few words: the rules, then the sections, then the sizes. */
export function breachesIn(plan: Plan, assignment: Assignment, round: number): Breach[] {
  const rank = ({ kind }: Shortfall): number => ["sections", "sizes"].indexOf(kind);
  return brokenIn(plan, assignment, round)
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((shortfall) => {
      if (shortfall.rule !== undefined) return ruleBreach(plan, shortfall.rule, shortfall);
      return shortfall.kind === "sections"
        ? sectionBreaches(plan, shortfall.people)
        : sizeBreaches(plan, assignment, shortfall.groups);
    });
}

/** The same for all the rounds. Where there are several, each says its round. */
export function breachesOf({ plan, rounds }: Pick<Result, "plan" | "rounds">): Breach[] {
  return rounds.flatMap(({ assignment }, round) =>
    breachesIn(plan, assignment, round).map((breach) => ({ ...breach, ...inRound(rounds.length, round, breach) })),
  );
}

function ruleBreach(plan: Plan, rule: number, shortfall: Shortfall): Breach {
  const constraint = plan.problem.rules[rule];
  const { source, stated } = constraint;
  const { people, groups, amount } = shortfall;
  const text = wordingFor(constraint).describe!(constraint, wordingOf(plan), shortfall);
  const columns = columnsStated(plan, stated);
  return { ...finding(source, text, { groups, columns }), people, stated, key: `rule ${rule}`, amount };
}

function sectionBreaches(plan: Plan, people: number[]): Breach[] {
  const stated = plan.request.rules.flatMap(({ kind }, at) => (kindOf(kind).id === "within" ? [at] : []));
  const columns = columnsStated(plan, stated);
  return people.map((person) => ({
    ...finding("within", message("{name} within their section", { name: plan.roster.names[person] }), { columns }),
    people: [person],
    stated,
    key: `section ${person}`,
    amount: 1,
  }));
}

function sizeBreaches(plan: Plan, assignment: Assignment, groups: number[]): Breach[] {
  const members = membersOf(assignment, plan.groupNames.length);
  return groups.map((group) => {
    const [size, { min, max }] = [members[group].length, plan.problem.bounds[group]];
    const values = { group: wordingOf(plan).group(group), size, min, max };
    const text =
      size < min
        ? message("{group} has {size, number}, but should have at least {min, number}", values)
        : message("{group} has {size, number}, but should have at most {max, number}", values);
    const amount = Math.max(min - size, size - max);
    return { ...finding("sizes", text, { groups: [group] }), people: [], stated: [], key: `size ${group}`, amount };
  });
}
