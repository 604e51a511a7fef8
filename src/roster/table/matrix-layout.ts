import { type CellValue, type Grid, cellAddress, isBlank, valueAt } from "../../common/cells";
import { inQuotes, message } from "../../common/message";
import { looksNumeric } from "../columns/numeric";
import { keyOf, tidy } from "../columns/text";
import { GuessError, READ_AS_LIST } from "../errors";
import { wordsOf } from "../words/lexicon";
import { isJust, says } from "../words/meanings";
import { type Region, filledColumns, filledRows, holdsGroups } from "./region";

/** Where a square of distances lies: person i has row `rows[i]` and column `columns[i]`. */
export interface MatrixLayout extends Region {
  headerRow?: number;
  labelColumn?: number;
  names?: string[];
  /** Whether both sides carry the same labels, which only a matrix does. */
  isCrossLabelled: boolean;
}

const MOST_TITLE_ROWS = 5;

/** Every way in which the region could hold a matrix, the likeliest first. */
export function* matrixLayouts(grid: Grid, region: Region): Generator<MatrixLayout> {
  const ownColumns = region.columns.filter((column) => !holdsGroups(grid, region.rows, column));
  if (Math.abs(region.rows.length - ownColumns.length) > 20) return;
  const ownRows = filledRows(grid, region.rows, ownColumns);
  for (let skipped = 0; skipped <= MOST_TITLE_ROWS && skipped < ownRows.length - 1; skipped++) {
    const rows = ownRows.slice(skipped);
    const block = { rows, columns: filledColumns(grid, rows, ownColumns) };
    const layout =
      crossLabelled(grid, block) ??
      crossLabelled(grid, { rows, columns: [...block.columns].reverse() }) ??
      byShape(grid, block);
    if (layout) yield layout;
    const filled = ownColumns.map((column) => valueAt(grid, rows[0], column)).filter((cell) => !isBlank(cell));
    if (filled.length > 2 || looksNumeric(filled[0])) return;
  }
}

function crossLabelled(
  grid: Grid,
  { rows: [headerRow, ...below], columns: [labelColumn, ...beside] }: Region,
): MatrixLayout | undefined {
  const columnsOf = new Map<string, number[]>();
  for (const column of beside) {
    const key = keyOf(valueAt(grid, headerRow, column));
    if (key !== "") columnsOf.set(key, [...(columnsOf.get(key) ?? []), column]);
  }
  const pairs = below.map((row) => ({ row, column: columnsOf.get(keyOf(valueAt(grid, row, labelColumn)))?.shift() }));
  const matched = pairs.filter(({ column }) => column !== undefined);
  const holdsNumbers = (row: number): boolean => beside.some((column) => looksNumeric(valueAt(grid, row, column)));
  const labels = matched.map(({ row }) => valueAt(grid, row, labelColumn));
  if (matched.length < 2) return undefined;
  const firstOnDiagonal = valueAt(grid, matched[0].row, matched[0].column!);
  if (isMostlyNumeric(labels) && !areIds(labels, valueAt(grid, headerRow, labelColumn), firstOnDiagonal)) {
    return undefined;
  }

  const stray = pairs.find(
    ({ row, column }) =>
      column === undefined &&
      holdsNumbers(row) &&
      ![says.summary, isJust.summaryOrName].some((test) => test(wordsOf(tidy(valueAt(grid, row, labelColumn))))),
  );
  if (stray && (matched.length < 3 || matched.length < 0.7 * below.length || below.length === beside.length)) {
    return undefined;
  }
  if (stray) {
    const values = {
      label: inQuotes(tidy(valueAt(grid, stray.row, labelColumn))),
      cell: cellAddress(stray.row, labelColumn),
    };
    const text = message("This looks like a distance matrix, but {label} in {cell} has a row and no column.", values);
    throw new GuessError(text, READ_AS_LIST);
  }
  return {
    rows: matched.map(({ row }) => row),
    columns: matched.map(({ column }) => column!),
    headerRow,
    labelColumn,
    names: labels.map(tidy),
    isCrossLabelled: true,
  };
}

/** Any symmetric matrix has a first row like its first column, so numbers are labels only if they run like IDs. */
function areIds(labels: CellValue[], corner: CellValue, firstOnDiagonal: CellValue): boolean {
  const steps = labels.slice(1).map((label, index) => Number(label) - Number(labels[index]));
  if (looksNumeric(corner) || !steps.every((step) => Number.isInteger(step) && step > 0)) return false;
  // A few distances may rise by chance, and their corner is then part of the diagonal.
  return corner !== firstOnDiagonal || labels.length > 5 || steps.every((step) => step === 1);
}

function byShape(grid: Grid, block: Region): MatrixLayout | undefined {
  const firstRow = block.columns.map((column) => valueAt(grid, block.rows[0], column));
  const countsUp =
    firstRow.length > 2 && firstRow.every((cell, index) => cell !== "" && Number(cell) === Number(firstRow[0]) + index);
  const headerRow =
    isLabels(firstRow.slice(1)) || (countsUp && block.rows.length === block.columns.length + 1)
      ? block.rows[0]
      : undefined;
  const bodyRows = block.rows.slice(headerRow === undefined ? 0 : 1);
  const labelColumn = isLabels(bodyRows.map((row) => valueAt(grid, row, block.columns[0])))
    ? block.columns[0]
    : undefined;
  const columns = block.columns.slice(labelColumn === undefined ? 0 : 1);

  // Text under the last number is a footnote, except for the last label of an upper triangle.
  const holdsNumbers = (row: number): boolean => columns.some((column) => looksNumeric(valueAt(grid, row, column)));
  const isUpper = isEmptySide(grid, { rows: bodyRows.filter(holdsNumbers), columns }, "lower");
  const lastNumbers = bodyRows.map(holdsNumbers).lastIndexOf(true);
  const keepsLastLabel =
    labelColumn !== undefined && isUpper && bodyRows[lastNumbers + 1] === bodyRows[lastNumbers] + 1;
  const rows = bodyRows.slice(0, lastNumbers + (keepsLastLabel ? 2 : 1));
  if (rows.length === 0 || columns.length === 0) return undefined;

  // A triangle with a blank diagonal leaves one of its rows and one of its columns empty, so that only labels show them.
  const isTriangle = isUpper || isEmptySide(grid, { rows, columns }, "upper");
  const lacksDiagonal =
    isTriangle &&
    rows.length === columns.length &&
    rows.length > 1 &&
    headerRow === undefined &&
    labelColumn === undefined &&
    rows.some((row, index) => isDistance(valueAt(grid, row, columns[index])));
  const size = Math.max(rows.length, columns.length) + +lacksDiagonal;
  if (isTriangle && rows.length === size - 1 && labelColumn === undefined) {
    rows.splice(isUpper ? rows.length : 0, 0, isUpper ? rows[rows.length - 1] + 1 : rows[0] - 1);
  }
  if (isTriangle && columns.length === size - 1 && headerRow === undefined) {
    columns.splice(isUpper ? 0 : columns.length, 0, isUpper ? columns[0] - 1 : columns[columns.length - 1] + 1);
  }
  if (rows.length !== columns.length || size < 2 || rows[0] === headerRow) return undefined;

  const labels =
    labelColumn !== undefined
      ? rows.map((row) => valueAt(grid, row, labelColumn))
      : headerRow !== undefined
        ? columns.map((column) => valueAt(grid, headerRow, column))
        : undefined;
  return { rows, columns, headerRow, labelColumn, names: labels?.map(tidy), isCrossLabelled: false };
}

function isEmptySide(grid: Grid, { rows, columns }: Region, side: "upper" | "lower"): boolean {
  return (
    rows.length > 1 &&
    rows.every((row, i) =>
      columns.every((column, j) => (side === "upper" ? j <= i : j >= i) || isBlank(valueAt(grid, row, column))),
    )
  );
}

function isMostlyNumeric(cells: CellValue[]): boolean {
  return cells.filter(looksNumeric).length > cells.length / 2;
}

function isLabels(cells: CellValue[]): boolean {
  return cells.filter((cell) => !isBlank(cell) && !looksNumeric(cell)).length > cells.length / 2;
}

/** Whether a cell holds more than a diagonal would: a number other than zero. */
export function isDistance(cell: CellValue): boolean {
  return typeof cell === "number" ? cell !== 0 : looksNumeric(cell) && /[1-9]/.test(String(cell));
}
