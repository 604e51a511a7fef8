import { InputError } from "../common/errors";
import { breathe } from "../common/steps";
import { diversityOf } from "../solver/distances";
import type { SolveOptions } from "../solver/lanes";
import { membersOf, pairCount, sum } from "../solver/lists";
import type { Assignment, Distances } from "../solver/problem";
import { countRepeats } from "../solver/rounds/count-repeats";
import type { Runner } from "../solver/runner";
import type { Outcome } from "../solver/solve";
import { solveRounds } from "../solver/solve-rounds";
import { eventOf } from "./event/event-of";
import { searchEvent } from "./event/search";
import { looserPlans, settleSizes } from "./loosen";
import type { Plan, Result, Round, Session } from "./model";
import { isProofTelling } from "./optimal";
import { describeFailure } from "./refusals";
import { chooseRunningGroups } from "./running";
import { brokenIn } from "./breaches";

/** Up to this many pairs, scoring takes less time than starting a worker. */
const MOST_PAIRS_INLINE = 2e6;
/** The share of the work that each further try with looser sizes gets. */
const LOOSER_TRY_SHARE = 0.5;

export async function findGroups(
  asked: Plan,
  session: Session,
  overrides: Partial<SolveOptions> = {},
): Promise<Result> {
  const { method, seed, seconds } = asked.request;
  const options = { method, seed, seconds, start: asked.home, onProgress: session.onProgress, ...overrides };
  const running =
    overrides.start || asked.request.rotate ? asked : await chooseRunningGroups(asked, options, session.runner);
  const event = eventOf(running);
  if (event) {
    const { plan, rounds, interruption } = await searchEvent(running, event, options, session.runner);
    await breathe();
    return { ...(await scoreGroups(plan, rounds, session)), interruption };
  }
  const onGroups = session.onGroups && ((assignment: Assignment) => session.onGroups!(running, assignment));
  const { plan, outcomes } = await searchWithLeeway(running, { onGroups, ...options }, session.runner);
  // A pause, in which a pane can show that Stop was heard before the scoring begins.
  await breathe();
  const failed = outcomes.findIndex(({ violations }) => violations > 0);
  if (failed >= 0) {
    const outcome = outcomes[failed];
    throw new InputError(
      await describeFailure(plan, outcome, failed, session.runner),
      outcome.interruption ? "input" : "rules",
    );
  }
  const assignments = outcomes.map(({ assignment }) => assignment);
  return {
    ...(await scoreGroups(plan, assignments, session)),
    isOptimal: outcomes.every(({ proven }) => proven) && isProofTelling(plan, assignments[0]),
    interruption: outcomes.find(({ interruption }) => interruption)?.interruption,
  };
}

/** Where no way is found to keep the rules, sizes that were only asked for roughly give way. */
async function searchWithLeeway(
  plan: Plan,
  options: SolveOptions,
  runner: Runner,
): Promise<{ plan: Plan; outcomes: Outcome[] }> {
  const { rounds } = plan.request;
  const firstBroken = (tried: Plan, found: Outcome[]): number =>
    found.findIndex(({ assignment }, round) => brokenIn(tried, assignment, round).length > 0);
  const outcomes = await solveRounds(plan.problem, rounds, options, runner);
  const round = firstBroken(plan, outcomes);
  if (round < 0 || outcomes.some(({ interruption }) => interruption)) return { plan, outcomes };
  const { effort = 1, seconds } = options;
  const shorter = { ...options, effort: effort * LOOSER_TRY_SHARE, seconds: seconds && seconds * LOOSER_TRY_SHARE };
  for (const looser of looserPlans(plan, outcomes[round].assignment, round)) {
    const found = await solveRounds(looser.problem, rounds, shorter, runner);
    if (firstBroken(looser, found) < 0) {
      const assignments = found.map(({ assignment }) => assignment);
      return {
        plan: settleSizes(plan, looser, assignments),
        outcomes: found.map((outcome) => ({ ...outcome, proven: false })),
      };
    }
    if (found.some(({ interruption }) => interruption)) break;
  }
  return { plan, outcomes };
}

export async function scoreGroups(
  plan: Plan,
  assignments: Assignment[],
  { runner, scorer = runner }: Session,
): Promise<Result> {
  const { distances, bounds } = plan.problem;
  const rounds: Round[] = [];
  for (const assignment of assignments) {
    const members = membersOf(assignment, bounds.length);
    rounds.push({ assignment, members, diversities: await scoreSets(distances, members, scorer), repeats: 0 });
  }
  return { plan, rounds: withRepeats(plan, rounds), isOptimal: false, history: [] };
}

export async function scoreSets(distances: Distances, sets: number[][], runner: Runner): Promise<number[]> {
  const isLarge = sum(sets.map(({ length }) => pairCount(length))) > MOST_PAIRS_INLINE;
  return isLarge ? runner.run("score", { distances, sets }) : sets.map((people) => diversityOf(distances, people));
}

export function withRepeats({ problem }: Plan, rounds: Round[]): Round[] {
  const all = [...problem.earlierRounds, ...rounds.map(({ assignment }) => assignment)];
  return rounds.map((round, index) => ({
    ...round,
    repeats: countRepeats(round.assignment, all.slice(0, problem.earlierRounds.length + index)),
  }));
}

export function meanDistanceIn(
  { members, diversities }: Pick<Round, "members" | "diversities">,
  group: number,
): number {
  return diversities[group] / Math.max(1, pairCount(members[group].length));
}

/** The mean distance between two people who share a group. Unlike the total, it does not grow with the groups. */
export function meanDistance({ members, diversities }: Round): number {
  const pairs = sum(members.map(({ length }) => pairCount(length)));
  return pairs > 0 ? sum(diversities) / pairs : 0;
}
