import {
  AFTER_CELL_EDIT,
  type FWorksheet,
  INTERCEPTOR_POINT,
  SheetInterceptorService,
} from "@univerjs/preset-sheets-core";
import { InterceptorEffectEnum } from "@univerjs/presets";

/** What a cell keeps free beside its text. */
const MARGIN_PIXELS = 14;
/** Before Univer's own, which is 11. */
const PRIORITY = 12;

/** Shows a number with no format rounded to its column, as Excel does. Univer would show 148.9153 as 1.489E+02. */
export function roundNumbersToFit(anySheet: FWorksheet, digitPixels: number): void {
  anySheet
    .getInject()
    .get(SheetInterceptorService)
    .intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      displayOnly: true,
      priority: PRIORITY,
      effect: InterceptorEffectEnum.Value,
      handler(cell, { workbook, worksheet, col }, next) {
        const shown = next(cell);
        const value = shown?.v;
        if (typeof value !== "number" || Number.isInteger(value)) return shown;
        const pattern = workbook.getStyles().getStyleByCell(shown)?.n?.pattern;
        if (pattern && pattern !== "General") return shown;
        const room = Math.floor((worksheet.getColumnWidth(col) - MARGIN_PIXELS) / digitPixels);
        const decimals = Math.min(15, Math.max(0, room - value.toFixed(1).length + 1));
        const rounded = Number(value.toFixed(decimals));
        return rounded === 0 ? shown : { ...shown, v: rounded };
      },
    });
}

/** Univer's editor would give a cell its own font and colour, which would then reach the file. */
export function keepStyleOnTyping(anySheet: FWorksheet): void {
  anySheet
    .getInject()
    .get(SheetInterceptorService)
    .writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
      priority: Number.MAX_SAFE_INTEGER,
      handler(cell, { worksheet, row, col }, next) {
        if (!cell) return next(cell);
        const typed = { ...cell, s: worksheet.getCellRaw(row, col)?.s };
        if (!typed.s) delete typed.s;
        return next(typed);
      },
    });
}
