import { say } from "../common/language";
import { type Text, message } from "../common/message";
import { freeName } from "../common/words";
import { checkFileSize } from "../files/limits";
import { openPane } from "../taskpane/pane-view";
import type { Sample } from "../taskpane/samples";
import { hasUnwrittenWork } from "../taskpane/state/selectors";
import { readSelection } from "../taskpane/state/source";
import { MemoryWorkbook } from "../workbook/memory";
import { modelOfBook } from "../workbook/memory/from-file";
import type { BookModel } from "../workbook/memory/model";
import { inFileWorker } from "./files/in-worker";
import { type Opened, type Page, ask, attempt, tell, whenIdle } from "./page";

function start(book: BookModel, activeId: string, file: Omit<Opened, "workbook" | "pane">): Opened {
  const workbook = new MemoryWorkbook(book, activeId);
  return { ...file, workbook, pane: openPane(workbook) };
}

export function startWithSample(sample: Sample): Opened {
  const book = modelOfBook({ sheets: [sample], notes: [] });
  return start(book, book.sheets[0].id, { fileName: `${say("Sample")}.xlsx`, download: "text" });
}

/** What closing the workbook would lose. */
export function unsavedWork({ workbook, pane }: Opened): Text[] {
  const state = pane.store.getState();
  const hasNewRules = state.setup.rules.length > 0 && (pane.settings.isDirty || workbook.hasNewSettings);
  return [
    hasUnwrittenWork(state) && message("You have made groups that are not written to the sheet."),
    workbook.hasChanges && message("The workbook has changes that you have not downloaded."),
    hasNewRules && !workbook.hasChanges && message("Your rules and settings are not in a download yet."),
  ].filter((sentence) => sentence !== false);
}

async function replace(page: Page, next: () => Opened): Promise<boolean> {
  const { opened } = page.getState();
  await opened.workbook.finishEditing();
  const lines = unsavedWork(opened);
  const question = { title: message("Discard your work?"), lines, answers: [message("Discard")] };
  if (lines.length > 0 && !(await ask(page, question))) return false;
  opened.pane.store.getState().busy?.stop?.();
  page.setState({ opened: next(), spreadsheet: undefined, wantsSheet: false });
  return true;
}

async function openBytes(page: Page, bytes: Uint8Array, fileName: string, asked?: string): Promise<void> {
  const { book, activeId, notes, ...file } = await inFileWorker((jobs) => jobs.read(bytes, fileName, asked));
  const isOpen = await replace(page, () => start(book, activeId, { ...file, fileName, bytes }));
  // A guessed encoding is shown with the control that changes it.
  if (isOpen && notes.length > 0 && !file.encoding) tell(page, "info", ...notes);
}

export function openFile(page: Page, file: File): Promise<void> {
  return attempt(page, message("Opening {file}…", { file: file.name }), async () => {
    checkFileSize(file.size);
    await openBytes(page, new Uint8Array(await file.arrayBuffer()), file.name);
  });
}

export function changeEncoding(page: Page, encoding: string): Promise<void> {
  const { bytes, fileName } = page.getState().opened;
  return attempt(page, message("Opening {file}…", { file: fileName }), () =>
    openBytes(page, bytes!, fileName, encoding),
  );
}

/** Samples gather in a workbook of their own, and never enter the user's file. */
export function openSample(page: Page, sample: Sample): Promise<void> {
  return attempt(page, message("Opening the sample…"), async () => {
    const { bytes, workbook } = page.getState().opened;
    if (bytes) return void (await replace(page, () => startWithSample(sample)));
    const { hasChanges } = workbook;
    const id = (await workbook.sheets()).find(({ name }) => name === sample.name)?.id;
    await showList(page, id ?? (await addSheet(workbook, sample)));
    workbook.hasChanges = hasChanges;
  });
}

/** A pasted list takes the place of untouched samples, and is a new sheet in anything else. */
export function openPasted(page: Page, text: string): Promise<void> {
  return attempt(page, message("Reading the list…"), async () => {
    const { opened } = page.getState();
    const bytes = new TextEncoder().encode(text);
    const name = say("My list");
    const fileName = `${name}.txt`;
    const { book, activeId } = await inFileWorker((jobs) => jobs.read(bytes, fileName));
    const sheet = { ...book.sheets[0], name };
    if (!opened.bytes && unsavedWork(opened).length === 0) {
      await replace(page, () => start({ ...book, sheets: [sheet] }, activeId, { fileName, bytes, download: "text" }));
      return;
    }
    const columnWidths = Array.from(sheet.entries[0] ?? [], (_, at) => sheet.widths.get(at) ?? sheet.defaultWidth);
    const pasted = { name, entries: sheet.entries, layout: { styles: [], columnWidths } };
    await showList(page, await addSheet(opened.workbook, pasted));
  });
}

async function addSheet(workbook: MemoryWorkbook, { name, ...content }: Sample): Promise<string> {
  const taken = (await workbook.sheets()).map((sheet) => sheet.name);
  const id = await workbook.addSheet(freeName(name, taken));
  await workbook.fillSheet(id, content);
  return id;
}

async function showList(page: Page, sheetId: string): Promise<void> {
  const { workbook, pane } = page.getState().opened;
  pane.store.getState().busy?.stop?.();
  await whenIdle(pane);
  await workbook.activate(sheetId);
  page.setState({ wantsSheet: false });
  await readSelection(pane);
}
