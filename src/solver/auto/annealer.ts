import type { Budget } from "../budget";
import type { Grouping } from "../core/grouping";
import { LEAST_GAIN } from "../core/neighbourhood";
import type { Assignment, SizeBounds } from "../problem";
import type { Random } from "../random";
import { type Neighbourhoods, surveyNeighbours } from "./neighbours";
import { Roles } from "./roles";

const NOISE_LENGTH = 2048;
const MOST_NEIGHBOURS = 48;

/** The three ways in which annealing offers changes to a grouping, and the best grouping that they met. */
export class Annealer {
  temperature: number;
  /** Accepted swaps that lowered the value: the thermometer that cooling steers by. */
  setbacks = 0;
  private readonly record: Assignment;
  private roles: Roles;
  recordValue = -Infinity;
  private readonly floats: Float32Array;
  private readonly barsAt: number;
  /** What the objective loses when each person leaves their group. */
  private readonly moveBarsAt: number;
  private movesAllowed = false;
  private readonly foundAt: number;
  /** Exponential variates: a change passes if it loses less than one of them times the temperature. */
  private readonly noiseAt: number;
  private readonly neighbours: Neighbourhoods;
  /** A typical person's pull towards each group. Taking it off keeps a swap's halves alike where sizes differ. */
  private readonly levels: Float64Array;

  constructor(
    readonly grouping: Grouping,
    private readonly random: Random,
    private readonly budget: Budget,
    /** Asked before each swap, which is made if and only if it answers true. */
    private readonly permit?: (person: number, partner: number) => boolean,
  ) {
    const { count, groupCount, stride } = grouping;
    this.floats = new Float32Array(grouping.kernel.buffer);
    this.barsAt = grouping.scratchAt;
    this.moveBarsAt = this.barsAt + stride;
    this.foundAt = this.moveBarsAt + stride;
    this.noiseAt = this.foundAt + stride;
    this.floats.fill(Infinity, this.barsAt, this.foundAt);
    for (let at = 0; at < NOISE_LENGTH + stride; at++) this.floats[this.noiseAt + at] = -Math.log(random.next());
    this.neighbours = surveyNeighbours(grouping, Math.min(MOST_NEIGHBOURS, 10 + (groupCount >> 2)));
    this.levels = new Float64Array(groupCount);
    this.roles = new Roles(grouping.bounds);
    this.record = new Int32Array(count);
    // A first guess only: cooling steers it from here.
    this.temperature = 1 + 0.02 * Math.abs(this.neighbours.meanDistance) * grouping.weights[0];
    budget.spend(5 * count * count);
  }

  /** Starts from the grouping as it stands. Call it after any change that the annealer did not make. */
  begin(bounds: SizeBounds[]): void {
    this.roles = new Roles(bounds);
    // A block of a large roster keeps its sizes, which belong to groups that it only partly holds.
    this.movesAllowed = this.roles.allowMoves && !this.grouping.outsiders;
    for (let group = 0; group < this.grouping.groupCount; group++) this.refreshBars(group);
    this.recordValue = -Infinity;
    this.keepRecord();
  }

  /**
   * Offers everybody a swap with their best partner in one group, pricing only the swaps that can pass.
   *
   * A swap's price is the sum of two halves, one for each person, so it can pass its threshold only
   * if one half passes half of it. A half is at most the person's pull towards the other group less
   * their bar: their pull towards their own group plus the distance to their nearest neighbour.
   * One vector loop finds the few people who clear it.
   */
  offerGroup(to: number): void {
    const { grouping, floats, temperature, foundAt } = this;
    const { table, groupOf, members, weights, stride, gainsAt } = grouping;
    const toRow = gainsAt + to * stride;
    const toWeight = weights[to];
    const firstSeat = to * grouping.count;
    const endSeat = firstSeat + grouping.sizes[to];
    const noiseAt = this.noiseAt + this.random.below(NOISE_LENGTH);
    const found = grouping.kernel.screen(
      toRow,
      toWeight,
      this.barsAt,
      noiseAt,
      temperature / 2,
      this.levels[to],
      foundAt,
      stride,
    );
    let priced = 0;
    for (let at = foundAt; at < foundAt + found; at++) {
      const person = table[at];
      const from = groupOf[person];
      if (from === to) continue;
      const fromRow = gainsAt + from * stride;
      const fromWeight = weights[from];
      const personRow = person * stride;
      const ownPart = toWeight * table[toRow + person] - fromWeight * table[fromRow + person];
      let best = -temperature * floats[noiseAt + person] - ownPart;
      let partner = -1;
      for (let seat = firstSeat; seat < endSeat; seat++) {
        const other = members[seat];
        const between = table[personRow + other];
        const otherPart = fromWeight * (table[fromRow + other] - between) - toWeight * (table[toRow + other] + between);
        if (otherPart > best) {
          best = otherPart;
          partner = other;
        }
      }
      priced++;
      if (partner >= 0) this.swap(person, partner, best + ownPart);
    }
    this.budget.spend(40 + (stride >> 2) + 4 * found + priced * (12 + 3 * (endSeat - firstSeat)));
  }

  /** Offers everybody a swap with each of their nearest neighbours. With attributes, few other swaps pass. */
  offerNeighbours(): void {
    const { grouping, floats, temperature } = this;
    const { table, groupOf, weights, stride, count, gainsAt } = grouping;
    const { lists, gaps, reach } = this.neighbours;
    for (let person = 0; person < count; person++) {
      const noiseAt = this.noiseAt + this.random.below(NOISE_LENGTH - reach);
      const from = groupOf[person];
      const fromRow = gainsAt + from * stride;
      const fromWeight = weights[from];
      const own = table[fromRow + person];
      for (let rank = 0; rank < reach; rank++) {
        const other = lists[person * reach + rank];
        const to = groupOf[other];
        const toRow = gainsAt + to * stride;
        const between = gaps[person * reach + rank];
        const price =
          fromWeight * (table[fromRow + other] - own - between) +
          weights[to] * (table[toRow + person] - table[toRow + other] - between);
        if (price > -temperature * floats[noiseAt + rank] && to !== from) {
          this.swap(person, other, price);
          break;
        }
      }
    }
    this.budget.spend(count * (10 + 4 * reach));
  }

  /** Offers everybody a move to one group. */
  offerMoves(to: number): void {
    const { grouping, floats, roles, temperature, foundAt } = this;
    const { table, groupOf, sizes, stride } = grouping;
    if (!this.movesAllowed) return;
    if (to === 0) roles.shuffle(sizes, this.random);
    let isOpen = false;
    for (let from = 0; from < sizes.length && !isOpen; from++) isOpen = from !== to && roles.allows(from, to, sizes);
    if (!isOpen) return this.budget.spend(10 + 2 * sizes.length);
    const noiseAt = this.noiseAt + this.random.below(NOISE_LENGTH);
    const toll = -grouping.priceChange(to, 0, 1);
    const weight = grouping.priceChange(to, 1, 1) + toll;
    const found = grouping.kernel.screen(
      grouping.gainsAt + to * stride,
      weight,
      this.moveBarsAt,
      noiseAt,
      temperature,
      toll,
      foundAt,
      stride,
    );
    const first = this.random.below(found);
    for (let step = 0; step < found; step++) {
      const person = table[foundAt + (step < first ? step + found - first : step - first)];
      const from = groupOf[person];
      if (from === to || !roles.allows(from, to, sizes)) continue;
      if (grouping.priceMove(person, to) <= LEAST_GAIN - temperature * floats[noiseAt + person]) continue;
      grouping.move(person, to);
      roles.follow(from, to, sizes);
      this.settle(from, to);
    }
    this.budget.spend(50 + (stride >> 2) + 4 * found);
  }

  /** The best grouping since begin(). */
  best(): Assignment {
    return this.roles.settle(this.record);
  }

  private swap(person: number, partner: number, price: number): void {
    if (Math.abs(price) < LEAST_GAIN || this.permit?.(person, partner) === false) return;
    if (price < 0) this.setbacks++;
    const { groupOf } = this.grouping;
    this.grouping.swap(person, partner);
    this.settle(groupOf[person], groupOf[partner]);
  }

  private settle(first: number, second: number): void {
    const { stride, sizes } = this.grouping;
    this.refreshBars(first);
    this.refreshBars(second);
    this.keepRecord();
    this.budget.spend(70 + (stride >> 2) + 2 * (sizes[first] + sizes[second]));
  }

  private keepRecord(): void {
    if (this.grouping.value <= this.recordValue + LEAST_GAIN) return;
    this.recordValue = this.grouping.value;
    this.record.set(this.grouping.groupOf);
  }

  private refreshBars(group: number): void {
    const { floats, barsAt } = this;
    const { nearest, meanDistance } = this.neighbours;
    const { table, members, sizes, weights, stride, count, gainsAt } = this.grouping;
    const weight = weights[group];
    const level = (this.levels[group] = weight * sizes[group] * meanDistance);
    const row = gainsAt + group * stride;
    for (let seat = group * count, end = seat + sizes[group]; seat < end; seat++) {
      const person = members[seat];
      floats[barsAt + person] = weight * (table[row + person] + nearest[person]) - level;
    }
    if (!this.movesAllowed) return;
    const toll = -this.grouping.priceChange(group, 0, -1);
    const lighterWeight = this.grouping.priceChange(group, 1, -1) + toll;
    for (let seat = group * count, end = seat + sizes[group]; seat < end; seat++) {
      const person = members[seat];
      floats[this.moveBarsAt + person] = lighterWeight * table[row + person] + toll;
    }
  }
}
