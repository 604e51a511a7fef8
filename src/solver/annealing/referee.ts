import type { Grouping } from "../grouping/grouping";
import { sum } from "../lists";
import { Trader, WORK_PER_DRAW } from "../repair/trader";
import type { Ledger } from "../rulebook/ledger";
import type { Search } from "../search";
import type { Block } from "./block";
import { Penalties } from "./penalties";

const WORK_PER_PERMIT = 70;
/** Penalties are reviewed this often in a cooling, but not so often that it takes more than a share of the work. */
const REVIEWS = { perCooling: 400, leastWork: 1e4, share: 0.1 };
/** Work on trades for each unit of other work: at the record's costs, and above them. */
const TRADE_RATIO = { usual: 0.15, atFault: 1 };
/** Where everybody is watched. */
const MOST_SLOWNESS = 6;
const FEWEST_TRADES_PER_TURN = 24;
/** The share of trades that start from a troubled unit, where there is one. */
const FOCUS = 0.9;

/**
 * The rules' part in annealing. It answers the kernel's requests to move watched people, and offers
 * the trades that the kernel cannot: between units of different sizes, and those that mend a count.
 */
export class Referee {
  readonly penalties: Penalties;
  private readonly ledger: Ledger;
  private readonly grouping: Grouping;
  private readonly trader?: Trader;
  private readonly reviewWork: number;
  private reviewedAt = 0;
  private tendedAt = 0;
  /** Work that trades may do before it is the kernel's turn again. */
  private tradeCredit = 0;

  constructor(
    private readonly block: Block,
    private readonly search: Search,
    reach: number,
    private readonly onChange: (group: number) => void,
  ) {
    const { units, groups, grouping } = block;
    const ledger = (this.ledger = block.ledger!);
    this.grouping = grouping;
    this.penalties = new Penalties(block, reach);
    this.penalties.begin();
    const { kernel } = grouping;
    kernel.isWatched.set(units.map(({ people }) => +people.some((person) => ledger.trackersOf[person].length > 0)));
    kernel.permit = (row, partner, slack) => this.permitsSwap(row, partner, slack);
    const needsTrades =
      this.penalties.counted.some(({ rank }) => rank > 0) || kernel.headsOf.some((heads) => heads > 1);
    if (needsTrades) this.trader = new Trader(ledger, units, search.random, false, groups);
    this.reviewWork = block.folding!.workOf(reach) + 6 * units.length + 500;
  }

  /** How many times as long a cooling takes as one without rules. */
  get slowness(): number {
    return 1 + (MOST_SLOWNESS - 1) * (sum(this.grouping.kernel.isWatched) / this.grouping.count);
  }

  /** Brings the ledger up to the grouping. It does not hear of unwatched people's swaps. */
  sync(): void {
    const { ledger, grouping } = this;
    const { units, groups } = this.block;
    for (let row = 0; row < units.length; row++) this.send(row, grouping.groupOf[row]);
    for (let group = 0; group < groups.length; group++) ledger.resize(groups[group], grouping.heads[group]);
    this.search.budget.spend(6 * units.length + ledger.takeWork());
  }

  begin(): void {
    this.sync();
    this.penalties.begin();
    this.search.budget.spend(this.reviewWork);
    this.reviewedAt = this.tendedAt = this.search.budget.work;
  }

  permitsMove(row: number, to: number, slack: number): boolean {
    const { ledger, grouping } = this;
    const { groups } = this.block;
    const from = grouping.groupOf[row];
    const enter = (group: number, change: number): void => {
      this.send(row, group);
      ledger.resize(groups[from], grouping.heads[from] - change);
      ledger.resize(groups[to], grouping.heads[to] + change);
    };
    enter(to, grouping.kernel.headsOf[row]);
    const isAdmitted = this.penalties.admits(slack);
    if (!isAdmitted) enter(from, 0);
    this.search.budget.spend(WORK_PER_PERMIT + ledger.takeWork());
    return isAdmitted;
  }

  /** Call it between the kernel's turns. At the end of a cooling, the costs may no longer get worse. */
  tend(temperature: number, coolingWork: number, isEnding: boolean): void {
    const { penalties } = this;
    const { budget } = this.search;
    const interval = Math.max(coolingWork / REVIEWS.perCooling, REVIEWS.leastWork, this.reviewWork / REVIEWS.share);
    if (isEnding && !penalties.isStrict) {
      penalties.isStrict = true;
      this.carryOn(penalties.isAtFault);
    } else if (!isEnding && budget.work - this.reviewedAt >= interval) this.carryOn(penalties.review(temperature));

    this.tradeCredit += (budget.work - this.tendedAt) * TRADE_RATIO[penalties.isAtFault ? "atFault" : "usual"];
    const startedAt = budget.work;
    if (this.trader && this.tradeCredit > 0) this.offerTrades(this.trader, temperature);
    this.tradeCredit -= budget.work - startedAt;
    this.tendedAt = budget.work;
  }

  private carryOn(fromRecord: boolean): void {
    const { grouping } = this;
    const { budget } = this.search;
    if (fromRecord) {
      grouping.load(grouping.kernel.record);
      this.sync();
      budget.spend((grouping.count * grouping.stride) >> 2);
    }
    this.penalties.apply();
    for (let group = 0; group < grouping.groupCount; group++) this.onChange(group);
    budget.spend(this.reviewWork);
    this.reviewedAt = budget.work;
  }

  private permitsSwap(row: number, partner: number, slack: number): boolean {
    const { groupOf, isWatched } = this.grouping.kernel;
    const from = groupOf[row];
    const to = groupOf[partner];
    if (isWatched[row]) this.send(row, to);
    if (isWatched[partner]) this.send(partner, from);
    const isAdmitted = this.penalties.admits(slack);
    if (!isAdmitted && isWatched[row]) this.send(row, from);
    if (!isAdmitted && isWatched[partner]) this.send(partner, to);
    this.search.budget.spend(WORK_PER_PERMIT + this.ledger.takeWork());
    return isAdmitted;
  }

  private send(row: number, group: number): void {
    const { people } = this.block.units[row];
    if (this.ledger.groupOf[people[0]] === this.block.groups[group]) return;
    for (let at = 0; at < people.length; at++) this.ledger.move(people[at], this.block.groups[group]);
  }

  private offerTrades(trader: Trader, temperature: number): void {
    const { grouping, penalties, block, ledger } = this;
    const { budget, random } = this.search;
    const startedAt = budget.work;
    this.sync();
    budget.spend(trader.focusOn(penalties.accountsAtFault()).work);
    const wasAtFault = penalties.isAtFault;
    const trades = FEWEST_TRADES_PER_TURN + (2 * (budget.work - startedAt)) / WORK_PER_DRAW;
    for (let trade = 0; trade < trades && penalties.isAtFault >= wasAtFault; trade++) {
      budget.spend(WORK_PER_DRAW + ledger.takeWork());
      if (!trader.draw(FOCUS)) continue;
      const from = grouping.groupOf[trader.going[0]];
      const to = block.groupNumber(trader.to);
      const slack = priceTrade(grouping, trader, from, to) - temperature * Math.log(random.next());
      if (slack <= 0 && !trader.isFocused) continue;
      trader.make();
      if (!penalties.admits(slack)) {
        trader.undo();
        continue;
      }
      for (const row of trader.going) grouping.move(row, to);
      for (const row of trader.coming) grouping.move(row, from);
      this.onChange(from);
      this.onChange(to);
      grouping.kernel.loops.keepRecord();
      budget.spend(200 + (trader.going.length + trader.coming.length) * (grouping.stride >> 1));
    }
  }
}

function priceTrade(grouping: Grouping, { going, coming }: Trader, from: number, to: number): number {
  if (
    going.length === 1 &&
    coming.length === 1 &&
    grouping.kernel.headsOf[going[0]] === grouping.kernel.headsOf[coming[0]]
  ) {
    return grouping.priceSwap(going[0], coming[0]);
  }
  let [shared, fromChange, toChange, growth] = [0, 0, 0, 0];
  for (const row of going) {
    fromChange -= grouping.gain(row, from);
    toChange += grouping.gain(row, to);
    growth += grouping.kernel.headsOf[row];
    for (const other of going) shared += grouping.distance(row, other) / 2;
    for (const other of coming) shared -= grouping.distance(row, other);
  }
  for (const row of coming) {
    fromChange += grouping.gain(row, from);
    toChange -= grouping.gain(row, to);
    growth -= grouping.kernel.headsOf[row];
    for (const other of coming) shared += grouping.distance(row, other) / 2;
  }
  return grouping.priceChange(from, fromChange + shared, -growth) + grouping.priceChange(to, toChange + shared, growth);
}
