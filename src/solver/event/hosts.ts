import type { Rule } from "../constraints/registry";
import { sequence, splitByLabel } from "../lists";
import { NO_GROUP } from "../model";
import type { TimeShare } from "../rounds/time-share";
import { findConflict } from "../rulebook/conflicts";
import { presentGroupsOf } from "../rulebook/structure";
import type { Runner } from "../runner";
import { type Outcome, solve } from "../solve";
import { type EventProblem, type Frame, hostPins, roundProblem, runningIn } from "./event";

/** The groups that are found only show who can host where, so a short search will do unless it breaks a rule. */
const EFFORT = { short: 0.05, full: 1 };

/**
 * The frames with a host for each group. A search chooses them, so that their seats suit all the other rules. It starts
 * with the round that has the most groups, and is needed again only where somebody must stand in.
 */
export async function seatHosts(event: EventProblem, time: TimeShare, runner: Runner): Promise<Frame[]> {
  const { problem, hosts: all = [] } = event;
  const frames = [...event.frames];
  const attending = frames.map(({ people }) => new Set(people));
  const missed = (host: number): number => attending.filter((people) => !people.has(host)).length;
  const steady = all.filter((host) => missed(host) === 0);
  const hosts = [...all].sort((a, b) => missed(a) - missed(b));
  const pinned = new Map(
    problem.rules.flatMap((rule) =>
      rule.kind === "pin" ? rule.people.map((person) => [person, rule.group] as const) : [],
    ),
  );
  const former = formerHosts(event, pinned);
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

    const wishes = seats.size > 0 ? [] : firstSeatingWishes(all, steady, groups, former);
    const { problem: own, toWhole } = roundProblem({ ...event, frames }, round);
    const wished = roundProblem({ ...event, frames }, round, { rules: wishes }).problem;
    const share = time.take(1 / 2);
    let found: Outcome | undefined;
    if (!findConflict(wished)) found = await solve(wished, share.take(1 / 2).options(EFFORT.short), runner);
    if (!found || found.costs[1] > 0) found = await solve(own, share.options(EFFORT.full), runner);

    const assignment = toWhole(found.assignment);
    for (const [group, here] of splitByLabel(hosts, assignment)) {
      if (seats.has(group)) continue;
      const host =
        here.find((other) => pinned.has(other)) ?? here.find((other) => former.get(group) === other) ?? here[0];
      seats.set(group, host);
      rotas[group].push(host);
    }
  }
  return frames;
}

/**
 * For each group, its host from the earlier rounds. A host has a claim to a group if they sat in it in the last round
 * that they attended while it ran, and no pin sends them elsewhere. Of several claims, the host who strayed least wins,
 * and then the one who is in the group now.
 */
function formerHosts(
  { problem, earlierSeats, hosts = [] }: EventProblem,
  pins: Map<number, number>,
): Map<number, number> {
  const running = earlierSeats.map((seats) => new Set(seats));
  const present = presentGroupsOf(problem)?.groupOf;
  // The seats do not tell somebody who was away from somebody in a group that this event lacks.
  const attended = (host: number, round: number): boolean => problem.earlierRounds[round][host] !== NO_GROUP;
  const claims = hosts.flatMap((host) =>
    [...new Set(earlierSeats.map((seats) => seats[host]))].flatMap((group) => {
      const seen = earlierSeats.flatMap((seats, at) =>
        running[at].has(group) && attended(host, at) ? seats[host] : [],
      );
      const strays = seen.filter((other) => other !== group).length;
      const isFree = (pins.get(host) ?? group) === group;
      return group !== NO_GROUP && seen.at(-1) === group && isFree
        ? [{ host, group, strays, isThere: present?.[host] === group }]
        : [];
    }),
  );
  const former = new Map<number, number>();
  const taken = new Set<number>();
  for (const { host, group } of claims.sort((a, b) => a.strays - b.strays || +b.isThere - +a.isThere)) {
    if (former.has(group) || taken.has(host)) continue;
    former.set(group, host);
    taken.add(host);
  }
  return former;
}

/** Former hosts go on. Otherwise those who miss no round are taken first. */
function firstSeatingWishes(hosts: number[], steady: number[], groups: number[], former: Map<number, number>): Rule[] {
  const pins = hostPins({ hosts: new Map([...former].filter(([group]) => groups.includes(group))) });
  if (pins.length > 0 || steady.length === hosts.length) return pins;
  return [{ kind: steady.length < groups.length ? "at-most" : "at-least", people: steady, count: 1 }];
}
