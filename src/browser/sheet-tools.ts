import { cellAddress } from "../common/cells";
import { reasonOf } from "../common/errors";
import { message } from "../common/message";
import { whenIdle } from "../taskpane/state/idle";
import { type Page, ask, tell } from "./page";
import { type ListAtCell, listAt, sortPeople } from "./sort";

/** Runs a tool on the list that the selected cell is in. */
async function withList(page: Page, work: (list: ListAtCell) => Promise<void> | void): Promise<void> {
  const { workbook, pane } = page.getState().opened;
  if (page.getState().busy) return;
  page.setState({ busy: message("Reading the list…"), notice: undefined });
  try {
    await workbook.finishEditing();
    await whenIdle(pane);
    const selection = await workbook.selection();
    const { source } = pane.store.getState();
    const reading = source?.sheet.id === selection.sheetId ? source.everyone?.options : undefined;
    await work(await listAt(workbook, selection, reading));
  } catch (error) {
    tell(page, "warning", reasonOf(error));
  } finally {
    page.setState({ busy: undefined });
  }
}

export function openFilter(page: Page): Promise<void> {
  return withList(page, (filtered) => page.setState({ filtered }));
}

export function sortList(page: Page, isAscending: boolean): Promise<void> {
  const takesAlong = async (row: number, column: number): Promise<boolean | undefined> => {
    const answers = [message("Move them too"), message("Leave them")];
    const lines = [
      message("There are cells beside the list, such as {cell}. If they are about the people, they must move too.", {
        cell: cellAddress(row, column),
      }),
    ];
    const answer = await ask(page, { title: message("Sort the cells beside the list?"), lines, answers });
    return answer && answer === answers[0];
  };
  return withList(page, async (list) => {
    const { opened, spreadsheet } = page.getState();
    const parts = await sortPeople(opened.workbook, list, isAscending, takesAlong);
    if (parts > 1) tell(page, "info", message("Headings and empty rows stay, so each part is sorted by itself."));
    // Ctrl+Z goes to whatever has the keyboard.
    spreadsheet?.focus();
  });
}
