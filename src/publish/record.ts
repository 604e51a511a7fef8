import type { CellValue } from "../common/cells";
import { checksum } from "../common/fingerprint";
import { tally } from "../common/maps";
import { entryValue } from "../common/sheet-content";
import type { Roster } from "../roster/roster";
import type { ColumnRecord, OutputRecord } from "../settings/records";
import { rowsOf } from "../settings/rows";
import { cellsOf, locateColumns } from "./locate";
import { type ColumnCells, headHeight, judgeOf, recordColumns } from "./ownership";
import type { ColumnWork } from "./plan-columns";

/** What is stored of a round besides its cells. */
export type RoundFacts = Pick<ColumnRecord, "absent" | "isEdited" | "shape" | "batch" | "roles">;

/** The record of all the list's rounds after a write, and the number of the batch that was written. */
export function recordAfter(
  roster: Roster,
  earlier: OutputRecord | undefined,
  { rounds, emptied }: ColumnWork,
  facts: RoundFacts[] = [],
): { record: OutputRecord; batch: number } {
  const judge = judgeOf(roster, earlier?.rows);
  const located = locateColumns(roster, earlier);
  const all = new Map<number, ColumnCells & RoundFacts>();
  for (const { record, column, roles: place } of located) {
    const cells = cellsOf(roster, column);
    const { absent, shape, batch = 0 } = record;
    const roles = place === undefined ? undefined : { ...record.roles!, column: place };
    all.set(column, { column, cells, absent, shape, batch, roles, isEdited: judge(record, cells) !== "untouched" });
  }
  const batch = all.get(rounds[0].column)?.batch ?? 1 + Math.max(0, ...located.map(({ record }) => record.batch ?? 0));
  rounds.forEach(({ column, cells, roles = all.get(column)?.roles }, round) =>
    all.set(column, { column, cells, batch, roles, ...facts[round] }),
  );
  for (const { column, cells } of emptied) {
    // An emptied column of a table keeps its header, and stays ours for a later write.
    if (cells[headHeight(roster) - 1]) all.set(column, { column, cells, batch });
    else all.delete(column);
  }
  const columns = [...all.values()].sort((a, b) => a.column - b.column);
  const { rows, columns: records } = recordColumns(roster, columns);
  return {
    batch,
    record: {
      names: earlier?.names,
      handout: earlier?.handout,
      rows,
      columns: columns.map(({ absent, shape, batch, roles, isEdited }, at) => ({
        ...records[at],
        ...{ absent, shape, batch, roles, isEdited: isEdited || undefined },
      })),
    },
  };
}

/** A checksum of all that a sheet says of some rounds: their headers, and who is in them. */
export function markRounds(roster: Roster, rounds: ColumnCells[]): string {
  const { area, columns } = roster;
  const list = rowsOf(roster);
  const described = columns
    .filter(
      ({ leftOut, index }) =>
        leftOut !== "groups" && leftOut !== "instructions" && !rounds.some(({ column }) => column === index),
    )
    .map(({ index }) => index);
  const groupsAt = (at: number): CellValue[] => rounds.map(({ cells }) => entryValue(cells[at] ?? ""));
  const names = list.namesIn();
  const counts = tally(names);
  const people = list.rows.flatMap((row, at) => {
    const groups = groupsAt(row - area.top);
    const cells = list.cellsAt(row, described).filter((cell) => cell !== "");
    // Namesakes, and people with no names, are told by their rows.
    const place = counts.get(names[at]) === 1 ? "" : row;
    return groups.some((group) => group !== "") ? [[...groups, ...cells, place].join("\t")] : [];
  });
  return checksum([groupsAt(headHeight(roster) - 1).join("\t"), ...people]);
}
