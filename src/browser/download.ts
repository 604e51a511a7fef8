import { reasonOf } from "../common/errors";
import { say } from "../common/language";
import { type Text, message } from "../common/message";
import { isResultSheet } from "../roster/own-sheets";
import { saveFile } from "../taskpane/save-file";
import { whenIdle } from "../taskpane/state/idle";
import { unwrittenWork, updateSummaries, writeAll } from "../taskpane/state/unwritten";
import { gridOfModel } from "../workbook/memory";
import type { BookModel } from "../workbook/memory/model";
import { pause } from "../workbook/memory/pause";
import { inFileWorker } from "./files/in-worker";
import type { ReadFile, SavedFile } from "./files/jobs";
import { type Opened, type Page, ask, attempt } from "./page";

export function download(page: Page): Promise<void> {
  return attempt(page, message("Preparing the download…"), async () => {
    const { opened } = page.getState();
    const { workbook, pane } = opened;
    await workbook.finishEditing();
    await whenIdle(pane);
    if (!(await settleGroups(page, opened))) return;
    await pane.settings.flush();
    await pause();

    const file = await saveOrRebuild(opened);
    const question = {
      title: message("Not everything will be in the download"),
      lines: file.losses,
      answers: [message("Download anyway")],
    };
    if (file.losses.length > 0 && !(await ask(page, question))) return;

    saveFile(`${downloadName(opened)}.${file.extension}`, file.bytes, file.mimeType);
    workbook.hasChanges = opened.hasNewSetup = false;
  });
}

/** A file that came with groups keeps its name, without the "(2)" that a browser adds. */
function downloadName({ fileName, workbook }: Opened): string {
  const name = fileName.replace(/\.\w+$/, "");
  if (hasGroups(workbook.opened)) return name.replace(/ ?\(\d+\)$/, "");
  return hasGroups(workbook.current()) ? say("{name} with groups", { name }) : name;
}

function hasGroups({ sheets }: BookModel): boolean {
  return sheets.some((sheet) => isResultSheet(gridOfModel(sheet)));
}

/** Writes the groups of every list, and asks first where they would replace others. False where the user cancels. */
async function settleGroups(page: Page, { pane }: Opened): Promise<boolean> {
  const unwritten = (): ReturnType<typeof unwrittenWork> => unwrittenWork(pane.store.getState());
  await updateSummaries(pane);
  const writable = unwritten().filter(({ isWritable }) => isWritable);
  if (writable.some(({ replaces }) => replaces)) {
    const [write, leave] = [message("Write, then download"), message("Download as it is")];
    const lines = [...writable.map(({ text }) => text), message("Writing replaces groups that the workbook has.")];
    const answer = await ask(page, { title: message("Write the groups again?"), lines, answers: [write, leave] });
    if (answer !== write) return answer === leave;
  }
  if (writable.length > 0) await writeAll(pane);
  const lines: Text[] = unwritten().map(({ text }) => text);
  if (lines.length === 0) return true;
  const { notice } = pane.store.getState();
  if (notice?.intent === "error") lines.push(notice.text);
  const answers = [message("Download anyway")];
  return Boolean(await ask(page, { title: message("Not everything will be in the download"), lines, answers }));
}

/** Where the file cannot be patched, as when its sheets are locked, the work can still leave in a new one. */
export async function saveOrRebuild({ download: way, bytes, workbook }: Opened): Promise<SavedFile> {
  const save = (how: ReadFile["download"]): Promise<SavedFile> =>
    inFileWorker((jobs) => jobs.save(how, how === "patch" ? bytes : undefined, workbook.opened, workbook.current()));
  try {
    return await save(way);
  } catch (error) {
    if (way !== "patch") throw error;
    const file = await save("rebuild");
    return { ...file, losses: [reasonOf(error), ...file.losses] };
  }
}
