import type { CostComponent, Tracker, Unit } from "../constraints/kind";
import { sequence } from "../lists";
import { NO_GROUP } from "../model";
import type { Random } from "../random";
import type { Evaluator } from "../rulebook/evaluator";
import { FIRST_WISH_RANK } from "../tiers";

/** The work of drawing and judging a move, beyond what the evaluator counts. */
export const WORK_PER_DRAW = 130;
const WORK_PER_VIOLATOR = 15;
/** How often nobody comes back: where that mends a size, where it keeps the sizes in bounds, where it breaks one, and while relaxed. */
const ONE_WAY_CHANCE = { mending: 0.7, fitting: 0.2, breaking: 0.25, relaxed: 0.9 };
/** How often a violating unit goes where its tracker suggests, or else to another violating unit's group; and while relaxed, where a wish suggests. */
const AIM = { suggested: 0.6, violators: 0.4, advised: 0.75 };
/** Draws of a partner, in search of a violating one: two violators often mend each other. */
const TRIES_FOR_VIOLATING_PARTNER = 3;
/** How often units take their companions along, where a wish has such, and the most that go one way then. */
const COMPANIONS = { chance: 0.45, most: 8 };
/** Where a wish tells groups apart, two at times exchange all their members. The chance is this over their size. */
const WHOLE_GROUP_CHANCE = 0.15;
const NOBODY = -1;

const isAdviser = ({ suggest, component }: Tracker): boolean => !!suggest && component.rank > FIRST_WISH_RANK;

interface Violator {
  unit: number;
  person: number;
  /** The group that the scan found it in. */
  group: number;
  tracker: Tracker;
}

/**
 * Draws moves between two groups of a section: some units go, and none, one or a few come back.
 * Units are known by their place in `units`. The latest move is in the public fields.
 */
export class MoveGenerator {
  readonly going: number[] = [];
  readonly coming: number[] = [];
  from = NO_GROUP;
  to = NO_GROUP;
  /** Set while broken sizes cost little. Most moves then go one way, and to where some wish suggests. */
  isRelaxed = false;
  /** For each unit, the trackers of wishes that can suggest a group for its first person. */
  private readonly advisers: Tracker[][];
  private readonly trackersOfComponent: Map<CostComponent, Tracker[]>;
  private readonly unitOf: Int32Array;
  private readonly isOpen: Uint8Array;
  private readonly groupsOfSection: number[][];
  private readonly isViolator: Uint8Array;
  private readonly hasCompanions: boolean;
  private readonly wishesForPlaces: boolean;
  private violators: Violator[] = [];
  private drawnViolator = NOBODY;

  constructor(
    readonly evaluator: Evaluator,
    readonly units: Unit[],
    private readonly random: Random,
    private readonly mayBreakSizes: boolean,
    groups = sequence(evaluator.sizes.length),
  ) {
    const { count, groupsOfSection } = evaluator.structure;
    this.unitOf = new Int32Array(count).fill(NOBODY);
    units.forEach(({ people }, unit) => people.forEach((person) => (this.unitOf[person] = unit)));
    this.isOpen = new Uint8Array(evaluator.sizes.length);
    for (const group of groups) this.isOpen[group] = 1;
    this.groupsOfSection = groupsOfSection.map((all) => all.filter((group) => this.isOpen[group]));
    this.isViolator = new Uint8Array(units.length);
    this.trackersOfComponent = new Map(
      evaluator.components.map((own) => [own, evaluator.trackers.filter(({ component }) => component === own)]),
    );
    this.advisers = units.map(({ people }) => evaluator.trackersOf[people[0]].filter(isAdviser));
    this.hasCompanions = evaluator.trackers.some(({ companions }) => companions);
    this.wishesForPlaces = evaluator.trackers.some(
      ({ component, folds }) => component.rank >= FIRST_WISH_RANK && folds?.some(({ place }) => place),
    );
  }

  hasAdvisersAt(rank: number): boolean {
    return this.advisers.some((own) => own.some(({ component }) => component.rank === rank));
  }

  get violatorCount(): number {
    return this.violators.length;
  }

  violatedTrackers(rank: number): Set<Tracker> {
    return new Set(this.violators.map(({ tracker }) => tracker).filter(({ component }) => component.rank === rank));
  }

  /** Finds the violators in some components. Returns the work that it took, and whether anybody is, movable or not. */
  focusOn(components: CostComponent[]): { work: number; hasViolators: boolean } {
    for (const { unit } of this.violators) this.isViolator[unit] = 0;
    this.violators = [];
    let found = 0;
    const trackers = components.flatMap((own) => (own.value === 0 ? [] : this.trackersOfComponent.get(own)!));
    for (const tracker of trackers) {
      for (const person of tracker.violators()) {
        const unit = this.unitOf[person];
        found++;
        if (unit === NOBODY) continue;
        this.violators.push({ unit, person, group: this.groupOf(unit), tracker });
        this.isViolator[unit] = 1;
      }
    }
    return { work: this.evaluator.takeWork() + WORK_PER_VIOLATOR * (found + trackers.length), hasViolators: found > 0 };
  }

  /** Starts from a violating unit at this chance, and else from any. Returns false where the draw came to nothing. */
  draw(focus: number): boolean {
    const { random, violators } = this;
    if (violators.length === 0 || random.next() >= focus) {
      this.drawnViolator = NOBODY;
      const unit = random.below(this.units.length);
      return this.drawFor(unit, this.isRelaxed ? this.advise(unit) : NO_GROUP);
    }
    const { unit, person, group, tracker } = violators[(this.drawnViolator = random.below(violators.length))];
    if (this.isRelaxed && this.groupOf(unit) !== group) {
      this.dropViolator();
      return false;
    }
    if (this.isRelaxed && isAdviser(tracker)) return this.drawFor(unit, tracker.suggest!(person, random));
    if (this.isRelaxed && random.next() < AIM.advised) return this.drawFor(unit, this.advise(unit));
    if (tracker.suggest && random.next() < AIM.suggested) return this.drawFor(unit, tracker.suggest(person, random));
    return this.drawFor(unit, random.next() < AIM.violators ? this.groupOf(random.pick(violators).unit) : NO_GROUP);
  }

  get isFocused(): boolean {
    return this.drawnViolator !== NOBODY;
  }

  /** Call it when the latest move lowered a cost: the violation that led to it is likely gone. */
  dropViolator(): void {
    if (!this.isFocused) return;
    this.isViolator[this.violators[this.drawnViolator].unit] = 0;
    const last = this.violators.pop()!;
    if (this.drawnViolator < this.violators.length) this.violators[this.drawnViolator] = last;
  }

  /** Enters the move in the evaluator. */
  make(): void {
    this.send(this.to, this.from);
  }

  undo(): void {
    this.send(this.from, this.to);
  }

  private send(goingTo: number, comingTo: number): void {
    const { evaluator, units, going, coming } = this;
    if (
      going.length === 1 &&
      coming.length === 1 &&
      units[going[0]].people.length + units[coming[0]].people.length === 2
    ) {
      return evaluator.swap(units[going[0]].people[0], units[coming[0]].people[0]);
    }
    for (const unit of going) for (const person of units[unit].people) evaluator.move(person, goingTo);
    for (const unit of coming) for (const person of units[unit].people) evaluator.move(person, comingTo);
    evaluator.resize(goingTo);
    evaluator.resize(comingTo);
  }

  private advise(unit: number): number {
    const advisers = this.advisers[unit];
    if (advisers.length === 0) return NO_GROUP;
    return this.random.pick(advisers).suggest!(this.units[unit].people[0], this.random);
  }

  private groupOf(unit: number): number {
    return this.evaluator.groupOf[this.units[unit].people[0]];
  }

  private drawFor(unit: number, aim: number): boolean {
    const { random, going, coming, units } = this;
    const { sizes, structure } = this.evaluator;
    const { section } = units[unit];
    const from = (this.from = this.groupOf(unit));
    if (this.isRelaxed && aim === from) return false;
    const isAimed = aim !== from && this.isOpen[aim] === 1 && structure.sectionOfGroup[aim] === section;
    const to = (this.to = isAimed ? aim : random.pick(this.groupsOfSection[section]));
    if (to === from) return false;
    while (going.length > 0) going.pop();
    while (coming.length > 0) coming.pop();
    if (this.wishesForPlaces && random.next() * sizes[from] < WHOLE_GROUP_CHANCE) return this.drawWholeGroups();
    const isCompound = this.hasCompanions && random.next() < COMPANIONS.chance;

    // How many more people go than come.
    let surplus = this.add(going, unit, isCompound ? to : NO_GROUP);
    const isMending = sizes[from] > structure.bounds[from].max || sizes[to] < structure.bounds[to].min;
    const { mending, fitting, breaking, relaxed } = ONE_WAY_CHANCE;
    if (this.isRelaxed && random.next() < relaxed) return true;
    if (random.next() < (isMending ? mending : this.fits(surplus) ? fitting : this.mayBreakSizes ? breaking : 0)) {
      return true;
    }
    for (let tries = 2 * surplus + 3; tries > 0; tries--) {
      const side = surplus > 0 ? coming : going;
      const other = this.drawMember(surplus > 0 ? to : from);
      if (other === NOBODY || side.includes(other)) continue;
      const heads = this.add(side, other, !isCompound ? NO_GROUP : surplus > 0 ? from : to);
      surplus += surplus > 0 ? -heads : heads;
      if (surplus === 0 || ((isMending || this.fits(surplus)) && random.next() < 0.5)) return true;
      if (this.mayBreakSizes && random.next() < breaking) return true;
      if (side === coming && coming[0] === other) tries += 2 * heads;
    }
    return this.mayBreakSizes || this.fits(surplus);
  }

  /** Adds a unit to a side, with its companions if it is told where they go. Returns how many people that is. */
  private add(side: number[], unit: number, to: number): number {
    let heads = 0;
    for (let at = side.push(unit) - 1; at < side.length; at++) {
      const { people } = this.units[side[at]];
      heads += people.length;
      if (to === NO_GROUP) break;
      for (const tracker of this.evaluator.trackersOf[people[0]]) {
        if (!tracker.companions) continue;
        for (const person of tracker.companions(people[0], to, this.isRelaxed)) {
          const companion = this.unitOf[person];
          if (companion !== NOBODY && side.length < COMPANIONS.most && !side.includes(companion)) side.push(companion);
        }
      }
    }
    return heads;
  }

  private drawWholeGroups(): boolean {
    const fill = (side: number[], group: number): number => {
      const movers = this.evaluator.members[group]
        .map((person) => this.unitOf[person])
        .filter((unit) => unit !== NOBODY);
      for (const unit of new Set(movers)) side.push(unit);
      return movers.length;
    };
    return this.fits(fill(this.going, this.from) - fill(this.coming, this.to)) || this.mayBreakSizes;
  }

  private drawMember(group: number): number {
    const members = this.evaluator.members[group];
    if (members.length === 0) return NOBODY;
    let unit = NOBODY;
    for (let tries = this.isFocused ? TRIES_FOR_VIOLATING_PARTNER : 1; tries > 0; tries--) {
      unit = this.unitOf[this.random.pick(members)];
      if (unit !== NOBODY && this.isViolator[unit]) break;
    }
    return unit;
  }

  private fits(surplus: number): boolean {
    const { sizes, structure } = this.evaluator;
    const shrunk = sizes[this.from] - surplus;
    const grown = sizes[this.to] + surplus;
    const from = structure.bounds[this.from];
    const to = structure.bounds[this.to];
    return shrunk >= from.min && shrunk <= from.max && grown >= to.min && grown <= to.max;
  }
}
