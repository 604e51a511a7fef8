import { createStore, type StoreApi } from "zustand/vanilla";
import type { Area } from "../../common/cells";
import { messageOf } from "../../common/errors";
import type { Result } from "../../planner/result";
import type { Undo } from "../../publish/transaction";
import type { Roster } from "../../roster/roster";
import { DEFAULT_SETUP, type Setup } from "../../settings/format";
import { SettingsStore } from "../../settings/store";
import type { SheetInfo, Workbook } from "../../workbook/workbook";

/** Where the list is, and what could be read there. */
export interface Source {
  sheet: SheetInfo;
  selection: Area;
  roster?: Roster;
  fault?: string;
  cellCount: number;
}

export interface Notice {
  intent: "success" | "error" | "warning" | "info";
  text: string;
}

export interface PaneState {
  view: "setup" | "result";
  source?: Source;
  setup: Setup;
  scenarios: Result[];
  /** A position in `scenarios`, and one of that scenario's rounds. */
  current: number;
  round: number;
  /** Groups of the current scenario that a regrouping keeps. */
  locked: number[];
  busy?: { label: string; fraction?: number; stop?: () => void };
  notice?: Notice;
  undo?: Undo;
  /** The scenario that the sheet now shows, and where. */
  written?: { result: Result; sheetId: string };
}

export interface Pane {
  workbook: Workbook;
  settings: SettingsStore;
  store: StoreApi<PaneState>;
}

export function createPane(workbook: Workbook): Pane {
  const settings = new SettingsStore(workbook);
  const notice: Notice | undefined =
    settings.warning === undefined ? undefined : { intent: "warning", text: settings.warning };
  return {
    workbook,
    settings,
    store: createStore<PaneState>(() => ({
      view: "setup",
      setup: DEFAULT_SETUP,
      scenarios: [],
      current: 0,
      round: 0,
      locked: [],
      notice,
    })),
  };
}

/** Runs one piece of work at a time, and turns its failure into a notice. */
export async function perform({ store }: Pane, label: string, work: () => Promise<void>): Promise<void> {
  if (store.getState().busy) return;
  store.setState({ busy: { label }, notice: undefined });
  try {
    await work();
  } catch (error) {
    store.setState({ notice: { intent: "error", text: messageOf(error) } });
  } finally {
    store.setState({ busy: undefined });
  }
}
