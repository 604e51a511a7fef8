import { listed } from "../common/words";
import { type Roster, usedColumns } from "../roster/roster";

export const LEFT_OUT_BECAUSE = {
  name: "names",
  email: "email addresses",
  id: "IDs",
  timestamp: "timestamps",
  text: "free text",
  people: "names of others",
  constant: "the same for all",
  empty: "empty",
  groups: "earlier groups",
  rule: "used by a rule",
} as const;

export function rosterNotes(roster: Roster): string[] {
  const used = usedColumns(roster);
  const isBlind = roster.kind === "attributes" && used.length === 0;
  return [
    ...roster.notes,
    ...used.flatMap(({ notes }) => notes),
    ...(isBlind ? ["No column tells these people apart, so the groups are drawn by lots."] : []),
  ];
}

export function describeUsed(roster: Roster): string[] {
  return usedColumns(roster).map(({ name, weight }) => (weight === 1 ? name : `${name} × ${weight}`));
}

export function describeLeftOut({ kind, columns }: Roster): string[] {
  const leftOut = columns.flatMap(({ name, leftOut, weight, isChosen }) =>
    leftOut && weight === 0 && !isChosen ? [`${name} (${LEFT_OUT_BECAUSE[leftOut]})`] : [],
  );
  return kind === "attributes" && leftOut.length > 0 ? [`Not used: ${listed(leftOut, 20)}.`] : [];
}
