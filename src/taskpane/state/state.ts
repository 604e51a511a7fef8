import { createStore, type StoreApi } from "zustand/vanilla";
import type { Area, Grid } from "../../common/cells";
import { messageOf, reasonOf } from "../../common/errors";
import { say } from "../../common/language";
import type { Text } from "../../common/message";
import type { RuleDraft } from "../../planner/rules";
import type { Undo } from "../../publish/transaction";
import type { Answer, Roster } from "../../roster/roster";
import { DEFAULT_SETUP, type Setup } from "../../settings/format";
import type { OutputRecord, PersonRef } from "../../settings/records";
import { SettingsStore } from "../../settings/store";
import type { Runner } from "../../solver/runner";
import type { SheetInfo, Workbook } from "../../workbook/workbook";
import { withWebPool } from "../../worker/web-pool";
import type { ListWork } from "./model";

/** Where the list is, and what could be read there. */
export interface Source {
  sheet: SheetInfo;
  grid: Grid;
  /** A cell that points at the list, or a range that is the list. */
  selection: Area;
  /** The key to its settings. */
  listId: string;
  /** With the rows that a filter hides. Their people keep the groups that they have. */
  whole?: Roster;
  /** The list as the sheet shows it. */
  everyone?: Roster;
  /** Those whom Make groups would group. */
  roster?: Roster;
  /** The sheet rows of those whom the setup leaves out, a round's absentees aside. */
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
  /** It tells of a write, with the rules that are not kept, and holds for as long as the sheet has those groups. */
  isOfWrite?: boolean;
}

/** Asked before anything that would drop or ignore the user's work. */
export interface PaneQuestion {
  title: Text;
  lines: Text[];
  /** The first is the safe one. */
  answers: Text[];
  /** Takes a position in `answers`, or nothing for Cancel. */
  reply: (answer?: number) => void;
}

/** What the pane has open for a list. It waits in `parked` while another list is shown. */
export interface Screen {
  view: "setup" | "result";
  source?: Source;
  /** The rule that is being filled in. */
  draft?: RuleDraft<PersonRef> & { typed?: string; replaces?: string };
  leaveOutDraft?: { typed?: string; column?: string };
}

export interface PaneState extends Screen {
  /** Each list's rounds, by the list's id. */
  lists: Record<string, ListWork>;
  parked: Record<string, Screen>;
  setup: Setup;
  settingsWarnings: Text[];
  busy?: { label: string; fraction?: number; stop?: () => void };
  /** While the board shows the groups of a search that is still running, a touch on it calls this. */
  onTouch?: () => void;
  notice?: Notice;
  question?: PaneQuestion;
  undo?: Undo;
}

/** Runs work on workers of its own. */
export type WithPool = <T>(work: (pool: Runner & { stop(): void }) => Promise<T>) => Promise<T>;

export interface Pane {
  workbook: Workbook;
  settings: SettingsStore;
  store: StoreApi<PaneState>;
  withPool: WithPool;
  scenariosMade: number;
}

export function createPane(workbook: Workbook, { withPool = withWebPool }: { withPool?: WithPool } = {}): Pane {
  const settings = new SettingsStore(workbook);
  const store = createStore<PaneState>(() => ({
    view: "setup",
    lists: {},
    parked: {},
    setup: DEFAULT_SETUP,
    settingsWarnings: settings.warningsFor(),
  }));
  const pane = { workbook, settings, store, withPool, scenariosMade: 0 };
  let complaint: Notice | undefined;
  settings.onSaved = (error) => {
    const { notice } = store.getState();
    const isFree = notice === undefined || notice === complaint;
    complaint = error
      ? { intent: "warning", text: say("The settings were not saved. {reason}", { reason: reasonOf(error) }) }
      : undefined;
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

/** Gives the position of the user's answer, or nothing for Cancel. */
export function ask({ store }: Pane, question: Omit<PaneQuestion, "reply">): Promise<number | undefined> {
  return new Promise((resolve) => {
    const { busy } = store.getState();
    const reply = (answer?: number): void => {
      // A dialog also reports that it has closed after it was answered.
      if (store.getState().question?.reply !== reply) return;
      store.setState({ question: undefined, busy });
      resolve(answer);
    };
    store.setState({ question: { ...question, reply }, busy: { label: "" } });
  });
}
