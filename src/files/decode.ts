import { InputError } from "../common/errors";

/** Text in UTF-8, in UTF-16 with or without a byte-order mark, or else in Windows-1252. */
export function decodeText(bytes: Uint8Array, encoding?: string): { text: string; notes: string[]; encoding?: string } {
  const notes: string[] = [];
  let text: string;
  try {
    text = new TextDecoder(encoding ?? unicodeEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Streaming avoids a shortcut in Node 20 that decodes this encoding as Latin-1.
    text = new TextDecoder("windows-1252").decode(bytes, { stream: true }).replace(/^ï»¿/, "");
    encoding = "windows-1252";
    notes.push(
      "The file is not in Unicode, and was read as Windows-1252. If letters look wrong, save it as CSV UTF-8.",
    );
  }
  // Some old programs end a file with Ctrl-Z.
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  if (/(?![\t\n\v\f\r\x80-\x9f])\p{Cc}/u.test(text.slice(0, 100_000)) || text.includes("\0")) {
    throw new InputError("The file is damaged, or is not a csv or xlsx file: it holds bytes that are not text.");
  }
  return { text: text.replace(/\r\n?/g, "\n"), notes, encoding };
}

function unicodeEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  return zerosAt(1) > head.length / 8 ? "utf-16le" : zerosAt(0) > head.length / 8 ? "utf-16be" : "utf-8";
}
