import type { Area } from "../common/cells";
import type { CellStyle, Entry, SheetContent, SheetLayout } from "../common/sheet-content";
import { lineCount, textWidth } from "../common/text-width";
import { sum } from "../solver/lists";

/** In points, inside the margins: Letter, which is the shorter, and so a page that fits also fits on A4. */
const PAGE = { width: 540, height: 712 };
const POINTS_PER_CHARACTER = 5.25;
/** Fonts and printers differ, and a page that overflows by one row wastes another. */
const PAGE_SLACK = 0.95;
const TEXT_SIZE = 11;
const LINE_SPACING = 15 / TEXT_SIZE;
/** A row is at most 409 points high. */
const MOST_LINES = 24;
const GAP_POINTS = 10;

export const GREEN = "#107C41";
export const HEADER: CellStyle = { bold: true, fill: GREEN, fontColor: "#FFFFFF", wrap: true, verticalAlign: "center" };
export const RULED: CellStyle = { lineBelow: "#D9D9D9", wrap: true, verticalAlign: "top" };
const HEADING: CellStyle = { bold: true, fontSize: 13, fontColor: GREEN };

/** A sheet that prints one page wide. It is filled from the top, in sections and blocks that no page break cuts if it can be helped. */
export class Paper {
  private readonly entries: Entry[][] = [];
  private readonly styles: SheetLayout["styles"] = [];
  private readonly merges: Area[] = [];
  /** Of every row, in points. */
  private readonly heights: number[] = [];
  private readonly blockStarts = [0];
  private readonly headings: number[] = [];
  private headingEnd = -1;
  chart: SheetLayout["chart"];

  /** The columns' widths are in characters. */
  constructor(private readonly widths: number[]) {}

  get columns(): number {
    return this.widths.length;
  }

  get nextRow(): number {
    return this.entries.length;
  }

  /** Leaves a gap, where a page may break. A heading stays with what follows it. */
  newBlock(): void {
    if (this.nextRow === 0 || this.nextRow === this.headingEnd) return;
    this.push([], GAP_POINTS);
    this.blockStarts.push(this.nextRow);
  }

  heading(text: string, style = HEADING): void {
    this.newBlock();
    this.headings.push(this.nextRow);
    this.style({ top: this.nextRow, left: 0, height: 1, width: 1 }, style);
    this.push([text], Math.ceil(LINE_SPACING * style.fontSize!) + 2);
    this.headingEnd = this.nextRow;
  }

  /** Text that runs on to the right edge and wraps there, after a label if it has one. */
  paragraph(text: string, { label, style }: { label?: string; style?: CellStyle } = {}): void {
    const left = label === undefined ? 0 : 1;
    const width = this.columns - left;
    const room = this.room(left, width, style);
    const isUnderHeading = this.nextRow === this.headingEnd && this.nextRow > 1;
    piecesOf(text, room).forEach((piece, at) => {
      const area = { top: this.nextRow, left, height: 1, width };
      const lines = lineCount(piece, room);
      if (lines > 1) {
        this.merges.push(area);
        this.style({ ...area, left: 0, width: this.columns }, { wrap: true, verticalAlign: "top" });
      }
      if (style) this.style({ ...area, width: 1 }, style);
      this.push(label === undefined ? [piece] : [at === 0 ? label : "", piece], lines * LINE_SPACING * TEXT_SIZE);
    });
    if (isUnderHeading && label === undefined) this.headingEnd = this.nextRow;
  }

  /** Each row is as high as its text needs. Returns the area that they took. */
  rows(rows: Entry[][], style?: CellStyle): Area {
    const area = { top: this.nextRow, left: 0, height: rows.length, width: rows[0]?.length ?? 0 };
    const linesOf = (entry: Entry, column: number): number =>
      typeof entry === "string" ? lineCount(entry, this.room(column, 1, style)) : 1;
    for (const row of rows) {
      const lines = Math.max(1, ...row.map(linesOf));
      this.push(row, Math.ceil(Math.min(MOST_LINES, lines) * LINE_SPACING * (style?.fontSize ?? TEXT_SIZE)));
    }
    if (style && area.height * area.width > 0) this.style(area, style);
    return area;
  }

  style(area: Area, style: CellStyle): void {
    this.styles.push({ area, style });
  }

  get pageStarts(): number[] {
    const scale = Math.min(1, PAGE.width / (sum(this.widths) * POINTS_PER_CHARACTER));
    const room = (PAGE_SLACK * PAGE.height) / scale;
    const starts: number[] = [];
    let used = 0;
    const [blocks, sections] = [this.heightsFrom(this.blockStarts), this.heightsFrom(this.headings)];
    this.heights.forEach((points, row) => {
      const block = blocks.get(row);
      // What no page can hold starts where it is, unless that is at the very foot.
      const needed = [sections.get(row), block].find((whole) => whole && whole <= room) ?? (block ? room / 4 : points);
      if (used > 0 && used + needed > room && !blocks.has(row + 1)) {
        starts.push(row);
        used = 0;
      }
      used += points;
    });
    return starts;
  }

  get content(): SheetContent {
    const usual = LINE_SPACING * TEXT_SIZE;
    return {
      entries: this.entries,
      layout: {
        styles: this.styles,
        columnWidths: this.widths,
        rowHeights: [...this.heights.entries()].filter(([, points]) => Math.abs(points - usual) > 0.5),
        merges: this.merges,
        hidesGridlines: true,
        print: { orientation: "portrait", pageStarts: this.pageStarts },
        chart: this.chart,
      },
    };
  }

  /** For each of these rows, the height from it to the gap before the next. */
  private heightsFrom(rows: number[]): Map<number, number> {
    return new Map(rows.map((row, at) => [row, sum(this.heights.slice(row, (rows[at + 1] ?? this.nextRow + 1) - 1))]));
  }

  private push(row: Entry[], points: number): void {
    this.entries.push(row);
    this.heights.push(points);
  }

  /** How many characters fit across so many columns. */
  private room(left: number, columns: number, { bold, fontSize = TEXT_SIZE }: CellStyle = {}): number {
    return ((sum(this.widths.slice(left, left + columns)) - 1) * TEXT_SIZE) / fontSize / (bold ? 1.06 : 1);
  }
}

/** Cuts a text that one row cannot show, at spaces. */
function piecesOf(text: string, room: number): string[] {
  if (lineCount(text, room) <= MOST_LINES) return [text];
  const half = text.lastIndexOf(" ", text.length / 2);
  const cut = half > 0 ? half : text.length >> 1;
  return [text.slice(0, cut), text.slice(cut).trimStart()].flatMap((piece) => piecesOf(piece, room));
}

/** A column's width for these texts. The rare very long one wraps instead. */
export function widthFor(texts: string[], least: number, most: number): number {
  return Math.ceil(texts.reduce((width, text) => Math.max(width, Math.min(most, textWidth(text) + 2)), least));
}
