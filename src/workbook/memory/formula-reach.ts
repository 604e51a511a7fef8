import { type Area, contains } from "../../common/cells";
import { parseArea } from "../../files/package/addresses";
import type { Term } from "../../files/package/formulas";
import { isSameName } from "../../files/package/references";
import { type Operand, type ParsedFormula, parseFormula } from "./formula-syntax";
import type { BookModel, SheetModel } from "./model";

/** The cell that holds a formula. */
export interface FormulaPlace {
  book: BookModel;
  sheet: SheetModel;
  row: number;
  column: number;
}

/** Cells that a formula reads. */
export interface Reference extends Operand {
  /** None for another file. A reference through several sheets has them all. */
  sheets: SheetModel[];
  area: Area;
  /** How the formula comes by them. */
  via: "address" | "name" | "table" | "this row";
}

/** Names may refer to each other in a circle. */
const MOST_NAMES_DEEP = 5;

/** The formula with what it reads, through names and tables too. `calls` include those in the names. */
export function reachOf(formula: string, place: FormulaPlace, depth = 0): ParsedFormula & { references: Reference[] } {
  const parsed = parseFormula(formula);
  const references = parsed.operands.flatMap((operand): Reference[] => {
    const { term, within } = operand;
    if (term.range) return [{ ...operand, sheets: sheetsOf(term, place), area: parseArea(term.range), via: "address" }];
    const found = tableOf(term, place);
    if (found) {
      const { sheet, table } = found;
      const isOneRow = /\[(@|#This Row)/i.test(term.local);
      const area = isOneRow ? { ...table.area, top: place.row, height: 1 } : table.area;
      return [{ ...operand, sheets: [sheet], area, via: isOneRow ? "this row" : "table" }];
    }
    const definitions = place.book.names.filter(({ name }) => depth < MOST_NAMES_DEEP && isSameName(term.name, name));
    return definitions.flatMap(({ reference }) => {
      const inner = reachOf(reference, place, depth + 1);
      parsed.calls.push(...inner.calls);
      return inner.references.map((one) => ({ ...one, within: [...within, ...one.within], via: "name" }));
    });
  });
  return { ...parsed, references };
}

function sheetsOf({ sheet: names }: Term, { book: { sheets }, sheet }: FormulaPlace): SheetModel[] {
  if (names === undefined) return [sheet];
  const [first, last = first] = names.split(":").map((end) => sheets.findIndex(({ name }) => isSameName(end, name)));
  return first < 0 ? [] : sheets.slice(first, last + 1);
}

/** The table that a term names. Brackets alone mean the one that the formula is in. */
export function tableOf(
  { name, local }: Term,
  place: FormulaPlace,
): { sheet: SheetModel; table: SheetModel["tables"][number] } | undefined {
  for (const sheet of place.book.sheets) {
    const table = sheet.tables.find((one) =>
      local.startsWith("[")
        ? sheet.id === place.sheet.id && contains(one.area, place.row, place.column)
        : isSameName(name, one.name),
    );
    if (table) return { sheet, table };
  }
  return undefined;
}
