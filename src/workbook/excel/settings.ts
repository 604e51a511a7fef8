import { InputError } from "../../common/errors";
import { message } from "../../common/message";
import { SETTINGS_SHEET } from "../../files/book";
import { SETTING_NAME, newerCopy } from "../../files/settings-copies";
import { batch } from "./batch";
import { readGrid } from "./read";

/** What the browser edition or the command left in the file. Nothing changes it while Excel has the file open. */
let sheetCopy: { json: string | undefined } | undefined;

function outcomeOf(call: (done: (result: Office.AsyncResult<unknown>) => void) => void): Promise<void> {
  return new Promise((resolve, reject) =>
    call(({ status, error }) =>
      status === Office.AsyncResultStatus.Succeeded
        ? resolve()
        : reject(
            new InputError(
              message("Excel could not reach the settings in this workbook: {cause}", { cause: error.message }),
            ),
          ),
    ),
  );
}

async function readSheetCopy(): Promise<string | undefined> {
  const id = await batch(async (context) => {
    const sheet = context.workbook.worksheets.getItemOrNullObject(SETTINGS_SHEET).load("id,visibility");
    await context.sync();
    return sheet.isNullObject || sheet.visibility === "Visible" ? undefined : sheet.id;
  });
  return id && (await readGrid(id)).values.join("");
}

/** Until the first refresh this is the document setting alone, since a sheet cannot be read without waiting. */
export function loadSettings(): string | undefined {
  return newerCopy(Office.context.document.settings.get(SETTING_NAME) ?? undefined, sheetCopy?.json);
}

export async function refreshSettings(): Promise<string | undefined> {
  await outcomeOf((done) => Office.context.document.settings.refreshAsync(done));
  sheetCopy ??= { json: await readSheetCopy() };
  return loadSettings();
}

export async function saveSettings(json: string): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(SETTING_NAME, json);
  try {
    await outcomeOf((done) => settings.saveAsync(done));
  } catch (error) {
    // The web can report a failure although it saved.
    if ((await refreshSettings().catch(() => undefined)) !== json) throw error;
  }
}
