import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { tally } from "../../common/maps";
import type { BookModel } from "../memory/model";

type Names = BookModel["names"];

const idOf = (position: number): string => `name-${position}`;

/** Given with the workbook, since adding a name afterwards recalculates the formulas that use it. */
export function toNameResource(names: Names): { name: string; data: string } {
  const entries = names.map(({ name, reference }, position) => [
    idOf(position),
    { id: idOf(position), name, formulaOrRefString: reference },
  ]);
  return { name: "SHEET_DEFINED_NAME_PLUGIN", data: JSON.stringify(Object.fromEntries(entries)) };
}

/** The names as they are now. Those that several sheets each define cannot be told apart, and stay as they were. */
export function namesIn(workbook: FWorkbook, opened: Names): Names {
  const counts = tally(opened.map(({ name }) => name));
  const isShared = ({ name }: Names[number]): boolean => (counts.get(name) ?? 0) > 1;
  const now = workbook
    .getDefinedNames()
    .map((one) => ({ name: one.getName(), reference: one.getFormulaOrRefString().replace(/^=/, "") }));
  return [...opened.filter(isShared), ...now.filter((one) => !isShared(one))];
}
