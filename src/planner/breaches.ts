import { finding, message } from "../common/message";
import { constraintKindOf } from "../solver/constraints/registry";
import { narrowToFrame } from "../solver/event/event";
import { membersOf, sequence } from "../solver/lists";
import { type Assignment, NO_GROUP, type SizeBounds } from "../solver/problem";
import { type Audit, type Shortfall, audit } from "../solver/rulebook/audit";
import { wordingFor } from "./constraints";
import { eventBreaches } from "./event/breaches";
import { boundsIn } from "./event/event-of";
import { type Breach, type Plan, type Round, columnsStated, wordingOf } from "./model";
import type { PlannedConstraint } from "./rules/kind";
import { kindOf } from "./rules/kinds";
import { inRound } from "./wording";

export type { Breach };

const audits = new WeakMap<Plan["problem"], WeakMap<Assignment, Shortfall[]>>();

/** A limit on moves binds only the first round. */
export function bindsRound(constraint: PlannedConstraint, round: number): boolean {
  return round === 0 || !constraintKindOf(constraint).presentGroups;
}

/** Where a round falls short, repeats aside. Assignments are never changed in place, so each is audited once. */
export function auditOf(plan: Plan, assignment: Assignment, round: number): Pick<Audit, "shortfalls"> {
  const { problem } = plan;
  const known = audits.get(problem) ?? audits.set(problem, new WeakMap()).get(problem)!;
  if (!known.has(assignment)) known.set(assignment, auditThoseThere(problem, boundsIn(plan, round), assignment));
  const shortfalls = known.get(assignment)!;
  return { shortfalls: shortfalls.filter(({ rule }) => rule === undefined || bindsRound(problem.rules[rule], round)) };
}

/** Nothing falls short for somebody who is away, or in a group that need not run and does not. */
function auditThoseThere(problem: Plan["problem"], bounds: SizeBounds[], assignment: Assignment): Shortfall[] {
  const whole = { ...problem, bounds, earlierRounds: [] };
  const used = new Set(assignment);
  const groups = sequence(bounds.length).filter((group) => used.has(group) || bounds[group].min > 0);
  if (!used.has(NO_GROUP) && groups.length === bounds.length) return audit(whole, assignment).shortfalls;
  const people = sequence(assignment.length).filter((person) => assignment[person] !== NO_GROUP);
  const own = narrowToFrame(whole, { bounds, people }, groups);
  return audit(own.problem, own.toOwn(assignment)).shortfalls.map((shortfall) => ({
    ...shortfall,
    rule: shortfall.rule === undefined ? undefined : own.rules[shortfall.rule],
    people: shortfall.people.map((row) => people[row]),
    groups: shortfall.groups.map((group) => groups[group]),
  }));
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
        : sizeBreaches(plan, assignment, round, shortfall.groups);
    });
}

type Groupings = { plan: Plan; rounds: Pick<Round, "assignment">[] };

/** The same for one round of several, with the rules that span them. */
export function breachesOfRound({ plan, rounds }: Groupings, round: number, alone = false): Breach[] {
  const assignments = rounds.map(({ assignment }) => assignment);
  return [...eventBreaches(plan, assignments, round, alone), ...breachesIn(plan, assignments[round], round)];
}

/** The same for all the rounds. Where there are several, each says its round. */
export function breachesOf(groupings: Groupings): Breach[] {
  const { plan, rounds } = groupings;
  return sequence(rounds.length).flatMap((round) =>
    breachesOfRound(groupings, round).map((breach) => ({ ...breach, ...inRound(plan.request, round, breach) })),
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

function sizeBreaches(plan: Plan, assignment: Assignment, round: number, groups: number[]): Breach[] {
  const members = membersOf(assignment, plan.groupNames.length);
  return groups.map((group) => {
    const [size, { min, max }] = [members[group].length, boundsIn(plan, round)[group]];
    const values = { group: wordingOf(plan).group(group), size, min, max };
    const text =
      size < min
        ? message("{group} has {size, number}, but should have at least {min, number}", values)
        : message("{group} has {size, number}, but should have at most {max, number}", values);
    const amount = Math.max(min - size, size - max);
    return { ...finding("sizes", text, { groups: [group] }), people: [], stated: [], key: `size ${group}`, amount };
  });
}
