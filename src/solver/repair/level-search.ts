import type { CostComponent } from "../constraints/kind";
import { clamp } from "../lists";
import type { Assignment } from "../model";
import type { Search } from "../search";
import { type Costs, FIRST_WISH_RANK } from "../tiers";
import { ConstraintWeighting } from "./constraint-weighting";
import type { MoveGenerator } from "./move-generator";
import { Walk } from "./walk";

/** A tight cooling's two ends, in units of cost. */
const TEMPERATURE = { hot: 0.4, cold: 0.12 };
/** A long list has many more worsening moves than improving ones, so above this length the temperature is lower. */
const MOST_UNITS_AT_FULL_TEMPERATURE = 50;
/** The work of the first tight cooling, and how each grows on the one before. */
const TIGHT_WORK = { least: 5e4, perViolator: 2e3, growth: 1.5 };
/** The share of moves that start from a violating unit. In the first cooling all do, which spares a good start. */
const FOCUS = { tight: 0.75, relaxed: 0.8 };
/**
 * What a higher cost weighs in a tight cooling. It rises for as long as that cost stays above its best.
 * At `most` there seems to be no way back, and the search returns to its best grouping.
 */
const WEIGHT = { first: 2, least: 0.2, most: 1e5, afterReturn: 1e3, rise: 1.06, fall: 0.93 };
/** Guides weigh this much in turn, since where a cost cannot reach 0, its guide can lead away from its minimum. */
const GUIDE_WEIGHTS = [1, 0.25];

/**
 * The work of the first relaxed cooling, its growth, and the largest share of what is left that one may plan for. It
 * runs over by up to `overrun` while a higher cost is above its best, and a short tight cooling follows it.
 */
const RELAXED_WORK = { perUnit: 2e4, growth: 2, mostShare: 0.65, overrun: 1.3, tightShare: 0.15 };
/** A relaxed cooling in groups of six: each value at its start and at its end. */
type Profile = Record<"temperature" | "countWeight" | "otherWeight", [number, number]>;
/** The first finds the way where every wish can be met. After a round without a gain, the next is tried. */
const PROFILES: Profile[] = [
  { temperature: [0.22, 0.12], countWeight: [0.058, 0.7], otherWeight: [1, 1.5] },
  { temperature: [0.3, 0.3], countWeight: [0.4, 1.5], otherWeight: [3, 3] },
];
/** Larger groups, up to the most, need lighter weights on their counts, since more people move at once, and a colder end. */
const GROUP_SIZE = { least: 6, most: 30 };
/** What a level that only breaks ties weighs in a relaxed cooling. */
const TIE_BREAKER_WEIGHT = 0.3;

export interface LevelTask {
  rank: number;
  breaksTies: boolean;
  work: number;
  /** The work without a gain after which no more rounds begin. */
  patience: number;
  isDone(costs: Costs): boolean;
  /** Takes the best groups, after each round with a gain and at the end. */
  offer(assignment: Assignment): void;
  /** Where to begin instead of the evaluator's grouping, which stays the one to beat. */
  start?: Assignment;
}

/** Lowers one level's cost, in ever longer rounds of annealing. Higher levels may give way for a while, at a price. */
export class LevelSearch {
  private readonly walk: Walk;
  /** Only while rules are broken. */
  private readonly weighting?: ConstraintWeighting;
  private readonly mayRelax: boolean;
  private readonly endsAt: number;
  /** Set where nobody is left whose move could lower the cost. */
  private isSettled = false;
  private tightWork = 0;

  constructor(
    private readonly generator: MoveGenerator,
    private readonly search: Search,
    private readonly task: LevelTask,
  ) {
    const walk = (this.walk = new Walk(generator, search, task.rank));
    walk.components.forEach(({ rank }, at) => (walk.weights[at] = rank < task.rank ? WEIGHT.first : 1));
    if (generator.evaluator.violations > 0) this.weighting = new ConstraintWeighting(generator.evaluator);
    this.mayRelax = !this.weighting && generator.hasAdvisersAt(task.rank);
    this.endsAt = search.budget.used + task.work;
  }

  run(): void {
    const { walk, task } = this;
    const { budget } = this.search;
    if (task.start) walk.jumpTo(task.start);
    const leastRelaxedWork = RELAXED_WORK.perUnit * this.generator.units.length;
    let relaxedWork = leastRelaxedWork;
    for (let round = 0, idle = 0; this.goesOn() && budget.used < walk.improvedAt + task.patience; round++) {
      const startedAt = budget.used;
      const most = RELAXED_WORK.mostShare * (this.endsAt - startedAt);
      // A relaxed cooling that is hurried undoes more than it mends, unless nothing has been tried yet.
      const isRelaxed = this.mayRelax && (round === 1 || (round > 1 && most >= leastRelaxedWork));
      if (isRelaxed) {
        const work = relaxedWork * RELAXED_WORK.growth < most ? relaxedWork : most;
        this.coolRelaxed(work, PROFILES[idle % PROFILES.length]);
        this.tightWork = RELAXED_WORK.tightShare * work;
        relaxedWork *= RELAXED_WORK.growth;
      }
      let before: number;
      do {
        before = walk.improvedAt;
        this.coolTight(round);
      } while (isRelaxed && walk.improvedAt > before);
      this.tightWork *= TIGHT_WORK.growth;
      if (walk.improvedAt > startedAt) task.offer(walk.bestGroups());
      else if (round > 0) idle++;
    }
    task.offer(walk.bestGroups());
    this.weighting?.clear();
  }

  private goesOn(): boolean {
    return !this.isSettled && !this.task.isDone(this.walk.bestCosts) && this.search.budget.used < this.endsAt;
  }

  /** The higher levels are held close to their best, by weights that adapt at every scan. */
  private coolTight(round: number): void {
    const { generator, walk, weighting } = this;
    const { budget } = this.search;
    const damping = Math.min(1, Math.log(MOST_UNITS_AT_FULL_TEMPERATURE) / Math.log(generator.units.length + 1));
    const hot = round > 0 && this.mayRelax ? TEMPERATURE.cold : TEMPERATURE.hot;
    const startedAt = budget.work;
    for (let progress = 0; progress < 1 && this.goesOn(); progress = (budget.work - startedAt) / this.tightWork) {
      this.adaptWeights(GUIDE_WEIGHTS[round % GUIDE_WEIGHTS.length]);
      const hasViolators = walk.scan((at) => walk.isWorsened(at));
      this.isSettled =
        !weighting && !this.mayRelax && !hasViolators && generator.evaluator.compareTo(walk.bestCosts) <= 0;
      if (this.isSettled) return;
      this.tightWork ||= Math.max(TIGHT_WORK.least, TIGHT_WORK.perViolator * generator.violatorCount);
      if (round > 0) weighting?.add(generator.violatedTrackers(this.task.rank));
      walk.advance(round === 0 ? 1 : FOCUS.tight, damping * between([hot, TEMPERATURE.cold], Math.sqrt(progress)));
      if (walk.weights.some((weight) => weight >= WEIGHT.most)) {
        walk.returnToBest();
        walk.weights.set(walk.weights.map((weight) => Math.min(weight, WEIGHT.afterReturn)));
      }
    }
  }

  private adaptWeights(guideWeight: number): void {
    const { walk } = this;
    const { components, weights } = walk;
    components.forEach(({ guides, rank }, at) => {
      if (guides) weights[at] = guideWeight * weights[components.indexOf(guides)];
      else if (rank < this.task.rank) {
        weights[at] = clamp(weights[at] * (walk.isWorsened(at) ? WEIGHT.rise : WEIGHT.fall), WEIGHT);
      }
    });
  }

  /**
   * Sizes and other counts cost little at first and more as it cools, so that people can move one at a time. Where
   * every group is full and shared out, few swaps suit both people, and a tight cooling is stuck.
   */
  private coolRelaxed(work: number, profile: Profile): void {
    const { generator, walk, task } = this;
    const { components, weights } = walk;
    const { budget, random } = this.search;
    const { structure } = generator.evaluator;
    const smallness = GROUP_SIZE.least / clamp(structure.count / structure.bounds.length, GROUP_SIZE);
    const temperature = [profile.temperature[0], profile.temperature[1] * Math.sqrt(smallness)];
    const countWeight = [profile.countWeight[0] * smallness ** 1.5, profile.countWeight[1] * smallness];
    const isCount = (component: CostComponent): boolean =>
      component.rank <= FIRST_WISH_RANK && !walk.folded.has(component);
    const startedAt = budget.used;
    generator.isRelaxed = true;
    for (
      let progress = 0;
      progress < RELAXED_WORK.overrun && this.goesOn();
      progress = (budget.used - startedAt) / work
    ) {
      if (progress >= 1 && !components.some((_, at) => walk.isWorsened(at))) break;
      components.forEach((component, at) => {
        weights[at] =
          component.rank < task.rank
            ? between(isCount(component) ? countWeight : profile.otherWeight, progress ** 1.3)
            : task.breaksTies
              ? TIE_BREAKER_WEIGHT
              : 1;
      });
      // Broken counts are many and harmless at first, so they get attention only towards the end.
      walk.scan((at) => !isCount(components[at]) || (walk.isWorsened(at) && random.next() < progress ** 2));
      walk.advance(FOCUS.relaxed, between(temperature, Math.min(1, progress)));
    }
    generator.isRelaxed = false;
  }
}

/** The point that is a share of the way from one value to another, on a logarithmic scale. */
function between([first, last]: number[], share: number): number {
  return first * (last / first) ** share;
}
