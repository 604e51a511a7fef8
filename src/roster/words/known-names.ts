import { tally } from "../../common/maps";
import { holdsOneOf, wordsOf } from "./lexicon";
import { isKnownHeader, says } from "./meanings";
import { NAME_BITS } from "./name-bits";
import { passesFilter } from "./name-filter";
import { NAME_MARK } from "./people";

// Whether texts are people's names, by the common names of some sixty countries. Many names are unknown to it,
// and Mark and Florence are words and places too, so one text shows little and a column much.

const MOST_WORDS = 6;
const LONGEST_NAME = 60;
const SHORTEST_WORD = 3;
const SAMPLE = 40;
const FEWEST_NAMES = 3;
const MOST_WITH_ONE_NAME = 0.6;
/** The family name comes first, and has up to three characters. */
const UNSPACED_NAME = /^[\p{sc=Han}\p{sc=Hangul}][\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]{1,4}$/u;

const hasNameMark = holdsOneOf(NAME_MARK);
let filter: Uint8Array | undefined;

function isCommon(word: string): boolean {
  return passesFilter((filter ??= Uint8Array.from(atob(NAME_BITS), (byte) => byte.charCodeAt(0))), word);
}

/** Those of a text's words that are common names. A sentence or a heading has none. */
function knownWordsOf(text: string): string[] {
  if (text.length > LONGEST_NAME || /[@:=?%]/.test(text)) return [];
  const words = wordsOf(text);
  const parts = words.split(" ");
  if (parts.length > MOST_WORDS) return [];
  const known = UNSPACED_NAME.test(words)
    ? [1, 2, 3]
        .map((length) => words.slice(0, length))
        .filter(isCommon)
        .slice(-1)
    : parts.filter((word) => word.length >= SHORTEST_WORD && isCommon(word));
  if (known.length === 0 && hasNameMark(words)) known.push(words);
  return known.length > 0 && (isKnownHeader(words) || says.summary(words)) ? [] : known;
}

export function isKnownName(text: string): boolean {
  return knownWordsOf(text).length > 0;
}

/** Letters alone, in several words of which most are common names, and none says "teacher". */
export function isSurelyName(text: string): boolean {
  const longWords = text.split(/[ ,]/).filter(({ length }) => length >= SHORTEST_WORD);
  return (
    isSpeltAsName(text) && knownWordsOf(text).length > Math.max(1, longWords.length / 2) && !says.teacher(wordsOf(text))
  );
}

/** Whatever was typed after the name, as in "Ana Lee † 3/10". */
export function startsWithName(text: string): boolean {
  return isSurelyName(leadingLetters(text).trim());
}

/** Letters, and only the signs that names have. */
export function isSpeltAsName(text: string): boolean {
  return text !== "" && leadingLetters(text) === text;
}

function leadingLetters(text: string): string {
  return /^\p{L}[\p{L}\p{M} ,.'’-]*/u.exec(text)?.[0] ?? "";
}

/** Whether at least half of the first different texts are known names. Too few texts show nothing. */
export function areKnownNames(cells: unknown[]): boolean {
  const texts = cells.slice(0, 5 * SAMPLE).filter((cell): cell is string => typeof cell === "string" && cell !== "");
  const sample = [...new Set(texts)].slice(0, SAMPLE);
  if (sample.length < FEWEST_NAMES) return false;
  const known = sample.map(knownWordsOf);
  const uses = tally(known.flat());
  // "Mesa" is a name, but "Mesa A" to "Mesa G" are tables.
  const isOwn = (word: string): boolean => uses.get(word)! <= MOST_WITH_ONE_NAME * sample.length;
  return known.filter((words) => words.some(isOwn)).length >= sample.length / 2;
}
