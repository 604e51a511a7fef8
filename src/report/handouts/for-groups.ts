// What goes to teachers and pupils. It holds names, groups, roles and times, and no other column unless it is picked.
import { format, say } from "../../common/language";
import { listOf } from "../../common/message";
import { naturalOrder } from "../../common/words";
import { hostsOf } from "../../planner/event/hosts";
import { rolesOf } from "../../planner/event/roles";
import { groupTitle } from "../../planner/group-names";
import type { Result } from "../../planner/model";
import type { Column } from "../../roster/roster";
import { NO_GROUP } from "../../solver/model";
import { distinctNames } from "../members";
import { meetingTimes } from "../times";
import { type Handout, shownCell } from "./handout";

/** Longer links are dropped in silence by some browsers and mail programs. */
const MOST_LINK_CHARACTERS = 1_600;
const ADDRESS = /^[^\s@,;<>"]+@[^\s@,;<>"]+\.[^\s@,;<>"]+$/;

interface SharedGroup {
  title: string;
  /** In the order of their names, which gives nothing away. */
  people: number[];
  /** When all can meet, where that is known. */
  lines: string[];
}

export interface GroupMessage {
  subject: string;
  addresses: string[];
  body: string;
  /** Missing where the addresses alone would make it too long. */
  link?: { href: string; hasBody: boolean };
}

export const isAddress = (text: string): boolean => ADDRESS.test(text);

/** By round and person: whether they host their group, and their role. Undefined where nobody has either. */
function dutiesOf(result: Result): string[][] | undefined {
  const [roles, hosts] = [rolesOf(result), hostsOf(result)];
  if (!roles && hosts.flat().every((host) => host === undefined)) return undefined;
  return result.rounds.map(({ assignment }, round) =>
    Array.from(assignment, (group, person) => {
      const duties = [hosts[round][group] === person ? say("Host") : [], roles?.[round][person] ?? []].flat();
      return format(listOf(duties, Infinity, "comma"));
    }),
  );
}

function groupsToShare(result: Result, round: number, roundName?: string): SharedGroup[] {
  const { roster, groupNames } = result.plan;
  const meetings = meetingTimes(result, round);
  return result.rounds[round].members.flatMap((members, group) => {
    const name = format(groupTitle(groupNames[group]));
    const times = meetings && !meetings.isPrivate ? meetings.times[group] : [];
    const people = [...members].sort((a, b) => naturalOrder(roster.names[a], roster.names[b]));
    const title = roundName ? say("{column}: {value}", { column: roundName, value: name }) : name;
    const lines = times.length > 0 ? [say("All are free: {times}", { times: listOf(times, Infinity) })] : [];
    return people.length > 0 ? { title, people, lines } : [];
  });
}

export function groupPages(result: Result, round: number, picked: Column[], roundName?: string): Handout {
  const names = distinctNames(result.plan.roster);
  const roles = dutiesOf(result)?.[round];
  const header = [say("Name"), ...(roles ? [say("Role")] : []), ...picked.map(({ name }) => name)];
  const rowOf = (person: number): string[] => [
    names[person],
    ...(roles ? [roles[person]] : []),
    ...picked.map((column) => shownCell(column, person)),
  ];
  const parts = groupsToShare(result, round, roundName).map(({ title, people, lines }) => ({
    title,
    lines,
    header,
    rows: people.map(rowOf),
  }));
  return { layout: "pages", parts };
}

/** `roundNames` has a name for each round, where there are several. */
export function personCards(result: Result, roundNames: (string | undefined)[]): Handout {
  const { roster, groupNames } = result.plan;
  const roles = dutiesOf(result);
  const parts = distinctNames(roster).map((title, person) => ({
    title,
    lines: [],
    rows: result.rounds.map(({ assignment }, round) => [
      ...(roundNames[round] ? [roundNames[round]] : []),
      assignment[person] === NO_GROUP ? say("Away") : format(groupTitle(groupNames[assignment[person]])),
      ...(roles ? [roles[round][person]] : []),
    ]),
  }));
  return { layout: "cards", parts: parts.sort((a, b) => naturalOrder(a.title, b.title)) };
}

export function groupMessages(result: Result, round: number, emails?: Column, roundName?: string): GroupMessage[] {
  const names = distinctNames(result.plan.roster);
  const roles = dutiesOf(result)?.[round];
  const withRole = (person: number): string =>
    roles?.[person] ? say("{name} ({group})", { name: names[person], group: roles[person] }) : names[person];
  return groupsToShare(result, round, roundName).map(({ title, people, lines }) => {
    const addresses = emails ? people.map((person) => shownCell(emails, person)).filter(isAddress) : [];
    const body = [say("Your group: {group}", { group: title }), "", ...people.map(withRole), "", ...lines];
    const message = { subject: title, addresses, body: body.join("\n").trim() };
    return { ...message, link: mailLink(message) };
  });
}

function mailLink({ subject, addresses, body }: GroupMessage): GroupMessage["link"] {
  // Half an emoji, as a cut text may end in, cannot be encoded.
  const encode = (text: string): string => encodeURIComponent(text.replace(/\r?\n/g, "\r\n").replace(/\p{Cs}/gu, ""));
  const to = addresses.map((address) => encode(address).replace("%40", "@")).join(",");
  const short = `mailto:${to}?subject=${encode(subject.replace(/\s+/g, " "))}`;
  return [
    { href: `${short}&body=${encode(body)}`, hasBody: true },
    { href: short, hasBody: false },
  ].find(({ href }) => href.length < MOST_LINK_CHARACTERS);
}

export function messagesHandout(messages: GroupMessage[]): Handout {
  const parts = messages.map(({ subject, addresses, body }) => ({
    title: subject,
    lines: [addresses.join("; "), ...body.split("\n")].filter(Boolean),
    rows: [],
  }));
  return { layout: "flow", parts };
}
