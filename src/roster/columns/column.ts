import { listed, quoted } from "../../common/words";
import type { Column, ColumnChoice, ColumnData, Level } from "../roster";
import { isIdHeader, isJust, mayHeadMarks, says } from "../words/meanings";
import { readCompactDates } from "./dates";
import { LEAST_DISTINCT_IDS, restartsCounting } from "./identifiers";
import { type Category, asMultiSelect, inNaturalOrder, readCategory, readMulti } from "./levels";
import { purposeOfNumbers } from "./number-purpose";
import { type ColumnSource, type NumericReading, describeBlanks, readNumerically, withoutBlanks } from "./numeric";
import { knownOrder } from "./orders";
import { isSheetError, keyOf, meansNoMark } from "./text";
import { purposeOfText } from "./text-purpose";

/** More options than this are free text with commas in it. */
const MOST_OPTIONS = 200;

/** So many words may stand for a missing mark in one column, in whatever language. */
const MOST_WORDS_FOR_NO_MARK = 2;
/** More different numbers than this are marks with a slip among them. */
const MOST_NUMBERED_LABELS = 15;
const MOST_NUMBERS_AMONG_BRACKETS = 5;
/** More different codes of seven digits than this are people's, in a list with several rows for each. */
const MOST_LONG_CODES = 30;
const LEAST_LONG_CODE = 1e6;

export interface ColumnContext extends ColumnSource, Pick<Column, "index" | "plainName" | "words" | "isHidden"> {
  /** See ReadOptions. */
  literal: boolean;
  /** Whether the column before it holds numbers. */
  followsNumbers: boolean;
}

/** Guesses a column's type and use, then applies the user's corrections. */
export function typeColumn(source: ColumnContext, choice: ColumnChoice = {}): Column {
  const { name, index, cells, format, plainName, words } = source;
  const numeric = withCompactDates(readNumerically(source, choice.notation), words);
  const guess = isNumberColumn(numeric, source) ? guessNumbers(source, numeric) : guessText(source, words);
  const data = choice.type || choice.order ? retype(source, numeric, guess.data, choice) : guess.data;

  const notes =
    "numbers" in data
      ? [...(data.type === "number" ? numeric.notes : []), ...describeBlanks(source, data.numbers)]
      : describeErrors(source);
  const hasNoNumbers = data.type === "number" && numeric.numberCount === 0;
  const tooManyOptions = data.type === "multi" && data.levels.length > MOST_OPTIONS;
  const doubt = hasNoNumbers
    ? `${name} holds no numbers. Choose another type for it, or leave it out.`
    : tooManyOptions
      ? `${name} has more than ${MOST_OPTIONS} different options. Choose another type for it, or leave it out.`
      : data.type === "number"
        ? numeric.doubt
        : undefined;
  return {
    name,
    plainName,
    words,
    index,
    cells,
    format,
    data,
    notes,
    doubt,
    otherReadings: data.type === "number" ? numeric.otherReadings : [],
    leftOut: guess.leftOut ?? (source.isHidden ? "hidden" : undefined),
    isHidden: source.isHidden,
    isChosen: choice.weight !== undefined,
    weight: choice.weight ?? (guess.leftOut || source.isHidden ? 0 : 1),
  };
}

type Guess = Pick<Column, "data" | "leftOut">;

function withCompactDates(numeric: NumericReading, words: string): NumericReading {
  const dates =
    says.lifeDate(words) && !numeric.unit && numeric.numberCount > 0 ? readCompactDates(numeric.numbers) : undefined;
  return dates ? { ...numeric, numbers: dates, unit: "date" } : numeric;
}

function isNumberColumn(
  { numbers, numberCount, textCount, texts, hasUnit }: NumericReading,
  { cells, words }: ColumnContext,
): boolean {
  if (numberCount === 0) return false;
  // The word after the number in "10.1 Boys" is no unit.
  if (hasUnit && isJust.thing(words) && !says.measure(words) && !says.subject(words)) return false;
  // Classes 5, 6 and 7a, or marks 2 and 2+, are labels.
  const codes = texts.size < 50 ? [...texts].map(String).filter((text) => /\d/.test(text) && text.length <= 6) : [];
  const areCodes =
    codes.length > 0 &&
    codes.length === texts.size &&
    (textCount >= 2 * codes.length || codes.every((code) => /^\d\+$/.test(code)));
  if (areCodes && new Set(numbers).size <= MOST_NUMBERED_LABELS) return false;
  // So are "0", "up to 200" and "200 or more".
  const areBrackets =
    textCount >= Math.max(2 * texts.size, cells.length / 5) && [...texts].every((text) => /\d/.test(String(text)));
  if (textCount > 0 && areBrackets && new Set(numbers).size <= MOST_NUMBERS_AMONG_BRACKETS) return false;
  if (numberCount < 2 * textCount) {
    const standForNoMark =
      texts.size <= 5 * MOST_WORDS_FOR_NO_MARK &&
      new Set([...texts].map(keyOf)).size <= MOST_WORDS_FOR_NO_MARK &&
      ![...texts].some((text) => /\d/.test(String(text)));
    // NaN is one of the values.
    return standForNoMark && !isJust.thing(words) && new Set(numbers).size > 3;
  }
  // A tick written as 1 with nothing for "no" is a category: as a number it would be constant.
  const isTick =
    textCount === 0 &&
    numberCount < cells.length &&
    numbers.every((number, person) => number === 1 || cells[person] === "");
  return !isTick;
}

function guessNumbers({ words, cells, literal, followsNumbers }: ColumnContext, numeric: NumericReading): Guess {
  const { numbers, unit } = numeric;
  const present = withoutBlanks(numbers);
  const leftOut = purposeOfNumbers(words, present, numeric, literal);
  // The number of a class or a department is no quantity.
  const isCalledCode =
    (says.code(words) && !isCount(words)) ||
    (namesThing(words, present) && !says.measure(words)) ||
    (isJust.unorderedTrait(words) && new Set(present).size > 2);
  const isCode =
    isCalledCode &&
    !(followsNumbers && (mayBeTask(words) || (areHighMarks(present) && !says.code(words)))) &&
    !literal &&
    !leftOut &&
    !unit &&
    present.every(Number.isInteger) &&
    !(isIdHeader(words) && restartsCounting(present.subarray(0, 2000), words)) &&
    new Set(present).size <= present.length * mostDistinctCodes(words, present.length);
  if (!isCode) return { data: { type: "number", numbers, unit }, leftOut };
  if (new Set(present).size > MOST_LONG_CODES && present.every((number) => number >= LEAST_LONG_CODE)) {
    return { data: { type: "number", numbers }, leftOut: "id" };
  }
  const isReference = says.otherPerson(words) || says.friend(words);
  return isReference ? { data: { type: "number", numbers }, leftOut: "people" } : { data: readCategory(cells) };
}

/** As a share of the people. Under "Class" and no more, numbers are classes even if few have the same. */
function mostDistinctCodes(words: string, people: number): number {
  if (isIdHeader(words) && people > 30) return LEAST_DISTINCT_IDS;
  return isJust.thing(words) && !says.subject(words) ? 0.8 : 0.5;
}

/** "Score (#)" and "Total no." */
function isCount(words: string): boolean {
  return says.measure(words) && /(#| no| number)$/.test(words);
}

/** Codes start low, or go in tens. */
function areHighMarks(numbers: Float64Array): boolean {
  return numbers.every((number) => number >= 30 && number <= 100) && numbers.some((number) => number % 10 !== 0);
}

/** After other numbers, "Nr", "Project" and "Klassenarbeit" head marks. */
function mayBeTask(words: string): boolean {
  if (isIdHeader(words)) return mayHeadMarks(words);
  const isCompound = says.thing(words) && !words.includes(" ") && !isJust.thing(words);
  return (says.subject(words) || isCompound) && !says.code(words);
}

/** A zero shows a count, as under "Missed class". */
function namesThing(words: string, numbers: Float64Array): boolean {
  const { length } = words.split(" ");
  return length === 1
    ? says.thing(words)
    : length === 2 && says.numberedThing(words) && !numbers.includes(0) && !/^(in|per|no|num|#) /.test(words);
}

function guessText({ cells }: ColumnContext, headerWords: string): Guess {
  const category = readCategory(cells);
  if (category.levels.every(({ key }) => key === "")) return { data: category, leftOut: "empty" };
  const order = orderOf(category, headerWords);
  const multi = order ? undefined : asMultiSelect(cells, category);
  const data = order ? asOrdered(category, order) : multi && multi.levels.length <= MOST_OPTIONS ? multi : category;
  return { data, leftOut: purposeOfText(headerWords, cells, category, data) };
}

function orderOf({ levels }: Category, headerWords: string): Level[] | undefined {
  const filled = levels.filter(({ key }) => key !== "");
  if (filled.length > 50) return undefined;
  // "None" is a step in some scales, and a missing mark in others.
  const order =
    knownOrder(filled, headerWords) ??
    knownOrder(
      filled.filter(({ label }) => !meansNoMark(label)),
      headerWords,
    );
  // Two single letters, such as F and U, are more often codes than marks.
  return order?.length === 2 && order.every(({ key }) => key.length === 1) && !says.grade(headerWords)
    ? undefined
    : order;
}

function asOrdered({ codes, levels }: Category, order: Level[]): ColumnData {
  const positionOf = new Map(order.map(({ key }, position) => [key, position]));
  return {
    type: "ordered",
    levels: order,
    numbers: Float64Array.from(codes, (code) => positionOf.get(levels[code].key) ?? NaN),
  };
}

function retype(
  { cells }: ColumnSource,
  numeric: NumericReading,
  guessed: ColumnData,
  choice: ColumnChoice,
): ColumnData {
  switch (choice.type ?? guessed.type) {
    case "number":
      return { type: "number", numbers: numeric.numbers, unit: numeric.unit };
    case "category":
      return readCategory(cells);
    case "multi":
      return readMulti(cells);
    case "ordered": {
      const category = readCategory(cells);
      const levels =
        guessed.type === "ordered" ? guessed.levels : inNaturalOrder(category.levels.filter(({ key }) => key !== ""));
      const places = new Map(choice.order?.map((key, place) => [key, place]));
      const place = ({ key }: Level): number => places.get(key) ?? places.size;
      return asOrdered(
        category,
        [...levels].sort((a, b) => place(a) - place(b)),
      );
    }
  }
}

function describeErrors({ name, cells, addressOf }: ColumnSource): string[] {
  const errors = cells.flatMap((cell, person) =>
    isSheetError(cell) ? [`${addressOf(person)} (${quoted(String(cell))})`] : [],
  );
  return errors.length > 0
    ? [`${name}: ${listed(errors)} ${errors.length === 1 ? "is taken as a blank" : "are taken as blanks"}.`]
    : [];
}
