import { type CellValue, type Grid, isBlank, valueAt } from "../../common/cells";
import { looksNumeric } from "../columns/numeric";
import { isKnownHeader, isNameHeader } from "../columns/purpose";
import { keyOf, meansNoMark, wordsOf } from "../columns/text";

const SAMPLE_ROWS = 300;
const MOST_TITLE_ROWS = 15;

export interface Profile {
  column: number;
  isNumeric: boolean;
  /** How often each value occurs. */
  counts: Map<string, number>;
  /** Whether most cells share their value with another. */
  recurs: boolean;
}

/** What each column usually holds. */
export function profileColumns(grid: Grid, rows: number[], columns: number[]): Profile[] {
  return columns.map((column) => {
    const cells = rows
      .slice(0, SAMPLE_ROWS)
      .map((row) => valueAt(grid, row, column))
      .filter((cell) => !isBlank(cell) && !meansNoMark(cell));
    const counts = new Map<string, number>();
    for (const key of cells.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
    const lonely = [...counts.values()].filter((count) => count === 1).length;
    const numeric = cells.filter(looksNumeric).length;
    return {
      column,
      counts,
      isNumeric: numeric > 0 && numeric >= cells.length / 2,
      recurs: lonely <= cells.length / 3 + 1 && counts.size < cells.length,
    };
  });
}

/** Above 0, the row looks more like a header than like a person. */
export function headerEvidence(grid: Grid, row: number, profiles: Profile[]): number {
  const cells = profiles.map(({ column }) => valueAt(grid, row, column));
  // Under "Name", headers such as 1, 2, 3 or dates are no sign of a person.
  const isHeadedByName = cells.some(
    (cell, index) => isNameHeader(wordsOf(String(cell))) && !profiles[index].recurs && String(cell).length < 20,
  );
  return profiles.reduce(
    (evidence, profile, index) => evidence + Math.max(cellEvidence(cells[index], profile), isHeadedByName ? 0 : -1),
    0,
  );
}

function cellEvidence(cell: CellValue, { isNumeric, counts, recurs }: Profile): number {
  if (isBlank(cell)) return 0;
  if (looksNumeric(cell) || meansNoMark(cell) || typeof cell === "boolean") return -1;
  if (isNumeric) return 1;
  if (isKnownHeader(wordsOf(String(cell)))) return 1.5;
  if (String(cell).includes("@") || (counts.get(keyOf(cell)) ?? 0) > 1) return -1;
  return recurs ? 0.5 : 0;
}

export function filledCount(grid: Grid, row: number, columns: number[]): number {
  return columns.filter((column) => !isBlank(valueAt(grid, row, column))).length;
}

/** A formula cannot show its guess, so where it is `strict`, one word that never recurs makes no header. */
export function findHeader(grid: Grid, rows: number[], columns: number[], strict = false): number | undefined {
  const profiles = profileColumns(grid, rows, columns);
  const leading = rows.slice(0, MOST_TITLE_ROWS + 1);
  const fills = leading.map((row) => filledCount(grid, row, columns));
  const widest = Math.max(...fills);
  let header: number | undefined;
  let strongest = 0;
  let peopleSeen = 0;
  for (const [index, row] of leading.entries()) {
    if (fills[index] < Math.min(widest, 2) || fills[index] < widest / 3) continue;
    const evidence = headerEvidence(grid, row, profiles);
    // Of two header rows the lower one names the columns, so it wins a tie.
    if (evidence > 0 && evidence >= strongest && ((header === undefined && !strict) || evidence >= 1)) {
      header = row;
      strongest = evidence;
    } else if (evidence <= 0 && fills[index] > 0.6 * widest && (header !== undefined || ++peopleSeen > 1)) break;
    else if (evidence <= 0 && fills[index] > 0.6 * widest) strongest = 2;
  }
  return header;
}
