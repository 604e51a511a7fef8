export function fail(Code, Message = Code): never {
  throw { Code, Message, Location: "" };
}

/** What Excel makes of a value that is written, as if it were typed in US English. */
function parse(input, format) {
  if (format === "@") return { value: String(input) };
  if (typeof input !== "string" || input === "") return { value: input };
  if (input.startsWith("'")) return { value: input.slice(1) };
  if (input.trim() !== "" && Number.isFinite(Number(input))) return { value: Number(input) };
  // Nothing is calculated here: a test that wants a custom function's value calls it.
  if (/^[=+-]/.test(input)) {
    return { formula: input.replace(/^=?/, "="), value: input.includes("MDGP.") ? "#BUSY!" : "#NAME?" };
  }
  if (/^(true|false)$/i.test(input)) return { value: /true/i.test(input) };
  if (/^\d{1,4}[-/]\d{1,2}([-/]\d{1,4})?$/.test(input)) return { value: 45_000, format: "m/d/yyyy" };
  return { value: input };
}

export class Sheet {
  cells: any[][] = [];
  hiddenRows = new Set<number>();
  hiddenColumns = new Set<number>();
  /** Each as [top, left, height, width]. */
  merges: number[][] = [];
  /** What was set for printing, by property. */
  page: any = { breaks: [] };
  isProtected = false;
  visibility: "Visible" | "Hidden" | "VeryHidden" = "Visible";
  charts: any[] = [];
  /** Every formatting call, as [address, property, value]. */
  formatting: any[][] = [];

  constructor(
    public id: string,
    public name: string,
  ) {}

  /** Sets cells directly, as a user's file would hold them. An entry may be `{ formula, value }`. */
  put(rows, top = 0, left = 0) {
    rows.forEach((row, r) =>
      row.forEach(
        (entry, c) => ((this.cells[top + r] ??= [])[left + c] = typeof entry === "object" ? entry : { value: entry }),
      ),
    );
    return this;
  }

  cell(row, column) {
    return this.cells[row]?.[column] ?? { value: "" };
  }

  write(row, column, input) {
    if (input === null) return;
    if (typeof input === "string" && input.length > 32_767) {
      fail("InvalidArgument", "A cell holds at most 32,767 characters.");
    }
    const { format } = this.cell(row, column);
    (this.cells[row] ??= [])[column] = { format, ...parse(input, format) };
  }

  checkWritable() {
    if (this.isProtected) fail("AccessDenied", "The cell or chart you're trying to change is on a protected sheet.");
  }

  /** [top, left, height, width], or null on an empty sheet. */
  usedArea(valuesOnly) {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.cells.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        if (!cell || (cell.value === "" && !cell.formula && (valuesOnly || !cell.format))) return;
        [top, left, bottom, right] = [
          Math.min(top, row),
          Math.min(left, column),
          Math.max(bottom, row),
          Math.max(right, column),
        ];
      }),
    );
    return bottom < 0 ? null : [top, left, bottom - top + 1, right - left + 1];
  }

  /** The values from A1 to the last used cell. */
  get values() {
    const [top, left, height, width] = this.usedArea(true) ?? [0, 0, 0, 0];
    return Array.from({ length: top + height }, (_, row) =>
      Array.from({ length: left + width }, (_, column) => this.cell(row, column).value),
    );
  }

  sortRows(from, compare) {
    this.cells = [
      ...this.cells.slice(0, from),
      ...this.cells.slice(from).sort((a, b) =>
        compare(
          a.map((cell) => cell?.value),
          b.map((cell) => cell?.value),
        ),
      ),
    ];
  }
}
