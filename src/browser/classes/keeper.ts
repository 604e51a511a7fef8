import { reasonOf } from "../../common/errors";
import { message } from "../../common/message";
import { freeName } from "../../common/words";
import { whenIdle } from "../../taskpane/state/idle";
import { isWritten, shownBatch, shownScenario } from "../../taskpane/state/selectors";
import { nextRound } from "../../taskpane/state/weeks";
import { writeGroups } from "../../taskpane/state/write";
import { whiteboardOf } from "../../taskpane/whiteboard/open";
import type { BookModel } from "../../workbook/memory/model";
import { saveOrRebuild } from "../download";
import { openKept } from "../open";
import { type Opened, type Page, tell } from "../page";
import { keepsClasses } from "./choice";
import { type KeptClass, checkFormat, keepClass, keptClasses } from "./store";

const QUIET_MILLISECONDS = 400;

const keepers = new WeakMap<Opened, Keeper>();

/** Keeps the open workbook on the device from now on, as soon as it has groups. The samples are not kept. */
export function keeperOf(page: Page): Keeper {
  const { opened } = page.getState();
  return keepers.get(opened) ?? keepers.set(opened, new Keeper(page, opened)).get(opened)!;
}

class Keeper {
  /** The rounds that were made in this visit. Only these are written unasked. */
  private readonly newRounds = new Set<symbol>();
  private saved: BookModel | undefined;
  private turn = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly page: Page,
    private readonly opened: Opened,
  ) {
    const { pane, workbook } = opened;
    if (opened.keptId) this.saved = workbook.opened;
    const soon = (): void => {
      const batch = shownBatch(pane.store.getState());
      if (batch && !batch.written) this.newRounds.add(batch.id);
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.keep(whiteboardOf(pane).getState().isOpen), QUIET_MILLISECONDS);
    };
    pane.store.subscribe(soon);
    whiteboardOf(pane).subscribe((_, before) => (before.isOpen ? this.keep(true) : soon()));
    workbook.onSelectionChanged(soon);
    soon();
  }

  /** Groups that a class has seen are written first, so that the next round parts them. */
  keep(writesGroups: boolean): Promise<void> {
    return (this.turn = this.turn
      .then(() => this.save(writesGroups))
      .catch((error: unknown) => {
        const reason = reasonOf(error);
        tell(this.page, "warning", message("The class could not be kept on this device: {reason}", { reason }));
      }));
  }

  /** After the class was forgotten, its workbook is in no file. It is kept again only if it changes. */
  forgotten(): void {
    this.opened.workbook.hasChanges ||= this.opened.keptId !== undefined;
    this.opened.keptId = undefined;
  }

  private async save(writesGroups: boolean): Promise<void> {
    const { opened } = this;
    const { pane, workbook } = opened;
    if (!keepsClasses() || !opened.bytes || this.page.getState().opened !== opened) return;
    await whenIdle(pane);
    const state = pane.store.getState();
    const isNew = shownScenario(state) && this.newRounds.has(shownBatch(state)!.id);
    if (writesGroups && isNew && !isWritten(state) && state.notice?.intent !== "error") await writeGroups(pane);
    if (!opened.keptId && !pane.store.getState().source?.output) return;
    await pane.settings.flush();
    const book = workbook.current();
    if (isSameBook(book, this.saved)) return;

    const { bytes } = await saveOrRebuild(opened);
    const all = await keptClasses();
    const id = opened.keptId ?? `${Date.now()}-${Math.random()}`;
    const fresh = freeName(
      opened.fileName.replace(/\.\w+$/, ""),
      all.map((other) => other.name),
    );
    const name = all.find((other) => other.id === id)?.name ?? fresh;
    if (!(await keepClass({ id, name, savedAt: Date.now(), bytes }))) return;
    [opened.keptId, this.saved] = [id, book];
    if (isSameBook(workbook.current(), book)) workbook.hasChanges = opened.hasNewSetup = false;
  }
}

function isSameBook({ sheets, settings }: BookModel, other?: BookModel): boolean {
  return (
    settings === other?.settings &&
    sheets.length === other?.sheets.length &&
    sheets.every((sheet, at) => sheet === other.sheets[at])
  );
}

/** Opens a kept class. With `wantsNewPartners`, it goes on to its next round, on the whiteboard. */
export async function openClass(page: Page, kept: KeptClass, wantsNewPartners: boolean): Promise<void> {
  checkFormat(kept);
  if (page.getState().opened.keptId !== kept.id) await openKept(page, kept);
  const { keptId, pane } = page.getState().opened;
  if (keptId !== kept.id || !wantsNewPartners) return;
  keeperOf(page);
  await whenIdle(pane);
  whiteboardOf(pane).setState({ isOpen: true });
  await nextRound(pane);
  if (pane.store.getState().view !== "result") whiteboardOf(pane).setState({ isOpen: false });
}
