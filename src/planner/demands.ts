import { counted, formatNumber } from "../common/words";
import type { Roster } from "../roster/roster";
import { membersOf } from "../solver/lists";
import { groupsBySection } from "../solver/rulebook/frame";
import { GroupFinder } from "./layout/finder";
import { emptyFrame } from "./layout/frame";
import type { Layout } from "./layout/layout";
import type { Request } from "./request";
import type { Demand, Groups, Sentences, Sheet, SourcedDemand } from "./rules/kind";
import { RULE_KINDS, type RuleRequest, kindOf } from "./rules/kinds";

export interface ReadRules extends Sheet {
  /** The solver's rules, once the groups are known. */
  demandsFor(groups: Groups): SourcedDemand[];
}

export function readRules(roster: Roster, rules: RuleRequest[]): ReadRules {
  const sheet: Sheet = { roster, frame: emptyFrame(roster.rows.length), earlierRounds: [], alike: [], notes: [] };
  const read = RULE_KINDS.flatMap((kind) => {
    const own = rules.filter((rule) => kindOf(rule.kind) === kind);
    return own.length > 0 ? [{ source: kind.id, demands: kind.read(own as never[], sheet) }] : [];
  });
  return {
    ...sheet,
    demandsFor: (groups) =>
      read.flatMap(({ source, demands }) =>
        (Array.isArray(demands) ? demands : demands(groups)).map((demand) => ({ ...demand, source })),
      ),
  };
}

/** All that the solver is asked: the rules and wishes, the locks, and the limit on moves. */
export function demandsOn(
  layout: Layout,
  groupNames: string[],
  read: ReadRules,
  { locked = [], maxMoves }: Request,
  areGiven: boolean,
): { demands: SourcedDemand[]; notes: string[] } {
  const finder = new GroupFinder(layout, groupNames);
  const ofPerson = layout.sections?.ofPerson ?? new Int32Array(read.roster.rows.length);
  const people = membersOf(ofPerson, layout.sectionLabels.length);
  const sections = groupsBySection(layout).map(({ length }, section) => ({
    people: people[section],
    groupCount: length,
  }));
  const notes: string[] = [];
  const demands = read.demandsFor({ finder, count: groupNames.length, sections, areGiven, notes });
  for (const { name, people: members } of locked) {
    const [group] = finder.find(name, members[0]);
    if (group !== undefined) demands.push({ kind: "pin", people: members, group, source: "lock" });
  }
  if (layout.home && maxMoves !== undefined) {
    demands.push({ kind: "max-moves", home: layout.home, limit: maxMoves, source: "max-moves" });
  }
  return { demands, notes };
}

const MOVES: Sentences<Demand<"max-moves">> = {
  describe: ({ limit }, _words, shortfall) =>
    `${limit === 0 ? "nobody" : `at most ${counted(limit, "person")}`} moved${shortfall ? ` (${formatNumber(shortfall.people.length)} changed group)` : ""}`,
  explain(conflict, { home }, words) {
    if (conflict.kind !== "too-few-moves") return undefined;
    const { needed, limit } = conflict;
    const homeless = [...home.keys()].filter((person) => home[person] >= words.groupCount);
    const why = homeless.length > 0 ? ` ${words.people(homeless)} cannot stay where they are.` : "";
    return `These groups need at least ${counted(needed, "person")} to change group, but ${limit === 0 ? "nobody" : `at most ${limit}`} may.${why} Allow ${counted(needed, "move")}.`;
  },
};

export function sentencesOf({ source }: SourcedDemand): Sentences {
  return source === "max-moves" ? MOVES : RULE_KINDS.find(({ id }) => id === (source === "lock" ? "pin" : source))!;
}
