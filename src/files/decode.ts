import { InputError } from "../common/errors";
import { counted, listed, quoted } from "../common/words";
import { ENCODINGS } from "./encodings";
import { decodeAs, guessEncoding } from "./guess-encoding";

export interface Decoded {
  text: string;
  notes: string[];
  /** Set where the bytes did not say, so that it was guessed or asked for. */
  encoding?: string;
}

/** Text in another encoding forms a few UTF-8 sequences by chance, but never this many to each stray byte. */
const SEQUENCES_PER_STRAY = 3;
/** In text whose every character stands for a byte: a UTF-8 sequence, or else a stray byte. */
const SEQUENCE_OR_STRAY = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;
/** Names that Windows and Python users know, which the Encoding Standard does not list. */
const ALIASES: Record<string, string> = {
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  cp874: "windows-874",
};

export function decodeText(bytes: Uint8Array, asked?: string): Decoded {
  const { text: whole, ...found } = asked === undefined ? decodeByGuess(bytes) : decodeAsAsked(bytes, asked);
  // Some old programs end a file with Ctrl-Z.
  const text = whole.endsWith("\x1a") ? whole.slice(0, -1) : whole;
  if (/(?![\t\n\v\f\r\x80-\x9f])\p{Cc}/u.test(text.slice(0, 100_000)) || text.includes("\0")) {
    throw new InputError("The file is damaged, or is not a csv or xlsx file: it holds bytes that are not text.");
  }
  return { text: text.replace(/\r\n?/g, "\n"), ...found };
}

function decodeAsAsked(bytes: Uint8Array, asked: string): Decoded {
  let encoding: string;
  try {
    encoding = new TextDecoder(ALIASES[asked.toLowerCase()] ?? asked).encoding;
  } catch {
    throw new InputError(
      `There is no encoding ${quoted(asked)}. The usual ones are ${listed(Object.keys(ENCODINGS), 30)}.`,
    );
  }
  const text = decodeAs(encoding, bytes);
  const lost = text.indexOf("\ufffd");
  const line = text.slice(0, lost).split("\n").length;
  const notes = lost < 0 ? [] : [`Some bytes are not ${encoding}, first in line ${line}, and show as \ufffd.`];
  return { text, notes, encoding };
}

function decodeByGuess(bytes: Uint8Array): Decoded {
  const unicode = unicodeEncoding(bytes);
  try {
    return { text: new TextDecoder(unicode, { fatal: true }).decode(bytes), notes: [] };
  } catch {
    if (unicode !== "utf-8") return decodeAsAsked(bytes, unicode);
  }
  const mended = decodeWithStrays(bytes);
  if (mended) return mended;
  const encoding = guessEncoding(bytes);
  const note = `The file is not in Unicode, and was read as ${ENCODINGS[encoding]}. If letters look wrong, choose another encoding.`;
  return { text: decodeAs(encoding, bytes), notes: [note], encoding };
}

/** UTF-8 into which somebody pasted a few bytes of Windows-1252. */
function decodeWithStrays(bytes: Uint8Array): Decoded | undefined {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  const strays: number[] = [];
  let sequences = 0;
  for (const { 1: stray, index } of binary.matchAll(SEQUENCE_OR_STRAY)) {
    if (stray) strays.push(index);
    else sequences++;
  }
  const isMarked = binary.startsWith("\xef\xbb\xbf");
  if (!isMarked && sequences < Math.max(1, SEQUENCES_PER_STRAY * (strays.length - 1))) return undefined;

  const pieces = strays.map(
    (at, index) =>
      decodeAs("utf-8", bytes.subarray((strays[index - 1] ?? -1) + 1, at)) +
      decodeAs("windows-1252", bytes.subarray(at, at + 1)),
  );
  const line = binary.slice(0, strays[0]).split("\n").length;
  return {
    text: pieces.join("") + decodeAs("utf-8", bytes.subarray((strays.at(-1) ?? -1) + 1)),
    notes: [
      `The file is in UTF-8 but for ${counted(strays.length, "stray byte")}, first in line ${line}. Check the letters there.`,
    ],
    encoding: "utf-8",
  };
}

function unicodeEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  return zerosAt(1) > head.length / 8 ? "utf-16le" : zerosAt(0) > head.length / 8 ? "utf-16be" : "utf-8";
}
