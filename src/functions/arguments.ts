import type { CellValue } from "../common/cells";
import { InputError } from "../common/errors";
import { inQuotes, listOf, message } from "../common/message";
import { looksNumeric } from "../roster/columns/numeric";
import { tidy } from "../roster/columns/text";
import { MatrixCellError } from "../roster/errors";
import { readRoster } from "../roster/read";
import { ROSTER_KINDS, type Roster, usedColumns } from "../roster/roster";

/** Whatever a spreadsheet hands to a formula: one value or rows of them, and null where it was omitted. */
export type Argument = unknown;

export function isOmitted(argument: Argument): boolean {
  const cells = toCells(argument);
  return cells.length === 1 && cells[0].length === 1 && cells[0][0] === "";
}

export function toCells(argument: Argument): CellValue[][] {
  const toCell = (cell: unknown): CellValue => {
    if (typeof cell !== "object" || cell === null) return (cell ?? "") as CellValue;
    // Linked data types and formatted numbers arrive as objects, and so do errors, whose text is their `code`.
    const { basicValue, code } = cell as { basicValue?: CellValue; code?: string };
    return basicValue ?? code ?? "";
  };
  return Array.isArray(argument) ? argument.map((row: unknown[]) => row.map(toCell)) : [[toCell(argument)]];
}

export function toNumbers(argument: Argument, name: string): number[] | undefined {
  if (isOmitted(argument)) return undefined;
  return toCells(argument)
    .flat()
    .map((cell) => {
      if (typeof cell === "boolean" || Number.isNaN(Number(cell))) {
        throw new InputError(
          message("{name} holds {text}, but it needs numbers.", { name, text: inQuotes(tidy(cell)) }),
        );
      }
      return Number(cell);
    });
}

export function toChoice<Choice extends string>(
  argument: Argument,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  if (isOmitted(argument)) return undefined;
  const text = tidy(toCells(argument)[0][0]).toLowerCase();
  const choice = choices.find((other) => other === text);
  if (!choice) {
    throw new InputError(
      message("{name} is {text}, but it must be one of {choices}.", {
        name,
        text: inQuotes(text),
        choices: listOf(choices.map(inQuotes)),
      }),
    );
  }
  return choice;
}

const isText = (cell: CellValue): boolean => typeof cell === "string" && cell !== "" && !looksNumeric(cell);

/** Blanks may arrive as zeros. Among text a zero can only be a blank, and so is a whole row of zeros beside text. */
function restoreBlanks(cells: CellValue[][]): CellValue[][] {
  const textColumns = cells[0].map((_, column) => {
    const others = cells
      .slice(1)
      .map((row) => row[column])
      .filter((cell) => cell !== 0 && cell !== "");
    return others.length > 0 && others.filter(isText).length > others.length / 2;
  });
  if (!textColumns.includes(true)) return cells;
  return cells.map((row) =>
    row.every((cell) => cell === 0 || cell === "")
      ? []
      : row.map((cell, column) => (cell === 0 && textColumns[column] ? "" : cell)),
  );
}

/** A formula's data, as the pane would read it. Cell names in messages count from the range's first cell as A1. */
export function readData(data: Argument, kind?: Argument): Roster {
  const cells = toCells(data);
  const selection = { top: 0, left: 0, height: Math.max(2, cells.length), width: cells[0].length };
  try {
    return readRoster(
      { top: 0, left: 0, values: restoreBlanks(cells) },
      { selection, literal: true, kind: toChoice(kind, "kind", ROSTER_KINDS) },
    );
  } catch (error) {
    if (!(error instanceof MatrixCellError)) throw error;
    throw new InputError(message("{reason} (A1 is the range's first cell.)", { reason: error.reason }));
  }
}

export function requireAttributes(roster: Roster): Roster {
  const isBlind =
    roster.kind === "attributes" &&
    usedColumns(roster).length === 0 &&
    roster.columns.every(({ leftOut }) => leftOut !== "constant");
  if (isBlind) throw new InputError(message("data has no column of numbers or categories to compare people by."));
  return roster;
}

/** The first row of data that is no header. */
export function firstBodyRow({ headerRow }: Roster): number {
  return headerRow === undefined ? 0 : headerRow + 1;
}

/** Each person's label. The labels may run beside the whole range or beside its body, with or without a header of their own. */
export function readLabels(groups: Argument, roster: Roster): string[] {
  const cells = toCells(groups);
  if (cells.length > 1 && cells[0].length > 1) {
    throw new InputError(message("groups must be a single column of labels."));
  }
  const labels = cells.flat().map(tidy);
  const height = roster.grid.values.length;
  const hasOwnHeader = labels.length === height + 1 && isText(labels[0]);
  const offset =
    labels.length === height
      ? 0
      : hasOwnHeader
        ? 1
        : labels.length === height - firstBodyRow(roster)
          ? -firstBodyRow(roster)
          : undefined;
  if (offset !== undefined) return roster.rows.map((row) => labels[row + offset] ?? "");
  if (labels.length === roster.rows.length) return labels;
  throw new InputError(
    message(
      "groups has {labels, plural, one {# label} other {# labels}}, but data has {count, plural, one {# person} other {# people}}.",
      { labels: labels.length, count: roster.rows.length },
    ),
  );
}
