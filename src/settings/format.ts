import type { SheetLayout } from "../common/sheet-content";
import { DEFAULT_REQUEST, type RuleRequest } from "../planner/request";
import type { ColumnChoice, RosterKind } from "../roster/roster";
import type { Scale } from "../roster/scale";
import type { Objective } from "../solver/problem";
import type { Method } from "../solver/runner";

/** Raise it, and migrate in store.ts, whenever a stored field changes its meaning. */
export const SETTINGS_FORMAT = 1;

/** Fingerprints that find a person again after sorting, without a copy of their cells. */
export interface PersonRef {
  name?: string;
  /** Of the row's other cells. */
  row: string;
  /** Which of several identical rows. */
  twin: number;
}

export type SizeMode = "size" | "groups" | "range" | "each" | "present";

/** The pane's form. Numbers are kept as they were typed. */
export interface Setup {
  kind?: RosterKind;
  hasHeader?: boolean;
  keepsAllRows?: boolean;
  columns: Record<string, ColumnChoice>;
  sizeMode: SizeMode;
  size: string;
  groups: string;
  min: string;
  max: string;
  /** The number of groups in "range" mode; "" leaves it open. */
  rangeGroups: string;
  each: string;
  rules: RuleRequest<PersonRef>[];
  rounds: string;
  from: string;
  maxMoves: string;
  scale: Scale;
  objective: Objective;
  method: Method;
  seed: string;
  seconds: string;
  liveFormulas: boolean;
}

export const DEFAULT_SETUP: Setup = {
  columns: {},
  sizeMode: "size",
  size: "4",
  groups: "4",
  min: "4",
  max: "6",
  rangeGroups: "",
  each: "",
  rules: [],
  rounds: "1",
  from: "",
  maxMoves: "",
  scale: DEFAULT_REQUEST.scale,
  objective: DEFAULT_REQUEST.objective,
  method: DEFAULT_REQUEST.method,
  seed: String(DEFAULT_REQUEST.seed),
  seconds: "",
  liveFormulas: false,
};

/** Enough about a written column to tell later whether anybody has changed it. */
export interface ColumnRecord {
  /** "" in a list with no header, where `column` finds it. */
  header: string;
  column: number;
  /** [a group's name, how many cells held it] */
  counts: [string, number][];
  /** [a name's fingerprint, a position in `counts`] */
  people: [string, number][];
}

export interface ResultSheetRecord {
  id: string;
  name: string;
  fingerprint: string;
  /** Undo needs it to format the sheet again. */
  layout: SheetLayout;
}

export interface OutputRecord {
  columns: ColumnRecord[];
  sheet: ResultSheetRecord;
}

export interface SheetSettings {
  id: string;
  name: string;
  setup?: Setup;
  output?: OutputRecord;
}

export interface StoredSettings {
  format: number;
  sheets: SheetSettings[];
}
