import type { Renumbering } from "../constraints/kind";
import { type Rule, constraintKindOf } from "../constraints/registry";
import { subset } from "../distances";
import { sequence } from "../lists";
import { type Assignment, NO_GROUP, type Points, type SizeBounds } from "../model";
import type { Problem } from "../problem";

/** Who takes part in one round, and in which groups. People and groups have the same numbers in every round. */
export interface Frame {
  /** A group that does not run has a `max` of 0. */
  bounds: SizeBounds[];
  people: number[];
  /** Each group's host, once they are seated. */
  hosts?: Map<number, number>;
}

/** Rounds that share their rules and wishes, but not their people or sizes. */
export interface EventProblem {
  /** Its bounds give way to the frames'. */
  problem: Problem;
  frames: Frame[];
  /** Whether nobody but its host may be in a group twice. */
  rotates?: boolean;
  /** Where groups rotate: those that need not run in every round. */
  optional?: number[];
  /** Those who can host. The problem has a rule that each group holds one. */
  hosts?: number[];
  /** The earlier rounds in these groups' numbers, with NO_GROUP for a group of another name. */
  earlierSeats: Assignment[];
}

/** One round as a problem of its own, with the event's numbers for its people, groups and rules. */
export interface RoundProblem {
  problem: Problem;
  people: number[];
  groups: number[];
  rules: number[];
  toOwn(assignment: Assignment): Assignment;
  toWhole(assignment: Assignment): Assignment;
}

export const CLOSED: SizeBounds = { min: 0, max: 0 };

export const runningIn = ({ bounds }: Frame): number[] =>
  sequence(bounds.length).filter((group) => bounds[group].max > 0);

/** Those who take part and host no group. */
export function guestsIn({ people, hosts }: Frame): number[] {
  const hosting = new Set(hosts?.values());
  return people.filter((person) => !hosting.has(person));
}

export function hostPins({ hosts = new Map() }: Pick<Frame, "hosts">): Rule[] {
  return [...hosts].map(([group, host]) => ({ kind: "pin", people: [host], group }));
}

/** A limit on moves binds the first round only. */
export function rulesOfRound({ rules }: Problem, round: number): Rule[] {
  return rules.filter((rule) => round === 0 || !constraintKindOf(rule).presentGroups);
}

/** What is left of a problem among the people of a frame. */
export function narrowToFrame(whole: Problem, frame: Frame, groups = runningIn(frame)): RoundProblem {
  const { people, bounds } = frame;
  const { distances, alike, sections } = whole;
  const rowOf = new Map(people.map((person, row) => [person, row]));
  const numberOf = new Map(groups.map((group, number) => [group, number]));
  const renumbering: Renumbering = {
    people,
    peopleOf: (some) => some.flatMap((person) => rowOf.get(person) ?? []),
    groupOf: (group) => numberOf.get(group) ?? NO_GROUP,
  };
  const attended = (labels: Int32Array): Int32Array => Int32Array.from(people, (person) => labels[person]);
  // Whoever's present group does not run in this frame must move, so theirs becomes a number that no group has.
  const inFrame = (present: Int32Array): Int32Array =>
    attended(present).map((group) => (group < 0 ? group : (numberOf.get(group) ?? people.length)));
  const narrow = (rule: Rule): Rule | undefined => {
    const kind = constraintKindOf(rule);
    return (kind.withPresentGroups?.(rule, inFrame) ?? kind.narrow!(rule, renumbering)) as Rule | undefined;
  };
  const narrowed = whole.rules.map(narrow);
  const ofGroup = groups.map((group) => sections?.ofGroup[group] ?? 0);
  const open = new Map([...new Set(ofGroup)].map((section, number) => [section, number]));
  const isEverybody = people.length === distances.count;
  return {
    people,
    groups,
    rules: sequence(narrowed.length).filter((at) => narrowed[at]),
    problem: {
      ...whole,
      distances: isEverybody ? distances : subset(distances, people),
      alike: isEverybody ? alike : alike && (subset(alike, people) as Points),
      bounds: groups.map((group) => bounds[group]),
      rules: narrowed.filter((rule) => rule !== undefined),
      earlierRounds: whole.earlierRounds.map(attended),
      sections: sections && {
        ofPerson: attended(sections.ofPerson).map((section) => open.get(section) ?? 0),
        ofGroup: Int32Array.from(ofGroup, (section) => open.get(section)!),
      },
    },
    toOwn: (assignment) => attended(assignment).map(renumbering.groupOf),
    toWhole(assignment) {
      const all = new Int32Array(distances.count).fill(NO_GROUP);
      people.forEach((person, row) => (all[person] = groups[assignment[row]] ?? NO_GROUP));
      return all;
    },
  };
}

/** One round of an event, with its hosts in their seats. */
export function roundProblem(
  { problem, frames }: EventProblem,
  round: number,
  { rules = [], earlierRounds = [] }: Partial<Pick<Problem, "rules" | "earlierRounds">> = {},
): RoundProblem {
  const all = [...rulesOfRound(problem, round), ...hostPins(frames[round]), ...rules];
  return narrowToFrame({ ...problem, rules: all, earlierRounds }, frames[round]);
}
