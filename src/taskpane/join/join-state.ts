import { type StoreApi, createStore } from "zustand/vanilla";
import type { Grid } from "../../common/cells";
import { InputError, reasonOf } from "../../common/errors";
import { type Text, inQuotes, message } from "../../common/message";
import { finishGently } from "../../common/steps";
import { type JoinRecord, earlierJoin, sourceOf } from "../../join/cells";
import { type Matching, matchTable } from "../../join/match";
import { looksLikeRoster } from "../../join/newer-roster";
import type { SecondTable } from "../../join/second-table";
import { type Pairing, pairUp } from "../../join/settle";
import { readRosterGently } from "../../roster/read";
import { settledRow } from "../../settings/settled-names";
import { remembering } from "../state/selectors";
import { reread } from "../state/source";
import type { Pane } from "../state/state";

/** A sheet of the workbook, or of a file that was chosen. */
export interface TableOffer {
  name: string;
  read(): Promise<Grid>;
}

/** What the user is about to add. Nothing is written or stored until they say so. */
export interface JoinDraft {
  matching: Matching;
  use: "answers" | "roster";
  /** For a doubtful row's key, a sheet row of the list, or null for nobody. */
  choices: Record<string, number | null | undefined>;
  /** A join whose columns this one can refresh, and whether it will. */
  earlier?: JoinRecord;
  refreshes: boolean;
  /** Whether a newer roster's values replace those of the people who stay. */
  updatesCells: boolean;
}

export interface JoinState {
  isOpen: boolean;
  isBusy: boolean;
  offers: TableOffer[];
  draft?: JoinDraft;
  fault?: Text;
}

const CLOSED: JoinState = { isOpen: false, isBusy: false, offers: [], draft: undefined, fault: undefined };
const stores = new WeakMap<Pane, StoreApi<JoinState>>();

export function joinStore(pane: Pane): StoreApi<JoinState> {
  if (!stores.has(pane)) {
    stores.set(
      pane,
      createStore<JoinState>(() => CLOSED),
    );
  }
  return stores.get(pane)!;
}

export const pairingOf = remembering((matching: Matching, choices: JoinDraft["choices"]): Pairing =>
  pairUp(matching, ({ key }) => choices[key]),
);

/** Runs one piece of work at a time in the dialog, which shows its failure. */
export async function inDialog(pane: Pane, work: () => Promise<Partial<JoinState>>): Promise<void> {
  const store = joinStore(pane);
  if (store.getState().isBusy) return;
  store.setState({ isOpen: true, isBusy: true, fault: undefined });
  const change = await work().catch((error: unknown) => ({ fault: reasonOf(error) }));
  const isWanted = store.getState().isOpen && !("isOpen" in change);
  store.setState(isWanted ? { ...change, isBusy: false } : CLOSED);
}

export function closeJoin(pane: Pane): void {
  joinStore(pane).setState(({ isBusy }) => ({ ...CLOSED, isBusy }));
}

/** Opens the dialog on the workbook's other sheets. */
export function openJoin(pane: Pane): Promise<void> {
  const { workbook, settings, store } = pane;
  return inDialog(pane, async () => {
    const written = settings.outputs().flatMap(({ output }) => [output.sheet?.id, output.names?.id]);
    const spent = [store.getState().source?.sheet.id, ...written];
    const sheets = (await workbook.sheets()).filter(({ id, isHidden }) => !isHidden && !spent.includes(id));
    return { draft: undefined, offers: sheets.map(({ id, name }) => ({ name, read: () => workbook.readGrid(id) })) };
  });
}

/** Opens the dialog on another file, or on its sheets where it has several. */
export function offerFile(pane: Pane, file: File): Promise<void> {
  return inDialog(pane, async () => {
    const sheets = await pane.workbook.readFile!(file);
    if (sheets.length === 1) return { draft: await draftFor(pane, await readTable(file.name, sheets[0].grid)) };
    return { draft: undefined, offers: sheets.map(({ name, grid }) => ({ name, read: async () => grid })) };
  });
}

export function chooseTable(pane: Pane, { name, read }: TableOffer): Promise<void> {
  return inDialog(pane, async () => ({ draft: await draftFor(pane, await readTable(name, await read())) }));
}

export function changeDraft(pane: Pane, change: Partial<JoinDraft>): void {
  joinStore(pane).setState(({ draft }) => ({
    draft: draft && {
      ...draft,
      ...change,
      choices: change.choices ? { ...draft.choices, ...change.choices } : draft.choices,
    },
    fault: undefined,
  }));
}

async function readTable(name: string, grid: Grid): Promise<SecondTable> {
  const roster = await readRosterGently(grid, { kind: "attributes" }).catch((error: unknown) => {
    throw new InputError(message("{table}: {reason}", { table: inQuotes(name), reason: reasonOf(error) }));
  });
  return { name, roster };
}

/** Matches a table with the list as the sheet has it now. */
export async function draftFor(pane: Pane, table: SecondTable): Promise<JoinDraft> {
  await reread(pane);
  const { source, setup } = pane.store.getState();
  if (!source?.everyone) throw new InputError(message("Click a cell in your list first."));
  const list = source.everyone;
  const matching = await finishGently(matchTable(list, table));
  const earlier = earlierJoin(matching, setup.joins);
  const doubtful = matching.rows.filter(({ certainty }) => certainty !== "sure");
  return {
    matching,
    use: !earlier && looksLikeRoster(matching) ? "roster" : "answers",
    choices: Object.fromEntries(doubtful.map(({ key }) => [key, settledRow(setup, list, key)])),
    earlier,
    refreshes: earlier?.source === sourceOf(table),
    updatesCells: false,
  };
}
