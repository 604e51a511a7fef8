import { cellAddress } from "../../common/cells";
import { type Message, inQuotes, listOf, message } from "../../common/message";
import type { Attachment } from "../../files/package/look-types";
import type { BookModel, SheetModel } from "./model";

const NAMES: Record<Attachment["kind"], Message> = {
  note: message("comments"),
  link: message("links"),
  validation: message("drop-down lists and input checks"),
  conditionalFormat: message("colour rules"),
  sparkline: message("sparklines"),
  pivotTable: message("pivot tables"),
  drawing: message("charts and pictures"),
};

/** A sentence for each of the user's edits that a patch of the opened file cannot carry. */
export function lossesBetween(before: BookModel, now: BookModel): Message[] {
  return now.sheets.flatMap((sheet) => {
    const old = before.sheets.find(({ id }) => id === sheet.id);
    if (old === sheet) return [];
    return [...(old ? [...leftByShift(old, sheet), ...leftBySort(old, sheet)] : []), ...unkeptLooks(old, sheet)];
  });
}

function leftByShift({ attachments }: SheetModel, { name, isShifted }: SheetModel): Message[] {
  const names = [
    ...new Set(attachments.map(({ kind }) => NAMES[kind])),
    message("any print area, filter or chart of them"),
  ];
  return isShifted
    ? [
        message("On {sheet}, cells were inserted, deleted or moved, but {things} will keep the old addresses.", {
          sheet: inQuotes(name),
          things: listOf(names, names.length),
        }),
      ]
    : [];
}

/** Excel's own sort leaves the other attachments in place too. */
function leftBySort({ attachments }: SheetModel, { name, sortedFrom }: SheetModel): Message[] {
  return (["note", "link"] as const).flatMap((kind) => {
    const cells = attachments
      .filter((one) => one.kind === kind && sortedFrom.has(one.area.top))
      .map(({ area }) => cellAddress(area.top, area.left));
    return cells.length > 0
      ? [
          message("On {sheet}, {things} do not follow a sort. They will stay at {cells}, beside somebody else.", {
            sheet: inQuotes(name),
            things: NAMES[kind],
            cells: listOf(cells),
          }),
        ]
      : [];
  });
}

function unkeptLooks(old: SheetModel | undefined, { name, looks, frozen, tabColor }: SheetModel): Message[] {
  const { rows = 0, columns = 0 } = old?.frozen ?? {};
  // The grid itself unfreezes columns that leave no room.
  const unkept = [
    looks.some((row) => row.some((look) => look?.hasMore)) &&
      message("some cell formatting (such as fonts and borders)"),
    (frozen.rows !== rows || (frozen.columns > 0 && frozen.columns !== columns)) &&
      message("the frozen rows and columns"),
    tabColor !== old?.tabColor && message("the tab's colour"),
  ].filter((what) => what !== false);
  return unkept.length > 0
    ? [
        message("On {sheet}, what you changed here will not be kept for {things}.", {
          sheet: inQuotes(name),
          things: listOf(unkept),
        }),
      ]
    : [];
}
