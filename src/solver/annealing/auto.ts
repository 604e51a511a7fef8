import type { PresentGroups } from "../constraints/kind";
import { completeGreedily, constructGreedily, exactly, repairSizes } from "../grouping/construct";
import { sequence } from "../lists";
import { paysToCrowd } from "../metric";
import { type Assignment, NO_GROUP } from "../model";
import { type Problem, hasRules } from "../problem";
import type { Random } from "../random";
import { openUnderRules } from "../repair/opening";
import { Repair } from "../repair/repair";
import { seatUnits, startingSizes } from "../repair/seating";
import { presentGroupsOf } from "../rulebook/structure";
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
  const evaluator = openUnderRules(problem, search, { start });
  const { units } = searchUnitsOf(problem, evaluator.groupOf);
  const movable = units.filter(({ pinnedTo }) => pinnedTo === NO_GROUP);
  if (evaluator.violations > 0 || movable.length === 0) return;

  const groups = sequence(problem.bounds.length);
  const outsiders = groups.map((): number[] => []);
  for (const { people, pinnedTo } of units) outsiders[pinnedTo]?.push(...people);
  const block = new Block(problem, { units: movable, groups, outsiders }, evaluator);
  block.grouping.load(block.toRows(evaluator.groupOf));
  const annealer = new Annealer(block, search);
  const repair = new Repair(problem, evaluator, search, units);
  const present = presentGroupsOf(problem);
  const scratch = evaluator.groupOf.slice();

  evolve(annealer, search, {
    isContinued: !!start,
    offer: (found) => search.offer({ ...found, assignment: block.writeInto(scratch, found.assignment) }),
    restart(episode, work, best) {
      const sizes = startingSizes(evaluator.structure, paysToCrowd(problem), episode, random);
      evaluator.load(seatUnits(evaluator.structure, units, sizes, random, present && perturb(present, random)));
      budget.spend(evaluator.takeWork() + WORK_TO_SEAT * units.length);
      repair.run({ rules: work, wishes: work }, best.costs);
      // Annealing can still lower a wish's cost.
      if (evaluator.violations > 0) return false;
      annealer.load(block.toRows(evaluator.groupOf));
      return true;
    },
  });
}

/** The present groups, less some people who may move, so that not every start is the same. */
function perturb({ groupOf, mostMoves }: PresentGroups, random: Random): Assignment {
  const start = groupOf.slice();
  for (const person of random.shuffle(sequence(start.length)).slice(0, random.below(2 * mostMoves + 1))) {
    start[person] = NO_GROUP;
  }
  return start;
}
