import type { Grouping } from "../core/grouping";
import { type Assignment, type Problem, type Solution, clamp } from "../problem";
import type { Search } from "../search";
import { WORK_PER_TRADE, satisfy } from "./satisfy";
import { Trader } from "./trades";
import type { Unit } from "./units";

const STEPS_PER_TURN = 256;
/** A cooling's ends, as the share of drawn trades that are accepted although they lose diversity. */
const HOT = 0.04;
const COLD = 0.0004;
const SATISFYING_SHARE = 0.5;

/**
 * The search under rules. Each episode first finds groups that keep the rules, then anneals for
 * diversity. Broken rules, broken sizes and repeats carry fines, so the search oscillates across the boundary, as SO does.
 */
export function searchWithRules(problem: Problem, grouping: Grouping, search: Search, start?: Assignment): void {
  const { budget } = search;
  const trader = new Trader(problem, search.random);
  const episodeWork = Math.max(2e6, 40 * trader.movable.length ** 2 * WORK_PER_TRADE);
  let episode = 0;
  do {
    const resumes = episode % 2 === 1 && search.best?.violations === 0;
    trader.start(resumes ? search.best?.assignment : episode === 0 && start ? start : trader.ledger.home);
    offerPresent(trader, grouping, search);
    if (trader.movable.length === 0) return;
    const work = budget.left < 1.5 * episodeWork ? budget.left : episodeWork;
    const startedAt = budget.used;
    if (!resumes) satisfy(trader, SATISFYING_SHARE * work, search);
    offerPresent(trader, grouping, search);
    diversify(trader, grouping, work - (budget.used - startedAt), search);
    episode++;
  } while (budget.left > 0);
}

function present({ ledger }: Trader, grouping: Grouping): Solution {
  return { ...grouping.solution(), violations: ledger.violations, repeats: ledger.repeats };
}

function offerPresent(trader: Trader, grouping: Grouping, search: Search): void {
  grouping.load(trader.ledger.groupOf);
  search.offer(present(trader, grouping));
}

/** The price of one kind of fault. It rises while the search mostly has more of them than it must, and falls otherwise. */
class Fine {
  private stepsAtFault = 0;

  constructor(
    public amount: number,
    /** The fewest faults that the search has had. */
    public fewest: number,
  ) {}

  note(faults: number): void {
    this.stepsAtFault += +(faults > this.fewest);
  }

  adjust(least: number, most: number): void {
    this.amount = clamp(this.amount * (this.stepsAtFault > STEPS_PER_TURN / 2 ? 1.06 : 0.95), { least, most });
    this.stepsAtFault = 0;
  }
}

function diversify(trader: Trader, grouping: Grouping, work: number, search: Search): void {
  const { ledger, movable } = trader;
  const { random, budget } = search;
  const startedAt = budget.used;
  const typicalPrice = samplePrices(trader, grouping, search);
  const repeatFine = new Fine(3 * typicalPrice, ledger.repeats);
  const ruleFine = new Fine(10 * typicalPrice, ledger.violations);
  const fines = (): number => ruleFine.amount * ledger.violations + repeatFine.amount * ledger.repeats;
  let temperature = typicalPrice / 4;
  let expected = 0;
  let setbacks = 0;

  const step = (unit: Unit): void => {
    ruleFine.note(ledger.violations);
    repeatFine.note(ledger.repeats);
    if (!trader.draw(unit)) return;
    const price = priceTrade(trader, grouping);
    const before = fines();
    const threshold = temperature * Math.log(random.next());
    if (price + before < threshold) return;
    trader.attempt();
    budget.spend(WORK_PER_TRADE);
    if (price + before - fines() < threshold) return trader.cancel();
    trader.confirm();
    for (const person of trader.going) grouping.move(person, trader.to);
    for (const person of trader.coming) grouping.move(person, trader.from);
    budget.spend(80 + (grouping.stride >> 1));
    if (price < 0 && fines() >= before) setbacks++;
    ruleFine.fewest = Math.min(ruleFine.fewest, ledger.violations);
    if (ledger.violations === 0) repeatFine.fewest = Math.min(repeatFine.fewest, ledger.repeats);
    search.offer(present(trader, grouping));
  };

  for (let progress = 0; progress < 1 && work > 0; progress = (budget.used - startedAt) / work) {
    // Under a limit on moves, those who have moved or just joined are the ones worth trying.
    const { home } = ledger;
    const away = home ? movable.filter(({ people: [person] }) => home[person] !== ledger.groupOf[person]) : [];
    for (let steps = 0; steps < STEPS_PER_TURN; steps++) {
      step(random.pick(steps % 4 === 0 && away.length > 0 ? away : movable));
    }
    budget.spend(150 * STEPS_PER_TURN + (home ? 5 * movable.length : 0));

    repeatFine.adjust(temperature / 2, 1e3 * typicalPrice);
    // Rules rank above repeats, so no number of repeats saved may pay for a broken rule.
    ruleFine.adjust(temperature / 2, 1e3 * typicalPrice * grouping.count);
    expected += STEPS_PER_TURN * HOT * (COLD / HOT) ** progress * Math.min(1, 50 / movable.length);
    if (expected + setbacks >= 20) {
      temperature = Math.min(10 * typicalPrice, temperature * ((expected + 1) / (setbacks + 1)) ** 0.15);
      expected = setbacks = 0;
    }
    search.report();
  }
}

function samplePrices(trader: Trader, grouping: Grouping, { random }: Search): number {
  const samples = 100;
  let total = 1;
  for (let sample = 0; sample < samples; sample++) {
    if (trader.draw(random.pick(trader.movable))) total += Math.abs(priceTrade(trader, grouping));
  }
  return total / samples;
}

function priceTrade({ going, coming, from, to }: Trader, grouping: Grouping): number {
  if (going.length === 1 && coming.length === 1) return grouping.priceSwap(going[0], coming[0]);
  let shared = 0;
  let fromChange = 0;
  let toChange = 0;
  for (const person of going) {
    fromChange -= grouping.gain(person, from);
    toChange += grouping.gain(person, to);
    for (const other of going) shared += grouping.distance(person, other) / 2;
    for (const other of coming) shared -= grouping.distance(person, other);
  }
  for (const person of coming) {
    fromChange += grouping.gain(person, from);
    toChange -= grouping.gain(person, to);
    for (const other of coming) shared += grouping.distance(person, other) / 2;
  }
  const growth = going.length - coming.length;
  return grouping.priceChange(from, fromChange + shared, -growth) + grouping.priceChange(to, toChange + shared, growth);
}
