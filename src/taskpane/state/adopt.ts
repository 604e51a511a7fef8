import { say } from "../../common/language";
import { followPeople, followPerson } from "../../settings/follow";
import { matchRows } from "../../settings/match-rows";
import type { PersonRef } from "../../settings/records";
import { leaveOut } from "./interpret";
import { NO_WORK } from "./model";
import { absentees, isWritten, shownBatch, shownScenario, summaryMark } from "./selectors";
import { settle } from "./settle";
import { type Pane, type PaneState, type Screen, type Source, storedSetup } from "./state";

/** Makes a reading the pane's list. Its rules and its rounds follow their people. */
export async function adopt(pane: Pane, found: Source, isStillWanted = (): boolean => true): Promise<void> {
  const { store, settings } = pane;
  const { listId, whole } = found;
  const before = store.getState().lists[listId] ?? NO_WORK;
  const earlier = before.whole;
  let rows: Map<number, number> | undefined;
  const follow = (ref: PersonRef): PersonRef =>
    earlier && whole && earlier.grid !== whole.grid
      ? followPerson(ref, earlier, whole, (rows ??= matchRows(earlier, whole)))
      : ref;
  const work = whole ? await settle(pane, before, found, follow) : before;
  const stored = settings.get(listId).setup;
  const setup = { ...stored, ...followPeople(stored, follow) };
  const settled = { ...store.getState(), source: found, setup, lists: { [listId]: work } };
  const source = await leaveOut(found, setup, absentees(settled));
  if (!isStillWanted()) return;
  // A lock or a step to another round came in meanwhile.
  if (before !== (store.getState().lists[listId] ?? NO_WORK)) return adopt(pane, found, isStillWanted);

  const renewed = followPeople(settings.get(listId).setup, follow);
  if (renewed) settings.update(listId, { setup: renewed });
  const state = store.getState();
  const { view, source: left, draft, leaveOutDraft, notice } = state;
  const parked = { ...state.parked, ...(left && { [left.listId]: { view, source: left, draft, leaveOutDraft } }) };
  // A list that was written to opens on its groups. A copy of one has no Groups sheet.
  const screen: Screen = parked[listId] ?? { view: found.output?.sheet ? "result" : "setup" };
  const next: PaneState = {
    ...state,
    ...storedSetup(pane, listId),
    source,
    parked,
    lists: { ...state.lists, [listId]: { ...work, firstMark: work.firstMark ?? summaryMark(settled) } },
    draft: screen.draft?.people ? { ...screen.draft, people: screen.draft.people.map(follow) } : screen.draft,
    leaveOutDraft: screen.leaveOutDraft,
  };
  const isSameList = left?.listId === listId;
  const isStale = notice?.isOfWrite ? !isSameList || !isWritten(next) : !isSameList && notice?.intent !== "error";
  const isLost = isSameList && shownBatch(next)?.waiting.some(({ id }) => id === shownScenario(state)?.id);
  store.setState({
    ...next,
    view: source.roster && shownScenario(next) ? screen.view : "setup",
    notice: isLost
      ? { intent: "info", text: say("Your groups were for other people. They return when those people do.") }
      : isStale
        ? undefined
        : notice,
  });
}
