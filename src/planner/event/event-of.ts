import { findColumn, labelsIn } from "../../roster/names";
import type { EventProblem } from "../../solver/event/event";
import { sequence } from "../../solver/lists";
import { type Assignment, NO_GROUP, type SizeBounds } from "../../solver/problem";
import { GroupFinder } from "../layout/finder";
import type { Plan, Round } from "../model";

const seatsOfPlan = new WeakMap<Plan["problem"], Assignment[]>();

export function boundsIn({ problem, frames }: Plan, round: number): SizeBounds[] {
  return frames?.[round]?.bounds ?? problem.bounds;
}

/** A round's groups, without those that run only in other rounds. */
export function groupsRunning({ problem, frames }: Plan, { members }: Pick<Round, "members">): number[] {
  const mustRun = (group: number): boolean => !frames && problem.bounds[group].min > 0;
  return sequence(members.length).filter((group) => members[group].length > 0 || mustRun(group));
}

/** Those who can host, where hosts are asked for. */
export function possibleHosts({ problem }: Plan): number[] | undefined {
  return problem.rules.flatMap((rule) => (rule.source === "host" && rule.kind === "at-least" ? [rule.people] : []))[0];
}

/** The earlier rounds in the plan's own groups. Those that come from a column are matched by name. */
export function earlierSeatsOf({ problem, roster, layout, groupNames, earlierNames }: Plan): Assignment[] {
  if (!seatsOfPlan.has(problem)) {
    const finder = new GroupFinder(layout, groupNames);
    const seatsIn = (column: string): Assignment =>
      Int32Array.from(labelsIn(findColumn(roster, column), groupNames), (name, person) =>
        name !== "" && finder.isName(name, person) ? finder.find(name, person)[0] : NO_GROUP,
      );
    seatsOfPlan.set(problem, [...earlierNames.map(seatsIn), ...problem.earlierRounds.slice(earlierNames.length)]);
  }
  return seatsOfPlan.get(problem)!;
}

/** Chosen groups, where the sizes leave open how many run. */
function optionalGroups({ layout: { pools, sections, names } }: Plan): number[] {
  return sequence(names.length).filter((group) => {
    const pool = pools?.[sections?.ofGroup[group] ?? 0];
    return pool !== undefined && pool.fewest < pool.most;
  });
}

/** Undefined where the rounds are alike, every group runs and only repeats link them, which the usual search handles. */
export function eventOf(plan: Plan): EventProblem | undefined {
  const { problem, request, frames } = plan;
  const hosts = possibleHosts(plan);
  const isLinked = request.rounds + problem.earlierRounds.length > 1 && (request.rotate || hosts);
  if (!frames && !isLinked && problem.bounds.every(({ max }) => max > 0)) return undefined;
  const plain = { bounds: problem.bounds, people: sequence(problem.distances.count) };
  return {
    problem,
    frames: frames ?? sequence(request.rounds).map(() => ({ ...plain })),
    rotates: request.rotate,
    optional: request.rotate ? optionalGroups(plan) : undefined,
    hosts,
    earlierSeats: isLinked ? earlierSeatsOf(plan) : [],
  };
}
