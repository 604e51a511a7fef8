import type { CellValue } from "../../common/cells";
import { InputError } from "../../common/errors";
import { type Sheet, gridOf } from "../../files/book";
import { shownValue } from "../../common/shown";
import { readRoster } from "../../roster/read";
import type { Column, Roster } from "../../roster/roster";

/** With a leading zero, a unit or more digits than a cell keeps, it would lose something as a number. */
const BARE_NUMBER = /^-?(?!0\d)\d[\d.,]{0,14}$/;
const BARE_DATE = /^\d{1,4}([./-])\d\d?\1\d{1,4}$/;
const DATE_FORMATS = ["dd/mm/yyyy", "mm/dd/yyyy", "d/m/yyyy", "m/d/yyyy", "dd\\.mm\\.yyyy", "dd-mm-yyyy"];
const ISO_DATE = "yyyy-mm-dd";

/** A text file's sheet, with numbers and dates in place of the text that the reader is sure about, such as "9,5". */
export function withTypedCells(sheet: Sheet): Sheet {
  const { columns = [], rows = [] } = listIn(sheet) ?? {};
  const entries = sheet.entries.map((cells) => cells.slice());
  const formats: NonNullable<Sheet["formats"]> = [];
  for (const column of columns) {
    const { numbers = [], format } = typed(column) ?? {};
    numbers.forEach((number, person) => {
      if (Number.isNaN(number)) return;
      entries[rows[person]][column.index] = number;
      if (format) (formats[rows[person]] ??= [])[column.index] = format;
    });
  }
  return { ...sheet, entries, formats };
}

function listIn(sheet: Sheet): Roster | undefined {
  try {
    return readRoster(gridOf(sheet));
  } catch (error) {
    // The pane will say what is wrong with the sheet.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A column changes whole or not at all, and stays text while the user may still want it read another way. */
function typed({ data, cells, doubt, otherReadings }: Column): { numbers: number[]; format?: string } | undefined {
  if (data.type !== "number" || doubt || otherReadings.length > 0) return undefined;
  const numbers = [...data.numbers];
  const holds = (test: (cell: CellValue, number: number) => boolean): boolean =>
    numbers.every((number, person) => Number.isNaN(number) || test(cells[person], number));
  if (data.unit === "date") {
    const format = DATE_FORMATS.find((one) => holds((cell, number) => shownValue(number, one) === cell)) ?? ISO_DATE;
    return holds((cell) => BARE_DATE.test(String(cell))) ? { numbers, format } : undefined;
  }
  // The csv reader has left text with a point as it is: it may be a label, such as 1.10 beside 1.1.
  const isNumber = (cell: CellValue, number: number): boolean =>
    cell === number || (BARE_NUMBER.test(String(cell)) && String(cell).includes(","));
  return holds(isNumber) ? { numbers } : undefined;
}
