import { scrambled } from "../../common/fingerprint";

// A Bloom filter, since the names themselves would not fit in Excel's bundle. About one other word in 45 passes it.

const BITS_FOR_A_NAME = 8;
const PROBES = 6;
/** Longer names count by their first bare letters, which their spellings and endings share. */
const LETTERS_KEPT = 6;

export function stemOf(word: string): string {
  return word.normalize("NFD").replace(/\p{M}/gu, "").normalize("NFC").slice(0, LETTERS_KEPT);
}

function bitsOf(stem: string, byteCount: number): number[] {
  const hash = scrambled(stem);
  const [start, step] = [hash % 2 ** 24, Math.floor(hash / 2 ** 24)];
  return Array.from({ length: PROBES }, (_, probe) => (start + probe * step) % (8 * byteCount));
}

export function makeFilter(stems: Set<string>): Uint8Array {
  const bytes = new Uint8Array(Math.ceil((stems.size * BITS_FOR_A_NAME) / 8));
  for (const stem of stems) for (const bit of bitsOf(stem, bytes.length)) bytes[bit >> 3] |= 1 << (bit & 7);
  return bytes;
}

export function passesFilter(bytes: Uint8Array, word: string): boolean {
  return bitsOf(stemOf(word), bytes.length).every((bit) => bytes[bit >> 3] & (1 << (bit & 7)));
}
