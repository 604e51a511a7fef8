import type { Result } from "../../planner/model";
import type { Roster } from "../../roster/roster";
import type { Setup } from "../../settings/format";
import type { ColumnRecord, PersonRef } from "../../settings/records";

/** One round: the name of each person's group, by their sheet row. Somebody who is not in it has no entry. */
export type Seats = Map<number, string>;

/** `isHandmade` is whether it holds changes by hand that were never written. */
export type Version = Result & { isHandmade: boolean };

/** Groups to compare with others, and all that made them. */
export interface Scenario extends Version {
  id: number;
  setup: Setup;
  /** The groups as the last search left them. What differs from them is the user's doing. */
  made: Result;
  /** Its own people, as the list reads now. */
  people: Roster;
  /** For each round, the groups that every search keeps. */
  locked: number[][];
  /** The versions that undo and redo lead to, the nearest last. */
  past: Version[];
  future: Version[];
  /** The groups before some of their people left the list. Whoever comes back gets their seat again. */
  fuller?: { result: Result; leavers: string[] };
}

/** What the sheet holds of a batch. It is read from the cells, and never from memory. */
export interface Written {
  /** The number that its columns' records share. The user's own columns have none. */
  number?: number;
  columns: string[];
  records: (ColumnRecord | undefined)[];
  seats: Seats[];
  /** For each round that has a column of roles: its name, and the role in each row. */
  roles: ({ column: string; held: Seats } | undefined)[];
}

/** A round, or the rounds of a term that were planned together. A write goes to its columns, and to no others. */
export interface Batch {
  id: symbol;
  written?: Written;
  /** The scenario that was written, or read from the sheet. It follows any cell that is changed there. */
  writtenId?: number;
  /** For each round, those who are away. */
  absent: PersonRef[][];
  /** The heading that a new round was given. */
  name?: string;
  /** For a jigsaw, the column whose groups each send one member to every new group. */
  jigsaw?: string;
  scenarios: Scenario[];
  currentId?: number;
  /** Scenarios whose people are not in the list now. */
  waiting: Scenario[];
  /** Whether groups were made for it since the pane opened. */
  isOpen?: boolean;
}

/** A list's rounds: those in the sheet from left to right, and then those that are not written. */
export interface ListWork {
  batches: Batch[];
  shownId?: symbol;
  /** Which round of the shown batch is on the board. */
  part: number;
  /** The reading that the rows in the batches belong to. */
  whole?: Roster;
  /** Stands in for the mark that a Groups sheet of an older release lacks. */
  firstMark?: string;
}

export const NO_WORK: ListWork = { batches: [], part: 0 };

export function newBatch(absent: PersonRef[][] = []): Batch {
  return { id: Symbol(), absent, scenarios: [], waiting: [] };
}

export function currentOf(batch?: Batch): Scenario | undefined {
  return batch?.scenarios.find(({ id }) => id === batch.currentId);
}

/** The list's rules, and the batch's own. */
export function rulesOf({ jigsaw }: Pick<Batch, "jigsaw">, { rules }: Setup): Setup["rules"] {
  return jigsaw === undefined ? rules : [...rules, { kind: "jigsaw", column: jigsaw }];
}

/** The fields of the setup that give a round its groups. They are stored with it. */
const SHAPE_FIELDS = ["sizeMode", "size", "groups", "min", "max", "rangeGroups", "each", "names", "roles"] as const;
/** Rules and weights are not among them: those are the list's, and every scenario is judged by the present ones. */
const SCENARIO_FIELDS = [
  ...SHAPE_FIELDS,
  "renames",
  "rounds",
  "roundPlans",
  "rotate",
  "from",
  "maxMoves",
  "fewestMoves",
  "objective",
  "scale",
] as const;

const pick = <Key extends keyof Setup>(setup: Setup, keys: readonly Key[]): Pick<Setup, Key> =>
  Object.fromEntries(keys.map((key) => [key, setup[key]])) as Pick<Setup, Key>;

export function shapeOf(setup: Setup, part = 0): Pick<Setup, (typeof SHAPE_FIELDS)[number]> {
  const size = Number(setup.rounds) > 1 ? setup.roundPlans[part]?.size.trim() : "";
  return { ...pick(setup, SHAPE_FIELDS), ...(size && { sizeMode: "size", size }) };
}

export const choicesOf = (setup: Setup): Partial<Setup> => pick(setup, SCENARIO_FIELDS);
