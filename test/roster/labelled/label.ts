import type { CellValue } from "../../../src/common/cells";
import { readRoster } from "../../../src/roster/read";
import { type Roster, usedColumns } from "../../../src/roster/roster";

export type Sheet = [title: string, rows: any[][]];

/** A made-up list and what is right for it. The labels are model-labelled, and what they leave out may go either way. */
export interface Labelled {
  title: string;
  read(): Roster | Promise<Roster>;
  right: Partial<ReturnType<typeof factsOf>>;
}

export function factsOf(roster: Roster) {
  const used = usedColumns(roster);
  return {
    names: roster.names,
    count: roster.names.length,
    ends: [roster.names[0], roster.names.at(-1)],
    columns: used.map(({ name }) => name),
    types: used.map(({ name, data }) => `${name}: ${("unit" in data && data.unit) || data.type}`),
    cells: used.map(({ cells }): CellValue[] => cells),
    questions: roster.doubts.length,
  };
}

export function labelAll(sheets: Sheet[], right: Labelled["right"]): Labelled[] {
  return sheets.map(([title, values]) => ({ title, right, read: () => readRoster({ top: 0, left: 0, values }) }));
}
