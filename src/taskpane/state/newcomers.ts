import { InputError } from "../../common/errors";
import { format } from "../../common/language";
import { tally } from "../../common/maps";
import { type Message, listOf, message } from "../../common/message";
import { groupTitle } from "../../planner/group-names";
import type { Result, Session } from "../../planner/model";
import { makePlan } from "../../planner/plan";
import type { Request } from "../../planner/request";
import { findGroups } from "../../planner/result";
import type { Asking } from "../../planner/revise";
import { indexOf } from "../../settings/people";
import { NO_GROUP } from "../../solver/model";
import { isOfSeries } from "./group-columns";
import { rosterOf, rowsOfPeople } from "./interpret";
import { type Batch, type ListWork, type Seats, currentOf } from "./model";
import { askForPart, partNames, requestFor } from "./requests";
import { changeBatch, changeShown, showBatch } from "./scenarios";
import { search } from "./search";
import { rowsIn, seatsOf, withRounds } from "./seats";
import { remembering, shownBatch, shownPart, shownScenario, workOf } from "./selectors";
import { reseat, withSheetShown } from "./settle";
import { reinterpret, storeSetup } from "./source";
import type { Pane, PaneState, Source } from "./state";
import { writeShown } from "./write";

const MOST_NEWCOMERS_TO_NAME = 4;

export interface Newcomers {
  batch: Batch;
  /** Their sheet rows. */
  rows: number[];
}

const seatsNow = (batch: Batch): Seats[] => {
  const scenario = currentOf(batch);
  return scenario ? seatsOf(scenario) : (batch.written?.seats ?? []);
};

const newcomers = remembering(({ batches, shownId }: ListWork, source: Source, from: string): Newcomers | undefined => {
  const made = batches.filter((batch) => seatsNow(batch).length > 0);
  const isOurs = ({ written }: Batch): boolean => !written || written.number !== undefined;
  const batch =
    made.find(({ id, written }) => id === shownId && !written) ??
    made.filter((other) => other.written && isOurs(other)).at(-1) ??
    made.find(({ written }) => written?.columns.includes(from)) ??
    made.at(-1);
  if (!batch) return undefined;
  // Somebody with a group in an earlier week was away this time.
  const isWeek = (other: Batch): boolean =>
    other.written !== undefined && (isOurs(other) || isOfSeries({ name: other.written.columns[0] }));
  const known = rowsIn([...seatsNow(batch), ...(batch.written ? made.filter(isWeek).flatMap(seatsNow) : [])]);
  const away = new Set(rowsOfPeople(source, batch.absent[0] ?? []));
  const expected = source.everyone!.rows.filter((row) => !source.leftOutRows?.has(row) && !away.has(row));
  const rows = expected.filter((row) => !known.has(row));
  return rows.length > 0 && rows.length < expected.length / 2 ? { batch, rows } : undefined;
});

/** Those who have no group in the list's latest round, and were not merely away. */
export function newcomersIn(state: PaneState): Newcomers | undefined {
  return state.source?.roster && newcomers(workOf(state), state.source, state.setup.from);
}

const missing = remembering((seats: Seats, { everyone }: Source, waiting?: Newcomers) => {
  const offered = new Set(waiting?.rows);
  return everyone!.rows.filter((row) => !seats.has(row) && !offered.has(row));
});

/** The sheet rows of the others who are not in the round on the board. */
export function missingIn(state: PaneState): number[] {
  const waiting = newcomersIn(state);
  const seats = seatsOf(shownScenario(state)!)[shownPart(state)];
  return missing(seats, state.source!, waiting?.batch === shownBatch(state) ? waiting : undefined);
}

/** Gives the newcomers a group in every round of the latest batch, and moves nobody else. */
export function placeNewcomers(pane: Pane): Promise<void> {
  return search(pane, async (session) => {
    const state = pane.store.getState();
    const found = newcomersIn(state);
    if (!found) throw new InputError(message("Nobody in this list is waiting for a group."));
    const { batch, rows } = found;
    if (batch !== shownBatch(state)) {
      showBatch(pane, currentOf(batch) ? batch : await withSheetShown(pane, batch, state.source!));
    }
    await place(pane, rows, [...seatsNow(batch).keys()], session);
  });
}

/** Gives somebody who was away, or left out by name, a group in the round on the board. */
export function placeLateArrival(pane: Pane, row: number): Promise<void> {
  const ref = indexOf(pane.store.getState().source!.whole!).referRow(row);
  return search(pane, async (session) => {
    const state = pane.store.getState();
    const [source, part] = [state.source!, shownPart(state)];
    const rows = rowsOfPeople(source, [ref]);
    if (rows.length === 0) throw new InputError(message("Nobody in this list is waiting for a group."));
    const isOther = (other: typeof ref): boolean => rowsOfPeople(source, [other])[0] !== rows[0];
    changeBatch(pane, shownBatch(state)!.id, ({ absent }) => ({
      absent: absent.map((refs, at) => (at === part ? refs.filter(isOther) : refs)),
    }));
    const { leftOutPeople } = state.setup;
    if (!leftOutPeople.every(isOther)) storeSetup(pane, { leftOutPeople: leftOutPeople.filter(isOther) });
    await reinterpret(pane);
    await place(pane, rows, [part], session);
  });
}

/** Places people in the groups on the board. Where those are the written ones, the sheet gets them too. */
async function place(pane: Pane, rows: number[], parts: number[], session: Session): Promise<void> {
  const { store } = pane;
  const state = store.getState();
  const [source, batch, shown] = [state.source!, shownBatch(state)!, shownScenario(state)];
  if (!shown) throw new InputError(CANNOT_PLACE);
  const seats = seatsOf(shown).map((round) => new Map(round));
  for (const part of parts) {
    const roster = await rosterOf(source, new Set([...seats[part].keys(), ...rows]));
    const from = partNames(batch, seats.length)[part];
    const request = requestFor(state, batch, roster, { sizeMode: "present", names: "", from, maxMoves: "0" });
    const asking = askForPart({ roster, request: { ...request, method: "auto" } }, batch, seats, part);
    const { rounds, plan } = await withNobodyMoved(
      { ...asking, roster: withRounds(asking.roster, [[from, seats[part]]]) },
      seats[part],
      session,
    );
    // A group is called what its members' seats call it, whatever the plan has made of that.
    const names = rounds[0].members.map((people) =>
      people.map((person) => seats[part].get(roster.rows[person])).find(Boolean),
    );
    roster.rows.forEach((row, person) => {
      const group = rounds[0].assignment[person];
      if (!seats[part].has(row)) seats[part].set(row, names[group] ?? plan.groupNames[group]);
    });
  }
  changeShown(pane, await reseat(pane, shown, seats, source));
  store.setState({ view: "result" });

  const { names, rows: all } = source.whole!;
  const where = (row: number): Message =>
    message("{name} is in {group}", { name: names[all.indexOf(row)], group: groupTitle(seats[parts[0]].get(row)!) });
  const placed =
    rows.length <= MOST_NEWCOMERS_TO_NAME && parts.length === 1
      ? message("{places}. Nobody else was moved.", { places: listOf(rows.map(where)) })
      : message("Placed {count, plural, one {# person} other {# people}}. Nobody else was moved.", {
          count: rows.length,
        });
  if (batch.written && shown.id === batch.writtenId) await writeShown(pane, { preface: [placed] });
  else store.setState({ notice: { intent: "info", text: format(placed) } });
}

const CANNOT_PLACE = message("The newcomers cannot be placed without moving somebody.");

/** The present groups may break a rule already. That must neither keep a newcomer out nor be mended by a move. */
async function withNobodyMoved({ roster, request }: Asking, seats: Seats, session: Session): Promise<Result> {
  const attempt = async (change: Partial<Request>): Promise<Result | undefined> => {
    try {
      const result = await findGroups(makePlan(roster, { ...request, ...change }), session);
      const { assignment } = result.rounds[0];
      const staysPut = result.plan.home!.every((group, person) => group === NO_GROUP || group === assignment[person]);
      return staysPut ? result : undefined;
    } catch (error) {
      if (error instanceof InputError && error.kind === "rules") return undefined;
      throw error;
    }
  };
  // Where groups rotate, a newcomer may have been to all the smallest already.
  const sizes = [...tally([...seats.values()]).values()];
  const roomy = { groups: sizes.length, min: Math.min(...sizes), max: Math.max(...sizes) + 1 };
  const result =
    (await attempt({ bestEffort: false })) ??
    (request.rotate ? await attempt({ bestEffort: false, sizes: roomy }) : undefined) ??
    (await attempt({ bestEffort: true })) ??
    (await attempt({ bestEffort: false, rules: request.rules.filter(({ kind }) => kind === "within") }));
  if (!result) throw new InputError(CANNOT_PLACE);
  return result;
}
