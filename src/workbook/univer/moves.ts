import type { IRange } from "@univerjs/presets";
import type { SheetModel } from "../memory/model";

export interface MoveParams {
  order?: Record<number, number>;
  range?: IRange;
}

const SHIFT = /^sheet\.mutation\.(insert|remove|move)-(row|col|range)/;

/** Follows where the cells of one sheet have gone, which comparing their values could not tell. */
export class Moves {
  private sortedFrom = new Map<number, number>();
  private readonly shifts: string[] = [];

  note(mutation: string, { order, range }: MoveParams): void {
    if (order && mutation === "sheet.mutation.reorder-range") {
      const sortedFrom = new Map(this.sortedFrom);
      for (const [row, from] of Object.entries(order)) {
        const origin = this.sortedFrom.get(from) ?? from;
        if (origin === Number(row)) sortedFrom.delete(origin);
        else sortedFrom.set(Number(row), origin);
      }
      this.sortedFrom = sortedFrom;
    }
    const [, verb, what] = SHIFT.exec(mutation) ?? [];
    if (!verb) return;
    const place = what === "row" ? [range?.startRow, range?.endRow] : [range?.startColumn, range?.endColumn];
    const opposite = { insert: "remove", remove: "insert" }[verb];
    // Undoing an insertion or a deletion is the opposite one in the same place.
    if (this.shifts.at(-1) === `${opposite} ${what} ${place}`) this.shifts.pop();
    else this.shifts.push(`${verb} ${what} ${place}`);
  }

  get summary(): Pick<SheetModel, "sortedFrom" | "isShifted"> {
    return { sortedFrom: this.sortedFrom, isShifted: this.shifts.length > 0 };
  }
}
