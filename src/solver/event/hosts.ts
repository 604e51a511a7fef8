import type { Rule } from "../constraints/registry";
import { membersOf, sequence, splitByLabel } from "../lists";
import type { TimeShare } from "../rounds/time-share";
import { findConflict } from "../rulebook/conflicts";
import { presentGroupsOf } from "../rulebook/structure";
import type { Runner } from "../runner";
import { type Outcome, solve } from "../solve";
import { type EventProblem, type Frame, roundProblem, runningIn } from "./event";

/** The groups that are found only show who can host where, so a short search will do unless it breaks a rule. */
const EFFORT = { short: 0.05, full: 1 };

/**
 * The frames with a host for each group. A search chooses them, so that their seats suit all the other rules. It starts
 * with the round that has the most groups, and is needed again only where somebody must stand in.
 */
export async function seatHosts(event: EventProblem, time: TimeShare, runner: Runner): Promise<Frame[]> {
  const { problem, earlierSeats, hosts: all = [] } = event;
  const frames = [...event.frames];
  const attending = frames.map(({ people }) => new Set(people));
  const missed = (host: number): number => attending.filter((people) => !people.has(host)).length;
  const steady = all.filter((host) => missed(host) === 0);
  const hosts = [...all].sort((a, b) => missed(a) - missed(b));
  const pinned = new Set(problem.rules.flatMap((rule) => (rule.kind === "pin" ? rule.people : [])));
  /** For each group its host, and then those who have stood in. */
  const rotas = problem.bounds.map((): number[] => []);
  const weight = (round: number): number =>
    round === 0 && presentGroupsOf(problem) ? problem.bounds.length + 1 : runningIn(frames[round]).length;

  for (const round of sequence(frames.length).sort((a, b) => weight(b) - weight(a))) {
    const groups = runningIn(frames[round]);
    const seats = new Map<number, number>();
    const free = new Set(attending[round]);
    for (const turn of frames.keys()) {
      for (const group of groups) {
        if (!seats.has(group) && free.delete(rotas[group][turn])) seats.set(group, rotas[group][turn]);
      }
    }
    frames[round] = { ...frames[round], hosts: seats };
    if (seats.size === groups.length) continue;

    const wishes = seats.size > 0 ? [] : firstSeatingWishes(event, steady, groups.length);
    const { problem: own, toWhole } = roundProblem({ ...event, frames }, round);
    const wished = roundProblem({ ...event, frames }, round, { rules: wishes }).problem;
    const share = time.take(1 / 2);
    let found: Outcome | undefined;
    if (!findConflict(wished)) found = await solve(wished, share.take(1 / 2).options(EFFORT.short), runner);
    if (!found || found.costs[1] > 0) found = await solve(own, share.options(EFFORT.full), runner);

    const assignment = toWhole(found.assignment);
    const last = earlierSeats.at(-1);
    for (const [group, here] of splitByLabel(hosts, assignment)) {
      if (seats.has(group)) continue;
      const host = here.find((other) => pinned.has(other)) ?? here.find((other) => last?.[other] === group) ?? here[0];
      seats.set(group, host);
      rotas[group].push(host);
    }
  }
  return frames;
}

/** Hosts go on where they were in the last earlier round. Otherwise those who miss no round are taken first. */
function firstSeatingWishes(
  { problem, earlierSeats, hosts = [] }: EventProblem,
  steady: number[],
  groupCount: number,
): Rule[] {
  const isHost = new Set(hosts);
  const earlier = earlierSeats.map((seats) => membersOf(seats, problem.bounds.length));
  const stays = (host: number, group: number): number => earlierSeats.filter((seats) => seats[host] === group).length;
  const pins = (earlier.at(-1) ?? []).flatMap((people, group): Rule[] => {
    const here = people.filter((person) => isHost.has(person)).sort((a, b) => stays(b, group) - stays(a, group));
    return here.length > 0 ? [{ kind: "pin", people: [here[0]], group }] : [];
  });
  if (pins.length > 0 || steady.length === hosts.length) return pins;
  return [{ kind: steady.length < groupCount ? "at-most" : "at-least", people: steady, count: 1 }];
}
