import { distance as editDistance } from "fastest-levenshtein";
import { InputError } from "../common/errors";
import { listIn } from "../common/maps";
import { inQuotes, listOf, message } from "../common/message";
import { isDateFormat, isoDate } from "./columns/dates";
import { splitList } from "./columns/levels";
import { keyOf, meansNoLabel, meansNoMark, tidy } from "./columns/text";
import type { Column, Roster } from "./roster";
import { withPlainDigits } from "./words/lexicon";

/** A cell as the sheet shows it, where that matters: an ID with leading zeros, or a date. */
export function shownText({ cells, format }: Column, person: number): string {
  const cell = cells[person];
  if (typeof cell === "number" && format && /^0+$/.test(format)) return String(cell).padStart(format.length, "0");
  return typeof cell === "number" && isDateFormat(format) ? isoDate(cell) : tidy(cell);
}

/** Each person's group or tag; "" for none. A word such as "absent" is none, unless it is one of the `groupNames`. */
export function labelsIn(column: Column, groupNames: string[] = []): string[] {
  const texts = column.cells.map((_, person) => shownText(column, person));
  const known = new Set(groupNames.map(keyOf));
  // Among numbers, NA is what a statistics program writes for a blank.
  const others = [...new Set(texts)].filter((text) => text !== "" && !meansNoMark(text));
  const isMissing = others.length > 0 && others.every((text) => /\d$/.test(text)) ? meansNoMark : meansNoLabel;
  return texts.map((text) => (isMissing(text) && !known.has(keyOf(text)) ? "" : text));
}

export function nameKey(name: string): string {
  return withPlainDigits(tidy(name)).toLowerCase();
}

function indexBy(keysOfPeople: string[][]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  keysOfPeople.forEach((keys, person) => {
    for (const key of new Set(keys)) if (key !== "") listIn(index, key).push(person);
  });
  return index;
}

/** Finds people by what others write for them: a full name, a part of one, an email or an ID. */
export class Directory {
  private readonly byFullName: Map<string, number[]>;
  private readonly byOtherName: Map<string, number[]>;

  constructor(roster: Pick<Roster, "names" | "rows" | "columns">) {
    const identifying = roster.columns.filter(
      ({ leftOut }) => leftOut === "name" || leftOut === "email" || leftOut === "id",
    );
    this.byFullName = indexBy(roster.names.map((name) => [nameKey(name)]));
    this.byOtherName = indexBy(
      roster.names.map((name, person) => {
        const words = nameKey(name).split(/,? /);
        const turned = [
          [...words.slice(1), words[0]].join(" "),
          [`${words[words.length - 1]},`, ...words.slice(0, -1)].join(" "),
        ];
        const parts = words.filter((word) => word.length > 1 && !/\d/.test(word));
        return [...turned, ...parts, ...identifying.map((column) => nameKey(shownText(column, person)))];
      }),
    );
  }

  matches(text: string): number[] {
    return this.byFullName.get(nameKey(text)) ?? this.byOtherName.get(nameKey(text)) ?? [];
  }

  /** The names in a cell. A comma separates them, unless it is part of one, as in "Lee, Ana". */
  entriesIn(cell: string): string[] {
    return splitList(cell, /[;|\n]/).flatMap((entry) =>
      this.matches(entry).length > 0 ? [entry] : splitList(entry, /[,，、،]| and | & /),
    );
  }
}

/** The column with this header, in any letter case, or with these letters. */
export function columnNamed({ columns }: Roster, name: string): Column | undefined {
  const key = nameKey(name);
  return (
    columns.find((column) => column.name === name) ??
    columns.find((column) => [key, `column ${key}`].includes(nameKey(column.name))) ??
    columns.find((column) => [key, `column ${key}`].includes(nameKey(column.plainName)))
  );
}

export function findColumn(roster: Roster, name: string): Column {
  const column = columnNamed(roster, name);
  if (column) return column;
  const key = nameKey(name);
  const names = roster.columns.map((other) => other.name);
  const isNear = (other: string): boolean =>
    editDistance(key, other) <= Math.max(1, key.length / 3) || (key.length > 2 && other.includes(key));
  const likely = names.find((other) => isNear(nameKey(other)));
  const values = { name: inQuotes(name), names: listOf(names.map(inQuotes), 12), likely: inQuotes(likely ?? "") };
  if (likely) throw new InputError(message("There is no column {name}. Did you mean {likely}?", values));
  if (names.length === 0) throw new InputError(message("There is no column {name}.", values));
  throw new InputError(message("There is no column {name}. The columns are {names}.", values));
}
