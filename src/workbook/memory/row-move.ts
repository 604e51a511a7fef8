import { span } from "../../common/cells";
import type { RowMove, SheetModel } from "./model";

export function reversed(move: RowMove): RowMove {
  return { ...move, to: new Map([...move.to].map(([from, to]) => [to, from])) };
}

/** The moves and one more. Two in the same columns become one, so a sort that was undone leaves none. */
export function followedBy(moves: RowMove[], next: RowMove): RowMove[] {
  const last = moves.at(-1);
  if (last?.left !== next.left || last.width !== next.width) return [...moves, next];
  const rows = [...new Set([...last.to.keys(), ...next.to.keys()])];
  const end = (row: number): number => [last, next].reduce((at, { to }) => to.get(at) ?? at, row);
  const to = new Map(rows.flatMap((row) => (end(row) === row ? [] : [[row, end(row)]])));
  return [...moves.slice(0, -1), ...(to.size > 0 ? [{ ...next, to }] : [])];
}

/** The sheet with its cells in their new rows, and their formulas as they were written. */
export function withCellsMoved(sheet: SheetModel, { to, left, width }: RowMove): SheetModel {
  const columns = span(left, width);
  const moved = <Cell>(rows: Cell[][]): Cell[][] => {
    const result = rows.slice();
    for (const [from, row] of to) {
      result[row] = rows[row]?.slice() ?? [];
      for (const column of columns) result[row][column] = rows[from]?.[column];
    }
    return result;
  };
  const withOneCellMoved = (area: SheetModel["arrays"][number]): typeof area =>
    area.height * area.width === 1 && columns.includes(area.left)
      ? { ...area, top: to.get(area.top) ?? area.top }
      : area;
  return {
    ...sheet,
    entries: Array.from(moved(sheet.entries), (cells) => Array.from(cells ?? [], (entry) => entry ?? "")),
    formats: moved(sheet.formats ?? []),
    looks: moved(sheet.looks),
    arrays: sheet.arrays.map(withOneCellMoved),
    attachments: sheet.attachments.map(({ kind, area }) => ({
      kind,
      area: kind === "note" || kind === "link" ? withOneCellMoved(area) : area,
    })),
  };
}
