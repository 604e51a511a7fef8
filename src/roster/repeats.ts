import type { CellValue } from "../common/cells";
import { listIn } from "../common/maps";
import { type Finding, type TextList, finding, listOf, message } from "../common/message";
import { labelColumns } from "./columns/labels";
import { keyOf } from "./columns/text";
import { nameKey } from "./names";
import type { Column, Doubt, Roster } from "./roster";

// People in several rows: a form that was sent twice, a row for each subject, a meeting's log.

/** Fewer different names than this are masks or fillers. */
const FEWEST_PEOPLE = 3;
/** With no ID or email to go by, fewer repeated rows than this share may well be namesakes. */
const LEAST_SHARE_OF_A_LOG = 0.25;

/** The positions of those who share a name, for each such name. */
export function findNamesakes({ names, isNamed }: Roster): number[][] {
  return isNamed ? severalWithOneKey([...names.keys()], (person) => nameKey(names[person])) : [];
}

/** Of the `namesakes`, those that seem to be one person. */
export function findRepeats({ rows, columns }: Roster, namesakes: number[][]): number[][] {
  if (namesakes.length === 0) return [];
  const nameCount = rows.length - surplusOf(namesakes);
  if (nameCount < FEWEST_PEOPLE) return [];
  const keys = columns.filter(
    ({ leftOut, cells }) => leftOut === "email" || (leftOut === "id" && !numbersLines(cells)),
  );
  if (keys.length === 0) return surplusOf(namesakes) >= LEAST_SHARE_OF_A_LOG * rows.length ? namesakes : [];

  const agreeingIn = ({ cells }: Column): number[][] =>
    namesakes.flatMap((people) => severalWithOneKey(people, (person) => keyOf(cells[person])));
  // Each row may have an ID of its own too, such as the number of an answer.
  return keys
    .filter(({ cells }) => new Set(cells).size > nameCount / 2)
    .map(agreeingIn)
    .reduce((most, repeats) => (surplusOf(repeats) > surplusOf(most) ? repeats : most), []);
}

/** Whether so many rows are repeats that the list is one of events, and not of people. */
export function isLog(roster: Roster): boolean {
  return surplusOf(findRepeats(roster, findNamesakes(roster))) >= LEAST_SHARE_OF_A_LOG * roster.rows.length;
}

/** The sheet rows that a later row of the same person replaces. */
export function earlierRows(roster: Roster): number[] {
  return findRepeats(roster, findNamesakes(roster)).flatMap((people) =>
    people.slice(0, -1).map((person) => roster.rows[person]),
  );
}

export function doubtRepeats(roster: Roster, repeats: number[][]): Doubt {
  const rows = roster.rows.length;
  const text = message(
    "{count, plural, =1 {Somebody seems} other {Some people seem}} to be listed more than once: {names}. Each row counts as a person, so there are {rows, number} and not {people, number}.",
    { count: repeats.length, names: listNames(roster, repeats, 2), rows, people: rows - surplusOf(repeats) },
  );
  const answers = [
    { label: message("Count every row"), change: { countsOnce: false } },
    { label: message("Count only their last row"), change: { countsOnce: true } },
  ];
  return { about: "repeat", text, answers };
}

export function describeNamesakes(roster: Roster, namesakes: number[][]): Finding {
  const text = message(
    "{count, plural, =1 {A name is} other {Some names are}} repeated: {names}. Each row counts as a person.",
    { count: namesakes.length, names: listNames(roster, namesakes) },
  );
  return finding("namesakes", text, {
    people: namesakes.flat(),
    columns: labelColumns(roster.columns).map(({ name }) => name),
  });
}

function listNames({ names, rows }: Roster, sets: number[][], most?: number): TextList {
  const rowsOf = (people: number[]): string[] => people.map((person) => String(rows[person] + 1));
  const items = sets.map((set) =>
    message("{name} (rows {rows})", { name: names[set[0]], rows: listOf(rowsOf(set), 4) }),
  );
  return listOf(items, most);
}

function numbersLines(cells: CellValue[]): boolean {
  return cells.every((cell, at) => Number(cell) === at + 1);
}

function severalWithOneKey(people: number[], keyAt: (person: number) => string): number[][] {
  const firstWith = new Map<string, number>();
  const later = new Map<number, number[]>();
  for (const person of people) {
    const key = keyAt(person);
    const first = firstWith.get(key);
    if (first !== undefined) listIn(later, first).push(person);
    else if (key !== "") firstWith.set(key, person);
  }
  return [...later].sort(([a], [b]) => a - b).map(([first, others]) => [first, ...others]);
}

function surplusOf(sets: number[][]): number {
  return sets.reduce((count, { length }) => count + length - 1, 0);
}
