import type { CostComponent } from "../constraints/kind";
import type { Assignment } from "../model";
import type { Search } from "../search";
import { COST_TOLERANCE, type Costs } from "../tiers";
import { type MoveGenerator, WORK_PER_DRAW } from "./move-generator";

const FEWEST_STEPS_PER_SCAN = 32;

/** A Metropolis walk on a weighted sum of the costs down to one level. It keeps the best grouping that it meets. */
export class Walk {
  readonly components: CostComponent[];
  /** One for each component. The caller sets them. */
  readonly weights: Float64Array;
  /** The components that are sums over pairs or places. The others count heads in groups. */
  readonly folded: Set<CostComponent>;
  bestCosts!: Costs;
  /** The budget's reading at the latest gain. */
  improvedAt: number;
  private bestValues!: number[];
  private readonly best: Assignment;
  /** Whether the evaluator holds the best grouping, and `best` an older one. Copying it each time would take too long. */
  private isBestUnsaved = false;
  private scanWork = 0;

  constructor(
    private readonly generator: MoveGenerator,
    private readonly search: Search,
    private readonly rank: number,
  ) {
    const { evaluator } = generator;
    // The guide of a higher cost that is not 0 would only distract from this level.
    const isUseful = ({ guides, rank: own, value }: CostComponent): boolean =>
      !guides || own === rank || (guides.value === 0 && value === 0);
    this.folded = new Set(evaluator.trackers.flatMap(({ folds = [] }) => folds.map(({ component }) => component)));
    this.components = evaluator.components.filter(
      (component) => component.rank <= rank && isUseful(component) && !(component.guides && this.folded.has(component)),
    );
    this.weights = new Float64Array(this.components.length).fill(1);
    this.best = evaluator.groupOf.slice();
    this.improvedAt = search.budget.used;
    this.noteCosts();
  }

  /** Goes on from other groups. The best so far stays the one to beat. */
  jumpTo(assignment: Assignment): void {
    this.saveBest();
    this.generator.evaluator.load(assignment);
    if (this.generator.evaluator.compareTo(this.bestCosts) < 0) this.noteBest();
  }

  bestGroups(): Assignment {
    this.saveBest();
    return this.best;
  }

  returnToBest(): void {
    this.generator.evaluator.load(this.bestGroups());
  }

  /** Whether a component of a higher level is above its best, and its level too. */
  isWorsened(at: number): boolean {
    const { guides, rank, value } = this.components[at];
    return (
      !guides &&
      rank < this.rank &&
      value > this.bestValues[at] + COST_TOLERANCE &&
      this.generator.evaluator.costAt(rank) > this.bestCosts[rank] + COST_TOLERANCE
    );
  }

  /** Finds the violators of this level, and of the higher components that pass the test. Returns whether there are any. */
  scan(isWanted: (at: number) => boolean): boolean {
    const wanted = this.components.filter(({ rank }, at) => rank === this.rank || isWanted(at));
    const { work, hasViolators } = this.generator.focusOn(wanted);
    this.search.budget.spend((this.scanWork = work) + WORK_PER_DRAW);
    return hasViolators;
  }

  /** Takes enough steps to be worth the scan before them. `focus` is the share that start from a violator. */
  advance(focus: number, temperature: number): void {
    const { generator } = this;
    const hadViolators = generator.violatorCount > 0;
    let energy = this.energy();
    for (let steps = Math.max(FEWEST_STEPS_PER_SCAN, this.scanWork / WORK_PER_DRAW); steps > 0; steps--) {
      energy = this.step(focus, temperature, energy);
      if (hadViolators && generator.violatorCount === 0) break;
    }
    this.search.report();
  }

  /** Returns the energy after it. */
  private step(focus: number, temperature: number, energy: number): number {
    const { generator } = this;
    const { evaluator } = generator;
    const { budget, random } = this.search;
    budget.spend(WORK_PER_DRAW + evaluator.takeWork());
    if (!generator.draw(focus)) return energy;
    generator.make();
    const after = this.energy();
    if (after > energy + COST_TOLERANCE && after - energy > -temperature * Math.log(random.next())) {
      generator.undo();
      return energy;
    }
    if (after < energy - COST_TOLERANCE) generator.dropViolator();
    const order = evaluator.compareTo(this.bestCosts);
    if (order < 0) this.noteBest();
    else if (order > 0 && this.isBestUnsaved) {
      generator.undo();
      this.saveBest();
      generator.make();
    }
    return after;
  }

  private energy(): number {
    const { components, weights } = this;
    let energy = this.generator.evaluator.extraCost;
    for (let at = 0; at < components.length; at++) energy += weights[at] * components[at].value;
    return energy;
  }

  private noteBest(): void {
    const before = this.bestCosts;
    this.noteCosts();
    if (this.bestCosts.some((cost, rank) => rank <= this.rank && cost < before[rank] - COST_TOLERANCE)) {
      this.improvedAt = this.search.budget.used;
    }
    this.isBestUnsaved = true;
  }

  private noteCosts(): void {
    this.bestCosts = this.generator.evaluator.costs();
    this.bestValues = this.components.map(({ value }) => value);
  }

  private saveBest(): void {
    if (!this.isBestUnsaved) return;
    this.best.set(this.generator.evaluator.groupOf);
    this.search.budget.spend(this.best.length >> 2);
    this.isBestUnsaved = false;
  }
}
