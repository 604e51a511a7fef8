import { type Message, message } from "../../common/message";
import type { Column, ColumnChoice, ColumnData, Level } from "../roster";
import { type Sign, firstSign, sign } from "../signs";
import { isJust, says } from "../words/meanings";
import type { ColumnContext } from "./column-context";
import { readCompactDates } from "./dates";
import { type Category, asMultiSelect, inNaturalOrder, readCategory, readMulti } from "./levels";
import { purposeOfNumbers } from "./number-purpose";
import { type ColumnSource, type NumericReading, describeBlanks, describeErrors, readNumerically } from "./numeric";
import { knownOrder } from "./orders";
import { keyOf, meansNoMark } from "./text";
import { purposeOfText } from "./text-purpose";

/** More options than this are free text with commas in it. */
const MOST_OPTIONS = 200;

type Guess = Pick<Column, "data" | "leftOut" | "sign">;
type Facts = ColumnContext & NumericReading;

/** Whether a column is read as numbers. */
const TYPE_SIGNS: Sign<Facts, boolean>[] = [
  sign("has no number", false, (it) => it.numberCount === 0),
  sign('names classes, such as "10.1 Boys"', false, (it) => it.hasUnit && namesThings(it)),
  sign("names classes, such as 1.1 and 1.10", false, (it) => namesThings(it) && spellsNumberTwice(it)),
  sign("has labels, such as 5, 6 and 7a", false, hasNumberedLabels),
  sign('has brackets, such as "0" and "up to 200"', false, hasBrackets),
  sign("has marks, and a word or two for no mark", true, hasWordsForNoMark),
  sign("has many texts", false, (it) => it.numberCount < 2 * it.textCount),
  sign("has 1 for a tick, and nothing for no", false, isTick),
  sign("has numbers", true, () => true),
];

/** Guesses a column's type and use, then applies the user's corrections. */
export function typeColumn(source: ColumnContext, choice: ColumnChoice): Column {
  const { name, index, cells, format, plainName, words, isHidden, isComputed } = source;
  const numeric = withCompactDates(readNumerically(source, choice.notation), words);
  const holdsNumbers = firstSign(TYPE_SIGNS, { ...source, ...numeric })!.means;
  const guess = holdsNumbers ? guessNumbers(source, numeric) : guessText(source);
  const data = choice.type || choice.order ? retype(source, numeric, guess.data, choice) : guess.data;
  const leftOut = guess.leftOut ?? (isComputed ? "computed" : isHidden ? "hidden" : undefined);
  const { notes = [], otherReadings = [] } = data.type === "number" ? numeric : {};
  return {
    name,
    plainName,
    words,
    index,
    cells,
    format,
    isHidden,
    data,
    notes: [...notes, ...("numbers" in data ? describeBlanks(source, data.numbers) : describeErrors(source))],
    doubt: faultOf(name, data, numeric),
    otherReadings,
    leftOut,
    sign: guess.sign,
    isChosen: choice.weight !== undefined,
    weight: choice.weight ?? (leftOut ? 0 : 1),
  };
}

function faultOf(name: string, data: ColumnData, { numberCount, doubt }: NumericReading): Message | undefined {
  if (data.type === "number") {
    if (numberCount > 0) return doubt;
    return message("{name} holds no numbers. Choose another type for it, or leave it out.", { name });
  }
  if (data.type !== "multi" || data.levels.length <= MOST_OPTIONS) return undefined;
  return message(
    "{name} has more than {most, number} different options. Choose another type for it, or leave it out.",
    { name, most: MOST_OPTIONS },
  );
}

function withCompactDates(numeric: NumericReading, words: string): NumericReading {
  const dates =
    says.lifeDate(words) && !numeric.unit && numeric.numberCount > 0 ? readCompactDates(numeric.numbers) : undefined;
  return dates ? { ...numeric, numbers: dates, unit: "date" } : numeric;
}

const hasDigit = (text: unknown): boolean => /\d/.test(String(text));
const namesThings = ({ words }: Facts): boolean => isJust.thing(words) && !says.measure(words) && !says.subject(words);

function spellsNumberTwice({ cells }: Facts): boolean {
  const texts = new Set(cells.map(String));
  return [...texts].some((text) => /^\d+\.\d+0$/.test(text) && texts.has(text.slice(0, -1)));
}

/** Among many different numbers, such a text is a slip. */
function hasNumberedLabels({ texts, textCount, numbers }: Facts): boolean {
  if (texts.size === 0 || texts.size >= 50) return false;
  const labels = [...texts].map(String);
  const areMeant = textCount >= 2 * labels.length || labels.every((label) => /^\d\+$/.test(label));
  return areMeant && labels.every((label) => hasDigit(label) && label.length <= 6) && new Set(numbers).size <= 15;
}

function hasBrackets({ texts, textCount, cells, numbers }: Facts): boolean {
  const areUsual = textCount >= Math.max(2 * texts.size, cells.length / 5);
  return areUsual && [...texts].every(hasDigit) && new Set(numbers).size <= 5;
}

/** The words may be in any language, and outnumber the marks. */
function hasWordsForNoMark({ texts, words, numbers }: Facts): boolean {
  if (texts.size === 0 || texts.size > 10 || isJust.thing(words) || [...texts].some(hasDigit)) return false;
  return new Set([...texts].map(keyOf)).size <= 2 && new Set(numbers).size > 3;
}

/** As a number, it would be the same for all. */
function isTick({ cells, numbers }: Facts): boolean {
  return cells.includes("") && numbers.every((number, person) => number === 1 || cells[person] === "");
}

function guessNumbers(source: ColumnContext, numeric: NumericReading): Guess {
  const { means, name } = purposeOfNumbers(source, numeric);
  if (means === "category") return { data: readCategory(source.cells), sign: name };
  const { numbers, unit } = numeric;
  return { data: { type: "number", numbers, unit }, leftOut: means === "number" ? undefined : means, sign: name };
}

function guessText({ cells, words }: ColumnContext): Guess {
  const category = readCategory(cells);
  const order = orderOf(category, words);
  const multi = order ? undefined : asMultiSelect(cells, category);
  const data = order ? asOrdered(category, order) : multi && multi.levels.length <= MOST_OPTIONS ? multi : category;
  const seen = purposeOfText(words, cells, category, data);
  return { data, leftOut: seen?.means, sign: seen?.name };
}

function orderOf({ levels }: Category, headerWords: string): Level[] | undefined {
  const filled = levels.filter(({ key }) => key !== "");
  if (filled.length > 50) return undefined;
  // "None" is a step in some scales, and a missing mark in others.
  const marks = filled.filter(({ label }) => !meansNoMark(label));
  const order = knownOrder(filled, headerWords) ?? knownOrder(marks, headerWords);
  // Two single letters, such as F and U, are more often codes than marks.
  const areCodes = order?.length === 2 && order.every(({ key }) => key.length === 1) && !says.grade(headerWords);
  return areCodes ? undefined : order;
}

function asOrdered({ codes, levels }: Category, order: Level[]): ColumnData {
  const positionOf = new Map(order.map(({ key }, position) => [key, position]));
  const numbers = Float64Array.from(codes, (code) => positionOf.get(levels[code].key) ?? NaN);
  return { type: "ordered", levels: order, numbers };
}

function retype({ cells }: ColumnSource, numeric: NumericReading, guess: ColumnData, choice: ColumnChoice): ColumnData {
  const type = choice.type ?? guess.type;
  if (type === "number") return { type, numbers: numeric.numbers, unit: numeric.unit };
  if (type === "multi") return readMulti(cells);
  const category = readCategory(cells);
  if (type === "category") return category;
  const levels = guess.type === "ordered" ? guess.levels : inNaturalOrder(category.levels.filter(({ key }) => key));
  const places = new Map(choice.order?.map((key, place) => [key, place]));
  const place = ({ key }: Level): number => places.get(key) ?? places.size;
  const order = [...levels].sort((a, b) => place(a) - place(b));
  return asOrdered(category, order);
}
