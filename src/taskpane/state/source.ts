import { type Area, type Grid, overlap } from "../../common/cells";
import { InputError } from "../../common/errors";
import { say } from "../../common/language";
import { freeName } from "../../common/words";
import { rowsWhere } from "../../roster/leave-out";
import { columnNamed } from "../../roster/names";
import { type Reading, type Roster, amend } from "../../roster/roster";
import type { Setup } from "../../settings/format";
import { canonical } from "../../settings/merge";
import { indexOf } from "../../settings/people";
import { SHEET_IS_GONE, type SheetInfo } from "../../workbook/workbook";
import type { Sample } from "../samples";
import { adopt } from "./adopt";
import { interpret, readingOf, tryReading } from "./interpret";
import { newBatch } from "./model";
import { readAgain, readSelected } from "./relocate";
import { showBatch } from "./scenarios";
import { absentees, aimOf } from "./selectors";
import { type Pane, type PaneState, perform, storedSetup } from "./state";

/** A larger sheet is read again only when the user asks, selects a range, or makes groups. */
const MOST_CELLS_TO_FOLLOW = 50_000;
const SETTLING_MILLISECONDS = 250;

async function readSheet({ workbook, settings }: Pane, sheetId: string, near: Area): Promise<[SheetInfo, Grid]> {
  const sheets = await workbook.sheets();
  const sheet = sheets.find(({ id }) => id === sheetId);
  if (!sheet) throw new InputError(SHEET_IS_GONE);
  settings.follow(sheets);
  return [sheet, await workbook.readGrid(sheetId, near)];
}

/** Where coauthors cannot be reached, the pane goes on with the settings that it has. A save then reports it. */
const hearCoauthors = ({ settings }: Pane): Promise<void> => settings.refresh().catch(() => undefined);

/** Takes in a list as it is now in the sheet. */
export async function reread(pane: Pane, before = pane.store.getState().source!): Promise<void> {
  const [sheet, grid] = await readSheet(pane, before.sheet.id, before.selection);
  // The old grid brings its readings along, which spares a what-if the reader's time.
  await adopt(pane, await readAgain(pane, before, sheet, isSameGrid(before.grid, grid) ? before.grid : grid));
}

/** Goes to a list that the pane has shown, or that the settings know. */
export async function goToList(pane: Pane, listId: string, sheetId: string): Promise<void> {
  const { source, parked } = pane.store.getState();
  const known = source?.listId === listId ? source : parked[listId]?.source;
  if (known) return reread(pane, known);
  const { mark, setup } = pane.settings.get(listId);
  const cell = { top: mark?.area.top ?? 0, left: mark?.column ?? 0, height: 1, width: 1 };
  const [sheet, grid] = await readSheet(pane, sheetId, cell);
  const around = await tryReading(grid, { ...readingOf(setup), selection: cell });
  // Where it would be read as one with another list, it was a selected range.
  const isMerged = pane.settings.outputs().some((other) => {
    const area = other.id !== listId && other.sheetId === sheetId && pane.settings.get(other.id).mark?.area;
    return area && "area" in around && overlap(area, around.area);
  });
  await adopt(pane, await interpret(pane.settings, sheet, grid, isMerged && mark ? mark.area : cell));
}

/** The people to group, as the sheet and the coauthors' settings have them now. */
export async function refresh(pane: Pane): Promise<Roster> {
  await hearCoauthors(pane);
  await reread(pane);
  const { roster, fault, leaveOutFault } = pane.store.getState().source!;
  if (!roster || leaveOutFault) throw new InputError(leaveOutFault ?? fault!);
  return roster;
}

async function adoptSelection(pane: Pane): Promise<void> {
  const { sheetId, area } = await pane.workbook.selection();
  await adopt(pane, await readSelected(pane, ...(await readSheet(pane, sheetId, area)), area));
}

export function readSelection(pane: Pane): Promise<void> {
  return perform(pane, say("Reading the list…"), async () => {
    await hearCoauthors(pane);
    await adoptSelection(pane);
  });
}

function isSameGrid(first: Grid, second: Grid): boolean {
  const allButValues = (grid: Grid): string =>
    JSON.stringify(Object.values({ ...grid, values: [] }).map((part) => (part instanceof Set ? [...part] : part)));
  return (
    allButValues(first) === allButValues(second) &&
    first.values.length === second.values.length &&
    first.values.every(
      (row, r) => row.length === second.values[r].length && row.every((cell, c) => cell === second.values[r][c]),
    )
  );
}

/** What the pane does on a click in the sheet: it sees edits to its list, and goes to any other that is clicked. */
export function follower(pane: Pane): () => Promise<void> {
  const { store, workbook } = pane;
  const large = new Set<string>();
  let lastRange = "";
  return async function follow() {
    const before = store.getState();
    const { source, view } = before;
    if (before.busy) return;
    const { sheetId, area } = await workbook.selection();
    const isHere = source?.sheet.id === sheetId;
    const known = isHere ? source.roster?.area : undefined;
    const isLarge = large.has(sheetId) || (known && known.height * known.width > MOST_CELLS_TO_FOLLOW);
    if (isLarge && area.height === 1) return;
    const [sheet, grid] = await readSheet(pane, sheetId, area);
    const isChanged = !isHere || !isSameGrid(source.grid, grid);
    const range = canonical([sheetId, area]);
    // A pasted range stays selected, and is no more a choice at the next event than it was at the first.
    const staysHere =
      known && ((view === "result" && overlap(known, area)) || (area.height > 1 && range === lastRange));
    let found = staysHere ? undefined : await readSelected(pane, sheet, grid, area);
    if (found && found.cellCount > MOST_CELLS_TO_FOLLOW) large.add(sheetId);
    // The board gives way only to another list that the click was in.
    const there = found?.roster?.area;
    if (view === "result" && !(there && overlap(there, area) && !(known && overlap(there, known)))) found = undefined;
    if (!found && isHere && isChanged) found = await readAgain(pane, source, sheet, grid);
    if (!found || (!found.roster && !known && source?.roster)) return;
    const keys = ["busy", "source", "setup", "view", "lists"] as const;
    let isOvertaken = false;
    const isStillWanted = (): boolean => !(isOvertaken = keys.some((key) => store.getState()[key] !== before[key]));
    if (isStillWanted()) {
      if (isChanged || found.listId !== source?.listId) store.setState(withoutError);
      await adopt(pane, found, isStillWanted);
    }
    // A click in the pane came first, and no further event would tell of the edit.
    if (isOvertaken) return follow();
    lastRange = range;
  };
}

export function followSelection(pane: Pane): void {
  const follow = follower(pane);
  let timer: ReturnType<typeof setTimeout>;
  pane.workbook.onSelectionChanged(() => {
    clearTimeout(timer);
    // A click that cannot be followed, as during an edit, is no fault: Make groups reads again and reports.
    timer = setTimeout(() => follow().catch(() => undefined), SETTLING_MILLISECONDS);
  });
}

/** A refusal was of the request as it stood, so it goes when that changes. */
export function withoutError({ notice }: PaneState): Pick<PaneState, "notice"> {
  return { notice: notice?.intent === "error" ? undefined : notice };
}

/** Everything in the state that decides who is in the roster, and how they are read. */
const readingKey = (state: PaneState): string =>
  canonical([readingOf(state.setup), state.setup.leftOutPeople, state.setup.leftOutValues, absentees(state)]);

/** Reads the cells that the pane already has again, until no further change has come in meanwhile. */
export async function reinterpret(pane: Pane): Promise<void> {
  const { store, settings } = pane;
  for (let applied = ""; applied !== readingKey(store.getState());) {
    applied = readingKey(store.getState());
    const { sheet, grid, selection, listId } = store.getState().source!;
    await adopt(pane, await interpret(settings, sheet, grid, selection, listId));
  }
}

export function applyReading(pane: Pane): Promise<void> {
  return perform(pane, say("Reading the list…"), () => reinterpret(pane));
}

/** Changes the setup without reading anything again. */
export function storeSetup(pane: Pane, change: Partial<Setup>): void {
  const { store, settings } = pane;
  const { source, setup } = store.getState();
  if (!source) return store.setState({ setup: { ...setup, ...change } });
  settings.update(source.listId, { setup: change }, source.everyone);
  store.setState((state) => ({ ...storedSetup(pane), ...withoutError(state) }));
}

/** Stores only what differs, so that looking through rounds and scenarios is no reason to save. */
export function restoreSetup(pane: Pane, earlier: Partial<Setup>): void {
  const { setup } = pane.store.getState();
  const changes = Object.entries(earlier).filter(
    ([key, value]) => canonical(value) !== canonical(setup[key as keyof Setup]),
  );
  if (changes.length > 0) storeSetup(pane, Object.fromEntries(changes));
}

export function changeSetup(pane: Pane, change: Partial<Setup>): void {
  const { source, setup } = pane.store.getState();
  storeSetup(pane, {
    ...change,
    ...(change.names !== undefined && change.names !== setup.names && { renames: {} }),
    ...(change.leftOutValues && source?.everyone && withoutNames({ ...setup, ...change }, source.everyone)),
  });
  if (source && (change.leftOutPeople || change.leftOutValues)) void applyReading(pane);
}

/** A value that names somebody is stored as a person is, in fingerprints. */
function withoutNames({ leftOutPeople, leftOutValues }: Setup, roster: Roster): Partial<Setup> {
  const named = leftOutValues.filter(
    ({ column, value }) => value !== "" && ["name", "email", "id"].includes(columnNamed(roster, column)?.leftOut ?? ""),
  );
  const rows = named.flatMap(({ column, value }) => rowsWhere(roster, columnNamed(roster, column)!, value));
  return {
    leftOutPeople: [...leftOutPeople, ...rows.map((row) => indexOf(roster).referRow(row))],
    leftOutValues: leftOutValues.filter((other) => !named.includes(other)),
  };
}

/** For changes to how the cells are understood. */
export function changeReading(pane: Pane, change: Reading): Promise<void> {
  const amended = amend(pane.store.getState().setup, change);
  storeSetup(pane, Object.fromEntries(Object.entries(amended).filter(([key]) => key in change)));
  return applyReading(pane);
}

export function insertSample(pane: Pane, sample: Sample): Promise<void> {
  return perform(pane, say("Adding a sample…"), async () => {
    const { workbook } = pane;
    const taken = (await workbook.sheets()).map(({ name }) => name);
    const sheetId = await workbook.addSheet(freeName(sample.name, taken));
    await workbook.fillSheet(sheetId, sample);
    await workbook.activate(sheetId);
    await adoptSelection(pane);
  });
}

/** Says who is away from the round that Make groups is for. `people` are positions in the source's `everyone`. */
export function setAbsent(pane: Pane, people: number[]): Promise<void> {
  const state = pane.store.getState();
  const { everyone, listId } = state.source!;
  const batch = { ...(aimOf(state) ?? newBatch()), absent: [people.map((person) => indexOf(everyone!).refer(person))] };
  pane.settings.keep(listId);
  showBatch(pane, batch);
  pane.store.setState(withoutError);
  return applyReading(pane);
}
