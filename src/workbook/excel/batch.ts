import type { Area } from "../../common/cells";
import { InputError } from "../../common/errors";
import { type Message, message } from "../../common/message";

/** By code, because Excel's own messages are translated, and seldom say what to do. */
const EXPLANATIONS: Record<string, Message> = {
  InvalidOperationInCellEditMode: message("A cell is being edited. Press Enter or Esc in the sheet, then try again."),
  InvalidOperation: message(
    "Excel is busy. If a cell is being edited, press Enter or Esc in the sheet, then try again.",
  ),
  AccessDenied: message(
    "The sheet or the workbook is protected or read-only. Unprotect it under Review, then try again.",
  ),
  InvalidSelection: message("Click a cell in your list, or select one block of cells."),
  ItemNotFound: message("The sheet or table is no longer in this workbook."),
  InsertDeleteConflict: message(
    "The table cannot grow, because something stands to its right. Make room there, then try again.",
  ),
  OperationCellsExceedLimit: message(
    "The table cannot grow, because of cells to its right. Clear them, then try again.",
  ),
};

export function codeOf(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

/** It does not wait for an edit to end: what was checked before the wait might not hold after it. */
export async function batch<T>(work: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run(work);
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    throw new InputError(
      EXPLANATIONS[code] ?? message("Excel refused ({code}): {cause}", { code, cause: (error as Error).message }),
    );
  }
}

export function rangeAt(sheet: Excel.Worksheet, { top, left, height, width }: Area): Excel.Range {
  return sheet.getRangeByIndexes(top, left, height, width);
}

export const BOUNDS = "rowIndex,columnIndex,rowCount,columnCount";
export const EACH_ITEMS_BOUNDS = BOUNDS.replace(/\w+/g, "items/$&");

/** The range must have been loaded with BOUNDS. */
export function areaOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { top: rowIndex, left: columnIndex, height: rowCount, width: columnCount };
}
