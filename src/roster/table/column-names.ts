import { type Grid, columnLetters, isBlank, valueAt } from "../../common/cells";
import { isoDate } from "../columns/dates";
import { tidy } from "../columns/text";
import { isDateCell, isText } from "./profile";
import { filledCount } from "./usual-rows";

const MOST_ROWS_ABOVE = 3;

export interface Heading {
  /** The text that names the column; "" where there is none. */
  text: string;
  /** Unique in its table. */
  name: string;
  /** What the header row alone makes of it, by which it can be asked for too. */
  plainName: string;
}

/** Names each column by the header row, helped by the header rows above and `below` it. */
export function nameColumns(grid: Grid, columns: number[], headerRow?: number, below: number[] = []): Heading[] {
  if (headerRow === undefined) {
    return columns.map((column) => ({ text: "", name: blankName(column), plainName: blankName(column) }));
  }
  const above: number[] = [];
  for (let row = headerRow - 1; above.length < MOST_ROWS_ABOVE && filledCount(grid, row, columns) > 1; row--) {
    above.push(row);
  }

  const parts = columns.map((column) => partsOf(grid, column, columns, headerRow, above, below));
  // Repeated names take in the rows above, as in "Term 1 Maths" and "Term 2 Maths".
  let texts = parts.map(([own = ""]) => own);
  for (let depth = 1; depth <= MOST_ROWS_ABOVE; depth++) {
    const isHelped = (at: number): boolean =>
      texts.some((text, other) => text === texts[at] && parts[at].join() !== parts[other].join());
    texts = texts.map((text, at) => (parts[at][depth] && isHelped(at) ? `${parts[at][depth]} ${text}` : text));
  }
  const plain = columns.map(
    (column) =>
      tidy(valueAt(grid, headerRow, column)) || (above.length > 0 ? tidy(valueAt(grid, above[0], column)) : ""),
  );
  const [names, plainNames] = [madeUnique(texts, columns), madeUnique(plain, columns)];
  return columns.map((_, at) => ({ text: parts[at][0] ?? "", name: names[at], plainName: plainNames[at] }));
}

/** A column's texts, the most telling first. */
function partsOf(
  grid: Grid,
  column: number,
  columns: number[],
  headerRow: number,
  above: number[],
  below: number[],
): string[] {
  const isLabel = (row: number, at = column): boolean =>
    isDateCell(grid, row, at) || (isText(valueAt(grid, row, at)) && !/^[([{]/.test(textAt(grid, row, at)));
  const own = textAt(grid, headerRow, column);
  const next = columns[columns.indexOf(column) + 1];
  const isBand =
    next !== undefined && isBlank(valueAt(grid, headerRow, next)) && below.some((row) => isLabel(row, next));
  const lower = own === "" || isBand ? below.filter((row) => isLabel(row)).reverse() : [];
  const isHeaded = own !== "" || lower.length > 0;
  // Above a header, numbers are marks that can be gained, and name nothing.
  const upper = above.filter((row) => isLabel(row) || (isHeaded && isBlank(valueAt(grid, row, column))));
  const rows = [...lower, ...(isHeaded ? [headerRow] : []), ...upper];
  const parts = rows.map((row) => bandText(grid, row, column, columns)).filter(Boolean);
  return parts.length > 0 ? parts : above.slice(0, 1).map((row) => textAt(grid, row, column));
}

/** A heading over several columns stands in the first of them. */
function bandText(grid: Grid, row: number, column: number, columns: number[]): string {
  const merge = grid.merges?.find(({ top, left, width }) => top === row && column >= left && column < left + width);
  const first = merge?.left ?? columns.filter((other) => other <= column && !isBlank(valueAt(grid, row, other))).pop();
  return first === undefined ? "" : textAt(grid, row, first);
}

function textAt(grid: Grid, row: number, column: number): string {
  const cell = valueAt(grid, row, column);
  return typeof cell === "number" && isDateCell(grid, row, column) ? isoDate(cell) : tidy(cell);
}

function blankName(column: number): string {
  return `Column ${columnLetters(column)}`;
}

function madeUnique(texts: string[], columns: number[]): string[] {
  const taken = new Set<string>();
  return texts.map((text, at) => {
    const name =
      text === ""
        ? blankName(columns[at])
        : taken.has(text.toLowerCase())
          ? `${text} (${columnLetters(columns[at])})`
          : text;
    taken.add(name.toLowerCase());
    return name;
  });
}
