import { listIn } from "../../common/maps";
import { once } from "../../common/once";

/**
 * Words by language, with commas between. Case, accents and punctuation do not count, nor do the spaces in a long
 * phrase. A word is found anywhere in a text, but as a whole word where the script has spaces. `*` stands for the rest
 * of a word, `~` for any text, `^` ties a word to the text's start, `$` to its end, and `=` to both.
 */
export type WordList = Record<string, string>;
type WordTest = (words: string) => boolean;

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;
const FIRST_UNSPACED = "\u0e00";
const SPACE_IN_UNSPACED = new RegExp(`(${UNSPACED.source}) (?=${UNSPACED.source})`, "gu");
const LATIN_AFTER_UNSPACED = new RegExp(`(${UNSPACED.source})(?=[a-z])`, "gu");
/** Letters that keyboards and databases write in another way, and that Unicode does not take apart. */
const PLAIN_LETTERS: Record<string, string> = {
  ı: "i",
  đ: "d",
  ł: "l",
  ø: "o",
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ς: "σ",
  ی: "ي",
  ى: "ي",
  ک: "ك",
  ة: "ه",
};
const VARIANT_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join("")}]`, "g");
/** A database runs a phrase together, as in "kodepos". Shorter ones would then spell other words. */
const SHORTEST_JOINED_PHRASE = 7;

/** Marks that writers leave off. The vowel signs of Indian scripts and Thai are letters, and stay. */
const ACCENT = /(?![\u0900-\u109f]|[\u1780-\u17ff]|\u3099|\u309a)(?:\p{M}|ـ)/gu;
const BETWEEN_WORDS = /[^\p{L}\p{M}\p{N}#]+/gu;
const BETWEEN_WORDS_OF_A_LIST = /[^\p{L}\p{M}\p{N}#,*~^$=]+/gu;
const OTHER_DIGIT = /[^\P{Nd}0-9]/gu;

/** "٥٥" is "55". Unicode has the ten digits of each script in a row, from zero up. */
export function withPlainDigits(text: string): string {
  return text.replace(OTHER_DIGIT, (digit) => {
    let below = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - below - 1))) below++;
    return String(below % 10);
  });
}

/** A text as lower-case words with no accents: "EmployeeNumber" is "employee number", and "Choice1" "choice 1". */
export function wordsOf(text: string): string {
  // Many cells need nothing else.
  if (/^[A-Z]?[a-z]+(?: [A-Z]?[a-z]+)*$|^$/.test(text)) return text.toLowerCase();
  return plainLetters(text, BETWEEN_WORDS);
}

function plainLetters(text: string, separators: RegExp): string {
  return withPlainDigits(text)
    .replace(/№/g, "#")
    .replace(/(\p{Ll})(\p{Lu}|\d)/gu, "$1 $2")
    .replace(/^ID(?=\p{Lu}\p{Ll})/u, "ID ")
    .normalize("NFKD")
    .replace(ACCENT, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(VARIANT_LETTER, (letter) => PLAIN_LETTERS[letter])
    .replace(separators, " ")
    .replace(LATIN_AFTER_UNSPACED, "$1 ")
    .replace(SPACE_IN_UNSPACED, "$1")
    .trim();
}

export function entriesOf(list: WordList): string[] {
  return Object.values(list).flatMap((words) => words.split(","));
}

/** The entries as `wordsOf` would write them, with their signs kept. All at once is many times quicker. */
function plainEntries(lists: WordList[]): string[] {
  const whole = plainLetters(lists.flatMap(Object.values).join(), BETWEEN_WORDS_OF_A_LIST);
  return whole.replace(/ ?([,*~^$=]) ?/g, "$1").split(",");
}

function phrasePattern(words: string): string {
  return words.length < SHORTEST_JOINED_PHRASE ? words : words.replace(/ /g, " ?");
}

function patternOf(entry: string): RegExp {
  const edge = (tie: RegExp, anchor: string, boundary: string): string =>
    tie.test(entry) ? anchor : UNSPACED.test(entry) ? "" : boundary;
  const parts = entry
    .replace(/[=^$]/g, "")
    .split("~")
    .map((part) => part.split("*").map(phrasePattern).join("[^ ]*"));
  return new RegExp(edge(/^[=^]/, "^", "(?:^| )") + parts.join("\\b.*\\b") + edge(/^=|\$$/, "$", "(?: |$)"));
}

/** Each entry's test, under its first two letters or fewer. Its pattern is compiled only once its first word is met. */
function testsByStart(lists: WordList[]): Map<string, WordTest[]> {
  const tests = new Map<string, WordTest[]>();
  for (const entry of plainEntries(lists)) {
    const [, wildcard, word] = /^[=^]?([*~]?)([^ *~$]*)/.exec(entry)!;
    const pattern = once(() => patternOf(entry));
    listIn(tests, wildcard ? "" : word.slice(0, 2)).push((words) => words.includes(word) && pattern().test(words));
  }
  return tests;
}

/** A test of whether a text's `wordsOf` hold one of the words. */
export function holdsOneOf(...lists: WordList[]): WordTest {
  const tests = once(() => testsByStart(lists));
  return (words) => {
    const starts = new Set([""]);
    for (let at = 0; at < words.length; at++) {
      const mayStartWord = at === 0 || words[at - 1] === " " || words[at] >= FIRST_UNSPACED;
      if (mayStartWord) starts.add(words[at]).add(words.slice(at, at + 2));
    }
    for (const start of starts) for (const test of tests().get(start) ?? []) if (test(words)) return true;
    return false;
  };
}

/** A test of whether a text's `wordsOf` are one of the words, and no more. */
export function isOneOf(...lists: WordList[]): WordTest {
  const known = once(() => new Set(plainEntries(lists).map((entry) => entry.replace(/[*~=^$]+/g, " ").trim())));
  return (words) => words !== "" && known().has(words);
}
