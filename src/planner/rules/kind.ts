import type { Column, Roster } from "../../roster/roster";
import type { Rule } from "../../solver/constraints/registry";
import type { Assignment } from "../../solver/problem";
import type { Shortfall } from "../../solver/rulebook/audit";
import type { Conflict } from "../../solver/rulebook/conflicts";
import type { GroupFinder } from "../layout/finder";
import type { Frame } from "../layout/frame";
import type { Wish } from "../wishes";
import type { Wording } from "../wording";
import type { RuleForm, RuleOf } from "./form";

/** A solver's rule with what it takes to word it. It is plain data, since it goes to the workers. */
export type Demand<Kind extends Rule["kind"] = Rule["kind"]> = Extract<Rule, { kind: Kind }> & {
  /** The value or column that it is about, in words. */
  about?: string;
};

/** `source` is the kind of rule that made it. */
export type SourcedDemand = Demand & { source: string };

/** What the rules are read from, and all that they may add to besides their demands. */
export interface Sheet {
  roster: Roster;
  frame: Frame;
  /** Oldest first. */
  earlierRounds: { name: string; assignment: Assignment }[];
  alike: Column[];
  notes: string[];
}

/** What is known once the groups are laid out. */
export interface Groups {
  finder: GroupFinder;
  count: number;
  sections: { people: number[]; groupCount: number }[];
  /** True for groups that were made earlier. A rule that names no group of theirs is then no slip. */
  areGiven: boolean;
  notes: string[];
}

/** How one demand fares in a grouping. */
export interface Standing {
  assignment: Assignment;
  members: number[][];
  shortfall?: Shortfall;
}

/** A grouping, and how each demand of one kind fares in it. */
export interface Verdict<Own> extends Omit<Standing, "shortfall"> {
  own: { demand: Own; shortfall?: Shortfall }[];
  /** The demands of all kinds, since a rule may be why a wish falls short. */
  all: Demand[];
  sectionOf?: Int32Array;
  alike: Column[];
}

export interface Answer {
  text: string;
  isMet: boolean;
  /** Those for whom it falls short. */
  people: number[];
}

/** What a move would do to a wish. */
export interface Change {
  text: string;
  isWon: boolean;
}

export interface Ties {
  friends: number[];
  keepWith: number[];
  keepFrom: number[];
  pinnedTo?: number;
  notIn: number[];
  /** Best first. */
  choices: number[];
  /** The rules and wishes that name the person, each in a few words. */
  rules: string[];
}

/** The sentences of one kind of demand. */
export interface Sentences<Own = Demand> {
  /** What is demanded, in a few words. With a shortfall it also says where that lies, unless that is plain. */
  describe?(demand: Own, words: Wording, shortfall?: Shortfall): string;
  /** Why counting shows it to be impossible. */
  explain?(conflict: Conflict, demand: Own, words: Wording): string | undefined;
  answer?(verdict: Verdict<Own>, words: Wording): Answer[];
  compare?(demand: Own, before: Standing, after: Standing, words: Wording): Change[];
  /** Adds what it says of a person: one of its `people`, or anybody if it has none. */
  tie?(demand: Own, person: number, ties: Ties): void;
}

/** All that the user sees of one kind of rule or wish. */
export interface RuleKind<Form = RuleForm, Own = Demand> extends Sentences<Own> {
  id: string;
  title: string;
  sort: "rule" | "wish" | "objective";
  hint: string;
  forms: Form[];
  /** Its place in the order of wishes. */
  wish?: Wish;
  /** Whether its column says what people are like, and so is still mixed on. */
  describesPeople?: boolean;
  /** Reads all the rules of this kind. Demands that depend on the groups come from a function, which is called later. */
  read(rules: RuleOf<Form>[], sheet: Sheet): Own[] | ((groups: Groups) => Own[]);
}
