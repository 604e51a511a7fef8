import { isIdHeader, isNameHeader, mayHeadMarks, says } from "../words/meanings";

/** Fewer numbers than this are all different, or count up, by chance. */
const FEWEST_ROWS = 4;
/** Under a header, and with no names beside them, it takes this many. */
const FEWEST_NUMBERED_ROWS = 10;
/** So many, each one more than the one before, were counted off. */
const FEWEST_IN_A_RUN = 7;
/** From this many digits on, a number that is not round is no mark and no salary. */
const ID_DIGITS = 8;
/** From this many digits on, it is no mark, and may be an ID or a salary. */
const MAYBE_ID_DIGITS = 5;
/** Where chance would give more equal pairs than this, and there is none, the numbers were given out. */
const MOST_MISSING_REPEATS = 12;
const MOST_OF_A_CLASS = 60;
const HIGHEST_MARK = 100;
/** Above this, numbers that count up are no heights or weights that happen to. */
const HIGHEST_MEASURE = 250;

/** In a long list with several rows for some people, at least this share of the IDs still differ. */
export const LEAST_DISTINCT_IDS = 0.3;

/** Where more columns stand before the names, marks are among them. */
const MOST_BEFORE_NAMES = 4;

export interface NumberFacts {
  words: string;
  /** Whole numbers, with blanks left out. */
  numbers: Float64Array;
  /** Written with leading zeros. */
  isPadded: boolean;
  /** Written with a currency, a unit or a thousands mark. */
  isAmount: boolean;
  /** Whether nearly everybody has one. */
  isComplete: boolean;
  place: "first" | "before names" | "beside names" | "elsewhere";
}

/** Whether whole numbers say who somebody is. "Likely" and "unlikely" are put to the user. */
export function judgeAsId({
  words,
  numbers,
  isPadded,
  isAmount,
  isComplete,
  place,
}: NumberFacts): "yes" | "likely" | "unlikely" | "no" {
  const count = numbers.length;
  const sample = numbers.subarray(0, 2000);
  const sorted = sample.slice().sort();
  const distinctShare = new Set(sample).size / sample.length;
  const isInScale = sorted[sorted.length - 1] <= HIGHEST_MARK;
  const mayBeMarks = isInScale && (place === "elsewhere" || place === "beside names") && mayHeadMarks(words);
  const leastDistinct = mayBeMarks ? 0.95 : count > 30 ? LEAST_DISTINCT_IDS : 0.5;
  // "Initial" and "Middle" head parts of a name, or marks.
  const isPartOrMark =
    isInScale && (place === "beside names" || place === "elsewhere") && !isIdHeader(words) && !words.includes(" ");
  if (hasIdHeader(words) && !isPartOrMark && distinctShare > leastDistinct) return "yes";
  if (says.measure(words)) return "no";
  // In a log, each person's ID comes many times.
  if (isIdHeader(words) && String(sorted[0]).length >= MAYBE_ID_DIGITS) return "yes";
  if (count >= FEWEST_NUMBERED_ROWS && numbersLines(sample, place)) return "yes";
  const digits = (share: number): number => String(sorted[Math.floor(share * (sorted.length - 1))]).length;
  const isRound = sample.filter(isRoundAmount).length > 0.6 * sample.length;
  // Phone numbers are written in threes, as amounts are.
  if (count >= FEWEST_ROWS && digits(0.2) > ID_DIGITS && !isRound && sorted[0] > 0) {
    return isAmount && !says.code(words) ? "likely" : "yes";
  }
  if (isAmount || sorted[Math.floor(0.02 * sorted.length)] < 0) return "no";
  if (count < FEWEST_ROWS) {
    const isGivenOut = numbers.every((number, at) => number === at + 1 || (number > 1000 && number % 25 !== 0));
    return place === "before names" && isGivenOut ? "yes" : "no";
  }
  if ((place === "before names" || hasIdHeader(words)) && restartsCounting(sample, words)) return "yes";

  if (digits(0.2) >= ID_DIGITS && (!isRound || says.code(words))) return "yes";
  if (says.code(words) && sorted[0] >= 1000) return "yes";
  if (distinctShare < (place === "before names" ? 0.75 : 0.95)) return "no";
  if (isPadded || says.code(words)) return "yes";
  if (says.numberOf(words) && !/ (of|de|di) /.test(words) && count >= FEWEST_NUMBERED_ROWS && !isInScale) {
    return place === "elsewhere" && sorted[0] < 1000 ? "likely" : "yes";
  }

  const range = sorted[sorted.length - 1] - sorted[0];
  const rises = sample.every((number, at) => at === 0 || number > sample[at - 1]);
  const isShuffledCount = sorted[0] === 1 && range === count - 1;
  if (place === "before names" && isComplete && (rises || sorted[0] > 100 || isShuffledCount)) return "yes";
  if (place === "before names" && isComplete && count >= FEWEST_NUMBERED_ROWS) {
    return range < 1.25 * count || sorted[0] === 1 ? "yes" : "likely";
  }
  const countsUp = rises && range < 1.25 * sample.length && (sorted[0] <= 1 || sorted[0] >= 100);
  // "Q1" and the like head answers.
  if (/^[a-z] ?\d?$/.test(words) && sorted[0] < 1000) return "no";
  if (countsUp && place === "first" && (words === "" || count >= FEWEST_NUMBERED_ROWS)) return "yes";
  if (count >= FEWEST_NUMBERED_ROWS && (place === "first" ? rises && !isRound : countsUp && sorted[0] === 1)) {
    return "likely";
  }
  const isYear = sorted[0] >= 1900 && sorted[0] + range <= 2100;
  const steps = stepsIn(sample);
  const isCountedOff = steps === sample.length - 1 && (sorted[0] === 1 || sorted[0] > HIGHEST_MEASURE);
  const isRun = steps >= 0.7 * sample.length && (sorted[0] > HIGHEST_MEASURE || count > MOST_OF_A_CLASS);
  if (isRun && !isYear && count >= FEWEST_NUMBERED_ROWS) return "yes";
  if (isCountedOff && !isYear && count >= FEWEST_IN_A_RUN) return "likely";
  // Measurements so close together would repeat.
  if (distinctShare === 1 && sample.length ** 2 / (2 * range) > MOST_MISSING_REPEATS) {
    if (place === "first" || (count > MOST_OF_A_CLASS && sorted[0] + range > count + HIGHEST_MARK)) return "likely";
    if (sorted[0] < 1000) return "unlikely";
  }
  if (isRound || isYear || sorted[0] < 1000) return "no";
  // IDs are given out in blocks, so they lie close together for their size.
  if (range < 2 * count || (digits(0) >= MAYBE_ID_DIGITS && range < 0.05 * sorted[0])) return "yes";
  if (digits(0.1) < MAYBE_ID_DIGITS || digits(0.1) !== digits(0.9)) return "no";
  return place === "first" ||
    (place === "beside names" && digits(0.1) > MAYBE_ID_DIGITS) ||
    digits(0.1) === ID_DIGITS - 1
    ? "likely"
    : "unlikely";
}

/** Counting from 1, whatever the cells' format and despite a slip. Behind the names, it takes long runs that start anew. */
function numbersLines(numbers: Float64Array, place: NumberFacts["place"]): boolean {
  const steps = stepsIn(numbers);
  const starts = numbers.filter((number) => number === numbers[0]).length;
  if (numbers[0] > 1 || numbers[0] < 0) return false;
  return place === "before names" ? steps >= 0.85 * numbers.length : starts > 1 && steps >= 0.96 * numbers.length;
}

/** How many are one more than the one before. */
function stepsIn(numbers: Float64Array): number {
  return numbers.filter((number, at) => Math.abs(number - numbers[at - 1] - 1) < 1e-6).length;
}

export function isRoundAmount(number: number): boolean {
  return number % 10 === 0 || number % 25 === 0;
}

/** Both are places among a table's columns. `firstName` is -1 where nothing names the people. */
export function standsBeforeNames(at: number, firstName: number): boolean {
  return at < firstName && firstName <= MOST_BEFORE_NAMES;
}

export function hasIdHeader(words: string): boolean {
  return isIdHeader(words) || isNameHeader(words);
}

/** Whether the lines are numbered anew in each class. With no word for it, short runs may be groups that were counted off. */
export function restartsCounting(numbers: Float64Array, words: string): boolean {
  if (says.thing(words) || says.measure(words)) return false;
  const steps = stepsIn(numbers);
  const restarts = numbers.filter((number, at) => at > 0 && number === 1 && numbers[at - 1] > 1).length;
  return restarts > 0 && steps >= (hasIdHeader(words) ? 0.6 : 0.88) * numbers.length;
}
