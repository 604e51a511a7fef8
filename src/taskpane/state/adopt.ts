import { listed } from "../../common/words";
import type { Roster } from "../../roster/roster";
import { followPeople, followPerson } from "../../settings/follow";
import { matchPeople, matchRows } from "../../settings/match-rows";
import type { PersonRef } from "../../settings/records";
import { carry, rescoreOn } from "./carry";
import { leaveOut } from "./interpret";
import { addScenarios, joinWork } from "./scenarios";
import { hasHandwork, hasUnwrittenGroups } from "./selectors";
import { NO_WORK, type Notice, type Pane, type SetAside, type Source, type Work, perform, storedSetup } from "./state";

/** Besides any that was changed by hand, which is never let go. */
const MOST_SET_ASIDE = 4;

/** Makes a reading the pane's list. Rules and groups follow their people, and groups for other people are set aside. */
export async function adopt(pane: Pane, found: Source, isStillWanted = (): boolean => true): Promise<void> {
  const { store, settings, parked } = pane;
  const before = store.getState();
  const { listId, everyone } = found;
  const isSameList = before.source?.listId === listId;
  const earlier = isSameList ? before.source!.everyone : undefined;
  let rows: Map<number, number> | undefined;
  const follow = (ref: PersonRef): PersonRef =>
    earlier && everyone && earlier.grid !== everyone.grid
      ? followPerson(ref, earlier, everyone, (rows ??= matchRows(earlier, everyone)))
      : ref;
  const { setup } = settings.get(listId);
  const absent = ((isSameList ? before : parked.get(listId))?.absent ?? []).map(follow);
  const source = await leaveOut(found, { ...setup, ...followPeople(setup, follow) }, absent);

  const { scenarios, current, round, locked, written } = before;
  const shown = before.source?.roster &&
    scenarios.length > 0 && {
      ...{ scenarios, current, round, locked, written },
      listId: before.source.listId,
      roster: before.source.roster,
    };
  let work: Work | undefined;
  const waiting: SetAside[] = [];
  for (const other of [...(shown ? [shown] : []), ...before.setAside]) {
    const carried = other.listId === listId && source.roster ? await carry(pane, other, source.roster) : undefined;
    if (carried) work = work ? joinWork(work, carried) : carried;
    else waiting.push(other);
  }
  if (!isStillWanted()) return;

  const renewed = followPeople(settings.get(listId).setup, follow);
  if (renewed) settings.update(listId, { setup: renewed });
  const { view, notice, ...now } = store.getState();
  if (before.source) parked.set(before.source.listId, { absent: now.absent, draft: now.draft });
  const draft = isSameList ? now.draft : parked.get(listId)?.draft;
  store.setState({
    ...(work ?? NO_WORK),
    ...storedSetup(pane, listId),
    source,
    absent: isSameList && now.absent !== before.absent ? now.absent : absent,
    draft: draft?.people ? { ...draft, people: draft.people.map(follow) } : draft,
    setAside: waiting.filter((other, at) => at < MOST_SET_ASIDE || hasHandwork(other)),
    view: work && !(shown && waiting.includes(shown)) ? view : "setup",
  });
  // What was said of a write is no longer so once the sheet, or the list that is shown, is without it.
  const isStale = written !== undefined && (!isSameList || !work?.written) && notice?.intent !== "error";
  if (notice === undefined || isStale || notice.action?.label === BRING_BACK) {
    store.setState({ notice: setAsideNotice(pane) });
  }
}

const BRING_BACK = "Bring them back";

/** Offers unwritten or locked groups of this list that were made for other people. */
export function setAsideNotice(pane: Pane): Notice | undefined {
  const { setAside, source, scenarios } = pane.store.getState();
  const work = setAside.find(
    (other) =>
      other.listId === source?.listId &&
      !other.isSuperseded &&
      (hasHandwork(other) || ((hasUnwrittenGroups(other) || other.locked.length > 0) && scenarios.length === 0)),
  );
  if (!work || !source?.roster) return undefined;
  return {
    intent: "info",
    text: "Your groups do not fit the list as it is now, and are set aside.",
    action: { label: BRING_BACK, run: () => bringBack(pane, work) },
  };
}

/** Fits groups to the people who are there now: leavers go, and newcomers join the smallest groups. */
function bringBack(pane: Pane, work: SetAside): Promise<void> {
  const { store } = pane;
  return perform(pane, "Bringing the groups back…", async () => {
    const roster: Roster = store.getState().source!.roster!;
    const places = matchPeople(work.roster, roster);
    const stayers = new Map(places.flatMap((place, person) => (place === undefined ? [] : [[place, person]])));
    const newcomers = [...roster.rows.keys()].filter((person) => !stayers.has(person));
    const wanted = work.scenarios.filter((scenario, at) => scenario.isHandmade && at !== work.current);
    for (const scenario of [...wanted, work.scenarios[work.current]]) {
      const formers = new Map(stayers);
      const groups = scenario.rounds[0].members
        .filter(({ length }) => length > 0)
        .map((people) => ({ people, size: people.filter((person) => places[person] !== undefined).length }));
      for (const person of newcomers) {
        const smallest = groups.reduce((least, group) => (group.size < least.size ? group : least));
        // They take a leaver's seat, or share a member's, in every round.
        formers.set(person, smallest.people.find((old) => places[old] === undefined) ?? smallest.people[0]);
        smallest.size++;
      }
      const result = await pane.withPool((runner) =>
        rescoreOn(scenario, roster, places, (person) => formers.get(person)!, { runner }),
      );
      addScenarios(pane, [result], work.locked, scenario.isHandmade);
    }
    const leavers = work.roster.names.filter((_, person) => places[person] === undefined);
    const sentences = [
      "Your groups are back.",
      leavers.length > 0 && `They are without ${listed(leavers)}.`,
      newcomers.length > 0 &&
        `${listed(newcomers.map((person) => roster.names[person]))} went where there was most room.`,
    ];
    store.setState(({ setAside }) => ({
      setAside: setAside.filter((other) => other !== work),
      notice: { intent: "info", text: sentences.filter(Boolean).join(" ") },
    }));
  });
}
