import { type Text, message } from "../common/message";
import type { Roster } from "../roster/roster";
import { membersOf } from "../solver/lists";
import { groupsBySection } from "../solver/rulebook/structure";
import { GroupFinder } from "./layout/finder";
import type { Layout } from "./layout/layout";
import { noNeeds } from "./layout/needs";
import type { Request } from "./request";
import type { ConstraintOf, ConstraintWording, GroupContext, PlannedConstraint, RuleContext } from "./rules/kind";
import { RULE_KINDS, kindOf } from "./rules/kinds";
import { pin } from "./rules/pin";
import { paragraph } from "./wording";

export interface ReadRules extends RuleContext {
  /** The solver's constraints, once the groups are known. */
  constraintsFor(groups: GroupContext): PlannedConstraint[];
}

export function readRules(roster: Roster, { rules, names, settledNames, acceptsNames }: Request): ReadRules {
  const context: RuleContext = {
    roster,
    settledNames,
    acceptsNames,
    givenNames: names,
    needs: noNeeds(roster.rows.length),
    earlierRounds: [],
    alike: [],
    notes: [],
  };
  const read = RULE_KINDS.flatMap((kind) => {
    const own = rules.flatMap((rule, at) => (kindOf(rule.kind) === kind ? [{ ...rule, at }] : []));
    if (own.length === 0) return [];
    return [{ source: kind.id, stated: own.map(({ at }) => at), constraints: kind.read(own as never[], context) }];
  });
  return {
    ...context,
    constraintsFor: (groups) =>
      read.flatMap(({ constraints, ...origin }) =>
        (Array.isArray(constraints) ? constraints : constraints(groups)).map((own) => ({ ...origin, ...own })),
      ),
  };
}

/** All that the solver is asked: the rules and wishes, the locks, and the limit on moves. */
export function constraintsOn(
  layout: Layout,
  groupNames: string[],
  read: ReadRules,
  { locked = [], maxMoves, fewestMoves }: Request,
  areGiven: boolean,
): { constraints: PlannedConstraint[]; notes: Text[] } {
  const finder = new GroupFinder(layout, groupNames);
  const ofPerson = layout.sections?.ofPerson ?? new Int32Array(read.roster.rows.length);
  const people = membersOf(ofPerson, layout.sectionLabels.length);
  const sections = groupsBySection(layout).map(({ length }, section) => ({
    people: people[section],
    groupCount: length,
  }));
  const notes: Text[] = [];
  const constraints = read.constraintsFor({ finder, count: groupNames.length, sections, areGiven, notes });
  for (const { name, people: members } of locked) {
    const [group] = finder.find(name, members[0]);
    if (group !== undefined) constraints.push({ kind: "pin", people: members, group, source: "lock", stated: [] });
  }
  if (layout.home && maxMoves !== undefined) {
    constraints.push({ kind: "max-moves", home: layout.home, limit: maxMoves, source: "max-moves", stated: [] });
  }
  if (layout.home && fewestMoves) {
    constraints.push({ kind: "fewest-moves", home: layout.home, source: "fewest-moves", stated: [] });
  }
  return { constraints, notes };
}

const MAX_MOVES: ConstraintWording<ConstraintOf<"max-moves">> = {
  describe({ limit }, _words, shortfall) {
    const rule = message("{limit, plural, =0 {nobody} one {at most # person} other {at most # people}} moved", {
      limit,
    });
    return shortfall
      ? message("{rule} ({count, number} changed group)", { rule, count: shortfall.people.length })
      : rule;
  },
  explain(conflict, { home }, words) {
    if (conflict.kind !== "too-few-moves") return undefined;
    const { needed, limit } = conflict;
    const homeless = [...home.keys()].filter((person) => home[person] >= words.groupCount);
    return paragraph(
      message(
        "These groups need at least {needed, plural, one {# person} other {# people}} to change group, but {limit, plural, =0 {nobody} other {at most #}} may.",
        { needed, limit },
      ),
      ...(homeless.length > 0
        ? [message("{people} cannot stay where they are.", { people: words.people(homeless) })]
        : []),
      message("Allow {needed, plural, one {# move} other {# moves}}.", { needed }),
    );
  },
};

/** A lock is worded as a pin, but it is the group's, and marks none of its members. */
const LOCK = { describe: pin.describe, explain: pin.explain };

const WORDINGS = new Map<string, unknown>([
  ...RULE_KINDS.map((kind): [string, unknown] => [kind.id, kind]),
  ["lock", LOCK],
  ["max-moves", MAX_MOVES],
  ["fewest-moves", {}],
]);

export function wordingFor({ source }: PlannedConstraint): ConstraintWording & { comparesGroups?: boolean } {
  return WORDINGS.get(source) as ConstraintWording;
}
