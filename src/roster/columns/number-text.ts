import type { CellValue } from "../../common/cells";
import { withPlainDigits } from "../words/lexicon";
import { tidy } from "./text";

export type DecimalMark = "." | ",";

/** A number in text, read with each decimal mark. A reading that does not fit is NaN. */
export interface NumberReadings {
  ".": number;
  ",": number;
  isPercent: boolean;
}

const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|INR|JPY|SEK|NOK|DKK|PLN|kr\.?|zł|Kč)`;
const WRAPPED = new RegExp(
  String.raw`^([-+]?) ?${CURRENCY}? ?([-+]?)([\d.,][\d.,' ]*?)(e[-+]?\d+)?(-?) ?(%|${CURRENCY})?$`,
  "iu",
);
const DIGITS: Record<DecimalMark, RegExp> = {
  ".": /^(\d*|[1-9]\d{0,2}([,' ]\d{3})+|[1-9]\d?(,\d{2})+,\d{3})(\.\d*)?$/,
  ",": /^(\d*|[1-9]\d{0,2}([.' ]\d{3})+)(,\d+)?$/,
};

export function readNumber(text: string): NumberReadings | undefined {
  const plain = withPlainDigits(text)
    .normalize("NFKC")
    .replace(/[−–]/g, "-")
    .replace(/[’٬]/g, "'")
    .replace("٫", ".")
    .replace("٪", "%")
    .replace(/^'/, "")
    .replace(/^\((.+)\)$/, "-$1");
  const match = WRAPPED.exec(plain);
  if (!match) return undefined;
  const [, signBefore, signAfter, digits, exponent = "", signBehind, suffix] = match;
  const isPercent = suffix === "%";
  const sign = (signBefore + signAfter + signBehind).includes("-") ? -1 : 1;
  const read = (mark: DecimalMark): number => {
    if (!DIGITS[mark].test(digits)) return NaN;
    const bare = digits.replace(mark === "." ? /[,' ]/g : /[.' ]/g, "").replace(",", ".");
    // Shifting the exponent, not dividing, makes "57.6%" the very same number as 0.576.
    const value = sign * Number(`${bare}e${Number(exponent.slice(1)) - (isPercent ? 2 : 0)}`);
    return Number.isFinite(value) ? value : NaN;
  };
  const readings = { ".": read("."), ",": read(","), isPercent };
  return Number.isNaN(readings["."]) && Number.isNaN(readings[","]) ? undefined : readings;
}

/** The mark that most of these numbers can only have been written with, if any shows one. */
export function evidentMark(readings: Iterable<NumberReadings | undefined>): DecimalMark | undefined {
  let lead = 0;
  for (const reading of readings) if (reading) lead += +Number.isNaN(reading[","]) - +Number.isNaN(reading["."]);
  return lead > 0 ? "." : lead < 0 ? "," : undefined;
}

export function valueWith(reading: NumberReadings, mark: DecimalMark): number {
  return Number.isNaN(reading[mark]) ? reading[mark === "." ? "," : "."] : reading[mark];
}

/** NaN where the cell holds no number. */
export function amountOf(cell: CellValue, mark: DecimalMark): number {
  const reading = typeof cell === "string" && cell !== "" ? readNumber(tidy(cell)) : undefined;
  return typeof cell === "number" ? cell : reading ? valueWith(reading, mark) : NaN;
}

/** The mark that a sample of a table's cells shows, if it shows one. */
export function markIn(cells: CellValue[]): DecimalMark | undefined {
  return evidentMark(cells.map((cell) => (typeof cell === "string" ? readNumber(tidy(cell)) : undefined)));
}

export function isAmbiguous(reading: NumberReadings): boolean {
  return valueWith(reading, ".") !== valueWith(reading, ",");
}
