import { type CellValue, valueAt } from "../../common/cells";
import { InputError } from "../../common/errors";
import { type Message, inQuotes, listOf, message } from "../../common/message";
import { readCategory, readMulti, shownLabel } from "../../roster/columns/levels";
import { keyOf } from "../../roster/columns/text";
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

function meaning(value: string, values: Value[]): Value[] {
  const keys = [keyOf(value), readCategory([value]).levels[0].key];
  return values.filter(({ key, label }) => keys.includes(key) || label === value);
}

function valuesAndOptions(cells: CellValue[]): Value[] {
  return [...valuesOf(cells), ...optionsOf(readMulti(cells))];
}

/** Those who have a value, alone in their cell or as one option among others. Undefined where nobody has. */
export function holdersOf(column: Column, value: string): Value | undefined {
  const shown = column.cells.map((cell, person) => (typeof cell === "number" ? shownText(column, person) : cell));
  const matches = meaning(value, [...valuesIn(column), ...valuesAndOptions(shown), ...valuesOf(column.cells)]);
  const people = [...new Set(matches.flatMap((match) => match.people))].sort((a, b) => a - b);
  return matches[0] && { ...matches[0], people };
}

/** A value that only hidden or skipped rows have is nobody's. One that no row has is refused as a slip. */
export function findValue(roster: Roster, column: Column, value: string): Value {
  const found = holdersOf(column, value);
  if (found) return found;
  const [absent] = meaning(
    value,
    valuesAndOptions(roster.hiddenRows.map((row) => valueAt(roster.grid, row, column.index))),
  );
  if (absent) return { ...absent, people: [] };
  const labels = valuesIn(column).map(({ label }) => inQuotes(label));
  throw new InputError(
    message("Nobody has {value} in {column}. Its values are {values}.", {
      value: inQuotes(value),
      column: column.name,
      values: listOf(labels, 10),
    }),
    "name",
  );
}

/** `Gender "F"`, for a sentence that a summary may show. */
export function describeValue(column: Column, { label }: Pick<Level, "label">): Message {
  return column.isHidden
    ? message("a value of a hidden column")
    : message("{column} {value}", { column: column.name, value: inQuotes(shownLabel(label)) });
}
