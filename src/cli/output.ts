import { accessSync, constants, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { type CellValue, widthOf } from "../common/cells";
import { InputError } from "../common/errors";
import type { Entry } from "../common/sheet-content";
import { freeName } from "../common/words";
import { gridOf } from "../files/book";
import { writeCsv } from "../files/csv";
import { saveXlsx } from "../files/open";
import type { Result } from "../planner/result";
import { groupColumn, groupHeaders } from "../report/group-columns";
import { resultSheet } from "../report/result-sheet";
import { isDateFormat, isoDate } from "../roster/columns/dates";
import { type Input, fileFault } from "./input";

/** Checked before the search, so that no long run ends in a refusal. */
export function checkOutPath(out: string, input: string): void {
  if (!/\.(xlsx|csv)$/i.test(out)) throw new InputError(`--out must end in .xlsx or .csv, but it is ${out}.`);
  try {
    accessSync(dirname(out), constants.W_OK);
    const [source, target] = [input, out].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
    if (source && target && source.ino === target.ino && source.dev === target.dev) {
      throw new InputError("--out names the input file, which is never changed. Choose another name.");
    }
  } catch (error) {
    throw fileFault("write", out, error);
  }
}

export async function writeOutput(
  path: string,
  inputPath: string,
  { book, sheet }: Input,
  result: Result,
): Promise<void> {
  let bytes: Uint8Array;
  if (/\.csv$/i.test(path)) {
    const shown = (): CellValue[][] =>
      gridOf(sheet).values.map((row, r) =>
        row.map((cell, c) =>
          typeof cell === "number" && cell % 1 === 0 && isDateFormat(sheet.formats?.[r]?.[c]) ? isoDate(cell) : cell,
        ),
      );
    bytes = writeCsv(withGroups(sheet.csv?.fields ?? shown(), result), sheet.csv?.delimiter);
  } else {
    const sheets = book.sheets.map((other) =>
      other === sheet ? { ...sheet, entries: withGroups(sheet.entries, result) } : other,
    );
    const { entries, layout } = resultSheet(result, sheet.csv || book.bounds ? basename(inputPath) : sheet.name);
    bytes = await saveXlsx({
      ...book,
      sheets: [
        ...sheets,
        {
          name: freeName(
            "Groups",
            sheets.map(({ name }) => name),
          ),
          entries,
          layout,
        },
      ],
    });
  }
  // Written beside the target first, so that a failure leaves an earlier file whole.
  const draft = `${path}.${process.pid}.part`;
  try {
    writeFileSync(draft, bytes);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileFault("write", path, error);
  }
}

/** The rows with a column for each round, in the first free columns right of the table. */
function withGroups<Cell extends Entry>(rows: Cell[][], result: Result): (Cell | CellValue)[][] {
  const { top, left, height, width } = result.plan.roster.area;
  const copy: (Cell | CellValue)[][] = rows.map((row) => [...row]);
  const filledWidths = rows
    .slice(top, top + height)
    .map((row) => row.slice(0, row.map((cell) => cell !== "").lastIndexOf(true) + 1));
  const firstFree = Math.max(left + width, widthOf(filledWidths));
  groupHeaders(result).forEach((header, round) => {
    groupColumn(result, round, header).forEach((cell, offset) => {
      const row = (copy[top + offset] ??= []);
      while (row.length < firstFree + round) row.push("");
      row[firstFree + round] = cell;
    });
  });
  return copy;
}
