import { FIXED_LANES, type SolveOptions } from "../lanes";
import { MOST_IN_MATRIX } from "../limits";
import { clamp, sequence, sum } from "../lists";
import type { Assignment } from "../model";
import { type Solution, isBetter } from "../problem";
import { Random } from "../random";
import { unpacked } from "../rounds/jobs";
import { withOddGroup } from "../rounds/odd-group";
import { TimeShare } from "../rounds/time-share";
import { audit } from "../rulebook/audit";
import { Interruption, type Runner } from "../runner";
import { solve } from "../solve";
import { solveRounds } from "../solve-rounds";
import { compareCosts } from "../tiers";
import { type EventProblem, hostPins, roundProblem } from "./event";
import { seatHosts } from "./hosts";
import { draftRotation, returnBars } from "./rotation";

/** Each lane's work on all the rounds together, by the number of people × rounds. */
const JOINT_WORK = { perSeat: 5e6, least: 2e8, most: 1.2e9 };
/** Shares of the time that is left. */
const SHARES = { hosts: 0.15, draft: 0.35, joint: 0.75 };
/** The effort for all the single rounds together, counted in whole searches, and the range for each. */
const ROUND_EFFORT = { draft: 1.5, again: 1, least: 0.02, most: 1 };

export interface EventOutcome {
  /** Somebody who is away has NO_GROUP. They may break rules, if the search found no way to keep them. */
  rounds: Assignment[];
  interruption?: Interruption;
}

interface Context {
  event: EventProblem;
  outcome: EventOutcome;
  runner: Runner;
}

/** Seats the hosts, drafts the rounds one by one, anneals them together, and searches each once more. */
export async function solveEvent(asked: EventProblem, options: SolveOptions, runner: Runner): Promise<EventOutcome> {
  const time = new TimeShare({ ...options, start: undefined, onGroups: undefined });
  const event = asked.hosts ? { ...asked, frames: await seatHosts(asked, time.take(SHARES.hosts), runner) } : asked;
  const { problem, frames, rotates } = event;
  if (!rotates && frames.every((frame) => isPlain(event, frame))) {
    const pinned = { ...problem, rules: [...problem.rules, ...hostPins(frames[0])] };
    const outcomes = await solveRounds(
      pinned,
      frames.length,
      { ...time.take(1).options(1), start: options.start },
      runner,
    );
    const rounds = frames.map((_, round) => (outcomes[round] ?? outcomes[0]).assignment);
    return { rounds, interruption: outcomes[0].interruption };
  }

  const outcome: EventOutcome = { rounds: rotates ? draftRotation(event, new Random(options.seed)) : [] };
  if (options.start) outcome.rounds[0] = options.start;
  const context = { event, outcome, runner };
  const isJoint = frames.length > 1 && problem.distances.count <= MOST_IN_MATRIX;
  await searchEach(context, ROUND_EFFORT.draft, time.take(isJoint ? SHARES.draft : 1));
  if (!isJoint || outcome.interruption) return outcome;
  await searchJointly(context, time.take(SHARES.joint));
  if (!outcome.interruption) await searchEach(context, ROUND_EFFORT.again, time.take(1));
  return outcome;
}

/** Whether a frame has everybody, and the problem's own sizes. */
function isPlain({ problem }: EventProblem, { people, bounds }: EventProblem["frames"][0]): boolean {
  return (
    people.length === problem.distances.count &&
    bounds.every(({ min, max }, group) => min === problem.bounds[group].min && max === problem.bounds[group].max)
  );
}

/** Searches each round in turn, given all the others that there are. After Stop it only fills those that are missing. */
async function searchEach({ event, outcome, runner }: Context, effort: number, time: TimeShare): Promise<void> {
  const { problem, frames, rotates } = event;
  const { rounds } = outcome;
  for (const round of frames.keys()) {
    const own = roundProblem(event, round, {
      rules: rotates ? returnBars(event, rounds, round) : [],
      earlierRounds: [...problem.earlierRounds, ...rounds.filter((_, other) => other !== round)],
    });
    const start = rounds[round] && own.toOwn(rounds[round]);
    const options = time.take(1 / (frames.length - round)).options(clamp(effort / frames.length, ROUND_EFFORT));
    const fair = withOddGroup(own.problem);
    const found = await solve(fair, { ...options, seed: time.seed + round, start }, runner);
    outcome.interruption ??= found.interruption;
    if (!start || compareCosts(found.costs, audit(fair, start).costs) <= 0)
      rounds[round] = own.toWhole(found.assignment);
  }
}

async function searchJointly({ event, outcome, runner }: Context, time: TimeShare): Promise<void> {
  const { count } = event.problem.distances;
  const limit = time.limit(clamp(JOINT_WORK.perSeat * count * event.frames.length, JOINT_WORK));
  const fractions = sequence("work" in limit ? FIXED_LANES : runner.width).fill(0);
  const bests: (Solution | undefined)[] = [];
  const runs = await Promise.allSettled(
    fractions.map(async (_, lane) => {
      const job = { event, draft: outcome.rounds, seed: time.seed, lane, limit };
      bests[lane] = await runner.run("annealEvent", job, ({ fraction, best }) => {
        bests[lane] = best ?? bests[lane];
        fractions[lane] = fraction;
        time.report(sum(fractions) / fractions.length);
      });
    }),
  );
  // Chosen in lane order, not in order of arrival, so that ties always fall the same way.
  const best = bests.reduce((leader, other) => (other && isBetter(other, leader) ? other : leader), undefined);
  if (best) outcome.rounds = unpacked(best, count);
  for (const run of runs) {
    if (run.status === "fulfilled") continue;
    if (!(run.reason instanceof Interruption)) throw run.reason;
    outcome.interruption = run.reason;
  }
}
