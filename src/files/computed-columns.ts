import { type Area, span } from "../common/cells";
import { type Entry, isFormula } from "../common/sheet-content";

const OWN_FUNCTION = /\bMDGP\.\w+\(/i;

/** The columns that our own formulas fill for the most part. `arrays` are the areas that formulas spill into. */
export function computedColumns(entries: Entry[][], arrays: Area[] = []): Set<number> {
  const [filled, computed]: number[][] = [[], []];
  entries.forEach((cells, row) =>
    cells.forEach((entry, column) => {
      if (entry !== "") filled[column] = (filled[column] ?? 0) + 1;
      if (!isFormula(entry) || !OWN_FUNCTION.test(entry.formula)) return;
      const { height = 1, width = 1 } = arrays.find(({ top, left }) => top === row && left === column) ?? {};
      for (const at of span(column, width)) computed[at] = (computed[at] ?? 0) + height;
    }),
  );
  return new Set(computed.flatMap((count, column) => (count >= filled[column] / 2 ? column : [])));
}
