import { type Message, type Values, finding, message } from "../../common/message";
import { sequence } from "../../solver/lists";
import { type Assignment, NO_GROUP } from "../../solver/problem";
import { type Breach, type Plan, columnsStated, wordingOf } from "../model";
import { absenteesOf } from "./absences";
import { earlierSeatsOf, possibleHosts } from "./event-of";
import { regularHosts } from "./hosts";

/**
 * What one round breaks of the rules that span the rounds, judged from the groups alone. A return to a group is laid to
 * the later round, and a host's straying to its own. Where a round is seen `alone`, it answers for both in any round.
 */
export function eventBreaches(plan: Plan, rounds: Assignment[], round: number, alone = false): Breach[] {
  const { request, roster } = plan;
  const seats = rounds[round];
  const statedAs = (kind: string): number[] => request.rules.flatMap((rule, at) => (rule.kind === kind ? [at] : []));
  if (!request.rotate && statedAs("host").length + statedAs("away").length === 0) return [];
  const regulars = regularHosts(plan, rounds);
  const words = wordingOf(plan);
  const breach = (kind: string, people: number[], text: Message): Breach[] => {
    const stated = statedAs(kind);
    const found = finding(kind, text, { columns: columnsStated(plan, stated) });
    return people.length > 0 ? [{ ...found, people, stated, key: kind, amount: people.length }] : [];
  };
  const who = (people: number[]): Values => ({ people: words.people(people), count: people.length });

  const strayed = [...new Set((alone ? rounds : [seats]).flatMap((one) => strayingIn(one, regulars)))];
  const away = statedAs("away").length > 0 ? absenteesOf(roster, { ...request, rounds: rounds.length })[round] : [];
  const placed = away.filter((person) => seats[person] !== NO_GROUP);
  const others = rounds.filter((_, other) => other < round || (alone && other > round));
  const returning = request.rotate ? returningIn(plan, seats, others, regulars) : [];
  return [
    ...breach(
      "host",
      strayed,
      message("hosts stay with their group ({people} {count, plural, one {does} other {do}} not)", who(strayed)),
    ),
    ...breach(
      "away",
      placed,
      message("no group for those who are away ({people} {count, plural, one {has} other {have}} one)", who(placed)),
    ),
    ...breach(
      "rotate",
      returning,
      message("nobody in the same group twice ({people} {count, plural, one {is} other {are}})", who(returning)),
    ),
  ];
}

function strayingIn(seats: Assignment, regulars: (number | undefined)[]): number[] {
  const running = new Set(seats);
  return regulars.flatMap((host, group) =>
    host !== undefined && running.has(group) && ![group, NO_GROUP].includes(seats[host]) ? [host] : [],
  );
}

function returningIn(plan: Plan, seats: Assignment, others: Assignment[], regulars: (number | undefined)[]): number[] {
  const hosts = new Set(possibleHosts(plan));
  const isGuest = (person: number, round: Assignment): boolean => {
    const regular = regulars[round[person]];
    const standsIn = hosts.has(person) && (regular === undefined || round[regular] !== round[person]);
    return round[person] !== NO_GROUP && person !== regular && !standsIn;
  };
  const all = [...earlierSeatsOf(plan), ...others];
  return sequence(seats.length).filter(
    (person) =>
      isGuest(person, seats) && all.some((round) => round[person] === seats[person] && isGuest(person, round)),
  );
}
