import { type Assignment, NO_GROUP, type Problem } from "../problem";
import type { Random } from "../random";
import { Ledger } from "./ledger";
import { type Unit, groupsBySection, unitsOf } from "./units";

/**
 * Draws trades that keep together rules, pins and sections: a unit goes to another group, and
 * none, one or a few units come back. The latest trade is in the public fields.
 */
export class Trader {
  readonly ledger: Ledger;
  readonly movable: Unit[];
  going: number[] = [];
  readonly coming: number[] = [];
  from = NO_GROUP;
  to = NO_GROUP;
  private readonly units: Unit[];
  private readonly unitOf: Unit[];
  private readonly groups: number[][];
  readonly members: number[][];
  private readonly slotOf: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.ledger = new Ledger(problem);
    ({ units: this.units, unitOf: this.unitOf } = unitsOf(problem));
    this.groups = groupsBySection(problem);
    this.movable = this.units.filter(
      ({ pinnedTo, section }) => pinnedTo === NO_GROUP && this.groups[section].length > 1,
    );
    this.members = problem.bounds.map(() => []);
    this.slotOf = new Int32Array(problem.distances.count);
  }

  /** Starts as near to `wish` as together rules, pins and sections allow. Those with no wish go where there is room. */
  start(wish?: Assignment): void {
    const { bounds } = this.problem;
    const assignment = new Int32Array(this.unitOf.length);
    const sizes = bounds.map(() => 0);
    const place = ({ people }: Unit, group: number): void => {
      for (const person of people) assignment[person] = group;
      sizes[group] += people.length;
    };
    const waiting: Unit[] = [];
    for (const unit of this.units) {
      const wished = unit.people.map((person) => wish?.[person] ?? NO_GROUP).find((group) => this.admits(group, unit));
      const group = unit.pinnedTo === NO_GROUP ? wished : unit.pinnedTo;
      if (group === undefined) waiting.push(unit);
      else place(unit, group);
    }
    const need = (group: number): number =>
      sizes[group] >= bounds[group].max ? -Infinity : bounds[group].min - sizes[group];
    for (const unit of this.random.shuffle(waiting).sort((a, b) => b.people.length - a.people.length)) {
      place(
        unit,
        this.groups[unit.section].reduce((neediest, group) => (need(group) > need(neediest) ? group : neediest)),
      );
    }

    this.ledger.load(assignment);
    for (const members of this.members) members.length = 0;
    assignment.forEach((group, person) => (this.slotOf[person] = this.members[group].push(person) - 1));
  }

  /** Returns false where the draw came to nothing. */
  draw(unit: Unit, to = this.drawGroup(unit)): boolean {
    const { random, coming } = this;
    this.going = unit.people;
    this.from = this.ledger.groupOf[unit.people[0]];
    this.to = to;
    coming.length = 0;
    if (to === this.from) return false;
    const members = this.members[to];
    if (members.length === 0 || random.next() < 0.1) return true;
    // Mostly as many come back as go, and now and then fewer, so that sizes can change.
    for (let tries = 0; tries < 2 * unit.people.length && coming.length < unit.people.length; tries++) {
      const other = this.unitOf[random.pick(members)];
      if (other.pinnedTo === NO_GROUP && !coming.includes(other.people[0])) {
        for (const person of other.people) coming.push(person);
      }
    }
    return coming.length > 0;
  }

  /** Enters the trade in the ledger. Follow it with confirm() or cancel(). */
  attempt(): void {
    this.ledger.trade(this.going, this.from, this.to, this.coming);
  }

  cancel(): void {
    this.ledger.trade(this.going, this.to, this.from, this.coming);
  }

  confirm(): void {
    for (const person of this.going) this.reseat(person, this.from, this.to);
    for (const person of this.coming) this.reseat(person, this.to, this.from);
  }

  private drawGroup(unit: Unit): number {
    const { home, groupOf } = this.ledger;
    const [person] = unit.people;
    const goesHome =
      home &&
      this.ledger.isAway(person, groupOf[person]) &&
      this.admits(home[person], unit) &&
      this.random.next() < 0.5;
    return goesHome ? home[person] : this.random.pick(this.groups[unit.section]);
  }

  private admits(group: number, unit: Unit): boolean {
    return group >= 0 && group < this.members.length && (this.problem.sections?.ofGroup[group] ?? 0) === unit.section;
  }

  private reseat(person: number, from: number, to: number): void {
    const last = this.members[from].pop()!;
    if (last !== person) this.members[from][(this.slotOf[last] = this.slotOf[person])] = last;
    this.slotOf[person] = this.members[to].push(person) - 1;
  }
}
