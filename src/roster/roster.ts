import type { Area, CellValue, Grid } from "../common/cells";
import { type Finding, type Text, message } from "../common/message";
import type { Matrix } from "../solver/problem";

export const ROSTER_KINDS = ["attributes", "distances"] as const;
export type RosterKind = (typeof ROSTER_KINDS)[number];

export type ColumnType = "number" | "ordered" | "category" | "multi";

/** Why a column is no attribute, unless the user says that it is. */
export const LEFT_OUT_BECAUSE = {
  name: message("names"),
  email: message("email addresses"),
  id: message("IDs"),
  contact: message("addresses or phone numbers"),
  timestamp: message("timestamps"),
  bookkeeping: message("a system's own records"),
  text: message("free text"),
  people: message("names of others"),
  instructions: message("instructions for grouping"),
  choices: message("ranked choices"),
  times: message("free times"),
  constant: message("the same for all"),
  empty: message("empty"),
  sparse: message("mostly empty"),
  unshared: message("few have the same"),
  twin: message("repeats another column"),
  total: message("a total of other columns"),
  computed: message("our own formulas"),
  hidden: message("hidden"),
  groups: message("earlier groups"),
  roles: message("earlier roles"),
  rule: message("used by a rule"),
};
export type LeftOut = keyof typeof LEFT_OUT_BECAUSE;

/** What a column plainly asks for: `not-in` names groups or their teachers, and `within` holds sections. */
export type ColumnWish = "friends" | "apart" | "choices" | "free" | "not-in" | "within";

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
  /** The name that its cell in the header row alone would give it. */
  plainName: string;
  /** Its own header as plain words, for comparing with word lists. */
  words: string;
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
  /** The name of the sign that last decided its use. */
  sign?: string;
  /** The name of the first column of its series: a run of like columns, which share one weight. */
  series?: string;
  /** For a total, the names of the columns that it sums up. */
  parts?: string[];
  /** Hidden in the sheet. It starts unused, labels nobody, and belongs in no summary. */
  isHidden: boolean;
  wish?: ColumnWish;
  /** What the user should know if the column is used. */
  notes: Finding[];
  /** Why the column cannot be used until the user settles it. */
  doubt?: Text;
  otherReadings: OtherReading[];
}

/** A decimal mark or an order of dates, for text that can be read two ways. */
export type Notation = "." | "," | "dayFirst" | "monthFirst";

export interface OtherReading {
  notation: Notation;
  /** What it would make of one cell. */
  label: Text;
}

/** The user's corrections to one column. */
export interface ColumnChoice {
  type?: ColumnType;
  weight?: number;
  /** Level keys, lowest first. */
  order?: string[];
  notation?: Notation;
  /** A missing number counts as 0, and not as the mean. */
  blanksAreZero?: boolean;
}

/** The user's corrections to how a list is read. They are plain data, survive sorting, and hold nobody's cells. */
export interface Reading {
  kind?: RosterKind;
  hasHeader?: boolean;
  /** Every row under the header is a person. */
  keepsAllRows?: boolean;
  /** Whether somebody who is in several rows counts only in the last. */
  countsOnce?: boolean;
  /** A series counts as one column, and what other columns already say, such as their total, starts unused. */
  foldsColumns?: boolean;
  /** Whether a row is a person, by the fingerprint of its cells. */
  rows?: Record<string, boolean>;
  /** By column name. */
  columns?: Record<string, ColumnChoice>;
}

export interface ReadOptions extends Reading {
  selection?: Area;
  /** For formulas: take numbers as they are, and guess no totals or identifiers from their values. */
  literal?: boolean;
  /** Sheet rows to leave out as if they were hidden. */
  skippedRows?: number[];
}

/** One click: a button's text, and what `amend` adds to the reading. */
export interface Answer {
  label: Text;
  change: Reading;
}

/** A guess that may well be wrong. The first answer confirms it, and any answer ends the doubt. */
export interface Doubt {
  about: "row" | "column" | "list" | "repeat";
  text: Text;
  answers: Answer[];
}

export type RowReason = "header" | "totals" | "note" | "filler" | "test" | "block" | "unlike" | "repeat" | "chosen";

/** A row under the header that is taken for no person. */
export interface LeftOutRow {
  row: number;
  reason: RowReason;
  /** The name of the sign that decided. */
  sign?: string;
  /** Its first text, or "". */
  label: string;
  /** Makes it a person. */
  change: Reading;
}

export interface Roster {
  kind: RosterKind;
  grid: Grid;
  options: ReadOptions;
  /** The table, header included. */
  area: Area;
  headerRow?: number;
  /** Each person's sheet row. The row is what identifies a person. */
  rows: number[];
  /** Rows of the table that are hidden or skipped, and so left out. */
  hiddenRows: number[];
  /** Their names, emails and IDs, as keys, so that a rule about an absentee is not taken for a slip. */
  hiddenNames: string[];

  leftOutRows: LeftOutRow[];
  doubts: Doubt[];
  names: string[];
  /** False where the names are just row numbers. */
  isNamed: boolean;
  /** For distances, the columns beside the matrix. */
  columns: Column[];
  matrix?: Matrix;
  notes: Text[];
}

export function usedColumns(roster: Roster): Column[] {
  return roster.columns.filter(({ weight }) => weight > 0);
}

/** The used columns that a summary may show. */
export function summarisedColumns(roster: Roster): Column[] {
  return usedColumns(roster).filter(({ isHidden }) => !isHidden);
}

/** A reading with one more answer in it. */
export function amend<T extends Reading>(reading: T, change: Reading): T {
  const columns = Object.entries(change.columns ?? {}).map(([name, choice]) => [
    name,
    { ...reading.columns?.[name], ...choice },
  ]);
  return {
    ...reading,
    ...change,
    ...(change.rows && { rows: { ...reading.rows, ...change.rows } }),
    ...(change.columns && { columns: { ...reading.columns, ...Object.fromEntries(columns) } }),
  };
}

export function choiceFor({ name, plainName }: Pick<Column, "name" | "plainName">, { columns }: Reading): ColumnChoice {
  return columns?.[name] ?? columns?.[plainName] ?? {};
}

/** The same correction for each of these columns. */
export function changeColumns(columns: Column[], choice: ColumnChoice): Reading {
  return { columns: Object.fromEntries(columns.map(({ name }) => [name, choice])) };
}

/** Asks whether to mix on columns that were guessed to have this weight. */
export function doubtUse(text: Text, columns: Column[], guessed: 0 | 1): Doubt {
  const values = { count: columns.length };
  const answers = [
    message("{count, plural, one {Leave it out} other {Leave them out}}", values),
    message("{count, plural, one {Mix on it} other {Mix on them}}", values),
  ].map((label, weight) => ({ label, change: changeColumns(columns, { weight }) }));
  return { about: "column", text, answers: [answers[guessed], answers[1 - guessed]] };
}

/** The answer that makes people of all the rows that were left out, those of another table too. */
export function countEveryRow(leftOutRows: LeftOutRow[]): Reading {
  const answers = leftOutRows.flatMap(({ reason, change }) =>
    reason === "block" ? Object.entries(change.rows ?? {}) : [],
  );
  return { keepsAllRows: true, ...(answers.length > 0 && { rows: Object.fromEntries(answers) }) };
}

/** Revises the guess at a column's use. */
export function reguess(column: Column, leftOut: LeftOut | undefined, sign?: string): Column {
  return { ...column, leftOut, sign, weight: column.isChosen ? column.weight : leftOut || column.isHidden ? 0 : 1 };
}
