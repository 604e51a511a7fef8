import { type Column, reguess } from "../roster";
import { isKnownHeader, isNameHeader, says } from "../words/meanings";
import { tidy } from "./text";

/** In a short list, a column whose values hardly recur may be a category, and in a tiny one even if none does. */
const SHORT_LIST = 15;
const TINY_LIST = 5;

/** The columns that label people: names, or else an email, or else an ID. A hidden column labels nobody. */
export function labelColumns(allColumns: Column[]): Column[] {
  const columns = allColumns.filter(({ isHidden }) => !isHidden);
  const filledIn = ({ cells }: Column): number => cells.slice(0, 200).filter((cell) => cell !== "").length;
  const all = columns.filter(({ leftOut }) => leftOut === "name");
  const fullest = Math.max(...all.map(filledIn));
  const names = all.filter((column) => filledIn(column) >= fullest / 2);
  const anyHeaded = names.filter(({ words }) => isNameHeader(words));
  const called = anyHeaded.filter(({ words }) => !says.otherName(words));
  const headed = called.length > 0 ? called : anyHeaded;
  const parts = headed.filter(({ words }) => says.namePart(words));
  if (parts.length > 1) {
    // A name may stand twice, in its own script and in Latin letters.
    const [first, ...rest] = parts;
    return [first, rest.find((other) => isInLatin(other) === isInLatin(first)) ?? rest[0]];
  }
  if (headed.length > 0) return headed.length === 2 && parts.length === 1 ? headed : headed.slice(0, 1);
  if (names.length > 0) return names.filter(({ index }) => index <= names[0].index + 1);
  const others = [
    ...columns.filter(({ leftOut }) => leftOut === "email"),
    ...columns.filter(({ leftOut }) => leftOut === "id"),
  ];
  const mostFilled = Math.max(...others.map(filledIn));
  return others.filter((column) => filledIn(column) >= mostFilled / 2).slice(0, 1);
}

function isInLatin({ cells }: Column): boolean {
  const sample = cells.slice(0, 20);
  return sample.filter((cell) => /\p{sc=Latin}/u.test(String(cell))).length > sample.length / 2;
}

/** Of the columns in which values hardly recur, only the first holds names, unless a header says otherwise. */
export function settleNames(columns: Column[], literal: boolean): Column[] {
  const candidates = columns.filter(({ leftOut }) => leftOut === "name");
  const headed = candidates.filter(({ words }) => isNameHeader(words));
  const first = headed[0] ?? candidates.find(({ words }) => !says.thing(words)) ?? candidates[0];
  if (!first) return columns;
  // Given names recur more than family names, and may stand on either side of them.
  const isOtherHalf = (column: Column): boolean =>
    headed.length === 0 &&
    Math.abs(column.index - first.index) === 1 &&
    ((column.words === "" && column.leftOut === "name") || (isHalfOfName(first) && isHalfOfName(column)));
  const half = columns.find(isOtherHalf);
  return columns.map((column) => {
    if (column === half) return reguess(column, "name");
    if (column.leftOut !== "name" || column === first || headed.includes(column)) return column;
    return reguess(column, mayBeCategory(column, literal) ? (column.isHidden ? "hidden" : undefined) : "text");
  });
}

function mayBeCategory({ cells, words, data }: Column, literal: boolean): boolean {
  if (cells.length > SHORT_LIST) return false;
  const recurs = "levels" in data && data.levels.length < cells.length;
  return literal || recurs || cells.length <= TINY_LIST || says.thing(words) || isKnownHeader(words);
}

function isHalfOfName({ cells, data, words, leftOut }: Column): boolean {
  if (data.type !== "category" || (leftOut && leftOut !== "name") || says.thing(words)) return false;
  const sample = cells.slice(0, 100).map(tidy);
  const isVaried = new Set(sample).size > 0.7 * sample.length;
  return isVaried && sample.filter((text) => /^\p{Lu}[\p{L}'’-]+$/u.test(text)).length > 0.7 * sample.length;
}
