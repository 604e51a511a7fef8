import { cellAddress } from "../common/cells";
import { InputError } from "../common/errors";
import { message } from "../common/message";
import { type Entry, entryValue, isFormula } from "../common/sheet-content";
import type { Roster } from "../roster/roster";
import { rowsOf } from "../settings/rows";
import type { Workbook } from "../workbook/workbook";
import type { Step } from "./transaction";

/** Reads and writes whole columns of one list, from the top of its area to the bottom. */
export class ListColumns {
  constructor(
    readonly workbook: Workbook,
    readonly sheetId: string,
    readonly roster: Roster,
  ) {}

  async read(column: number): Promise<Entry[]> {
    const { top, height } = this.roster.area;
    return (await this.workbook.readEntries(this.sheetId, { top, left: column, height, width: 1 })).flat();
  }

  /** Turns `before` into `after`, and sends only the cells that differ. */
  step(column: number, before: Entry[], after: Entry[]): Step {
    const { workbook, sheetId, roster } = this;
    const { top } = roster.area;
    const isSent = after.map((entry, at) => entry !== before[at]);
    const send = (entries: Entry[]): Promise<void> =>
      workbook.writeColumn(
        sheetId,
        top,
        column,
        entries.map((entry, at) => (isSent[at] ? entryValue(entry) : null)),
      );
    const holds = async (entries: Entry[]): Promise<boolean> =>
      (await this.read(column)).every((entry, at) => isFormula(entries[at]) || entry === entries[at]);
    // After a sort that happens to leave this column alike, undo would give the earlier groups to other people.
    const { labels, others } = rowsOf(roster);
    const witness = before.slice(1).some((entry) => entry !== "") ? (labels[0] ?? others[0]) : undefined;
    const readWitness = async (): Promise<string> =>
      witness === undefined ? "" : (await this.read(witness)).map(entryValue).join("\n");
    let seen = "";
    return {
      isIntact: async () => (await holds(after)) && (await readWitness()) === seen,
      async apply() {
        seen = await readWitness();
        await send(after);
        if (!(await holds(after))) {
          throw new InputError(
            message(
              "The groups did not land as they were sent, from {cell} down. Look for merged cells or a filter there.",
              { cell: cellAddress(top, column) },
            ),
          );
        }
      },
      async revert() {
        // Where nothing landed, as on a sheet that refuses all writes, there is nothing to take back.
        if (!(await holds(before))) await send(before);
      },
    };
  }
}
