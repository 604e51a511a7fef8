import { InputError } from "../../common/errors";
import { message } from "../../common/message";

const KEY = "mdgp";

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

export function loadSettings(): string | undefined {
  return Office.context.document.settings.get(KEY) ?? undefined;
}

export async function refreshSettings(): Promise<string | undefined> {
  await outcomeOf((done) => Office.context.document.settings.refreshAsync(done));
  return loadSettings();
}

export async function saveSettings(json: string): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(KEY, json);
  try {
    await outcomeOf((done) => settings.saveAsync(done));
  } catch (error) {
    // The web can report a failure although it saved.
    if ((await refreshSettings().catch(() => undefined)) !== json) throw error;
  }
}
