import { Annealer } from "../auto/annealer";
import { cool } from "../auto/cooling";
import { evenSizes, sizesWithMostPairs } from "../auto/sizes";
import { exactly } from "../core/construct";
import { Grouping, type Outsiders } from "../core/grouping";
import { distanceToAll, subset, toMatrix } from "../distances";
import { type Assignment, type Distances, type Problem, hasRules, membersOf, sequence, sum } from "../problem";
import type { Ledger } from "../rules/ledger";
import { satisfy } from "../rules/satisfy";
import { Trader } from "../rules/trades";
import type { Search } from "../search";
import { deal } from "./deal";

const BLOCK_PEOPLE = 640;
const FEWEST_BLOCK_GROUPS = 8;
const BLOCK_WORK = 4e7;
/** The hot end of a block's cooling, at the start of the search and at its end. */
const HOT = { first: 0.001, last: 0.0001 };

interface Block {
  groups: number[];
  /** For each of the groups, those who may be swapped, and those who stay. */
  inside: number[][];
  outside: number[][];
}

/**
 * The search for rosters too large for a matrix: deal, then anneal a few hundred people at a time
 * while all others stay. Its values count from the start, which is never scored in full.
 */
export function searchInBlocks(problem: Problem, search: Search, start?: Assignment): void {
  const { distances, bounds } = problem;
  const { random, budget } = search;
  const trader = new Trader(problem, random);
  const { ledger } = trader;
  const sizes =
    problem.objective === "total"
      ? sizesWithMostPairs(bounds, distances.count, random)
      : evenSizes(bounds, distances.count);
  trader.start(start ?? ledger.home ?? deal(distances, sizes, random));
  let value = 0;
  const offer = (): void => {
    search.offer({ assignment: ledger.groupOf, violations: ledger.violations, repeats: ledger.repeats, value });
    search.report();
  };
  offer();
  satisfy(trader, budget.left / 2, search);
  offer();

  const swappable = new Set(trader.movable.filter(({ people }) => people.length === 1).map(({ people }) => people[0]));
  const groupsPerBlock = Math.max(FEWEST_BLOCK_GROUPS, Math.floor((BLOCK_PEOPLE * bounds.length) / distances.count));
  const blocksPerPass = Math.ceil(bounds.length / groupsPerBlock);
  const carried = { temperature: 0 };
  while (budget.left > 0) {
    const members = membersOf(ledger.groupOf, bounds.length);
    const order = random.shuffle(sequence(bounds.length));
    budget.spend(50 * distances.count);
    for (let index = 0; index < blocksPerPass && budget.left > 0; index++) {
      const groups = order.filter((_, place) => place % blocksPerPass === index);
      const quota = Math.ceil((1.25 * BLOCK_PEOPLE) / groups.length);
      const inside = groups.map((group) =>
        random.shuffle(members[group].filter((person) => swappable.has(person))).slice(0, quota),
      );
      const chosen = new Set(inside.flat());
      const outside = groups.map((group) => members[group].filter((person) => !chosen.has(person)));
      if (chosen.size > 1) value += improveBlock(problem, { groups, inside, outside }, ledger, carried, search);
      offer();
    }
  }
}

/** Returns what the objective gained. */
function improveBlock(
  problem: Problem,
  block: Block,
  ledger: Ledger,
  carried: { temperature: number },
  search: Search,
): number {
  const { distances, sections } = problem;
  const people = block.inside.flat();
  const bounds = exactly(block.inside.map(({ length }) => length));
  const outsiders = outsidersOf(distances, people, block.outside);
  const grouping = new Grouping(toMatrix(subset(distances, people)), bounds, problem.objective, outsiders);
  grouping.load(Int32Array.from(block.inside.flatMap((members, group) => members.map(() => group))));
  const workPerDistance = 4 + (distances.kind === "points" ? distances.width : 0);
  search.budget.spend(workPerDistance * people.length * (people.length + sum(outsiders.sizes)));

  const keepsRules = (first: number, second: number): boolean => {
    const { violations, repeats } = ledger;
    const [a, b] = [people[first], people[second]];
    const [from, to] = [ledger.groupOf[a], ledger.groupOf[b]];
    search.budget.spend(200);
    if (sections?.ofPerson[a] !== sections?.ofPerson[b]) return false;
    ledger.trade([a], from, to, [b]);
    if (ledger.violations <= violations && ledger.repeats <= repeats) return true;
    ledger.trade([a], to, from, [b]);
    return false;
  };
  const annealer = new Annealer(grouping, search.random, search.budget, hasRules(problem) ? keepsRules : undefined);
  if (carried.temperature > 0) annealer.temperature = carried.temperature * grouping.scale;
  const before = grouping.value;
  const hot = HOT.first * (HOT.last / HOT.first) ** search.budget.fraction;
  cool(annealer, bounds, { hot, cold: hot / 4 }, BLOCK_WORK, search);
  carried.temperature = (2 * annealer.temperature) / grouping.scale;
  people.forEach((person, row) =>
    ledger.trade([person], ledger.groupOf[person], block.groups[grouping.groupOf[row]], []),
  );
  return (grouping.value - before) / grouping.scale;
}

function outsidersOf(distances: Distances, people: number[], outside: number[][]): Outsiders {
  const pull = new Float64Array(outside.length * people.length);
  outside.forEach((members, group) => {
    if (members.length === 0) return;
    const gathered = subset(distances, [...people, ...members]);
    const memberRows = members.map((_, index) => people.length + index);
    const pulls = people.map((_, row) => distanceToAll(gathered, row, memberRows));
    // A swap does not feel what everybody shares, and without it the integers keep more digits.
    const mean = sum(pulls) / pulls.length;
    pull.set(
      pulls.map((value) => value - mean),
      group * people.length,
    );
  });
  return { sizes: outside.map(({ length }) => length), pull };
}
