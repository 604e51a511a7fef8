import type { Limit } from "../budget";
import { annealEvent } from "../event/event-annealer";
import type { Assignment } from "../model";
import type { Problem, Solution } from "../problem";
import { type Progress, Search } from "../search";
import { compareCosts, levelsOf } from "../tiers";
import { type Draft, ScheduleAnnealer } from "./annealer";
import { diversify } from "./diversify";
import { fitDesigns } from "./fit-design";
import { packed } from "./packed";
import { RoundState } from "./round-state";
import { Schedule } from "./schedule";
import { scramble } from "./scramble";
import { spaceOut } from "./spacing";
import { RoundMoveGenerator } from "./round-moves";
import { namesGroups, withoutNames } from "./unnamed";

/** Shares of the whole job: for seating, naming and mending each design, for the first cooling, and for the objective. */
const SHARES = { seating: 0.15, naming: 0.05, mending: 0.02, firstCooling: 0.004, objective: 0.25 };
/** Each cooling is this many times as long as the last, so that easy schedules end early and hard ones get a long one. */
const COOLING_GROWTH = 3;
const MOST_DESIGNS = 2;

interface ScheduleJob {
  problem: Problem;
  /** A good single round. */
  model: Assignment;
  /** The rounds that were made one by one, if any. */
  draft: Assignment[];
  roundCount: number;
  seed: number;
  /** Lane 0 goes on from the best of the draft and the designs, lane 1 from the second best, and so on. */
  lane: number;
  limit: Limit;
}

export const roundJobs = {
  annealEvent,

  /** Rounds that keep the rules and wishes as well as the model does, with the repeats shared out. */
  schedule(
    { problem, model, draft, roundCount, seed, lane, limit }: ScheduleJob,
    onProgress?: (progress: Progress) => void,
  ): Solution {
    const search = new Search(seed, lane, limit, onProgress);
    const { random, budget } = search;
    const whole = budget.left;
    const generator = new RoundMoveGenerator(problem, model, random);
    const modelCosts = new RoundState(problem, model).costs;
    const scheduleOf = (rounds: Assignment[]): Schedule => new Schedule(problem, rounds, modelCosts);
    let best: Draft | undefined;
    const keep = (draft: Draft): void => {
      if (!best || compareCosts(draft.costs, best.costs) < 0) {
        best = { rounds: draft.rounds.map((round) => round.slice()), costs: draft.costs };
        search.offer(packed(best));
        budget.spend(roundCount * model.length);
      }
      search.report();
    };
    const annealerOf = (rounds: Assignment[]): ScheduleAnnealer =>
      new ScheduleAnnealer(problem, scheduleOf(rounds), generator, random, budget, keep);
    const seated = (design: Assignment[]): Assignment[] => {
      const unnamed = withoutNames(problem);
      if (unnamed.rules.length + unnamed.earlierRounds.length === 0) return design;
      const schedule = new Schedule(unnamed, design, new RoundState(unnamed, model).costs);
      const annealer = new ScheduleAnnealer(unnamed, schedule, generator, random, budget, () => search.report());
      annealer.seat(SHARES.seating * whole);
      return annealer.best.rounds;
    };

    const fromDraft = annealerOf([...draft, ...scramble(problem, model, roundCount - draft.length, random)]);
    keep(fromDraft.best);
    const starts = [fromDraft];
    for (const design of fitDesigns(problem, generator.units, roundCount, random).slice(0, MOST_DESIGNS)) {
      if (budget.left === 0 && starts.length > 1) break;
      if (starts.filter(({ schedule }) => schedule.isSettled).length > lane % 2) break;
      const annealer = annealerOf(seated(design));
      if (namesGroups(problem)) annealer.name(SHARES.naming * whole);
      annealer.cool(SHARES.mending * whole, true);
      keep(annealer.best);
      starts.push(annealer);
    }
    const settled = starts.filter(({ schedule }) => schedule.isSettled);
    const ranked = settled.length > 0 ? settled : starts.sort((a, b) => compareCosts(a.best.costs, b.best.costs));
    const annealer = ranked[lane % ranked.length];
    const left = (): number => budget.left - SHARES.objective * whole;
    for (let work = SHARES.firstCooling * whole; left() > 0 && !annealer.schedule.isSettled; work *= COOLING_GROWTH) {
      annealer.cool(left() < (1 + COOLING_GROWTH) * work ? left() : work);
    }
    keep(annealer.best);

    // On a tie its own is taken, so that the lanes differ.
    const schedule = scheduleOf((compareCosts(annealer.best.costs, best!.costs) === 0 ? annealer.best : best!).rounds);
    const { moveWork } = annealer;
    const { rounds, costs, value } = diversify(problem, schedule, generator, {
      random,
      budget,
      work: SHARES.objective * whole,
      moveWork,
    });
    const hasRepeats = costs[levelsOf(problem).indexOf("repeats")] > 0;
    return packed({ rounds: hasRepeats ? spaceOut(rounds, problem.earlierRounds) : rounds, costs }, value);
  },
};
