import type { Finding, Text } from "../common/message";
import { columnNamed } from "../roster/names";
import type { Column, Roster } from "../roster/roster";
import type { Frame } from "../solver/event/event";
import type { Assignment, Problem } from "../solver/problem";
import type { Interruption, Runner } from "../solver/runner";
import type { Layout } from "./layout/layout";
import type { Request } from "./request";
import type { PlannedConstraint } from "./rules/kind";
import { columnsOf } from "./rules/stated";
import { Wording } from "./wording";

/** A request turned into numbers, with what it takes to turn the answer back into words. */
export interface Plan {
  roster: Roster;
  request: Request;
  problem: Omit<Problem, "rules"> & { rules: PlannedConstraint[] };
  layout: Layout;
  /** Where the rounds differ in their people or sizes. The problem and the layout then have the groups of them all. */
  frames?: Frame[];
  /** As they are shown, after any renaming. */
  groupNames: string[];
  /** The present groups, where the request starts from some. */
  home?: Assignment;
  /** The columns of the problem's earlier rounds. */
  earlierNames: string[];
  /** The columns in which group mates should be close, with their weights. */
  alike: Column[];
  /** Roles that were handed out already, by round and person. A group keeps them while they still fit it. */
  writtenRoles?: (string | null)[][];
  notes: Text[];
}

/** One grouping, scored in double precision. */
export interface Round {
  assignment: Assignment;
  members: number[][];
  diversities: number[];
  /** Pairs that also met in an earlier round. */
  repeats: number;
}

export interface Result {
  plan: Plan;
  rounds: Round[];
  isOptimal: boolean;
  interruption?: Interruption;
  /** What happened beyond the request, so that the seed alone does not give these groups again. */
  history: Text[];
}

/** A rule, size or section that a grouping does not keep. Its kind is the id of the rule's, or "sizes". */
export interface Breach extends Finding {
  people: number[];
  /** The positions in the request of the rules that it breaks. */
  stated: number[];
  /** The same for the same breach in another grouping. */
  key: string;
  amount: number;
}

export interface Session {
  runner: Runner;
  /** Scoring goes on after a search was stopped, so it needs workers of its own. */
  scorer?: Runner;
  onProgress?: (fraction: number) => void;
  /** Called with the first groups and then with better ones, while one round is searched, and the plan that they fit. */
  onGroups?: (plan: Plan, assignment: Assignment) => void;
}

export function wordingOf({ roster, groupNames, layout }: Plan): Wording {
  return new Wording(roster.names, groupNames, layout.sectionLabels);
}

/** The columns that the rules at these positions in the request are read from. */
export function columnsStated({ roster, request }: Plan, stated: number[]): string[] {
  const names = stated.flatMap((at) => columnsOf(request.rules[at]));
  return [...new Set(names.map((name) => columnNamed(roster, name)?.name ?? name))];
}

/** The constraints that remain once the rules at these positions in the request are dropped. */
export function withoutStated(constraints: PlannedConstraint[], dropped: number[]): PlannedConstraint[] {
  return constraints.filter(({ stated }) => stated.length === 0 || stated.some((at) => !dropped.includes(at)));
}
