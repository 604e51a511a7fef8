/** A short one-way mark of a text (two FNV-1a passes), to recognise it later without keeping it. */
export function fingerprint(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x2545f491;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(index), 0x5bd1e995) ^ (high >>> 15);
  }
  return ((high & 0xffff) * 2 ** 32 + (low >>> 0)).toString(36);
}
