import { listed } from "../common/words";
import { LEFT_OUT_BECAUSE, type Roster, usedColumns } from "../roster/roster";

export { LEFT_OUT_BECAUSE };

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
