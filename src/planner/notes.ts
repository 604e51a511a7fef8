import { format } from "../common/language";
import { counted, listed } from "../common/words";
import { columnNamed } from "../roster/names";
import { LEFT_OUT_BECAUSE, type Roster, summarisedColumns, usedColumns } from "../roster/roster";
import type { Layout } from "./layout/layout";
import { type RuleRequest, columnsOf, kindOf } from "./rules";

/** Whether nothing tells the people apart, so that any grouping is as diverse as any other. */
export function isByLots(roster: Roster, rules: RuleRequest<unknown>[] = []): boolean {
  const hasAim = rules.some(({ kind }) => kindOf(kind).sort === "objective");
  return roster.kind === "attributes" && usedColumns(roster).length === 0 && !hasAim;
}

export function rosterNotes(roster: Roster, rules: RuleRequest<unknown>[] = []): string[] {
  const beyond = rules.length > 0 ? "beyond the rules and wishes " : "";
  return [
    ...roster.notes.map(format),
    ...summarisedColumns(roster).flatMap(({ notes }) => notes.map(format)),
    ...(isByLots(roster, rules)
      ? [`No column tells these people apart, so ${beyond}the groups are drawn by lots.`]
      : []),
  ];
}

export function describeBends({ bends, sectionLabels }: Layout): string[] {
  return bends.map(({ section, asked }) => {
    const where = sectionLabels.length > 1 ? ` in section ${sectionLabels[section]}` : "";
    return `To keep the rules, the sizes${where} differ from ${asked}.`;
  });
}

export function describeUsed(roster: Roster): string[] {
  const shown = summarisedColumns(roster);
  const hidden = usedColumns(roster).length - shown.length;
  return [
    ...shown.map(({ name, weight }) => (weight === 1 ? name : `${name} × ${weight}`)),
    ...(hidden > 0 ? [counted(hidden, "hidden column")] : []),
  ];
}

/** The columns that are neither mixed on nor read by a rule. */
export function describeLeftOut(roster: Roster, rules: RuleRequest<unknown>[] = []): string[] {
  const { kind, columns } = roster;
  const read = new Set(rules.flatMap(columnsOf).map((name) => columnNamed(roster, name)));
  const unused = columns.filter(
    (column) => column.weight === 0 && !column.isChosen && column.leftOut !== "rule" && !read.has(column),
  );
  const hidden = unused.filter(({ isHidden }) => isHidden).length;
  const leftOut = [
    ...unused.flatMap(({ name, leftOut, isHidden }) =>
      leftOut && !isHidden ? [`${name} (${format(LEFT_OUT_BECAUSE[leftOut])})`] : [],
    ),
    ...(hidden > 0 ? [counted(hidden, "hidden column")] : []),
  ];
  return kind === "attributes" && leftOut.length > 0 ? [`Not used: ${listed(leftOut, 20)}.`] : [];
}
