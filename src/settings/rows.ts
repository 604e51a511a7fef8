import { type CellValue, span, valueAt } from "../common/cells";
import { checksum, fingerprint } from "../common/fingerprint";
import { labelColumns } from "../roster/columns/labels";
import type { Roster } from "../roster/roster";
import type { ColumnMark } from "./records";

/** More columns than this hardly tell more rows apart. */
const MOST_TELLING_COLUMNS = 24;

/** A name without its letter case and stray spaces. Stored fingerprints depend on it, so it must never change. */
export function plainName(cell: CellValue): string {
  return String(cell)
    .normalize("NFC")
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}

/** A list's rows as the sheet holds them, hidden ones included, so that a filter changes nobody's identity. */
export class ListRows {
  readonly rows: number[];
  /** The sheet columns that name people. */
  readonly labels: number[];
  /** The sheet columns that tell namesakes apart, and people with no names. */
  readonly others: number[];
  private readonly checksums = new Map<number, string>();
  private readonly texts = new Map<string, string[]>();

  constructor(private readonly roster: Roster) {
    const { kind, isNamed, area, columns } = roster;
    this.rows = [...roster.rows, ...roster.hiddenRows].sort((a, b) => a - b);
    this.labels = kind === "distances" ? (isNamed ? [area.left] : []) : labelColumns(columns).map(({ index }) => index);
    this.others = columns
      .filter(({ leftOut, index }) => leftOut !== "groups" && leftOut !== "empty" && !this.labels.includes(index))
      .map(({ index }) => index)
      .slice(0, MOST_TELLING_COLUMNS);
  }

  /** For each row, its name as these columns give it. */
  namesIn(columns = this.labels): string[] {
    return this.each(`names ${columns}`, (row) => plainName(this.cellsAt(row, columns).join(" ")));
  }

  /** For each row, its cells in these columns as one text. */
  cellsIn(columns: number[]): string[] {
    return this.each(`cells ${columns}`, (row) => this.cellsAt(row, columns).join("\t"));
  }

  cellsAt(row: number, columns: number[]): CellValue[] {
    return columns.map((column) => valueAt(this.roster.grid, row, column));
  }

  headerOf(column: number): string {
    const { grid, headerRow } = this.roster;
    const header = headerRow === undefined ? "" : plainName(valueAt(grid, headerRow, column));
    return header === "" ? "" : fingerprint(header);
  }

  checksumOf(column: number): string {
    if (!this.checksums.has(column)) {
      const cells = this.rows.map((row) => String(valueAt(this.roster.grid, row, column)));
      this.checksums.set(column, checksum(cells.filter(Boolean)));
    }
    return this.checksums.get(column)!;
  }

  mark(column: number): ColumnMark {
    return [this.headerOf(column), this.checksumOf(column), column - this.roster.area.left];
  }

  /** Where marked columns stand now: by their header, or else their cells, or with no header their place. */
  findColumns(marks: ColumnMark[]): (number | undefined)[] {
    const { left, width } = this.roster.area;
    const free = new Set(span(left, width));
    const take = (expected: number, fits: (column: number) => boolean): number | undefined => {
      const [nearest] = [...free].filter(fits).sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected));
      free.delete(nearest);
      return nearest;
    };
    let shift = left;
    return marks
      .map(([header, , offset]) => take(left + offset, (column) => header !== "" && this.headerOf(column) === header))
      .map((found, at) => found ?? take(left + marks[at][2], (column) => this.checksumOf(column) === marks[at][1]))
      .map((found, at) => {
        const [header, , offset] = marks[at];
        if (found !== undefined) shift = found - offset;
        return found ?? take(0, (column) => header === "" && column === shift + offset);
      });
  }

  private each(name: string, textOf: (row: number) => string): string[] {
    if (!this.texts.has(name)) this.texts.set(name, this.rows.map(textOf));
    return this.texts.get(name)!;
  }
}

const made = new WeakMap<Roster, ListRows>();

export function rowsOf(roster: Roster): ListRows {
  if (!made.has(roster)) made.set(roster, new ListRows(roster));
  return made.get(roster)!;
}

export function allFound(columns: (number | undefined)[]): columns is number[] {
  return !columns.includes(undefined);
}
