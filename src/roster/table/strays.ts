import { type Grid, columnLetters, valueAt } from "../../common/cells";
import { keyOf } from "../columns/text";
import type { Answer, Doubt } from "../roster";
import type { Body } from "./asides";
import { hasOddName, likenessOf } from "./likeness";
import { profileColumns } from "./profile";

// People outside the table that was found. They are never left out in silence.

/** One name outside a table may be the teacher's. */
const FEWEST_STRAYS = 2;
const SAMPLE_ROWS = 2000;
const CONFIRM: Answer = { label: "Leave them out", change: { kind: "attributes" } };

/** Of the `outside` rows, those that look like the people of the table, and are none of them. */
export function findStrays(grid: Grid, { rows, columns, headers }: Body, outside: number[]): number[] {
  if (outside.length < FEWEST_STRAYS || rows.length > SAMPLE_ROWS) return [];
  const profiles = profileColumns(grid, rows, columns, headers);
  const listed = new Set(rows.map((row) => keyOf(likenessOf(grid, row, profiles).name)));
  const named = outside.slice(0, SAMPLE_ROWS).flatMap((row) => {
    const { name, odd, lacks, hasCaption } = likenessOf(grid, row, profiles);
    const isAlike = name !== "" && odd === 0 && lacks === 0 && !hasCaption && !hasOddName(grid, row, profiles);
    return isAlike ? [{ row, isNew: !listed.has(keyOf(name)) }] : [];
  });
  const strays = named.filter(({ isNew }) => isNew).map(({ row }) => row);
  // Where most are listed already, the rest are other spellings.
  return strays.length >= FEWEST_STRAYS && strays.length > named.length / 2 ? strays : [];
}

export function doubtRowsAbove(rows: number[]): Doubt[] {
  if (rows.length === 0) return [];
  const text = `There seem to be more people in rows ${rows[0] + 1} to ${rows[rows.length - 1] + 1}. To group them too, move them under the list.`;
  return [{ about: "list", text, answers: [CONFIRM] }];
}

/** A long list is often printed in two halves, side by side, under the same headings. */
export function doubtOtherHalves(grid: Grid, headerRow: number, columns: number[], otherLists: number[][]): Doubt[] {
  const headingsOf = (list: number[]): string[] =>
    list.map((column) => keyOf(valueAt(grid, headerRow, column))).filter(Boolean);
  const own = headingsOf(columns);
  const halves = otherLists.filter(
    (list) => headingsOf(list).length > 0 && headingsOf(list).every((heading) => own.includes(heading)),
  );
  if (halves.length === 0) return [];
  const text = `The list may go on in column ${columnLetters(halves[0][0])}. To group those people too, move them under the others.`;
  return [{ about: "list", text, answers: [CONFIRM] }];
}
