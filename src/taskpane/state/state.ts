import type { Text } from "../../common/message";
import { createStore, type StoreApi } from "zustand/vanilla";
import type { Area, Grid } from "../../common/cells";
import { messageOf } from "../../common/errors";
import type { Result } from "../../planner/model";
import type { RuleDraft } from "../../planner/rules";
import type { Undo } from "../../publish/transaction";
import type { Answer, Roster } from "../../roster/roster";
import { DEFAULT_SETUP, type Setup } from "../../settings/format";
import type { OutputRecord, PersonRef } from "../../settings/records";
import { SettingsStore } from "../../settings/store";
import type { Runner } from "../../solver/runner";
import type { SheetInfo, Workbook } from "../../workbook/workbook";
import { withWebPool } from "../../worker/web-pool";

/** Where the list is, and what could be read there. */
export interface Source {
  sheet: SheetInfo;
  grid: Grid;
  /** A cell that points at the list, or a range that is the list. */
  selection: Area;
  /** The key to its settings. */
  listId: string;
  /** The list as the sheet shows it. */
  everyone?: Roster;
  /** Without those whom the user left out. */
  roster?: Roster;
  /** The sheet rows of those whom the setup leaves out, today's absentees aside. */
  leftOutRows?: Set<number>;
  /** Why there is no roster. */
  fault?: string;
  /** Overrules the guess behind the fault. */
  answer?: Answer;
  /** Why people cannot be left out as asked. The roster then has everyone, and no groups are made. */
  leaveOutFault?: string;
  output?: OutputRecord;
  cellCount: number;
}

export interface Notice {
  intent: "success" | "error" | "warning" | "info";
  text: string;
  action?: { label: string; run: () => Promise<void> };
}

/** `isHandmade` is whether it holds changes by hand that were never written. */
export type Version = Result & { isHandmade: boolean };

/** Groups to compare with others, with the versions that undo and redo lead to, the nearest last. */
export type Scenario = Version & { id: number; past: Version[]; future: Version[] };

/** All the groups that were made for one list. They have the same people, in the same order. */
export interface Work {
  scenarios: Scenario[];
  /** A position in `scenarios`, and one of that scenario's rounds. */
  current: number;
  round: number;
  /** Groups of the current scenario that a regrouping keeps. */
  locked: number[];
  /** The groups that the sheet shows, the names of their columns, and the sheet with their summary. */
  written?: { result: Result; columns: string[]; sheetId: string };
}

export const NO_WORK: Work = { scenarios: [], current: 0, round: 0, locked: [], written: undefined };

/** Work on another list, or on other people, waits until the pane has them again. */
export interface SetAside extends Work {
  listId: string;
  roster: Roster;
  /** Other groups were written for its list since, so the pane does not offer it again. */
  isSuperseded?: boolean;
}

export interface PaneState extends Work {
  view: "setup" | "result";
  source?: Source;
  setup: Setup;
  settingsWarnings: Text[];
  /** The rule that is being filled in. */
  draft?: RuleDraft<PersonRef> & { typed?: string; replaces?: string };
  leaveOutDraft?: { typed?: string; column?: string };
  /** Left out for today only. */
  absent: PersonRef[];
  setAside: SetAside[];
  busy?: { label: string; fraction?: number; stop?: () => void };
  notice?: Notice;
  undo?: Undo;
}

/** Runs work on workers of its own, and ends them afterwards. */
export type WithPool = <T>(work: (pool: Runner & { stop(): void }) => Promise<T>) => Promise<T>;

export interface Pane {
  workbook: Workbook;
  settings: SettingsStore;
  store: StoreApi<PaneState>;
  withPool: WithPool;
  /** What was begun for the lists that are not shown. */
  parked: Map<string, Pick<PaneState, "absent" | "draft">>;
  scenariosMade: number;
}

export function createPane(workbook: Workbook, { withPool = withWebPool }: { withPool?: WithPool } = {}): Pane {
  const settings = new SettingsStore(workbook);
  const store = createStore<PaneState>(() => ({
    ...NO_WORK,
    view: "setup",
    setup: DEFAULT_SETUP,
    settingsWarnings: settings.warningsFor(),
    absent: [],
    setAside: [],
  }));
  const pane = { workbook, settings, store, withPool, parked: new Map(), scenariosMade: 0 };
  let complaint: Notice | undefined;
  settings.onSaved = (error) => {
    const { notice } = store.getState();
    const isFree = notice === undefined || notice === complaint;
    complaint = error ? { intent: "warning", text: `The settings were not saved. ${messageOf(error)}` } : undefined;
    store.setState({ ...storedSetup(pane), ...(isFree && { notice: complaint }) });
  };
  return pane;
}

/** A list's setup as the settings hold it, which a coauthor may have changed. */
export function storedSetup(
  { settings, store }: Pane,
  listId = store.getState().source?.listId,
): Pick<PaneState, "setup" | "settingsWarnings"> {
  return {
    setup: listId === undefined ? store.getState().setup : settings.get(listId).setup,
    settingsWarnings: settings.warningsFor(listId),
  };
}

/** Runs one piece of work at a time, and turns its failure into a notice. `remedy` may give that a button. */
export async function perform(
  { store }: Pane,
  label: string,
  work: () => Promise<void>,
  remedy?: (error: unknown) => Notice["action"],
): Promise<void> {
  if (store.getState().busy) return;
  store.setState({ busy: { label }, notice: undefined });
  try {
    await work();
  } catch (error) {
    store.setState({ notice: { intent: "error", text: messageOf(error), action: remedy?.(error) } });
  } finally {
    store.setState({ busy: undefined });
  }
}
