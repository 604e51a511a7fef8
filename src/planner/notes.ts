import { type Finding, type Message, type Text, finding, listOf, message } from "../common/message";
import { columnNamed } from "../roster/names";
import { LEFT_OUT_BECAUSE, type Roster, summarisedColumns, usedColumns } from "../roster/roster";
import type { Layout } from "./layout/layout";
import { type RuleRequest, columnsOf, kindOf } from "./rules";

/** Whether nothing tells the people apart, so that any grouping is as diverse as any other. */
export function isByLots(roster: Roster, rules: RuleRequest<unknown>[] = []): boolean {
  const hasAim = rules.some(({ kind }) => kindOf(kind).sort === "objective");
  return roster.kind === "attributes" && usedColumns(roster).length === 0 && !hasAim;
}

export function rosterNotes(roster: Roster, rules: RuleRequest<unknown>[] = []): Text[] {
  const random = rules.length > 0 ? message("Random groups, within the rules and wishes.") : message("Random groups.");
  return [
    ...roster.notes,
    ...summarisedColumns(roster).flatMap(({ notes }): Text[] => notes),
    ...(isByLots(roster, rules) ? [finding("random", random)] : []),
  ];
}

export function describeBends({ bends, sectionLabels }: Layout): Finding[] {
  return bends.map(({ section, asked }) =>
    finding(
      "sizes-bent",
      sectionLabels.length > 1
        ? message("To keep the rules, the sizes in section {section} differ from {asked}.", {
            section: sectionLabels[section],
            asked,
          })
        : message("To keep the rules, the sizes differ from {asked}.", { asked }),
    ),
  );
}

function hiddenColumns(count: number): Message[] {
  return count > 0 ? [message("{count, plural, one {# hidden column} other {# hidden columns}}", { count })] : [];
}

export function describeUsed(roster: Roster): Text[] {
  const shown = summarisedColumns(roster);
  return [
    ...shown.map(({ name, weight }) => (weight === 1 ? name : message("{name} × {weight, number}", { name, weight }))),
    ...hiddenColumns(usedColumns(roster).length - shown.length),
  ];
}

/** The columns that are neither mixed on nor read by a rule. */
export function describeLeftOut(roster: Roster, rules: RuleRequest<unknown>[] = []): Message[] {
  const { kind, columns } = roster;
  const read = new Set(rules.flatMap(columnsOf).map((name) => columnNamed(roster, name)));
  const unused = columns.filter(
    (column) => column.weight === 0 && !column.isChosen && column.leftOut !== "rule" && !read.has(column),
  );
  const leftOut = [
    ...unused.flatMap(({ name, leftOut, isHidden }) =>
      leftOut && !isHidden ? [message("{name} ({reason})", { name, reason: LEFT_OUT_BECAUSE[leftOut] })] : [],
    ),
    ...hiddenColumns(unused.filter(({ isHidden }) => isHidden).length),
  ];
  return kind === "attributes" && leftOut.length > 0
    ? [message("Not used: {columns}.", { columns: listOf(leftOut, 20) })]
    : [];
}
