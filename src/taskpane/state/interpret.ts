import { type Area, type Grid, widthOf } from "../../common/cells";
import { InputError } from "../../common/errors";
import { say } from "../../common/language";
import { message } from "../../common/message";
import { locateColumns } from "../../publish/locate";
import { fingerprintSheet } from "../../publish/sheet-steps";
import { GuessError } from "../../roster/errors";
import { keepUnused, rowsWhere } from "../../roster/leave-out";
import { findColumn } from "../../roster/names";
import { isResultSheet } from "../../roster/own-sheets";
import { readRosterGently } from "../../roster/read";
import { type ReadOptions, type Reading, type Roster, reguess } from "../../roster/roster";
import { DEFAULT_SETUP, type Setup } from "../../settings/format";
import { canonical } from "../../settings/merge";
import { indexOf } from "../../settings/people";
import type { OutputRecord, PersonRef } from "../../settings/records";
import type { SettingsStore } from "../../settings/store";
import type { SheetInfo } from "../../workbook/workbook";
import type { Source } from "./state";

export function readingOf({ kind, hasHeader, keepsAllRows, countsOnce, foldsColumns, rows, columns }: Setup): Reading {
  return { kind, hasHeader, keepsAllRows, countsOnce, foldsColumns, rows, columns };
}

/** The latest few of each grid, by their options. */
const readings = new WeakMap<Grid, [string, Promise<Roster | InputError>][]>();
const MOST_READINGS_KEPT = 3;

export function tryReading(grid: Grid, options: ReadOptions): Promise<Roster | InputError> {
  const [key, kept] = [canonical(options), readings.get(grid) ?? []];
  const known = kept.find(([other]) => other === key);
  if (known) return known[1];
  const reading = readRosterGently(grid, options).catch((error: unknown) => {
    if (error instanceof InputError) return error;
    throw error;
  });
  readings.set(grid, [[key, reading], ...kept.slice(0, MOST_READINGS_KEPT - 1)]);
  return reading;
}

/** Finds the list at a selection and its settings, each of which depends on the other. `knownId` settles whose they are. */
export async function interpret(
  settings: SettingsStore,
  sheet: SheetInfo,
  grid: Grid,
  selection: Area,
  knownId?: string,
): Promise<Source> {
  const place = { sheet, grid, selection, cellCount: grid.values.length * widthOf(grid.values) };
  const isNamesSheet = settings
    .outputs()
    .some(({ output: { names } }) => names?.id === sheet.id && names.fingerprint === fingerprintSheet(grid.values));
  if (isNamesSheet || isResultSheet(grid)) {
    const fault = say("This sheet shows earlier groups. Click a cell in your list.");
    return { ...place, listId: settings.start(sheet, selection), fault };
  }
  const readAs = (id?: string): Promise<Roster | InputError> =>
    tryReading(grid, { ...readingOf(id === undefined ? DEFAULT_SETUP : settings.get(id).setup), selection });
  const identify = async (): Promise<string> => {
    const near = settings.nearest(sheet, selection);
    for (const id of [near?.id, undefined]) {
      const roster = await readAs(id);
      if (!(roster instanceof InputError)) return settings.identify(sheet, roster);
    }
    return near?.distance === 0 ? near.id : settings.start(sheet, selection);
  };

  const listId = knownId ?? (await identify());
  for (;;) {
    const found = await readAs(listId);
    if (found instanceof InputError) {
      return { ...place, listId, fault: found.message, answer: found instanceof GuessError ? found.answer : undefined };
    }
    const { output } = settings.get(listId);
    const everyone = await withOwnColumns(found, output);
    // Where a column was followed to another name, its choices apply only from the next reading on.
    if (settings.locate(listId, sheet, everyone)) continue;
    return { ...place, listId, whole: await unfiltered(everyone, output), everyone, roster: everyone, output };
  }
}

/** The groups that were written belong to the list, also beyond a selected range, and are never mixed on. */
async function withOwnColumns(roster: Roster, output?: OutputRecord): Promise<Roster> {
  const { area, options } = roster;
  const located = locateColumns(roster, output);
  const own = located.map(({ column }) => column);
  const roles = located.flatMap((found) => found.roles ?? []);
  const end = Math.max(...own, ...roles) + 1;
  let whole = roster;
  if (end > area.left + area.width) {
    const wider = await tryReading(roster.grid, { ...options, selection: { ...area, width: end - area.left } });
    if (!(wider instanceof InputError) && wider.rows.join() === roster.rows.join()) whole = wider;
  }

  const columns = whole.columns.map((column) => {
    if (own.includes(column.index)) return reguess(column, "groups");
    if (roles.includes(column.index)) return reguess(column, "instructions");
    return column.index < area.left + area.width || column.isChosen ? column : { ...column, weight: 0 };
  });
  return { ...whole, columns };
}

/** The list with the rows that a filter hides. */
async function unfiltered(everyone: Roster, output?: OutputRecord): Promise<Roster> {
  if (everyone.hiddenRows.length === 0) return everyone;
  const whole = await tryReading({ ...everyone.grid, hiddenRows: undefined }, everyone.options);
  return whole instanceof InputError ? everyone : withOwnColumns(whole, output);
}

const parts = new WeakMap<Roster, Map<string, Promise<Roster>>>();

/** A reading of some of the list's people, hidden or not. */
export function rosterOf(source: Source, rows: Set<number>): Promise<Roster> {
  const { everyone, whole } = source as Required<Source>;
  const isAll = (roster: Roster): boolean =>
    roster.rows.length === rows.size && roster.rows.every((row) => rows.has(row));
  const known = [everyone, whole].find(isAll);
  if (known) return Promise.resolve(known);
  const skippedRows = whole.rows.filter((row) => !rows.has(row));
  const read = async (): Promise<Roster> =>
    keepUnused(await readRosterGently(whole.grid, { ...whole.options, skippedRows }), everyone);
  const own = parts.get(everyone) ?? parts.set(everyone, new Map()).get(everyone)!;
  const key = skippedRows.join();
  return own.get(key) ?? own.set(key, read()).get(key)!;
}

/** The sheet rows of those of some people who are in the list. */
export function rowsOfPeople({ whole }: Source, people: PersonRef[]): number[] {
  return people.flatMap((ref) => indexOf(whole!).findRow(ref) ?? []);
}

/** The source without a round's absentees and those whom the setup leaves out. */
export async function leaveOut(source: Source, setup: Setup, absent: PersonRef[]): Promise<Source> {
  const { everyone } = source;
  if (!everyone) return source;
  try {
    const leftOutRows = new Set([
      ...rowsOfPeople(source, setup.leftOutPeople),
      ...setup.leftOutValues.flatMap(({ column, value }) => rowsWhere(everyone, findColumn(everyone, column), value)),
    ]);
    const away = new Set(rowsOfPeople(source, absent));
    const rows = new Set(everyone.rows.filter((row) => !leftOutRows.has(row) && !away.has(row)));
    if (rows.size === 0) throw new InputError(message("Everybody in the list is left out."));
    return { ...source, leftOutRows, roster: await rosterOf(source, rows), leaveOutFault: undefined };
  } catch (error) {
    if (error instanceof InputError) return { ...source, roster: everyone, leaveOutFault: error.message };
    throw error;
  }
}
