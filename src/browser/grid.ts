import { message } from "../common/message";
import { whenIdle } from "../taskpane/state/idle";
import { darkSystem } from "../taskpane/theme";
import { pause } from "../workbook/memory/pause";
import type { Spreadsheet } from "../workbook/univer/mount";
import { type Opened, type Page, tell } from "./page";

/** Loads the spreadsheet, which is most of the page's weight, and shows the open workbook in it. Gives what ends that. */
export function showGrid(page: Page, opened: Opened, container: HTMLElement): () => void {
  let spreadsheet: Spreadsheet | undefined;
  let hasEnded = false;
  const isWanted = (): boolean => !hasEnded && page.getState().opened === opened;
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
    hasEnded = true;
    spreadsheet?.unmount();
    page.setState({ spreadsheet: undefined });
  };
}
