import type { Account } from "../constraints/kind";
import { clamp, sum } from "../lists";
import type { Ledger } from "../rulebook/ledger";
import { COST_TOLERANCE, type Costs } from "../tiers";
import { type Block, HEAVIEST_PENALTY } from "./block";

/** A penalty starts at `first` typical swaps. It rises while its account is what makes the costs worse than the record's. */
const WEIGHT = { first: 2, rise: 1.3, fall: 0.94 };
/** It never falls below this share of the temperature. */
const LIGHTEST_PENALTY = 0.1;
/** After this many reviews in a row with worse costs than the record's, there seems to be no way back. */
const MOST_REVIEWS_AT_FAULT = 12;

/**
 * What annealing pays for each unit of cost. Penalties are kept just high enough for the search to be
 * mostly at its best costs, so that it can cross from one such grouping to another, as SO crosses the size bounds.
 * Only a grouping at those costs can be the record.
 */
export class Penalties {
  /** The best costs since begin(), which are the record's. */
  costs: Costs = [];
  /** Whether no change may make the costs worse than that. */
  isStrict = false;
  isAtFault = false;
  /** The accounts that the kernel does not price. */
  readonly counted: Account[];
  private readonly ledger: Ledger;
  private readonly accounts: Account[];
  /** By account, in the units of the kernel's tables. */
  private readonly weights: Float64Array;
  private readonly recordValues: Float64Array;
  private readonly isFolded: boolean[];
  /** For a folded account, the part of it that is not in the tables. */
  private readonly unfolded: Float64Array;
  private readonly heaviest: number;
  private readonly groupWeight: number;
  private countedPenalty = 0;
  private reviewsAtFault = 0;

  /** The block's grouping must be complete, and the same as its ledger's. */
  constructor(
    private readonly block: Block,
    private readonly reach: number,
  ) {
    const { grouping, folding, typicalChange } = block;
    const accounts = (this.accounts = (this.ledger = block.ledger!).accounts);
    const entries = accounts.map((account) => folding!.entries.find((own) => own.account === account));
    this.isFolded = entries.map(Boolean);
    this.counted = accounts.filter((_, at) => !entries[at]);
    this.unfolded = Float64Array.from(entries, (own) => (own ? own.account.value - folding!.costOf(own, grouping) : 0));
    this.heaviest = Math.max(1, Math.floor(HEAVIEST_PENALTY * typicalChange));
    this.weights = Float64Array.from(accounts, ({ rank }) =>
      rank === 0 ? this.heaviest : Math.ceil(WEIGHT.first * typicalChange),
    );
    this.recordValues = new Float64Array(accounts.length);
    this.groupWeight = sum(grouping.weights) / grouping.groupCount;
  }

  get typicalPrice(): number {
    return this.block.typicalChange * this.groupWeight;
  }

  /** What the folded penalties take off the kernel's value. */
  get folded(): number {
    const { accounts, weights, isFolded, unfolded } = this;
    let total = 0;
    for (let at = 0; at < accounts.length; at++) {
      if (isFolded[at]) total += weights[at] * (accounts[at].value - unfolded[at]);
    }
    return total * this.groupWeight;
  }

  /** Takes the present costs as the record's. */
  begin(): void {
    this.isStrict = false;
    this.reviewsAtFault = 0;
    this.noteRecord();
    this.apply();
  }

  /** Judges a change that is in the ledger, and that passed with `slack` to spare. If it answers true, the change stands. */
  admits(slack: number): boolean {
    const { accounts, weights, recordValues } = this;
    const penalty = this.priceCounted();
    if (penalty - this.countedPenalty >= slack) return false;
    const order = this.ledger.compareTo(this.costs);
    for (let at = 0; at < accounts.length && order > 0; at++) {
      const isRigid = weights[at] >= this.heaviest && !accounts[at].guides;
      if (this.isStrict || (isRigid && accounts[at].value > recordValues[at] + COST_TOLERANCE)) return false;
    }
    if (order < 0) this.noteRecord();
    this.notePresent(penalty, order > 0);
    return true;
  }

  /** The accounts that are above the record's, at the first level that differs from it. */
  accountsAtFault(): Account[] {
    if (!this.isAtFault) return [];
    const rank = this.ledger.costs().findIndex((cost, own) => cost > this.costs[own] + COST_TOLERANCE);
    return this.accounts.filter(
      (account, at) =>
        account.rank === rank && !account.guides && account.value > this.recordValues[at] + COST_TOLERANCE,
    );
  }

  /** Adapts the penalties. Returns whether the search must go back to its record. Follow it with apply(). */
  review(temperature: number): boolean {
    const { accounts, weights } = this;
    const atFault = this.accountsAtFault();
    const range = {
      least: Math.min(this.heaviest, 1 + (LIGHTEST_PENALTY * temperature) / this.groupWeight),
      most: this.heaviest,
    };
    accounts.forEach((account, at) => {
      if (atFault.includes(account)) weights[at] = Math.ceil(clamp(weights[at] * WEIGHT.rise, range));
      else if (!this.isAtFault && account.rank > 0) weights[at] = Math.floor(clamp(weights[at] * WEIGHT.fall, range));
    });
    this.reviewsAtFault = this.isAtFault ? this.reviewsAtFault + 1 : 0;
    return (
      this.reviewsAtFault > MOST_REVIEWS_AT_FAULT ||
      atFault.some((account) => weights[accounts.indexOf(account)] >= this.heaviest)
    );
  }

  /** Puts the weights into effect, also after a change that admits() did not see. */
  apply(): void {
    const { accounts, weights, block } = this;
    accounts.forEach(({ guides }, at) => {
      if (guides) weights[at] = this.isStrict ? 0 : weights[accounts.indexOf(guides)];
    });
    block.folding!.refold(block.grouping, this.reach, (account) => weights[accounts.indexOf(account)]);
    this.notePresent(this.priceCounted(), this.ledger.compareTo(this.costs) > 0);
  }

  private priceCounted(): number {
    const { accounts, weights, isFolded } = this;
    let total = 0;
    for (let at = 0; at < accounts.length; at++) if (!isFolded[at]) total += weights[at] * accounts[at].value;
    return total * this.groupWeight;
  }

  private noteRecord(): void {
    this.costs = this.ledger.costs();
    this.accounts.forEach(({ value }, at) => (this.recordValues[at] = value));
    this.block.grouping.kernel.recordValue[0] = -Infinity;
  }

  private notePresent(countedPenalty: number, isAtFault: boolean): void {
    this.countedPenalty = countedPenalty;
    this.isAtFault = isAtFault;
    this.block.grouping.kernel.recordOffset[0] = isAtFault ? -Infinity : this.folded;
  }
}
