import { type Area, type Grid, valueAt } from "../../common/cells";
import { listed } from "../../common/words";
import { tidy } from "../columns/text";
import { type AsideKind, findAsides } from "./asides";
import { filledCount, findHeader, headerEvidence, profileColumns } from "./header";
import { type Region, filledColumns, filledRows, holdsGroups, isFilled, selectsTable } from "./region";

export interface Table extends Region {
  headerRow?: number;
  /** One for each column; "" where there is none. */
  headers: string[];
  /** How many rows look like totals or notes, whether or not they were kept. */
  asideCount: number;
  notes: string[];
}

export interface TableHints {
  selection?: Area;
  /** Overrides the guess at whether the first row is a header. */
  hasHeader?: boolean;
  /** Overrides the guess that some rows are totals or notes. */
  keepsAllRows?: boolean;
  /** For formulas: take numbers as they are, and guess no totals or row numbers from their values. */
  literal?: boolean;
}

/** Finds the header and the people of an attribute table. */
export function findTable(
  grid: Grid,
  region: Region,
  { selection, hasHeader, keepsAllRows, literal }: TableHints,
): Table {
  // A group number that was left beside a deleted person makes no person.
  const ownColumns = region.columns.filter((column) => !holdsGroups(grid, region.rows, column));
  const tables = stackedTables(
    grid,
    filledRows(grid, region.rows, ownColumns.length > 0 ? ownColumns : region.columns),
    region.columns,
  );
  const pointedAt = tables.find(
    (rows) =>
      selection &&
      !selectsTable(selection) &&
      rows.length > 2 &&
      selection.top >= rows[0] &&
      selection.top <= rows[rows.length - 1],
  );
  const block = pointedAt ?? tables.reduce((longest, rows) => (rows.length > longest.length ? rows : longest));
  const blockColumns = filledColumns(grid, block, region.columns);

  const fills = block.slice(0, 20).map((row) => filledCount(grid, row, blockColumns));
  const firstWide = block[fills.findIndex((fill) => fill > Math.max(...fills) / 2)];
  const guessed =
    hasHeader === false
      ? undefined
      : (findHeader(grid, block, blockColumns, literal) ?? headerAbove(grid, block, blockColumns, selection));
  const headerRow = hasHeader ? (guessed ?? firstWide) : guessed;
  const isTitle = (row: number, index: number): boolean =>
    row < firstWide &&
    fills[index] === 1 &&
    typeof valueAt(
      grid,
      row,
      blockColumns.find((column) => isFilled(grid, row, column))!,
    ) === "string";
  const body = block.filter((row, index) => (headerRow === undefined ? !isTitle(row, index) : row > headerRow));

  const asides = findAsides(grid, body, blockColumns, headerRow, !literal);
  const rows = body.filter((row) => keepsAllRows || !asides.has(row));
  const columns = filledColumns(grid, headerRow === undefined ? rows : [headerRow, ...rows], blockColumns);
  const notes = keepsAllRows ? [] : describeAsides(asides);
  if (headerRow === undefined && body[0] > block[0]) {
    notes.push(`The list was taken to start in row ${body[0] + 1}, under a title.`);
  }
  for (const other of tables) {
    if (other !== block && other.length > 2) {
      notes.push(`Rows ${other[0] + 1} to ${other[other.length - 1] + 1} look like another table, and are left out.`);
    }
  }
  return {
    rows,
    columns,
    headerRow,
    asideCount: asides.size,
    notes,
    headers: columns.map((column) => headerText(grid, headerRow, column, columns)),
  };
}

/** Blank rows end a table only where a different header follows them. */
function stackedTables(grid: Grid, rows: number[], columns: number[]): number[][] {
  const tables: number[][] = [[]];
  let profiles: ReturnType<typeof profileColumns> | undefined;
  const sameCells = (a: number, b: number): boolean =>
    columns.every((column) => valueAt(grid, a, column) === valueAt(grid, b, column));
  rows.forEach((row, index) => {
    const current = tables[tables.length - 1];
    if (current.length > 2 && rows[index - 1] !== row - 1) {
      profiles ??= profileColumns(grid, rows, columns);
      const opener = rows.slice(index, index + 3).find((next) => filledCount(grid, next, columns) > 1);
      const isHeader =
        opener !== undefined && headerEvidence(grid, opener, profiles) >= 1 && rows.includes(opener + 1, index);
      if (isHeader && !current.slice(0, 15).some((earlier) => sameCells(earlier, opener))) tables.push([]);
    }
    tables[tables.length - 1].push(row);
  });
  return tables;
}

/** A selection often starts just under its header. */
function headerAbove(grid: Grid, rows: number[], columns: number[], selection?: Area): number | undefined {
  if (!selectsTable(selection)) return undefined;
  const above = rows[0] - 1;
  const isHeader =
    filledCount(grid, above, columns) > columns.length / 2 &&
    headerEvidence(grid, above, profileColumns(grid, rows, columns)) >= 1;
  return isHeader ? above : undefined;
}

/** A header that is merged over two rows has its text in the upper one. */
function headerText(grid: Grid, headerRow: number | undefined, column: number, columns: number[]): string {
  if (headerRow === undefined) return "";
  const own = tidy(valueAt(grid, headerRow, column));
  return own === "" && filledCount(grid, headerRow - 1, columns) > 1 ? tidy(valueAt(grid, headerRow - 1, column)) : own;
}

function describeAsides(asides: Map<number, AsideKind>): string[] {
  return [...new Set(asides.values())].map((kind) => {
    const rows = [...asides].filter(([, other]) => other === kind).map(([row]) => String(row + 1));
    return rows.length === 1
      ? `Row ${rows[0]} looks like ${kind}, and is left out.`
      : `Rows ${listed(rows)} each look like ${kind}, and are left out.`;
  });
}
