/** A one-way number of 48 bits for a text (two FNV-1a passes). Stored settings depend on it, so it must never change. */
export function hashOf(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x2545f491;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(index), 0x5bd1e995) ^ (high >>> 15);
  }
  return (high & 0xffff) * 2 ** 32 + (low >>> 0);
}

/** A short mark of a text, to recognise it later without keeping it. */
export function fingerprint(text: string): string {
  return hashOf(text).toString(36);
}

/** A fingerprint of a fixed length, at most 9, in which every bit of the text has a say. */
export function shortPrint(text: string, length: number): string {
  return (scrambled(text) % 36 ** length).toString(36).padStart(length, "0");
}

/** A mark of some texts that is the same in any order. */
export function checksum(texts: Iterable<string>): string {
  let sum = 0;
  for (const text of texts) sum = (sum + scrambled(text)) % 2 ** 48;
  return sum.toString(36);
}

/** FNV is nearly linear in a text's last character, so without this two swapped endings could cancel out in a sum. */
export function scrambled(text: string): number {
  const hash = hashOf(text);
  let low = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  low = Math.imul(low ^ (low >>> 13), 0xc2b2ae35);
  return Math.floor(hash / 2 ** 32) * 2 ** 32 + ((low ^ (low >>> 16)) >>> 0);
}
