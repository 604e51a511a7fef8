import { type Grid, contains, overlap, span, valueAt, widthOf } from "../common/cells";
import { checksum, fingerprint, hashOf } from "../common/fingerprint";
import type { Roster } from "../roster/roster";
import type { ListMark } from "./records";
import { plainName, rowsOf } from "./rows";

const SAMPLE_SIZE = 12;
/** With this share of its sample, or of its headers, a list is the same one. */
const ENOUGH = 0.5;
/** A column that is exactly as it was beats one that merely holds the sample. */
const EXACT_BONUS = 0.01;
const ROWS_TO_JUDGE_COLUMNS = 500;

export function markList(roster: Roster, mentioned: ListMark["mentioned"]): ListMark {
  const list = rowsOf(roster);
  const variety = (column: number): number =>
    new Set(list.rows.slice(0, ROWS_TO_JUDGE_COLUMNS).map((row) => valueAt(roster.grid, row, column))).size;
  const column =
    list.labels[0] ?? [...list.others].sort((a, b) => variety(b) - variety(a))[0] ?? Math.max(0, roster.area.left);
  // The least hashes are a sample that neither sorting nor a few new rows change much.
  const hashes = Float64Array.from(new Set(list.namesIn([column]).filter(Boolean)), hashOf).sort();
  return {
    area: roster.area,
    column,
    isNamed: list.labels.length > 0,
    header: list.headerOf(column),
    checksum: lookAt(roster.grid, column).checksum,
    sample: [...hashes.subarray(0, SAMPLE_SIZE)].map((hash) => hash.toString(36)),
    headers: [...list.labels, ...list.others].map((other) => list.headerOf(other)),
    mentioned,
  };
}

interface ColumnLook {
  /** For each row of the grid; "" for a blank. */
  prints: string[];
  checksum: string;
}

const looks = new WeakMap<Grid["values"], Map<number, ColumnLook>>();

function lookAt({ values, left }: Grid, column: number): ColumnLook {
  if (!looks.has(values)) looks.set(values, new Map());
  const columns = looks.get(values)!;
  if (!columns.has(column)) {
    const cells = values.map((row) => row[column - left] ?? "");
    const prints = cells.map((cell) => (cell === "" ? "" : fingerprint(plainName(cell))));
    columns.set(column, { prints, checksum: checksum(prints.filter(Boolean)) });
  }
  return columns.get(column)!;
}

/** Where a marked list's telling column seems to be. */
export interface Sighting {
  column: number;
  /** The share of the sample that is there. */
  strength: number;
  /** The rows that hold the sample, and the header. */
  rows: number[];
  headerRow?: number;
}

/** The best sighting among the cells that `counts` admits; of equals, the nearest to where it was. */
export function sight(
  mark: ListMark,
  grid: Grid,
  counts: (row: number, column: number) => boolean = () => true,
): Sighting {
  const sample = new Set(mark.sample);
  const allRows = span(grid.top, grid.values.length);
  const columns = span(grid.left, widthOf(grid.values)).sort(
    (a, b) => Math.abs(a - mark.column) - Math.abs(b - mark.column),
  );
  let best: Sighting = { column: mark.column, strength: 0, rows: [] };
  for (const column of columns) {
    const admitted = allRows.filter((row) => counts(row, column) && valueAt(grid, row, column) !== "");
    if (admitted.length === 0) continue;
    const { prints, checksum: whole } = lookAt(grid, column);
    const rows = admitted.filter((row) => sample.has(prints[row - grid.top]));
    const headerRows = mark.header === "" ? [] : allRows.filter((row) => prints[row - grid.top] === mark.header);
    // Lists that stand under each other may have the same header.
    const headerRow = headerRows.filter((row) => row < rows[rows.length >> 1]).at(-1) ?? headerRows[0];
    // Marks and categories recur in any list, so they only count under their own header.
    if (!mark.isNamed && mark.header !== "" && headerRow === undefined) continue;
    const share = new Set(rows.map((row) => prints[row - grid.top])).size / Math.max(1, sample.size);
    const strength = share + (whole === mark.checksum ? EXACT_BONUS : 0);
    if (strength > best.strength) best = { column, strength, rows, headerRow };
    if (strength > 1 || (mark.isNamed && strength >= ENOUGH && column === mark.column)) break;
  }
  return best;
}

export function isSighted({ strength }: Sighting): boolean {
  return strength >= ENOUGH;
}

/** How sure it is that a list is the marked one (`isCopy` false), or a copy of it. */
export interface ListLikeness {
  isCopy: boolean;
  score: number;
}

/** For a mark that was made on this sheet. */
export function likenessHere(mark: ListMark, roster: Roster): ListLikeness | undefined {
  const { grid, area } = roster;
  const inside = sight(mark, grid, (row, column) => contains(area, row, column));
  const shared = overlap(mark.area, area);
  const isInPlace =
    contains(area, area.top, mark.column) && (shared?.height ?? 0) > ENOUGH * Math.min(mark.area.height, area.height);
  const sizeLikeness = Math.min(mark.area.height, area.height) / Math.max(mark.area.height, area.height);
  const same = { isCopy: false, score: 1 + inside.strength + (+isInPlace + sizeLikeness) / 2 };
  if (mark.isNamed && isInPlace && isSighted(inside)) return same;
  const outside = sight(mark, grid, (row, column) => !contains(area, row, column));
  if (!isSighted(inside)) {
    if (!isInPlace || !hasHeaders(mark, roster)) return undefined;
    // Other people, pasted over the old ones, keep the settings. A selected part of the list starts with them.
    if (!isSighted(outside)) return { isCopy: false, score: 1 + sizeLikeness / 2 };
    return (roster.options.selection?.height ?? 1) > 1 ? { isCopy: true, score: 0 } : undefined;
  }
  if (inside.strength > outside.strength) {
    return mark.isNamed || isInPlace || hasHeaders(mark, roster) ? same : undefined;
  }
  if (inside.strength === outside.strength && isInPlace) return same;
  const isCopy = hasHeaders(mark, roster) && (mark.isNamed || inside.strength > 1);
  return isCopy ? { isCopy, score: inside.strength } : undefined;
}

/** For a mark that was made on another sheet: whether this list has its people and its columns. */
export function isAlike(mark: ListMark, roster: Roster): boolean {
  if (!hasHeaders(mark, roster)) return false;
  const inside = sight(mark, roster.grid, (row, column) => contains(roster.area, row, column));
  return mark.isNamed ? isSighted(inside) : inside.strength > 1;
}

function hasHeaders({ headers }: ListMark, roster: Roster): boolean {
  const present = new Set(span(roster.area.left, roster.area.width).map((column) => rowsOf(roster).headerOf(column)));
  return headers.length === 0 || headers.filter((header) => present.has(header)).length > ENOUGH * headers.length;
}
