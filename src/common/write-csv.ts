import Papa from "papaparse";
import type { CellValue } from "./cells";

/** What a spreadsheet would run as a formula on opening the file. Numbers and lone dashes are harmless. */
const FORMULA_START = /^(?![-+]+$|[-+]?[\p{Sc} ]*[\d.,][\d.,' ]*(e[-+]?\d+)?[ %\p{Sc}]*$)[=+\-@\t\r]/iu;

export function writeCsv(rows: CellValue[][], delimiter = ","): Uint8Array {
  const text = `${Papa.unparse(rows, { delimiter, escapeFormulae: FORMULA_START, quotes: (cell) => typeof cell === "string" && /^0\d/.test(cell) })}\r\n`;
  // Without a byte-order mark, Excel reads anything beyond ASCII in the wrong encoding.
  return new TextEncoder().encode(/\P{ASCII}/u.test(text) ? `\ufeff${text}` : text);
}
