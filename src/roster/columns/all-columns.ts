import { type Grid, ROWS_WITH_FORMATS, cellAddress, formatAt, valueAt } from "../../common/cells";
import { say } from "../../common/language";
import { finding, message } from "../../common/message";
import type { Steps } from "../../common/steps";
import { shownText } from "../names";
import { type Column, type Doubt, type ReadOptions, choiceFor } from "../roster";
import type { PeopleTable } from "../table/table";
import { wordsOf } from "../words/lexicon";
import { carriedDown, cellsIn } from "./blocks";
import { readCodes } from "./codes";
import { typeColumn } from "./column";
import { leaveOutIds } from "./identifiers";
import { labelColumns, settleNames } from "./labels";
import { markIn } from "./number-text";
import { leaveOutReferences } from "./references";
import { foldSeries } from "./series";
import { leaveOutBookkeeping, leaveOutRoles, leaveOutSurplus } from "./surplus";
import { leaveOutDerived } from "./totals";
import { findWishes } from "./wishes";

type Cells = Pick<PeopleTable, "rows" | "columns" | "headings" | "headerRow">;

/** Types each column by itself. */
export function* typeColumns(grid: Grid, cells: Cells, options: ReadOptions): Steps<Column[]> {
  const { rows, columns, headings, headerRow } = cells;
  const literal = options.literal === true;
  const sample = rows.slice(0, 100).flatMap((row) => columns.map((column) => valueAt(grid, row, column)));
  const decimalMark = markIn(sample.filter((cell) => /\d/.test(String(cell)))) ?? grid.decimalMark;
  const typed: Column[] = [];
  for (const [position, index] of columns.entries()) {
    yield;
    const { text, name, plainName } = headings[position];
    const formats = rows
      .slice(0, ROWS_WITH_FORMATS)
      .map((row) => typeof valueAt(grid, row, index) === "number" && formatAt(grid, row, index));
    const words = wordsOf(text);
    const mayCarry = !literal && headerRow !== undefined && !typed.some(({ leftOut }) => leftOut === "name");
    const carried = mayCarry ? carriedDown(grid, rows, index, headerRow, words) : undefined;
    const source = {
      name,
      plainName,
      words,
      index,
      cells: carried ?? cellsIn(grid, rows, index, headerRow),
      format: formats.find((code) => code && code !== "General") || undefined,
      decimalMark,
      addressOf: (person: number): string => cellAddress(rows[person], index),
      isHidden: grid.hiddenColumns?.has(index) === true,
      isComputed: grid.computedColumns?.has(index) === true,
      literal,
      followsNumbers: typed.at(-1)?.data.type === "number",
    };
    const column = typeColumn(source, choiceFor(source, options));
    if (carried) {
      const note = message("{name}: each empty cell was read as the filled one above it.", { name });
      column.notes.push(finding("carried-down", note, { columns: [name] }));
    }
    typed.push(column);
  }
  return settleNames(typed, literal);
}

/** Types the columns, names the people, and settles the guesses that depend on other columns. */
export function* readColumns(
  grid: Grid,
  cells: Cells,
  options: ReadOptions,
): Steps<{ columns: Column[]; names: string[]; doubts: Doubt[] }> {
  const { rows } = cells;
  const { literal = false } = options;
  const doubts: Doubt[] = [];
  let columns = yield* typeColumns(grid, cells, options);
  columns = leaveOutIds(literal ? columns : leaveOutBookkeeping(columns), literal, doubts);
  const labels = labelColumns(columns);
  const nameOf = (person: number): string => labels.map((column) => shownText(column, person)).join(" ");
  const names = rows.map((row, person) => nameOf(person).trim() || say("Row {row}", { row: row + 1 }));
  yield;
  const people = { names, rows, columns };
  columns = leaveOutReferences(people);
  // A formula cannot show what it left out, so it takes the columns that it is given.
  if (literal) return { columns, names, doubts: [] };

  columns = readCodes(leaveOutSurplus(findWishes(columns, people, doubts)), options, doubts);
  if (options.foldsColumns) columns = foldSeries(leaveOutDerived(leaveOutRoles(columns)));
  return {
    columns: columns.map((one) => (choiceFor(one, options).blanksAreZero ? withZeros(one) : one)),
    names,
    doubts,
  };
}

/** This comes last, so that the zeros change no guess. */
function withZeros(column: Column): Column {
  const { data, notes } = column;
  if (data.type !== "number") return column;
  const numbers = data.numbers.map((number) => number || 0);
  return { ...column, data: { ...data, numbers }, notes: notes.filter(({ kind }) => kind !== "blanks") };
}
