import { type CellValue, type Grid, cellAddress, isBlank, span, valueAt, widthOf } from "../common/cells";
import { message } from "../common/message";
import { areWholeNames, labelColumns } from "./columns/labels";
import { keyOf, tidy } from "./columns/text";
import { findCommonNames } from "./common-names";
import type { Column, Doubt, Roster } from "./roster";
import { isText } from "./table/profile";
import { CONFIRM } from "./table/strays";
import { isUnlike } from "./table/writing";
import { areKnownNames } from "./words/known-names";
import { wordsOf } from "./words/lexicon";
import { isOwnNameHeader, isQuestion, says } from "./words/meanings";

// Names elsewhere on the sheet: the list's other half, a class beside or below it, or a second person in each row.

/** One name outside the list may be the teacher's. */
const FEWEST_UNDER_A_HEADER = 2;
const FEWEST_WITH_NO_HEADER = 4;
const SAMPLE = 30;
const LONGEST_HEADER = 29;
const MOST_ROWS_SEARCHED = 500;
const MOST_COLUMNS_SEARCHED = 100;
/** Another list starts after a gap, with at most a number and an ID before its names. */
const MOST_COLUMNS_AFTER_A_GAP = 3;

/** Where names may start, and how many show that they do. */
interface Lead {
  row: number;
  column: number;
  fewest: number;
}

export function doubtMoreNames(roster: Roster, otherLists: number[][]): Doubt[] {
  const address =
    findStrangers(roster) ?? findOtherHalf(roster, otherLists) ?? findCommonNames(roster, columnsOf(roster.grid));
  if (address === undefined) return [];
  const text = message(
    "There seem to be more people from {address} down. To group them too, move them under the others.",
    { address },
  );
  return [{ about: "list", text, answers: [CONFIRM] }];
}

/** Where a run of names starts that are written as the people's are, and are nobody's in the list. */
function findStrangers(roster: Roster): string | undefined {
  const labels = labelColumns(roster.columns).filter(({ leftOut }) => leftOut === "name");
  if (labels.length === 0) return undefined;
  const [header, nextHeader] = labels.map(({ index }) => valueAt(roster.grid, roster.headerRow ?? -1, index));
  // Under one header twice stand two people, and not the halves of a name.
  if (isText(header) && header === nextHeader) return cellAddress(roster.rows[0], labels[1].index);
  const leads = [...headedLeads(roster, labels), ...leadsInTable(roster, labels), ...unheadedLeads(roster, labels)];
  if (leads.length === 0) return undefined;
  const isListed = testOfListed(roster, labels);
  const samples = labels.map(({ cells }) => cells.slice(0, 2 * SAMPLE));
  const isAlike = (cell: CellValue): boolean => isText(cell) && samples.some((names) => !isUnlike(cell, names));
  for (const { row: start, column, fewest } of leads) {
    const cellIn = (row: number): CellValue => valueAt(roster.grid, row, column);
    const rows = span(start, SAMPLE).filter((row) => !isBlank(cellIn(row)));
    const strangers = rows.filter((row) => isAlike(cellIn(row)) && !isListed(row, column));
    const count = new Set(strangers.map((row) => keyOf(cellIn(row)))).size;
    if (count >= fewest && count > rows.length / 2) return cellAddress(strangers[0], column);
  }
  return undefined;
}

/** A long list is often printed in two halves, side by side, under the same headings. */
function findOtherHalf({ grid, headerRow = -1, columns }: Roster, otherLists: number[][]): string | undefined {
  const headingsOf = (list: number[]): string[] =>
    list.map((column) => keyOf(valueAt(grid, headerRow, column))).filter(Boolean);
  const own = headingsOf(columns.map(({ index }) => index));
  const half = otherLists.find(
    (list) => headingsOf(list).length > 0 && headingsOf(list).every((heading) => own.includes(heading)),
  );
  return half && cellAddress(headerRow + 1, half[0]);
}

/** Under the names' header or another word for names, outside the table's own headers and people. */
function headedLeads({ grid, rows, headerRow, columns }: Roster, labels: Column[]): Lead[] {
  const own = labels.map(({ index }) => valueAt(grid, headerRow ?? -1, index)).filter(isText);
  const inTable = new Set([headerRow, ...rows]);
  const [first, last] = [columns[0].index, columns[columns.length - 1].index];
  const allColumns = columnsOf(grid);
  const beside = allColumns.filter((column) => column < first || column > last);
  const isHeader = (cell: CellValue): boolean =>
    isText(cell) &&
    (own.includes(cell) || (String(cell).length <= LONGEST_HEADER && isOwnNameHeader(wordsOf(String(cell)))));
  return span(grid.top, grid.values.length)
    .filter((row, at) => at < MOST_ROWS_SEARCHED || !inTable.has(row))
    .slice(0, 2 * MOST_ROWS_SEARCHED)
    .flatMap((row) =>
      (inTable.has(row) ? beside : allColumns)
        .filter((column) => isHeader(valueAt(grid, row, column)))
        // The upper half of a header, or a repeat of it, stands over the table's own cells.
        .filter((column) => column < first || column > last || !span(row + 1, 3).some((below) => inTable.has(below)))
        .map((column) => ({ row: row + 1, column, fewest: FEWEST_UNDER_A_HEADER })),
    );
}

/** "Member 1" and "Member 2", the same header twice, or a partner for each. */
function leadsInTable({ grid, rows, columns, headerRow = -1 }: Roster, labels: Column[]): Lead[] {
  const areWhole = labels.length === 1 && areWholeNames(labels[0].cells);
  // Over single words, "Name 2" is a middle name.
  const stemOf = (index: number): string =>
    wordsOf(tidy(valueAt(grid, headerRow, index))).replace(areWhole ? /[\d ]/g : / /g, "");
  const stems = labels.map(({ index }) => stemOf(index)).filter(Boolean);
  // Boys in one column and girls in the next, in whatever language.
  const hasOnlyNames = areWhole && columns.every(({ leftOut }) => leftOut);
  const areOthers = ({ cells, words }: Column): boolean =>
    areWhole &&
    !says.otherName(words) &&
    !says.otherPerson(words) &&
    areKnownNames(cells) &&
    areWholeNames(cells) &&
    new Set(cells).size > cells.length / 2;
  const mayBeNames = ({ leftOut, words }: Column): boolean =>
    (leftOut === "name" || leftOut === "text") && !says.otherName(words);
  const isLead = (column: Column): boolean =>
    stems.includes(stemOf(column.index)) ||
    areOthers(column) ||
    (mayBeNames(column) && (hasOnlyNames || arePartners(column)));
  return columns
    .filter((column) => !labels.includes(column) && !column.isHidden && column.leftOut !== "people" && isLead(column))
    .map(({ index }) => ({ row: rows[0], column: index, fewest: FEWEST_UNDER_A_HEADER }));
}

function arePartners({ words, cells }: Column): boolean {
  return says.friend(words) && !isQuestion(words) && new Set(cells).size === cells.length;
}

/** Single words with no header could be anything. */
function unheadedLeads({ grid, rows, columns }: Roster, labels: Column[]): Lead[] {
  if (labels.length > 1 || !areWholeNames(labels[0].cells)) return [];
  const isEmpty = (column: number): boolean =>
    span(rows[0], SAMPLE).every((row) => isBlank(valueAt(grid, row, column)));
  const headed = new Set(columns.filter(({ words }) => words !== "").map(({ index }) => index));
  const isAcrossGap = (column: number): boolean =>
    column > labels[0].index
      ? span(column - MOST_COLUMNS_AFTER_A_GAP, MOST_COLUMNS_AFTER_A_GAP).some(
          (gap) => gap > labels[0].index && !headed.has(gap) && isEmpty(gap),
        )
      : column < columns[0].index;
  return columnsOf(grid)
    .filter((column) => !headed.has(column) && isAcrossGap(column))
    .filter((column) => areWholeNames(span(rows[0], SAMPLE).map((row) => valueAt(grid, row, column))))
    .map((column) => ({ row: rows[0], column, fewest: FEWEST_WITH_NO_HEADER }));
}

/** Whether a cell names somebody who is counted, hidden, or shown as left out, in any order of the words. */
function testOfListed(roster: Roster, labels: Column[]): (row: number, column: number) => boolean {
  const { grid, rows, hiddenRows, leftOutRows } = roster;
  const sortedWords = (text: string): string => wordsOf(text).split(" ").sort().join(" ");
  const known = new Set<string>();
  for (const row of [...rows.slice(0, 10 * MOST_ROWS_SEARCHED), ...hiddenRows, ...leftOutRows.map(({ row }) => row)]) {
    const parts = labels.map(({ index }) => tidy(valueAt(grid, row, index)));
    for (const name of [...parts, parts.join(" ")]) known.add(sortedWords(name));
  }
  return (row, column) =>
    grid.hiddenRows?.has(row) === true || known.has(sortedWords(tidy(valueAt(grid, row, column))));
}

function columnsOf({ left, values, hiddenColumns }: Grid): number[] {
  return span(left, Math.min(widthOf(values), MOST_COLUMNS_SEARCHED)).filter((column) => !hiddenColumns?.has(column));
}
