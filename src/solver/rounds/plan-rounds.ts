import { MOST_IN_MATRIX } from "../limits";
import { clamp, sequence, sum } from "../lists";
import type { Assignment } from "../model";
import { type Problem, type Solution, isBetter } from "../problem";
import { Random } from "../random";
import { audit } from "../rulebook/audit";
import { Interruption, type Runner } from "../runner";
import { solve } from "../solve";
import { compareCosts, levelsOf } from "../tiers";
import type { Allowance } from "./allowance";
import { unpacked } from "./jobs";
import { oddGroupOf, turnsTaken, withOddGroup } from "./odd-group";
import { scramble } from "./scramble";

/** Independent searches under fixed work. It must not depend on the number of workers. */
const FIXED_LANES = 2;
/** Each lane's work on the schedule, by the number of people × rounds. */
const SCHEDULE_WORK = { perSeat: 5e6, least: 2e8, most: 1.2e9 };
/** The schedule's share of a time limit, where single rounds are searched after it. */
const SCHEDULE_SHARE = 0.6;
/** All the single rounds together get the effort of this many searches, and each at least the least. */
const ROUND_EFFORT = { total: 3, least: 0.05, most: 1 };
/** In a schedule this long in which most pairs meet, a single round has no room to change. */
const RIGID = { rounds: 8, load: 0.9 };

interface Context {
  allowance: Allowance;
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
  const { allowance } = context;
  let { interruption } = context;
  const rounds: Assignment[] = [];
  try {
    if (interruption) throw interruption;
    if (problem.distances.count <= MOST_IN_MATRIX && roundCount > 1) {
      const isRigid = isTooRigidToSearch(problem, roundCount);
      await scheduleAll(problem, model, roundCount, rounds, {
        ...context,
        allowance: allowance.take(isRigid ? 1 : SCHEDULE_SHARE),
      });
      if (isRigid) return { rounds };
    }
    await searchEach(problem, model, roundCount, rounds, context);
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    interruption = error;
  }
  if (rounds.length < roundCount)
    rounds.push(...scramble(problem, model, roundCount - rounds.length, new Random(allowance.seed)));
  return { rounds, interruption };
}

function isTooRigidToSearch(
  { distances: { count }, bounds, rules, earlierRounds }: Problem,
  roundCount: number,
): boolean {
  const load = (roundCount * (count / bounds.length - 1)) / (count - 1);
  return rules.length + earlierRounds.length === 0 && roundCount >= RIGID.rounds && load >= RIGID.load;
}

/** Fills `rounds` with the best schedule, or with the best so far if it is stopped. */
async function scheduleAll(
  problem: Problem,
  model: Assignment,
  roundCount: number,
  rounds: Assignment[],
  { allowance, runner }: Context,
): Promise<void> {
  const { count } = problem.distances;
  const limit = allowance.limit(clamp(SCHEDULE_WORK.perSeat * count * roundCount, SCHEDULE_WORK));
  const fractions = sequence("work" in limit ? FIXED_LANES : runner.width).fill(0);
  const bests: (Solution | undefined)[] = [];
  const results = await Promise.allSettled(
    fractions.map(async (_, lane) => {
      const job = { problem, model, roundCount, seed: allowance.seed, lane: lane + 1, limit };
      bests[lane] = await runner.run("schedule", job, ({ fraction, best }) => {
        bests[lane] = best ?? bests[lane];
        fractions[lane] = fraction;
        allowance.report(sum(fractions) / fractions.length);
      });
    }),
  );
  // Chosen in lane order, not in order of arrival, so that ties always fall the same way.
  const best = bests.reduce((leader, other) => (other && isBetter(other, leader) ? other : leader), undefined);
  if (best) rounds.push(...unpacked(best, count));
  for (const result of results) if (result.status === "rejected") throw result.reason;
}

/** Searches each round in turn, given all the others that there are. */
async function searchEach(
  problem: Problem,
  model: Assignment,
  roundCount: number,
  rounds: Assignment[],
  { allowance, runner }: Context,
): Promise<void> {
  const effort = clamp(ROUND_EFFORT.total / roundCount, ROUND_EFFORT);
  for (let round = 0; round < roundCount && !allowance.isSpent; round++) {
    const alone = { ...problem, earlierRounds: nearestLast(problem.earlierRounds, rounds, round) };
    const present: Assignment | undefined = rounds[round];
    const options = { ...allowance.take(1 / (roundCount - round)).options(effort), seed: allowance.seed + round };
    const startAt = (start?: Assignment): ReturnType<typeof solve> =>
      solve(withOddGroup(alone), { ...options, start }, runner);
    let outcome = await startAt(present);
    // The model keeps the rules, so a search from it cannot fail.
    if (outcome.violations > 0 && !outcome.interruption) outcome = await startAt(model);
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

/** A search of one round would trade turns in the odd-sized group for longer gaps between repeats. A schedule does not. */
function isLessFair(problem: Problem, found: Assignment, present: Assignment): boolean {
  const odd = oddGroupOf(problem);
  const { length } = problem.bounds;
  if (!odd || turnsTaken(odd, found, length) <= turnsTaken(odd, present, length)) return false;
  const higher = (assignment: Assignment): number[] =>
    audit(problem, assignment).costs.slice(0, levelsOf(problem).indexOf("recent-repeats"));
  return compareCosts(higher(found), higher(present)) >= 0;
}
