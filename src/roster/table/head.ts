import { type Area, type Grid, valueAt } from "../../common/cells";
import { message } from "../../common/message";
import type { Doubt, ReadOptions } from "../roster";
import type { Body } from "./body";
import { type HeaderGuess, SURE_HEADER, findHeader, headerEvidence } from "./header";
import { profileColumns } from "./profile";
import { type Region, isFilled, selectsTable } from "./region";
import { filledCount } from "./usual-rows";

/** Where a table's titles and header end. */
export interface Head {
  headerRow?: number;
  /** The first row that is too wide for a title. */
  firstWide: number;
  /** The rows under the header, or else under the titles. */
  body: number[];
  /** Only where the user has not said whether there is a header. */
  guess?: HeaderGuess;
}

/** `judged` are the table's columns without those of earlier groups. */
export function findHead(grid: Grid, { rows, columns }: Region, judged: number[], options: ReadOptions): Head {
  const { selection, hasHeader, literal } = options;
  const fills = rows.slice(0, 20).map((row) => filledCount(grid, row, judged));
  const firstWide = rows[fills.findIndex((fill) => fill > Math.max(...fills) / 2)];
  const guess = hasHeader === false ? undefined : findHeader(grid, rows, columns, literal);
  const guessed = guess && (guess.row ?? headerAbove(grid, rows, columns, selection));
  const headerRow = hasHeader ? (guessed ?? firstWide) : guessed;
  const isTitle = (row: number, at: number): boolean =>
    row < firstWide &&
    fills[at] === 1 &&
    judged.some((column) => isFilled(grid, row, column) && typeof valueAt(grid, row, column) === "string");
  return {
    headerRow,
    firstWide,
    body: rows.filter((row, at) => (headerRow === undefined ? !isTitle(row, at) : row > headerRow)),
    guess: hasHeader === undefined && guess?.row === guessed ? guess : undefined,
  };
}

/** Asks where the evidence is weak, or where the headings would pass for one of the people. */
export function doubtHeader({ guess, firstWide }: Head, body: Body): Doubt[] {
  if (!guess) return [];
  const { row, evidence } = guess;
  const isSure = evidence >= SURE_HEADER || evidence < 0;
  if (isSure && (row === undefined || body.literal || !body.habits().fits(row))) return [];
  const heads = { label: message("It holds headings"), change: { hasHeader: true } };
  const person = { label: message("It is a person"), change: { hasHeader: false } };
  const text =
    row === undefined
      ? message("Row {row} counts as a person, but may hold headings.", { row: firstWide + 1 })
      : message("Row {row} was taken for headings, but may be a person.", { row: row + 1 });
  return [{ about: "row", text, answers: row === undefined ? [person, heads] : [heads, person] }];
}

/** A selection often starts just under its header. */
function headerAbove(grid: Grid, rows: number[], columns: number[], selection?: Area): number | undefined {
  if (!selectsTable(selection)) return undefined;
  const above = rows[0] - 1;
  const isHeader =
    filledCount(grid, above, columns) > columns.length / 2 &&
    headerEvidence(grid, above, profileColumns(grid, [above, ...rows], columns)) >= SURE_HEADER;
  return isHeader ? above : undefined;
}
