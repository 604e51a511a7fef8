import { repairSizes, widen } from "../grouping/construct";
import { clamp } from "../lists";
import { type Solution, isBetter } from "../problem";
import type { Search } from "../search";
import type { Annealer } from "./annealer";
import { type Window, cool } from "./cooling";
import { Population } from "./population";

const FRESH: Window = { hot: 0.016, cold: 0.003 };
const REHEAT: Window = { hot: 0.011, cold: 0.002 };
/** For a search with time for one cooling only. */
const SINGLE: Window = { hot: 0.01, cold: 0.001 };
/** The work of an episode, which is one cooling, over the cube of the head count. */
const EPISODE_WORK = 4;
const LEAST_EPISODE_WORK = 1e5;
const FEWEST_EPISODES = 16;
/** Small groups freeze at a lower temperature, so their coolings last longer and end colder, by at most `most`. */
const PATIENCE = { belowSize: 10, least: 1, most: 2 };
/** The share of the search that founds the population. Under rules, some groupings are reached only from a new start. */
const FOUNDING_SHARE = { plain: 0.2, underRules: 0.5 };
/** How often a reheat first swings across the size bounds, how far, and for what share of its work. */
const OSCILLATION = { chance: 0.15, widest: 2, share: 0.05 };
/** A short first cooling, of at most this share of the work, gives Stop something good to keep. It must outlast its descent. */
const FIRST_COOLING_SHARE = 0.04;
/** What is kept back for the descent after a cooling: work for each pair of rows, and at most a share of what is left. */
const DESCENT = { perPair: 10, share: 0.1 };

/** The search ends when so many new starts have found its best again, or when this share of its work brought no gain. */
const ENOUGH = { confirmations: 12, idleShare: 0.3 };
/** Less than this is over before anybody would notice, so nothing is gained by ending sooner. */
const LEAST_WORK_TO_STOP = 2e7;

export interface Episodes {
  /** Whether the annealer holds groups to continue from, and not a mere construction. */
  isContinued: boolean;
  /** Puts a new start into the annealer, within an amount of work. Returns false where it found none that keeps the rules. */
  restart(episode: number, work: number, best: Solution): boolean;
  /** Takes a solution by rows. */
  offer(solution: Solution): void;
}

/**
 * SO with annealing in place of its tabu search. Starts on promising sizes, each cooled to a local
 * optimum, found a population. Its members are then reheated, at times after a swing across the size
 * bounds, while the weakest drop out.
 */
export function evolve(annealer: Annealer, search: Search, episodes: Episodes): void {
  const { budget, random } = search;
  const { grouping } = annealer;
  const { bounds, count, groupCount } = grouping;
  let best: Solution | undefined;
  let improvedAt = 0;
  const offer = (solution: Solution): void => {
    if (!isBetter(solution, best)) return;
    improvedAt = budget.fraction;
    best = { ...solution, assignment: solution.assignment.slice() };
    episodes.offer(best);
  };
  const offerIncumbent = (): void => {
    const incumbent = annealer.incumbent();
    if (isBetter(incumbent, best)) offer({ ...incumbent, assignment: annealer.best() });
    search.report();
  };
  offer(annealer.present());

  const patience = clamp((PATIENCE.belowSize * groupCount) / count, PATIENCE);
  const descentWork = DESCENT.perPair * count * count;
  const finish = ({ hot, cold }: Window, work: number): void => {
    const window = { hot, cold: cold / patience };
    const keptForDescent = Math.min(descentWork, DESCENT.share * budget.left);
    cool(annealer, bounds, window, Math.min(work, budget.left - keptForDescent), search, offerIncumbent);
    annealer.descend();
    offer(annealer.present());
    budget.spend(2_000 + count * count);
  };

  const slowness = annealer.handler?.slowness ?? 1;
  const episodeWork = Math.max(LEAST_EPISODE_WORK, EPISODE_WORK * count ** 3 * patience ** 2 * slowness);
  const firstWork = Math.min(episodeWork, FIRST_COOLING_SHARE * budget.left);
  if (!episodes.isContinued && firstWork >= descentWork) finish(SINGLE, firstWork);
  if (budget.left < FEWEST_EPISODES * episodeWork) return finish(SINGLE, budget.left);

  const population = new Population();
  if (episodes.isContinued) finish(REHEAT, episodeWork);
  population.admit(best!);
  const foundingEndsAt =
    budget.fraction + FOUNDING_SHARE[annealer.handler ? "underRules" : "plain"] * (1 - budget.fraction);
  // A time limit is what the user asked for. Fixed work ends early once more of it is unlikely to help.
  const mayStop = (): boolean => "work" in budget.limit && budget.work >= LEAST_WORK_TO_STOP;
  for (let episode = 0, confirmations = 0; budget.fraction < foundingEndsAt; episode++) {
    const before = best!;
    if (!episodes.restart(episode, episodeWork, best!)) continue;
    finish(FRESH, episodeWork);
    population.admit(annealer.present());
    if (best !== before) confirmations = 0;
    else if (!isBetter(before, annealer.present()) && ++confirmations >= ENOUGH.confirmations && mayStop()) return;
  }
  const isStale = (): boolean => mayStop() && budget.fraction > Math.max(improvedAt, foundingEndsAt) + ENOUGH.idleShare;
  while (budget.left > 0 && !isStale()) {
    const parent = random.pick(population.leaders((1 - budget.fraction) / (1 - foundingEndsAt)));
    annealer.load(parent.assignment);
    if (!annealer.handler && random.next() < OSCILLATION.chance) {
      const widened = widen(bounds, 1 + random.below(OSCILLATION.widest));
      cool(annealer, widened, REHEAT, OSCILLATION.share * episodeWork, search);
      repairSizes(grouping, bounds, random);
    }
    finish(REHEAT, episodeWork);
    population.admit(annealer.present(), parent);
  }
}
