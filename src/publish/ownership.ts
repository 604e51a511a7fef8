import { type CellValue, span, valueAt, widthOf } from "../common/cells";
import { fingerprint } from "../common/fingerprint";
import { type Entry, isFormula } from "../common/sheet-content";
import { keyOf } from "../roster/columns/text";
import { labelColumns } from "../roster/names";
import type { Roster } from "../roster/roster";
import type { ColumnRecord } from "../settings/format";

/** Past this, a column is recognised by its counts alone, to keep the settings small. */
const MOST_REMEMBERED_PEOPLE = 2_000;

/** A fingerprint of the name in each row of the table; "" where there is none, or it is repeated. */
function nameMarks({ area, grid, columns }: Roster): string[] {
  const labels = area.height > MOST_REMEMBERED_PEOPLE ? [] : labelColumns(columns);
  const names = span(area.top, area.height).map((row) =>
    keyOf(labels.map(({ index }) => valueAt(grid, row, index)).join(" ")),
  );
  return names.map((name) => (name !== "" && names.indexOf(name) === names.lastIndexOf(name) ? fingerprint(name) : ""));
}

function isHeaderCell({ headerRow }: Roster, offset: number): boolean {
  return offset === 0 && headerRow !== undefined;
}

/** `cells` run from the top of the table to its bottom. */
export function recordColumn(roster: Roster, column: number, cells: CellValue[]): ColumnRecord {
  const marks = nameMarks(roster);
  const record: ColumnRecord = {
    header: isHeaderCell(roster, 0) ? String(cells[0]) : "",
    column,
    counts: [],
    people: [],
  };
  const positions = new Map<CellValue, number>();
  cells.forEach((cell, offset) => {
    if (cell === "" || isHeaderCell(roster, offset)) return;
    if (!positions.has(cell)) positions.set(cell, record.counts.push([String(cell), 0]) - 1);
    record.counts[positions.get(cell)!][1]++;
    if (marks[offset] !== "") record.people.push([marks[offset], positions.get(cell)!]);
  });
  return record;
}

/** Where a recorded column stands now. Inserted columns may have moved it. */
export function locateColumn({ grid, headerRow }: Roster, { header, column }: ColumnRecord): number | undefined {
  if (headerRow === undefined) return header === "" ? column : undefined;
  return header === ""
    ? undefined
    : span(grid.left, widthOf(grid.values)).find((other) => valueAt(grid, headerRow, other) === header);
}

/** Whether every cell is blank or as the add-in wrote it. Sorting, new rows and deleted rows do not change that. */
export function isUntouched(roster: Roster, record: ColumnRecord, entries: Entry[]): boolean {
  const marks = nameMarks(roster);
  const left = new Map(record.counts);
  const written = new Map(record.people.map(([mark, position]) => [mark, record.counts[position][0]]));
  return entries.every((entry, offset) => {
    if (isFormula(entry)) return false;
    if (entry === "" || isHeaderCell(roster, offset)) return true;
    const group = String(entry);
    left.set(group, (left.get(group) ?? 0) - 1);
    return left.get(group)! >= 0 && (written.get(marks[offset]) ?? group) === group;
  });
}

/** Blind to the last digits of numbers and to the wording of formulas, both of which a spreadsheet may change. */
export function fingerprintSheet(entries: Entry[][]): string {
  const mark = (entry: Entry): string =>
    isFormula(entry) ? "=" : typeof entry === "number" ? String(Math.fround(entry)) : String(entry).replace(/^'+/, "");
  return fingerprint(
    entries
      .flatMap((row, r) => row.flatMap((entry, c) => (entry === "" ? [] : [`${r},${c},${mark(entry)}`])))
      .join("\n"),
  );
}
