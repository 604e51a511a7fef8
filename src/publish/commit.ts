import { reasonOf } from "../common/errors";
import { type Text, message } from "../common/message";
import type { OutputRecord } from "../settings/records";
import type { SettingsStore } from "../settings/store";
import { type Step, type Undo, transact } from "./transaction";

/** Takes the steps and stores their record, or does neither. */
export async function commit(
  settings: SettingsStore,
  listId: string,
  steps: Step[],
  record: () => OutputRecord,
): Promise<{ undo: Undo; warnings: Text[] }> {
  const earlier = settings.get(listId).output;
  const remember = {
    apply: async () => settings.update(listId, { output: record() }),
    revert: async () => settings.update(listId, { output: earlier }),
  };
  const undo = await transact([...steps, remember]);
  const save = (): Promise<Text[]> =>
    settings.flush().then(
      () => [],
      (error: unknown) => [message("The settings were not saved with them. {reason}", { reason: reasonOf(error) })],
    );
  // The store is put back at once; a workbook that cannot save settings holds the old ones anyway.
  return { warnings: await save(), undo: () => undo().then(async () => void (await save())) };
}
