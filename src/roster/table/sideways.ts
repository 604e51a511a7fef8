import { type CellValue, type Grid, isBlank, valueAt } from "../../common/cells";
import { inQuotes, message } from "../../common/message";
import { isFullName, keyOf, tidy } from "../columns/text";
import { GuessError } from "../errors";
import type { Answer, Doubt } from "../roster";
import { wordsOf } from "../words/lexicon";
import { isKnownHeader, isNameHeader, says } from "../words/meanings";
import { type CellKind, isText, kindOf } from "./profile";
import type { Region } from "./region";

const FEWEST_PEOPLE = 4;
/** Fewer headers than this, such as "Social Studies", may look like names by chance. */
const FEWEST_SURE_NAMES = 6;
const SAMPLE = 60;
const AS_IT_IS: Answer = { label: message("Each row is a person"), change: { kind: "attributes" } };

/** Refuses a list whose people run along its first row, or asks where that is less sure. `rows` start with that row. */
export function checkUpright(grid: Grid, { rows, columns }: Region): Doubt[] {
  const [[corner, ...top] = [], ...body] = rows
    .slice(0, SAMPLE)
    .map((row) => columns.slice(0, SAMPLE).map((column) => valueAt(grid, row, column)));
  const heads = top.filter((cell) => !isBlank(cell));
  const side = body.map(([cell]) => cell);
  const areLabels = (cells: CellValue[]): boolean =>
    shareOf(cells, (cell) => kindOf(cell) === "word") >= 0.8 && new Set(cells.map(keyOf)).size >= 0.9 * cells.length;
  const isHeader = (cell: CellValue): boolean =>
    isKnownHeader(wordsOf(String(cell))) || says.measure(wordsOf(String(cell)));
  const isName = (cell: CellValue): boolean => isFullName(tidy(cell));
  if (heads.length < FEWEST_PEOPLE || body.length === 0 || !areLabels(heads) || shareOf(heads, isHeader) > 0.1) {
    return [];
  }
  if (shareOf(side, isText) < 0.8 || shareOf(side, isName) > 0.5) return [];

  const hasNamesOnTop = shareOf(heads, isName) >= 0.8;
  const cells = body.map((row) => row.slice(1));
  const hasUniformRows =
    uniformity(cells) >= 0.95 && uniformity(top.map((_, at) => cells.map((row) => row[at]))) <= 0.85;
  // One such word may be a name, as Mark is.
  const headersDown = side.filter(isHeader).length;
  const hasHeadersDown = headersDown > 1 || side.some((cell) => isKnownHeader(wordsOf(String(cell))));
  const isCornerNamed = isNameHeader(wordsOf(String(corner))) || isBlank(corner);
  const signs = +hasNamesOnTop + +hasUniformRows + +hasHeadersDown;
  if (!hasNamesOnTop && !hasUniformRows && headersDown < side.length / 3) return [];
  const last = columns
    .map((column) => tidy(valueAt(grid, rows[0], column)))
    .filter(Boolean)
    .pop()!;
  const values = { first: inQuotes(tidy(heads[0])), last: inQuotes(last), row: rows[0] + 1 };
  if (signs > 1 || (hasNamesOnTop && isCornerNamed && heads.length >= FEWEST_SURE_NAMES)) {
    const refusal = message(
      "This list lies on its side: the people, {first} to {last}, run along row {row}. Copy it, and paste it into a new sheet with Paste Special, Transpose, so that each person has a row.",
      values,
    );
    throw new GuessError(refusal, AS_IT_IS);
  }
  const text = message(
    "If the people are {first} to {last}, this list lies on its side. Copy it, and paste it into a new sheet with Paste Special, Transpose, so that each person has a row.",
    values,
  );
  return [{ about: "list", text, answers: [AS_IT_IS] }];
}

function shareOf(cells: CellValue[], test: (cell: CellValue) => boolean): number {
  return cells.filter(test).length / cells.length;
}

/** The share of cells that are of their line's commonest kind. */
function uniformity(lines: CellValue[][]): number {
  let [alike, all] = [0, 0];
  for (const line of lines) {
    const kinds = line.map(kindOf).filter((kind) => kind !== "blank" && kind !== "no mark");
    const countOf = (kind: CellKind): number => kinds.filter((other) => other === kind).length;
    alike += Math.max(0, ...[...new Set(kinds)].map(countOf));
    all += kinds.length;
  }
  return alike / all;
}
