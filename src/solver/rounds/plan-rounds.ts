import { FIXED_LANES } from "../lanes";
import { MOST_IN_MATRIX } from "../limits";
import { clamp, pairCount, sequence, sum } from "../lists";
import type { Assignment } from "../model";
import { type Problem, type Solution, isBetter } from "../problem";
import { Random } from "../random";
import { audit } from "../rulebook/audit";
import { Interruption, type Runner } from "../runner";
import { solve } from "../solve";
import { compareCosts, levelsOf } from "../tiers";
import type { TimeShare } from "./time-share";
import { unpacked } from "./jobs";
import { oddGroupOf, turnsTaken, withOddGroup } from "./odd-group";
import { scramble } from "./scramble";

/** Each lane's work on the schedule, by the number of people × rounds. */
const SCHEDULE_WORK = { perSeat: 5e6, least: 2e8, most: 1.2e9 };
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
  await scheduleAll(problem, model, roundCount, rounds, taking(isRigid ? 1 : SHARES.schedule));
  if (!isRigid && rounds.some((round) => !draft.has(String(round)))) {
    await searchEachWith(
      ROUND_EFFORT.again + (isDrafted || roundCount >= LOAD.longSchedule ? 0 : ROUND_EFFORT.draft),
      1,
    );
  }
}

/** Replaces the draft in `rounds` by the best schedule, or by the best so far if it is stopped. */
async function scheduleAll(
  problem: Problem,
  model: Assignment,
  roundCount: number,
  rounds: Assignment[],
  { time, runner }: Context,
): Promise<void> {
  const { count } = problem.distances;
  const limit = time.limit(clamp(SCHEDULE_WORK.perSeat * count * roundCount, SCHEDULE_WORK));
  const fractions = sequence("work" in limit ? FIXED_LANES : runner.width).fill(0);
  const bests: (Solution | undefined)[] = [];
  const results = await Promise.allSettled(
    fractions.map(async (_, lane) => {
      const job = { problem, model, draft: [...rounds], roundCount, seed: time.seed, lane, limit };
      bests[lane] = await runner.run("schedule", job, ({ fraction, best }) => {
        bests[lane] = best ?? bests[lane];
        fractions[lane] = fraction;
        time.report(sum(fractions) / fractions.length);
      });
    }),
  );
  // Chosen in lane order, not in order of arrival, so that ties always fall the same way.
  const best = bests.reduce((leader, other) => (other && isBetter(other, leader) ? other : leader), undefined);
  if (best) rounds.splice(0, roundCount, ...unpacked(best, count));
  for (const result of results) if (result.status === "rejected") throw result.reason;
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
