import { type Assignment, NO_GROUP, type Problem, splitByLabel } from "../problem";
import { meetingsOf } from "./meetings";
import { groupsBySection } from "./units";

/** Up to this many people, looking at each is cheaper than keeping a count for every group. */
const SCANNED_TAG_SIZE = 12;

/** People whose number in each group matters to a rule. */
interface Tag {
  kind: "apart" | "no-lone" | "spread" | "met";
  people: number[];
  weight: number;
  counts?: Int32Array;
  /** For a spread, by group size: the sum of the counts, and of their squares. */
  sums?: Float64Array;
  squares?: Float64Array;
}

/**
 * Keeps count of how far a grouping is from its rules and sizes while people move. Together rules,
 * pins and sections are not counted: a search keeps them by the moves that it makes.
 */
export class Ledger {
  readonly groupOf: Assignment;
  readonly sizes: Int32Array;
  /** Violations that placing more people cannot mend: apart rules and overfull groups. */
  clashes = 0;
  repeats = 0;
  moved = 0;
  readonly home: Assignment | undefined;
  private readonly moveLimit: number = Infinity;
  /** Violations that placing more people may mend. */
  private shortfalls = 0;
  private readonly tagsOf: Tag[][];
  private readonly spreads: Tag[][];
  /** By section and size: how many groups are filed there. A group is refiled by settle(). */
  private readonly groupsOfSize: Int32Array[];
  private readonly filedSize: Int32Array;

  constructor(private readonly problem: Problem) {
    const { bounds, sections } = problem;
    const { count } = problem.distances;
    this.groupOf = new Int32Array(count).fill(NO_GROUP);
    this.sizes = new Int32Array(bounds.length);
    this.filedSize = new Int32Array(bounds.length);
    this.tagsOf = Array.from({ length: count }, () => []);
    const sectionGroups = groupsBySection(problem);
    this.spreads = sectionGroups.map(() => []);
    this.groupsOfSize = sectionGroups.map(() => new Int32Array(count + 1));
    bounds.forEach(({ min }, group) => {
      this.shortfalls += min;
      this.groupsOfSize[this.sectionOf(group)][min]++;
    });

    const addTag = (tag: Tag): Tag => {
      if (tag.people.length > SCANNED_TAG_SIZE) tag.counts = new Int32Array(bounds.length);
      for (const person of tag.people) this.tagsOf[person].push(tag);
      return tag;
    };
    for (const rule of problem.rules) {
      if (rule.kind === "apart" || rule.kind === "no-lone") addTag({ kind: rule.kind, people: rule.people, weight: 1 });
      else if (rule.kind === "spread") {
        for (const [section, people] of splitByLabel(rule.people, sections?.ofPerson ?? new Int32Array(count))) {
          const bySize = { sums: new Float64Array(count + 1), squares: new Float64Array(count + 1) };
          this.spreads[section].push(addTag({ kind: "spread", people, weight: 1, ...bySize }));
        }
      } else if (rule.kind === "max-moves") {
        this.home = rule.home;
        this.moveLimit = rule.limit;
      }
    }
    for (const meeting of meetingsOf(problem.earlierRounds)) addTag({ kind: "met", ...meeting });
  }

  get excessMoves(): number {
    return this.moved > this.moveLimit ? this.moved - this.moveLimit : 0;
  }

  get violations(): number {
    return this.clashes + this.shortfalls + this.excessMoves;
  }

  /** Sends `going` from one group to another, and `coming` the other way. Either group may be NO_GROUP. */
  trade(going: number[], from: number, to: number, coming: number[]): void {
    for (const person of going) this.move(person, from, to);
    for (const person of coming) this.move(person, to, from);
    this.settle(from);
    this.settle(to);
  }

  load(assignment: Assignment): void {
    assignment.forEach((group, person) => this.move(person, this.groupOf[person], group));
    for (let group = 0; group < this.sizes.length; group++) this.settle(group);
  }

  /** Whether the person is part of a violation, or of a repeat where those count, so that moving them might help. */
  isTroubled(person: number, countsRepeats: boolean): boolean {
    const group = this.groupOf[person];
    const { min, max } = this.problem.bounds[group];
    const size = this.sizes[group];
    if (size > max || size < min || (this.excessMoves > 0 && this.isAway(person, group))) return true;
    const tags = this.tagsOf[person];
    const section = this.sectionOf(group);
    const upsetsSpread = (tag: Tag): boolean => {
      if (this.unevenness(tag, section, size) === 0) return false;
      const excess = this.countIn(tag, group) - tag.sums![size] / this.groupsOfSize[section][size];
      return tags.includes(tag) ? excess > 0 : excess < 0;
    };
    const upsets = (tag: Tag): boolean => {
      if (tag.kind === "spread" || (tag.kind === "met" && !countsRepeats)) return false;
      return tag.kind === "no-lone" ? this.countIn(tag, group) === 1 : this.countIn(tag, group) > 1;
    };
    return tags.some(upsets) || this.spreads[section].some(upsetsSpread);
  }

  isAway(person: number, group: number): boolean {
    return (
      this.home !== undefined && group !== NO_GROUP && this.home[person] !== NO_GROUP && this.home[person] !== group
    );
  }

  private move(person: number, from: number, to: number): void {
    if (from === to) return;
    const tags = this.tagsOf[person];
    if (from !== NO_GROUP) {
      this.groupOf[person] = NO_GROUP;
      for (const tag of tags) this.recount(tag, from, -1);
      this.sizes[from]--;
    }
    if (to !== NO_GROUP) {
      for (const tag of tags) this.recount(tag, to, 1);
      this.groupOf[person] = to;
      this.sizes[to]++;
    }
    this.moved += +this.isAway(person, to) - +this.isAway(person, from);
  }

  /** Called while the person who enters (+1) or leaves (−1) is in no group. */
  private recount(tag: Tag, group: number, change: number): void {
    if (tag.counts && change < 0) tag.counts[group]--;
    const others = this.countIn(tag, group);
    if (tag.counts && change > 0) tag.counts[group]++;
    if (tag.kind === "met") this.repeats += change * tag.weight * others;
    else if (tag.kind === "apart") this.clashes += others > 0 ? change : 0;
    else if (tag.kind === "no-lone") this.shortfalls += others === 0 ? change : others === 1 ? -change : 0;
    else {
      const section = this.sectionOf(group);
      const size = this.spreadSize(group);
      this.shortfalls -= this.unevenness(tag, section, size);
      tag.sums![size] += change;
      tag.squares![size] += change * (2 * others + 1);
      this.shortfalls += this.unevenness(tag, section, size);
    }
  }

  private settle(group: number): void {
    if (group === NO_GROUP || this.sizes[group] === this.filedSize[group]) return;
    this.file(group, -1);
    this.filedSize[group] = this.sizes[group];
    this.file(group, 1);
  }

  private file(group: number, sign: number): void {
    const size = this.spreadSize(group);
    this.clashes += sign * Math.max(0, this.filedSize[group] - size);
    this.shortfalls += sign * Math.max(0, size - this.filedSize[group]);
    const section = this.sectionOf(group);
    for (const tag of this.spreads[section]) this.shortfalls -= this.unevenness(tag, section, size);
    this.groupsOfSize[section][size] += sign;
    for (const tag of this.spreads[section]) {
      const count = this.countIn(tag, group);
      tag.sums![size] += sign * count;
      tag.squares![size] += sign * count * count;
      this.shortfalls += this.unevenness(tag, section, size);
    }
  }

  /** The filed size, within the bounds. Or a group could escape a spread by breaking them. */
  private spreadSize(group: number): number {
    const { min, max } = this.problem.bounds[group];
    return Math.min(max, Math.max(min, this.filedSize[group]));
  }

  /** Counts differ by at most one exactly when their squares sum to the least that their total allows. */
  private unevenness(tag: Tag, section: number, size: number): number {
    const groups = this.groupsOfSize[section][size];
    if (groups < 2) return 0;
    const total = tag.sums![size];
    const each = Math.floor(total / groups);
    return (tag.squares![size] - groups * each * each - (total - groups * each) * (2 * each + 1)) / 2;
  }

  private countIn(tag: Tag, group: number): number {
    if (tag.counts) return tag.counts[group];
    let count = 0;
    for (const person of tag.people) count += +(this.groupOf[person] === group);
    return count;
  }

  private sectionOf(group: number): number {
    return this.problem.sections?.ofGroup[group] ?? 0;
  }
}
