import { isBlank, span, valueAt } from "../common/cells";
import { type JoinedColumn, answerColumns, cellFor, columnHeaded } from "./cells";
import type { Matching, RowMatch } from "./match";
import { timestampColumn } from "./second-table";
import type { Pairing } from "./settle";

export interface RosterUpdate {
  /** Sheet rows of the list. */
  leavers: number[];
  joiners: RowMatch[];
  /** The sheet row of the first joiner. */
  firstRow: number;
  /** How many cells of those who stay have another value in the newer roster. */
  changes: number;
  columns: JoinedColumn[];
}

/** A first guess, which the user can overrule: the same export again has mostly the list's headers and people. */
export function looksLikeRoster(matching: Matching): boolean {
  const columns = answerColumns(matching);
  const shared = columns.filter(({ name }) => columnHeaded(matching.list, name));
  const hasMost = matching.rows.filter(({ certainty }) => certainty === "sure").length > matching.list.rows.length / 2;
  return hasMost && !timestampColumn(matching.table.roster) && shared.length >= (2 / 3) * columns.length;
}

/**
 * The joiners go under the list. With `updatesCells`, the columns that both tables have take the newer values. The
 * groups stay as they are. Nobody leaves while a doubtful row may be theirs.
 */
export function planRoster(
  matching: Matching,
  { rowOf, silent, strangers, open }: Pairing,
  updatesCells: boolean,
): RosterUpdate {
  const { list, table, keys } = matching;
  const { grid, area } = list;
  const [people, inDoubt] = [new Set(table.roster.rows), new Set(open.flatMap(({ likely }) => likely))];
  const joiners = strangers.filter(({ row }) => people.has(row));
  const isEmpty = (row: number): boolean => span(area.left, area.width).every((at) => isBlank(valueAt(grid, row, at)));
  let firstRow = area.top + area.height;
  while (!span(firstRow, joiners.length).every(isEmpty)) firstRow++;

  const keyed = keys.flatMap(({ ours }) => ours);
  let changes = 0;
  const columns = list.columns.flatMap((ours): JoinedColumn[] => {
    const key = keys.find((other) => other.ours.includes(ours));
    const namesake = columnHeaded(table.roster, ours.name);
    const theirs =
      namesake ?? (key?.theirs.length === key?.ours.length ? key?.theirs[key.ours.indexOf(ours)] : undefined);
    // A name that is whole in one table and in parts in the other goes whole into the first column.
    if (ours.leftOut === "groups" || (!theirs && key?.ours[0] !== ours)) return [];
    const values = span(area.top, firstRow + joiners.length - area.top).map((row) => {
      const joiner = joiners[row - firstRow];
      if (joiner) return theirs ? cellFor(list, table, theirs, joiner.row) : joiner.text;
      // Rules know people by their names, so those keep their spelling. A blank erases nothing that was typed in.
      const match = keyed.includes(ours) ? undefined : rowOf.get(row);
      const cell = match && theirs ? cellFor(list, table, theirs, match.row) : "";
      const isSame = (other: unknown): boolean => String(other) === String(valueAt(grid, row, ours.index));
      if (cell === "" || isSame(cell) || isSame(valueAt(table.roster.grid, match!.row, theirs!.index))) return null;
      changes++;
      return updatesCells ? cell : null;
    });
    return [{ from: theirs?.name ?? "", header: ours.name, isNew: false, column: ours.index, top: area.top, values }];
  });
  return { leavers: silent.filter((row) => !inDoubt.has(row)), joiners, firstRow, changes, columns };
}
