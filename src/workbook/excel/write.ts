import { type Area, type CellValue, span, widthOf } from "../../common/cells";
import { type CellStyle, type Entry, type SheetContent, type SheetLayout, isFormula } from "../../common/sheet-content";
import { batch, rangeAt } from "./batch";
import { hiddenRowsIn } from "./read";

/** Well under the web's cap of 5 MB for a request, even at three bytes a character. */
const CHARACTERS_PER_REQUEST = 800_000;
const CHARACTERS_PER_ACTION = 700;
const POINTS_PER_CHARACTER = 5.6;
const CHART_NAME = "MDGP chart";

/** Excel parses a string as if it were typed. An apostrophe keeps "=1+1", "007" and "1/2" as they are. */
function typed(entry: Entry): CellValue {
  if (isFormula(entry)) return entry.formula;
  return typeof entry === "string" && entry !== "" ? `'${entry}` : entry;
}

/** Queues writes, and sends them whenever a request has grown large. */
class Sender {
  private characters = 0;

  constructor(private readonly sheet: Excel.Worksheet) {}

  async write(top: number, left: number, rows: Entry[][]): Promise<void> {
    let start = 0;
    for (const [index, row] of rows.entries()) {
      this.characters += JSON.stringify(row).length + row.length + 10;
      if (this.characters < CHARACTERS_PER_REQUEST && index < rows.length - 1) continue;
      const values = rows.slice(start, index + 1).map((entries) => entries.map(typed));
      const range = rangeAt(this.sheet, { top: top + start, left, height: values.length, width: row.length });
      range.values = values;
      range.untrack();
      start = index + 1;
      await this.queued(0);
    }
  }

  /** Counts one more action, with a payload of this size. */
  async queued(characters: number): Promise<void> {
    this.characters += CHARACTERS_PER_ACTION + characters;
    if (this.characters >= CHARACTERS_PER_REQUEST) await this.flush();
  }

  async flush(): Promise<void> {
    this.characters = 0;
    await this.sheet.context.sync();
  }
}

export function writeColumn(sheetId: string, top: number, column: number, values: (CellValue | null)[]): Promise<void> {
  return batch(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    const hidden = await hiddenRowsIn(sheet, { top, left: column, height: values.length, width: 1 });
    const sender = new Sender(sheet);
    // An array written across filtered rows can land in the wrong ones, so no write spans a hidden row.
    const joinsRun = (offset: number): boolean =>
      offset < values.length && values[offset] !== null && !hidden.has(top + offset);
    for (let start = 0, end = 1; start < values.length; start = end++) {
      if (values[start] === null) continue;
      while (joinsRun(start) && joinsRun(end)) end++;
      await sender.write(
        top + start,
        column,
        values.slice(start, end).map((value) => [value!]),
      );
    }
    await sender.flush();
  });
}

export function fillSheet(sheetId: string, { entries, layout }: SheetContent): Promise<void> {
  return batch(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    const chart = sheet.charts.getItemOrNullObject(CHART_NAME);
    await context.sync();
    if (!chart.isNullObject) chart.delete();
    const used = sheet.getUsedRange();
    used.rowHidden = false;
    used.clear();

    const width = widthOf(entries);
    const sender = new Sender(sheet);
    await sender.write(
      0,
      0,
      entries.map((row) => [...row, ...Array<Entry>(width - row.length).fill("")]),
    );
    await sender.flush();
    layout.columnWidths.forEach(
      (characters, left) =>
        (rangeAt(sheet, { top: 0, left, height: 1, width: 1 }).format.columnWidth = characters * POINTS_PER_CHARACTER),
    );
    for (const { area, style } of layout.styles) {
      applyStyle(sheet, area, style);
      await sender.queued(style.numberFormat ? 25 * area.height * area.width : 0);
    }
    if (layout.chart) addChart(sheet, layout.chart);
    await context.sync();
  });
}

function applyStyle(
  sheet: Excel.Worksheet,
  area: Area,
  { bold, fontSize, fontColor, fill, numberFormat, wrap, align }: CellStyle,
): void {
  const range = rangeAt(sheet, area);
  if (bold) range.format.font.bold = true;
  if (fontSize) range.format.font.size = fontSize;
  if (fontColor) range.format.font.color = fontColor;
  if (fill) range.format.fill.color = fill;
  if (wrap) range.format.wrapText = true;
  if (align) range.format.horizontalAlignment = align === "left" ? "Left" : "Center";
  if (numberFormat) range.numberFormat = span(0, area.height).map(() => Array<string>(area.width).fill(numberFormat));
}

function addChart(sheet: Excel.Worksheet, { title, labels, values, place }: NonNullable<SheetLayout["chart"]>): void {
  const chart = sheet.charts.add("ColumnClustered", rangeAt(sheet, values), "Columns");
  chart.name = CHART_NAME;
  chart.title.text = title;
  chart.legend.visible = false;
  // From zero, or groups that are nearly alike would look far apart.
  chart.axes.valueAxis.minimum = 0;
  chart.series.getItemAt(0).setXAxisValues(rangeAt(sheet, labels));
  chart.setPosition(rangeAt(sheet, { ...place, height: 1, width: 1 }), rangeAt(sheet, place).getLastCell());
}
