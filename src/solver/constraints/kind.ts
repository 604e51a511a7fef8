// What a kind of constraint tells the solver. Each kind is one module, listed in ./registry.ts.
import type { Assignment, SizeBounds } from "../model";
import type { Random } from "../random";
import type { CostLevel, Tier } from "../tiers";

export interface ConstraintKind<Rule, Conflict = never> {
  tier: Tier;
  /** The levels of its costs, where they are not its tier's. */
  levels?: readonly CostLevel[];
  /** Checks a grouping from scratch. It shares no counts with the tracker. */
  audit(rule: Rule, placement: Placement): Assessment;
  /** Follows a grouping that starts with nobody placed. */
  track(rule: Rule, state: TrackerState, open: OpenComponent): Tracker[];
  /** The rule within one section, if anything is left of it. A kind without this ties the sections together. */
  narrow?(rule: Rule, section: Renumbering): Rule | undefined;
  /** What counting alone shows to be impossible. */
  conflicts?(rule: Rule, context: ConflictContext): Iterable<Conflict>;
  /** The groups that the rule tells apart from others of their size. */
  namedGroups?(rule: Rule): Iterable<number>;
  /** People who can move as one while the rule holds. */
  binds?(rule: Rule): number[];
  /** The present groups that the rule keeps people in, and how many may leave them. It binds the first round only. */
  presentGroups?(rule: Rule): PresentGroups;
  /** The same rule, with its present groups renumbered. */
  withPresentGroups?(rule: Rule, renumber: (groupOf: Assignment) => Assignment): Rule;
  /** People who cannot move while the rule holds. */
  fixes?(rule: Rule): { people: number[]; group: number };
}

export interface PresentGroups {
  /** NO_GROUP for a newcomer. */
  groupOf: Assignment;
  mostMoves: number;
}

/** The people and groups of a problem. Without sections there is one, which holds them all. */
export interface Structure {
  count: number;
  bounds: SizeBounds[];
  sectionOfPerson: Int32Array;
  sectionOfGroup: Int32Array;
  groupsOfSection: number[][];
  sectionSizes: number[];
}

export interface Placement extends Structure {
  groupOf: Assignment;
  members: number[][];
}

/** A rule falls short if it names somebody, or some group. */
export interface Assessment {
  /** One for each of the kind's levels. */
  costs: number[];
  people: number[];
  groups?: number[];
}

export interface Renumbering {
  /** The section's people, by their numbers in the whole. */
  people: number[];
  /** Those of a list who are in the section, by their numbers there. */
  peopleOf(people: number[]): number[];
  /** NO_GROUP for a group of another section. */
  groupOf(group: number): number;
}

/** People who move as one, because together rules chain them. */
export interface Unit {
  people: number[];
  pinnedTo: number;
  section: number;
}

export interface ConflictContext extends Structure {
  unitOf: Unit[];
  rules: { kind: string }[];
}

export interface TrackerState extends Placement {
  /** As last passed to resize(). A swap changes none. */
  sizes: Int32Array;
  /** A tracker that loops over people adds their number, so that the search knows what it spends. */
  visits: number;
}

/** The running cost of all rules of one kind, at one level. */
export interface CostComponent {
  value: number;
  /** The level's place in the problem's order. */
  readonly rank: number;
  /** Set on a guide: no cost itself, but a finer measure that shows progress where the guided cost stays the same. */
  readonly guides?: CostComponent;
}

export type OpenComponent = (level: CostLevel, guides?: CostComponent) => CostComponent;

export interface Tracker {
  component: CostComponent;
  /** The people for whom move() is called. */
  people: number[];
  /** Whether swapping two of them never changes its cost. */
  isSymmetric?: boolean;
  /** Called when the person has moved. Either group may be NO_GROUP. */
  move(person: number, from: number, to: number): void;
  resize?(group: number, from: number, to: number): void;
  /** People whose moving might lower the cost. Nobody, if it is as low as it can be. */
  violators(): number[];
  /** A promising group for one of them, or NO_GROUP. A wish's tracker is also asked about its other people. */
  suggest?(person: number, random: Random): number;
  /** Group mates who should go along with the person, lest a cost rise: theirs, or also the person's own. */
  companions?(person: number, to: number, onlyDependants: boolean): number[];
  /** While some people are not placed: the most by which placing them can lower the cost. By default, nothing. */
  reducible?(): number;
  folds?: Fold[];
}

/** A component as a sum over pairs, or over people in groups, up to a constant. The kernel can price those itself. */
export interface Fold {
  component: CostComponent;
  /** Lists what it costs for the person to share a group with each other person. */
  pairs?(person: number, add: (other: number, cost: number) => void): void;
  place?(person: number, group: number): number;
}
