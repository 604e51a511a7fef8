import { type CellValue, columnLetters, widthOf } from "../common/cells";
import { format } from "../common/language";
import { listOf } from "../common/message";
import { type Sheet, gridOf } from "../files/book";
import { writeCsv } from "../common/write-csv";
import { shownValue } from "../common/shown";
import type { Result } from "../planner/model";
import { groupColumn, groupHeaders } from "../report/group-columns";
import { roleColumn, roleHeaders } from "../report/role-columns";

/** The sheet as its cells show, with the groups. A csv file cannot hide a column, so hidden ones are left out. */
export function csvWithGroups(sheet: Sheet, result: Result, into?: number[]): { bytes: Uint8Array; notes: string[] } {
  const shown =
    sheet.csv?.fields ??
    gridOf(sheet).values.map((row, r) => row.map((value, c) => shownValue(value, sheet.formats?.[r]?.[c])));
  const hidden = new Set([...(sheet.hiddenColumns ?? [])].filter((column) => column < widthOf(shown)));
  const rows = withGroups(shown, result, hidden, into);
  const letters = [...hidden].filter((column) => shown.some((row) => (row[column] ?? "") !== "")).map(columnLetters);
  const note = `The hidden ${letters.length > 1 ? `columns ${format(listOf(letters))} are` : `column ${letters[0]} is`} not in the csv file, where nothing can be hidden.`;
  return { bytes: writeCsv(rows, sheet.csv?.delimiter), notes: letters.length > 0 ? [note] : [] };
}

/** The rows with a column for each round: in the sheet columns `into`, or right of all that is in the list's rows. */
function withGroups(rows: string[][], result: Result, hidden: Set<number>, into: number[] = []): CellValue[][] {
  const { top, left, height, width } = result.plan.roster.area;
  const copy: CellValue[][] = rows.map((row) => row.filter((_, column) => !hidden.has(column)));
  const filled = copy
    .slice(top, top + height)
    .map((row) => row.slice(0, row.map((cell) => cell !== "").lastIndexOf(true) + 1));
  const placeOf = (column: number): number => column - [...hidden].filter((other) => other < column).length;
  const firstFree = Math.max(placeOf(left + width), widthOf(filled));
  const headers = groupHeaders(result);
  const columns = [
    ...headers.map((header, round) => groupColumn(result, round, header)),
    ...roleHeaders(result, headers).map((header, round) => roleColumn(result, round, header)),
  ];
  columns.forEach((cells, at) => {
    const isGiven = at < into.length;
    const place = isGiven ? placeOf(into[at]) : firstFree + at - into.length;
    cells.forEach((cell, offset) => {
      if (isGiven && (cell === "" || top + offset === result.plan.roster.headerRow)) return;
      const row = (copy[top + offset] ??= []);
      while (row.length < place) row.push("");
      row[place] = cell;
    });
  });
  return copy;
}
