import type { Area } from "../common/cells";
import { message } from "../common/message";
import { catchUp } from "../taskpane/state/write";
import { darkSystem } from "../taskpane/theme";
import { pause } from "../workbook/memory/pause";
import type { Spreadsheet } from "../workbook/univer/mount";
import { type Opened, type Page, tell, whenIdle } from "./page";

/** Loads the spreadsheet, which is most of the page's weight, and shows the open workbook in it. Gives what ends that. */
export function showGrid(page: Page, opened: Opened, container: HTMLElement): () => void {
  let spreadsheet: Spreadsheet | undefined;
  const isWanted = (): boolean => page.getState().opened === opened;
  const followTheme = (): void => spreadsheet?.api.toggleDarkMode(darkSystem.matches);
  const load = async (): Promise<void> => {
    const [{ mountSpreadsheet }, { sheetFunctions }] = await Promise.all([
      import(/* webpackChunkName: "grid" */ "../workbook/univer/mount"),
      import(/* webpackChunkName: "grid" */ "./sheet-functions"),
    ]);
    await pause();
    await whenIdle(opened.pane);
    if (!isWanted()) return;
    spreadsheet = await mountSpreadsheet(container, opened.workbook, {
      functions: sheetFunctions((text) => tell(page, "warning", text)),
      isDark: darkSystem.matches,
      listArea: (sheetId) => listOn(opened, sheetId)?.area,
      onRefusal: (text) => tell(page, "warning", text),
    });
    if (!isWanted()) return spreadsheet.unmount();
    await spreadsheet.drawn;
    if (isWanted()) page.setState({ spreadsheet });
  };
  load().catch((error: unknown) => {
    console.error(error);
    tell(
      page,
      "warning",
      message("The spreadsheet did not load, so cells cannot be edited. You can still make groups and download them."),
    );
  });
  darkSystem.addEventListener("change", followTheme);
  return () => {
    darkSystem.removeEventListener("change", followTheme);
    // Univer has a React root of its own, which may not be unmounted during the page's render.
    const mounted = spreadsheet;
    setTimeout(() => mounted?.unmount());
  };
}

/** The list that the pane has found on this sheet, and the rows from its first person to its last. */
function listOn({ pane }: Opened, sheetId: string): { area: Area; people: Area } | undefined {
  const { source } = pane.store.getState();
  const roster = source?.sheet.id === sheetId ? source.everyone : undefined;
  if (!roster) return undefined;
  const left = Math.max(0, roster.area.left);
  const area = { ...roster.area, left, width: roster.area.left + roster.area.width - left };
  const rows = [...roster.rows, ...roster.hiddenRows].sort((a, b) => a - b);
  return { area, people: { ...area, top: rows[0], height: rows.at(-1)! - rows[0] + 1 } };
}

/** Runs a tool on the list that the selected cell is in. */
async function withList(page: Page, work: (sheet: Spreadsheet, people: Area, column: number) => void): Promise<void> {
  const { opened, spreadsheet } = page.getState();
  await opened.workbook.finishEditing();
  await whenIdle(opened.pane);
  await catchUp(opened.pane);
  const { sheetId, area } = await opened.workbook.selection();
  const people = listOn(opened, sheetId)?.people;
  page.setState({ notice: undefined });
  const isInList = people && area.left >= people.left && area.left < people.left + people.width;
  if (isInList) work(spreadsheet!, people, area.left);
  else tell(page, "info", message("First click a cell in a column of your list."));
}

export async function toggleFilter(page: Page): Promise<void> {
  if (page.getState().spreadsheet!.removeFilter()) return;
  await withList(page, (spreadsheet, people) => {
    const top = Math.max(0, people.top - 1);
    spreadsheet.addFilter({ ...people, top, height: people.top + people.height - top });
  });
}

export function sortList(page: Page, ascending: boolean): Promise<void> {
  return withList(page, (spreadsheet, people, column) => spreadsheet.sort(people, column, ascending));
}
