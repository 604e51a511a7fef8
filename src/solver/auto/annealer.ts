import type { Budget } from "../budget";
import type { Grouping } from "../core/grouping";
import { LEAST_GAIN } from "../core/neighbourhood";
import { type Kernel, MOST_NEIGHBOURS, NOISE_LENGTH } from "../kernel/kernel";
import type { Assignment, SizeBounds } from "../problem";
import type { Random } from "../random";
import { surveyNeighbours } from "./neighbours";
import { Roles } from "./roles";

/** The three ways in which annealing offers changes to a grouping, and the best grouping that they met. */
export class Annealer {
  temperature: number;
  private readonly kernel: Kernel;
  private readonly reach: number;
  private roles: Roles;

  constructor(
    readonly grouping: Grouping,
    private readonly random: Random,
    private readonly budget: Budget,
    permit?: Kernel["permit"],
  ) {
    const { count, groupCount } = grouping;
    const kernel = (this.kernel = grouping.kernel);
    // The padding must never clear its bar.
    kernel.swapBars.fill(Infinity);
    kernel.moveBars.fill(Infinity);
    kernel.noise.set(kernel.noise.map(() => -Math.log(random.next())));
    kernel.permit = permit;
    this.reach = Math.min(MOST_NEIGHBOURS, 10 + (groupCount >> 2));
    const meanDistance = surveyNeighbours(grouping, this.reach);
    kernel.loops.configure(meanDistance, LEAST_GAIN, permit !== undefined);
    this.roles = new Roles(grouping.bounds);
    // A first guess only: cooling steers it from here.
    this.temperature = 1 + 0.02 * Math.abs(meanDistance) * grouping.weights[0];
    budget.spend(5 * count * count);
  }

  get recordValue(): number {
    return this.kernel.recordValue[0];
  }

  /** The swaps that lowered the value since the last call: the thermometer that cooling steers by. */
  takeSetbacks(): number {
    const setbacks = this.kernel.setbacks[0];
    this.kernel.setbacks[0] = 0;
    return setbacks;
  }

  /** Starts from the grouping as it stands. Call it after any change that the annealer did not make. */
  begin(bounds: SizeBounds[]): void {
    const { loops, recordValue } = this.kernel;
    this.roles = new Roles(bounds);
    for (let group = 0; group < this.grouping.groupCount; group++) loops.refreshSwapBars(group);
    recordValue[0] = -Infinity;
    loops.keepRecord();
  }

  offerGroup(to: number): void {
    this.budget.spend(this.kernel.loops.offerGroup(to, this.random.below(NOISE_LENGTH), this.temperature));
  }

  offerNeighbours(): void {
    const noiseAt = this.random.below(NOISE_LENGTH);
    this.budget.spend(this.kernel.loops.offerNeighbours(this.reach, noiseAt, NOISE_LENGTH - 1, this.temperature));
  }

  /** Offers everybody a move to each group. */
  offerMoves(): void {
    const { roles } = this;
    const { sizes, groupCount, count, outsiders } = this.grouping;
    // A block of a large roster keeps its sizes, which belong to groups that it only partly holds.
    if (!roles.allowMoves || outsiders) return;
    roles.shuffle(sizes, this.random);
    for (let group = 0; group < groupCount; group++) this.refreshMoveBars(group);
    for (let to = 0; to < groupCount; to++) {
      let from = 0;
      while (from < groupCount && (from === to || !roles.allows(from, to, sizes))) from++;
      this.budget.spend(40 + 2 * from);
      if (from < groupCount) this.offerMovesTo(to);
    }
    this.budget.spend(count);
  }

  /** The best grouping since begin(). */
  best(): Assignment {
    return this.roles.settle(this.kernel.record);
  }

  private offerMovesTo(to: number): void {
    const { grouping, roles, temperature } = this;
    const { groupOf, sizes, stride } = grouping;
    const { loops, found, noise } = this.kernel;
    const noiseAt = this.random.below(NOISE_LENGTH);
    const toll = -grouping.priceChange(to, 0, 1);
    const length = loops.screenMoves(to, grouping.priceChange(to, 1, 1) + toll, noiseAt, temperature, toll);
    const first = this.random.below(length);
    for (let step = 0; step < length; step++) {
      const person = found[step < first ? step + length - first : step - first];
      const from = groupOf[person];
      if (!roles.allows(from, to, sizes)) continue;
      if (grouping.priceMove(person, to) <= LEAST_GAIN - temperature * noise[noiseAt + person]) continue;
      grouping.move(person, to);
      roles.follow(from, to, sizes);
      this.refreshBars(from);
      this.refreshBars(to);
      loops.keepRecord();
      this.budget.spend(200 + (stride >> 1) + 2 * (sizes[from] + sizes[to]));
    }
    this.budget.spend(70 + (stride >> 1) + 12 * length);
  }

  private refreshBars(group: number): void {
    this.kernel.loops.refreshSwapBars(group);
    this.refreshMoveBars(group);
  }

  private refreshMoveBars(group: number): void {
    const toll = -this.grouping.priceChange(group, 0, -1);
    this.kernel.loops.refreshMoveBars(group, this.grouping.priceChange(group, 1, -1) + toll, toll);
  }
}
