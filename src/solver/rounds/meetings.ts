import { pairCount, sequence, splitByLabel } from "../lists";
import type { Assignment } from "../model";

/** On every repeat beyond the first, and steeply on counts that lie some deviations above the mean, the `load`. */
const SURCHARGE = { any: 0.2, outlying: 0.3, deviations: 1 };

/** How often each pair has shared a group. A pair's k-th repeat costs k, and a pair that is forced together nothing. */
export class Meetings {
  /** The cost of the repeats, beyond those within the earlier rounds. */
  cost = 0;
  /** The cost, and a surcharge where repeats pile up on a pair, which slopes towards a smaller worst count. */
  energy = 0;
  /** What a meeting adds to the energy, by how often the pair has met. */
  private readonly prices: Float64Array;
  /** Each pair twice, so that a person's row is read in order. */
  private readonly times: Uint16Array;
  private readonly pairsByTimes: Int32Array;
  private readonly count: number;

  constructor(
    private readonly bond: Int32Array,
    earlierRounds: Assignment[],
    roundCount: number,
    load: number,
  ) {
    this.count = bond.length;
    this.times = new Uint16Array(this.count ** 2);
    this.pairsByTimes = new Int32Array(earlierRounds.length + roundCount + 1);
    const outlying = Math.ceil(load + SURCHARGE.deviations * Math.sqrt(load));
    this.prices = Float64Array.from(this.pairsByTimes, (_, met) => {
      const beyond = Math.max(0, met + 1 - outlying);
      return met + (SURCHARGE.any * pairCount(met)) / Math.max(1, load) + SURCHARGE.outlying * beyond ** 3;
    });
    this.pairsByTimes[0] = pairCount(this.count);
    for (const { length } of splitByLabel(sequence(this.count), bond).values()) {
      this.pairsByTimes[0] -= pairCount(length);
    }
    for (const round of earlierRounds) this.addRound(round);
    this.cost = this.energy = 0;
  }

  addRound(round: Assignment): void {
    for (const people of splitByLabel(sequence(this.count), round).values()) {
      people.forEach((person, index) => this.meet(person, people.slice(0, index), 1));
    }
  }

  /** The person joins (+1) or leaves (−1) the others. */
  meet(person: number, others: number[], change: number): void {
    const { times, pairsByTimes, bond, count } = this;
    for (let at = 0; at < others.length; at++) {
      const other = others[at];
      if (bond[other] === bond[person]) continue;
      const before = times[person * count + other];
      const fewer = change > 0 ? before : before - 1;
      times[person * count + other] = times[other * count + person] = before + change;
      pairsByTimes[before]--;
      pairsByTimes[before + change]++;
      this.cost += change * fewer;
      this.energy += change * this.prices[fewer];
    }
  }

  /** What it would add to the energy if the person left one group for another, and the partner went the other way. */
  priceMove(person: number, left: number[], joined: number[], partner: number): number {
    const { times, prices } = this;
    const row = person * this.count;
    let price = -prices[times[row + partner]];
    for (let at = 0; at < joined.length; at++) price += prices[times[row + joined[at]]];
    for (let at = 0; at < left.length; at++) price -= prices[Math.max(0, times[row + left[at]] - 1)];
    return price;
  }

  /** The most times that a pair meets. */
  get worst(): number {
    let times = this.pairsByTimes.length - 1;
    while (times > 1 && this.pairsByTimes[times] === 0) times--;
    return times;
  }

  /** Whether no two pairs' counts differ by more than one, so that the same meetings cannot cost less. */
  get isLevel(): boolean {
    return this.worst - this.pairsByTimes.findIndex((pairs) => pairs > 0) <= 1;
  }
}
