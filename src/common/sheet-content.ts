import type { Area, CellValue } from "./cells";

export interface Formula {
  formula: string;
  /** What it evaluates to, for files, which store both. */
  value: CellValue;
}

/** A string is always text, whatever it starts with. */
export type Entry = CellValue | Formula;

export interface CellStyle {
  bold?: boolean;
  fontSize?: number;
  fontColor?: string;
  fill?: string;
  numberFormat?: string;
  wrap?: boolean;
  align?: "left" | "center";
  verticalAlign?: "top" | "center";
  /** The colour of a thin line under each cell. */
  lineBelow?: string;
}

/** A sheet that has this prints one page wide and as long as it needs, with narrow margins. */
export interface PrintSetup {
  orientation: "portrait" | "landscape";
  /** Rows that start a page. */
  pageStarts?: number[];
}

/** The same in Excel and in a file, so that each can replace the other's chart. */
export const CHART_NAME = "MDGP chart";

export interface SheetLayout {
  styles: { area: Area; style: CellStyle }[];
  /** In characters. */
  columnWidths: number[];
  /** Rows and their heights in points. Other rows fit their text, which merged cells do not. */
  rowHeights?: [row: number, points: number][];
  merges?: Area[];
  hidesGridlines?: boolean;
  print?: PrintSetup;
  /** A column chart of one column of values against one of labels. Neither area holds a header. */
  chart?: { title: string; labels: Area; values: Area; place: Area };
}

export interface SheetContent {
  entries: Entry[][];
  layout: SheetLayout;
}

export function isFormula(entry: Entry): entry is Formula {
  return typeof entry === "object";
}

export function entryValue(entry: Entry): CellValue {
  return isFormula(entry) ? entry.value : entry;
}
