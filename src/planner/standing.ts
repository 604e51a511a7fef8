import type { Assignment } from "../solver/problem";
import { type Audit, type Shortfall, audit } from "../solver/rulebook/audit";
import { sentencesOf } from "./demands";
import { type Plan, wordingOf } from "./model";

/** A rule, size or section that a grouping does not keep. */
export interface Breach {
  /** The kind of rule, or "sizes" or "within". */
  source: string;
  text: string;
  people: number[];
  /** The same for the same breach in another grouping. */
  key: string;
  amount: number;
}

const audits = new WeakMap<Plan["problem"], WeakMap<Assignment, Audit>[]>();

/** The problem as it binds one round. A limit on moves binds only the first. Repeats are counted elsewhere. */
export function problemOfRound({ problem }: Plan, round: number): Plan["problem"] {
  const { count } = problem.distances;
  const rules = problem.rules.map((rule) =>
    round > 0 && rule.kind === "max-moves" ? { ...rule, limit: count } : rule,
  );
  return { ...problem, rules, earlierRounds: [] };
}

/** A round's audit. Assignments are never changed in place, so each is audited once. */
export function auditOf(plan: Plan, assignment: Assignment, round: number): Audit {
  const byRound = audits.get(plan.problem) ?? [new WeakMap(), new WeakMap()];
  audits.set(plan.problem, byRound);
  const known = byRound[Math.min(round, 1)];
  if (!known.has(assignment)) known.set(assignment, audit(problemOfRound(plan, round), assignment));
  return known.get(assignment)!;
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
  const words = wordingOf(plan);
  const rank = ({ kind }: Shortfall): number => ["sections", "sizes"].indexOf(kind);
  return brokenIn(plan, assignment, round)
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((shortfall): Breach[] => {
      const { rule, people, amount } = shortfall;
      if (rule !== undefined) {
        const demand = plan.problem.rules[rule];
        const text = sentencesOf(demand).describe!(demand, words, shortfall);
        return [{ source: demand.source, text, people, key: `rule ${rule}`, amount }];
      }
      if (shortfall.kind === "sections") {
        return people.map((person) => ({
          source: "within",
          text: `${words.people([person])} within their section`,
          people: [person],
          key: `section ${person}`,
          amount: 1,
        }));
      }
      const sizes = plan.groupNames.map(() => 0);
      for (const group of assignment) sizes[group]++;
      return shortfall.groups.map((group) => {
        const [size, { min, max }] = [sizes[group], plan.problem.bounds[group]];
        const text = `${words.group(group)} has ${size}, but should have ${size < min ? `at least ${min}` : `at most ${max}`}`;
        return { source: "sizes", text, people: [], key: `size ${group}`, amount: Math.max(min - size, size - max) };
      });
    });
}
