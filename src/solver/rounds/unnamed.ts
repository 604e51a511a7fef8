import { constraintKindOf } from "../constraints/registry";
import { NO_GROUP } from "../model";
import type { Problem } from "../problem";
import { unitsOf } from "../rulebook/units";

export const namesGroups = ({ rules }: Problem): boolean => rules.some((rule) => constraintKindOf(rule).namedGroups);

/**
 * The problem without what it asks of particular groups, since a design's groups can be named afterwards.
 * What is left of the pins is that people pinned to different groups never meet.
 */
export function withoutNames(problem: Problem): Problem {
  const rules = problem.rules.filter((rule) => !constraintKindOf(rule).namedGroups);
  const pinned = new Map(unitsOf(problem).units.map(({ pinnedTo, people }) => [pinnedTo, people[0]]));
  pinned.delete(NO_GROUP);
  if (pinned.size > 1) rules.push({ kind: "apart", people: [...pinned.values()] });
  return { ...problem, rules };
}
