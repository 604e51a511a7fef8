import * as v from "valibot";
import { InputError } from "../../common/errors";
import { message } from "../../common/message";
import type { Plan, Result } from "../../planner/model";
import { DEFAULT_REQUEST, type Request } from "../../planner/request";
import { restsOn } from "../../publish/realign";
import { columnNamed } from "../../roster/names";
import type { Roster } from "../../roster/roster";
import { type Setup, setupSchema } from "../../settings/format";
import { matchRows } from "../../settings/match-rows";
import { convertPeople } from "../../settings/people";
import type { PersonRef } from "../../settings/records";
import { rowsOf } from "../../settings/rows";
import { toRequest } from "../../settings/to-request";
import { writtenRounds } from "./group-columns";
import { rosterOf } from "./interpret";
import { type Batch, type ListWork, type Scenario, type Seats, type Written, currentOf, newBatch } from "./model";
import { locksIn, scenarioOf, withWrittenRoles } from "./scenarios";
import { areSameRounds, isSameGroup, isSameRound, resultOf, rowsIn, seatsOf } from "./seats";
import type { Pane, Source } from "./state";

/** Each sheet row of an earlier reading, to where that person is now. */
type RowMap = Map<number, number>;

/** Brings a list's rounds in line with a new reading. Groups follow their people, and written ones follow their cells. */
export async function settle(
  pane: Pane,
  work: ListWork,
  source: Source,
  follow: (ref: PersonRef) => PersonRef,
): Promise<ListWork> {
  const whole = source.whole!;
  const { setup } = pane.settings.get(source.listId);
  const maps = new Map<unknown, RowMap>();
  const rowMapOf = (roster: Roster): RowMap =>
    maps.get(roster) ?? maps.set(roster, matchRows(roster, whole)).get(roster)!;
  const groupNames = work.batches.flatMap((batch) => currentOf(batch)?.plan.groupNames ?? []);
  const inSheet = writtenRounds(whole, setup, source.output, groupNames);
  const isOf = ({ written: old }: Batch, now: Written): boolean =>
    old?.seats.length === now.seats.length &&
    (old.number !== undefined && now.number !== undefined
      ? old.number === now.number
      : old.columns[0] === now.columns[0]);

  const renew = async (batch: Batch, written?: Written): Promise<Batch> => {
    const renewed: Batch = { ...batch, written, absent: batch.absent.map((refs) => refs.map(follow)) };
    if (batch.scenarios.length + batch.waiting.length === 0) return renewed;
    const before = written && batch.written!.seats.map((seats) => moved(seats, rowMapOf(work.whole!)));
    const stayers = new Set(rowMapOf(work.whole!).values());
    [renewed.scenarios, renewed.waiting] = [[], []];
    for (const scenario of [...batch.waiting, ...batch.scenarios]) {
      const rows = rowMapOf(scenario.people);
      const seats = seatsOf(scenario).map((round) => moved(round, rows));
      const isLost = 2 * rowsIn(seats).size < scenario.people.rows.length;
      const fuller = scenario.fuller?.result ?? scenario;
      const fullerRows = rowMapOf(scenario.fuller?.result.plan.roster ?? scenario.people);
      seatsOf(fuller).forEach((round, part) =>
        moved(round, fullerRows).forEach((name, row) => stayers.has(row) || seats[part].set(row, name)),
      );
      // A try with another number of rounds is for other columns.
      (before?.length === seats.length ? before : []).forEach((old, part) => {
        if (scenario.id === batch.writtenId || isSameRound(seats[part], old)) {
          takeCells(seats[part], old, written!.seats[part]);
        }
      });
      const fitted = isLost ? undefined : await orNothing(fit(pane, scenario, seats, rows, source));
      const { names, rows: formers } = fuller.plan.roster;
      const leavers = names.filter((_, person) => !fullerRows.has(formers[person]));
      const remembered = leavers.length > 0 ? { result: fuller, leavers } : undefined;
      if (fitted) renewed.scenarios.push({ ...withWrittenRoles(fitted, renewed), fuller: remembered });
      else renewed.waiting.push(scenario);
    }
    return currentOf(renewed) ? renewed : { ...renewed, currentId: written ? undefined : renewed.scenarios.at(-1)?.id };
  };

  const batches: Batch[] = [];
  for (const written of inSheet) {
    const old = work.batches.find((batch) => isOf(batch, written));
    const absent = written.records.map((record) => record?.absent ?? []);
    batches.push(
      old ? await renew(old, written) : { ...newBatch(absent), written, jigsaw: written.records[0]?.shape?.jigsaw },
    );
  }
  for (const batch of work.batches.filter(({ id }) => !batches.some((other) => other.id === id))) {
    // A round whose column was deleted goes with it, unless it is on the board or holds work by hand.
    const isReplaced = inSheet.some(({ number }) => number !== undefined && number === batch.written?.number);
    const isHandmade = [...batch.scenarios, ...batch.waiting].some((scenario) => scenario.isHandmade);
    if (!batch.written || isHandmade || (batch.id === work.shownId && batch.isOpen && !isReplaced)) {
      batches.push(await renew(batch));
    }
  }

  const latest = batches.filter(({ written }) => written?.number !== undefined).at(-1);
  const shown = batches.find(({ id }) => id === work.shownId) ?? latest;
  if (shown?.written && !currentOf(shown)) batches[batches.indexOf(shown)] = await withSheetShown(pane, shown, source);
  return { ...work, batches, whole, shownId: shown?.id, part: shown?.id === work.shownId ? work.part : 0 };
}

function moved(seats: Seats, rows: RowMap): Seats {
  return new Map([...seats].flatMap(([row, name]) => (rows.has(row) ? [[rows.get(row)!, name]] : [])));
}

/** Makes in `seats` each change that was made to the sheet's cells. A group that was renamed on the board stays one. */
function takeCells(seats: Seats, before: Seats, now: Seats): void {
  const changed = [...rowsIn([before, now])].filter((row) => !isSameGroup(before.get(row), now.get(row)));
  const shown = new Set(seats.values());
  const nameOf = (name: string): string => {
    const mates = shown.has(name) ? [] : [...before.keys()].filter((row) => isSameGroup(before.get(row), name));
    const inSheet = new Set(mates.length > 0 ? before.values() : []);
    return mates.map((row) => seats.get(row)).find((other) => other && !inSheet.has(other)) ?? name;
  };
  const names = new Map([...new Set(changed.flatMap((row) => now.get(row) ?? []))].map((name) => [name, nameOf(name)]));
  for (const row of changed) {
    if (now.has(row)) seats.set(row, names.get(now.get(row)!)!);
    else seats.delete(row);
  }
}

function orNothing<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error: unknown) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
}

/** A scenario with these seats, scored on the list as it is now. `rows` leads from its people's rows to the list's. */
async function fit(pane: Pane, scenario: Scenario, seats: Seats[], rows: RowMap, source: Source): Promise<Scenario> {
  const { plan } = scenario;
  const people = await rosterOf(source, rowsIn(seats));
  const isUnmoved = plan.roster.rows.every((row) => rows.get(row) === row) && areSameRounds(seats, seatsOf(scenario));
  if (isUnmoved && restsOn(plan, people, [...people.rows.keys()])) return { ...scenario, people };

  const personAt = new Map(people.rows.map((row, person) => [row, person]));
  const placeOf = (person: number): number | undefined => personAt.get(rows.get(plan.roster.rows[person]) ?? NaN);
  const { rules, from } = plan.request;
  const request: Request = {
    ...plan.request,
    rules: rules.map((rule) => convertPeople(rule, placeOf)),
    ...((from === undefined || !columnNamed(people, from)) && { from: undefined, maxMoves: undefined }),
  };
  const asking = { roster: weighedAs(plan, people), request };
  const result = await pane.withPool((runner) => resultOf(seats, asking, { runner }, scenario));
  return { ...scenario, ...result, people, locked: locksIn(result, scenario) };
}

/** A scenario with other seats, on the reading that it has. */
export function reseat(pane: Pane, scenario: Scenario, seats: Seats[], source: Source): Promise<Scenario> {
  return fit(pane, scenario, seats, new Map(scenario.people.rows.map((row) => [row, row])), source);
}

/** The list as it is now, mixed on the columns that the plan was mixed on. */
function weighedAs({ roster: before }: Plan, now: Roster): Roster {
  const used = before.columns.filter(({ weight }) => weight > 0);
  const found = rowsOf(now).findColumns(used.map(({ index }) => rowsOf(before).mark(index)));
  const columns = now.columns.map((column) => ({
    ...column,
    weight: used[found.indexOf(column.index)]?.weight ?? 0,
    isChosen: true,
  }));
  return { ...now, columns };
}

/** A written batch, with the groups that the sheet has as its current scenario. */
export async function withSheetShown(pane: Pane, batch: Batch, source: Source): Promise<Batch> {
  const { seats } = batch.written!;
  const known = batch.scenarios.find((scenario) => areSameRounds(seatsOf(scenario), seats));
  const scenario = known ?? (await orNothing(readScenario(pane, batch.written!, source)));
  if (!scenario) return batch;
  const scenarios = known ? batch.scenarios : [...batch.scenarios, withWrittenRoles(scenario, batch)];
  return { ...batch, scenarios, currentId: scenario.id, writtenId: scenario.id };
}

async function readScenario(pane: Pane, { seats, columns, records }: Written, source: Source): Promise<Scenario> {
  const people = await rosterOf(source, rowsIn(seats));
  const present = pane.settings.get(source.listId).setup;
  const stored = v.safeParse(setupSchema, { ...present, roles: "", ...records[0]?.shape });
  const setup: Setup = { ...(stored.success ? stored.output : present), rounds: String(seats.length), from: "" };
  const sizes = records.map((record) => (record?.shape?.sizeMode === "size" ? record.shape.size : ""));
  const isEven = sizes.every((size) => size === sizes[0]);
  setup.roundPlans = columns.map((name, part) => ({ name, size: isEven ? "" : sizes[part], away: [] }));
  const placeOf = (name: string): number => columnNamed(people, name)?.index ?? Infinity;
  const rules = setup.rules.filter((rule) => rule.kind !== "avoid" || placeOf(rule.column) < placeOf(columns[0]));
  const request = await orNothing((async () => toRequest({ ...setup, rules }, people))());
  const asking = { roster: people, request: request ?? DEFAULT_REQUEST };
  const result: Result = await pane.withPool((runner) => resultOf(seats, asking, { runner }));
  return scenarioOf(pane, { ...result, history: [message("as found in the sheet")] }, people, setup);
}
