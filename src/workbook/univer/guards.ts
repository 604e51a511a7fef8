import {
  type ISetRangeValuesMutationParams,
  IFunctionService,
  SetRangeValuesMutation,
} from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { cellAddress } from "../../common/cells";
import { type Message, message } from "../../common/message";
import type { MemoryWorkbook } from "../memory";
import { type Shift, shiftRefusal } from "../memory/shifts";
import { storableFormula } from "../memory/typed-formula";
import { toCell, valueOf } from "./convert";
import type { UniverView } from "./view";

type OnRefusal = (reason: Message) => void;

const SHIFTS: [RegExp, Shift][] = [
  [/^sheet\.command\.(insert|remove)-row/, "rows"],
  [/^sheet\.command\.(insert|remove)-col/, "columns"],
  [/^(sheet|univer)\.command\.cut$/, "cells"],
];

const NOT_OFFERED: [RegExp, Message][] = [
  [
    /^sheet\.command\.(move-(range|rows|cols)|insert-range|delete-range)/,
    message("Cells cannot be dragged here, because that could part people from their data. Use Sort."),
  ],
  [
    /^sheet\.command\.(set-style|set-\w*-?frozen|set-border|add-worksheet-merge)/,
    message("This sheet is for correcting the list. Change how it looks in Excel, after the download."),
  ],
];

/** Stops the edits that a download could not carry. */
export function guardEdits(api: FUniver, view: UniverView, workbook: MemoryWorkbook, onRefusal: OnRefusal): void {
  const refusalOf = (id: string): Message | undefined => {
    const shift = view.workbook.isCellEditing() ? undefined : SHIFTS.find(([ids]) => ids.test(id))?.[1];
    if (!shift) return NOT_OFFERED.find(([ids]) => ids.test(id))?.[1];
    const sheet = workbook.activeSheet();
    return shiftRefusal(workbook.current(), sheet, shift, view.selection().area);
  };
  api.addEvent(api.Event.BeforeCommandExecute, (event) => {
    // Cells from another program come as their text, without their fonts and colours.
    const isForeign = event.id.endsWith("paste-by-short-key") && !event.params.htmlContent?.includes("data-copy-id");
    if (isForeign && event.params.textContent) {
      Object.assign(event.params, { htmlContent: undefined, files: undefined });
    }
    const refusal = refusalOf(event.id);
    if (!refusal) return;
    event.cancel = true;
    onRefusal(refusal);
  });
}

/** A typed or pasted formula is spelt as files spell it. One that Excel would call damage is kept as text. */
export function checkFormulas(api: FUniver, view: UniverView, workbook: MemoryWorkbook, onRefusal: OnRefusal): void {
  const functions = view.injector.get(IFunctionService);
  const takes = (name: string, count: number): boolean => {
    const { minParams = -1, maxParams = -1 } = functions.getExecutor(name) ?? {};
    return count >= minParams && (maxParams < 0 || count <= maxParams);
  };
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id !== SetRangeValuesMutation.id || !/set-range-values|paste/.test(params.trigger ?? "")) return;
    for (const { row, column, cells } of cellsIn(params)) {
      const typed = cells[column]?.f;
      if (!typed) continue;
      const book = workbook.current();
      const sheet = book.sheets.find((one) => one.id === params.subUnitId)!;
      const formula = storableFormula(typed, { book, sheet, row, column }, takes);
      cells[column] = { ...cells[column], ...(formula ? { f: formula } : { ...toCell(typed), f: null, si: null }) };
      if (formula) continue;
      onRefusal(
        message("{cell} is kept as text, because Excel could not read it as a formula.", {
          cell: cellAddress(row, column),
        }),
      );
    }
  });
}

/** Where Univer lacks a formula's function, the result that the file stored is worth more than an error. */
export function keepStoredResults(api: FUniver, { workbook }: UniverView): void {
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id !== SetRangeValuesMutation.id || params.trigger) return;
    const sheet = workbook.getSheetBySheetId(params.subUnitId)?.getSheet();
    for (const { row, column, cells } of cellsIn(params)) {
      const isResult = cells[column]?.v === "#NAME?" && cells[column].f === undefined;
      if (isResult && valueOf(sheet?.getCellRaw(row, column)) !== "") delete cells[column];
    }
  });
}

type CellsOfRow = NonNullable<ISetRangeValuesMutationParams["cellValue"]>[number];

function cellsIn({ cellValue }: ISetRangeValuesMutationParams): { row: number; column: number; cells: CellsOfRow }[] {
  return Object.entries(cellValue ?? {}).flatMap(([row, cells]) =>
    Object.keys(cells).map((column) => ({ row: Number(row), column: Number(column), cells })),
  );
}
