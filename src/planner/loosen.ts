import { membersOf, sequence } from "../solver/lists";
import type { Assignment } from "../solver/problem";
import { groupsBySection } from "../solver/rulebook/structure";
import { wordingFor } from "./constraints";
import type { Plan } from "./model";
import { describeBends } from "./notes";
import { describeBounds } from "./sizes";
import { brokenIn } from "./breaches";

/** How many groups of a section may be one larger or smaller, in each further try. More would let all sizes drift. */
const GROUPS_LOOSENED = [2, 8];

/** The plan with a little more room in the sections where a grouping breaks rules, if the request leaves any. */
export function* looserPlans(plan: Plan, assignment: Assignment, round: number): Generator<Plan> {
  const { problem, layout } = plan;
  if (problem.rules.some((constraint) => wordingFor(constraint).comparesGroups)) return;
  const troubled = new Set(
    brokenIn(plan, assignment, round).flatMap(({ people, groups }) => [
      ...groups,
      ...people.map((person) => assignment[person]),
    ]),
  );
  const sections = groupsBySection(problem)
    .filter((groups) => groups.some((group) => troubled.has(group)))
    .map((groups) => groups.filter((group) => layout.isFlexible[group]))
    .filter(({ length }) => length > 1)
    .map((groups) => groups.sort((a, b) => +troubled.has(b) - +troubled.has(a)));
  let loosened = 0;
  for (const most of GROUPS_LOOSENED) {
    const groups = new Set(sections.flatMap((inSection) => inSection.slice(0, most)));
    if (groups.size === loosened) return;
    loosened = groups.size;
    const bounds = problem.bounds.map(({ min, max }, group) =>
      groups.has(group) ? { min: Math.max(min - 1, Math.min(min, 2)), max: max + 1 } : { min, max },
    );
    yield { ...plan, problem: { ...problem, bounds } };
  }
}

/** The plan for groups that were found with looser sizes, with a note for each section that needed them. */
export function settleSizes(plan: Plan, looser: Plan, assignments: Assignment[]): Plan {
  const asked = plan.problem.bounds;
  const sizes = assignments.map((assignment) => membersOf(assignment, asked.length).map(({ length }) => length));
  const isBent = (group: number): boolean =>
    sizes.some((round) => round[group] < asked[group].min || round[group] > asked[group].max);
  if (!sequence(asked.length).some(isBent)) return plan;
  const bends = groupsBySection(plan.problem).flatMap((groups, section) => {
    if (!groups.some(isBent) || plan.layout.bends.some((bend) => bend.section === section)) return [];
    const count = groups.reduce((people, group) => people + sizes[0][group], 0);
    return [
      {
        section,
        asked: describeBounds(
          groups.map((group) => asked[group]),
          count,
        ),
      },
    ];
  });
  const { bounds } = looser.problem;
  return withFirmSizes({
    ...looser,
    layout: { ...plan.layout, bounds, bends: [...plan.layout.bends, ...bends] },
    notes: [...plan.notes, ...describeBends({ ...plan.layout, bends })],
  });
}

export function withFirmSizes(plan: Plan): Plan {
  return { ...plan, layout: { ...plan.layout, isFlexible: plan.groupNames.map(() => false), isPoolSettled: true } };
}
