import {
  type Grid,
  ROWS_WITH_FORMATS,
  cellAddress,
  columnLetters,
  formatAt,
  isBlank,
  valueAt,
} from "../../common/cells";
import type { Steps } from "../../common/steps";
import { MOST_IN_MATRIX } from "../../solver/limits";
import { Directory } from "../names";
import { type Column, type ReadOptions, reguess } from "../roster";
import type { Table } from "../table/table";
import { typeColumn } from "./column";
import { evidentMark, readNumber } from "./numbers";
import { isNameHeader } from "./purpose";
import { tidy, wordsOf } from "./text";

/** In a list this short, a column in which no value recurs may still be a category. */
const SHORT_LIST = 15;
/** Under a header, fewer numbers than this may count up by chance. */
const FEWEST_NUMBERED_ROWS = 10;

/** Types each column, then settles the guesses that depend on the others. */
export function* typeColumns(
  grid: Grid,
  { rows, columns, headers }: Pick<Table, "rows" | "columns" | "headers">,
  options: ReadOptions,
): Steps<Column[]> {
  const sample = rows.slice(0, 100).flatMap((row) => columns.map((column) => valueAt(grid, row, column)));
  const decimalMark =
    evidentMark(
      sample.map((cell) => (typeof cell === "string" && /\d/.test(cell) ? readNumber(tidy(cell)) : undefined)),
    ) ?? grid.decimalMark;
  const taken = new Set<string>();
  const typed: Column[] = [];
  for (const [position, index] of columns.entries()) {
    yield;
    const header = headers[position];
    const name =
      header === ""
        ? `Column ${columnLetters(index)}`
        : taken.has(header.toLowerCase())
          ? `${header} (${columnLetters(index)})`
          : header;
    taken.add(name.toLowerCase());
    const cells = rows.map((row) => valueAt(grid, row, index));
    const formats = rows
      .slice(0, ROWS_WITH_FORMATS)
      .map((row) => typeof valueAt(grid, row, index) === "number" && formatAt(grid, row, index));
    const format = formats.find((code) => code && code !== "General") || undefined;
    const mayGuessIds =
      !options.literal &&
      position === 0 &&
      columns.length > 1 &&
      (header === "" || rows.length >= FEWEST_NUMBERED_ROWS);
    const addressOf = (person: number): string => cellAddress(rows[person], index);
    typed.push(
      typeColumn(
        {
          name,
          header,
          index,
          cells,
          format,
          decimalMark,
          addressOf,
          mayGuessIds,
          isHidden: grid.hiddenColumns?.has(index) === true,
        },
        options.columns?.[name],
      ),
    );
  }

  // Of the columns in which no value recurs, only the first holds names, unless a header says otherwise.
  const headed = typed.filter(
    (column, position) => column.leftOut === "name" && isNameHeader(wordsOf(headers[position])),
  );
  const first = headed[0] ?? typed.find(({ leftOut }) => leftOut === "name");
  return typed.map((column, position) => {
    const followsFirst = headers[position] === "" && column.index === first?.index + 1;
    if (column.leftOut !== "name" || column === first || headed.includes(column) || followsFirst) return column;
    return reguess(column, rows.length > SHORT_LIST ? "text" : undefined);
  });
}

/** A column that is often blank and otherwise names people of the list holds wishes, whatever its header. */
export function leaveOutWishes(columns: Column[], names: string[], rows: number[]): Column[] {
  let directory: Directory | undefined;
  return columns.map((column) => {
    if (column.leftOut || "numbers" in column.data) return column;
    const filled = column.cells.filter((cell) => !isBlank(cell));
    if (filled.length > 0.8 * rows.length || rows.length > MOST_IN_MATRIX) return column;
    const known = (directory ??= new Directory({ names, rows, columns }));
    const entries = filled.slice(0, 50).flatMap((cell) => known.entriesIn(String(cell)));
    const named = entries.filter((entry) => entry.length > 2 && known.matches(entry).length > 0);
    return named.length > entries.length / 2 ? reguess(column, "people") : column;
  });
}
