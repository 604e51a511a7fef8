import { widthOf } from "../common/cells";
import type { Entry, SheetContent } from "../common/sheet-content";
import { freeName } from "../common/words";
import type { ResultSheetRecord } from "../settings/format";
import { findSheet } from "../settings/store";
import type { SheetInfo, Workbook } from "../workbook/workbook";
import { fingerprintSheet } from "./ownership";
import type { Step } from "./transaction";

export interface SheetWork {
  step: Step;
  /** Its id is known once the step was applied. */
  record: ResultSheetRecord;
  keptEdited: boolean;
}

async function readWhole(workbook: Workbook, sheetId: string): Promise<Entry[][]> {
  const { top, left, values } = await workbook.readGrid(sheetId);
  return values.length === 0
    ? []
    : workbook.readEntries(sheetId, { top: 0, left: 0, height: top + values.length, width: left + widthOf(values) });
}

/** Plans a sheet: in place of an earlier one that is untouched, so that references to it hold, and else a new one. */
export async function planSheet(
  workbook: Workbook,
  sheets: SheetInfo[],
  baseName: string,
  content: SheetContent,
  earlier?: ResultSheetRecord,
): Promise<SheetWork> {
  const record = {
    id: "",
    name: freeName(
      baseName,
      sheets.map(({ name }) => name),
    ),
    fingerprint: fingerprintSheet(content.entries),
    layout: content.layout,
  };
  const isIntact = async (): Promise<boolean> =>
    !(await workbook.sheets()).some(({ id }) => id === record.id) ||
    fingerprintSheet(await readWhole(workbook, record.id)) === record.fingerprint;

  const old = earlier && findSheet(sheets, earlier);
  const oldEntries = old && !old.isProtected ? await readWhole(workbook, old.id) : undefined;
  if (old && oldEntries && fingerprintSheet(oldEntries) === earlier.fingerprint) {
    Object.assign(record, { id: old.id, name: old.name });
    const revert = async (): Promise<void> => {
      if ((await workbook.sheets()).some(({ id }) => id === old.id)) {
        await workbook.fillSheet(old.id, { entries: oldEntries, layout: earlier.layout });
      }
    };
    return { record, keptEdited: false, step: { isIntact, revert, apply: () => workbook.fillSheet(old.id, content) } };
  }

  const step: Step = {
    isIntact,
    async apply() {
      record.id = await workbook.addSheet(record.name);
      await workbook.fillSheet(record.id, content);
    },
    async revert() {
      // By name where the failure came before the id did.
      const added = (await workbook.sheets()).find(({ id, name }) =>
        record.id === "" ? name === record.name : id === record.id,
      );
      if (added) await workbook.deleteSheet(added.id);
    },
  };
  return { record, step, keptEdited: old !== undefined };
}
