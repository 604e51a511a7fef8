import { pairCount, sequence, splitByLabel } from "../lists";
import type { Assignment } from "../model";

/** How often each pair has shared a group. A pair's k-th repeat costs k, and a pair that is forced together nothing. */
export class Meetings {
  /** The cost of the repeats, beyond those within the earlier rounds. */
  cost = 0;
  /** It grows faster than the cost where repeats pile up on a pair, so it slopes towards a smaller worst count. */
  piling = 0;
  /** Each pair twice, so that a person's row is read in order. */
  private readonly times: Uint16Array;
  private readonly pairsByTimes: Int32Array;
  private readonly count: number;

  constructor(
    private readonly bond: Int32Array,
    earlierRounds: Assignment[],
    roundCount: number,
  ) {
    this.count = bond.length;
    this.times = new Uint16Array(this.count ** 2);
    this.pairsByTimes = new Int32Array(earlierRounds.length + roundCount + 1);
    this.pairsByTimes[0] = pairCount(this.count);
    for (const { length } of splitByLabel(sequence(this.count), bond).values())
      this.pairsByTimes[0] -= pairCount(length);
    for (const round of earlierRounds) this.addRound(round);
    this.cost = this.piling = 0;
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
      this.piling += change * ((fewer * (fewer - 1)) >> 1);
    }
  }

  /** What it would add to cost + weight × piling if the person left one group for another, and the partner went the other way. */
  priceMove(person: number, left: number[], joined: number[], partner: number, weight: number): number {
    const { times } = this;
    const row = person * this.count;
    let cost = 0;
    let piling = 0;
    for (let at = 0; at < joined.length; at++) {
      const met = joined[at] === partner ? 0 : times[row + joined[at]];
      cost += met;
      piling += met * (met - 1);
    }
    for (let at = 0; at < left.length; at++) {
      const met = times[row + left[at]] - 1;
      if (met <= 0) continue;
      cost -= met;
      piling -= met * (met - 1);
    }
    return cost + (weight * piling) / 2;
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
