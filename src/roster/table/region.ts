import { type Area, type CellValue, type Grid, isBlank, overlap, span, valueAt, widthOf } from "../../common/cells";
import { looksNumeric } from "../columns/numeric";
import { isGroupLabel } from "../columns/text";
import { type Sign, firstSign, sign } from "../signs";
import { wordsOf } from "../words/lexicon";
import { isGroupsHeader } from "../words/meanings";
import { isText } from "./profile";
import { isHeadedAsNames, splitLists } from "./side-by-side";

const MOST_ROWS_OF_SUMS = 6;
const MOST_ROWS_OF_A_KEY = 16;
const ROWS_OF_HEADINGS = 2;

/** Sheet rows and columns, without the blank ones. */
export interface Region {
  rows: number[];
  columns: number[];
}

export function isFilled(grid: Grid, row: number, column: number): boolean {
  return !isBlank(valueAt(grid, row, column));
}

export function filledRows(grid: Grid, rows: number[], columns: number[]): number[] {
  return rows.filter((row) => columns.some((column) => isFilled(grid, row, column)));
}

export function filledColumns(grid: Grid, rows: number[], columns: number[]): number[] {
  return columns.filter((column) => rows.some((row) => isFilled(grid, row, column)));
}

/** One cell, or one row, only points at a table. More than that is the table. */
export function selectsTable(selection: Area | undefined): boolean {
  return selection !== undefined && selection.height > 1;
}

/** The cells that may hold the table: the selection, or else the columns around it, less any side tables. */
export function findRegion(grid: Grid, selection?: Area): Region & { otherLists: number[][] } {
  const whole = { top: grid.top, left: grid.left, height: grid.values.length, width: widthOf(grid.values) };
  const area = selection && selectsTable(selection) ? overlap(whole, selection) : whole;
  if (!area) return { rows: [], columns: [], otherLists: [] };
  const allRows = span(area.top, area.height);
  const allColumns = filledColumns(grid, allRows, span(area.left, area.width));
  if (selectsTable(selection)) {
    return { rows: filledRows(grid, allRows, allColumns), columns: allColumns, otherLists: [] };
  }

  const filled = new Set(allColumns);
  const isGroups = (column: number): boolean => filled.has(column) && holdsGroups(grid, allRows, column);
  const lists = splitLists(
    grid,
    allRows,
    allColumns,
    (column) => !filled.has(column + 1) || (isGroups(column) && !isGroups(column + 1)),
  );
  const length = (list: number[]): number => filledRows(grid, allRows, list).length;
  const pointedAt = lists.find(
    (list) => selection && selection.left >= list[0] && selection.left <= list[list.length - 1],
  );
  const list = pointedAt ?? lists.reduce((longest, other) => (length(other) > length(longest) ? other : longest));
  const columns = joinBands(grid, allRows, list, selection);
  return { rows: filledRows(grid, allRows, columns), columns, otherLists: lists.filter((other) => other !== list) };
}

interface Beside {
  grid: Grid;
  band: Region;
  main: Region;
  /** The first band that is headed as names. */
  named?: Region;
  /** How many rows both fill. */
  shared: number;
}

const standsBefore = ({ band, main, shared }: Beside): boolean =>
  band.columns[0] < main.columns[0] && shared >= 0.9 * main.rows.length;
const isSolidBlock = ({ rows, columns }: Region): boolean =>
  columns.length > 1 && rows[rows.length - 1] - rows[0] < rows.length;
const isHeaded = ({ grid, band, main }: Beside): boolean =>
  main.rows.slice(0, 5).includes(band.rows[0]) && !looksNumeric(valueAt(grid, band.rows[0], band.columns[0]));

/** Whether a band is part of the main one's table. */
const BAND_SIGNS: Sign<Beside, boolean>[] = [
  sign(
    "starts with it, and stands before it",
    true,
    (one) => standsBefore(one) && one.band.rows[0] >= one.main.rows[0] - 2,
  ),
  sign("holds the names, under a long title", true, (one) => standsBefore(one) && one.band === one.named),
  sign("fills other rows", false, ({ band, shared }) => shared < 0.8 * band.rows.length),
  sign(
    "is a key to grades",
    false,
    (one) => one.band !== one.named && one.band.rows.at(-1) !== one.main.rows.at(-1) && isKey(one),
  ),
  sign("fills the same rows", true, ({ main, shared }) => shared >= 0.8 * (main.rows.length - 3)),
  sign("is a column that few have", true, (one) => !isSolidBlock(one.band) && isHeaded(one)),
];

/** Limits in order, beside a different word for each. */
function isKey({ grid, band }: Beside): boolean {
  if (band.rows.length > MOST_ROWS_OF_A_KEY || !isSolidBlock(band)) return false;
  const columns = band.columns.map((column) => band.rows.slice(1).map((row) => valueAt(grid, row, column)));
  const areLimits = (cells: CellValue[]): boolean =>
    [1, -1].some((way) => cells.slice(1).every((cell, at) => way * (Number(cell) - Number(cells[at])) > 0)) &&
    Math.abs(Number(cells[0]) - Number(cells.at(-1))) !== cells.length - 1;
  return (
    columns.some(areLimits) && columns.some((cells) => cells.every(isText) && new Set(cells).size === cells.length)
  );
}

/** Blank columns cut a sheet into bands. Those that fill the same rows as the main one are one table with it. */
function joinBands(grid: Grid, allRows: number[], columns: number[], selection?: Area): number[] {
  const bands: Region[] = [];
  columns.forEach((column, index) => {
    if (columns[index - 1] !== column - 1) bands.push({ rows: [], columns: [] });
    bands[bands.length - 1].columns.push(column);
  });
  if (bands.length < 2) return columns;
  for (const band of bands) band.rows = filledRows(grid, allRows, band.columns);

  const named = bands.find((band) => band.columns.some((column) => isHeadedAsNames(grid, band.rows, column)));
  const longer = new Set(bands.filter((band) => named && runsOnBelow(grid, band, named)));
  const sizes = bands.map((band) => (longer.has(band) ? 0 : cellsUnderHeadings(grid, band)));
  const largest = bands[sizes.indexOf(Math.max(...sizes))];
  const belongs = (band: Region, main: Region): boolean => {
    const mainRows = new Set(main.rows);
    const shared = band.rows.filter((row) => mainRows.has(row)).length;
    return (
      longer.has(band) === longer.has(main) &&
      firstSign(BAND_SIGNS, { grid, band, main, named, shared })?.means === true
    );
  };
  const pointedAt = bands.find(
    (band) => selection && band.columns.includes(selection.left) && band.rows.length > 2 && band.columns.length > 1,
  );
  const main = pointedAt && !belongs(pointedAt, largest) ? pointedAt : largest;
  return bands.filter((band) => band === main || belongs(band, main)).flatMap((band) => band.columns);
}

/** A timetable or a list of topics may stand beside the people, and be longer. Sums and unused lines are not so varied. */
function runsOnBelow(grid: Grid, { rows, columns }: Region, people: Region): boolean {
  const end = people.rows[people.rows.length - 1];
  const below = rows.filter((row) => row > end).slice(0, 2 * MOST_ROWS_OF_SUMS);
  const lines = below.map((row) => columns.map((column) => valueAt(grid, row, column)).join("\t"));
  return (
    columns[0] > people.columns[0] &&
    below[MOST_ROWS_OF_SUMS] === end + MOST_ROWS_OF_SUMS + 1 &&
    new Set(lines).size > MOST_ROWS_OF_SUMS &&
    !columns.some((column) => isHeadedAsNames(grid, rows, column))
  );
}

/** A register that is not filled in yet has many columns, but only their headings. */
function cellsUnderHeadings(grid: Grid, { rows, columns }: Region): number {
  const filledIn = (column: number): number => rows.filter((row) => isFilled(grid, row, column)).length;
  return columns.reduce((count, column) => count + Math.max(0, filledIn(column) - ROWS_OF_HEADINGS), 0);
}

/** Whether a column holds groups that were written earlier, judged by its first cell. */
export function holdsGroups(grid: Grid, rows: number[], column: number): boolean {
  const first = valueAt(grid, rows.find((row) => isFilled(grid, row, column)) ?? -1, column);
  return typeof first === "string" && (isGroupLabel(first) || isGroupsHeader(wordsOf(first)));
}
