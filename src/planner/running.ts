import { InputError } from "../common/errors";
import { finishGently } from "../common/steps";
import type { SolveOptions } from "../solver/lanes";
import { sum } from "../solver/lists";
import type { Runner } from "../solver/runner";
import { solve } from "../solver/solve";
import { type Costs, compareCosts, levelsOf } from "../solver/tiers";
import type { Plan } from "./model";
import { makePlan } from "./plan";
import { type RunningGroups, bestSelection, selectionsNear } from "./pool-search";

const MOST_TRIALS = 8;
/** The share of the work or time that each trial gets. */
const TRIAL_SHARE = 0.1;

/** A selection for each section that has a pool. */
type Selections = (RunningGroups | undefined)[];

/**
 * The plan with the groups that should run, where people chose more than need be. The choices alone give the first
 * candidate. If other rules and wishes spoil it, short searches try it against its neighbours.
 */
export async function chooseRunningGroups(asked: Plan, options: SolveOptions, runner: Runner): Promise<Plan> {
  const { pools = [], isPoolSettled } = asked.layout;
  if (isPoolSettled || !pools.some(Boolean)) return asked;
  const best: Selections = [];
  for (const pool of pools) best.push(pool && (await finishGently(bestSelection(pool))));
  const first = planWith(asked, best);
  if (first && first.problem.rules.length === 1 && first.problem.earlierRounds.length === 0) return first;

  let leader: { plan: Plan; costs: Costs } | undefined;
  for (const selections of candidates(asked, best)) {
    const plan = selections === best ? first : planWith(asked, selections);
    if (!plan) continue;
    const { seed, seconds, effort = 1 } = options;
    const trial = {
      method: "auto" as const,
      seed,
      // A short search falls short by chance, so a neighbour must beat all that the first can do.
      effort: selections === best ? effort : effort * TRIAL_SHARE,
      seconds: seconds && seconds * TRIAL_SHARE,
    };
    const { costs, interruption } = await solve(plan.problem, trial, runner);
    const rank = levelsOf(plan.problem).indexOf("choices");
    // The search does not count those whose choices are all cancelled.
    costs[rank] += countStranded(asked, selections);
    if (!leader || compareCosts(costs, leader.costs) < 0) leader = { plan, costs };
    if (interruption || sum(costs.slice(0, rank + 2)) === 0) break;
  }
  return leader?.plan ?? asked;
}

function* candidates({ layout }: Plan, best: Selections): Generator<Selections> {
  yield best;
  const others = layout.pools!.flatMap((pool, section) =>
    pool
      ? selectionsNear(pool, best[section]!).map((other) => ({
          other,
          section,
          loss: other.cost - best[section]!.cost,
        }))
      : [],
  );
  for (const { other, section } of others.sort((a, b) => a.loss - b.loss).slice(0, MOST_TRIALS - 1)) {
    yield best.map((own, at) => (at === section ? other : own));
  }
}

/** Undefined where the rules cannot hold in these groups. */
function planWith({ roster, request, layout }: Plan, selections: Selections): Plan | undefined {
  const running = selections.map((selection, section) =>
    selection?.groups.map((group) => layout.pools![section]!.names[group]),
  );
  try {
    return makePlan(roster, request, running);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function countStranded({ layout }: Plan, selections: Selections): number {
  return sum(
    layout.pools!.map((pool, section) => {
      const running = new Set(selections[section]?.groups);
      return (
        pool?.people.filter(({ costs }) => costs.size > 0 && ![...costs.keys()].some((group) => running.has(group)))
          .length ?? 0
      );
    }),
  );
}
