import { type CellValue, cellAddress, span, valueAt } from "../common/cells";
import { areWholeNames } from "./columns/labels";
import { tidy } from "./columns/text";
import type { Column, Roster } from "./roster";
import { kindOf } from "./table/profile";
import { areKnownNames, isKnownName } from "./words/known-names";
import { wordsOf } from "./words/lexicon";
import { says } from "./words/meanings";

/** Fewer names may be those of the teachers. */
const FEWEST_STRANGERS = 4;
const MOST_PARTS_OF_A_NAME = 3;
const SAMPLE = 30;
const MOST_ROWS_SEARCHED = 500;
const MOST_PEOPLE_COMPARED = 5000;

/** Where in the `searched` columns common names stand that are not counted, whatever the layout and the headers. */
export function findCommonNames(roster: Roster, searched: number[]): string | undefined {
  const { grid, rows, columns, hiddenRows, leftOutRows } = roster;
  const groups = columnsOfGroups(columns);
  const read = columns.filter((column) => !groups.includes(column));
  const isSeen = new Uint8Array(grid.top + grid.values.length);
  for (const some of [rows, hiddenRows, leftOutRows.map(({ row }) => row)]) for (const row of some) isSeen[row] = 1;
  const allRows = span(grid.top, grid.values.length).filter((row) => !grid.hiddenRows?.has(row));
  const unseen = allRows.filter((row) => !isSeen[row]);
  let listed: Set<string> | undefined;
  const isStranger = (cell: CellValue): boolean =>
    partsOf(cell).some((word) => word.length > 1 && !(listed ??= wordsIn(read)).has(word));

  for (const column of searched) {
    const cellIn = (row: number): CellValue => valueAt(grid, row, column);
    const filled = (read.some(({ index }) => index === column) ? unseen : allRows)
      .slice(0, MOST_ROWS_SEARCHED)
      .filter((row) => kindOf(cellIn(row)) === "word");
    if (filled.length < FEWEST_STRANGERS || !areKnownNames(filled.map(cellIn))) continue;
    const known = filled.slice(0, SAMPLE).filter((row) => isKnownName(tidy(cellIn(row))));
    const strangers = known.filter((row) => isStranger(cellIn(row)));
    const count = new Set(strangers.map(cellIn)).size;
    if (count >= FEWEST_STRANGERS && count > known.length / 2) return cellAddress(strangers[0], column);
  }
  return undefined;
}

/** In a table with a column of names for each group, those but the first. */
function columnsOfGroups(columns: Column[]): Column[] {
  const ofNames = columns.filter(({ cells, isHidden }) => !isHidden && areKnownNames(cells));
  const areAlike = ofNames.every(
    ({ words, leftOut }) =>
      leftOut !== "people" && !says.namePart(words) && !says.otherPerson(words) && !says.otherName(words),
  );
  if (!areAlike || columns.some((column) => !column.leftOut && !ofNames.includes(column))) return [];
  if (ofNames.length < columns.length - 1) return [];
  const [stem, ...otherStems] = new Set(ofNames.map(({ words }) => words.replace(/ (\d+|\p{L})$/u, "")));
  const areNumbered = Boolean(stem) && otherStems.length === 0 && !says.name(stem);
  const areGroups =
    areNumbered || ofNames.length > MOST_PARTS_OF_A_NAME || ofNames.every(({ cells }) => areWholeNames(cells));
  return areGroups ? ofNames.slice(1) : [];
}

function partsOf(cell: CellValue): string[] {
  return wordsOf(String(cell)).split(" ");
}

function wordsIn(columns: Column[]): Set<string> {
  const texts = columns.filter(({ data }) => data.type === "category");
  return new Set(texts.flatMap(({ cells }) => [...new Set(cells.slice(0, MOST_PEOPLE_COMPARED))].flatMap(partsOf)));
}
