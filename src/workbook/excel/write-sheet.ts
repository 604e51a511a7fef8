import { type Area, span, widthOf } from "../../common/cells";
import { type Text, message } from "../../common/message";
import {
  type CellStyle,
  type Entry,
  type PrintSetup,
  type SheetContent,
  type SheetLayout,
  CHART_NAME,
} from "../../common/sheet-content";
import { batch, rangeAt } from "./batch";
import { Sender } from "./sender";

const POINTS_PER_CHARACTER = 5.6;
const MARGIN_INCHES = 0.5;
/** A style takes several actions. */
const CHARACTERS_PER_STYLE = 1_500;

export async function fillSheet(sheetId: string, content: SheetContent): Promise<Text[]> {
  await fillCells(sheetId, content);
  const { chart, print } = content.layout;
  return [
    ...(chart
      ? await tryTrimming(sheetId, message("Excel could not draw the chart."), (sheet) => addChart(sheet, chart))
      : []),
    ...(print
      ? await tryTrimming(sheetId, message("Excel could not set the sheet up for printing."), (sheet) =>
          setUpPages(sheet, print),
        )
      : []),
  ];
}

/** The groups matter more than what adorns them, so its failure is only a warning. */
function tryTrimming(sheetId: string, warning: Text, add: (sheet: Excel.Worksheet) => void): Promise<Text[]> {
  return batch(async (context) => add(context.workbook.worksheets.getItem(sheetId))).then(
    () => [],
    () => [warning],
  );
}

function fillCells(sheetId: string, { entries, layout }: SheetContent): Promise<void> {
  return batch(async (context) => {
    const sheet = context.workbook.worksheets.getItem(sheetId);
    const chart = sheet.charts.getItemOrNullObject(CHART_NAME);
    await context.sync();
    if (!chart.isNullObject) chart.delete();
    const used = sheet.getUsedRange();
    used.rowHidden = false;
    used.unmerge();
    used.clear();
    used.format.autofitRows();
    sheet.showGridlines = !layout.hidesGridlines;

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
      await sender.queued(CHARACTERS_PER_STYLE + (style.numberFormat ? 25 * area.height * area.width : 0));
    }
    for (const area of layout.merges ?? []) {
      rangeAt(sheet, area).merge(false);
      await sender.queued(0);
    }
    for (const [top, points] of layout.rowHeights ?? []) {
      rangeAt(sheet, { top, left: 0, height: 1, width: 1 }).format.rowHeight = points;
      await sender.queued(0);
    }
    await sender.flush();
  });
}

function applyStyle(
  sheet: Excel.Worksheet,
  area: Area,
  { bold, fontSize, fontColor, fill, numberFormat, wrap, align, verticalAlign, lineBelow }: CellStyle,
): void {
  const range = rangeAt(sheet, area);
  if (bold) range.format.font.bold = true;
  if (fontSize) range.format.font.size = fontSize;
  if (fontColor) range.format.font.color = fontColor;
  if (fill) range.format.fill.color = fill;
  if (wrap) range.format.wrapText = true;
  if (align) range.format.horizontalAlignment = align === "left" ? "Left" : "Center";
  if (verticalAlign) range.format.verticalAlignment = verticalAlign === "top" ? "Top" : "Center";
  if (lineBelow) {
    for (const edge of area.height > 1 ? (["EdgeBottom", "InsideHorizontal"] as const) : (["EdgeBottom"] as const)) {
      const border = range.format.borders.getItem(edge);
      border.style = "Continuous";
      border.color = lineBelow;
    }
  }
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

function setUpPages(sheet: Excel.Worksheet, { orientation, pageStarts = [] }: PrintSetup): void {
  const { pageLayout, horizontalPageBreaks } = sheet;
  pageLayout.orientation = orientation === "portrait" ? "Portrait" : "Landscape";
  // No pages down means as many as it takes.
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  pageLayout.centerHorizontally = true;
  pageLayout.setPrintMargins("Inches", {
    left: MARGIN_INCHES,
    right: MARGIN_INCHES,
    top: MARGIN_INCHES,
    bottom: MARGIN_INCHES,
  });
  horizontalPageBreaks.removePageBreaks();
  for (const top of pageStarts) horizontalPageBreaks.add(rangeAt(sheet, { top, left: 0, height: 1, width: 1 }));
}
