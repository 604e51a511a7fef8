import { InputError } from "../common/errors";
import { type Finding, inQuotes, message } from "../common/message";
import { tidy } from "../roster/columns/text";
import { findColumn, labelsIn } from "../roster/names";
import { membersOf, sequence, splitByLabel } from "../solver/lists";
import { type Assignment, NO_GROUP, type SizeBounds } from "../solver/problem";
import { readRules } from "./constraints";
import { groupKey } from "./group-names";
import { GroupFinder } from "./layout/finder";
import { type Layout, sectionsOfPeople } from "./layout/layout";
import type { Plan, Result } from "./model";
import { assemblePlan, withoutRuleColumns } from "./plan";
import { breachesOf } from "./breaches";

/** A list and what is asked of it. */
export type Asking = Pick<Plan, "roster" | "request">;

const LONGEST_NAME = 100;

/** Rules go on finding the group by the name that it had. */
export function renameGroup(result: Result, group: number, text: string): Result {
  const { plan } = result;
  const name = tidy(text);
  if (groupKey(name) === "") throw new InputError(message("A group needs a name."));
  if (name.length > LONGEST_NAME) {
    throw new InputError(message("A group's name can have {most, number} characters at most.", { most: LONGEST_NAME }));
  }
  if (plan.groupNames.some((other, at) => at !== group && groupKey(other) === groupKey(name))) {
    throw new InputError(message("Another group is called {name}.", { name: inQuotes(name) }));
  }
  const groupNames = plan.groupNames.map((other, at) => (at === group ? name : other));
  return { ...result, plan: { ...plan, groupNames } };
}

/** What a later request takes as its `renames`, to call its groups the same. */
export function renamesOf({ layout, groupNames }: Plan): Record<string, string> {
  return Object.fromEntries(
    layout.names.flatMap((name, group) => (name === groupNames[group] ? [] : [[name, groupNames[group]]])),
  );
}

/** A plan with a newer list and rules, and an earlier plan's groups. It refuses neither sizes nor rules that clash. */
export function planForGroups(
  { roster: wholeRoster, request }: Asking,
  earlier: Plan,
  assignments: Assignment[],
  bounds: SizeBounds[],
): Plan {
  const { length: count } = assignments[0];
  const roster = withoutRuleColumns(wholeRoster, request);
  const read = readRules(roster, request);
  const { groupNames } = earlier;
  const layout: Layout = {
    ...earlier.layout,
    ...sectionsAround(sectionsOfPeople(read.needs, count), assignments, groupNames.length, read.needs.sections),
    bounds,
    isFlexible: groupNames.map(() => false),
    pools: undefined,
    bends: [],
    notes: [],
    home: undefined,
  };
  if (request.from !== undefined) {
    const finder = new GroupFinder(layout, groupNames);
    layout.home = Int32Array.from(labelsIn(findColumn(roster, request.from), groupNames), (name, person) =>
      name === "" ? NO_GROUP : finder.isName(name, person) ? finder.find(name, person)[0] : count,
    );
  }
  return assemblePlan(read, request, layout, groupNames, true);
}

/** Each group goes to the section of most of its members, in the first round that it runs in. */
function sectionsAround(
  ofPerson: Int32Array,
  assignments: Assignment[],
  groupCount: number,
  sections: { label: string }[],
): Pick<Layout, "sections" | "sectionLabels" | "strays"> {
  const rounds = assignments.map((assignment) => membersOf(assignment, groupCount));
  const owners = sequence(groupCount).map((group) => {
    const people = rounds.find((members) => members[group].length > 0)?.[group] ?? [];
    const [largest] = [...splitByLabel(people, ofPerson)].sort(([, a], [, b]) => b.length - a.length);
    return largest?.[0] ?? ofPerson[0];
  });
  const numberOf = new Map([...new Set(owners)].map((section, number) => [section, number]));
  const ofGroup = Int32Array.from(owners, (section) => numberOf.get(section)!);
  const renumbered = ofPerson.map((section, person) => numberOf.get(section) ?? ofGroup[assignments[0][person]]);
  return {
    sections: numberOf.size > 1 ? { ofPerson: renumbered, ofGroup } : undefined,
    sectionLabels: [...numberOf.keys()].map((section) => sections[section].label),
    strays: [...ofPerson.keys()].filter((person) => !numberOf.has(ofPerson[person])),
  };
}

/** The rules of a newer request that a result breaks. The people must be the same, in the same order. */
export function checkAgainst({ plan, rounds }: Result, { roster, request }: Asking): Finding[] {
  const newer = planForGroups(
    { roster, request: { ...request, locked: undefined } },
    plan,
    rounds.map(({ assignment }) => assignment),
    plan.problem.bounds,
  );
  return breachesOf({ plan: newer, rounds });
}
