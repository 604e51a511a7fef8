import { membersOf, sequence, splitByLabel } from "../../solver/lists";
import { type Assignment, NO_GROUP } from "../../solver/problem";
import type { Plan, Result } from "../model";
import { earlierSeatsOf, possibleHosts } from "./event-of";

/**
 * Each group's own host, as the rounds show it: of the possible hosts who are ever in it, the one who is least often
 * elsewhere while it runs, and then most often there.
 */
export function regularHosts(plan: Plan, rounds: Assignment[]): (number | undefined)[] {
  const hosts = possibleHosts(plan) ?? [];
  const all = hosts.length > 0 ? [...earlierSeatsOf(plan), ...rounds] : [];
  const running = rounds.map((assignment) => new Set(assignment));
  const hostsIn = rounds.map((assignment) => splitByLabel(hosts, assignment));
  return sequence(plan.groupNames.length).map((group) => {
    const strays = (host: number): number =>
      rounds.filter((seats, round) => running[round].has(group) && ![group, NO_GROUP].includes(seats[host])).length;
    const stays = (host: number): number => all.filter((seats) => seats[host] === group).length;
    const guests = [...new Set(hostsIn.flatMap((byGroup) => byGroup.get(group) ?? []))];
    return guests.sort((a, b) => strays(a) - strays(b) || stays(b) - stays(a))[0];
  });
}

/** For each round and group: its own host, or else whoever stands in. */
export function hostsOf({ plan, rounds }: Pick<Result, "plan" | "rounds">): (number | undefined)[][] {
  const assignments = rounds.map(({ assignment }) => assignment);
  const regulars = regularHosts(plan, assignments);
  const isHost = new Set(possibleHosts(plan));
  return assignments.map((assignment) =>
    membersOf(assignment, regulars.length).map(
      (people, group) =>
        people.find((person) => person === regulars[group]) ?? people.find((person) => isHost.has(person)),
    ),
  );
}
