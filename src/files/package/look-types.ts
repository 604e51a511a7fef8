import type { Area } from "../../common/cells";

export type Side = "top" | "right" | "bottom" | "left";

/** Colours are "#RRGGBB", with themes, tints and the indexed palette resolved. Words are the file format's own. */
export interface CellLook {
  fontName?: string;
  fontSize?: number;
  fontColor?: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strike?: boolean;
  fill?: string;
  numberFormat?: string;
  wrap?: boolean;
  /** "left", "center", "right", "justify" and so on. */
  align?: string;
  /** "top", "center" or "bottom". */
  verticalAlign?: string;
  /** In degrees anticlockwise, from −90 to 90. */
  rotation?: number;
  /** `line` is "thin", "medium", "dashed", "double" and so on. */
  borders?: Partial<Record<Side, { line: string; color: string }>>;
}

export interface TableLook {
  name: string;
  /** With its header and totals. */
  area: Area;
  hasHeader: boolean;
  hasTotals: boolean;
  /** Near to what the table's style paints under the cells' own. */
  header?: CellLook;
  stripe?: CellLook;
}

/** Something that the file ties to cells by their address. Of a drawing or chart, only the corner is given. */
export interface Attachment {
  kind: "note" | "link" | "validation" | "conditionalFormat" | "sparkline" | "pivotTable" | "drawing";
  area: Area;
}

export interface SheetLook {
  name: string;
  /** By row, then column: an index into `PackageLook.styles`. A cell with none has its row's, else its column's, else the first. */
  cellStyles: (number | undefined)[][];
  /** Runs of columns, which may reach the sheet's far edge. A width is in characters. */
  columns: { left: number; count: number; width?: number; isHidden: boolean; style?: number }[];
  /** Only the rows that have any of these. */
  rows: { row: number; points?: number; isHidden: boolean; style?: number }[];
  defaultWidth?: number;
  merges: Area[];
  /** The areas of array formulas and spills. Each has its formula in its first cell. */
  arrays: Area[];
  formulaCells: [row: number, column: number][];
  attachments: Attachment[];
  /** The cells that charts, rules, pivot tables, the filter and the print area refer to. */
  readAreas: Area[];
  frozen: { rows: number; columns: number };
  tables: TableLook[];
  tabColor?: string;
  hidesGridlines: boolean;
  isRightToLeft: boolean;
  isProtected: boolean;
}

export interface PackageLook {
  styles: CellLook[];
  /** The worksheets, in order. Chart sheets are left out. */
  sheets: SheetLook[];
  /** Whether the file counts dates from 1904. Values in changes are written as they are given. */
  is1904: boolean;
}
