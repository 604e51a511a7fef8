import type { Area, CellValue } from "../../common/cells";
import type { CellStyle, Entry, SheetContent } from "../../common/sheet-content";

export interface CellEdit {
  row: number;
  column: number;
  /** "" empties the cell. Left out, the cell keeps what it holds. A formula is given as typed, with no `_xlfn.`. */
  entry?: Entry;
  /** In place of `entry`: a new result for the formula that fills the cell, which stays as it is. */
  result?: CellValue;
  /** For a formula that spills or is an array formula: the cells that it fills, whose values are edits of their own. */
  spill?: Area;
  /** One of the original file's styles, as `PackageLook.styles` numbers them. */
  styleIndex?: number;
  /** Laid over the cell's style. */
  style?: CellStyle;
}

/** Changes are made in order, and each names its sheet as the earlier ones left it. Rows and columns count from 0. */
export type Change =
  | { kind: "cells"; sheet: string; cells: CellEdit[] }
  /**
   * Rows trade places in a run of columns: `to` has each one's new place. Cells take their comments and links along.
   * Formulas stay as they are written, and those that must change are edits of their own.
   */
  | { kind: "moveRows"; sheet: string; left: number; width: number; to: Map<number, number> }
  | { kind: "rows"; sheet: string; rows: { row: number; isHidden?: boolean; points?: number }[] }
  /** A width is in characters. */
  | { kind: "columns"; sheet: string; columns: { column: number; isHidden?: boolean; width?: number }[] }
  /** Replaces all the merges of the sheet. */
  | { kind: "merges"; sheet: string; merges: Area[] }
  /**
   * Gives a new column the look of the nearest visible one to its left, in these rows, and room for its text. It is
   * shown, joins the sheet's filter, and takes no number format. It comes after the change that fills the cells.
   */
  | { kind: "styleLikeNeighbour"; sheet: string; column: number; top: number; height: number }
  /** Widens the table by one column, and writes its header cell. `table` is a `TableLook.name`. */
  | { kind: "tableColumn"; sheet: string; table: string; header: string }
  /** Lengthens the table to this many rows, with its header. One with totals stays as it is, with a warning. */
  | { kind: "tableRows"; sheet: string; table: string; height: number }
  /** After the other sheets. */
  | { kind: "addSheet"; sheet: string; content?: SheetContent }
  /** Replaces all but the notes and drawings that somebody added. References to the sheet hold. */
  | { kind: "replaceSheet"; sheet: string; content: SheetContent }
  /** Formulas, names, charts, rules and pivot tables follow. */
  | { kind: "renameSheet"; sheet: string; name: string }
  /** References to the sheet become #REF!. */
  | { kind: "deleteSheet"; sheet: string }
  | { kind: "showSheet"; sheet: string; isHidden: boolean }
  /** The sheets in their new order. Those that are not named follow. */
  | { kind: "orderSheets"; sheets: string[] }
  /** Adds or changes a name of the whole workbook. With no reference, it removes the name. */
  | { kind: "name"; name: string; reference?: string }
  | { kind: "settings"; json: string };

export type ChangeOf<Kind extends Change["kind"]> = Extract<Change, { kind: Kind }>;
