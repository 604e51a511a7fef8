import { InputError } from "../common/errors";
import { type Finding, finding, inQuotes, listOf, message } from "../common/message";
import { ENCODINGS } from "./encodings";

export interface Decoded {
  text: string;
  notes: Finding[];
  /** Set where the bytes did not say, so that it was guessed or asked for. */
  encoding?: string;
}

/** The standard labels for names that the detector, Windows and Python use. */
const LABELS: Record<string, string> = {
  ascii: "utf-8",
  "utf-8-sig": "utf-8",
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  cp874: "windows-874",
  macroman: "macintosh",
};
const CANDIDATES = [
  ...Object.keys(ENCODINGS),
  "ascii",
  "utf-8-sig",
  "utf-16",
  "utf-16-le",
  "utf-16-be",
  "cp932",
  "cp949",
];
const NOT_TEXT = message("The file is damaged, or is not a csv or xlsx file: it holds bytes that are not text.");

export async function decodeText(bytes: Uint8Array, asked?: string): Promise<Decoded> {
  const decoder = decoderFor(asked?.toLowerCase() ?? (await detectEncoding(bytes)), bytes);
  const { encoding } = decoder;
  // Streaming avoids a shortcut in Node 20 that decodes Windows-1252 as Latin-1.
  const whole = decoder.decode(bytes, { stream: true }) + decoder.decode();
  if (whole.includes("\0")) throw new InputError(NOT_TEXT);
  // Some old programs end a file with Ctrl-Z.
  const text = (whole.endsWith("\x1a") ? whole.slice(0, -1) : whole).replace(/\r\n?/g, "\n");
  const isGuess = asked === undefined && !encoding.startsWith("utf-");
  const notes = [...(isGuess ? [guessed(encoding)] : []), ...undecodable(text, encoding)];
  return { text, notes, encoding: isGuess || asked !== undefined ? encoding : undefined };
}

async function detectEncoding(bytes: Uint8Array): Promise<string> {
  const { chardet } = await import(/* webpackChunkName: "encodings" */ "jschardet");
  const { encoding } = chardet.detect(bytes, { includeEncodings: CANDIDATES, maxBytes: bytes.length });
  if (encoding === null) throw new InputError(NOT_TEXT);
  return encoding.toLowerCase();
}

function decoderFor(name: string, bytes: Uint8Array): TextDecoder {
  // TextDecoder heeds no byte-order mark, and the detector takes digits in the wrong order for Chinese.
  if (/^utf-16(-|$)/.test(name)) return new TextDecoder([0xfe, 0].includes(bytes[0]) ? "utf-16be" : "utf-16le");
  try {
    return new TextDecoder(LABELS[name] ?? name);
  } catch {
    throw new InputError(
      message("There is no encoding {name}. The usual ones are {usual}.", {
        name: inQuotes(name),
        usual: listOf(Object.keys(ENCODINGS), Infinity),
      }),
    );
  }
}

function guessed(encoding: string): Finding {
  return finding(
    "guessed-encoding",
    message("The file is not in Unicode, and was read as {encoding}. If letters look wrong, choose another encoding.", {
      encoding: ENCODINGS[encoding] ?? encoding,
    }),
  );
}

function undecodable(text: string, encoding: string): Finding[] {
  const first = text.indexOf("\ufffd");
  if (first < 0) return [];
  const line = text.slice(0, first).split("\n").length;
  const note = message("Some bytes are not {encoding}, first in line {line}, and show as \ufffd.", { encoding, line });
  return [finding("undecodable", note)];
}
