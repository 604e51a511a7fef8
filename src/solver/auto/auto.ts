import { completeGreedily, constructGreedily, exactly, randomSizes, repair, widen } from "../core/construct";
import type { Grouping } from "../core/grouping";
import { descend } from "../core/neighbourhood";
import { type Assignment, NO_GROUP } from "../problem";
import type { Search } from "../search";
import { Annealer } from "./annealer";
import { type Window, cool } from "./cooling";
import { evenSizes, sizesWithMostPairs } from "./sizes";

const FRESH: Window = { hot: 0.02, cold: 0.004 };
const REHEAT: Window = { hot: 0.014, cold: 0.004 };
/** For a cooling that gets far less work than it could use: it had better spend it low. */
const HURRIED: Window = { hot: 0.01, cold: 0.001 };
/** An episode's work, over the cube of the head count. */
const EPISODE_WORK = 35;
/** How often a reheat first swings across the size bounds, how far, and for what share of its work. */
const OSCILLATION = { chance: 0.15, widest: 2, share: 0.05 };

/**
 * SO with annealing in place of its tabu search. Episodes alternate: a fresh greedy construction
 * on promising sizes, or a reheat of the best so far, at times swung across the size bounds. Each
 * is then cooled and taken to a local optimum.
 */
export function auto(grouping: Grouping, search: Search, start?: Assignment): void {
  const { budget, random } = search;
  const { bounds, count, groupCount } = grouping;
  if (start) {
    grouping.load(start.map((group) => (group < groupCount ? group : NO_GROUP)));
    completeGreedily(grouping, bounds, random);
    repair(grouping, bounds, random);
  } else constructGreedily(grouping, exactly(chooseSizes(grouping, search, 0)), random);
  search.offer(grouping.solution());

  const annealer = new Annealer(grouping, random, budget);
  const offerRecord = (): void => {
    const value = annealer.recordValue / grouping.scale;
    if (value > search.best!.value) search.offer({ ...grouping.solution(), assignment: annealer.best(), value });
    search.report();
  };
  const finish = (window: Window, work: number): void => {
    const keptForDescent = Math.min(10 * count * count, budget.left / 10);
    cool(annealer, bounds, window, Math.min(work, budget.left - keptForDescent), search, offerRecord);
    descend(grouping, bounds, budget);
    search.offer(grouping.solution());
    budget.spend(2_000 + count * count);
  };

  const episodeWork = Math.max(1e5, EPISODE_WORK * count ** 3);
  // A short first cooling gives Stop something good to keep.
  if (!start) finish(HURRIED, Math.min(episodeWork, budget.left) / 25);
  for (let episode = start ? 1 : 0; budget.left > 0; episode++) {
    const work = budget.left < 1.5 * episodeWork ? budget.left : episodeWork;
    const isFresh = episode % 2 === 0;
    if (isFresh && episode > 0) constructGreedily(grouping, exactly(chooseSizes(grouping, search, episode)), random);
    if (!isFresh) {
      grouping.load(search.best!.assignment);
      if (random.next() < OSCILLATION.chance) {
        cool(annealer, widen(bounds, 1 + random.below(OSCILLATION.widest)), REHEAT, OSCILLATION.share * work, search);
        repair(grouping, bounds, random);
      }
    }
    finish(work < episodeWork / 10 ? HURRIED : isFresh ? FRESH : REHEAT, work);
  }
}

/** The likeliest sizes first; later episodes stray further from them. */
function chooseSizes({ bounds, count, objective }: Grouping, { random }: Search, episode: number): number[] {
  if (objective === "average") return episode === 0 ? evenSizes(bounds, count) : randomSizes(bounds, count, random);
  return sizesWithMostPairs(bounds, count, random, 1e-6 + Math.min(episode / 4, 8) * random.next());
}
