import { messageOf } from "../common/errors";
import { isResultSheet } from "../roster/own-sheets";
import { hasUnwrittenGroups } from "../taskpane/state/selectors";
import { catchUp, writeGroups } from "../taskpane/state/write";
import { gridOfModel } from "../workbook/memory";
import { pause } from "../workbook/memory/pause";
import { inFileWorker } from "./files/in-worker";
import type { ReadFile, SavedFile } from "./files/jobs";
import { type Opened, type Page, ask, attempt, whenIdle } from "./page";

const SUFFIX = " with groups";
const LINK_MILLISECONDS = 60_000;

export function download(page: Page): Promise<void> {
  return attempt(page, "Preparing the download…", async () => {
    const { opened } = page.getState();
    const { workbook, pane, fileName } = opened;
    await workbook.finishEditing();
    await whenIdle(pane);
    if (!(await settleGroups(page, opened))) return;
    await pane.settings.flush();
    await pause();

    const file = await saveOrRebuild(opened);
    const question = { title: "Not everything will be kept", lines: file.losses, answers: ["Download anyway"] };
    if (file.losses.length > 0 && !(await ask(page, question))) return;

    const stem = fileName.replace(/\.\w+$/, "").replace(new RegExp(`${SUFFIX}( ?\\(\\d+\\))?$`), "");
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([file.bytes as Uint8Array<ArrayBuffer>], { type: file.mimeType }));
    link.download = `${stem}${hasGroups(opened) ? SUFFIX : ""}.${file.extension}`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), LINK_MILLISECONDS);
    workbook.markSaved();
  });
}

function hasGroups({ workbook }: Opened): boolean {
  return workbook.current().sheets.some((sheet) => isResultSheet(gridOfModel(sheet)));
}

/** Writes the groups that are shown. It asks first where they would replace others. False where the user cancels. */
async function settleGroups(page: Page, opened: Opened): Promise<boolean> {
  const { store } = opened.pane;
  if (store.getState().scenarios.length > 0) await catchUp(opened.pane);
  if (!hasUnwrittenGroups(store.getState())) return true;
  if (hasGroups(opened)) {
    const [write, leave] = ["Write, then download", "Download as it is"];
    const lines = ["The groups or the list have changed since the workbook was last given groups."];
    const answer = await ask(page, { title: "Write the groups again?", lines, answers: [write, leave] });
    if (answer !== write) return answer === leave;
  }
  await writeGroups(opened.pane);
  if (!hasUnwrittenGroups(store.getState())) return true;
  const lines = [store.getState().notice?.text ?? ""];
  return Boolean(
    await ask(page, { title: "The groups could not be written", lines, answers: ["Download without them"] }),
  );
}

/** Where the file cannot be patched, as when its sheets are locked, the work can still leave in a new one. */
async function saveOrRebuild({ download: way, bytes, workbook }: Opened): Promise<SavedFile> {
  const save = (how: ReadFile["download"]): Promise<SavedFile> =>
    inFileWorker((jobs) => jobs.save(how, how === "patch" ? bytes : undefined, workbook.opened, workbook.current()));
  try {
    return await save(way);
  } catch (error) {
    if (way !== "patch") throw error;
    const file = await save("rebuild");
    return { ...file, losses: [messageOf(error), ...file.losses] };
  }
}
