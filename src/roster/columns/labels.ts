import type { CellValue } from "../../common/cells";
import { type Column, reguess } from "../roster";
import { areKnownNames } from "../words/known-names";
import { isJust, isKnownHeader, isNameHeader, isTraitHeader, says } from "../words/meanings";
import { isFullName, tidy } from "./text";

/** In a short list, a column whose values hardly recur may be a category, and in a tiny one even if none does. */
const SHORT_LIST = 15;
const TINY_LIST = 5;
const SAMPLE = 100;
const MOST_LEADING_COLUMNS = 5;
const FEWEST_RECURRING_NAMES = 4;
const LEAST_DISTINCT_NAMES = 0.7;
const LEAST_DISTINCT_HALVES = 0.45;
const FEWEST_NAMES_UNDER_A_HEADER = 12;
/** One word with a capital, or in a script that has none. */
const ONE_NAME = /^[\p{Lu}\p{Lo}][\p{L}\p{M}'’-]+$/u;
const CASELESS_NAME = /^([\p{sc=Han}\p{sc=Hangul}]{2,4}|[\p{Lo}\p{M}]+( [\p{Lo}\p{M}]+){1,4})$/u;

/** The columns that label people: names, or else an email, or else an ID. A hidden column labels nobody. */
export function labelColumns(allColumns: Column[]): Column[] {
  const columns = allColumns.filter(({ isHidden }) => !isHidden);
  const holding = (kind: Column["leftOut"]): Column[] => columns.filter(({ leftOut }) => leftOut === kind);
  const names = wellFilled(holding("name"));
  if (names.length === 0) return wellFilled([...holding("email"), ...holding("id")]).slice(0, 1);
  const headed = names.filter(({ words }) => isNameHeader(words));
  if (headed.length === 0) return names.filter(({ index }) => index <= names[0].index + 1);
  const called = headed.filter(({ words }) => !says.otherName(words));
  return wholeName(called.length > 0 ? called : headed, names);
}

/** Those that are at least half as full as the fullest. */
function wellFilled(columns: Column[]): Column[] {
  const fills = columns.map(({ cells }) => cells.slice(0, 200).filter((cell) => cell !== "").length);
  return columns.filter((_, at) => fills[at] >= Math.max(...fills) / 2);
}

/** The one or two columns that give a whole name, and no part of it twice. */
function wholeName(headed: Column[], names: Column[]): Column[] {
  const [part, ...otherParts] = headed.filter(({ words }) => says.namePart(words));
  // A name may stand twice, in its own script and in Latin letters.
  if (otherParts.length > 0) {
    return [part, otherParts.find((other) => isInLatin(other) === isInLatin(part)) ?? otherParts[0]];
  }
  if (part && headed.length === 2) {
    const other = headed.find((column) => column !== part)!;
    return includesPart(other, part) ? [other] : headed;
  }
  const [first] = headed;
  return [first, ...names.filter((next) => goesOnIn(first, next) && !includesPart(first, next))];
}

/** Whether most cells could each be a given and a family name together. */
export function areWholeNames(cells: CellValue[]): boolean {
  const texts = cells.slice(0, SAMPLE).map(tidy).filter(Boolean);
  return texts.filter((text) => isFullName(text) || CASELESS_NAME.test(text)).length > 0.7 * texts.length;
}

function includesPart(whole: Column, part: Column): boolean {
  const sample = part.cells.slice(0, 20).map(tidy);
  return sample.filter((text, person) => tidy(whole.cells[person]).includes(text)).length > 0.7 * sample.length;
}

function isInLatin({ cells }: Column): boolean {
  const sample = cells.slice(0, 20);
  return sample.filter((cell) => /\p{sc=Latin}/u.test(String(cell))).length > sample.length / 2;
}

/** Of the columns in which values hardly recur, only the first holds names, unless a header says otherwise. */
export function settleNames(typed: Column[], literal: boolean): Column[] {
  const common = literal ? new Set<number>() : findCommonParts(typed);
  const marked = typed.map((column) =>
    common.has(column.index) ? reguess(column, "name", "has common names") : column,
  );
  const columns = literal ? typed : withNamesThatRecur(marked);
  const candidates = columns.filter(({ leftOut }) => leftOut === "name");
  const headed = candidates.filter((column) => isNameHeader(column.words) && !isFirstChoice(column, columns));
  const first = headed[0] ?? candidates.find(({ words }) => !says.thing(words)) ?? candidates[0];
  if (!first) return columns;
  // Given names recur more than family names, and may stand on either side of them.
  const isOtherHalf = (column: Column): boolean =>
    headed.length === 0
      ? Math.abs(column.index - first.index) === 1 &&
        ((column.words === "" && column.leftOut === "name") || (isHalfOfName(first) && isHalfOfName(column)))
      : headed.length === 1 && goesOnIn(first, column) && (isHalfOfName(column) || areManyWords(column));
  const half = columns.find(isOtherHalf);
  return columns.map((column) => {
    if (column === half) return reguess(column, "name", "is the other half of the names");
    if (column.leftOut !== "name" || column === first || headed.includes(column) || common.has(column.index)) {
      return column;
    }
    if (!mayBeCategory(column, literal)) return reguess(column, "text", "differs, beside the names");
    return reguess(column, column.isHidden ? "hidden" : undefined, "may differ by chance, in so short a list");
  });
}

/** "First" and "Second" after whole names are choices. */
function isFirstChoice(column: Column, columns: Column[]): boolean {
  const at = columns.indexOf(column);
  const areRanked = [column, columns[at + 1]].every((one) => one && isJust.ordinal(one.words));
  return areRanked && columns.slice(0, at).some(({ leftOut, cells }) => leftOut === "name" && areWholeNames(cells));
}

/** One header may stand over both halves of a name. */
function goesOnIn(names: Column, next: Column): boolean {
  return next.index === names.index + 1 && next.words === "";
}

function mayBeCategory({ cells, words, data }: Column, literal: boolean): boolean {
  if (cells.length > SHORT_LIST) return false;
  const recurs = "levels" in data && data.levels.length < cells.length;
  return literal || recurs || cells.length <= TINY_LIST || says.thing(words) || isKnownHeader(words);
}

/** The sheet columns of common names that a header, or another part of a name beside them, shows to be the people's own. */
function findCommonParts(columns: Column[]): Set<number> {
  const common = columns.filter(
    ({ leftOut, words, data, cells }) =>
      (!leftOut || leftOut === "name") &&
      data.type === "category" &&
      data.levels.length >= FEWEST_RECURRING_NAMES &&
      !isTraitHeader(words) &&
      ![says.otherPerson, says.friend, says.apart].some((test) => test(words)) &&
      areKnownNames(cells),
  );
  const names = columns.filter(({ leftOut }) => leftOut === "name");
  // Beside whole names they are teachers or towns.
  const isOwn = (column: Column): boolean =>
    isNameHeader(column.words) ||
    (names.length === 0 && column.words === "") ||
    (holdsParts(column) &&
      [...common, ...names].some((other) => Math.abs(other.index - column.index) === 1 && holdsParts(other)));
  return new Set(common.filter(isOwn).map(({ index }) => index));
}

/** One word each. In Chinese, that is a whole name. */
function holdsParts({ cells }: Column): boolean {
  const texts = cells.slice(0, SAMPLE).map(tidy).filter(Boolean);
  return texts.filter((text) => isOneName(text) && !CASELESS_NAME.test(text)).length > 0.7 * texts.length;
}

/** Where no column's values all differ, two halves of a name may still tell people apart, or whole names with a namesake. */
function withNamesThatRecur(columns: Column[]): Column[] {
  if (columns.some(({ leftOut }) => leftOut === "name")) return columns;
  const leading = columns.slice(0, MOST_LEADING_COLUMNS);
  const first =
    leading.find((column) => isVariedText(column, LEAST_DISTINCT_NAMES, isFullName)) ??
    leading.find((column, at) => at + 1 < columns.length && tellApart(column, columns[at + 1]));
  return columns.map((column) => (column === first ? reguess(column, "name", "tells most people apart") : column));
}

function tellApart(first: Column, second: Column): boolean {
  if (!isHalfOfName(first) || !isHalfOfName(second)) return false;
  const pairs = first.cells.slice(0, SAMPLE).map((cell, person) => `${cell}\t${second.cells[person]}`);
  return new Set(pairs).size >= 0.9 * pairs.length;
}

function isHalfOfName(column: Column): boolean {
  const leastDistinct = column.cells.length > SHORT_LIST ? LEAST_DISTINCT_HALVES : LEAST_DISTINCT_NAMES;
  // A partner is another person.
  return !says.friend(column.words) && isVariedText(column, leastDistinct, isOneName);
}

/** Under the names' header, a few given names may cover a class, but no trait there has so many values. */
function areManyWords(column: Column): boolean {
  return isVariedText(column, FEWEST_NAMES_UNDER_A_HEADER / Math.min(SAMPLE, column.cells.length), isOneName);
}

function isOneName(text: string): boolean {
  return ONE_NAME.test(text);
}

function isVariedText(
  { cells, data, words, leftOut }: Column,
  share: number,
  fits: (text: string) => boolean,
): boolean {
  if (data.type !== "category" || (leftOut && leftOut !== "name") || isTraitHeader(words)) return false;
  // A sorted list starts with a few names that come again and again.
  const step = Math.ceil(cells.length / SAMPLE);
  const sample = cells.filter((_, person) => person % step === 0).map(tidy);
  return new Set(sample).size > share * sample.length && sample.filter(fits).length > 0.7 * sample.length;
}
