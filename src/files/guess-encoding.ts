import { type Encoding, KNOWN_ENCODINGS } from "./encodings";

// Detectors that are trained on prose miss on a short list of names, so each encoding is asked
// how surprising the letters are that it would give. Costs are negative natural logarithms of chances.
const SAMPLE_BYTES = 20_000;
/** It counts because the second byte of a Chinese or Japanese character can pass for a plain letter. */
const ASCII_COST = 3;
const KANA_COST = 5.5;
const PUNCTUATION_COST = 5;
const FOREIGN_LETTER_COST = 8;
const SYMBOL_COST = 11;
const RARE_CHARACTER_COST = 13;
const UNDECODABLE_COST = 30;
/** A capital inside a word, two scripts in one word, or three accented letters running. */
const ODD_SPELLING_COST = 5;
const ODD_SPELLING =
  /(?=\p{Ll}(?!\p{ASCII})\p{Lu}|(?!\p{ASCII})\p{Ll}\p{Lu}|[a-zA-Z](?!\p{sc=Latin})\p{L}|(?!\p{sc=Latin})\p{L}[a-zA-Z]|(?:(?!\p{ASCII})\p{sc=Latin}){3})/gu;
/** Most words in a Latin script have a plain letter, and most in any other have more than one letter. */
const ODD_WORD = /(?:^|[^\p{L}\p{M}])(?:(?!\p{ASCII})\p{sc=Latin}){2,}(?!\p{L})/gu;

export function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  // Streaming avoids a shortcut in Node 20 that decodes Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The likeliest encoding of text that is not Unicode. */
export function guessEncoding(bytes: Uint8Array): string {
  const sample = linesBeyondAscii(bytes);
  const costs = Object.entries(KNOWN_ENCODINGS).map(([label, encoding]) => {
    const text = decodeAs(label, sample);
    const own = encoding.everyday
      ? costOfPairs(label, text, encoding.everyday)
      : costOfLetters(text, encoding.alphabets!);
    return {
      label,
      cost:
        encoding.rarity +
        own +
        ASCII_COST * text.replace(/\P{ASCII}/gu, "").length +
        ODD_SPELLING_COST * (text.match(ODD_SPELLING)?.length ?? 0),
    };
  });
  return costs.reduce((best, other) => (other.cost < best.cost ? other : best)).label;
}

function linesBeyondAscii(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  let [start, isTelling] = [0, false];
  for (let at = 0; at <= bytes.length && kept.length < SAMPLE_BYTES; at++) {
    isTelling ||= bytes[at] > 0x7f;
    if (at < bytes.length && bytes[at] !== 0x0a && bytes[at] !== 0x0d) continue;
    if (isTelling) kept.push(...bytes.subarray(start, Math.min(at + 1, start + SAMPLE_BYTES)));
    [start, isTelling] = [at + 1, false];
  }
  return Uint8Array.from(kept);
}

function totalCost(text: string, costOf: (character: string) => number): number {
  const counts = new Map<string, number>();
  for (const character of text) if (character > "\x7f") counts.set(character, (counts.get(character) ?? 0) + 1);
  return [...counts].reduce(
    (total, [character, count]) =>
      total + count * (/[\ufffd\p{Cc}\p{Co}]/u.test(character) ? UNDECODABLE_COST : costOf(character)),
    0,
  );
}

function costOfLetters(text: string, alphabets: string[]): number {
  const costIn = (alphabet: string): number => {
    // A letter's chance falls with its rank, as in Zipf's law.
    const norm = [...alphabet].reduce((total, _, rank) => total + 1 / (rank + 4), 0);
    return totalCost(text, (character) => {
      const rank = Math.max(alphabet.indexOf(character), alphabet.indexOf(character.toLowerCase()));
      if (rank >= 0) return Math.log(norm * (rank + 4)) + (/\p{Lu}/u.test(character) ? 0.7 : 0);
      if (/[’‘“”„–—…€£°º\u00a0№«»]/.test(character)) return PUNCTUATION_COST;
      return /\p{L}/u.test(character) ? FOREIGN_LETTER_COST : SYMBOL_COST;
    });
  };
  return Math.min(...alphabets.map(costIn)) + ODD_SPELLING_COST * (text.match(ODD_WORD)?.length ?? 0);
}

function costOfPairs(label: string, text: string, { leads, count }: NonNullable<Encoding["everyday"]>): number {
  const pairs: number[] = [];
  for (const [first, last] of leads) {
    for (let lead = first; lead <= last; lead++) {
      // Only Big5 and Shift JIS have everyday characters with a low second byte.
      for (let trail = first < 0xa1 || label === "big5" ? 0x40 : 0xa1; trail < 0xff; trail++) {
        pairs.push(lead, trail, 0x0a);
      }
    }
  }
  const everyday = new Set(decodeAs(label, Uint8Array.from(pairs)));
  return totalCost(text, (character) =>
    !everyday.has(character) ? RARE_CHARACTER_COST : /[ぁ-ヶー]/.test(character) ? KANA_COST : Math.log(count),
  );
}
