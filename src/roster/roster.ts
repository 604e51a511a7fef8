import type { Area, CellValue, Grid } from "../common/cells";
import type { Matrix } from "../solver/problem";

export const ROSTER_KINDS = ["attributes", "distances"] as const;
export type RosterKind = (typeof ROSTER_KINDS)[number];

export type ColumnType = "number" | "ordered" | "category" | "multi";

/** Why a column is no attribute, unless the user says that it is. */
export type LeftOut =
  "name" | "email" | "id" | "timestamp" | "text" | "people" | "constant" | "empty" | "groups" | "rule";

export interface Level {
  /** Spellings that differ only in case, spaces or hyphens share a key. A blank's is "". */
  key: string;
  label: string;
}

export type ColumnData =
  /** A blank is NaN. `unit` is how to show a mean. */
  | { type: "number"; numbers: Float64Array; unit?: "date" | "percent" }
  /** `numbers` are positions in `levels`. */
  | { type: "ordered"; numbers: Float64Array; levels: Level[] }
  | { type: "category"; codes: Int32Array; levels: Level[] }
  | { type: "multi"; choices: number[][]; levels: Level[] };

export interface Column {
  /** The header, made unique; "Column C" where there is none. */
  name: string;
  /** The sheet column. */
  index: number;
  /** One for each person. */
  cells: CellValue[];
  format?: string;
  data: ColumnData;
  /** 0 where the column is not used. */
  weight: number;
  /** Whether the user set the weight, which no guess then changes. */
  isChosen: boolean;
  leftOut?: LeftOut;
  /** What the user should know if the column is used. */
  notes: string[];
  /** Why the column cannot be used until the user settles it. */
  doubt?: string;
  otherReadings: OtherReading[];
}

/** A decimal mark or an order of dates, for text that can be read two ways. */
export type Notation = "." | "," | "dayFirst" | "monthFirst";

export interface OtherReading {
  notation: Notation;
  /** What it would make of one cell. */
  label: string;
}

/** The user's corrections to one column. */
export interface ColumnChoice {
  type?: ColumnType;
  weight?: number;
  /** Level keys, lowest first. */
  order?: string[];
  notation?: Notation;
}

export interface Roster {
  kind: RosterKind;
  grid: Grid;
  /** The table, header included. */
  area: Area;
  headerRow?: number;
  /** Each person's sheet row. The row is what identifies a person. */
  rows: number[];
  /** Rows of the table that are hidden, and so left out. */
  hiddenRows: number[];
  /** Their names, as keys, so that a rule about an absentee is not taken for a slip. */
  hiddenNames: string[];
  /** How many rows look like totals or notes. */
  asideCount: number;
  names: string[];
  /** False where the names are just row numbers. */
  isNamed: boolean;
  /** For distances, the columns beside the matrix. */
  columns: Column[];
  matrix?: Matrix;
  notes: string[];
}

export function usedColumns(roster: Roster): Column[] {
  return roster.columns.filter(({ weight }) => weight > 0);
}

/** Revises the guess at a column's use. */
export function reguess(column: Column, leftOut: LeftOut | undefined): Column {
  return { ...column, leftOut, weight: column.isChosen ? column.weight : leftOut ? 0 : 1 };
}
