import { type CellValue, isBlank, valueAt } from "../common/cells";
import { readDate } from "../roster/columns/dates";
import { shownText } from "../roster/names";
import type { Column, Roster, RowReason } from "../roster/roster";

/** A sheet or file whose rows are to be matched with the people of a list. */
export interface SecondTable {
  /** Of its sheet or file. */
  name: string;
  roster: Roster;
}

/** A form's answer may look like no person to the reader, and still be somebody's. */
const MAY_BE_ANSWERS: RowReason[] = ["unlike", "note", "block"];

export function rowsToMatch({ rows, leftOutRows }: Roster): number[] {
  const doubted = leftOutRows.filter(({ reason }) => MAY_BE_ANSWERS.includes(reason)).map(({ row }) => row);
  return [...rows, ...doubted].sort((a, b) => a - b);
}

/** What some columns show in some sheet rows, as one text for each row. */
export function textsIn({ grid }: Roster, columns: Column[], rows: number[]): string[] {
  const parts = columns.map((column) => ({ ...column, cells: rows.map((row) => valueAt(grid, row, column.index)) }));
  return rows.map((_, at) =>
    parts
      .map((part) => shownText(part, at))
      .join(" ")
      .trim(),
  );
}

/** Of a start and an end, the end. */
export function timestampColumn({ columns }: Roster): Column | undefined {
  const isFilled = ({ cells }: Column): boolean => cells.filter(isBlank).length < cells.length / 2;
  return columns.filter((column) => column.leftOut === "timestamp" && isFilled(column)).pop();
}

/** When each row was sent, or NaN. Where 03/09 can be read two ways, a form was open for the shorter time. */
export function timesOf(roster: Roster, rows: number[]): number[] {
  const column = timestampColumn(roster);
  if (!column) return rows.map(() => NaN);
  const read = (cell: CellValue): ReturnType<typeof readDate> =>
    typeof cell === "number" ? { dayFirst: cell, monthFirst: cell, hasTime: true } : readDate(String(cell).trim());
  const dates = rows.map((row) => read(valueAt(roster.grid, row, column.index)));
  const readings = (["dayFirst", "monthFirst"] as const).map((notation) => {
    const times = dates.map((date) => date?.[notation] ?? NaN);
    const known = times.filter(Number.isFinite).sort((a, b) => a - b);
    return { times, count: known.length, duration: known[known.length - 1] - known[0] };
  });
  return readings.sort((a, b) => b.count - a.count || a.duration - b.duration)[0].times;
}
