// What the kinds share that are about how many of a set of people each group holds.
import { splitByLabel } from "../lists";
import { NO_GROUP } from "../model";
import type { Random } from "../random";
import type { CostComponent, Placement, Renumbering, TrackerState } from "./kind";

/** Up to this many people, looking at each takes less than a count for every group. */
const MOST_TO_SCAN = 6;
const TRIES_TO_SUGGEST = 8;

export class Headcount {
  unplaced: number;
  private readonly counts?: Int32Array;
  private holders?: Set<number>;

  constructor(
    readonly people: number[],
    private readonly state: TrackerState,
  ) {
    this.unplaced = people.length;
    if (people.length > MOST_TO_SCAN) this.counts = new Int32Array(state.bounds.length);
  }

  /** Call it first thing in a tracker's move(). */
  move(from: number, to: number): void {
    if (from === NO_GROUP) this.unplaced--;
    else if (this.counts) this.counts[from]--;
    if (to === NO_GROUP) this.unplaced++;
    else if (this.counts) this.counts[to]++;
  }

  in(group: number): number {
    if (this.counts) return this.counts[group];
    const { people } = this;
    const { groupOf } = this.state;
    let count = 0;
    for (let at = 0; at < people.length; at++) count += +(groupOf[people[at]] === group);
    return count;
  }

  has(person: number): boolean {
    return (this.holders ??= new Set(this.people)).has(person);
  }

  /** Those of the set whose group holds a number of them that passes the test. */
  where(test: (count: number, group: number) => boolean): number[] {
    const { state, people, counts } = this;
    if (!counts || people.length < 2 * counts.length) {
      state.visits += people.length;
      return people.filter((person) => test(this.in(state.groupOf[person]), state.groupOf[person]));
    }
    return this.membersWhere(counts.keys(), test, true);
  }

  /** The other members of the groups that pass the test. */
  othersWhere(groups: Iterable<number>, test: (count: number, group: number) => boolean): number[] {
    return this.membersWhere(groups, test, false);
  }

  /** A group of the person's section that passes the test, if a few draws find one. */
  drawGroup(person: number, random: Random, test: (count: number, group: number) => boolean): number {
    const { groupsOfSection, sectionOfPerson, groupOf } = this.state;
    for (let tries = 0; tries < TRIES_TO_SUGGEST; tries++) {
      // Where the set is small, only its members lead to the groups that hold some.
      const group =
        tries % 2 === 0 || this.people.length === 0
          ? random.pick(groupsOfSection[sectionOfPerson[person]])
          : groupOf[random.pick(this.people)];
      if (group !== groupOf[person] && test(this.in(group), group)) return group;
    }
    return NO_GROUP;
  }

  private membersWhere(
    groups: Iterable<number>,
    test: (count: number, group: number) => boolean,
    inSet: boolean,
  ): number[] {
    const found: number[] = [];
    for (const group of groups) {
      this.state.visits += 2;
      const count = this.in(group);
      if ((inSet && count === 0) || !test(count, group)) continue;
      this.state.visits += 4 * this.state.members[group].length;
      for (const person of this.state.members[group]) if (this.has(person) === inSet) found.push(person);
    }
    return found;
  }
}

/** Follows a cost that each group incurs by its count alone. */
export class CountTracker {
  readonly isSymmetric = true;
  readonly heads: Headcount;
  cost: number;

  constructor(
    readonly people: number[],
    state: TrackerState,
    readonly component: CostComponent,
    private readonly costOf: (count: number) => number,
  ) {
    this.heads = new Headcount(people, state);
    this.cost = costOf(0) * state.bounds.length;
    component.value += this.cost;
  }

  move(_person: number, from: number, to: number): void {
    const { heads, costOf } = this;
    heads.move(from, to);
    let change = 0;
    if (from !== NO_GROUP) {
      const count = heads.in(from);
      change += costOf(count) - costOf(count + 1);
    }
    if (to !== NO_GROUP) {
      const count = heads.in(to);
      change += costOf(count) - costOf(count - 1);
    }
    this.cost += change;
    this.component.value += change;
  }

  violators(): number[] {
    return this.cost > 0 ? this.heads.where((count) => this.costOf(count) > 0) : [];
  }
}

/** The set's people in each group that holds any. */
export function byGroup(people: number[], { groupOf }: Placement): [number, number[]][] {
  return [...splitByLabel(people, groupOf)];
}

export function narrowPeople<Rule extends { people: number[] }>(rule: Rule, section: Renumbering): Rule | undefined {
  const people = section.peopleOf(rule.people);
  return people.length > 0 ? { ...rule, people } : undefined;
}
