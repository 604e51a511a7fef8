import type { MaxMoves } from "../constraints/max-moves";
import { completeGreedily, constructGreedily, exactly, repair as repairSizes } from "../grouping/construct";
import { sequence } from "../lists";
import { paysToCrowd } from "../metric";
import { type Assignment, NO_GROUP } from "../model";
import { type Problem, hasRules } from "../problem";
import type { Random } from "../random";
import { openUnderRules } from "../repair/opening";
import { repair } from "../repair/repair";
import { seatUnits, startingSizes } from "../repair/seating";
import { Trader } from "../repair/trader";
import { searchUnitsOf } from "../rulebook/units";
import type { Search } from "../search";
import { promisingSizes } from "../sizes";
import { Annealer } from "./annealer";
import { Block } from "./block";
import { evolve } from "./evolve";

const WORK_TO_SEAT = 300;

/** The method `auto`, for a list that fits in one block. Rules change how it starts, and not how it goes on. */
export function auto(problem: Problem, search: Search, start?: Assignment): void {
  (hasRules(problem) ? searchFromRepairs : searchFromGreedyStarts)(problem, search, start);
}

function searchFromGreedyStarts(problem: Problem, search: Search, start?: Assignment): void {
  const { random } = search;
  const { bounds } = problem;
  const groups = sequence(bounds.length);
  const block = new Block(problem, { units: searchUnitsOf(problem).units, groups, outsiders: groups.map(() => []) });
  const { grouping } = block;
  const restart = (episode: number): boolean => {
    constructGreedily(
      grouping,
      exactly(promisingSizes(bounds, grouping.count, paysToCrowd(problem), episode, random)),
      random,
    );
    return true;
  };
  if (start) {
    grouping.load(start.map((group) => (group < groups.length ? group : NO_GROUP)));
    completeGreedily(grouping, bounds, random);
    repairSizes(grouping, bounds, random);
  } else restart(0);
  search.offer(grouping.solution());
  evolve(new Annealer(block, search), search, { isContinued: !!start, restart, offer: (found) => search.offer(found) });
}

function searchFromRepairs(problem: Problem, search: Search, start?: Assignment): void {
  const { random, budget } = search;
  const ledger = openUnderRules(problem, search, { start });
  const { units } = searchUnitsOf(problem, ledger.groupOf);
  const movable = units.filter(({ pinnedTo }) => pinnedTo === NO_GROUP);
  if (ledger.violations > 0 || movable.length === 0) return;

  const groups = sequence(problem.bounds.length);
  const outsiders = groups.map((): number[] => []);
  for (const { people, pinnedTo } of units) outsiders[pinnedTo]?.push(...people);
  const block = new Block(problem, { units: movable, groups, outsiders }, ledger);
  block.grouping.load(block.toRows(ledger.groupOf));
  const annealer = new Annealer(block, search);
  const trader = new Trader(ledger, movable, random, true);
  const moves = problem.rules.find((rule) => "home" in rule);
  const scratch = ledger.groupOf.slice();

  evolve(annealer, search, {
    isContinued: !!start,
    offer: (found) => search.offer({ ...found, assignment: block.writeInto(scratch, found.assignment) }),
    restart(episode, work, best) {
      const sizes = startingSizes(ledger.frame, paysToCrowd(problem), episode, random);
      ledger.load(seatUnits(ledger.frame, units, sizes, random, moves && strayFromHome(moves, random)));
      budget.spend(ledger.takeWork() + WORK_TO_SEAT * units.length);
      repair(trader, search, { rules: work, wishes: work }, best.costs);
      // Annealing can still lower a wish's cost.
      if (ledger.violations > 0) return false;
      annealer.load(block.toRows(ledger.groupOf));
      return true;
    },
  });
}

/** The present groups, less some people who may move, so that not every start is the same. */
function strayFromHome({ home, limit }: MaxMoves, random: Random): Assignment {
  const wish = home.slice();
  for (const person of random.shuffle(sequence(home.length)).slice(0, random.below(2 * limit + 1))) {
    wish[person] = NO_GROUP;
  }
  return wish;
}
