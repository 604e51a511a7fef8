import type { CostComponent } from "../constraints/kind";
import { clamp, sum } from "../lists";
import type { Evaluator } from "../rulebook/evaluator";
import { COST_TOLERANCE, type Costs } from "../tiers";
import { type Block, HEAVIEST_PENALTY } from "./block";

/** A penalty starts at `first` typical swaps. It rises while its component is what makes the costs worse than the incumbent's. */
const WEIGHT = { first: 2, rise: 1.5, fall: 0.8 };
/** It never falls below this share of the temperature. */
const LIGHTEST_PENALTY = 0.1;
/** After this many reviews in a row with worse costs than the incumbent's, there seems to be no way back. */
const MOST_WORSENED_REVIEWS = 30;

/**
 * What annealing pays for each unit of cost. Penalties are kept just high enough for the search to be
 * mostly at its best costs, so that it can cross from one such grouping to another, as SO crosses the size bounds.
 * Only a grouping at those costs can be the incumbent.
 */
export class PenaltyManager {
  /** The best costs since begin(), which are the incumbent's. */
  costs: Costs = [];
  /** Whether no change may make the costs worse than that. */
  isStrict = false;
  isWorsened = false;
  /** The components that the kernel does not price. */
  readonly counted: CostComponent[];
  private readonly evaluator: Evaluator;
  private readonly components: CostComponent[];
  /** By component, in the units of the kernel's tables. */
  private readonly weights: Float64Array;
  private readonly incumbentValues: Float64Array;
  private readonly isFolded: boolean[];
  /** For a folded component, the part of it that is not in the tables. */
  private readonly unfolded: Float64Array;
  private readonly heaviest: number;
  private readonly groupWeight: number;
  private countedPenalty = 0;
  private worsenedReviews = 0;

  /** The block's grouping must be complete, and the same as its evaluator's. */
  constructor(
    private readonly block: Block,
    private readonly reach: number,
  ) {
    const { grouping, folding, typicalChange } = block;
    const components = (this.components = (this.evaluator = block.evaluator!).components);
    const entries = components.map((component) => folding!.entries.find((own) => own.component === component));
    this.isFolded = entries.map(Boolean);
    this.counted = components.filter((_, at) => !entries[at]);
    this.unfolded = Float64Array.from(entries, (own) =>
      own ? own.component.value - folding!.costOf(own, grouping) : 0,
    );
    this.heaviest = Math.max(1, Math.floor(HEAVIEST_PENALTY * typicalChange));
    this.weights = Float64Array.from(components, ({ rank }) =>
      rank === 0 ? this.heaviest : Math.ceil(WEIGHT.first * typicalChange),
    );
    this.incumbentValues = new Float64Array(components.length);
    this.groupWeight = sum(grouping.weights) / grouping.groupCount;
  }

  get typicalPrice(): number {
    return this.block.typicalChange * this.groupWeight;
  }

  /** What the folded penalties take off the kernel's value. */
  get folded(): number {
    const { components, weights, isFolded, unfolded } = this;
    let total = 0;
    for (let at = 0; at < components.length; at++) {
      if (isFolded[at]) total += weights[at] * (components[at].value - unfolded[at]);
    }
    return total * this.groupWeight;
  }

  /** Takes the present costs as the incumbent's. */
  begin(): void {
    this.isStrict = false;
    this.worsenedReviews = 0;
    this.noteIncumbent();
    this.apply();
  }

  /** Judges a change that is in the evaluator, and that passed with `slack` to spare. If it answers true, the change stands. */
  admits(slack: number): boolean {
    const { components, weights, incumbentValues } = this;
    const penalty = this.priceCounted();
    if (penalty - this.countedPenalty >= slack) return false;
    const order = this.evaluator.compareTo(this.costs);
    for (let at = 0; at < components.length && order > 0; at++) {
      const isRigid = weights[at] >= this.heaviest && !components[at].guides;
      if (this.isStrict || (isRigid && components[at].value > incumbentValues[at] + COST_TOLERANCE)) return false;
    }
    if (order < 0) this.noteIncumbent();
    this.notePresent(penalty, order > 0);
    return true;
  }

  /** The components that are above the incumbent's, at the first level that differs from it. */
  worsenedComponents(): CostComponent[] {
    if (!this.isWorsened) return [];
    const rank = this.evaluator.costs().findIndex((cost, own) => cost > this.costs[own] + COST_TOLERANCE);
    return this.components.filter(
      (component, at) =>
        component.rank === rank && !component.guides && component.value > this.incumbentValues[at] + COST_TOLERANCE,
    );
  }

  /** Adapts the penalties. Returns whether the search must go back to its incumbent. Follow it with apply(). */
  review(temperature: number): boolean {
    const { components, weights } = this;
    const worsened = this.worsenedComponents();
    const range = {
      least: Math.min(this.heaviest, 1 + (LIGHTEST_PENALTY * temperature) / this.groupWeight),
      most: this.heaviest,
    };
    components.forEach((component, at) => {
      if (worsened.includes(component)) weights[at] = Math.ceil(clamp(weights[at] * WEIGHT.rise, range));
      else if (!this.isWorsened && component.rank > 0) {
        weights[at] = Math.floor(clamp(weights[at] * WEIGHT.fall, range));
      }
    });
    this.worsenedReviews = this.isWorsened ? this.worsenedReviews + 1 : 0;
    return (
      this.worsenedReviews > MOST_WORSENED_REVIEWS ||
      worsened.some((component) => weights[components.indexOf(component)] >= this.heaviest)
    );
  }

  /** Puts the weights into effect, also after a change that admits() did not see. */
  apply(): void {
    const { components, weights, block } = this;
    components.forEach(({ guides }, at) => {
      if (guides) weights[at] = this.isStrict ? 0 : weights[components.indexOf(guides)];
    });
    block.folding!.refold(block.grouping, this.reach, (component) => weights[components.indexOf(component)]);
    this.notePresent(this.priceCounted(), this.evaluator.compareTo(this.costs) > 0);
  }

  private priceCounted(): number {
    const { components, weights, isFolded } = this;
    let total = 0;
    for (let at = 0; at < components.length; at++) if (!isFolded[at]) total += weights[at] * components[at].value;
    return total * this.groupWeight;
  }

  private noteIncumbent(): void {
    this.costs = this.evaluator.costs();
    this.components.forEach(({ value }, at) => (this.incumbentValues[at] = value));
    this.block.grouping.kernel.incumbentValue[0] = -Infinity;
  }

  private notePresent(countedPenalty: number, isWorsened: boolean): void {
    this.countedPenalty = countedPenalty;
    this.isWorsened = isWorsened;
    this.block.grouping.kernel.incumbentOffset[0] = isWorsened ? -Infinity : this.folded;
  }
}
