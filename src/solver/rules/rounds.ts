import { type Assignment, type Problem, sum } from "../problem";
import type { Search } from "../search";
import { WORK_PER_TRADE } from "./satisfy";
import { Trader } from "./trades";

const STEPS_PER_COOLING = 200_000;
const HOT = 0.45;
const COLD = 0.15;

/**
 * Anneals several rounds together for the fewest repeated pairs, since the best early rounds
 * can leave no good later one. Each round keeps the rules.
 */
export function untangleRounds(problem: Problem, rounds: Assignment[], search: Search): Assignment[] {
  const { random, budget } = search;
  const { count } = problem.distances;
  const meetings = new Uint16Array(count * count);
  let repeats = 0;
  const meet = (first: number, second: number, change: number): void => {
    const at = first < second ? first * count + second : second * count + first;
    if (Math.max(meetings[at], meetings[at] + change) > 1) repeats += change;
    meetings[at] += change;
  };
  for (const round of [...problem.earlierRounds, ...rounds]) {
    for (let first = 0; first < count; first++) {
      for (let second = 0; second < first; second++) {
        if (round[first] >= 0 && round[first] === round[second]) meet(first, second, 1);
      }
    }
  }
  const traders = rounds.map((round) => {
    const trader = new Trader({ ...problem, earlierRounds: [] }, random);
    trader.start(round);
    return trader;
  });
  /** Counts the meetings that the drawn trade makes (+1) or would unmake (−1). */
  const recount = (trader: Trader, sign: number): void => {
    const { going, coming } = trader;
    for (const [group, leaving, entering] of [
      [trader.from, going, coming],
      [trader.to, coming, going],
    ] as const) {
      for (const stayer of trader.members[group]) {
        if (leaving.includes(stayer)) continue;
        for (const person of leaving) meet(person, stayer, -sign);
        for (const person of entering) meet(person, stayer, sign);
      }
    }
  };

  let best = rounds;
  let fewest = repeats;
  for (let step = 0; fewest > 0 && budget.left > 0 && traders[0].movable.length > 0; step++) {
    const trader = random.pick(traders);
    budget.spend(WORK_PER_TRADE + (30 * count) / problem.bounds.length);
    if (!trader.draw(random.pick(trader.movable))) continue;
    // No trade saves as many repeats as a broken rule costs.
    const cost = (): number => repeats + 2 * count * trader.ledger.violations;
    const before = cost();
    trader.attempt();
    recount(trader, 1);
    const temperature = HOT * (COLD / HOT) ** ((step / STEPS_PER_COOLING) % 1);
    if (cost() - before > -temperature * Math.log(random.next())) {
      recount(trader, -1);
      trader.cancel();
      continue;
    }
    trader.confirm();
    if (repeats < fewest && sum(traders.map(({ ledger }) => ledger.violations)) === 0) {
      fewest = repeats;
      best = traders.map(({ ledger }) => ledger.groupOf.slice());
    }
  }
  return best;
}
