import type { Grid } from "../common/cells";
import { say } from "../common/language";
import { type Message, type Text, message } from "../common/message";
import { freeName } from "../common/words";
import { checkFileSize } from "../files/limits";
import { offerFile } from "../taskpane/join/join-state";
import { openPane } from "../taskpane/pane-view";
import type { Sample } from "../taskpane/samples";
import { whenIdle } from "../taskpane/state/idle";
import { readSelection } from "../taskpane/state/source";
import { MemoryWorkbook, gridOfModel } from "../workbook/memory";
import { contentOf, modelOfBook } from "../workbook/memory/from-file";
import type { BookModel } from "../workbook/memory/model";
import type { KeptClass } from "./classes/store";
import { inFileWorker } from "./files/in-worker";
import { type Opened, type Page, ask, attempt, tell } from "./page";
import { unsavedWork, watchSetup } from "./unsaved";

function start(book: BookModel, activeId: string, file: Omit<Opened, "workbook" | "pane" | "hasNewSetup">): Opened {
  const workbook = new MemoryWorkbook(book, activeId);
  workbook.readFile = visibleSheetsOf;
  const opened = { ...file, workbook, pane: openPane(workbook), hasNewSetup: false };
  watchSetup(opened);
  return opened;
}

async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

async function visibleSheetsOf(file: File): Promise<{ name: string; grid: Grid }[]> {
  const bytes = await bytesOf(file);
  const { book, activeId } = await inFileWorker((jobs) => jobs.read(bytes, file.name));
  return book.sheets
    .filter(({ isHidden }) => !isHidden)
    .sort((a, b) => +(b.id === activeId) - +(a.id === activeId))
    .map((sheet) => ({ name: sheet.name, grid: gridOfModel(sheet) }));
}

export function startWithSample(sample: Sample): Opened {
  const book = modelOfBook({ sheets: [sample], notes: [] });
  return start(book, book.sheets[0].id, { fileName: `${say("Sample")}.xlsx`, download: "text" });
}

/** What can be done with something new in place of closing what is open. */
interface Alternative {
  title: Message;
  text: Text;
  label: Message;
  run: () => Promise<void>;
}

/** The only way from one workbook to the next. It asks where work would be lost, or where there is an alternative. */
async function replace(page: Page, next: () => Opened, other?: Alternative): Promise<boolean> {
  const { opened } = page.getState();
  await opened.workbook.finishEditing();
  const unsaved = unsavedWork(page.getState());
  if (other) {
    const afresh = unsaved.length > 0 ? message("Discard and start afresh") : message("Start afresh");
    const lines = [other.text, ...unsaved];
    const answer = await ask(page, { title: other.title, lines, answers: [other.label, afresh] });
    if (answer === other.label) await other.run();
    if (answer !== afresh) return false;
  } else if (unsaved.length > 0) {
    const question = { title: message("Discard your work?"), lines: unsaved, answers: [message("Discard")] };
    if (!(await ask(page, question))) return false;
  }
  opened.pane.store.getState().busy?.stop?.();
  const closed = { spreadsheet: undefined, filtered: undefined, wantsSheet: false, isPasting: false, typedList: "" };
  page.setState({ opened: next(), ...closed });
  return true;
}

async function openBytes(
  page: Page,
  bytes: Uint8Array,
  fileName: string,
  { encoding, other, keptId }: { encoding?: string; other?: Alternative; keptId?: string },
): Promise<void> {
  const { book, activeId, notes, ...file } = await inFileWorker((jobs) =>
    jobs.read(bytes, fileName, { encoding, sheetName: say("List") }),
  );
  const isOpen = await replace(page, () => start(book, activeId, { ...file, fileName, bytes, keptId }), other);
  // A guessed encoding is shown with the control that changes it.
  if (isOpen && notes.length > 0 && !file.encoding) tell(page, "info", ...notes);
}

export function openFile(page: Page, file: File): Promise<void> {
  return attempt(page, message("Opening {file}…", { file: file.name }), async () => {
    const { bytes, fileName, pane } = page.getState().opened;
    const asAnswers: Alternative = {
      title: message("Add {file} to your list?", { file: file.name }),
      text: message("If it has answers from the people in {file}, or a newer roster, they can be matched by name.", {
        file: fileName,
      }),
      label: message("Add to this list"),
      async run() {
        page.setState({ wantsSheet: false });
        await offerFile(pane, file);
      },
    };
    const hasOwnList = bytes !== undefined && pane.store.getState().source?.everyone !== undefined;
    await openBytes(page, await bytesOf(file), file.name, { other: hasOwnList ? asAnswers : undefined });
  });
}

export function openKept(page: Page, { id, name, bytes }: KeptClass): Promise<void> {
  return attempt(page, message("Opening {file}…", { file: name }), () =>
    openBytes(page, bytes, `${name}.xlsx`, { keptId: id }),
  );
}

export function changeEncoding(page: Page, encoding: string): Promise<void> {
  const { bytes, fileName } = page.getState().opened;
  return attempt(page, message("Opening {file}…", { file: fileName }), () =>
    openBytes(page, bytes!, fileName, { encoding }),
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

/** The list in Paste a list starts a workbook, or becomes a new sheet of the user's own if they say so. */
export function openPasted(page: Page): Promise<void> {
  return attempt(page, message("Reading the list…"), async () => {
    const { opened, typedList } = page.getState();
    const bytes = new TextEncoder().encode(typedList);
    const name = say("My list");
    const fileName = `${name}.txt`;
    const { book, activeId } = await inFileWorker((jobs) => jobs.read(bytes, fileName, { sheetName: say("List") }));
    const sheet = { ...book.sheets[0], name };
    let isUsed = false;
    const asSheet: Alternative = {
      title: message("Where does this list go?"),
      text: message("{file} is open. As a new sheet there, the list will be in its download too.", {
        file: opened.fileName,
      }),
      label: message("Add as a new sheet"),
      async run() {
        await showList(page, await addSheet(opened.workbook, { name, ...contentOf(sheet) }));
        isUsed = true;
      },
    };
    const afresh = (): Opened => {
      const next = start({ ...book, sheets: [sheet] }, activeId, { fileName, bytes, download: "text" });
      // The list is in no file yet.
      next.workbook.hasChanges = true;
      return next;
    };
    page.setState({ typedList: "" });
    const isOpen = await replace(page, afresh, opened.bytes && asSheet);
    if (!isOpen && !isUsed) page.setState({ typedList, isPasting: true });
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
