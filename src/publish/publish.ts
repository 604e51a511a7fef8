import { columnLetters } from "../common/cells";
import { InputError, messageOf } from "../common/errors";
import { breathe } from "../common/steps";
import { listed, quoted } from "../common/words";
import { liveFormulas } from "../functions/live";
import type { Result } from "../planner/model";
import { resultSheet } from "../report/result-sheet";
import { findColumn } from "../roster/names";
import type { Roster } from "../roster/roster";
import type { PersonRef } from "../settings/records";
import type { SettingsStore } from "../settings/store";
import type { Runner } from "../solver/runner";
import { SHEET_IS_GONE, type Workbook } from "../workbook/workbook";
import { ListColumns } from "./column-step";
import { recordColumns } from "./ownership";
import { planColumns, planNewcomers } from "./plan-columns";
import { realign } from "./realign";
import { planSheet } from "./sheet-steps";
import { type Undo, transact } from "./transaction";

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
  /** Columns that are never replaced, besides those that the result's own rules read. */
  inputs?: string[];
  /** For each round, a column of groups in which only the blanks are to be filled. */
  fills?: string[];
  absent?: PersonRef[];
}

export interface Published {
  /** What was done, with the warnings. */
  message: string;
  /** What failed although the groups were written. */
  warnings: string[];
  /** The sheet column of each round. */
  columns: number[];
  resultSheetId: string;
  undo: Undo;
}

/** Writes the groups beside the list and on a sheet of their own. It checks everything first, and takes back a write that fails. */
export async function publish(found: Result, destination: Destination): Promise<Published> {
  const { workbook, settings, sheetId, roster, liveRunner, inputs = [], fills, absent } = destination;
  const sheets = await workbook.sheets();
  const source = sheets.find(({ id }) => id === sheetId);
  if (!source) throw new InputError(SHEET_IS_GONE);
  if (source.isProtected) {
    throw new InputError(
      `The sheet ${quoted(source.name)} is protected, so nothing was written. Unprotect it under Review, then try again.`,
    );
  }
  settings.follow(sheets);
  const listId = destination.listId ?? settings.identify(source, roster);
  if (!destination.listId) settings.locate(listId, source, roster);
  const earlier = settings.get(listId).output;
  const result = { ...found, plan: { ...found.plan, roster: realign(found.plan, roster) } };
  await breathe();

  const list = new ListColumns(workbook, sheetId, roster);
  const { steps, positions, headers, own, kept } =
    fills === undefined
      ? await planColumns(list, result, earlier, inputs)
      : await planNewcomers(
          list,
          result,
          earlier,
          fills.map((name) => findColumn(roster, name)),
        );
  await breathe();
  const record = { ...recordColumns(roster, own), absent };
  const live = liveRunner && (await liveFormulas(result, source.name, positions, liveRunner));
  await breathe();
  const sheet = await planSheet(
    workbook,
    sheets,
    "Groups",
    resultSheet(result, source.name, live, headers),
    earlier?.sheet,
  );
  await breathe();
  const remember = {
    apply: async () => settings.update(listId, { output: { ...record, sheet: sheet.record } }),
    revert: async () => settings.update(listId, { output: earlier }),
  };
  const undo = await transact([...steps, sheet.step, remember]);
  const warnings = [...sheet.warnings, ...(await save(settings))];

  const sentences = [
    `The groups are in ${positions.length > 1 ? "columns" : "column"} ${listed(positions.map(columnLetters))} and on the sheet ${quoted(sheet.record.name)}.`,
    kept.includes("edited") && "The earlier column had been edited, so it was kept.",
    kept.includes("unsure") && "The earlier column may have been edited, so it was kept.",
    sheet.keptEdited && "The earlier sheet had been edited or protected, so it was kept.",
    liveRunner &&
      !live &&
      "The sheet has plain values: this list is too large for live formulas, or has blanks, hidden rows or corrected columns that they would read differently.",
    ...warnings,
  ];
  return {
    message: sentences.filter(Boolean).join(" "),
    warnings,
    columns: positions,
    resultSheetId: sheet.record.id,
    // The store is put back at once; a workbook that cannot save settings holds the old ones anyway.
    undo: () => undo().then(() => save(settings).then(() => undefined)),
  };
}

function save(settings: SettingsStore): Promise<string[]> {
  return settings.flush().then(
    () => [],
    (error: unknown) => [`The settings were not saved with them. ${messageOf(error)}`],
  );
}
