import { say } from "../../common/language";
import { type Message, inQuotes, listOf, message } from "../../common/message";
import { isUntouched } from "../../planner/rules";
import { type Batch, currentOf } from "./model";
import { changeBatch, changeWork } from "./scenarios";
import { columnsToReplace, isInSheet, workOf } from "./selectors";
import { withSheetShown } from "./settle";
import { updateSheets } from "./sheets";
import { goToList } from "./source";
import { type Pane, type PaneState, type Screen, ask, perform } from "./state";
import { writeShown } from "./write";

/** Something that closing the pane would lose. */
export interface UnwrittenWork {
  text: Message;
  /** Whether `writeAll` writes it, and whether that replaces groups in the sheet. */
  isWritable: boolean;
  replaces: boolean;
}

const isUnwritten = (batch: Batch): boolean => currentOf(batch) !== undefined && !isInSheet(batch);

function describe(batch: Batch, sheet: string): Message {
  const values = { sheet: inQuotes(sheet), columns: listOf(columnsToReplace(batch).map(inQuotes)) };
  if (!batch.written) return message("The new groups for {sheet} are not written.", values);
  return batch.currentId === batch.writtenId
    ? message("Your changes to {columns} on {sheet} are not written.", values)
    : message("The groups that would replace {columns} on {sheet} are not written.", values);
}

function screensOf(state: PaneState): Screen[] {
  return Object.values({ ...state.parked, ...(state.source && { [state.source.listId]: state }) });
}

/** All the unwritten work, of every list. */
export function unwrittenWork(state: PaneState): UnwrittenWork[] {
  return screensOf(state).flatMap(({ source, draft, leaveOutDraft }) => {
    const { batches } = state.lists[source!.listId];
    const sheet = inQuotes(source!.sheet.name);
    const hasHandwork = (batch: Batch): boolean =>
      batch.waiting.some(({ isHandmade }) => isHandmade) ||
      batch.scenarios.some((other) => other.isHandmade && other.id !== batch.currentId && !isInSheet(batch, other));
    const isTyping =
      (draft && (draft.typed?.trim() || !isUntouched(draft))) || leaveOutDraft?.typed?.trim() || leaveOutDraft?.column;
    const others = [
      batches.some(hasHandwork) &&
        message("A scenario for {sheet} has changes by hand, and is not written.", { sheet }),
      !!isTyping && message("A rule or a name for {sheet} is not finished.", { sheet }),
    ].filter((text) => text !== false);
    return [
      ...batches
        .filter(isUnwritten)
        .map((batch) => ({ text: describe(batch, source!.sheet.name), isWritable: true, replaces: !!batch.written })),
      ...others.map((text) => ({ text, isWritable: false, replaces: false })),
    ];
  });
}

/** Writes each round of the shown list that the sheet does not have. Gives false where the user cancels. */
async function writeList(pane: Pane): Promise<boolean> {
  const { batches, shownId, part } = workOf(pane.store.getState());
  for (const { id } of batches.filter(isUnwritten)) {
    changeWork(pane, () => ({ shownId: id, part: id === shownId ? part : 0 }));
    if (!(await writeShown(pane))) return false;
  }
  return true;
}

/**
 * The one guard: before a step that goes by what the sheet holds, it offers to write what the sheet lacks. Groups that
 * are passed over stay among their round's scenarios. Gives false where the user cancels.
 */
export async function guard(pane: Pane): Promise<boolean> {
  const state = pane.store.getState();
  const unwritten = workOf(state).batches.filter(isUnwritten);
  if (unwritten.length === 0) return true;
  const answer = await ask(pane, {
    title: message("Write them first?"),
    lines: unwritten.map((batch) => describe(batch, state.source!.sheet.name)),
    answers: [message("Write, then go on"), message("Go on without them")],
  });
  if (answer !== 1) return answer === 0 && writeList(pane);
  for (const batch of unwritten.filter(({ written }) => written)) {
    const shown = await withSheetShown(pane, batch, state.source!);
    changeBatch(pane, batch.id, () => shown);
  }
  return true;
}

/** Does something in each of some lists, and comes back. A failure in one does not keep the others from their turn. */
function inLists(pane: Pane, lists: { id: string; sheetId: string }[], work: () => Promise<unknown>): Promise<void> {
  const home = pane.store.getState().source;
  return perform(pane, say("Writing…"), async () => {
    const sheets = await pane.workbook.sheets();
    const errors: unknown[] = [];
    for (const { id, sheetId } of lists.filter((list) => sheets.some((sheet) => sheet.id === list.sheetId))) {
      await goToList(pane, id, sheetId)
        .then(work)
        .catch((error: unknown) => errors.push(error));
    }
    if (home && home.listId !== pane.store.getState().source?.listId) await goToList(pane, home.listId, home.sheet.id);
    if (errors.length > 0) throw errors[0];
  });
}

/** Writes the unwritten groups of every list. What could not be written is still in `unwrittenWork`. */
export function writeAll(pane: Pane): Promise<void> {
  const state = pane.store.getState();
  const lists = screensOf(state).map(({ source }) => ({ id: source!.listId, sheetId: source!.sheet.id }));
  const unwritten = lists.filter(({ id }) => state.lists[id].batches.some(isUnwritten));
  return inLists(pane, unwritten, () => writeList(pane));
}

/** Brings every list's Groups sheet and sheet of names in line with its cells. */
export async function updateSummaries(pane: Pane): Promise<void> {
  const { store, settings } = pane;
  const { notice, source } = store.getState();
  await inLists(pane, settings.outputs(), () => updateSheets(pane));
  if (source?.listId === store.getState().source?.listId) store.setState((now) => ({ notice: now.notice ?? notice }));
}
