import { completeGreedily, constructGreedily, exactly, randomSizes, repair, widen } from "../core/construct";
import type { Grouping } from "../core/grouping";
import { descend } from "../core/neighbourhood";
import { type Assignment, NO_GROUP, clamp } from "../problem";
import type { Search } from "../search";
import { Annealer } from "./annealer";
import { type Window, cool } from "./cooling";
import { Population } from "./population";
import { evenSizes, sizesWithMostPairs } from "./sizes";

const FRESH: Window = { hot: 0.016, cold: 0.003 };
const REHEAT: Window = { hot: 0.011, cold: 0.002 };
/** For a search with time for one cooling only. */
const SINGLE: Window = { hot: 0.01, cold: 0.001 };
/** The work of an episode, which is one cooling, over the cube of the head count. */
const EPISODE_WORK = 4;
const FEWEST_EPISODES = 16;
/** Small groups set later, so their coolings last longer and end colder. More patience would cost too many restarts. */
const PATIENCE = { belowSize: 10, least: 1, most: 2 };
/** The share of the search that founds the population. */
const FOUNDING_SHARE = 0.2;
/** How often a reheat first swings across the size bounds, how far, and for what share of its work. */
const OSCILLATION = { chance: 0.15, widest: 2, share: 0.05 };

/**
 * SO with annealing in place of its tabu search. Greedy constructions on promising sizes, each cooled
 * to a local optimum, found a population. Its members are then reheated, at times after a swing
 * across the size bounds, while the weakest drop out.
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
  const patience = clamp((PATIENCE.belowSize * groupCount) / count, PATIENCE);
  const offerRecord = (): void => {
    const value = annealer.recordValue / grouping.scale;
    if (value > search.best!.value) search.offer({ ...grouping.solution(), assignment: annealer.best(), value });
    search.report();
  };
  const finish = ({ hot, cold }: Window, work: number): void => {
    const window = { hot, cold: cold / patience };
    const keptForDescent = Math.min(10 * count * count, budget.left / 10);
    cool(annealer, bounds, window, Math.min(work, budget.left - keptForDescent), search, offerRecord);
    descend(grouping, bounds, budget);
    search.offer(grouping.solution());
    budget.spend(2_000 + count * count);
  };

  const episodeWork = Math.max(1e5, EPISODE_WORK * count ** 3 * patience ** 2);
  // A short first cooling gives Stop something good to keep.
  if (!start) finish(SINGLE, Math.min(episodeWork, budget.left / 25));
  if (budget.left < FEWEST_EPISODES * episodeWork) return finish(SINGLE, budget.left);

  const population = new Population();
  if (start) finish(REHEAT, episodeWork);
  population.admit(search.best!);
  for (let episode = 0; budget.fraction < FOUNDING_SHARE; episode++) {
    constructGreedily(grouping, exactly(chooseSizes(grouping, search, episode)), random);
    finish(FRESH, episodeWork);
    population.admit(grouping.solution());
  }
  while (budget.left > 0) {
    const parent = random.pick(population.leaders((1 - budget.fraction) / (1 - FOUNDING_SHARE)));
    grouping.load(parent.assignment);
    if (random.next() < OSCILLATION.chance) {
      const widened = widen(bounds, 1 + random.below(OSCILLATION.widest));
      cool(annealer, widened, REHEAT, OSCILLATION.share * episodeWork, search);
      repair(grouping, bounds, random);
    }
    finish(REHEAT, episodeWork);
    population.admit(grouping.solution(), parent);
  }
}

/** The likeliest sizes first; later episodes stray further from them. */
function chooseSizes({ bounds, count, objective }: Grouping, { random }: Search, episode: number): number[] {
  if (objective === "average") return episode === 0 ? evenSizes(bounds, count) : randomSizes(bounds, count, random);
  return sizesWithMostPairs(bounds, count, random, 1e-6 + Math.min(episode / 4, 8) * random.next());
}
