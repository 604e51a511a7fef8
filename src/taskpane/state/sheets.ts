import { say } from "../../common/language";
import { inQuotes, message } from "../../common/message";
import type { SheetContent } from "../../common/sheet-content";
import { commit } from "../../publish/commit";
import type { Published } from "../../publish/publish";
import { planSheet } from "../../publish/sheet-steps";
import { namesSheet } from "../../report/names-sheet";
import type { OutputRecord } from "../../settings/records";
import { type Batch, currentOf } from "./model";
import { roundName } from "./round-list";
import {
  breachesOf,
  isInSheet,
  isSummaryStale,
  markOf,
  shownBatch,
  shownPart,
  summarisedBatch,
  workOf,
} from "./selectors";
import { withSheetShown } from "./settle";
import { type Pane, perform } from "./state";
import { catchUp, keepingUndo, publishBatch, writeNotice, writeShown } from "./write";

/** Puts a round's names on the list's sheet of names, in place of any that were there. */
async function publishNames(pane: Pane, batch: Batch, part: number): Promise<Pick<Published, "undo" | "warnings">> {
  const { store, workbook, settings } = pane;
  const { listId, whole } = store.getState().source!;
  const { output = { columns: [] } } = settings.get(listId);
  const content = namesSheet(currentOf(batch)!, part, roundName(store.getState(), batch.id, part));
  const sheet = await planSheet(workbook, await workbook.sheets(), message("Names"), content, output.names);
  const round = isInSheet(batch) && { batch: batch.written!.number, part, shows: markOf(batch.written!, whole!) };
  const record = (): OutputRecord => ({ ...output, names: { ...sheet.record, ...round } });
  const { undo, warnings } = await keepingUndo(pane, commit(settings, listId, [sheet.step], record));
  return { undo, warnings: [...sheet.warnings, ...warnings] };
}

export function writeNames(pane: Pane): Promise<void> {
  const { store, workbook, settings } = pane;
  return perform(pane, say("Writing…"), async () => {
    const state = store.getState();
    const { undo, warnings } = await publishNames(pane, shownBatch(state)!, shownPart(state));
    const { id, name } = settings.get(state.source!.listId).output!.names!;
    const done = message("The names are on the sheet {name}.", { name: inQuotes(name) });
    store.setState({ undo, notice: writeNotice([done], warnings, breachesOf(state)) });
    await workbook.activate(id);
  });
}

/** The list has one sheet for hand-outs, which each replaces unless it was edited. */
export function writeHandout(pane: Pane, content: SheetContent): Promise<void> {
  const { store, workbook, settings } = pane;
  return perform(pane, say("Writing…"), async () => {
    const { listId } = store.getState().source!;
    const { output = { columns: [] } } = settings.get(listId);
    const sheet = await planSheet(workbook, await workbook.sheets(), message("Hand-out"), content, output.handout);
    const record = (): OutputRecord => ({ ...output, handout: sheet.record });
    const { undo, warnings } = await keepingUndo(pane, commit(settings, listId, [sheet.step], record));
    const done = message("It is on the sheet {name}.", { name: inQuotes(sheet.record.name) });
    store.setState({ undo, notice: writeNotice([done], [...sheet.warnings, ...warnings], []) });
    await workbook.activate(sheet.record.id);
  });
}

async function hasSheet({ workbook }: Pane, record?: { id: string }): Promise<boolean> {
  return (await workbook.sheets()).some(({ id }) => id === record?.id);
}

export function showResultSheet(pane: Pane): Promise<void> {
  const recorded = (): OutputRecord["sheet"] => pane.settings.get(pane.store.getState().source!.listId).output?.sheet;
  return perform(pane, say("Opening the sheet…"), async () => {
    const state = pane.store.getState();
    if (summarisedBatch(state) !== shownBatch(state) || !(await hasSheet(pane, recorded()))) await writeShown(pane);
    await pane.workbook.activate(recorded()!.id);
  });
}

/** Rewrites those of the list's own sheets that no longer say what its cells say. A deleted one stays deleted. */
export async function updateSheets(pane: Pane): Promise<void> {
  const state = pane.store.getState();
  const source = state.source!;
  const { sheet, names } = source.output ?? {};
  const asWritten = (batch: Batch): Promise<Batch> => withSheetShown(pane, batch, source);
  if (!source.whole) return;
  if (isSummaryStale(state) && (await hasSheet(pane, sheet))) {
    const batch = await asWritten(summarisedBatch(state)!);
    if (isInSheet(batch)) await publishBatch(pane, batch);
  }
  const named = workOf(state).batches.find(
    ({ written }) => names?.batch !== undefined && written?.number === names.batch,
  );
  if (named && names!.shows !== markOf(named.written!, source.whole) && (await hasSheet(pane, names))) {
    const batch = await asWritten(named);
    if (isInSheet(batch)) await publishNames(pane, batch, Math.min(names!.part!, named.written!.seats.length - 1));
  }
  if (pane.settings.get(source.listId).output === source.output) return;
  // The last write is no longer the last, and cannot be taken back.
  pane.store.setState({ undo: undefined });
  await catchUp(pane);
}
