import { InputError } from "../common/errors";
import { message } from "../common/message";
import type { SizeBounds } from "../solver/problem";
import { type Book, type FileFormat, plainSheet } from "./book";
import { readCsv } from "./csv";
import { decodeText } from "./decode";
import { checkFileSize } from "./limits";
import { isMdgplib, readMdgplib } from "./mdgplib";

export interface OpenedFile extends Book {
  format: FileFormat;
  /** For text whose bytes did not say: the encoding that was guessed or asked for. */
  encoding?: string;
  /** An MDGPLIB instance carries its own sizes. */
  bounds?: SizeBounds[];
}

export interface OpenOptions {
  /** Overrules the guess at a text file's encoding. */
  encoding?: string;
  /** For a text file, which has no name for its sheet. */
  sheetName?: string;
}

function workbookReader(): Promise<typeof import("./workbook-read")> {
  return import(/* webpackChunkName: "workbook-read" */ "./workbook-read");
}

/** Reads a file by what it holds, whatever its name says. */
export async function openFile(bytes: Uint8Array, fileName: string, options: OpenOptions = {}): Promise<OpenedFile> {
  const { sheetName = "List" } = options;
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw new InputError(message("The file is empty."));
  const startsWith = (...signature: number[]): boolean => signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(0x50, 0x4b, 3, 4)) return (await workbookReader()).readZipped(bytes);
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) return (await workbookReader()).readXls(bytes);
  if (startsWith(0x1f, 0x8b)) throw new InputError(message("This file is compressed with gzip. Unpack it first."));
  if (startsWith(0x25, 0x50, 0x44, 0x46)) {
    throw new InputError(message("This is a PDF file. Save the list as xlsx or csv."));
  }

  const { text, notes, encoding } = await decodeText(bytes, options.encoding);
  if (isMdgplib(text)) {
    const { matrix, bounds } = readMdgplib(text);
    const rows = Array.from({ length: matrix.count }, (_, row) =>
      Array.from(matrix.values.subarray(row * matrix.count, (row + 1) * matrix.count)),
    );
    return { sheets: [plainSheet(sheetName, rows)], bounds, notes, format: "text" };
  }
  if (/^\s*</.test(text) && /<(\w+:)?table[\s>]/i.test(text)) {
    return { ...(await workbookReader()).readMarkup(text), notes, encoding };
  }
  if (/^\s*<(!doctype|html|\?xml)/i.test(text)) {
    throw new InputError(message("This file is a web page or XML, with no table in it. Save the list as xlsx or csv."));
  }
  const sheet = readCsv(text, sheetName);
  if (/\.xls[xm]$/i.test(fileName) && (sheet.entries.length < 3 || sheet.entries[0].length < 2)) {
    throw new InputError(message("The file is damaged: its name says xlsx, but it is no workbook."));
  }
  return { sheets: [sheet], notes, format: "text", encoding };
}
