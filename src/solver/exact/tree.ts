import type { Tracker, Unit } from "../constraints/kind";
import { sum } from "../lists";
import { NO_GROUP } from "../model";
import { groupKinds } from "../numbering";
import type { Problem } from "../problem";
import type { Random } from "../random";
import { violationsIn } from "../rulebook/audit";
import { Evaluator } from "../rulebook/evaluator";
import { searchUnitsOf } from "../rulebook/units";
import { COST_TOLERANCE } from "../tiers";

/** What a walk through the tree is after. */
export interface Goal {
  /** Whether it cares who is who, beyond what the rules say of them. */
  tellsUnitsApart: boolean;
  /** Whether nothing of use lies below, where no costs can get under these. */
  isTooCostly(leastCosts: ArrayLike<number>): boolean;
  /** Called with everybody placed and no violation. Returns false to end the walk. */
  visit(): boolean;
  /** Called as each unit is placed, in their order. Returns false where nothing of use lies below. */
  enter?(unit: number, group: number): boolean;
  leave?(unit: number, group: number): void;
}

const NONE = -1;
/** So much of the evaluator's work counts as one more node. */
const WORK_PER_NODE = 300;
/** A pinned unit comes before any other. */
const PINNED_DIFFICULTY = 1e9;

/** All the ways to place a problem's units, one after another, less those that differ only in the groups' numbers. */
export class Tree {
  readonly evaluator: Evaluator;
  readonly units: Unit[];
  readonly sizes: Int32Array;
  nodes = 0;
  /** For each group, the previous one that nothing tells it apart from. It need not be opened before that one. */
  private readonly twinGroups: number[];
  /** Likewise for each unit, as far as the rules go. It need not be put in an earlier group than that one. */
  private readonly twinUnits: number[];

  /** A walk meets ties in the order of the units, so `random` draws that where nothing else decides it. */
  constructor(
    private readonly problem: Problem,
    random: Random,
  ) {
    const evaluator = (this.evaluator = new Evaluator(problem));
    const trackersOf = ({ people }: Unit): Tracker[] => people.flatMap((person) => evaluator.trackersOf[person]);
    this.units = hardestFirst(random.shuffle(searchUnitsOf(problem).units), trackersOf);
    this.sizes = new Int32Array(problem.bounds.length);
    this.twinGroups = previousTwins(groupKinds(problem));
    const numberOf = new Map(evaluator.trackers.map((tracker, number) => [tracker, number]));
    this.twinUnits = previousTwins(
      this.units.map((unit, index) => {
        const trackers = trackersOf(unit);
        if (!trackers.every(({ isSymmetric }) => isSymmetric)) return `#${index}`;
        return [
          unit.people.length,
          unit.pinnedTo,
          unit.section,
          ...trackers.map((own) => numberOf.get(own)).sort(),
        ].join();
      }),
    );
  }

  /** Returns whether it saw all that the goal did not rule out. It ends when `nodes` reaches the limit. */
  walk(goal: Goal, nodeLimit: number): boolean {
    const { evaluator, units, twinGroups, twinUnits, problem, sizes } = this;
    const { structure } = evaluator;
    const chosen = new Int32Array(units.length);
    const place = (unit: number): boolean => {
      if (unit === units.length) return evaluator.violations > 0 || goal.visit();
      const { people, pinnedTo, section } = units[unit];
      const first = goal.tellsUnitsApart || twinUnits[unit] === NONE ? 0 : chosen[twinUnits[unit]];
      for (const group of pinnedTo === NO_GROUP ? structure.groupsOfSection[section] : [pinnedTo]) {
        if (group < first || sizes[group] + people.length > structure.bounds[group].max) continue;
        if (twinGroups[group] !== NONE && sizes[twinGroups[group]] === 0) continue;
        if (++this.nodes > nodeLimit) return false;
        chosen[unit] = group;
        sizes[group] += people.length;
        const goesOn = goal.enter?.(unit, group) === false || placeWithinCosts(unit, group);
        goal.leave?.(unit, group);
        sizes[group] -= people.length;
        if (!goesOn) return false;
      }
      return true;
    };
    const placeWithinCosts = (unit: number, group: number): boolean => {
      const { people } = units[unit];
      evaluator.exchange(people, NO_GROUP, group, []);
      const leastCosts = evaluator.leastCosts();
      const goesOn =
        violationsIn(problem, leastCosts) > COST_TOLERANCE || goal.isTooCostly(leastCosts) || place(unit + 1);
      evaluator.exchange(people, group, NO_GROUP, []);
      this.nodes += evaluator.takeWork() / WORK_PER_NODE;
      return goesOn;
    };
    return place(0);
  }
}

/** Each time the unit that is most tied to those before it, so that a dead end shows early. */
function hardestFirst(units: Unit[], trackersOf: (unit: Unit) => Tracker[]): Unit[] {
  const tightness = ({ people }: Tracker): number => 1 / people.length;
  const waiting = units.map((unit) => {
    const trackers = trackersOf(unit);
    const own = unit.people.length - 1 + sum(trackers.map(tightness));
    return { unit, trackers, difficulty: unit.pinnedTo === NO_GROUP ? own / units.length : PINNED_DIFFICULTY };
  });
  return units.map(() => {
    const hardest = waiting.reduce((most, other) => (other.difficulty > most.difficulty ? other : most));
    waiting.splice(waiting.indexOf(hardest), 1);
    const shared = new Set(hardest.trackers);
    for (const other of waiting) {
      other.difficulty += sum(other.trackers.filter((own) => shared.has(own)).map(tightness));
    }
    return hardest.unit;
  });
}

function previousTwins(kinds: string[]): number[] {
  return kinds.map((kind, index) => (index === 0 ? NONE : kinds.lastIndexOf(kind, index - 1)));
}
