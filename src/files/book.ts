import { getFormatInfo } from "numfmt";
import type { Area, Grid } from "../common/cells";
import { type Finding } from "../common/message";
import { type Entry, type SheetLayout, entryValue } from "../common/sheet-content";
import { computedColumns } from "./computed-columns";

/** A sheet of a file, from cell A1 on. */
export interface Sheet {
  name: string;
  entries: Entry[][];
  layout: SheetLayout;
  formats?: Grid["formats"];
  hiddenRows?: Set<number>;
  hiddenColumns?: Set<number>;
  merges?: Area[];
  isHidden?: boolean;
  decimalMark?: Grid["decimalMark"];
  /** For csv: the fields as they were written, so that a copy changes none. */
  csv?: { fields: string[][]; delimiter: string };
}

export interface Book {
  sheets: Sheet[];
  /** The name of the sheet that was in front when the file was saved. */
  activeSheet?: string;
  /** Named ranges, which formulas may use. */
  names?: { name: string; reference: string }[];
  /** The pane's settings, as JSON. */
  settings?: string;
  notes: Finding[];
}

export function plainSheet(name: string, entries: Entry[][]): Sheet {
  return { name, entries, layout: { styles: [], columnWidths: [] } };
}

export function gridOf({ entries, formats, hiddenRows, hiddenColumns, merges, decimalMark }: Sheet): Grid {
  const values = entries.map((row) => row.map(entryValue));
  return {
    top: 0,
    left: 0,
    values,
    formats,
    hiddenRows,
    hiddenColumns,
    merges,
    decimalMark,
    computedColumns: computedColumns(entries),
  };
}

/** An xlsx file carries the settings in a hidden sheet of this name. */
export const SETTINGS_SHEET = "MDGP settings";

/** Only "xlsx", which includes xlsm, is a package that can be patched. */
export type FileFormat = "xlsx" | "other workbook" | "text";

export const DAYS_FROM_1900_TO_1904 = 1462;

/** In a workbook that counts days from 1904, numbers under such a format are read as days from 1900. */
export function isShiftedIn1904(format: string | undefined): boolean {
  return format !== undefined && getFormatInfo(format).type.startsWith("date");
}
