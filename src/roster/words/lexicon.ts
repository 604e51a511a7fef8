import { listIn } from "../../common/maps";

/**
 * Words by language, with commas between. Case, accents and punctuation do not count, nor do the spaces in a long
 * phrase. A word is found anywhere in a text, but as a whole word where the script has spaces. `*` stands for the rest
 * of a word, `~` for any text, `^` ties a word to the text's start, `$` to its end, and `=` to both.
 */
export type WordList = Record<string, string>;

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;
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
  // Most of the word lists, and many cells, need nothing else.
  if (/^[A-Z]?[a-z]+(?: [A-Z]?[a-z]+)*$|^$/.test(text)) return text.toLowerCase();
  return withPlainDigits(text)
    .replace(/№/g, "#")
    .replace(/(\p{Ll})(\p{Lu}|\d)/gu, "$1 $2")
    .replace(/^ID(?=\p{Lu}\p{Ll})/u, "ID ")
    .normalize("NFKD")
    .replace(ACCENT, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(VARIANT_LETTER, (letter) => PLAIN_LETTERS[letter])
    .replace(/[^\p{L}\p{M}\p{N}#]+/gu, " ")
    .replace(LATIN_AFTER_UNSPACED, "$1 ")
    .replace(SPACE_IN_UNSPACED, "$1")
    .trim();
}

export function entriesOf(list: WordList): string[] {
  return Object.values(list).flatMap((words) => words.split(","));
}

function phrasePattern(phrase: string): string {
  const words = wordsOf(phrase);
  return words.length < SHORTEST_JOINED_PHRASE ? words : words.replace(/ /g, " ?");
}

/** Entries with the same edges share them, which makes the pattern far quicker to compile and to run. */
function patternOf(entries: string[]): RegExp {
  const bodiesByEdges = new Map<string, string[]>();
  for (const entry of entries) {
    const edge = (tie: RegExp, anchor: string, boundary: string): string =>
      tie.test(entry) ? anchor : UNSPACED.test(entry) ? "" : boundary;
    const edges = `${edge(/^[=^]/, "^", "(?:^| )")}(?:…)${edge(/^=|\$$/, "$", "(?: |$)")}`;
    const parts = entry.split("~").map((part) => part.split("*").map(phrasePattern).join("[^ ]*"));
    listIn(bodiesByEdges, edges).push(parts.join("\\b.*\\b"));
  }
  return new RegExp([...bodiesByEdges].map(([edges, bodies]) => edges.replace("…", bodies.join("|"))).join("|"));
}

/** A test of whether a text's `wordsOf` hold one of the words. It is built on first use. */
export function holdsOneOf(...lists: WordList[]): (words: string) => boolean {
  let pattern: RegExp | undefined;
  return (words) => (pattern ??= patternOf(lists.flatMap(entriesOf))).test(words);
}

/** A test of whether a text's `wordsOf` are one of the words, and no more. */
export function isOneOf(...lists: WordList[]): (words: string) => boolean {
  let known: Set<string> | undefined;
  return (words) => words !== "" && (known ??= new Set(lists.flatMap(entriesOf).map(wordsOf))).has(words);
}
