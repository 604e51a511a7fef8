import { span, widthOf } from "../../common/cells";
import type { SheetLayout } from "../../common/sheet-content";
import { textWidth } from "../../common/text-width";
import { type Book, type Sheet, gridOf } from "../book";
import { shownValue } from "../../common/shown";
import type { Change } from "./changes";

const ROWS_THAT_SET_WIDTHS = 200;
const WIDTHS = { least: 9, most: 40 };

/** A workbook for a file that is no package, with its cells, number formats and what is hidden or merged. */
export function changesToCreate({ sheets }: Book): Change[] {
  return sheets.flatMap((source): Change[] => {
    const { name: sheet, hiddenRows = [], hiddenColumns = [], isHidden = false, merges } = source;
    const layout = {
      styles: [...source.layout.styles, ...formatRuns(source)],
      columnWidths: columnWidths(source),
      merges,
    };
    return [
      { kind: "addSheet", sheet, content: { entries: source.entries, layout } },
      { kind: "rows", sheet, rows: [...hiddenRows].map((row) => ({ row, isHidden: true })) },
      { kind: "columns", sheet, columns: [...hiddenColumns].map((column) => ({ column, isHidden: true })) },
      { kind: "showSheet", sheet, isHidden },
    ];
  });
}

function formatRuns({ formats = [] }: Sheet): SheetLayout["styles"] {
  const runs: SheetLayout["styles"] = [];
  const latest = new Map<number, SheetLayout["styles"][number]>();
  formats.forEach((row, top) =>
    row?.forEach((numberFormat, left) => {
      if (numberFormat === undefined) return;
      const run = latest.get(left);
      if (run?.style.numberFormat === numberFormat && run.area.top + run.area.height === top) run.area.height++;
      else latest.set(left, runs[runs.push({ area: { top, left, height: 1, width: 1 }, style: { numberFormat } }) - 1]);
    }),
  );
  return runs;
}

function columnWidths(sheet: Sheet): number[] {
  const rows = gridOf({ ...sheet, entries: sheet.entries.slice(0, ROWS_THAT_SET_WIDTHS) }).values;
  return span(0, widthOf(rows)).map((column) => {
    const texts = rows.map((row, at) => shownValue(row[column] ?? "", sheet.formats?.[at]?.[column]));
    const fitted = Math.ceil(Math.max(...texts.map(textWidth))) + 2;
    return sheet.layout.columnWidths[column] || Math.min(WIDTHS.most, Math.max(WIDTHS.least, fitted));
  });
}
