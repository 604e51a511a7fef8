import { format } from "../common/language";
import type { Text } from "../common/message";
import { formatFixed, formatNumber } from "../common/words";
import { groupsRunning } from "../planner/event/event-of";
import { hostsOf } from "../planner/event/hosts";
import { rolesOf } from "../planner/event/roles";
import { groupTitle } from "../planner/group-names";
import type { Result, Round } from "../planner/model";
import { describeLeftOut, describeUsed } from "../planner/notes";
import { meanDistance, meanDistanceIn } from "../planner/result";
import { describeSizes } from "../planner/sizes";
import { checksOf } from "../report/checks";
import type { RuleCost } from "../report/costs";
import { EXTREMES_NOTE, brokenRules, compareWithLots, favoursExtremes, outcomeNotes } from "../report/sentences";
import { meetingTimes } from "../report/times";
import { unmetOf, wishAnswers } from "../report/wish-answers";
import { usedColumns } from "../roster/roster";
import { sum } from "../solver/lists";
import { type Joined, joinedJson } from "./join";

const MOST_NAMES_SHOWN = 50;

export function notesOf(result: Result, inputNotes: Text[]): string[] {
  const { plan } = result;
  return [
    ...inputNotes,
    ...plan.notes,
    ...describeLeftOut(plan.roster, plan.request.rules),
    ...(favoursExtremes(plan) ? [EXTREMES_NOTE] : []),
    ...outcomeNotes(result),
    ...brokenRules(result).map((rule) => `Not kept: ${format(rule)}.`),
    ...wishAnswers(result).map(({ text }) => text),
  ].map(format);
}

/** A line for each rule and wish whose cost was found. */
export function describeCosts(result: Result, costs: (RuleCost | undefined)[]): string[] {
  if (costs.length === 0) return [];
  return checksOf(result).flatMap(({ text }, at) =>
    costs[at] ? [`${text.replace(/\.$/, "")}. ${costs[at].text}`] : [],
  );
}

export function toJson(result: Result, notes: string[], joins: Joined[], costs: (RuleCost | undefined)[] = []): string {
  const { plan, rounds, isOptimal } = result;
  const describe = ({ assignment, members, diversities, repeats }: Round, round: number): object => {
    const free = meetingTimes(result, round);
    const groups = groupsRunning(plan, rounds[round]);
    const numberOf = new Map(groups.map((group, at) => [group, at + 1]));
    return {
      name: plan.request.roundPlans?.[round]?.name,
      assignment: Array.from(assignment, (group) => numberOf.get(group) ?? 0),
      roles: rolesOf(result)?.[round],
      diversity: sum(diversities),
      groups: groups.map((group) => ({
        name: plan.groupNames[group],
        size: members[group].length,
        diversity: diversities[group],
        times: free?.times[group],
      })),
      repeats,
    };
  };
  const columns = usedColumns(plan.roster).map(({ name, data, weight }) => ({
    name,
    kind: "numbers" in data ? "number" : "category",
    weight,
  }));
  return JSON.stringify({
    ...describe(rounds[0], 0),
    people: plan.roster.rows.map((row, person) => ({ name: plan.roster.names[person], row: row + 1 })),
    unmet: unmetOf(result).map(({ wish, people, text }) => ({
      wish,
      people: people.map((person) => person + 1),
      text: format(text),
    })),
    checks: checksOf(result).map(({ rule, kept, text }, at) => ({ rule, kept, text, cost: costs[at]?.percent })),
    columns,
    optimal: isOptimal,
    ...(rounds.length > 1 && { rounds: rounds.map(describe) }),
    ...(joins.length > 0 && { joined: joinedJson(joins, plan.roster) }),
    notes,
  });
}

export function toTable({ plan, rounds }: Result, notes: string[]): string {
  const { roster, groupNames } = plan;
  const [hosts, roles] = [hostsOf({ plan, rounds }), rolesOf({ plan, rounds })];
  const decimal = (value: number): string => formatFixed(value, 2);
  const tables = rounds.flatMap((round, index) => {
    const rows = groupsRunning(plan, round).map((group) => {
      const people = round.members[group];
      const names = people
        .slice(0, MOST_NAMES_SHOWN)
        .map((person) => {
          const posts = [hosts[index][group] === person && "host", roles?.[index][person]].filter(Boolean);
          return posts.length > 0 ? `${roster.names[person]} (${posts.join(", ")})` : roster.names[person];
        })
        .join("; ");
      const rest =
        people.length > MOST_NAMES_SHOWN ? ` and ${formatNumber(people.length - MOST_NAMES_SHOWN)} more` : "";
      return [
        format(groupTitle(groupNames[group])),
        String(people.length),
        decimal(round.diversities[group]),
        decimal(meanDistanceIn(round, group)),
        names + rest,
      ];
    });
    const total = [
      "Total",
      String(round.members.flat().length),
      decimal(sum(round.diversities)),
      decimal(meanDistance(round)),
      "",
    ];
    const title = plan.request.roundPlans?.[index]?.name ?? (rounds.length > 1 && `Round ${index + 1}`);
    const heading = `${title ? `${title}: ` : ""}${format(describeSizes(round.members.map(({ length }) => length)))}. ${format(compareWithLots(plan, round) ?? "")}`;
    return [
      heading.trim(),
      "",
      ...aligned([["Group", "Size", "Diversity", "Mean distance", "Members"], ...rows, total]),
      "",
    ];
  });
  const columns = describeUsed(roster).map(format);
  const lines = [...tables, ...(columns.length > 0 ? [`Mixed on: ${columns.join(", ")}.`] : []), ...notes];
  return lines.map(printable).join("\n").trimEnd();
}

/** A cell must not be able to send commands to the terminal, or to turn the rest of its line round. */
export function printable(line: string): string {
  return line.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, "\ufffd");
}

function aligned(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[0]) : column < widths.length - 1 ? cell.padStart(widths[column]) : cell;
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
