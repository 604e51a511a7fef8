import type { CellValue } from "../../common/cells";
import { tidy } from "../columns/text";

/** No letter, a sign in front, a colon, five words or a digit. */
export const NOTE = /^[^\p{L}]*$|^[*#†(※<=>←→-]|[:：]|\S+( \S+){4}|\d/u;
/** Seven words, four with a longer one in lower case, a sentence of Chinese, or a sign that no name has. */
const REMARK = /\S+( \S+){6}|^(?=\S+( \S+){3}).* \p{Ll}{4}|\p{sc=Han}{7}|[:：=%>。]/u;

const alphabet = new Intl.Collator("en", { sensitivity: "base" });

export function isRemark(cell: CellValue): boolean {
  return REMARK.test(tidy(cell).slice(0, 200));
}

export function wordCount(cell: CellValue): number {
  return tidy(cell).split(/[ ,]+/).length;
}

/** What the texts of one column tend to share, whatever the language. */
export const WAYS_OF_WRITING: ((text: string) => boolean)[] = [
  (text) => wordCount(text) > 1,
  (text) => wordCount(text) > 5,
  (text) => /\d/.test(text),
  (text) => /[:=%/?#"]/.test(text),
  (text) => text.includes(","),
  (text) => /^\p{Ll}/u.test(text),
  (text) => /^\p{L}/u.test(text),
  // A longer word in lower case: "van" and "de" are parts of names.
  (text) => / \p{Ll}{4}/u.test(text),
  (text) => /\p{Ll}/u.test(text),
  (text) => /\p{sc=Latin}/u.test(text),
  (text) => /[\p{sc=Han}\p{sc=Hangul}]{5}/u.test(text),
];

/** Whether a cell is written in a way that hardly any other of the `cells` is. */
export function isUnlike(cell: CellValue, cells: CellValue[]): boolean {
  const others = cells.filter((other) => other !== cell).map(tidy);
  const text = tidy(cell);
  const mostAlike = others.length < 8 ? 0 : 0.25 * others.length;
  return (
    others.length >= 3 &&
    WAYS_OF_WRITING.some((has) => others.filter((other) => has(other) === has(text)).length <= mostAlike)
  );
}

/** A name without what a teacher adds to it: "*Ana Lee", "Ana Lee (joined 12.3.)" or "Ana Lee - left". */
export function withoutAdditions(name: string): string {
  return name.replace(/^[*†※+]+ ?|( ?[(（[*].*| [-–] .*)$/g, "");
}

/** Whether eight names or more are sorted, but for a few letters that a language sorts its own way, and `own` is not. */
export function breaksOrder(before: string[], own: string[], after: string[]): boolean {
  const fallsIn = (names: string[]): number =>
    names.filter((name, at) => at > 0 && alphabet.compare(names[at - 1], name) > 0).length;
  const others = [...before, ...after];
  const areSorted = others.length >= 8 && fallsIn(others) <= 0.15 * others.length;
  return areSorted && fallsIn([...before.slice(-1), ...own, ...after.slice(0, 1)]) > 0;
}
