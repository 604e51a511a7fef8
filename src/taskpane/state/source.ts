import { type Area, type Grid, widthOf } from "../../common/cells";
import { InputError, messageOf } from "../../common/errors";
import { freeName } from "../../common/words";
import { isResultSheet } from "../../roster/choose-sheet";
import { readRosterGently } from "../../roster/read";
import type { ColumnChoice, Roster } from "../../roster/roster";
import type { Setup } from "../../settings/format";
import { SHEET_IS_GONE, type SheetInfo } from "../../workbook/workbook";
import { SAMPLES } from "../samples";
import { type Pane, type Source, perform } from "./state";

/** A larger sheet is read again only when the user asks, selects a range, or makes groups. */
const MOST_CELLS_TO_FOLLOW = 50_000;
const SETTLING_MILLISECONDS = 250;

async function interpret(
  grid: Grid,
  sheet: SheetInfo,
  selection: Area,
  { kind, hasHeader, keepsAllRows, columns }: Setup,
): Promise<Source> {
  const cellCount = grid.values.length * widthOf(grid.values);
  if (isResultSheet(grid)) {
    return { sheet, selection, cellCount, fault: "This sheet shows earlier groups. Click a cell in your list." };
  }
  try {
    return {
      sheet,
      selection,
      cellCount,
      roster: await readRosterGently(grid, { selection, kind, hasHeader, keepsAllRows, columns }),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { sheet, selection, cellCount, fault: error.message };
  }
}

async function read({ workbook, settings }: Pane, sheetId: string, selection: Area): Promise<Source> {
  const sheets = await workbook.sheets();
  const sheet = sheets.find(({ id }) => id === sheetId);
  if (!sheet) throw new InputError(SHEET_IS_GONE);
  settings.follow(sheets);
  return interpret(await workbook.readGrid(sheetId, selection), sheet, selection, settings.get(sheet).setup);
}

function hasSamePeople(before: Roster | undefined, after: Roster | undefined): boolean {
  return (
    before !== undefined &&
    after !== undefined &&
    before.names.length === after.names.length &&
    before.names.every((name, person) => name === after.names[person])
  );
}

/** Scenarios count people by position, so they go when the people change. */
function adopt({ store, settings }: Pane, source: Source): void {
  const before = store.getState().source;
  const keepsScenarios = before?.sheet.id === source.sheet.id && hasSamePeople(before.roster, source.roster);
  store.setState({
    source,
    setup: settings.get(source.sheet).setup,
    ...(!keepsScenarios && { scenarios: [], locked: [], view: "setup" }),
  });
}

/** The list as it is now in the sheet. */
export async function reread(pane: Pane): Promise<Source & { roster: Roster }> {
  const { sheet, selection } = pane.store.getState().source!;
  const source = await read(pane, sheet.id, selection);
  if (!source.roster) throw new InputError(source.fault);
  return { ...source, roster: source.roster };
}

export async function refresh(pane: Pane): Promise<Roster> {
  const source = await reread(pane);
  adopt(pane, source);
  return source.roster;
}

async function adoptSelection(pane: Pane): Promise<void> {
  const { sheetId, area } = await pane.workbook.selection();
  adopt(pane, await read(pane, sheetId, area));
}

export function readSelection(pane: Pane): Promise<void> {
  return perform(pane, "Reading the list…", async () => {
    await adoptSelection(pane);
    if (pane.settings.warning) pane.store.setState({ notice: { intent: "warning", text: pane.settings.warning } });
  });
}

/** While the user sets up, the pane follows their clicks to another list, and sees their edits to this one. */
export function followSelection(pane: Pane): void {
  const { store, workbook } = pane;
  const mayFollow = (): boolean => store.getState().view === "setup" && !store.getState().busy;
  const large = new Set<string>();
  const follow = async (): Promise<void> => {
    if (!mayFollow()) return;
    const { source, setup } = store.getState();
    const { sheetId, area } = await workbook.selection();
    const known = source?.sheet.id === sheetId ? source.roster?.area : undefined;
    const isLarge = large.has(sheetId) || (known && known.height * known.width > MOST_CELLS_TO_FOLLOW);
    if (isLarge && area.height === 1) return;
    const found = await read(pane, sheetId, area);
    if (found.cellCount > MOST_CELLS_TO_FOLLOW) large.add(sheetId);
    const isStillWanted = mayFollow() && store.getState().source === source && store.getState().setup === setup;
    if (isStillWanted && (found.roster || known || !source?.roster)) adopt(pane, found);
  };
  let timer: ReturnType<typeof setTimeout>;
  workbook.onSelectionChanged(() => {
    clearTimeout(timer);
    // A click that cannot be followed, as during an edit, is no fault: Make groups reads again and reports.
    timer = setTimeout(() => follow().catch(() => undefined), SETTLING_MILLISECONDS);
  });
}

export function changeSetup({ store, settings }: Pane, change: Partial<Setup>): void {
  const { source, setup: before } = store.getState();
  const setup = { ...before, ...change };
  store.setState({ setup });
  if (source) {
    settings
      .set(source.sheet, { setup })
      .catch((error) => store.setState({ notice: { intent: "warning", text: messageOf(error) } }));
  }
}

/** For changes to how the cells are understood. */
export function changeReading(pane: Pane, change: Partial<Setup>): Promise<void> {
  changeSetup(pane, change);
  return perform(pane, "Reading the list…", async () => {
    const { source, setup } = pane.store.getState();
    const { sheet, selection, roster } = source!;
    adopt(pane, await (roster ? interpret(roster.grid, sheet, selection, setup) : read(pane, sheet.id, selection)));
  });
}

export function changeColumn(pane: Pane, name: string, change: ColumnChoice): void {
  const { setup, source } = pane.store.getState();
  const columns = { ...setup.columns, [name]: { ...setup.columns[name], ...change } };
  const { weight } = change;
  if (weight === undefined) return void changeReading(pane, { columns });
  changeSetup(pane, { columns });
  const roster = source!.roster!;
  const weighted = roster.columns.map((column) =>
    column.name === name ? { ...column, weight, isChosen: true } : column,
  );
  pane.store.setState({ source: { ...source!, roster: { ...roster, columns: weighted } } });
}

export function insertSample(pane: Pane): Promise<void> {
  return perform(pane, "Adding a sample…", async () => {
    const { workbook } = pane;
    const sheetId = await workbook.addSheet(
      freeName(
        SAMPLES.class.name,
        (await workbook.sheets()).map(({ name }) => name),
      ),
    );
    await workbook.fillSheet(sheetId, SAMPLES.class);
    await workbook.activate(sheetId);
    await adoptSelection(pane);
  });
}
