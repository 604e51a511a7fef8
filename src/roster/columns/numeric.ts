import { type CellValue, isBlank } from "../../common/cells";
import { type Finding, type Message, type Values, finding, inQuotes, listOf, message } from "../../common/message";
import type { Notation, OtherReading } from "../roster";
import { type DateReadings, isDateFormat, readDate, timeOf } from "./dates";
import { type DecimalMark, type NumberReadings, evidentMark, isAmbiguous, readNumber, valueWith } from "./number-text";
import { isSheetError, meansNoMark, tidy } from "./text";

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
  notes: Finding[];
  doubt?: Message;
  otherReadings: OtherReading[];
}

export function looksNumeric(value: CellValue): boolean {
  if (typeof value !== "string") return typeof value === "number";
  if (!/\p{Nd}/u.test(value)) return false;
  const text = tidy(value);
  return readNumber(text) !== undefined || readDate(text) !== undefined;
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
  const { cells, format = "" } = source;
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

  const { mark, notes, otherReadings } = settleMark(source, amounts, chosen);
  const { order, doubt, otherOrders } = settleOrder(source, dates, chosen);

  const numbers = new Float64Array(cells.length);
  let numberCount = 0;
  let textCount = 0;
  let timeCount = 0;
  const hasDateFormat = isDateFormat(format);
  const hasClockFormat = /AM\/PM/i.test(format);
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

  const hasPercents = [...amounts.values()].some(({ isPercent }) => isPercent);
  // 85 among "90%" and "72%" is a mark whose sign was left off, not 8,500%.
  const lacksSign = (person: number): boolean =>
    Math.abs(numbers[person]) > 1.5 && !amounts.get(cells[person])?.isPercent;
  const bare = hasPercents ? [...cells.keys()].filter(lacksSign) : [];
  for (const person of bare) numbers[person] /= 100;
  if (bare.length > 0) {
    const text = message(
      "{name}: some cells have a % sign and some do not; {cell} in {address} was read as a percentage too.",
      cite(source, cells[bare[0]]),
    );
    notes.push(finding("percent", text, { columns: [source.name] }));
  }

  const isDate = hasDateFormat || [...dates.values()].some((date) => date[order] > 2);
  const unit = isDate ? "date" : hasPercents || format.includes("%") ? "percent" : undefined;
  return {
    numbers,
    unit,
    numberCount,
    textCount,
    texts,
    hasUnit,
    isTimestamp: timeCount > numberCount / 2,
    isClock: !isDate && (dates.size > amounts.size || /h:mm/i.test(format)),
    notes,
    doubt,
    otherReadings: [...otherReadings, ...otherOrders].filter(({ notation }) => notation !== chosen),
  };
}

function cite({ name, cells, addressOf }: ColumnSource, cell: CellValue): Values {
  return { name, cell: inQuotes(tidy(cell)), address: addressOf(cells.indexOf(cell)) };
}

/** The decimal mark, with a note where the column's own cells do not show it. */
function settleMark(
  source: ColumnSource,
  amounts: Map<CellValue, NumberReadings>,
  chosen?: Notation,
): { mark: DecimalMark; notes: Finding[]; otherReadings: OtherReading[] } {
  const ownMark = evidentMark(amounts.values());
  const [cell, reading] = [...amounts].find(([, amount]) => isAmbiguous(amount)) ?? [""];
  if (ownMark || !reading) return { mark: ownMark ?? ".", notes: [], otherReadings: [] };
  const mark =
    chosen === "." || chosen === "," ? chosen : (source.decimalMark ?? markByMagnitude(String(cell), source.cells));
  const notation = mark === "." ? "," : ".";
  const label = message("Read {cell} as {number}", { cell: tidy(cell), number: String(reading[notation]) });
  const values = { ...cite(source, cell), number: String(reading[mark]) };
  const text = message("{name}: {cell} in {address} could be read two ways, and was read as {number}.", values);
  return { mark, notes: [finding("notation", text, { columns: [source.name] })], otherReadings: [{ notation, label }] };
}

/** Whether the day or the month comes first. It is never guessed. */
function settleOrder(
  source: ColumnSource,
  dates: Map<CellValue, DateReadings>,
  chosen?: Notation,
): { order: (typeof DATE_ORDERS)[number]; doubt?: Message; otherOrders: OtherReading[] } {
  const fitting = DATE_ORDERS.filter((order) => [...dates.values()].every((date) => !Number.isNaN(date[order])));
  const order = fitting.find((one) => one === chosen) ?? fitting[0] ?? "monthFirst";
  const [cell, date] = [...dates].find(([, { dayFirst, monthFirst }]) => dayFirst !== monthFirst) ?? [""];
  if (fitting.length === 1 || !date) return { order, otherOrders: [] };
  const otherOrders = fitting.map((notation) => ({
    notation,
    label: message("Read {cell} as {day, date, ::d} {day, date, ::MMMM} {day, date, ::y}", {
      cell: tidy(cell),
      day: timeOf(date[notation]),
    }),
  }));
  const doubt = message(
    "{name}: {cell} in {address} could be day first or month first, and the other dates do not settle it. Write the dates as year-month-day, or leave the column out.",
    cite(source, cell),
  );
  return { order, doubt: fitting.length > 0 && order === chosen ? undefined : doubt, otherOrders };
}

/** "1.250" among numbers like 900 has a thousands mark; among numbers like 2, a decimal one. */
function markByMagnitude(unclear: string, cells: CellValue[]): DecimalMark {
  const plain = cells
    .filter((cell) => /^\D?[1-9]\d*\D{0,2}$/.test(String(cell)))
    .map((cell) => Number(String(cell).replace(/\D/g, "")));
  if (plain.length === 0) return ".";
  return unclear.includes(",") === plain.some((number) => number >= 100) ? "." : ",";
}

export function describeBlanks(source: ColumnSource, numbers: Float64Array): Finding[] {
  const blanks = [...numbers.keys()].filter((person) => Number.isNaN(numbers[person]));
  const text = message(
    "{name}: {cells} {count, plural, one {is taken as a blank, and gets} other {are taken as blanks, and get}} the column's mean.",
    listCells(source, blanks, 12),
  );
  return blanks.length > 0 ? [finding("blanks", text, { columns: [source.name] })] : [];
}

export function describeErrors(source: ColumnSource): Finding[] {
  const errors = [...source.cells.keys()].filter((person) => isSheetError(source.cells[person]));
  const text = message(
    "{name}: {cells} {count, plural, one {is taken as a blank} other {are taken as blanks}}.",
    listCells(source, errors, 6),
  );
  return errors.length > 0 ? [finding("errors", text, { columns: [source.name] })] : [];
}

function listCells({ name, cells, addressOf }: ColumnSource, people: number[], limit: number): Values {
  const items = people.map((person) => {
    const [address, cell] = [addressOf(person), tidy(cells[person])];
    return cell === "" ? address : message("{address} ({cell})", { address, cell: inQuotes(cell) });
  });
  return { name, cells: listOf(items, limit), count: people.length };
}
