import { columnLetters } from "../common/cells";
import { InputError } from "../common/errors";
import { type Text, inQuotes, listOf, message } from "../common/message";
import { breathe } from "../common/steps";
import { liveFormulas } from "../functions/live";
import type { Result } from "../planner/model";
import { resultSheet } from "../report/result-sheet";
import { findColumn } from "../roster/names";
import type { Column, Roster } from "../roster/roster";
import { rowsOf } from "../settings/rows";
import type { SettingsStore } from "../settings/store";
import type { Runner } from "../solver/runner";
import { SHEET_IS_GONE, type Workbook } from "../workbook/workbook";
import { ListColumns } from "./column-step";
import { commit } from "./commit";
import { freeColumns } from "./free-columns";
import { neighbourOf } from "./locate";
import { type ColumnWork, lastColumns, planColumns, planInto, planRoles } from "./plan-columns";
import { realign } from "./realign";
import { type RoundFacts, markRounds, recordAfter } from "./record";
import { type SheetWork, planSheet } from "./sheet-steps";
import type { Undo } from "./transaction";

export interface Destination {
  workbook: Workbook;
  settings: SettingsStore;
  sheetId: string;
  /** The list as it is now. */
  roster: Roster;
  /** Its settings, where they are known already. */
  listId?: string;
  /** Given where the result sheet is to have live formulas. */
  liveRunner?: Runner;
  /**
   * The name of each round's column, or "new" for empty ones beside the list. Without it, the last write is replaced
   * where it is untouched.
   */
  into?: string[] | "new";
  /** Whether the named columns may hold something already. */
  mayReplace?: boolean;
  facts?: RoundFacts[];
}

export interface Published {
  /** What was done. */
  sentences: Text[];
  /** What failed although the groups were written. */
  warnings: Text[];
  /** The sheet column of each round. */
  columns: number[];
  batch: number;
  undo: Undo;
}

/** Writes the groups beside the list and on a sheet of their own. It checks everything first, and takes back a write that fails. */
export async function publish(found: Result, destination: Destination): Promise<Published> {
  const { workbook, settings, sheetId, roster, liveRunner, into, mayReplace, facts } = destination;
  const sheets = await workbook.sheets();
  const source = sheets.find(({ id }) => id === sheetId);
  if (!source) throw new InputError(SHEET_IS_GONE);
  if (source.isProtected) {
    throw new InputError(
      message("The sheet {name} is protected, so nothing was written. Unprotect it under Review, then try again.", {
        name: inQuotes(source.name),
      }),
    );
  }
  settings.follow(sheets);
  const listId = destination.listId ?? settings.identify(source, roster);
  if (!destination.listId) settings.locate(listId, source, roster);
  const earlier = settings.get(listId).output;
  const result = { ...found, plan: { ...found.plan, roster: realign(found.plan, roster) } };
  await breathe();

  const list = new ListColumns(workbook, sheetId, roster);
  const last = into ? undefined : await lastColumns(list, result, earlier);
  const take = await freeColumns(list, neighbourOf(roster, earlier), last?.own.map(({ column }) => column) ?? []);
  const work = Array.isArray(into)
    ? await planInto(list, result, givenColumns(roster, into, result.rounds.length, mayReplace))
    : await planColumns(list, result, take, last);
  await planRoles(list, result, take, work, earlier);
  await breathe();
  const { record, batch } = recordAfter(roster, earlier, work, facts);
  const columns = work.rounds.map(({ column }) => column);
  const live = liveRunner && (await liveFormulas(result, source.name, columns, liveRunner));
  await breathe();
  const headers = work.rounds.map(({ header }) => header);
  const content = resultSheet(result, source.name, live, headers);
  const sheet = await planSheet(workbook, sheets, message("Groups"), content, earlier?.sheet);
  const shows = markRounds(roster, work.rounds);
  await breathe();
  const { undo, warnings } = await commit(settings, listId, [...work.steps, sheet.step], () => ({
    ...record,
    sheet: { ...sheet.record, batch, shows },
  }));

  const sentences = describeWrite(work, sheet);
  if (liveRunner && !live) {
    sentences.push(
      message(
        "The sheet has plain values: this list is too large for live formulas, or has blanks, hidden rows or corrected columns that they would read differently.",
      ),
    );
  }
  return { sentences, warnings: [...sheet.warnings, ...warnings], columns, batch, undo };
}

/** The columns that the user named for some rounds. Unless they may be replaced, they must be empty. */
export function givenColumns(roster: Roster, names: string[], rounds: number, mayReplace = false): Column[] {
  const columns = [...new Set(names.map((name) => findColumn(roster, name)))];
  if (columns.length !== rounds) {
    throw new InputError(
      message("Name {rounds, plural, one {one column} other {# different columns, one for each round}}.", { rounds }),
    );
  }
  const isFilled = ({ index }: Column): boolean => rowsOf(roster).cellsIn([index]).some(Boolean);
  const filled = mayReplace ? undefined : columns.find(isFilled);
  if (filled) {
    throw new InputError(
      message("The column {name} is not empty, so nothing was written.", { name: inQuotes(filled.name) }),
    );
  }
  return columns;
}

function describeWrite({ rounds, kept }: ColumnWork, sheet: SheetWork): Text[] {
  const replaced = rounds.filter(({ replaces }) => replaces).map(({ header }) => inQuotes(header));
  const roles = rounds.flatMap((round) => (round.roles ? [columnLetters(round.roles.column)] : []));
  return [
    message("The groups are in {count, plural, one {column} other {columns}} {columns} and on the sheet {sheet}.", {
      count: rounds.length,
      columns: listOf(rounds.map(({ column }) => columnLetters(column))),
      sheet: inQuotes(sheet.record.name),
    }),
    roles.length > 0 &&
      message("The roles are in {count, plural, one {column} other {columns}} {columns}.", {
        count: roles.length,
        columns: listOf(roles),
      }),
    replaced.length > 0 && message("They replace what was in {columns}.", { columns: listOf(replaced) }),
    kept.includes("edited") && message("The earlier column had been edited, so it was kept."),
    kept.includes("unsure") && message("The earlier column may have been edited, so it was kept."),
    sheet.keptEdited && message("The earlier sheet had been edited or protected, so it was kept."),
  ].filter((sentence) => sentence !== false);
}
