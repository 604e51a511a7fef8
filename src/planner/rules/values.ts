import { type CellValue, valueAt } from "../../common/cells";
import { InputError } from "../../common/errors";
import { listed, quoted } from "../../common/words";
import { readCategory, readMulti } from "../../roster/columns/levels";
import { keyOf, meansNoMark } from "../../roster/columns/text";
import { shownText } from "../../roster/names";
import type { Column, Level, Roster } from "../../roster/roster";
import { membersOf } from "../../solver/lists";

export type Value = Level & { people: number[] };

/** A column's values, each with the people who have it. Each option of a multi-select column is a value. */
export function valuesIn({ data, cells }: Column): Value[] {
  return data.type === "multi" ? optionsOf(data) : valuesOf(cells);
}

export function valuesOf(cells: CellValue[]): Value[] {
  const { codes, levels } = readCategory(cells);
  return membersOf(codes, levels.length).map((people, code) => ({ ...levels[code], people }));
}

export function optionsOf({ levels, choices }: { levels: Level[]; choices: number[][] }): Value[] {
  const options = levels.map((level): Value => ({ ...level, people: [] }));
  choices.forEach((codes, person) => codes.forEach((code) => options[code].people.push(person)));
  return options;
}

/**
 * Those who have a value, alone in their cell or as one option among others. Nobody has it where
 * only hidden or skipped rows do; a value that no row has is refused as a slip.
 */
export function findValue(roster: Roster, column: Column, value: string): Value {
  const keys = [keyOf(value), readCategory([value]).levels[0].key];
  const isMeant = ({ key, label }: Level): boolean => keys.includes(key) || label === value;
  const within = (cells: CellValue[]): Value[] => [...valuesOf(cells), ...optionsOf(readMulti(cells))].filter(isMeant);
  const shown = column.cells.map((_, person) => shownText(column, person));
  const matches = [...valuesIn(column).filter(isMeant), ...within(column.cells), ...valuesOf(shown).filter(isMeant)];
  if (matches.length > 0) {
    return { ...matches[0], people: [...new Set(matches.flatMap(({ people }) => people))].sort((a, b) => a - b) };
  }
  const [absent] = within(roster.hiddenRows.map((row) => valueAt(roster.grid, row, column.index)));
  if (absent) return { ...absent, people: [] };
  const labels = valuesIn(column).map(({ label }) => quoted(label));
  throw new InputError(`Nobody has ${quoted(value)} in ${column.name}. Its values are ${listed(labels, 10)}.`, "name");
}

/** `Gender "F"`, for a sentence that a summary may show. */
export function describeValue(column: Column, { label }: Pick<Level, "label">): string {
  return column.isHidden ? "a value of a hidden column" : `${column.name} ${quoted(label)}`;
}

/** Each person's group as a column names it; "" for none. */
export function groupNamesIn(column: Column): string[] {
  return column.cells.map((cell, person) => (meansNoMark(cell) ? "" : shownText(column, person)));
}
