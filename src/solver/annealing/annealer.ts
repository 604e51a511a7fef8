import type { Grouping } from "../grouping/grouping";
import { LEAST_GAIN } from "../grouping/neighbourhood";
import { type Kernel, MOST_NEIGHBOURS, NOISE_LENGTH } from "../kernel/kernel";
import type { Assignment, SizeBounds } from "../model";
import type { Solution } from "../problem";
import type { Search } from "../search";
import { NO_COSTS } from "../tiers";
import type { Block } from "./block";
import { surveyNeighbours } from "./neighbours";
import { ConstraintHandler } from "./constraint-handler";
import { GroupBounds } from "./group-bounds";

/** How many neighbours each person has: more where there are more groups for them to be in. */
const REACH = { least: 10, perGroup: 0.25 };
/** As a share of the mean distance. It is a first guess only: cooling steers it from there. */
const FIRST_TEMPERATURE = 0.02;

/** The ways in which annealing offers changes to a block, with rules or without, and the best grouping that they met. */
export class Annealer {
  temperature: number;
  readonly grouping: Grouping;
  readonly handler?: ConstraintHandler;
  private readonly kernel: Kernel;
  private readonly reach: number;
  private readonly meanDistance: number;
  /** For each group, the members who have no row. */
  private readonly outsiders: Int32Array;
  private groupBounds: GroupBounds;

  /** Every row of the block must be in a group. */
  constructor(
    private readonly block: Block,
    private readonly search: Search,
  ) {
    const grouping = (this.grouping = block.grouping);
    const { count, groupCount, groupOf } = grouping;
    const kernel = (this.kernel = grouping.kernel);
    // The padding must never clear its threshold.
    kernel.swapThresholds.fill(Infinity);
    kernel.moveThresholds.fill(Infinity);
    kernel.noise.set(kernel.noise.map(() => -Math.log(search.random.next())));
    this.reach = Math.min(MOST_NEIGHBOURS, REACH.least + Math.floor(REACH.perGroup * groupCount));
    this.meanDistance = surveyNeighbours(grouping, this.reach);
    const hasHeavyRows = kernel.headsOf.some((heads) => heads > 1);
    kernel.loops.configure(LEAST_GAIN, hasHeavyRows);
    this.outsiders = grouping.heads.slice();
    kernel.headsOf.forEach((heads, row) => (this.outsiders[groupOf[row]] -= heads));
    this.groupBounds = new GroupBounds(grouping.bounds, block.isPlain);
    this.temperature = 1 + FIRST_TEMPERATURE * Math.abs(this.meanDistance) * grouping.weights[0];
    if (block.evaluator) {
      this.handler = new ConstraintHandler(block, search, this.reach, (group) => this.refreshSwaps(group));
    }
    search.budget.spend(5 * count * count);
  }

  /** The swaps that lowered the value since the last call: the measure by which cooling steers the temperature. */
  takeUphillMoves(): number {
    const uphillMoves = this.kernel.uphillMoves[0];
    this.kernel.uphillMoves[0] = 0;
    return uphillMoves;
  }

  load(rows: Assignment): void {
    this.grouping.load(rows);
    this.handler?.sync();
  }

  /** Starts from the grouping as it stands. Call it after any change that the annealer did not make. */
  begin(bounds: SizeBounds[]): void {
    const { loops, incumbentValue } = this.kernel;
    this.groupBounds = new GroupBounds(bounds, this.block.isPlain);
    this.handler?.begin();
    for (let group = 0; group < this.grouping.groupCount; group++) this.refreshSwaps(group);
    incumbentValue[0] = -Infinity;
    loops.updateIncumbent();
  }

  offerGroup(to: number): void {
    const { budget, random } = this.search;
    budget.spend(this.kernel.loops.offerGroup(to, random.below(NOISE_LENGTH), this.temperature));
  }

  offerNeighbours(): void {
    const { budget, random } = this.search;
    const noiseAt = random.below(NOISE_LENGTH);
    budget.spend(this.kernel.loops.offerNeighbours(this.reach, noiseAt, NOISE_LENGTH - 1, this.temperature));
  }

  /** Offers everybody a move to each group. */
  offerMoves(): void {
    const { groupBounds } = this;
    const { budget, random } = this.search;
    const { heads, groupCount, count } = this.grouping;
    if (!groupBounds.allowMoves) return;
    groupBounds.shuffle(heads, random);
    for (let group = 0; group < groupCount; group++) this.refreshMoves(group);
    for (let to = 0; to < groupCount; to++) {
      let from = 0;
      while (from < groupCount && (from === to || !groupBounds.allows(from, to, heads))) from++;
      budget.spend(40 + 2 * from);
      if (from < groupCount) this.offerMovesTo(to);
    }
    budget.spend(count);
  }

  /** Makes every change that gains, until there is none or the budget ends. */
  descend(): void {
    const { grouping, kernel, temperature } = this;
    const { budget } = this.search;
    this.begin(grouping.bounds);
    this.temperature = 0;
    this.handler?.update(0, 0, true);
    for (let before = NaN; before !== kernel.incumbentValue[0] && budget.left > 0;) {
      before = kernel.incumbentValue[0];
      for (let group = 0; group < grouping.groupCount && budget.left > 0; group++) this.offerGroup(group);
      this.offerMoves();
    }
    this.temperature = temperature;
    this.load(this.best());
  }

  /** The best grouping since begin(), by rows. */
  best(): Assignment {
    return this.groupBounds.settle(this.kernel.incumbent);
  }

  /** How good that is. Its groups are not yet renumbered to fit their bounds. */
  incumbent(): Solution {
    const costs = this.handler?.penalties.costs ?? NO_COSTS;
    return {
      assignment: this.kernel.incumbent,
      costs,
      violations: 0,
      value: this.kernel.incumbentValue[0] / this.grouping.scale,
    };
  }

  /** A view of the present state, by rows. */
  present(): Solution {
    const { grouping, handler } = this;
    if (!handler) return grouping.solution();
    const value = (grouping.value + handler.penalties.folded) / grouping.scale;
    return { ...this.block.evaluator!.solution(), assignment: grouping.groupOf, value };
  }

  private offerMovesTo(to: number): void {
    const { grouping, groupBounds, temperature, handler } = this;
    const { budget, random } = this.search;
    const { groupOf, sizes, heads, stride } = grouping;
    const { loops, found, noise, headsOf } = this.kernel;
    const noiseAt = random.below(NOISE_LENGTH);
    const fixedCost = -grouping.priceChange(to, 0, 1);
    const length = loops.screenMoves(to, grouping.priceChange(to, 1, 1) + fixedCost, noiseAt, temperature, fixedCost);
    const first = random.below(length);
    for (let step = 0; step < length; step++) {
      const row = found[step < first ? step + length - first : step - first];
      const from = groupOf[row];
      if (!groupBounds.allows(from, to, heads, headsOf[row])) continue;
      const slack = grouping.priceMove(row, to) - LEAST_GAIN + temperature * noise[noiseAt + row];
      if (slack <= 0 || handler?.permitsMove(row, to, slack) === false) continue;
      grouping.move(row, to);
      groupBounds.follow(from, to, heads);
      for (const group of [from, to]) {
        this.refreshSwaps(group);
        this.refreshMoves(group);
      }
      loops.updateIncumbent();
      budget.spend(200 + (stride >> 1) + 2 * (sizes[from] + sizes[to]));
    }
    budget.spend(70 + (stride >> 1) + 12 * length);
  }

  private refreshSwaps(group: number): void {
    const { typicalGains, loops } = this.kernel;
    const insiders = this.grouping.heads[group] - this.outsiders[group];
    typicalGains[group] = insiders * this.meanDistance + this.block.meanPulls[group];
    loops.refreshSwapThresholds(group);
  }

  private refreshMoves(group: number): void {
    const fixedCost = -this.grouping.priceChange(group, 0, -1);
    this.kernel.loops.refreshMoveThresholds(group, this.grouping.priceChange(group, 1, -1) + fixedCost, fixedCost);
  }
}
