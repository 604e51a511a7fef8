import { distance as editDistance } from "fastest-levenshtein";
import { listIn } from "../common/maps";
import { type Steps, finish } from "../common/steps";
import { wordsOf } from "../roster/words/lexicon";

/** Scripts whose accents people leave out. Elsewhere a mark is a vowel, or makes another letter. */
const ACCENTS_ARE_OPTIONAL = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Hebrew}]/u;
const MOST_TYPOS = 2;
const SHORTEST_WITH_TYPO = 3;
const SHORTEST_WITH_TWO_TYPOS = 8;
/** Longer text is a sentence, not a name or an email. */
const LONGEST_WORD = 60;

/** The words of a name or a label, without case, accents or punctuation. An email is one word. */
export function nameWords(text: string): string[] {
  const lower = text.normalize("NFKC").toLowerCase().trim();
  if (/^\S+@\S+$/.test(lower)) return [lower];
  return (lower.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).map((word) =>
    /^[a-z\d]+$/.test(word) || !ACCENTS_ARE_OPTIONAL.test(word) ? word : wordsOf(word).replaceAll(" ", ""),
  );
}

interface Spelling {
  person: number;
  words: string[];
}

/** Finds people by their names as others type them. Each person may have several spellings. */
export class NameMatcher {
  private readonly byWords = new Map<string, Spelling[]>();
  private readonly byLetters = new Map<string, Spelling[]>();
  private readonly byWord = new Map<string, Spelling[]>();
  private wordsByShortening?: Map<string, string[]>;

  constructor(spellingsOfPeople: string[][]) {
    spellingsOfPeople.forEach((texts, person) => this.add(person, texts));
  }

  /** With all its indexes ready, for a list so long that building them at once would freeze a page. */
  static *inSteps(spellingsOfPeople: string[][]): Steps<NameMatcher> {
    const matcher = new NameMatcher([]);
    for (const [person, texts] of spellingsOfPeople.entries()) {
      matcher.add(person, texts);
      yield;
    }
    matcher.wordsByShortening = yield* indexShortenings(matcher.byWord.keys());
    return matcher;
  }

  /** Those with this whole name, whatever its case, its accents and the order of its parts. */
  exact(text: string): number[] {
    return peopleOf(this.byWords.get(inAnyOrder(nameWords(text))) ?? []);
  }

  /** Those whose name has each of these words, where a single letter is an initial, as in "Ben L.". */
  partial(text: string): number[] {
    const words = longestFirst(text);
    if (words.length === 0 || words[0].length < 2) return [];
    const typosIn = (word: string, own: string): number => (word === own || isInitial(word, own) ? 0 : Infinity);
    return peopleOf((this.byWord.get(words[0]) ?? []).filter((own) => totalTypos(words, own.words, typosIn) === 0));
  }

  /** Those whose name, or a part of it, this may be a misspelling or a short form of. The nearest come first. */
  near(text: string): number[] {
    const words = longestFirst(text);
    if (words.join("").length < SHORTEST_WITH_TYPO) return [];
    const typosIn = (word: string, own: string): number => typosBetween(word, own, words.length > 1);
    const [rarest, next] = words
      .filter(({ length }) => length > 1)
      .map((word) => ({ word, lists: this.wordsNear(word).map((own) => this.byWord.get(own)!) }))
      .sort((a, b) => totalLength(a.lists) - totalLength(b.lists));
    const scored = (this.byLetters.get(nameWords(text).join("")) ?? []).map(({ person }) => ({ person, typos: 0 }));
    // Where the rarest word is too far off for the index, it has used up the typos, so the next is spelt right.
    for (const list of [...(rarest?.lists ?? []), this.byWord.get(next?.word) ?? []]) {
      for (const { person, words: own } of list) {
        const typos = totalTypos(words, own, typosIn);
        if (typos <= MOST_TYPOS) scored.push({ person, typos });
      }
    }
    return peopleOf(scored.sort((a, b) => a.typos - b.typos || a.person - b.person));
  }

  private add(person: number, texts: string[]): void {
    for (const words of texts.map(nameWords).filter(({ length }) => length > 0)) {
      const spelling = { person, words };
      listIn(this.byWords, inAnyOrder(words)).push(spelling);
      for (const order of [words, [...words].reverse()]) listIn(this.byLetters, order.join("")).push(spelling);
      for (const word of new Set(words)) listIn(this.byWord, word).push(spelling);
    }
  }

  /** Two words that are one typo apart are the same once each has lost at most one letter. */
  private wordsNear(word: string): string[] {
    this.wordsByShortening ??= finish(indexShortenings(this.byWord.keys()));
    return [...new Set(shortenings(word).flatMap((short) => this.wordsByShortening!.get(short) ?? []))];
  }
}

const inAnyOrder = (words: string[]): string => [...words].sort().join(" ");
const longestFirst = (text: string): string[] => nameWords(text).sort((a, b) => b.length - a.length);
const peopleOf = (found: { person: number }[]): number[] => [...new Set(found.map(({ person }) => person))];
const totalLength = (lists: Spelling[][]): number => lists.reduce((total, { length }) => total + length, 0);
const isInitial = (word: string, own: string): boolean => word.length === 1 && /\D/.test(word) && own.startsWith(word);
const digitsIn = (word: string): string => word.replace(/\P{N}/gu, "");

function* indexShortenings(words: Iterable<string>): Steps<Map<string, string[]>> {
  const index = new Map<string, string[]>();
  for (const word of words) {
    for (const short of shortenings(word)) listIn(index, short).push(word);
    yield;
  }
  return index;
}

function shortenings(word: string): string[] {
  if (word.length > LONGEST_WORD || digitsIn(word) === word) return [word];
  return [word, ...Array.from({ length: word.length }, (_, at) => word.slice(0, at) + word.slice(at + 1))];
}

/** Pairs each typed word with the nearest of a person's own that is still free. */
function totalTypos(words: string[], own: string[], typosIn: (word: string, own: string) => number): number {
  const taken: number[] = [];
  let total = 0;
  for (const word of words) {
    let [fewest, nearest] = [Infinity, -1];
    for (let at = 0; at < own.length; at++) {
      const typos = taken.includes(at) ? Infinity : typosIn(word, own[at]);
      if (typos < fewest) [fewest, nearest] = [typos, at];
    }
    if (nearest < 0) return Infinity;
    taken.push(nearest);
    total += fewest;
  }
  return total;
}

/** Infinity for another word altogether. Other digits are somebody else's, never a typo. */
function typosBetween(word: string, own: string, hasOtherWords: boolean): number {
  if (word === own || isInitial(word, own)) return 0;
  const edits = Math.abs(word.length - own.length) > MOST_TYPOS ? Infinity : editDistance(word, own);
  const isShortForm = hasOtherWords && word.length >= SHORTEST_WITH_TYPO && own.startsWith(word);
  if ((edits > MOST_TYPOS && !isShortForm) || word.length === 1 || digitsIn(word) !== digitsIn(own)) return Infinity;
  if (edits === 1 || (edits === 2 && areLettersSwapped(word, own))) return 1;
  return isShortForm || own.length >= SHORTEST_WITH_TWO_TYPOS ? 2 : Infinity;
}

export function areLettersSwapped(word: string, own: string): boolean {
  let at = 0;
  while (word[at] === own[at]) at++;
  return word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2) === own;
}
