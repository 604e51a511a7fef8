import { type CellValue, isBlank, valueAt } from "../common/cells";
import { fingerprint } from "../common/fingerprint";
import type { Column, Roster } from "../roster/roster";
import { plainName, rowsOf } from "./rows";

// Format 1 did not store which columns its fingerprints were made of, and the reader's guesses may differ from that
// release's. So each likely choice is tried, and the fingerprint itself confirms the right one.

const MOST_LABEL_COLUMNS = 5;
const GROUPS_HEADER = /^(mdgp )?(group|round ?\d+)( \d+)?$/;
const GROUP_LABEL = /^group \d+$/;

/** Each column, and each pair of columns, that may have named the people. */
export function possibleLabels(roster: Roster): number[][] {
  const present = new Set(roster.names.map(plainName));
  const identifies = ({ leftOut }: Column): boolean => leftOut === "name" || leftOut === "email" || leftOut === "id";
  // A column that names other people of the list, such as partners, would give a leaver's rules to somebody else.
  const mayName = ({ wish, cells }: Column): boolean =>
    !wish &&
    new Set(cells.filter((cell) => typeof cell === "string")).size > cells.length / 2 &&
    cells.filter((cell) => present.has(plainName(cell))).length < cells.length / 4;
  const columns = [
    ...roster.columns.filter(identifies),
    ...roster.columns.filter((column) => !identifies(column) && mayName(column)),
  ]
    .map(({ index }) => index)
    .slice(0, MOST_LABEL_COLUMNS);
  const pairs = columns.flatMap((first) => columns.flatMap((second) => (second > first ? [[first, second]] : [])));
  return [rowsOf(roster).labels, ...columns.map((column) => [column]), ...pairs].filter(({ length }) => length > 0);
}

/** For each row, its name in these labels, with the leading zeros that an ID is shown with. */
export function paddedNames(roster: Roster, labels: number[]): string[] {
  const list = rowsOf(roster);
  const digits = labels.map(
    (label) => /^0+$/.exec(roster.columns.find(({ index }) => index === label)?.format ?? "")?.[0].length ?? 0,
  );
  if (digits.every((count) => count === 0)) return list.namesIn(labels);
  const padded = (cell: CellValue, at: number): CellValue =>
    typeof cell === "number" ? String(cell).padStart(digits[at], "0") : cell;
  return list.rows.map((row) => plainName(list.cellsAt(row, labels).map(padded).join(" ")));
}

/** For each row, the fingerprint that a rule held of its cells outside these labels. */
export function rowPrints(roster: Roster, labels: number[]): string[] {
  const { grid, headerRow, columns } = roster;
  const list = rowsOf(roster);
  const others = columns.filter(({ index, cells }) => {
    const header = headerRow === undefined ? "" : plainName(valueAt(grid, headerRow, index));
    const holdsGroups =
      GROUPS_HEADER.test(header.replace(/[^\p{L}\p{N}]+/gu, " ").trim()) ||
      (header === "" && cells.every((cell) => isBlank(cell) || GROUP_LABEL.test(plainName(cell))));
    return !labels.includes(index) && !holdsGroups && !cells.every(isBlank);
  });
  const indexes = others.map(({ index }) => index);
  return list.rows.map((row) => fingerprint(JSON.stringify(list.cellsAt(row, indexes))));
}

/** The fingerprint of a name in the record of a written column. */
export function recordedName(cells: CellValue[]): string {
  return fingerprint(
    plainName(cells.join(" ").normalize("NFKC"))
      .replace(/(\p{L})\.$/u, "$1")
      .replace(/[‘’]/g, "'")
      .replace(/(\p{L})[-_ ](?=\p{L})/gu, "$1"),
  );
}
