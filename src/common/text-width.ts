const FULL_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\p{Extended_Pictographic}]/u;

function characterWidth(character: string): number {
  if (/[ .,:;'()iljtfrI]/.test(character)) return 0.6;
  if (/[mwMW@%]/.test(character)) return 1.6;
  if (/[a-z\d]/.test(character)) return 1;
  return FULL_WIDTH.test(character) ? 2 : /\p{M}/u.test(character) ? 0 : 1.2;
}

/** A long list over many rounds has millions of characters to measure. */
const ASCII_WIDTHS = Array.from({ length: 128 }, (_, code) => characterWidth(String.fromCharCode(code)));

/** About how wide a text is in a spreadsheet's usual font, in digits, which is the unit of a column's width. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) width += ASCII_WIDTHS[character.charCodeAt(0)] ?? characterWidth(character);
  return width;
}

/** How many lines a text takes when it wraps in a column of this width. */
export function lineCount(text: string, width: number): number {
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const word of paragraph.split(" ")) {
      const needed = textWidth(word);
      if (used + needed > width) {
        const taken = Math.max(1, Math.ceil(needed / width));
        lines += taken;
        used = (1 - taken) * width;
      }
      used += needed + textWidth(" ");
    }
  }
  return lines;
}
