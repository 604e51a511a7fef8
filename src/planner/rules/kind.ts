import type { Message, Text } from "../../common/message";
import type { Column, Roster } from "../../roster/roster";
import type { Rule } from "../../solver/constraints/registry";
import type { Assignment } from "../../solver/problem";
import type { Shortfall } from "../../solver/rulebook/audit";
import type { Conflict } from "../../solver/rulebook/conflicts";
import type { GroupFinder } from "../layout/finder";
import type { LayoutNeeds } from "../layout/needs";
import type { Wish } from "../wishes";
import type { Wording } from "../wording";
import type { RuleForm, RuleOf } from "./form";

/** A solver's constraint with what it takes to word it. It is plain data, since it goes to the workers. */
export type ConstraintOf<Kind extends Rule["kind"] = Rule["kind"]> = Extract<Rule, { kind: Kind }> & {
  /** The value or column that it is about, in words. */
  about?: Text;
  /** The positions in the request of the rules that it comes from. By default, all those of its kind. */
  stated?: number[];
};

/** `source` is the id of the kind of rule that made it. */
export type PlannedConstraint = ConstraintOf & { source: string; stated: number[] };

/** What the user has said of names that do not fit exactly one person. */
export interface NameChoices {
  /** By a doubtful name's key: the person whom it means, or null for nobody in the list. */
  settledNames?: Record<string, number | null>;
  /** Whether a doubtful name with exactly one likely match is taken for that person. */
  acceptsNames?: boolean;
}

/** What the rules are read from, and all that they may add to besides their constraints. */
export interface RuleContext extends NameChoices {
  roster: Roster;
  /** The names that the user gave the groups. */
  givenNames?: string[];
  needs: LayoutNeeds;
  /** Oldest first. */
  earlierRounds: { name: string; assignment: Assignment }[];
  alike: Column[];
  notes: Text[];
}

/** What is known once the groups are laid out. */
export interface GroupContext {
  finder: GroupFinder;
  count: number;
  sections: { people: number[]; groupCount: number }[];
  /** True for groups that were made earlier. A rule that names no group of theirs is then no slip. */
  areGiven: boolean;
  notes: Text[];
}

/** A grouping, and where one constraint falls short in it. */
export interface ConstraintAudit {
  assignment: Assignment;
  members: number[][];
  shortfall?: Shortfall;
}

/** A grouping, and where each constraint of one kind of rule falls short in it. */
export interface KindAudit<Own> extends Omit<ConstraintAudit, "shortfall"> {
  own: { constraint: Own; shortfall?: Shortfall }[];
  /** The constraints of all kinds, since a rule may be why a wish falls short. */
  all: ConstraintOf[];
  sectionOf?: Int32Array;
  alike: Column[];
}

/** How far a wish is met. */
export interface WishOutcome {
  text: Message;
  /** A shorter line for the checklist, where the text names people or groups. */
  summary?: Message;
  /** Further sentences. */
  details?: Message[];
  isMet: boolean;
  /** Those for whom it falls short. */
  people: number[];
  /** As in a constraint. */
  stated?: number[];
}

/** What a move would do to a wish. */
export interface WishChange {
  text: Message;
  isWon: boolean;
}

/** What the rules and wishes say of one person. */
export interface Relationships {
  friends: number[];
  keepWith: number[];
  keepFrom: number[];
  pinnedTo?: number;
  notIn: number[];
  /** Best first. */
  choices: number[];
  /** The rules and wishes that name the person, each in a few words. */
  rules: Message[];
}

/** What is said of one kind of constraint. */
export interface ConstraintWording<Own = ConstraintOf> {
  /** What must hold, in a few words. With a shortfall it also says where that lies, unless that is plain. */
  describe?(constraint: Own, words: Wording, shortfall?: Shortfall): Message;
  /** Why counting shows it to be impossible. */
  explain?(conflict: Conflict, constraint: Own, words: Wording): Message | undefined;
  report?(audit: KindAudit<Own>, words: Wording): WishOutcome[];
  compare?(constraint: Own, before: ConstraintAudit, after: ConstraintAudit, words: Wording): WishChange[];
  /** For a constraint about particular people: who they are, what it says of each, and their mark on the board. */
  personal?: {
    people(constraint: Own): number[];
    relate(constraint: Own, person: number, relationships: Relationships): void;
    mark?: "pinned" | "ruled";
  };
}

/** All that the user sees of one kind of rule or wish. */
export interface RuleKind<Form = RuleForm, Own = ConstraintOf> extends ConstraintWording<Own> {
  /** The name of its flag, where it has just one. */
  id: string;
  title: Message;
  sort: "rule" | "wish" | "objective";
  hint: Message;
  forms: Form[];
  /** Its place in the order of wishes. */
  wish?: Wish;
  /** Whether its column says what people are like, and so is still mixed on. */
  describesPeople?: boolean;
  /** What its columns hold, where that is other people. */
  cellsHold?: "names" | "names or tags";
  /** Whether it compares whole groups. Nobody is then to blame for a shortfall, and other sizes would only evade it. */
  comparesGroups?: boolean;
  /**
   * Reads all the rules of this kind, each with its position in the request. Constraints that depend on the groups
   * come from a function, which is called later.
   */
  read(rules: (RuleOf<Form> & { at: number })[], context: RuleContext): Own[] | ((groups: GroupContext) => Own[]);
}
