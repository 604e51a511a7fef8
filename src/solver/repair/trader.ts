import type { Account, Tracker, Unit } from "../constraints/kind";
import { sequence } from "../lists";
import { NO_GROUP } from "../model";
import type { Random } from "../random";
import type { Ledger } from "../rulebook/ledger";
import { FIRST_WISH_RANK } from "../tiers";

/** The work of drawing and judging a trade, beyond what the ledger counts. */
export const WORK_PER_DRAW = 130;
const WORK_PER_TROUBLE = 15;
/** How often nobody comes back: where that mends a size, where it keeps the sizes in bounds, and where it breaks one. */
const ONE_WAY_CHANCE = { mending: 0.7, fitting: 0.2, breaking: 0.25 };
/** How often a troubled unit goes where its tracker suggests, or else to another troubled unit's group. */
const AIM = { suggested: 0.6, troubled: 0.4 };
/** Draws of a partner, in search of a troubled one: two troubles often mend each other. */
const TRIES_FOR_TROUBLED_PARTNER = 3;
/** How often units take their escorts along, where a wish has such, and the most that go one way then. */
const ESCORTS = { chance: 0.4, most: 8 };
/** Where a wish tells groups apart, two at times trade all their members. The chance is this over their size. */
const WHOLE_GROUP_CHANCE = 0.15;
const NOBODY = -1;

interface Trouble {
  unit: number;
  person: number;
  tracker: Tracker;
}

/**
 * Draws trades between two groups of a section: some units go, and none, one or a few come back.
 * Units are known by their place in `units`. The latest trade is in the public fields.
 */
export class Trader {
  readonly going: number[] = [];
  readonly coming: number[] = [];
  from = NO_GROUP;
  to = NO_GROUP;
  private readonly unitOf: Int32Array;
  private readonly isOpen: Uint8Array;
  private readonly groupsOfSection: number[][];
  private readonly isTroubled: Uint8Array;
  private readonly hasEscorts: boolean;
  private readonly wishesForPlaces: boolean;
  private troubles: Trouble[] = [];
  private drawnTrouble = NOBODY;

  constructor(
    readonly ledger: Ledger,
    readonly units: Unit[],
    private readonly random: Random,
    private readonly mayBreakSizes: boolean,
    groups = sequence(ledger.sizes.length),
  ) {
    const { count, groupsOfSection } = ledger.frame;
    this.unitOf = new Int32Array(count).fill(NOBODY);
    units.forEach(({ people }, unit) => people.forEach((person) => (this.unitOf[person] = unit)));
    this.isOpen = new Uint8Array(ledger.sizes.length);
    for (const group of groups) this.isOpen[group] = 1;
    this.groupsOfSection = groupsOfSection.map((all) => all.filter((group) => this.isOpen[group]));
    this.isTroubled = new Uint8Array(units.length);
    this.hasEscorts = ledger.trackers.some(({ escorts }) => escorts);
    this.wishesForPlaces = ledger.trackers.some(
      ({ account, folds }) => account.rank >= FIRST_WISH_RANK && folds?.some(({ place }) => place),
    );
  }

  get troubleCount(): number {
    return this.troubles.length;
  }

  troubledTrackers(rank: number): Set<Tracker> {
    return new Set(this.troubles.map(({ tracker }) => tracker).filter(({ account }) => account.rank === rank));
  }

  /** Finds who is troubled in some accounts. Returns the work that it took, and whether anybody is, movable or not. */
  focusOn(accounts: Account[]): { work: number; isAnyTroubled: boolean } {
    for (const { unit } of this.troubles) this.isTroubled[unit] = 0;
    this.troubles = [];
    let found = 0;
    const trackers = accounts.length > 0 ? this.ledger.trackers : [];
    for (const tracker of trackers) {
      if (!accounts.includes(tracker.account)) continue;
      for (const person of tracker.troubled()) {
        const unit = this.unitOf[person];
        found++;
        if (unit === NOBODY) continue;
        this.troubles.push({ unit, person, tracker });
        this.isTroubled[unit] = 1;
      }
    }
    return { work: this.ledger.takeWork() + WORK_PER_TROUBLE * (found + trackers.length), isAnyTroubled: found > 0 };
  }

  /** Starts from a troubled unit at this chance, and else from any. Returns false where the draw came to nothing. */
  draw(focus: number): boolean {
    const { random, troubles } = this;
    if (troubles.length === 0 || random.next() >= focus) {
      this.drawnTrouble = NOBODY;
      return this.drawFor(random.below(this.units.length), NO_GROUP);
    }
    const { unit, person, tracker } = troubles[(this.drawnTrouble = random.below(troubles.length))];
    if (tracker.suggest && random.next() < AIM.suggested) return this.drawFor(unit, tracker.suggest(person, random));
    return this.drawFor(unit, random.next() < AIM.troubled ? this.groupOf(random.pick(troubles).unit) : NO_GROUP);
  }

  get isFocused(): boolean {
    return this.drawnTrouble !== NOBODY;
  }

  /** Call it when the latest trade lowered a cost: the trouble that led to it is likely gone. */
  dropTrouble(): void {
    if (!this.isFocused) return;
    this.isTroubled[this.troubles[this.drawnTrouble].unit] = 0;
    const last = this.troubles.pop()!;
    if (this.drawnTrouble < this.troubles.length) this.troubles[this.drawnTrouble] = last;
  }

  /** Enters the trade in the ledger. */
  make(): void {
    this.send(this.to, this.from);
  }

  undo(): void {
    this.send(this.from, this.to);
  }

  private send(goingTo: number, comingTo: number): void {
    const { ledger, units } = this;
    for (const unit of this.going) for (const person of units[unit].people) ledger.move(person, goingTo);
    for (const unit of this.coming) for (const person of units[unit].people) ledger.move(person, comingTo);
    ledger.resize(goingTo);
    ledger.resize(comingTo);
  }

  private groupOf(unit: number): number {
    return this.ledger.groupOf[this.units[unit].people[0]];
  }

  private drawFor(unit: number, aim: number): boolean {
    const { random, going, coming, units } = this;
    const { sizes, frame } = this.ledger;
    const { section } = units[unit];
    const from = (this.from = this.groupOf(unit));
    const isAimed = aim !== from && this.isOpen[aim] === 1 && frame.sectionOfGroup[aim] === section;
    const to = (this.to = isAimed ? aim : random.pick(this.groupsOfSection[section]));
    if (to === from) return false;
    while (going.length > 0) going.pop();
    while (coming.length > 0) coming.pop();
    if (this.wishesForPlaces && random.next() * sizes[from] < WHOLE_GROUP_CHANCE) return this.drawWholeGroups();
    const isEscorted = this.hasEscorts && random.next() < ESCORTS.chance;

    // How many more people go than come.
    let surplus = this.add(going, unit, isEscorted ? to : NO_GROUP);
    const isMending = sizes[from] > frame.bounds[from].max || sizes[to] < frame.bounds[to].min;
    const { mending, fitting, breaking } = ONE_WAY_CHANCE;
    if (random.next() < (isMending ? mending : this.fits(surplus) ? fitting : this.mayBreakSizes ? breaking : 0)) {
      return true;
    }
    for (let tries = 2 * surplus + 3; tries > 0; tries--) {
      const side = surplus > 0 ? coming : going;
      const other = this.drawMember(surplus > 0 ? to : from);
      if (other === NOBODY || side.includes(other)) continue;
      const heads = this.add(side, other, !isEscorted ? NO_GROUP : surplus > 0 ? from : to);
      surplus += surplus > 0 ? -heads : heads;
      if (surplus === 0 || ((isMending || this.fits(surplus)) && random.next() < 0.5)) return true;
      if (this.mayBreakSizes && random.next() < breaking) return true;
      if (side === coming && coming[0] === other) tries += 2 * heads;
    }
    return this.mayBreakSizes || this.fits(surplus);
  }

  /** Adds a unit to a side, with its escorts if it is told where they go. Returns how many people that is. */
  private add(side: number[], unit: number, to: number): number {
    let heads = 0;
    for (let at = side.push(unit) - 1; at < side.length; at++) {
      const { people } = this.units[side[at]];
      heads += people.length;
      if (to === NO_GROUP) break;
      for (const tracker of this.ledger.trackersOf[people[0]]) {
        for (const person of tracker.escorts?.(people[0], to) ?? []) {
          const escort = this.unitOf[person];
          if (escort !== NOBODY && side.length < ESCORTS.most && !side.includes(escort)) side.push(escort);
        }
      }
    }
    return heads;
  }

  private drawWholeGroups(): boolean {
    const fill = (side: number[], group: number): number => {
      const movers = this.ledger.members[group].map((person) => this.unitOf[person]).filter((unit) => unit !== NOBODY);
      for (const unit of new Set(movers)) side.push(unit);
      return movers.length;
    };
    return this.fits(fill(this.going, this.from) - fill(this.coming, this.to)) || this.mayBreakSizes;
  }

  private drawMember(group: number): number {
    const members = this.ledger.members[group];
    if (members.length === 0) return NOBODY;
    let unit = NOBODY;
    for (let tries = this.isFocused ? TRIES_FOR_TROUBLED_PARTNER : 1; tries > 0; tries--) {
      unit = this.unitOf[this.random.pick(members)];
      if (unit !== NOBODY && this.isTroubled[unit]) break;
    }
    return unit;
  }

  private fits(surplus: number): boolean {
    const { sizes, frame } = this.ledger;
    const [shrunk, grown] = [sizes[this.from] - surplus, sizes[this.to] + surplus];
    const from = frame.bounds[this.from];
    const to = frame.bounds[this.to];
    return shrunk >= from.min && shrunk <= from.max && grown >= to.min && grown <= to.max;
  }
}
