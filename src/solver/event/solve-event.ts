import type { SolveOptions } from "../lanes";
import { MOST_IN_MATRIX } from "../limits";
import { clamp } from "../lists";
import type { Assignment } from "../model";
import { Random } from "../random";
import { searchJointly } from "../rounds/joint-search";
import { withOddGroup } from "../rounds/odd-group";
import { TimeShare } from "../rounds/time-share";
import { audit } from "../rulebook/audit";
import { Interruption, type Runner } from "../runner";
import { solve } from "../solve";
import { solveRounds } from "../solve-rounds";
import { compareCosts } from "../tiers";
import { closeUnwanted } from "./closing";
import { type EventProblem, type Frame, hostPins, roundProblem } from "./event";
import { seatHosts } from "./hosts";
import { draftRotation, returnBars } from "./rotation";

/** Shares of the time that is left. */
const SHARES = { hosts: 0.15, draft: 0.35, joint: 0.75 };
/** The effort for all the single rounds together, counted in whole searches, and the range for each. */
const ROUND_EFFORT = { draft: 1.5, again: 1, least: 0.02, most: 1 };

export interface EventOutcome {
  /** As asked, but with their hosts, and without the optional groups that do not run. */
  frames: Frame[];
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
  const event = { ...asked, frames: closeUnwanted(asked, new Random(options.seed)) };
  if (event.hosts) event.frames = await seatHosts(event, time.take(SHARES.hosts), runner);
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
    return { frames, rounds, interruption: outcomes[0].interruption };
  }

  const outcome: EventOutcome = { frames, rounds: rotates ? draftRotation(event, new Random(options.seed)) : [] };
  if (options.start) outcome.rounds[0] = options.start;
  const context = { event, outcome, runner };
  const isJoint = frames.length > 1 && problem.distances.count <= MOST_IN_MATRIX;
  await searchEach(context, ROUND_EFFORT.draft, time.take(isJoint ? SHARES.draft : 1));
  if (!isJoint || outcome.interruption) return outcome;
  const job = { event, draft: [...outcome.rounds], seed: options.seed };
  try {
    const joint = { time: time.take(SHARES.joint), runner };
    await searchJointly(outcome.rounds, problem.distances.count, frames.length, joint, (lane, report) =>
      runner.run("annealEvent", { ...job, ...lane }, report),
    );
  } catch (error) {
    if (!(error instanceof Interruption)) throw error;
    return { ...outcome, interruption: error };
  }
  await searchEach(context, ROUND_EFFORT.again, time.take(1));
  return outcome;
}

/** Whether a frame has everybody and every group, and the problem's own sizes. */
function isPlain({ problem }: EventProblem, { people, bounds }: Frame): boolean {
  return (
    people.length === problem.distances.count &&
    bounds.every(
      ({ min, max }, group) => max > 0 && min === problem.bounds[group].min && max === problem.bounds[group].max,
    )
  );
}

/** Searches each round in turn, given all the others that there are. */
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
    if (!start || compareCosts(found.costs, audit(fair, start).costs) <= 0) {
      rounds[round] = own.toWhole(found.assignment);
    }
  }
}
