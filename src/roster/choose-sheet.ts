import type { Grid } from "../common/cells";
import { InputError } from "../common/errors";
import { message } from "../common/message";
import { areWholeNames, labelColumns } from "./columns/labels";
import { tidy } from "./columns/text";
import { EmptyListError } from "./errors";
import { isResultSheet } from "./own-sheets";
import { readRoster } from "./read";
import { isLog } from "./repeats";
import { type Column, type ReadOptions, type Roster, usedColumns } from "./roster";
import { type Sign, firstSign, sign } from "./signs";
import { areKnownNames } from "./words/known-names";
import { isNameHeader, isTraitHeader, says } from "./words/meanings";

/** A sheet with fewer cells than this is a note or a setting, whose faults do not matter. */
const SMALL_SHEET = 20;
const BEST_RANK = 4;
/** Fewer are hardly worth splitting. */
const FEWEST_PEOPLE = 6;
/** So many may be the teachers, or the best pupils, of a list that is many times as long. */
const MOST_OF_A_FEW = 15;
const MANY_TIMES = 3;
/** Once a list is found, the search for a rival ends at so many sheets. */
const MOST_SHEETS_COMPARED = 8;

interface Candidate {
  index: number;
  roster: Roster;
  /** How much it looks like a list of people: attributes count 2, names 1, and a header for names 1. */
  rank: number;
  /** Totals under something that no header calls names, as in a pivot table. */
  isSummary: boolean;
  /** Labelled by titles or phrases, as a list of courses or topics is. */
  isOfThings: boolean;
  hasNames: boolean;
  /** Courses and products have names too, but no family names and no emails. */
  isOfPeople: boolean;
  /** Rooms and towns may have capitals and a header such as "Nombre", but few are called as people are. */
  hasKnownNames: boolean;
}

export interface SheetChoice {
  index: number;
  roster: Roster;
  /** Another sheet that may well be the one that was meant. */
  rival?: number;
}

function assess(index: number, roster: Roster): Candidate {
  const { kind, columns, isNamed, rows, leftOutRows } = roster;
  const hasAttributes = kind === "distances" || usedColumns(roster).length > 0;
  const labels = labelColumns(columns);
  const hasKnownNames = isNamed && areKnownNames(roster.names);
  const saysNames =
    isNamed &&
    (kind === "distances" || columns.some(({ leftOut, words }) => leftOut === "name" && isNameHeader(words)));
  return {
    index,
    roster,
    rank: rows.length < 3 ? 0 : 2 * +hasAttributes + +isNamed + +saysNames,
    isSummary: !saysNames && leftOutRows.some(({ reason }) => reason === "totals"),
    isOfThings: !hasKnownNames && labels.some(namesThings),
    hasNames: columns.some(({ leftOut }) => leftOut === "name"),
    hasKnownNames,
    isOfPeople:
      hasKnownNames ||
      columns.some(({ leftOut }) => leftOut === "email") ||
      labels.some(({ words, cells }) => says.namePart(words) || areWholeNames(cells)),
  };
}

function namesThings({ words, cells }: Column): boolean {
  const sample = cells.slice(0, 30).map(tidy);
  const phrases = sample.filter((text) => /^\p{Lu}.* \p{Ll}{4}/u.test(text) || text.split(" ").length > 5);
  return (isTraitHeader(words) && !isNameHeader(words)) || phrases.length > sample.length / 3;
}

function isPlainlyList({ rank, roster, isSummary, isOfThings }: Candidate): boolean {
  return rank >= 2 && roster.isNamed && !isSummary && !isOfThings;
}

const sizeOf = ({ roster }: Candidate): number => roster.rows.length;
const isShort = (one: Candidate): boolean => sizeOf(one) < FEWEST_PEOPLE;
const isFew = (one: Candidate): boolean => sizeOf(one) <= MOST_OF_A_FEW;
const isSmall = (one: Candidate): boolean => sizeOf(one) * usedColumns(one.roster).length < 2 * SMALL_SHEET;
const isBeyondDoubt = (one: Candidate): boolean =>
  isPlainlyList(one) && one.rank === BEST_RANK && one.hasKnownNames && !isFew(one) && !isLog(one.roster);

/** Whether the sheet in front (`a`), which may be a dashboard or a table of settings, gives way to another. */
const GIVING_WAY: Sign<[Candidate, Candidate], boolean>[] = [
  sign(
    "sums up a longer one",
    true,
    ([a, b]) => a.isSummary && !b.isSummary && b.rank >= 2 && sizeOf(b) > 2 * sizeOf(a),
  ),
  sign(
    "lists things",
    true,
    ([a, b]) => a.isOfThings && isPlainlyList(b) && sizeOf(b) > sizeOf(a) && (b.rank > a.rank || b.hasKnownNames),
  ),
  sign("ranks no lower", false, ([a, b]) => a.rank >= b.rank),
  sign("has nothing to mix on", true, ([a]) => a.rank < 2),
  sign("is short, and names nobody", true, ([a, b]) => !a.roster.isNamed && (isSmall(a) || sizeOf(b) > sizeOf(a))),
];

/** Whether a sheet that was passed over (`a`) has something that the chosen one lacks. */
const RIVALRY: Sign<[Candidate, Candidate, isInFront: boolean], boolean>[] = [
  sign("is no list of people", false, ([a]) => a.isSummary || a.isOfThings || isShort(a)),
  sign("has names", true, ([a, b]) => a.hasNames && (!b.hasNames || isShort(b))),
  sign("has one row for each", true, ([a, b]) => a.hasNames && isLog(b.roster) && !isLog(a.roster)),
  sign("has many more", true, ([a, b]) => a.hasNames && isFew(b) && sizeOf(a) >= MANY_TIMES * sizeOf(b)),
  sign(
    "has people's names",
    true,
    ([a, b]) => (a.isOfPeople && !b.isOfPeople) || (a.hasKnownNames && !b.hasKnownNames),
  ),
  sign("is as good", true, ([a, b, isInFront]) => isPlainlyList(a) && (a.rank > b.rank || (a.hasNames && !isInFront))),
];

/**
 * The sheet that was in front, if it holds a list. Otherwise one with attributes, then with names, then the largest.
 * Unless it `seeksRival`, it reads no other sheet once the one in front is plainly a list.
 */
export function chooseSheet(
  grids: Grid[],
  options: ReadOptions = {},
  active = -1,
  { seeksRival = true } = {},
): SheetChoice {
  const size = ({ values }: Grid): number => values.reduce((cells, row) => cells + row.length, 0);
  const own = grids.filter((grid) => !isResultSheet(grid));
  if (own.length === 0 && grids.length > 0) {
    throw new InputError(message("This sheet shows earlier groups. Choose the sheet with your list."));
  }
  const isActive = (grid: Grid): boolean => grid === grids[active];
  let front: Candidate | undefined;
  let best: Candidate | undefined;
  const candidates: Candidate[] = [];
  let failure: InputError | undefined;
  for (const grid of own.sort((a, b) => +isActive(b) - +isActive(a) || size(b) - size(a))) {
    if (front && !best && isBeyondDoubt(front)) break;
    try {
      const candidate = assess(grids.indexOf(grid), readRoster(grid, options));
      candidates.push(candidate);
      if (isActive(grid)) front = candidate;
      else if (!best || candidate.rank - +candidate.isSummary > best.rank - +best.isSummary) best = candidate;
      const isFound = (front && isPlainlyList(front)) || best?.rank === BEST_RANK;
      if (isFound && (!seeksRival || candidates.length >= MOST_SHEETS_COMPARED)) break;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A fault in the likeliest sheet must not send the reader quietly to another.
      if (!best && !front?.rank && size(grid) > SMALL_SHEET && !(error instanceof EmptyListError)) throw error;
      failure ??= error;
    }
  }
  const chosen =
    front && (isPlainlyList(front) || !best || !firstSign(GIVING_WAY, [front, best])?.means) ? front : best;
  if (!chosen) throw failure ?? new InputError(message("The workbook has no sheets."));
  const mayBeFront = front && front !== chosen && front.rank > 0 && !front.isSummary && !front.isOfThings;
  const rival = mayBeFront
    ? front
    : candidates
        .sort((a, b) => b.rank - a.rank)
        .find((one) => one !== chosen && firstSign(RIVALRY, [one, chosen, chosen === front])?.means);
  return { index: chosen.index, roster: chosen.roster, rival: rival?.index };
}
