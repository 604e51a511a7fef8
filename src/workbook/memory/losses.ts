import { cellAddress } from "../../common/cells";
import { listed, quoted } from "../../common/words";
import type { Attachment } from "../../files/package/look-types";
import type { BookModel, SheetModel } from "./model";

const NAMES: Record<Attachment["kind"], string> = {
  note: "comments",
  link: "links",
  validation: "drop-down lists and input checks",
  conditionalFormat: "colour rules",
  sparkline: "sparklines",
  pivotTable: "pivot tables",
  drawing: "charts and pictures",
};

/** A sentence for each of the user's edits that a patch of the opened file cannot carry. */
export function lossesBetween(before: BookModel, now: BookModel): string[] {
  return now.sheets.flatMap((sheet) => {
    const old = before.sheets.find(({ id }) => id === sheet.id);
    if (old === sheet) return [];
    const losses = [
      ...(old ? [...leftByShift(old, sheet), ...leftBySort(old, sheet)] : []),
      ...unkeptLooks(old, sheet),
    ];
    return losses.map((loss) => `On ${quoted(sheet.name)}, ${loss}`);
  });
}

function leftByShift({ attachments }: SheetModel, { isShifted }: SheetModel): string[] {
  const names = [...new Set(attachments.map(({ kind }) => NAMES[kind])), "any print area, filter or chart of them"];
  return isShifted
    ? [`cells were inserted, deleted or moved, but ${listed(names, Infinity)} will keep the old addresses.`]
    : [];
}

/** Excel's own sort leaves the other attachments in place too. */
function leftBySort({ attachments }: SheetModel, { sortedFrom }: SheetModel): string[] {
  return (["note", "link"] as const).flatMap((kind) => {
    const cells = attachments
      .filter((one) => one.kind === kind && sortedFrom.has(one.area.top))
      .map(({ area }) => cellAddress(area.top, area.left));
    return cells.length > 0
      ? [`${NAMES[kind]} do not follow a sort. They will stay at ${listed(cells)}, beside somebody else.`]
      : [];
  });
}

function unkeptLooks(old: SheetModel | undefined, { looks, frozen, tabColor }: SheetModel): string[] {
  const { rows = 0, columns = 0 } = old?.frozen ?? {};
  // The grid itself unfreezes columns that leave no room.
  const unkept = [
    looks.some((row) => row.some((look) => look?.hasMore)) && "some cell formatting (such as fonts and borders)",
    (frozen.rows !== rows || (frozen.columns > 0 && frozen.columns !== columns)) && "the frozen rows and columns",
    tabColor !== old?.tabColor && "the tab's colour",
  ].filter((what) => what !== false);
  return unkept.length > 0 ? [`what you changed here will not be kept for ${listed(unkept)}.`] : [];
}
