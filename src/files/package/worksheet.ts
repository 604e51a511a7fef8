import { type Area, cellAddress, contains } from "../../common/cells";
import { InputError } from "../../common/errors";
import { cellArea, enclosing, formatArea, parseArea } from "./addresses";
import { RowCells } from "./row-cells";
import { DAMAGED_PACKAGE, type XmlElement } from "./xml";

const ELEMENT_ORDER =
  `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges scenarios
  autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations
  hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches
  ignoredErrors smartTags drawing`.split(/\s+/);
const USUAL_WIDTH = 9.140625;

/** The rows, cells and columns of a worksheet part. */
export class Worksheet {
  private rowIndex: Map<number, XmlElement> | undefined;
  private readonly cellIndex = new Map<number, RowCells>();
  private readonly runIndex = new Map<number, XmlElement | undefined>();
  private arrayIndex: Area[] | undefined;
  private extent: Area | undefined;
  private lastRow = -1;

  constructor(
    readonly name: string,
    readonly path: string,
    readonly root: XmlElement,
  ) {
    if (root.name !== "worksheet") throw new InputError(DAMAGED_PACKAGE);
  }

  ensure(name: string): XmlElement {
    return this.root.ensure(name, ELEMENT_ORDER);
  }

  /** A row may go without a number, and then follows the one before. It gets one, so that others can be put between. */
  get rows(): Map<number, XmlElement> {
    if (!this.rowIndex) {
      this.rowIndex = new Map();
      this.lastRow = -1;
      for (const element of this.ensure("sheetData").all("row")) {
        this.lastRow = (element.number("r") ?? this.lastRow + 2) - 1;
        this.rowIndex.set(this.lastRow, element.set({ r: this.lastRow + 1 }));
      }
    }
    return this.rowIndex;
  }

  private cellsIn(row: number): RowCells | undefined {
    const element = this.rows.get(row);
    if (element && !this.cellIndex.has(row)) this.cellIndex.set(row, new RowCells(row, element));
    return this.cellIndex.get(row);
  }

  cell(row: number, column: number): XmlElement | undefined {
    return this.cellsIn(row)?.get(column);
  }

  /** The formula elements in the rows whose markup has `sign`. */
  formulas(sign = /[<:]f[\s/>]/): { row: number; column: number; formula: XmlElement }[] {
    return [...this.rows].flatMap(([row, element]) =>
      (sign.test(element.inner) ? this.cellsIn(row)!.all() : []).flatMap(([column, cell]) =>
        cell.all("f").map((formula) => ({ row, column, formula })),
      ),
    );
  }

  /** The areas that array formulas, spills and data tables fill. */
  get arrays(): Area[] {
    return (this.arrayIndex ??= this.formulas(/t=.(array|dataTable)/)
      .filter(({ formula }) => /^(array|dataTable)$/.test(formula.get("t") ?? ""))
      .map(({ row, column, formula }) => parseArea(formula.get("ref") ?? cellAddress(row, column))));
  }

  noteFormulaChanged(): void {
    this.arrayIndex = undefined;
  }

  ensureRow(row: number): XmlElement {
    const { rows } = this;
    if (!rows.has(row)) {
      let next = row + 1;
      while (next <= this.lastRow && !rows.has(next)) next++;
      rows.set(row, this.ensure("sheetData").add("row", { r: row + 1 }, rows.get(next)));
      this.lastRow = Math.max(this.lastRow, row);
    }
    return rows.get(row)!;
  }

  /** A new cell has the style that its place had. */
  ensureCell(row: number, column: number): XmlElement {
    const known = this.cell(row, column);
    if (known) return known;
    this.ensureRow(row);
    const dimension = this.root.first("dimension");
    this.extent ??= parseArea(dimension?.get("ref") || "A1");
    if (!contains(this.extent, row, column)) {
      this.extent = enclosing(this.extent, cellArea(row, column));
      dimension?.set({ ref: formatArea(this.extent) });
    }
    return this.cellsIn(row)!.add(column, { s: this.styleAt(row, column) || undefined });
  }

  replaceRows(markup: string): void {
    this.ensure("sheetData").inner = markup;
    this.rowIndex = this.arrayIndex = this.extent = undefined;
    this.cellIndex.clear();
    this.runIndex.clear();
  }

  styleAt(row: number, column: number): number {
    const cell = this.cell(row, column);
    return cell ? (cell.number("s") ?? 0) : this.inheritedStyle(row, column);
  }

  /** The style of a place that has no cell. */
  inheritedStyle(row: number, column: number): number {
    const element = this.rows.get(row);
    return (element?.flag("customFormat") ? element.number("s") : this.columnRun(column)?.number("style")) ?? 0;
  }

  columnRun(column: number): XmlElement | undefined {
    if (!this.runIndex.has(column)) {
      const runs = this.root.all("cols").flatMap((list) => list.all("col"));
      this.runIndex.set(
        column,
        runs.find((run) => run.number("min")! <= column + 1 && column + 1 <= run.number("max")!),
      );
    }
    return this.runIndex.get(column);
  }

  isColumnHidden(column: number): boolean {
    const run = this.columnRun(column);
    return run !== undefined && (run.flag("hidden") || run.number("width") === 0);
  }

  widthOf(column: number): number {
    const usual = this.root.first("sheetFormatPr")?.number("defaultColWidth");
    return this.columnRun(column)?.number("width") || usual || USUAL_WIDTH;
  }

  /** The element of this column alone, split from the run that it was in. */
  ensureColumn(column: number): XmlElement {
    const position = column + 1;
    const [run, width] = [this.columnRun(column), this.widthOf(column)];
    this.runIndex.clear();
    const list = this.root.all("cols").find((other) => run && other.nodes.includes(run)) ?? this.ensure("cols");
    const next = list.all("col").find((other) => other.number("min")! > position);
    if (!run) return list.add("col", { min: position, max: position, width }, next);
    if (run.number("min")! < position) list.add("col", { ...run.attributes, max: position - 1 }, run);
    if (run.number("max")! > position) list.add("col", { ...run.attributes, min: position + 1 }, next);
    return run.set({ min: position, max: position });
  }

  get merges(): Area[] {
    return (this.root.first("mergeCells")?.all("mergeCell") ?? []).map((merge) => parseArea(merge.get("ref") ?? ""));
  }

  set merges(areas: Area[]) {
    this.root.remove("mergeCells");
    // An empty list is an error to Excel.
    if (areas.length === 0) return;
    const list = this.ensure("mergeCells").set({ count: areas.length });
    for (const area of areas) list.add("mergeCell", { ref: formatArea(area) });
  }

  get isProtected(): boolean {
    return this.root.first("sheetProtection")?.flag("sheet") ?? false;
  }
}
