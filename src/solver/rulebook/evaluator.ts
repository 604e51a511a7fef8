import type { CostComponent, Structure, TrackerState, Tracker } from "../constraints/kind";
import { type Constraint, constraintKindOf } from "../constraints/registry";
import { type Assignment, NO_GROUP } from "../model";
import type { Problem, Solution } from "../problem";
import { type Costs, NO_COSTS, compareCosts, levelsOf } from "../tiers";
import { levelsOfKind, violationsIn } from "./audit";
import { constraintsOf, structureOf } from "./structure";

/** The work of telling one tracker of a move, and of each person that a tracker looks at. */
const WORK = { perTracker: 24, perVisit: 4 };
const MASK_BITS = 30;

/**
 * Incremental evaluation: keeps a grouping's costs while people move, through every constraint's trackers.
 * It starts with nobody placed.
 * Without best effort it leaves out the together rules, which a search keeps by moving units.
 */
export class Evaluator {
  readonly structure: Structure;
  readonly groupOf: Assignment;
  readonly members: number[][];
  readonly sizes: Int32Array;
  readonly components: CostComponent[] = [];
  readonly trackers: Tracker[] = [];
  readonly trackersOf: Tracker[][];
  /** An extra weight for some trackers, and the sum of what moves have added to their costs, so weighted. */
  readonly extraWeights = new Map<Tracker, number>();
  extraCost = 0;
  private readonly state: TrackerState;
  private readonly resizers: Tracker[];
  private readonly reducibles: Tracker[];
  /** The largest symmetric trackers have a bit each. For each person: those of their trackers, and all of them in one. */
  private readonly bitsOf: number[][];
  private readonly maskOf: Int32Array;
  private readonly slotOf: Int32Array;
  private readonly totals: Float64Array;
  private calls = 0;

  /** It leaves out the constraints that have no cost up to `lastRank`. */
  constructor(
    private readonly problem: Problem,
    lastRank = Infinity,
  ) {
    const { count, bounds } = (this.structure = structureOf(problem));
    const groupOf = (this.groupOf = new Int32Array(count).fill(NO_GROUP));
    const members = (this.members = bounds.map(() => []));
    const sizes = (this.sizes = new Int32Array(bounds.length));
    // The spread comes last for speed, as in createKernel().
    this.state = { groupOf, members, sizes, visits: 0, ...this.structure };
    this.slotOf = new Int32Array(count);
    this.trackersOf = Array.from({ length: count }, () => []);
    const levels = levelsOf(problem);
    this.totals = new Float64Array(levels.length);

    const opened = new Map<string, CostComponent>();
    const isKeptByUnits = (constraint: Constraint): boolean =>
      !problem.bestEffort &&
      constraintKindOf(constraint).tier === "rules" &&
      constraintKindOf(constraint).binds !== undefined;
    const isInView = (constraint: Constraint): boolean =>
      levelsOfKind(constraintKindOf(constraint)).some((level) => levels.indexOf(level) <= lastRank);
    for (const constraint of constraintsOf(problem).filter((own) => isInView(own) && !isKeptByUnits(own))) {
      const trackers = constraintKindOf(constraint).track(constraint, this.state, (level, guides) => {
        const key = `${constraint.kind} ${level} ${!guides}`;
        if (!opened.has(key)) opened.set(key, { value: 0, rank: levels.indexOf(level), guides });
        return opened.get(key)!;
      });
      for (const tracker of trackers) {
        this.trackers.push(tracker);
        for (const person of tracker.people) this.trackersOf[person].push(tracker);
      }
    }
    this.components.push(...opened.values());
    const symmetric = this.trackers.filter((own) => own.isSymmetric).sort((a, b) => b.people.length - a.people.length);
    const bitOf = new Map(symmetric.slice(0, MASK_BITS).map((tracker, at) => [tracker, 1 << at]));
    this.bitsOf = this.trackersOf.map((trackers) => trackers.map((tracker) => bitOf.get(tracker) ?? 0));
    this.maskOf = Int32Array.from(this.bitsOf, (bits) => bits.reduce((mask, bit) => mask | bit, 0));
    this.resizers = this.trackers.filter(({ resize }) => resize);
    this.reducibles = this.trackers.filter(({ reducible }) => reducible);
  }

  get violations(): number {
    return violationsIn(this.problem, this.total());
  }

  costs(): Costs {
    const totals = this.total();
    return NO_COSTS.map((_, rank) => totals[rank]);
  }

  costAt(rank: number): number {
    return this.total()[rank];
  }

  /** Negative where the present costs are better than these. */
  compareTo(costs: Costs): number {
    return compareCosts(this.total(), costs);
  }

  /** While some people are not placed: costs that no way of placing them can get below. Valid until the next call. */
  leastCosts(): ArrayLike<number> {
    const totals = this.total();
    for (const tracker of this.reducibles) totals[tracker.component.rank] -= tracker.reducible!();
    return totals;
  }

  /** A view of the present state, which nobody has scored. */
  solution(): Solution {
    return { assignment: this.groupOf, costs: this.costs(), violations: this.violations, value: -Infinity };
  }

  /** Moves one person. Where that changes sizes for good, follow it with resize(). Either group may be NO_GROUP. */
  move(person: number, to: number, skipped = 0): void {
    const { groupOf, members, slotOf } = this;
    const from = groupOf[person];
    if (from === to) return;
    if (from !== NO_GROUP) {
      const last = members[from].pop()!;
      if (last !== person) members[from][(slotOf[last] = slotOf[person])] = last;
    }
    if (to !== NO_GROUP) slotOf[person] = members[to].push(person) - 1;
    groupOf[person] = to;
    const trackers = this.trackersOf[person];
    const bits = this.bitsOf[person];
    const hasExtraWeights = this.extraWeights.size > 0;
    this.calls++;
    for (let at = 0; at < trackers.length; at++) {
      if (bits[at] & skipped) continue;
      const tracker = trackers[at];
      this.calls++;
      const extraWeight = hasExtraWeights ? this.extraWeights.get(tracker) : undefined;
      if (extraWeight) this.extraCost -= extraWeight * tracker.component.value;
      tracker.move(person, from, to);
      if (extraWeight) this.extraCost += extraWeight * tracker.component.value;
    }
  }

  /** Trackers to which the two are alike hear nothing of it. */
  swap(first: number, second: number): void {
    const { groupOf, maskOf } = this;
    const from = groupOf[first];
    this.move(first, groupOf[second], maskOf[second]);
    this.move(second, from, maskOf[first]);
  }

  resize(group: number, size = this.members[group].length): void {
    const before = this.sizes[group];
    if (size === before) return;
    this.sizes[group] = size;
    for (const tracker of this.resizers) tracker.resize!(group, before, size);
    this.calls += this.resizers.length;
  }

  /** Sends `going` from one group to another, and `coming` the other way. Either group may be NO_GROUP. */
  exchange(going: number[], from: number, to: number, coming: number[]): void {
    for (let at = 0; at < going.length; at++) this.move(going[at], to);
    for (let at = 0; at < coming.length; at++) this.move(coming[at], from);
    if (from !== NO_GROUP) this.resize(from);
    if (to !== NO_GROUP) this.resize(to);
  }

  load(assignment: Assignment): void {
    assignment.forEach((group, person) => this.move(person, group));
    for (let group = 0; group < this.sizes.length; group++) this.resize(group);
  }

  /** The work done since the last call. */
  takeWork(): number {
    const work = WORK.perTracker * this.calls + WORK.perVisit * this.state.visits;
    this.calls = this.state.visits = 0;
    return work;
  }

  private total(): Float64Array {
    const { totals, components } = this;
    for (let rank = 0; rank < totals.length; rank++) totals[rank] = 0;
    for (let at = 0; at < components.length; at++) {
      if (!components[at].guides) totals[components[at].rank] += components[at].value;
    }
    return totals;
  }
}
