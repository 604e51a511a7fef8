import { columnLetters } from "../common/cells";
import { InputError } from "../common/errors";
import { listed, quoted } from "../common/words";
import { liveFormulas } from "../functions/live";
import type { Result } from "../planner/result";
import { resultSheet } from "../report/result-sheet";
import type { Roster } from "../roster/roster";
import type { SettingsStore } from "../settings/store";
import type { Runner } from "../solver/runner";
import { SHEET_IS_GONE, type Workbook } from "../workbook/workbook";
import { planColumns } from "./column-steps";
import { realign } from "./realign";
import { planSheet } from "./sheet-steps";
import { type Undo, transact } from "./transaction";

export interface Destination {
  workbook: Workbook;
  settings: SettingsStore;
  sheetId: string;
  /** The list as it is now. */
  roster: Roster;
  /** Given where the result sheet is to have live formulas. */
  liveRunner?: Runner;
}

export interface Published {
  message: string;
  resultSheetId: string;
  undo: Undo;
}

/** Writes the groups beside the list and on a sheet of their own. It checks everything first, and takes back a write that fails. */
export async function publish(
  found: Result,
  { workbook, settings, sheetId, roster, liveRunner }: Destination,
): Promise<Published> {
  const sheets = await workbook.sheets();
  const source = sheets.find(({ id }) => id === sheetId);
  if (!source) throw new InputError(SHEET_IS_GONE);
  if (source.isProtected) {
    throw new InputError(
      `The sheet ${quoted(source.name)} is protected, so nothing was written. Unprotect it under Review, then try again.`,
    );
  }
  settings.follow(sheets);
  const earlier = settings.get(source).output;
  const result = { ...found, plan: { ...found.plan, roster: realign(found.plan, roster) } };

  const columns = await planColumns(workbook, sheetId, result, earlier?.columns ?? []);
  const positions = columns.records.map(({ column }) => column);
  const live = liveRunner && (await liveFormulas(result, source.name, positions, liveRunner));
  const sheet = await planSheet(workbook, sheets, "Groups", resultSheet(result, source.name, live), earlier?.sheet);
  const remember = {
    apply: () => settings.set(source, { output: { columns: columns.records, sheet: sheet.record } }),
    // The store is put back at once; a workbook that cannot save settings holds the old ones anyway.
    revert: () => settings.set(source, { output: earlier }).catch(() => undefined),
  };
  const undo = await transact([...columns.steps, sheet.step, remember]);

  const sentences = [
    `The groups are in ${positions.length > 1 ? "columns" : "column"} ${listed(positions.map(columnLetters))} and on the sheet ${quoted(sheet.record.name)}.`,
    columns.keptEdited && "The earlier column had been edited, so it was kept.",
    sheet.keptEdited && "The earlier sheet had been edited or protected, so it was kept.",
    liveRunner &&
      !live &&
      "The sheet has plain values: this list is too large for live formulas, or has blanks, hidden rows or corrected columns that they would read differently.",
  ];
  return { message: sentences.filter(Boolean).join(" "), resultSheetId: sheet.record.id, undo };
}
