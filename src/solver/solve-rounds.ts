import { constraintKindOf } from "./constraints/registry";
import type { SolveOptions } from "./lanes";
import { sum } from "./lists";
import { renumberGroups } from "./numbering";
import type { Assignment, Problem } from "./problem";
import { Random } from "./random";
import { TimeShare } from "./rounds/time-share";
import { withOddGroup } from "./rounds/odd-group";
import { planRounds } from "./rounds/plan-rounds";
import { asSolution } from "./rulebook/audit";
import { areSectionsIndependent, splitIntoSections } from "./rulebook/sections";
import type { Runner } from "./runner";
import { type Outcome, solve } from "./solve";

/** The model round's share of the time, and its effort. With no rules or wishes to meet, any grouping will do. */
const MODEL = { withRules: { share: 0.25, effort: 1 }, plain: { share: 0.02, effort: 0.02 } };
/** From this many earlier rounds on, a single new one continues a series, and the odd-sized group goes round. */
const SHORTEST_SERIES = 2;

/**
 * Several groupings of the same people, with the repeats shared out. A limit on moves binds the first only.
 * Where the rules cannot be met, the one outcome says so.
 */
export async function solveRounds(
  problem: Problem,
  roundCount: number,
  options: SolveOptions,
  runner: Runner,
): Promise<Outcome[]> {
  if (roundCount === 1) {
    const isSeries = problem.earlierRounds.length >= SHORTEST_SERIES;
    return [await solve(isSeries ? withOddGroup(problem) : problem, options, runner)];
  }
  const time = new TimeShare({ ...options, onGroups: undefined });
  const { share, effort } = problem.rules.length > 0 ? MODEL.withRules : MODEL.plain;
  let model = await solve(problem, time.take(share).options(effort), runner);
  if (model.violations > 0 && !model.proven && !model.interruption && options.seconds) {
    model = await solve(problem, { ...time.take(2 / 3).options(effort), start: model.assignment }, runner);
  }
  if (model.violations > 0) return [model];

  const rules = problem.rules.filter((rule) => !constraintKindOf(rule).presentGroups);
  const fixed = rules.length < problem.rules.length ? [model.assignment] : [];
  const free: Problem = { ...problem, rules, earlierRounds: [...problem.earlierRounds, ...fixed] };
  let { interruption } = model;
  const { count } = problem.distances;
  const planned = Array.from({ length: roundCount - fixed.length }, () => new Int32Array(count));
  const parts = areSectionsIndependent(free)
    ? splitIntoSections(free, model.assignment)
    : [{ problem: free, start: model.assignment, people: [...planned[0].keys()], groups: [...free.bounds.keys()] }];
  for (const [index, { problem: part, start, people, groups }] of parts.entries()) {
    const peopleLeft = sum(parts.slice(index).map((later) => later.people.length));
    const plan = await planRounds(part, start!, planned.length, {
      time: time.take(people.length / peopleLeft, people.length / count),
      runner,
      interruption,
    });
    interruption = plan.interruption;
    plan.rounds.forEach((round, at) => people.forEach((person, row) => (planned[at][person] = groups[round[row]])));
  }

  const random = new Random(options.seed);
  // The best for each round alone need not be the best for all of them, so nothing is proven.
  return [...fixed, ...planned].map((assignment: Assignment, round) => {
    const own = { ...(round === 0 ? problem : free), earlierRounds: [] };
    const numbered = renumberGroups(own, assignment, random, round === 0 ? options.start : undefined);
    return { ...asSolution(own, numbered, -Infinity), interruption };
  });
}
