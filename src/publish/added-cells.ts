import { type CellValue, cellAddress } from "../common/cells";
import { InputError } from "../common/errors";
import { message } from "../common/message";
import { type Entry, entryValue, isFormula } from "../common/sheet-content";
import type { Workbook } from "../workbook/workbook";
import type { Step } from "./transaction";

/** Cells from another table for one column of a list, from `top` down. Null leaves a cell alone. */
export interface AddedCells {
  header: string;
  /** A new column must be empty, and joins the table that it touches. */
  isNew: boolean;
  column: number;
  top: number;
  values: (CellValue | null)[];
}

/** The steps that write a join. A formula is never replaced. `witness` is a column that would show a later sort. */
export async function stepsToAdd(
  workbook: Workbook,
  sheetId: string,
  columns: AddedCells[],
  witness: number,
): Promise<Step[]> {
  const read = async ({ top, column, values }: AddedCells): Promise<Entry[]> =>
    (await workbook.readEntries(sheetId, { top, left: column, height: values.length, width: 1 })).flat();
  const steps: Step[] = [];
  const first = columns.find(({ isNew }) => isNew);
  const table = first && (await workbook.tables?.at(sheetId, first.top, first.column - 1));
  const grows =
    table !== undefined && table.area.top === first!.top && table.area.left + table.area.width === first!.column;
  for (const cells of columns.filter(({ values }) => values.some((value) => value !== null))) {
    const { header, isNew, column, top } = cells;
    const before = await read(cells);
    const taken = isNew ? before.findIndex((entry) => entry !== "") : -1;
    if (taken >= 0) {
      const cell = cellAddress(top + taken, column);
      throw new InputError(
        message("{cell} is in the way of the answers, so nothing was added. Insert empty columns before it.", { cell }),
      );
    }
    if (isNew && grows) {
      steps.push({
        apply: () => workbook.tables!.appendColumn(table.id, header),
        revert: () => workbook.tables!.removeColumn(table.id, header),
      });
    }
    // A table writes its own header, and finds the column by it to take it out again.
    const values = cells.values.map((value, at) =>
      (isNew && grows && at === 0) || isFormula(before[at]) ? null : value,
    );
    const restored = values.map((value, at) => (value === null ? null : entryValue(before[at])));
    steps.push({
      apply: () => workbook.writeColumn(sheetId, top, column, values),
      revert: () => workbook.writeColumn(sheetId, top, column, restored),
    });
  }

  const look = async (): Promise<string> => {
    const seen: CellValue[][] = [];
    for (const cells of [...columns, { ...columns[0], column: witness }]) {
      seen.push((await read(cells)).map(entryValue));
    }
    return JSON.stringify(seen);
  };
  let written = "";
  const guard: Step = {
    apply: async () => void (written = await look()),
    revert: async () => undefined,
    async isIntact() {
      if ((await look()) === written) return true;
      throw new InputError(message("The list was sorted or edited since, so nothing was undone."));
    },
  };
  return steps.length > 0 ? [...steps, guard] : [];
}
