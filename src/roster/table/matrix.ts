import { type CellValue, type Grid, cellAddress, isBlank, valueAt } from "../../common/cells";
import { type Message, inQuotes, message } from "../../common/message";
import { MOST_IN_MATRIX } from "../../solver/limits";
import type { Matrix } from "../../solver/problem";
import { amountOf, markIn } from "../columns/number-text";
import { meansNoMark, tidy } from "../columns/text";
import { GuessError, MatrixCellError, READ_AS_LIST } from "../errors";
import { type MatrixLayout, isDistance } from "./matrix-layout";

/** The cells of a layout as numbers, NaN where there is none, with a count of what each triangle holds. */
export interface Square {
  size: number;
  cells: Float64Array;
  upper: Triangle;
  lower: Triangle;
  unequalPairs: number;
  hasZeroDiagonal: boolean;
}

interface Triangle {
  numbers: number;
  zeros: number;
}

export function readSquare(grid: Grid, { rows, columns }: MatrixLayout): Square {
  const size = rows.length;
  const sample = rows.slice(0, 30).flatMap((row) => columns.slice(0, 30).map((column) => valueAt(grid, row, column)));
  const mark = markIn(sample) ?? grid.decimalMark ?? ".";
  const cells = new Float64Array(size * size);
  const upper = { numbers: 0, zeros: 0 };
  const lower = { numbers: 0, zeros: 0 };
  let unequalPairs = 0;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      const value = (cells[i * size + j] = amountOf(valueAt(grid, rows[i], columns[j]), mark));
      if (i === j || Number.isNaN(value)) continue;
      const triangle = j > i ? upper : lower;
      triangle.numbers++;
      if (value === 0) triangle.zeros++;
      if (j < i && Math.abs(value - cells[j * size + i]) > 1e-9 * Math.abs(value)) unequalPairs++;
    }
  }
  return {
    size,
    cells,
    upper,
    lower,
    unequalPairs,
    hasZeroDiagonal: rows.every((row, index) => meansNothing(valueAt(grid, row, columns[index]))),
  };
}

function meansNothing(cell: CellValue): boolean {
  return !isDistance(cell) && (meansNoMark(cell) || !/\p{L}.|.\p{L}/u.test(tidy(cell).replace(/e[-+]\d+$/i, "")));
}

/** Formulas are `strict`: unless told, they take only a symmetric square or a triangle for a matrix. */
export function looksLikeMatrix(
  layout: MatrixLayout,
  { size, cells, upper, lower, unequalPairs, hasZeroDiagonal }: Square,
  strict: boolean,
): boolean {
  if (layout.isCrossLabelled) return true;
  const pairs = (size * (size - 1)) / 2;
  const fuller = Math.max(upper.numbers, lower.numbers);
  if (!hasZeroDiagonal || fuller < (size > 2 ? 0.6 : 1) * pairs) return false;
  // Three bare numbers in a corner are as likely two people with a blank.
  if (Math.min(upper.numbers, lower.numbers) === 0) return size > (cells[0] === 0 || layout.names ? 2 : 3);
  if (unequalPairs === 0) return true;
  const isMostlyNonZero = Math.min(upper.zeros, lower.zeros) <= 0.3 * pairs;
  return !strict && size > 2 && (isMostlyNonZero || unequalPairs <= 0.1 * pairs);
}

export function checkMatrixSize(size: number): void {
  if (size <= MOST_IN_MATRIX) return;
  const text = message(
    "This distance matrix has {size, number} people, and the limit is {limit, number} × {limit, number}. A list of attributes can hold more.",
    { size, limit: MOST_IN_MATRIX },
  );
  throw new GuessError(text, READ_AS_LIST);
}

/** The distances among `people`, which are positions in the layout. */
export function toDistances(
  grid: Grid,
  layout: MatrixLayout,
  square: Square,
  people: number[],
): { matrix: Matrix; notes: Message[] } {
  const { size, cells, upper, lower } = square;
  const notes: Message[] = [];
  // Excel hands a formula zeros for blanks, and some people fill the unused half with them.
  const isUnused = (side: Triangle, other: Triangle): boolean =>
    side.numbers === side.zeros && (other.numbers > other.zeros || other.numbers > side.numbers);
  const usesUpper = !isUnused(upper, lower);
  const usesLower = !isUnused(lower, upper);
  if ((!usesUpper && upper.zeros > 0) || (!usesLower && lower.zeros > 0)) {
    notes.push(message("One half of the matrix holds only zeros, so the other half was used."));
  }
  if (!square.hasZeroDiagonal) notes.push(message("The diagonal holds something other than zeros. It is ignored."));

  const addressOf = (i: number, j: number): string => cellAddress(layout.rows[i], layout.columns[j]);
  const required = (i: number, j: number): number => {
    if (Number.isFinite(cells[i * size + j])) return cells[i * size + j];
    const cell = valueAt(grid, layout.rows[i], layout.columns[j]);
    const values = { cell: addressOf(i, j), text: inQuotes(tidy(cell)) };
    const text = isBlank(cell)
      ? message("Cell {cell} of the distance matrix is empty, but it needs a number.", values)
      : message("Cell {cell} of the distance matrix holds {text}, but it needs a number.", values);
    throw new MatrixCellError(text, READ_AS_LIST);
  };
  const count = people.length;
  const values = new Float64Array(count * count);
  let unequal: { one: string; other: string } | undefined;
  for (let a = 0; a < count; a++) {
    for (let b = a + 1; b < count; b++) {
      const i = people[a];
      const j = people[b];
      const above = usesUpper ? required(i, j) : required(j, i);
      const below = usesLower ? required(j, i) : above;
      if (Math.abs(above - below) > 1e-9 * Math.abs(above)) {
        unequal ??= { one: addressOf(i, j), other: addressOf(j, i) };
      }
      values[a * count + b] = values[b * count + a] = (above + below) / 2;
    }
  }
  if (unequal) {
    notes.push(
      message(
        "The matrix is asymmetric (first in {one} and {other}), so each pair's two distances were averaged.",
        unequal,
      ),
    );
  }
  return { matrix: { kind: "matrix", count, values }, notes };
}
