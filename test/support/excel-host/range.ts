import { cellAddress, span } from "../../../src/common/cells";
import { type Sheet, fail } from "./sheet";

export const ALL_ROWS = 1_048_576;
const ALL_COLUMNS = 16_384;
const MOST_CELLS_READ = 5_000_000;

/** Stands in for a formatting object: it notes what is set, and refuses what is not listed. */
export function recorder(note, shape, path = "") {
  const target = {};
  for (const [name, inner] of Object.entries(shape)) {
    Object.defineProperty(
      target,
      name,
      inner === true
        ? { set: (value) => note(`${path}${name}`, value) }
        : { value: recorder(note, inner, `${path}${name}.`) },
    );
  }
  return target;
}

export class Range {
  constructor(
    private host,
    public sheet: Sheet,
    public RowIndex: number,
    public ColumnIndex: number,
    public RowCount: number,
    public ColumnCount: number,
  ) {
    const isInside =
      RowIndex >= 0 &&
      ColumnIndex >= 0 &&
      RowCount > 0 &&
      ColumnCount > 0 &&
      RowIndex + RowCount <= ALL_ROWS &&
      ColumnIndex + ColumnCount <= ALL_COLUMNS;
    if (!isInside) fail("InvalidArgument", "The range is outside the sheet.");
  }

  private get rows() {
    return span(this.RowIndex, this.RowCount);
  }

  private get columns() {
    return span(this.ColumnIndex, this.ColumnCount);
  }

  private get isUnbounded() {
    return this.RowCount === ALL_ROWS || this.ColumnCount === ALL_COLUMNS;
  }

  private read(take) {
    if (this.isUnbounded || this.RowCount * this.ColumnCount > MOST_CELLS_READ) return null;
    const { columns } = this;
    return this.rows.map((row) => columns.map((column) => take(this.sheet.cell(row, column))));
  }

  private checkWrite(array) {
    this.sheet.checkWritable();
    if (this.isUnbounded || !Array.isArray(array) || array.some((row) => row.length !== this.ColumnCount)) {
      fail("InvalidArgument", "The array does not match the range.");
    }
    this._ValidateArraySize(array.length, this.ColumnCount);
  }

  private at(row, column, height, width) {
    return new Range(this.host, this.sheet, row, column, height, width);
  }

  get Address() {
    return `${cellAddress(this.RowIndex, this.ColumnIndex)}:${cellAddress(this.RowIndex + this.RowCount - 1, this.ColumnIndex + this.ColumnCount - 1)}`;
  }

  get Values() {
    return this.read(({ value }) => value);
  }

  set Values(array) {
    this.checkWrite(array);
    // The reported fault: across a filter, an array's rows go to the visible rows in turn.
    const rows = this.RowCount > 1 ? this.rows.filter((row) => !this.sheet.hiddenRows.has(row)) : this.rows;
    rows.forEach((row, r) => array[r].forEach((value, c) => this.sheet.write(row, this.ColumnIndex + c, value)));
  }

  get Formulas() {
    return this.read(({ value, formula }) => formula ?? value);
  }

  get NumberFormat() {
    return this.read(({ format }) => format ?? "General");
  }

  set NumberFormat(array) {
    this.checkWrite(array);
    array.forEach((formats, r) =>
      formats.forEach((format, c) =>
        this.sheet.put(
          [[{ ...this.sheet.cell(this.RowIndex + r, this.ColumnIndex + c), format }]],
          this.RowIndex + r,
          this.ColumnIndex + c,
        ),
      ),
    );
  }

  get RowHidden() {
    const hidden = this.rows.filter((row) => this.sheet.hiddenRows.has(row)).length;
    return hidden === 0 ? false : hidden === this.RowCount ? true : null;
  }

  set RowHidden(isHidden) {
    this.sheet.checkWritable();
    for (const row of this.rows) this.sheet.hiddenRows[isHidden ? "add" : "delete"](row);
  }

  get ColumnHidden() {
    const hidden = this.columns.filter((column) => this.sheet.hiddenColumns.has(column)).length;
    return hidden === 0 ? false : hidden === this.ColumnCount ? true : null;
  }

  /** As reported, it misses a merge whose first cell is outside the range. */
  GetMergedAreasOrNullObject() {
    const items = this.sheet.merges
      .filter(([top, left]) => this.rows.includes(top) && this.columns.includes(left))
      .map(([top, left, height, width]) => this.at(top, left, height, width));
    if (items.length > 512) fail("GeneralException");
    return items.length > 0 ? { Areas: { items } } : null;
  }

  get Format() {
    const note = (property, value) => {
      this.sheet.checkWritable();
      this.sheet.formatting.push([this.Address, property, value]);
    };
    const border = (edge) => recorder(note, { Style: true, Color: true }, `${edge}.`);
    const format = recorder(note, {
      Font: { Bold: true, Size: true, Color: true },
      Fill: { Color: true },
      WrapText: true,
      HorizontalAlignment: true,
      VerticalAlignment: true,
      ColumnWidth: true,
      RowHeight: true,
    });
    return Object.assign(format, { Borders: { GetItem: border }, AutofitRows: () => this.sheet.checkWritable() });
  }

  /** Like Excel, it keeps the first cell's value alone. */
  Merge() {
    this.sheet.checkWritable();
    this.sheet.merges.push([this.RowIndex, this.ColumnIndex, this.RowCount, this.ColumnCount]);
    for (const row of this.rows) {
      for (const column of this.columns) {
        if (row !== this.RowIndex || column !== this.ColumnIndex) delete this.sheet.cells[row]?.[column];
      }
    }
  }

  Unmerge() {
    this.sheet.checkWritable();
    const { RowIndex, ColumnIndex, RowCount, ColumnCount } = this;
    this.sheet.merges = this.sheet.merges.filter(
      ([top, left]) =>
        top < RowIndex || top >= RowIndex + RowCount || left < ColumnIndex || left >= ColumnIndex + ColumnCount,
    );
  }

  Clear() {
    this.sheet.checkWritable();
    for (const row of this.rows) for (const column of this.columns) delete this.sheet.cells[row]?.[column];
    this.sheet.formatting = [];
  }

  GetVisibleView() {
    const columns = this.columns.filter((column) => !this.sheet.hiddenColumns.has(column));
    const rows = columns.length > 0 ? this.rows.filter((row) => !this.sheet.hiddenRows.has(row)) : [];
    return { CellAddresses: rows.map((row) => columns.map((column) => cellAddress(row, column))) };
  }

  GetSurroundingRegion() {
    let [top, left, bottom, right] = [this.RowIndex, this.ColumnIndex, this.RowIndex, this.ColumnIndex];
    const anyFilled = (rows, columns) =>
      rows.some((row) => columns.some((column) => this.sheet.cell(row, column).value !== ""));
    for (let before = ""; before !== (before = [top, left, bottom, right].join());) {
      const across = span(left - 1, right - left + 3);
      while (anyFilled([top - 1], across)) top--;
      while (anyFilled([bottom + 1], across)) bottom++;
      const down = span(top - 1, bottom - top + 3);
      while (anyFilled(down, [left - 1])) left--;
      while (anyFilled(down, [right + 1])) right++;
    }
    return this.at(top, left, bottom - top + 1, right - left + 1);
  }

  GetTables() {
    return { items: this.host.tables.filter((table) => table.holds(this.sheet, this.RowIndex, this.ColumnIndex)) };
  }

  GetRow(row) {
    return this.at(this.RowIndex + row, this.ColumnIndex, 1, this.ColumnCount);
  }

  GetLastCell() {
    return this.at(this.RowIndex + this.RowCount - 1, this.ColumnIndex + this.ColumnCount - 1, 1, 1);
  }

  GetBoundingRect(other) {
    return this.at(
      this.RowIndex,
      this.ColumnIndex,
      other.RowIndex + other.RowCount - this.RowIndex,
      other.ColumnIndex + other.ColumnCount - this.ColumnIndex,
    );
  }

  _ValidateArraySize(rows, columns) {
    if (rows !== this.RowCount || columns !== this.ColumnCount) {
      fail("InvalidArgument", "The array does not match the range.");
    }
  }
}
