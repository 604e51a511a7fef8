import { type Area, cellAddress, overlap, span } from "../../common/cells";
import { InputError } from "../../common/errors";
import { type Message, inQuotes, message } from "../../common/message";
import { type Entry, isFormula } from "../../common/sheet-content";
import { cellArea, parseArea } from "../../files/package/addresses";
import { mapTerms } from "../../files/package/formulas";
import { type FormulaPlace, type Reference, reachOf } from "./formula-reach";
import { type BookModel, type RowMove, type SheetModel, lookAt } from "./model";
import { goesByPlace, ignoresOrder, takesRanges } from "./range-functions";
import { followedBy, withCellsMoved } from "./row-move";

/**
 * The workbook after the move. A cell takes its look, comment and link along, and every reference follows the cell that
 * it names, so that no value changes. Where that cannot be done, it throws an InputError.
 */
export function withRowsMoved(book: BookModel, list: SheetModel, move: RowMove): BookModel {
  const mover = new RowMover(book, list, move);
  return { ...book, sheets: book.sheets.map((sheet) => mover.moved(sheet)) };
}

/** What a move does to an area's cells: nothing, all go to one other row, they change places inside it, or some leave it. */
type Effect = "none" | "moves" | "shuffles" | "tears";

class RowMover {
  /** Each row of a long list may read the same range. */
  private readonly effects = new Map<string, Effect>();

  constructor(
    private readonly book: BookModel,
    private readonly list: SheetModel,
    private readonly move: RowMove,
  ) {}

  moved(sheet: SheetModel): SheetModel {
    const entries = this.withReferencesMoved(sheet);
    if (sheet !== this.list) return entries === sheet.entries ? sheet : { ...sheet, entries };
    this.checkObstacles();
    const moved = withCellsMoved({ ...sheet, entries, looks: this.ownLooks() }, this.move);
    return { ...moved, moves: followedBy(sheet.moves, this.move) };
  }

  /** A row's style stays with the row, so a cell that leaves it or comes to it needs its look as its own. */
  private ownLooks(): SheetModel["looks"] {
    const { list, move } = this;
    const looks = list.looks.slice();
    const plain = { base: 0 };
    for (const [from, to] of move.to) {
      if (!list.rowLooks.has(from) && !list.rowLooks.has(to)) continue;
      looks[from] = looks[from]?.slice() ?? [];
      for (const column of span(move.left, move.width)) looks[from][column] = lookAt(list, from, column) ?? plain;
    }
    return looks;
  }

  /** Only what belongs to a single cell can go along. As in Excel, checks and colour rules belong to the column. */
  private checkObstacles(): void {
    const { merges, arrays, attachments } = this.list;
    const obstacle = [
      ...merges.map((area) => ({ kind: "merge", area })),
      ...arrays.map((area) => ({ kind: "array", area })),
      ...attachments.filter(({ kind }) => kind === "link" || kind === "drawing" || kind === "pivotTable"),
    ].find(({ kind, area }) => (area.height * area.width > 1 || kind === "drawing") && this.touches(area));
    if (!obstacle) return;
    throw new InputError(
      message(
        "The list is not sorted, because {kind, select, merge {the merged cells} array {the formula that fills several cells} drawing {the picture or chart} pivotTable {the pivot table} other {the link over several cells}} at {cell} could not move with the people.",
        { kind: obstacle.kind, cell: cellAddress(obstacle.area.top, obstacle.area.left) },
      ),
    );
  }

  private withReferencesMoved(sheet: SheetModel): Entry[][] {
    const spills = new Set(
      sheet.arrays.flatMap((area) => (area.height * area.width > 1 ? `${area.top},${area.left}` : [])),
    );
    let { entries } = sheet;
    sheet.entries.forEach((cells, row) =>
      cells.forEach((entry, column) => {
        if (!isFormula(entry)) return;
        const place = { book: this.book, sheet, row, column };
        const formula = this.movedFormula(entry.formula, place, spills.has(`${row},${column}`));
        if (formula === entry.formula) return;
        if (entries === sheet.entries) entries = entries.slice();
        if (entries[row] === cells) entries[row] = cells.slice();
        entries[row][column] = { ...entry, formula };
      }),
    );
    return entries;
  }

  private movedFormula(formula: string, place: FormulaPlace, isSpill: boolean): string {
    const { references, calls } = reachOf(formula, place);
    const isOnList = place.sheet === this.list;
    const isMoving = isOnList && this.touches(cellArea(place.row, place.column));
    const effects = references.map(({ sheets, area }) => (sheets.includes(this.list) ? this.effectOn(area) : "none"));
    const isAffected = effects.some((effect) => effect !== "none");
    // INDIRECT and OFFSET reach cells that the formula does not name.
    const mayReadList = isAffected || isOnList || formula.includes(this.list.name);
    const reachesUnseen = calls.some(({ name }) => name === "INDIRECT" || name === "OFFSET");
    const shuffled = references.filter((_, at) => effects[at] === "shuffles");

    const survives = ({ area, via, within, sheets }: Reference, at: number): boolean => {
      const around = within.map(({ call }) => call);
      if (effects[at] === "shuffles") return ignoresOrder(around, calls);
      if (effects[at] === "moves") return via === "this row" ? isMoving : via === "address" && sheets.length === 1;
      if (effects[at] === "tears") return false;
      if (area.height === 1) return !(via === "this row" && isMoving);
      // A range that stays must not be paired, row by row, with one that is shuffled or with the formula's own row.
      return !shuffled.some((other) => other.area.height === area.height) && (!isMoving || around.some(takesRanges));
    };
    const isLost = (reachesUnseen && mayReadList) || ((isMoving || isAffected) && calls.some(goesByPlace));
    if (isLost || (isSpill && isAffected) || !references.every(survives)) throw new InputError(orderMatters(place));

    const moving = new Set(references.flatMap(({ term }, at) => (effects[at] === "moves" ? term.text : [])));
    if (moving.size === 0) return formula;
    return mapTerms(formula, ({ text, range }) => {
      if (!range || !moving.has(text)) return undefined;
      return text.slice(0, -range.length) + range.replace(/\d+/g, `${this.move.to.get(parseArea(range).top)! + 1}`);
    });
  }

  private effectOn(area: Area): Effect {
    const { to, left, width } = this.move;
    const columns = overlap(area, { ...area, left, width });
    if (!columns) return "none";
    if (area.height === 1) return !to.has(area.top) ? "none" : columns.width === area.width ? "moves" : "tears";
    const key = `${area.top},${area.height}`;
    if (!this.effects.has(key)) {
      const isInside = (row: number): boolean => row >= area.top && row < area.top + area.height;
      const rows =
        area.height < to.size
          ? span(area.top, area.height).filter((row) => to.has(row))
          : [...to.keys()].filter(isInside);
      this.effects.set(
        key,
        rows.length === 0 ? "none" : rows.every((row) => isInside(to.get(row)!)) ? "shuffles" : "tears",
      );
    }
    return this.effects.get(key)!;
  }

  private touches(area: Area): boolean {
    return this.effectOn(area) !== "none";
  }
}

function orderMatters({ sheet, row, column }: FormulaPlace): Message {
  return message(
    "The list is not sorted, because the formula in {cell} on {sheet} may depend on the order of the rows.",
    {
      cell: cellAddress(row, column),
      sheet: inQuotes(sheet.name),
    },
  );
}
