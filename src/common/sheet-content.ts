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
}

export interface SheetLayout {
  styles: { area: Area; style: CellStyle }[];
  /** In characters. */
  columnWidths: number[];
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
