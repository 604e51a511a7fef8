import type { Account } from "../constraints/kind";
import { clamp } from "../lists";
import type { Assignment } from "../model";
import type { Search } from "../search";
import { COST_TOLERANCE, type Costs } from "../tiers";
import { Emphasis } from "./emphasis";
import { type Trader, WORK_PER_DRAW } from "./trader";

/** The temperature, in units of cost, at the two ends of a round. */
const NOISE = { hot: 0.4, cold: 0.12 };
/** Many people make many harmless ways to go wrong, so a list longer than this gets less noise. */
const MOST_UNITS_AT_FULL_NOISE = 50;
/** The work of the first round, and how each grows on the one before. */
const ROUND = { least: 5e4, perTrouble: 2e3, growth: 1.5 };
/** The share of trades that start from a troubled unit. In the first round all do, which spares a good start. */
const FOCUS = 0.75;
const FEWEST_STEPS_PER_SCAN = 32;
/**
 * What a higher cost weighs against the one being lowered. It rises for as long as that stays above its best.
 * At `most` there seems to be no way back, and the search returns to its best grouping.
 */
const WEIGHT = { first: 2, least: 0.2, most: 1e5, afterReturn: 1e3, rise: 1.06, fall: 0.93 };
/** Guides weigh this much in turn, since a slope that leads to no cost at all can lead away from a low one. */
const GUIDE_WEIGHTS = [1, 0.25];

/** Lowers one level's cost. Higher levels may give way for a while, at a price; lower ones are ignored. */
export class LevelSearch {
  private readonly accounts: Account[];
  private readonly weights: Float64Array;
  private bestCosts: Costs;
  private bestValues: number[];
  private readonly best: Assignment;
  /** Whether the ledger holds the best grouping, and `best` an older one. Copying it each time would take too long. */
  private isBestUnsaved = false;
  private improvedAt: number;

  constructor(
    private readonly trader: Trader,
    private readonly search: Search,
    private readonly rank: number,
  ) {
    const { ledger } = trader;
    // A guide that is not 0 where its account is, or that cannot be, would only distract from a lower level.
    const isUseful = ({ guides, rank: own, value }: Account): boolean =>
      !guides || own === rank || (guides.value === 0 && value === 0);
    const priced = new Set(ledger.trackers.flatMap(({ folds = [] }) => folds.map(({ account }) => account)));
    this.accounts = ledger.accounts.filter(
      (account) => account.rank <= rank && isUseful(account) && !(account.guides && priced.has(account)),
    );
    this.weights = Float64Array.from(this.accounts, (account) => (account.rank < rank ? WEIGHT.first : 1));
    this.bestCosts = ledger.costs();
    this.bestValues = this.accounts.map(({ value }) => value);
    this.best = ledger.groupOf.slice();
    this.improvedAt = search.budget.used;
  }

  run(work: number, patience: number, isDone: (costs: Costs) => boolean): void {
    const { trader, search, rank } = this;
    const { budget } = search;
    const endsAt = budget.used + work;
    const damping = Math.min(1, Math.log(MOST_UNITS_AT_FULL_NOISE) / Math.log(trader.units.length + 1));
    const isRequired = trader.ledger.violations > 0;
    const emphasis = isRequired ? new Emphasis(trader.ledger) : undefined;
    let isSettled = false;
    const goesOn = (): boolean =>
      !isSettled && !isDone(this.bestCosts) && budget.used < Math.min(endsAt, this.improvedAt + patience);

    for (let round = 0, length = 0; goesOn(); round++, length *= ROUND.growth) {
      const startedAt = budget.work;
      for (let progress = 0; progress < 1 && goesOn(); progress = (budget.work - startedAt) / length) {
        const atFault = this.reweigh(GUIDE_WEIGHTS[round % GUIDE_WEIGHTS.length]);
        const scan = trader.focusOn([...atFault, ...this.accounts.filter((account) => account.rank === rank)]);
        budget.spend(scan.work + WORK_PER_DRAW);
        isSettled =
          !isRequired && !scan.isAnyTroubled && trader.ledger.costAt(rank) <= this.bestCosts[rank] + COST_TOLERANCE;
        length ||= Math.max(ROUND.least, ROUND.perTrouble * trader.troubleCount);
        const temperature = damping * NOISE.hot * (NOISE.cold / NOISE.hot) ** Math.sqrt(progress);
        if (round > 0) emphasis?.add(trader.troubledTrackers(rank));
        const hadTroubles = trader.troubleCount > 0;
        let energy = this.energy();
        for (let steps = Math.max(FEWEST_STEPS_PER_SCAN, scan.work / WORK_PER_DRAW); steps > 0 && !isSettled; steps--) {
          energy = this.step(round === 0 ? 1 : FOCUS, temperature, energy);
          if (hadTroubles && trader.troubleCount === 0) break;
        }
        if (this.weights.some((weight) => weight >= WEIGHT.most)) this.returnToBest();
        search.report();
      }
    }
    this.returnToBest();
    emphasis?.clear();
    search.offer(trader.ledger.solution());
  }

  /** Returns the energy after it. */
  private step(focus: number, temperature: number, energy: number): number {
    const { trader } = this;
    const { ledger } = trader;
    const { budget, random } = this.search;
    budget.spend(WORK_PER_DRAW + ledger.takeWork());
    if (!trader.draw(focus)) return energy;
    trader.make();
    const after = this.energy();
    if (after > energy + COST_TOLERANCE && after - energy > -temperature * Math.log(random.next())) {
      trader.undo();
      return energy;
    }
    if (after < energy - COST_TOLERANCE) trader.dropTrouble();
    const order = ledger.compareTo(this.bestCosts);
    if (order < 0) {
      const costs = ledger.costs();
      if (costs.some((cost, rank) => rank <= this.rank && cost < this.bestCosts[rank] - COST_TOLERANCE)) {
        this.improvedAt = budget.used;
      }
      this.bestCosts = costs;
      this.bestValues = this.accounts.map(({ value }) => value);
      this.isBestUnsaved = true;
    } else if (order > 0 && this.isBestUnsaved) {
      trader.undo();
      this.saveBest();
      trader.make();
    }
    return after;
  }

  private energy(): number {
    const { accounts, weights } = this;
    let energy = this.trader.ledger.emphasised;
    for (let at = 0; at < accounts.length; at++) energy += weights[at] * accounts[at].value;
    return energy;
  }

  /** Returns the higher accounts that are above their best. */
  private reweigh(guideWeight: number): Account[] {
    const { accounts, weights } = this;
    const atFault: Account[] = [];
    accounts.forEach((account, at) => {
      if (account.guides) weights[at] = guideWeight * weights[accounts.indexOf(account.guides)];
      else if (account.rank < this.rank) {
        const isAtFault =
          account.value > this.bestValues[at] + COST_TOLERANCE &&
          this.trader.ledger.costAt(account.rank) > this.bestCosts[account.rank] + COST_TOLERANCE;
        weights[at] = clamp(weights[at] * (isAtFault ? WEIGHT.rise : WEIGHT.fall), WEIGHT);
        if (isAtFault) atFault.push(account);
      }
    });
    return atFault;
  }

  private returnToBest(): void {
    this.saveBest();
    this.trader.ledger.load(this.best);
    this.weights.set(this.weights.map((weight) => Math.min(weight, WEIGHT.afterReturn)));
  }

  private saveBest(): void {
    if (!this.isBestUnsaved) return;
    this.best.set(this.trader.ledger.groupOf);
    this.search.budget.spend(this.best.length >> 2);
    this.isBestUnsaved = false;
  }
}
