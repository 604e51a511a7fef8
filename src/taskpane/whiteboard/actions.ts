import { InputError } from "../../common/errors";
import { format, say } from "../../common/language";
import { tally } from "../../common/maps";
import { message } from "../../common/message";
import { naturalOrder } from "../../common/words";
import { rolesOf } from "../../planner/event/roles";
import { groupTitle } from "../../planner/group-names";
import { indexOf } from "../../settings/people";
import { makeAnother } from "../state/make";
import { missingIn, placeLateArrival } from "../state/newcomers";
import { rowsOfPeople } from "../state/interpret";
import { roundName } from "../state/round-list";
import { changeBatch, changeShown } from "../state/scenarios";
import { seatsOf } from "../state/seats";
import { shownBatch, shownPart, shownScenario } from "../state/selectors";
import { reseat } from "../state/settle";
import { reinterpret } from "../state/source";
import { type Pane, type PaneState, perform } from "../state/state";
import { whenIdle } from "../state/idle";
import type { Pupil, WhiteboardAction, WhiteboardContent } from "./model";
import { whiteboardOf } from "./open";

export function contentOf(state: PaneState): WhiteboardContent {
  const [shown, part] = [shownScenario(state), shownPart(state)];
  const isBusy = state.busy !== undefined;
  const needsTeacher = state.question !== undefined || state.notice?.intent === "error";
  if (!shown || !state.source?.everyone) return { groups: [], away: [], isBusy, needsTeacher: true };

  const { names, rows } = state.source.whole!;
  const [nameAt, uses] = [new Map(rows.map((row, person) => [row, names[person]])), tally(names)];
  const pupil = (row: number, role?: string | null): Pupil => {
    const name = nameAt.get(row) ?? "";
    const namesake = message("{name} (row {row})", { name, row: row + 1 });
    return { row, name: uses.get(name)! > 1 ? format(namesake) : name, role: role ?? undefined };
  };
  const byName = (pupils: Pupil[]): Pupil[] => pupils.sort((a, b) => naturalOrder(a.name, b.name));
  const roles = rolesOf(shown)?.[part];
  const groups = shown.rounds[part].members.map((people, group) => ({
    title: format(groupTitle(shown.plan.groupNames[group])),
    pupils: byName(people.map((person) => pupil(shown.plan.roster.rows[person], roles?.[person]))),
  }));
  // Whoever a rule leaves out is not merely away, and is not put up before the class.
  const absent = new Set(rowsOfPeople(state.source, shownBatch(state)!.absent[part] ?? []));
  const away = byName(missingIn(state).flatMap((row) => (absent.has(row) ? pupil(row) : [])));
  return {
    // With no headings, a round is called after its column, which means nothing to a class.
    round: state.source.everyone.headerRow === undefined ? undefined : roundName(state),
    groups: groups.filter(({ pupils }) => pupils.length > 0),
    away,
    isBusy,
    needsTeacher,
  };
}

/** Takes somebody out of the round on the board. Nobody else moves, since they may be in their seats already. */
function markAway(pane: Pane, row: number): Promise<void> {
  return perform(pane, say("Reading the list…"), async () => {
    const state = pane.store.getState();
    const [shown, part, source] = [shownScenario(state)!, shownPart(state), state.source!];
    const seats = seatsOf(shown).map((round) => new Map(round));
    if (!seats[part].delete(row)) return;
    if (new Set(seats[part].values()).size < 2) throw new InputError(message("Two groups at least must be left."));
    const fitted = await reseat(pane, shown, seats, source);
    // The other tables keep their roles too.
    const personAt = new Map(shown.plan.roster.rows.map((own, person) => [own, person]));
    const writtenRoles = rolesOf(shown)?.map((roles) =>
      fitted.plan.roster.rows.map((own) => roles[personAt.get(own)!]),
    );
    // The versions that undo leads to have other people.
    changeShown(pane, { ...fitted, plan: { ...fitted.plan, writtenRoles }, past: [], future: [] });
    const ref = indexOf(source.whole!).referRow(row);
    changeBatch(pane, shownBatch(state)!.id, ({ absent }) => ({
      absent: seats.map((_, round) => [...(absent[round] ?? []), ...(round === part ? [ref] : [])]),
    }));
    await reinterpret(pane);
  });
}

const queues = new WeakMap<Pane, Promise<void>>();

/** Taps come faster than the pane works, so each waits its turn. */
export function act(pane: Pane, action: WhiteboardAction): Promise<void> {
  if (action.kind === "close") return Promise.resolve(whiteboardOf(pane).setState({ isOpen: false }));
  const turn = (queues.get(pane) ?? Promise.resolve()).then(async () => {
    while (pane.store.getState().busy) await whenIdle(pane);
    if (!("row" in action)) return makeAnother(pane);
    if (action.kind === "away") return markAway(pane, action.row);
    if (missingIn(pane.store.getState()).includes(action.row)) return placeLateArrival(pane, action.row);
  });
  queues.set(pane, turn);
  return turn;
}
