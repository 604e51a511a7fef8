import { format } from "../common/language";
import { widthOf } from "../common/cells";
import { fingerprint } from "../common/fingerprint";
import type { Text } from "../common/message";
import { type Entry, type SheetContent, isFormula } from "../common/sheet-content";
import { freeName } from "../common/words";
import type { ResultSheetRecord } from "../settings/records";
import { findSheet } from "../settings/store";
import type { SheetInfo, Workbook } from "../workbook/workbook";
import type { Step } from "./transaction";

export interface SheetWork {
  step: Step;
  /** Its id is known once the step was applied. */
  record: ResultSheetRecord;
  keptEdited: boolean;
  /** What did not land, such as the chart. They are known once the step was applied. */
  warnings: Text[];
}

/** Blind to the last digits of numbers and to the wording of formulas, both of which a spreadsheet may change. */
export function fingerprintSheet(entries: Entry[][]): string {
  const mark = (entry: Entry): string =>
    isFormula(entry) ? "=" : typeof entry === "number" ? String(Math.fround(entry)) : String(entry).replace(/^'+/, "");
  const lines = (row: Entry[], r: number): string =>
    row
      .map((entry, c) => (entry === "" ? "" : `${r},${c},${mark(entry)}`))
      .filter(Boolean)
      .join("\n");
  return fingerprint(entries.map(lines).filter(Boolean).join("\n"));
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
  baseName: Text,
  content: SheetContent,
  earlier?: ResultSheetRecord,
): Promise<SheetWork> {
  const record = {
    id: "",
    name: freeName(
      format(baseName),
      sheets.map(({ name }) => name),
    ),
    fingerprint: fingerprintSheet(content.entries),
    layout: content.layout,
  };
  const warnings: Text[] = [];
  const fill = async (): Promise<void> => void warnings.push(...((await workbook.fillSheet(record.id, content)) ?? []));
  const isIntact = async (): Promise<boolean> =>
    !(await workbook.sheets()).some(({ id }) => id === record.id) ||
    fingerprintSheet(await readWhole(workbook, record.id)) === record.fingerprint;

  const old = earlier && findSheet(sheets, earlier);
  const oldEntries = old && !old.isProtected ? await readWhole(workbook, old.id) : undefined;
  if (old && oldEntries && fingerprintSheet(oldEntries) === earlier.fingerprint) {
    Object.assign(record, { id: old.id, name: old.name });
    const revert = async (): Promise<void> => {
      if ((await workbook.sheets()).some(({ id }) => id === old.id)) {
        await workbook.fillSheet(old.id, {
          entries: oldEntries,
          layout: earlier.layout ?? { styles: [], columnWidths: [] },
        });
      }
    };
    return { record, warnings, keptEdited: false, step: { isIntact, revert, apply: fill } };
  }

  const step: Step = {
    isIntact,
    async apply() {
      record.id = await workbook.addSheet(record.name);
      await fill();
    },
    async revert() {
      // By name where the failure came before the id did.
      const added = (await workbook.sheets()).find(({ id, name }) =>
        record.id === "" ? name === record.name : id === record.id,
      );
      if (added) await workbook.deleteSheet(added.id);
    },
  };
  return { record, step, warnings, keptEdited: old !== undefined };
}
