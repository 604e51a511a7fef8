import type { CellValue } from "../../common/cells";

const SHEET_ERROR =
  /^#(n\/a|ref!|value!|div\/0!|name\?|num!|null!|spill!|calc!|field!|blocked!|connect!|busy!|unknown!|getting_data|nv|wert!|bezug!|valeur!)$/i;
const NO_MARK =
  /^(n\.?\/?a\.?|nan|null|nil|none|abs\.?|absent|missing|unknown|excused|exempt|sick|ill|tbd|tba|tbc|pending|incomplete|not (available|applicable|assessed|graded|taken|submitted)|no (data|mark|grade|score)|k\.?a\.?|fehlt|ausente|[-–—?.]+)$/i;

/** The cell as a person reads it, without stray or invisible spaces. */
export function tidy(value: CellValue): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "number") return String(value);
  return value
    .normalize("NFC")
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** What two spellings of one category share. An error is a blank. */
export function keyOf(value: CellValue): string {
  const text = tidy(value).normalize("NFKC");
  if (SHEET_ERROR.test(text)) return "";
  return text
    .toLowerCase()
    .replace(/(\p{L})\.$/u, "$1")
    .replace(/[‘’]/g, "'")
    .replace(/(\p{L})[-_ ](?=\p{L})/gu, "$1");
}

export function isSheetError(value: CellValue): boolean {
  return typeof value === "string" && SHEET_ERROR.test(value.trim());
}

/** An error, or a word that stands where a mark is missing. */
export function meansNoMark(value: CellValue): boolean {
  return typeof value === "string" && (isSheetError(value) || NO_MARK.test(value.trim()));
}

/** A header as lower-case words with no accents: "EmployeeNumber" is "employee number". */
export function wordsOf(header: string): string {
  return header
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#]+/gu, " ")
    .trim();
}

/** Applies `read` once to each distinct cell: a long column has few. */
export function mapDistinct<T>(cells: CellValue[], read: (cell: CellValue) => T): T[] {
  const known = new Map<CellValue, T>();
  return cells.map((cell) => {
    if (!known.has(cell)) known.set(cell, read(cell));
    return known.get(cell)!;
  });
}
