import { type ISetRangeValuesMutationParams, SetRangeValuesMutation } from "@univerjs/preset-sheets-core";
import type { FUniver, IRange } from "@univerjs/presets";
import { type Area, cellAddress, overlap, span } from "../../common/cells";
import { type Message, message } from "../../common/message";
import type { SheetModel } from "../memory/model";
import { heldIn, toArea, valueOf } from "./convert";
import type { UniverView } from "./view";

export interface GuardContext {
  sheet: (sheetId: string) => SheetModel | undefined;
  /** Where the pane has found the list on this sheet. */
  listArea: (sheetId: string) => Area | undefined;
  onRefusal: (reason: Message) => void;
}

const SHIFTS = /^sheet\.command\.(insert-(row|col|multi|range)|remove-(row|col)|delete-range-move|move-(rows|cols))/;
const SORT = "sheet.command.sort-range";

/** Stops edits that would damage the file, and makes every sort move whole people. */
export function guardEdits(api: FUniver, view: UniverView, { sheet, listArea, onRefusal }: GuardContext): void {
  api.addEvent(api.Event.BeforeCommandExecute, (event) => {
    if (event.id !== SORT && !SHIFTS.test(event.id)) return;
    const { sheetId } = view.selection();
    let refusal: Message | undefined;
    if (event.id === SORT) {
      const params = event.params as { range: IRange };
      params.range = widened(params.range, listArea(sheetId), view.written.get(sheetId));
      refusal = refuseSort(view, toArea(params.range));
    } else if (sheet(sheetId)?.tables.length) {
      refusal = message(
        "Rows and columns cannot be inserted, deleted or moved here, because the sheet has an Excel table. Hide a row to leave somebody out, and type newcomers under the list.",
      );
    }
    if (refusal === undefined) return;
    event.cancel = true;
    onRefusal(refusal);
  });
}

/** Where Univer lacks a formula's function, the result that the file stored is worth more than an error. */
export function keepStoredResults(api: FUniver, { workbook }: UniverView): void {
  api.addEvent(api.Event.BeforeCommandExecute, ({ id, params }) => {
    if (id !== SetRangeValuesMutation.id || params.trigger) return;
    const { subUnitId, cellValue } = params as ISetRangeValuesMutationParams;
    const sheet = workbook.getSheetBySheetId(subUnitId)?.getSheet();
    for (const [row, cells] of Object.entries(cellValue ?? {})) {
      for (const column of Object.keys(cells).map(Number)) {
        const isLacking = cells[column]?.v === "#NAME?" && valueOf(sheet?.getCellRaw(Number(row), column)) !== "";
        if (isLacking) delete cells[column];
      }
    }
  });
}

/** A filter keeps the columns that it had at first, though the list may have gained some. */
function widened(range: IRange, list: Area | undefined, written = new Set<number>()): IRange {
  const columns = list && overlap(list, toArea(range)) ? [list.left, list.left + list.width - 1] : [];
  const startColumn = Math.max(0, Math.min(range.startColumn, ...columns));
  let endColumn = Math.max(range.endColumn, ...columns);
  while (written.has(endColumn + 1)) endColumn++;
  return { ...range, startColumn, endColumn };
}

function refuseSort({ workbook }: UniverView, { top, left, height, width }: Area): Message | undefined {
  const cells = workbook.getActiveSheet().getSheet();
  for (const row of span(top, height)) {
    const column = span(left, width).find((at) => heldIn(cells.getCellRaw(row, at)));
    if (column === undefined) continue;
    return message(
      "The list cannot be sorted here: the formula in {cell} reads another file or fills several cells. Sort it in Excel.",
      { cell: cellAddress(row, column) },
    );
  }
  return undefined;
}
