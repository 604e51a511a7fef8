import { MOST_IN_MATRIX } from "../limits";
import { clamp, pairCount } from "../lists";
import type { Assignment } from "../model";
import type { Problem } from "../problem";
import { Random } from "../random";
import { audit } from "../rulebook/audit";
import { Interruption, type Runner } from "../runner";
import { solve } from "../solve";
import { compareCosts, levelsOf } from "../tiers";
import type { TimeShare } from "./time-share";
import { searchJointly } from "./joint-search";
import { oddGroupOf, turnsTaken, withOddGroup } from "./odd-group";
import { scramble } from "./scramble";

/** Shares of the time that is left: for drafting the rounds one by one, and for the schedule before they are searched again. */
const SHARES = { draft: 0.45, schedule: 0.6 };
/** The effort for all the single rounds together, counted in whole searches, and the range for each. */
const ROUND_EFFORT = { draft: 2, again: 1, least: 0.02, most: 1 };
/**
 * The load is how many times the average pair meets. Under a light one, rounds made one by one are hard to beat.
 * Under any other, a single round of a long schedule has no room to change.
 */
const LOAD = { light: 0.6, longSchedule: 6 };
/** Each search of a round first reads every pair. Beyond this many pairs × rounds, a draft is not worth that. */
const MOST_PAIRS_TO_DRAFT = 2e6;

interface Context {
  time: TimeShare;
  runner: Runner;
  /** Given if the search was stopped already. */
  interruption?: Interruption;
}

/** The rounds of one section. After Stop, or when time is up, there are still as many, and they keep the rules. */
export async function planRounds(
  problem: Problem,
  model: Assignment,
  roundCount: number,
  context: Context,
): Promise<{ rounds: Assignment[]; interruption?: Interruption }> {
  const { time } = context;
  let { interruption } = context;
  const rounds: Assignment[] = [];
  try {
    if (!interruption) await fillRounds(problem, model, roundCount, rounds, context);
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    interruption = error;
  }
  const missing = roundCount - rounds.length;
  if (missing > 0) rounds.push(...scramble(problem, model, missing, new Random(time.seed)));
  return { rounds, interruption };
}

/** `rounds` holds the best so far at every step. */
async function fillRounds(
  problem: Problem,
  model: Assignment,
  roundCount: number,
  rounds: Assignment[],
  { time, runner }: Context,
): Promise<void> {
  const { distances, bounds, rules, earlierRounds } = problem;
  const { count } = distances;
  const taking = (share: number): Context => ({ time: time.take(share), runner });
  const searchEachWith = (effort: number, share: number): Promise<void> =>
    searchEach(problem, model, roundCount, rounds, clamp(effort / roundCount, ROUND_EFFORT), taking(share));
  if (count > MOST_IN_MATRIX || roundCount === 1) return searchEachWith(ROUND_EFFORT.draft + ROUND_EFFORT.again, 1);

  const load = (roundCount * (count / bounds.length - 1)) / (count - 1);
  const isPlain = rules.length + earlierRounds.length === 0;
  const isRigid = isPlain && roundCount >= LOAD.longSchedule && load >= LOAD.light;
  const isDrafted = (load < LOAD.light || !isPlain) && roundCount * pairCount(count) <= MOST_PAIRS_TO_DRAFT;
  if (isDrafted) await searchEachWith(ROUND_EFFORT.draft, SHARES.draft);
  const draft = new Set(rounds.map(String));
  const job = { problem, model, draft: [...rounds], roundCount, seed: time.seed };
  await searchJointly(
    rounds,
    count,
    roundCount,
    { time: time.take(isRigid ? 1 : SHARES.schedule), runner },
    (lane, report) => runner.run("schedule", { ...job, ...lane }, report),
  );
  if (!isRigid && rounds.some((round) => !draft.has(String(round)))) {
    await searchEachWith(
      ROUND_EFFORT.again + (isDrafted || roundCount >= LOAD.longSchedule ? 0 : ROUND_EFFORT.draft),
      1,
    );
  }
}

/** Searches each round in turn, given all the others that there are. */
async function searchEach(
  problem: Problem,
  model: Assignment,
  roundCount: number,
  rounds: Assignment[],
  effort: number,
  { time, runner }: Context,
): Promise<void> {
  const aims = audit({ ...problem, earlierRounds: [] }, model).costs.slice(0, levelsOf(problem).indexOf("repeats"));
  for (let round = 0; round < roundCount && !time.isSpent; round++) {
    const alone = { ...problem, earlierRounds: nearestLast(problem.earlierRounds, rounds, round) };
    const present: Assignment | undefined = rounds[round];
    const options = { ...time.take(1 / (roundCount - round)).options(effort), seed: time.seed + round };
    const startAt = (start?: Assignment): ReturnType<typeof solve> =>
      solve(withOddGroup(alone), { ...options, start }, runner);
    let outcome = await startAt(present);
    // A short search may miss what the model achieves, but a search from the model cannot.
    if (compareCosts(outcome.costs.slice(0, aims.length), aims) > 0 && !outcome.interruption) {
      outcome = await startAt(model);
    }
    if (outcome.interruption) throw outcome.interruption;
    if (!present || !isLessFair(alone, outcome.assignment, present)) rounds[round] = outcome.assignment;
  }
}

/** The other rounds, with those nearest in time last, since a pair had best meet again when it is longest apart. */
function nearestLast(earlierRounds: Assignment[], rounds: Assignment[], round: number): Assignment[] {
  const now = earlierRounds.length + round;
  return [...earlierRounds, ...rounds]
    .map((assignment, at) => ({ assignment, gap: Math.abs(at - now) }))
    .filter(({ gap }) => gap > 0)
    .sort((a, b) => b.gap - a.gap)
    .map(({ assignment }) => assignment);
}

/** A search of one round would give up turns in the odd-sized group for longer gaps between repeats. A schedule does not. */
function isLessFair(problem: Problem, found: Assignment, present: Assignment): boolean {
  const odd = oddGroupOf(problem);
  const { length } = problem.bounds;
  if (!odd || turnsTaken(odd, found, length) <= turnsTaken(odd, present, length)) return false;
  const higher = (assignment: Assignment): number[] =>
    audit(problem, assignment).costs.slice(0, levelsOf(problem).indexOf("recent-repeats"));
  return compareCosts(higher(found), higher(present)) >= 0;
}
