import type { CostComponent } from "../constraints/kind";
import { clamp } from "../lists";
import type { Assignment } from "../model";
import type { Search } from "../search";
import { COST_TOLERANCE, type Costs } from "../tiers";
import { ConstraintWeighting } from "./constraint-weighting";
import { type MoveGenerator, WORK_PER_DRAW } from "./move-generator";

/** The temperature, in units of cost, at the two ends of a round. */
const TEMPERATURE = { hot: 0.4, cold: 0.12 };
/** A long list has many more worsening moves than improving ones, so above this length the temperature is lower. */
const MOST_UNITS_AT_FULL_TEMPERATURE = 50;
/** The work of the first round, and how each grows on the one before. */
const ROUND = { least: 5e4, perViolator: 2e3, growth: 1.5 };
/** The share of moves that start from a violating unit. In the first round all do, which spares a good start. */
const FOCUS = 0.75;
const FEWEST_STEPS_PER_SCAN = 32;
/**
 * What a higher cost weighs against the one being lowered. It rises for as long as that stays above its best.
 * At `most` there seems to be no way back, and the search returns to its best grouping.
 */
const WEIGHT = { first: 2, least: 0.2, most: 1e5, afterReturn: 1e3, rise: 1.06, fall: 0.93 };
/** Guides weigh this much in turn, since where a cost cannot reach 0, its guide can lead away from its minimum. */
const GUIDE_WEIGHTS = [1, 0.25];

/** Lowers one level's cost. Higher levels may give way for a while, at a price; lower ones are ignored. */
export class LevelSearch {
  private readonly components: CostComponent[];
  private readonly weights: Float64Array;
  private bestCosts: Costs;
  private bestValues: number[];
  private readonly best: Assignment;
  /** Whether the evaluator holds the best grouping, and `best` an older one. Copying it each time would take too long. */
  private isBestUnsaved = false;
  private improvedAt: number;

  constructor(
    private readonly generator: MoveGenerator,
    private readonly search: Search,
    private readonly rank: number,
  ) {
    const { evaluator } = generator;
    // A guide that is not 0 where its component is, or that cannot be, would only distract from a lower level.
    const isUseful = ({ guides, rank: own, value }: CostComponent): boolean =>
      !guides || own === rank || (guides.value === 0 && value === 0);
    const priced = new Set(evaluator.trackers.flatMap(({ folds = [] }) => folds.map(({ component }) => component)));
    this.components = evaluator.components.filter(
      (component) => component.rank <= rank && isUseful(component) && !(component.guides && priced.has(component)),
    );
    this.weights = Float64Array.from(this.components, (component) => (component.rank < rank ? WEIGHT.first : 1));
    this.bestCosts = evaluator.costs();
    this.bestValues = this.components.map(({ value }) => value);
    this.best = evaluator.groupOf.slice();
    this.improvedAt = search.budget.used;
  }

  run(work: number, patience: number, isDone: (costs: Costs) => boolean): void {
    const { generator, search, rank } = this;
    const { budget } = search;
    const endsAt = budget.used + work;
    const damping = Math.min(1, Math.log(MOST_UNITS_AT_FULL_TEMPERATURE) / Math.log(generator.units.length + 1));
    const isRequired = generator.evaluator.violations > 0;
    const weighting = isRequired ? new ConstraintWeighting(generator.evaluator) : undefined;
    let isSettled = false;
    const goesOn = (): boolean =>
      !isSettled && !isDone(this.bestCosts) && budget.used < Math.min(endsAt, this.improvedAt + patience);

    for (let round = 0, length = 0; goesOn(); round++, length *= ROUND.growth) {
      const startedAt = budget.work;
      for (let progress = 0; progress < 1 && goesOn(); progress = (budget.work - startedAt) / length) {
        const worsened = this.reweigh(GUIDE_WEIGHTS[round % GUIDE_WEIGHTS.length]);
        const scan = generator.focusOn([
          ...worsened,
          ...this.components.filter((component) => component.rank === rank),
        ]);
        budget.spend(scan.work + WORK_PER_DRAW);
        isSettled =
          !isRequired &&
          !scan.hasViolators &&
          generator.evaluator.costAt(rank) <= this.bestCosts[rank] + COST_TOLERANCE;
        length ||= Math.max(ROUND.least, ROUND.perViolator * generator.violatorCount);
        const temperature = damping * TEMPERATURE.hot * (TEMPERATURE.cold / TEMPERATURE.hot) ** Math.sqrt(progress);
        if (round > 0) weighting?.add(generator.violatedTrackers(rank));
        const hadViolators = generator.violatorCount > 0;
        let energy = this.energy();
        for (let steps = Math.max(FEWEST_STEPS_PER_SCAN, scan.work / WORK_PER_DRAW); steps > 0 && !isSettled; steps--) {
          energy = this.step(round === 0 ? 1 : FOCUS, temperature, energy);
          if (hadViolators && generator.violatorCount === 0) break;
        }
        if (this.weights.some((weight) => weight >= WEIGHT.most)) this.returnToBest();
        search.report();
      }
    }
    this.returnToBest();
    weighting?.clear();
    search.offer(generator.evaluator.solution());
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
    if (order < 0) {
      const costs = evaluator.costs();
      if (costs.some((cost, rank) => rank <= this.rank && cost < this.bestCosts[rank] - COST_TOLERANCE)) {
        this.improvedAt = budget.used;
      }
      this.bestCosts = costs;
      this.bestValues = this.components.map(({ value }) => value);
      this.isBestUnsaved = true;
    } else if (order > 0 && this.isBestUnsaved) {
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

  /** Returns the higher components that are above their best. */
  private reweigh(guideWeight: number): CostComponent[] {
    const { components, weights } = this;
    const worsened: CostComponent[] = [];
    components.forEach((component, at) => {
      if (component.guides) weights[at] = guideWeight * weights[components.indexOf(component.guides)];
      else if (component.rank < this.rank) {
        const isWorsened =
          component.value > this.bestValues[at] + COST_TOLERANCE &&
          this.generator.evaluator.costAt(component.rank) > this.bestCosts[component.rank] + COST_TOLERANCE;
        weights[at] = clamp(weights[at] * (isWorsened ? WEIGHT.rise : WEIGHT.fall), WEIGHT);
        if (isWorsened) worsened.push(component);
      }
    });
    return worsened;
  }

  private returnToBest(): void {
    this.saveBest();
    this.generator.evaluator.load(this.best);
    this.weights.set(this.weights.map((weight) => Math.min(weight, WEIGHT.afterReturn)));
  }

  private saveBest(): void {
    if (!this.isBestUnsaved) return;
    this.best.set(this.generator.evaluator.groupOf);
    this.search.budget.spend(this.best.length >> 2);
    this.isBestUnsaved = false;
  }
}
