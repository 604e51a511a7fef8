import ExcelJS from "exceljs";
import { type CellValue, span } from "../common/cells";
import { type CellStyle, isFormula } from "../common/sheet-content";
import { type Book, SETTINGS_SHEET, type Sheet, plainSheet } from "./book";

const CELL_CHARACTERS = 30_000;
const STORED_ERROR = /^#(N\/A|REF!|NAME\?|DIV\/0!|NULL!|VALUE!|NUM!)$/;

export async function writeXlsx({ sheets, names = [], settings }: Book): Promise<Uint8Array> {
  const workbook = new ExcelJS.Workbook();
  for (const sheet of sheets) addSheet(workbook, sheet);
  if (settings) {
    const pieces = span(0, Math.ceil(settings.length / CELL_CHARACTERS)).map((piece) => [
      settings.slice(piece * CELL_CHARACTERS, (piece + 1) * CELL_CHARACTERS),
    ]);
    addSheet(workbook, plainSheet(SETTINGS_SHEET, pieces)).state = "veryHidden";
  }
  workbook.definedNames.model = names
    .filter(({ reference }) => /^[^,(]+![$A-Z\d:]+$/.test(reference))
    .map(({ name, reference }) => ({ name, ranges: [reference] }));
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

function addSheet(
  workbook: ExcelJS.Workbook,
  { name, entries, formats, layout, hiddenRows, merges, isHidden }: Sheet,
): ExcelJS.Worksheet {
  const sheet = workbook.addWorksheet(name, { state: isHidden ? "hidden" : "visible" });
  // Merging clears the covered cells, so it comes before the values.
  for (const { top, left, height, width } of merges ?? []) {
    sheet.mergeCells(top + 1, left + 1, top + height, left + width);
  }
  entries.forEach((row, r) =>
    row.forEach((entry, c) => {
      if (entry === "") return;
      const cell = sheet.getCell(r + 1, c + 1);
      if (cell.master !== cell) sheet.unMergeCells(cell.address);
      cell.value = isFormula(entry) ? { formula: entry.formula.slice(1), result: stored(entry.value) } : stored(entry);
      const numFmt = formats?.[r]?.[c];
      if (numFmt) cell.style = { numFmt };
    }),
  );
  for (const { area, style } of layout.styles) {
    for (const row of span(area.top + 1, area.height)) {
      for (const column of span(area.left + 1, area.width)) applyStyle(sheet.getCell(row, column), style);
    }
  }
  layout.columnWidths.forEach((width, column) => width > 0 && (sheet.getColumn(column + 1).width = width));
  for (const row of hiddenRows ?? []) sheet.getRow(row + 1).hidden = true;
  return sheet;
}

function stored(value: CellValue): CellValue | ExcelJS.CellErrorValue {
  return typeof value === "string" && STORED_ERROR.test(value) ? ({ error: value } as ExcelJS.CellErrorValue) : value;
}

function applyStyle(
  cell: ExcelJS.Cell,
  { bold, fontSize, fontColor, fill, numberFormat, wrap, align }: CellStyle,
): void {
  const color = (hex: string): { argb: string } => ({ argb: `FF${hex.slice(1)}` });
  if (bold) cell.font = { name: "Calibri", bold, size: fontSize ?? 11, ...(fontColor && { color: color(fontColor) }) };
  if (fill) cell.fill = { type: "pattern", pattern: "solid", fgColor: color(fill) };
  if (numberFormat) cell.numFmt = numberFormat;
  if (wrap) cell.alignment = { ...cell.alignment, wrapText: true };
  if (align) cell.alignment = { ...cell.alignment, horizontal: align };
}
