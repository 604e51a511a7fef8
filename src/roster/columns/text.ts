import type { CellValue } from "../../common/cells";
import { withPlainDigits, wordsOf } from "../words/lexicon";
import { isGroupsHeader, isJust, says } from "../words/meanings";

const SHEET_ERROR =
  /^#(n\/a|ref!|value!|div\/0!|name\?|num!|null!|spill!|calc!|field!|blocked!|connect!|busy!|unknown!|getting_data|nv|wert!|bezug!|valeur!)$/i;
const SIGN_FOR_NO_MARK = /^[-–—?.]+$/;
const LONGEST_NO_MARK = 16;
const EMAIL = /^\s*[^\s@]+@[^\s@]+\.[^\s@]+\s*$/;
/** Words of plain ASCII with single spaces between, which need no tidying. */
const TIDY_ASCII = /^[!-~]+(?: [!-~]+)*$/;

const FULL_NAME = /^\p{Lu}[\p{L}'’.-]*,?( (\p{Lu}[\p{L}'’.-]*|\p{Ll}{1,3}))* \p{Lu}[\p{L}'’.-]*$/u;
const PLAIN_WORDS = /^[A-Za-z]+(?: [A-Za-z]+)*$/;

/** The cell as a person reads it, without stray or invisible spaces. */
export function tidy(value: CellValue): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "number") return String(value);
  if (TIDY_ASCII.test(value)) return value;
  return value
    .normalize("NFC")
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** What two spellings of one category share. An error is a blank. */
export function keyOf(value: CellValue): string {
  if (typeof value === "string" && PLAIN_WORDS.test(value)) return value.toLowerCase().replace(/ /g, "");
  const text = withPlainDigits(tidy(value).normalize("NFKC"));
  if (SHEET_ERROR.test(text)) return "";
  return text
    .toLowerCase()
    .replace(/([\p{L}\p{M}])\.$/u, "$1")
    .replace(/[‘’]/g, "'")
    .replace(/([\p{L}\p{M}])[-_ ](?=\p{L})/gu, "$1");
}

export function isSheetError(value: CellValue): boolean {
  return typeof value === "string" && SHEET_ERROR.test(value.trim());
}

/** An error, or a word that stands where a mark is missing. */
export function meansNoMark(value: CellValue): boolean {
  if (typeof value !== "string") return false;
  const text = value.trim();
  return (
    text.length <= LONGEST_NO_MARK &&
    (isSheetError(text) || SIGN_FOR_NO_MARK.test(text) || isJust.noMark(wordsOf(text)))
  );
}

/** The same where a group or a tag is expected. There two letters, such as NA, are a label like any other. */
export function meansNoLabel(value: CellValue): boolean {
  return meansNoMark(value) && !/^[a-z]{2}$/i.test(tidy(value));
}

/** Two or more words with capitals, and at most a "van" or "de" between. */
export function isFullName(text: string): boolean {
  return FULL_NAME.test(text);
}

export function isEmail(text: string): boolean {
  return text.includes("@") && EMAIL.test(text);
}

/** "Group 3" in any language, as the product writes a group where there is no header. */
export function isGroupLabel(value: CellValue): boolean {
  const words = typeof value === "string" && /\p{Nd}/u.test(value) ? wordsOf(value) : "";
  return says.team(words) && isGroupsHeader(words);
}

/** Applies `read` once to each distinct cell: a long column has few. */
export function mapDistinct<T>(cells: CellValue[], read: (cell: CellValue) => T): T[] {
  const known = new Map<CellValue, T>();
  return cells.map((cell) => {
    let value = known.get(cell);
    if (value === undefined) known.set(cell, (value = read(cell)));
    return value;
  });
}
