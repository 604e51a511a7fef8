import { type Message, message } from "../../common/message";
import { hasUnwrittenGroups, hasUnwrittenWork } from "./selectors";
import type { Pane, PaneState } from "./state";
import { catchUp, writeGroups } from "./write";

export function unwrittenWork(state: PaneState): { text: Message; replaces: boolean; isWritable: boolean }[] {
  const text = message("The groups are not written.");
  const replaces = state.source?.output !== undefined;
  return hasUnwrittenWork(state) ? [{ text, replaces, isWritable: hasUnwrittenGroups(state) }] : [];
}

export async function writeAll(pane: Pane): Promise<void> {
  if (hasUnwrittenGroups(pane.store.getState())) await writeGroups(pane);
}

export async function updateSummaries(pane: Pane): Promise<void> {
  if (pane.store.getState().scenarios.length > 0) await catchUp(pane);
}
