// Choices as a form's grid gives them: a column for each group, whose cells hold a rank or a rating.
import { cellAddress } from "../../common/cells";
import { InputError } from "../../common/errors";
import { type Message, inQuotes, message } from "../../common/message";
import { meansNoMark, tidy } from "../../roster/columns/text";
import type { Column, Roster } from "../../roster/roster";
import { withPlainDigits } from "../../roster/words/lexicon";
import { tallyGroups } from "../group-names";

/** A number, perhaps with words round it: "2nd", "Choice 2", "5 - love it". */
const ONE_NUMBER = /^[^\d-]*(\d+(?:[.,]\d+)?)\D*$/;
const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
const IN_BRACKETS = /\[([^[\]]+)\]\s*$/;
const LARGEST_NUMBER = 1000;

export interface GridCell {
  person: number;
  group: string;
  column: Column;
  number: number;
}

/** The group that each header names: "Rank these [Kites]" and "Rank these - Kites" are Kites. */
export function groupsOfGrid(columns: Column[]): string[] {
  const question = /^.*?(?::| [-–—]) /.exec(columns[0].name)?.[0] ?? "";
  const isShared = columns.every(({ name }) => name.startsWith(question));
  const names = columns.map(({ name }) =>
    tidy(IN_BRACKETS.exec(name)?.[1] ?? name.slice(isShared ? question.length : 0)),
  );
  const twice = tallyGroups(names).find(({ size }) => size > 1);
  if (twice) {
    throw new InputError(
      message("Two of these columns are for the group {name}. Choose one.", { name: inQuotes(twice.name) }),
    );
  }
  return names;
}

/** The cells that hold a number above 0. `misfit` words the refusal of a cell that holds anything else. */
export function readGrid(
  roster: Roster,
  columns: Column[],
  misfit: (cell: Message["values"]) => Message,
  isWhole: boolean,
): GridCell[] {
  const groups = groupsOfGrid(columns);
  return columns.flatMap((column, at) =>
    column.cells.flatMap((cell, person) => {
      const text = tidy(cell);
      const number = text === "" || meansNoMark(cell) ? 0 : numberIn(text);
      if (!(number <= LARGEST_NUMBER) || (isWhole && !Number.isInteger(number))) {
        throw new InputError(misfit({ text: inQuotes(text), address: cellAddress(roster.rows[person], column.index) }));
      }
      return number > 0 ? [{ person, group: groups[at], column, number }] : [];
    }),
  );
}

function numberIn(text: string): number {
  const digits = ONE_NUMBER.exec(withPlainDigits(text))?.[1];
  return digits ? Number(digits.replace(",", ".")) : ORDINALS.indexOf(text.toLowerCase().split(" ")[0]) + 1 || NaN;
}

/** Whether columns that were taken for choices have a group in each header, and only places such as "1st" below it. */
export function isGridOfRanks(columns: Column[]): boolean {
  const isPlace = (text: string): boolean => text === "" || numberIn(text) <= columns.length;
  return (
    columns.length > 1 &&
    columns.every(({ name, cells }) => {
      const group = IN_BRACKETS.exec(name)?.[1];
      return group !== undefined && Number.isNaN(numberIn(group)) && cells.map(tidy).every(isPlace);
    })
  );
}
