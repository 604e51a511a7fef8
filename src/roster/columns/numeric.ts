import { type CellValue, isBlank } from "../../common/cells";
import { listed, quoted } from "../../common/words";
import type { Notation, OtherReading } from "../roster";
import { type DateReadings, isDateFormat, readDate, spokenDate } from "./dates";
import { type DecimalMark, type NumberReadings, evidentMark, isAmbiguous, readNumber, valueWith } from "./number-text";
import { meansNoMark, tidy } from "./text";

/** A column's cells, and what is needed to speak of them. */
export interface ColumnSource {
  name: string;
  cells: CellValue[];
  format?: string;
  addressOf: (person: number) => string;
  /** The decimal mark that the rest of the table uses. */
  decimalMark?: DecimalMark;
}

export interface NumericReading {
  /** NaN where a cell holds no number. */
  numbers: Float64Array;
  unit?: "date" | "percent";
  /** How many cells hold a number, and how many hold text that is neither that nor a word for "no mark". */
  numberCount: number;
  textCount: number;
  /** The different texts of that sort. */
  texts: Set<CellValue>;
  /** Whether the same word follows the numbers, as in "12 kg". */
  hasUnit: boolean;
  isTimestamp: boolean;
  /** Hours and minutes with no date: times of day, or how long something took. */
  isClock: boolean;
  notes: string[];
  doubt?: string;
  otherReadings: OtherReading[];
}

export function looksNumeric(value: CellValue): boolean {
  if (typeof value !== "string") return typeof value === "number";
  if (!/\p{Nd}/u.test(value)) return false;
  const text = tidy(value);
  return readNumber(text) !== undefined || readDate(text) !== undefined;
}

/** The numbers without the blanks. A typed array's own filter takes ten times as long. */
export function withoutBlanks(numbers: Float64Array): Float64Array {
  const present = new Float64Array(numbers.length);
  let count = 0;
  for (let at = 0; at < numbers.length; at++) if (!Number.isNaN(numbers[at])) present[count++] = numbers[at];
  return present.subarray(0, count);
}

/** A column with more different texts than this holds no marks, so words for a missing one need not be looked up. */
const MOST_TEXTS_CHECKED = 500;
const DATE_ORDERS = ["dayFirst", "monthFirst"] as const;

/** What follows the number in "12 kg", "3 years" or "17/20". */
const UNIT = /^([-+]?[\d.,]+)(?: ?(\/ ?\d+)| (\p{L}+?)s?\.?|(kg|cm|km|pts))$/iu;

function sharesUnit(cells: Set<CellValue>): boolean {
  const units = [...cells]
    .slice(0, 500)
    .flatMap((cell) => UNIT.exec(tidy(cell))?.slice(2).join("").toLowerCase().replace(" ", "") ?? []);
  return new Set(units).size === 1 && !/^[ap]m$/.test(units[0]) && (units.length > 1 || units[0].length > 1);
}

/** Reads a whole column at once, because one cell can show how all the others are to be read. */
export function readNumerically(source: ColumnSource, chosen?: Notation): NumericReading {
  const { name, cells, format, addressOf } = source;
  const amounts = new Map<CellValue, NumberReadings>();
  const dates = new Map<CellValue, DateReadings>();
  // What is a number, a date or a blank is taken out below.
  const texts = new Set<CellValue>(cells.filter((value) => typeof value !== "number"));
  const hasUnit = sharesUnit(texts);
  let checked = 0;
  for (const cell of texts) {
    const text = /\p{Nd}/u.test(String(cell)) ? tidy(cell) : "";
    const amount = text ? readNumber(hasUnit ? text.replace(UNIT, "$1") : text) : undefined;
    const date = text && !amount ? readDate(text) : undefined;
    if (amount) amounts.set(cell, amount);
    else if (date) dates.set(cell, date);
    if (amount || date || isBlank(cell) || (checked <= MOST_TEXTS_CHECKED && meansNoMark(cell))) texts.delete(cell);
    else checked++;
  }

  const notes: string[] = [];
  const cite = (cell: CellValue): string => `${quoted(tidy(cell))} in ${addressOf(cells.indexOf(cell))}`;
  const otherReadings: OtherReading[] = [];
  const offer = (notation: Notation, cell: CellValue, meaning: string | number): void => {
    if (notation !== chosen) otherReadings.push({ notation, label: `Read ${tidy(cell)} as ${meaning}` });
  };
  const ownMark = evidentMark(amounts.values());
  const unclear = ownMark ? undefined : [...amounts].find(([, reading]) => isAmbiguous(reading));
  const chosenMark = chosen === "." || chosen === "," ? chosen : undefined;
  const mark =
    ownMark ?? chosenMark ?? source.decimalMark ?? (unclear ? markByMagnitude(String(unclear[0]), cells) : ".");
  if (unclear && (chosenMark || mark === "," || String(unclear[0]).includes(","))) {
    const otherMark = mark === "." ? "," : ".";
    offer(otherMark, unclear[0], valueWith(unclear[1], otherMark));
    notes.push(`${name}: ${cite(unclear[0])} could be read two ways, and was read as ${valueWith(unclear[1], mark)}.`);
  }

  const fitting = DATE_ORDERS.filter((order) => [...dates.values()].every((date) => !Number.isNaN(date[order])));
  const unclearDate = fitting.length !== 1 && [...dates].find(([, date]) => date.dayFirst !== date.monthFirst);
  const chosenOrder = fitting.find((order) => order === chosen);
  const order = chosenOrder ?? fitting[0] ?? "monthFirst";
  if (unclearDate && fitting.length > 0) {
    for (const other of DATE_ORDERS) offer(other, unclearDate[0], spokenDate(unclearDate[1][other]));
  }
  const doubt =
    unclearDate && !chosenOrder
      ? `${name}: ${cite(unclearDate[0])} could be day first or month first, and the other dates do not settle it. Write the dates as year-month-day, or leave the column out.`
      : undefined;

  const numbers = new Float64Array(cells.length);
  let numberCount = 0;
  let textCount = 0;
  let timeCount = 0;
  const hasDateFormat = isDateFormat(format);
  const hasClockFormat = /AM\/PM/i.test(format ?? "");
  cells.forEach((cell, person) => {
    const amount = typeof cell === "number" ? undefined : amounts.get(cell);
    numbers[person] =
      typeof cell === "number" ? cell : amount ? valueWith(amount, mark) : (dates.get(cell)?.[order] ?? NaN);
    if (Number.isFinite(numbers[person])) numberCount++;
    else numbers[person] = NaN;
    if (typeof cell !== "number" && texts.has(cell)) textCount++;
    if (typeof cell === "number" ? (hasDateFormat || hasClockFormat) && cell % 1 !== 0 : dates.get(cell)?.hasTime) {
      timeCount++;
    }
  });

  const percents = [...amounts].filter(([, { isPercent }]) => isPercent).map(([text]) => text);
  const bare =
    percents.length === 0
      ? []
      : cells.filter((cell, person) => Math.abs(numbers[person]) > 1.5 && !amounts.get(cell)?.isPercent);
  if (bare.length > 0) {
    // 85 among "90%" and "72%" is a mark whose sign was left off, not 8,500%.
    cells.forEach(
      (cell, person) => (numbers[person] /= Math.abs(numbers[person]) > 1.5 && !amounts.get(cell)?.isPercent ? 100 : 1),
    );
    notes.push(`${name}: some cells have a % sign and some do not; ${cite(bare[0])} was read as a percentage too.`);
  }

  const isDate = hasDateFormat || [...dates.values()].some((date) => date[order] > 2);
  const unit = isDate ? "date" : percents.length > 0 || format?.includes("%") ? "percent" : undefined;
  return {
    numbers,
    unit,
    numberCount,
    textCount,
    texts,
    hasUnit,
    isTimestamp: timeCount > numberCount / 2,
    isClock: !isDate && (dates.size > amounts.size || /h:mm/i.test(format ?? "")),
    notes,
    doubt,
    otherReadings,
  };
}

/** "1.250" among numbers like 900 has a thousands mark; among numbers like 2, a decimal one. */
function markByMagnitude(unclear: string, cells: CellValue[]): DecimalMark {
  const plain = cells
    .filter((cell) => /^\D?[1-9]\d*\D{0,2}$/.test(String(cell)))
    .map((cell) => Number(String(cell).replace(/\D/g, "")));
  if (plain.length === 0) return ".";
  return unclear.includes(",") === plain.some((number) => number >= 100) ? "." : ",";
}

export function describeBlanks({ name, cells, addressOf }: ColumnSource, numbers: Float64Array): string[] {
  const blanks: string[] = [];
  numbers.forEach((number, person) => {
    if (Number.isNaN(number)) {
      blanks.push(isBlank(cells[person]) ? addressOf(person) : `${addressOf(person)} (${quoted(tidy(cells[person]))})`);
    }
  });
  if (blanks.length === 0) return [];
  return [
    `${name}: ${listed(blanks, 12)} ${blanks.length === 1 ? "is taken as a blank, and gets" : "are taken as blanks, and get"} the column's mean.`,
  ];
}
