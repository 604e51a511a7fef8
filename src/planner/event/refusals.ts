import { type Message, message } from "../../common/message";
import { type EventProblem, roundProblem, runningIn } from "../../solver/event/event";
import { membersOf, sequence, sum } from "../../solver/lists";
import { NO_GROUP } from "../../solver/problem";
import { findConflict } from "../../solver/rulebook/conflicts";
import { structureOf } from "../../solver/rulebook/structure";
import { unitsOf } from "../../solver/rulebook/units";
import { type Plan, wordingOf } from "../model";
import { describeConflict } from "../refusals";
import { inRound } from "../wording";

/** What counting alone shows to be impossible, within a round or across them. */
export function describeEventConflict(plan: Plan, event: EventProblem): Message | undefined {
  for (const round of sequence(plan.frames ? event.frames.length : 1)) {
    const { problem, people, groups } = roundProblem(event, round);
    const conflict = findConflict(problem);
    if (!conflict) continue;
    const { roster, layout, groupNames } = plan;
    const sections = [...new Set(groups.map((group) => layout.sections?.ofGroup[group] ?? 0))];
    const text = describeConflict(conflict, {
      ...plan,
      problem: problem as Plan["problem"],
      roster: { ...roster, names: people.map((person) => roster.names[person]) },
      groupNames: groups.map((group) => groupNames[group]),
      layout: { ...layout, sectionLabels: sections.map((section) => layout.sectionLabels[section]) },
    });
    return plan.frames ? inRound(plan.request, round, text) : text;
  }
  return event.rotates ? (describeStuck(plan, event) ?? describeCrowding(plan, event)) : undefined;
}

/** Somebody who has fewer groups to go to than rounds. */
function describeStuck(plan: Plan, { problem, frames, earlierSeats, hosts }: EventProblem): Message | undefined {
  const words = wordingOf(plan);
  const { count, sectionOfPerson, groupsOfSection } = structureOf(problem);
  const { unitOf } = unitsOf(problem);
  const running = new Set(frames.flatMap(runningIn));
  const open = groupsOfSection.map((groups) => groups.filter((group) => running.has(group)).length);
  const attending = frames.map(({ people }) => new Set(people));
  const barred = sequence(count).map((person) => new Set(earlierSeats.map((seats) => seats[person])));
  for (const rule of problem.rules) {
    if (rule.kind !== "not-in") continue;
    for (const person of rule.people) for (const group of rule.groups) barred[person].add(group);
  }
  const isHost = new Set(hosts);
  for (const person of sequence(count).filter((person) => !isHost.has(person))) {
    const section = sectionOfPerson[person];
    const rounds = attending.filter((people) => people.has(person)).length;
    const name = plan.roster.names[person];
    const { pinnedTo } = unitOf[person];
    if (pinnedTo !== NO_GROUP && rounds > 1) {
      return message("{name} must stay in {group}, so cannot go to a new group each round. Only a host may stay.", {
        name,
        group: words.group(pinnedTo),
      });
    }
    if (rounds > open[section]) {
      const text = message(
        "A new group in each of {rounds, number} rounds takes {rounds, number} groups, but there {groups, plural, one {is only #} other {are only #}}. Add groups, or plan fewer rounds.",
        { rounds, groups: open[section] },
      );
      return words.inSection(section, text);
    }
    const isOwn = (group: number): boolean => running.has(group) && (problem.sections?.ofGroup[group] ?? 0) === section;
    const left = open[section] - [...barred[person]].filter(isOwn).length;
    if (rounds > left) {
      return message(
        "{name} needs {rounds, plural, one {a new group} other {# new groups}}, but the rules and earlier rounds leave {left, plural, =0 {none} other {only #}}.",
        { name, rounds, left },
      );
    }
  }
  return undefined;
}

/** A group that would need more visitors than there are people, or groups that cannot take all the visits. */
function describeCrowding(plan: Plan, { problem, frames, hosts }: EventProblem): Message | undefined {
  const words = wordingOf(plan);
  const { sectionOfPerson, groupsOfSection } = structureOf(problem);
  const guestsOver = (group: number, bound: "min" | "max"): number =>
    sum(frames.map(({ bounds }) => Math.max(0, bounds[group][bound] - (hosts ? 1 : 0))));
  for (const [section, { length: people }] of membersOf(sectionOfPerson, groupsOfSection.length).entries()) {
    const groups = groupsOfSection[section];
    const large = groups.find((group) => guestsOver(group, "min") > people);
    if (large !== undefined) {
      return message(
        "{group} needs {needed, number} different people over these rounds, but there are only {people, number}. Make the sizes more even, or plan fewer rounds.",
        { group: words.group(large), needed: guestsOver(large, "min"), people },
      );
    }
    const visits = sum(
      frames.map((frame) => frame.people.filter((person) => sectionOfPerson[person] === section).length),
    );
    const hosting = hosts ? sum(frames.map(({ bounds }) => groups.filter((group) => bounds[group].max > 0).length)) : 0;
    if (sum(groups.map((group) => Math.min(people, guestsOver(group, "max")))) < visits - hosting) {
      const text = message(
        "The smaller groups have too few places for everybody to go to a new group each round. Make the sizes more even, or plan fewer rounds.",
      );
      return words.inSection(section, text);
    }
  }
  return undefined;
}
