import { type Text, message } from "../common/message";
import type { Setup } from "../settings/format";
import { canonical } from "../settings/merge";
import { unwrittenWork } from "../taskpane/state/unwritten";
import type { Opened, PageState } from "./page";

/** Typed again in less time than a question about them takes. */
const SIZES: (keyof Setup)[] = ["sizeMode", "size", "groups", "min", "max", "rounds"];

/** Notes when the user changes a list's setup. Going to another list is no change. */
export function watchSetup(opened: Opened): void {
  const effortIn = (setup: Setup): string =>
    canonical(Object.entries(setup).filter(([key]) => !SIZES.includes(key as keyof Setup)));
  opened.pane.store.subscribe(({ setup, source }, before) => {
    if (setup === before.setup || source?.listId !== before.source?.listId) return;
    opened.hasNewSetup ||= effortIn(setup) !== effortIn(before.setup);
  });
}

/** What closing the page, or opening something else, would lose. */
export function unsavedWork({ opened: { workbook, pane, hasNewSetup }, typedList }: PageState): Text[] {
  return [
    ...unwrittenWork(pane.store.getState()).map(({ text }) => text),
    workbook.hasChanges && message("The workbook has changes that you have not downloaded."),
    hasNewSetup && !workbook.hasChanges && message("Your rules and settings are not in a download yet."),
    typedList.trim() !== "" && message("You have typed a list into Paste a list, and not used it."),
  ].filter((sentence) => sentence !== false);
}
