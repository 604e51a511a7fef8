import { message } from "../../common/message";
import { type Column, type Doubt, doubtUse, reguess } from "../roster";
import { type Sign, firstSign, sign } from "../signs";
import { isIdHeader, isNameHeader, mayHeadMarks, says } from "../words/meanings";
import { type Numbers, isRoundAmount, numbersOf, restartsCounting, standsBeforeNames } from "./numbers";

/** In a long list with several rows for some people, at least this share of the IDs still differ. */
export const LEAST_DISTINCT_IDS = 0.3;
/** Fewer numbers than this are all different by chance. */
const FEWEST_ROWS = 4;
const HIGHEST_MARK = 100;
/** Above this, numbers that count up are no heights or weights that happen to. */
const HIGHEST_MEASURE = 250;
const LARGEST_CLASS = 60;
/** So many digits are too many for a salary. */
const ID_DIGITS = 8;
/** So many are too many for a mark, and may be an ID or a salary. */
const MAYBE_ID_DIGITS = 5;

interface Facts extends Numbers {
  place: "first" | "before names" | "beside names" | "elsewhere";
  /** Whether nearly everybody has one. */
  isComplete: boolean;
  /** Whether there are enough rows for a count to show. */
  isLong: boolean;
  /** Written with leading zeros. */
  isPadded: boolean;
  /** Written with a currency, a unit or a thousands mark. */
  isAmount: boolean;
}

/** Whether whole numbers say who somebody is. "Likely" and "unlikely" are put to the user; with no sign, they do not. */
const ID_SIGNS: Sign<Facts, "yes" | "likely" | "unlikely" | "no">[] = [
  sign("differs under a header for IDs", "yes", differsUnderIdHeader),
  sign("is headed as a measure", "no", (it) => says.measure(it.words)),
  sign("is long, under a header for IDs", "yes", (it) => isIdHeader(it.words) && it.digits(0) >= MAYBE_ID_DIGITS),
  sign("numbers the lines", "yes", numbersLines),
  sign("is a phone number or a large amount", "likely", (it) => isPhoneLong(it) && it.isAmount && !says.code(it.words)),
  sign("is as long as a phone number", "yes", isPhoneLong),
  sign("is an amount, or may be negative", "no", (it) => it.isAmount || it.quantile(0.02) < 0),
  sign("numbers a tiny list", "yes", (it) => it.count < FEWEST_ROWS && leads(it) && it.sample.every(isGivenOut)),
  sign("is too short to tell", "no", (it) => it.count < FEWEST_ROWS),
  sign("counts anew in each class", "yes", (it) => (leads(it) || hasIdHeader(it.words)) && restartsCounting(it)),
  sign("is too long for a salary", "yes", (it) => it.digits(0.2) >= ID_DIGITS && !isRound(it)),
  sign("is a long code", "yes", (it) => says.code(it.words) && (it.least >= 1000 || it.digits(0.2) >= ID_DIGITS)),
  sign("has repeats", "no", (it) => it.distinctShare < (leads(it) ? 0.75 : 0.95)),
  sign("has leading zeros, or a header for codes", "yes", (it) => it.isPadded || says.code(it.words)),
  sign("is a low number or a count", "likely", (it) => isNumbered(it) && it.place === "elsewhere" && it.least < 1000),
  sign("is headed as a number", "yes", isNumbered),
  sign("labels the names after it", "yes", (it) => leads(it) && it.isComplete && labelsNames(it)),
  sign("stands before the names", "likely", (it) => leads(it) && it.isComplete && it.isLong),
  sign("is headed as a question, such as Q1", "no", (it) => /^[a-z] ?\d?$/.test(it.words) && it.least < 1000),
  sign(
    "counts up in the first column",
    "yes",
    (it) => it.place === "first" && countsUp(it) && (!it.words || it.isLong),
  ),
  sign("rises in the first column", "likely", (it) => it.place === "first" && it.isLong && rises(it) && !isRound(it)),
  sign("counts up from 1", "likely", (it) => it.isLong && countsUp(it) && it.least === 1),
  sign("comes in runs", "yes", (it) => it.isLong && comesInRuns(it) && !areYears(it)),
  sign("was counted off", "likely", (it) => isCountedOff(it) && !areYears(it)),
  sign("never repeats, and is no mark", "likely", (it) => lacksRepeats(it) && (it.place === "first" || isHigh(it))),
  sign("never repeats", "unlikely", (it) => lacksRepeats(it) && it.least < 1000),
  sign("is round, low or a year", "no", (it) => isRound(it) || it.least < 1000 || areYears(it)),
  sign("lies close together for its size", "yes", liesClose),
  sign(
    "is short, or of many lengths",
    "no",
    (it) => it.digits(0.1) < MAYBE_ID_DIGITS || it.digits(0.1) < it.digits(0.9),
  ),
  sign("has one length, and the place or length of an ID", "likely", standsAsId),
  sign("has one length", "unlikely", () => true),
];

export function leaveOutIds(columns: Column[], literal: boolean, doubts: Doubt[]): Column[] {
  return columns.map((column, at) => {
    const { name, words, isChosen, isHidden } = column;
    const facts = literal && !hasIdHeader(words) ? undefined : factsOf(columns, at);
    const seen = facts && firstSign(ID_SIGNS, facts);
    if (!seen || seen.means === "no") return column;
    if (seen.means !== "yes" && !isChosen && !isHidden) {
      doubts.push(
        seen.means === "likely"
          ? doubtUse(message("{name} was taken for IDs, but may hold amounts.", { name }), [column], 0)
          : doubtUse(message("{name} is mixed on, but may hold IDs.", { name }), [column], 1),
      );
    }
    return reguess(column, seen.means === "unlikely" ? column.leftOut : "id", seen.name);
  });
}

function factsOf(columns: Column[], at: number): Facts | undefined {
  const { data, words, cells, format = "", leftOut } = columns[at];
  if (data.type !== "number" || data.unit || (leftOut && leftOut !== "hidden")) return undefined;
  const numbers = numbersOf(words, data.numbers);
  // A phone number may be typed with a point. Row numbers dragged down from an uneven start are only shown as whole.
  if (numbers.count === 0 || (numbers.wholeShare < 0.95 && !(format === "0" && at === 0))) return undefined;
  const texts = cells.slice(0, 200).filter((cell) => typeof cell === "string");
  const amounts = texts.filter((text) => /\p{Sc}|\d[,. ]\d{3}\b|\d \p{L}/u.test(text));
  // Marks are padded to three digits too, but come with other marks.
  const isAmongMarks = [columns[at - 1], columns[at + 1]].some((next) => next?.data.type === "number" && !next.leftOut);
  return {
    ...numbers,
    place: placeOf(columns, at),
    isComplete: numbers.count >= 0.8 * cells.length,
    isLong: numbers.count >= 10,
    isPadded: /^00+$/.test(format) || texts.some((text) => (isAmongMarks ? /^0\d{3,}$/ : /^0\d{2,}$/).test(text)),
    isAmount: /[\p{Sc},]|\.0/u.test(format) || amounts.length > Math.min(200, cells.length) / 2,
  };
}

function placeOf(columns: Column[], at: number): Facts["place"] {
  if (standsBeforeNames(columns, at)) return "before names";
  if (at === 0 && columns.length > 1) return "first";
  return columns[at - 1]?.leftOut === "name" ? "beside names" : "elsewhere";
}

const hasIdHeader = (words: string): boolean => isIdHeader(words) || isNameHeader(words);
const leads = ({ place }: Facts): boolean => place === "before names";
const rises = ({ sample }: Facts): boolean => sample.every((number, at) => at === 0 || number > sample[at - 1]);
const isRound = ({ sample }: Facts): boolean => sample.filter(isRoundAmount).length > 0.6 * sample.length;
const isHigh = ({ count, most }: Facts): boolean => count > LARGEST_CLASS && most > count + HIGHEST_MARK;
const areYears = ({ least, most }: Facts): boolean => least >= 1900 && most <= 2100;
const isGivenOut = (number: number, at: number): boolean => number === at + 1 || (number > 1000 && number % 25 !== 0);

/** Among marks, "Initial" and "Middle" head marks and no part of a name, and "Nr" may be a subject. */
function differsUnderIdHeader({ words, most, place, count, distinctShare }: Facts): boolean {
  const mayBeMarks = most <= HIGHEST_MARK && (place === "elsewhere" || place === "beside names");
  if (!hasIdHeader(words) || (mayBeMarks && !isIdHeader(words) && !words.includes(" "))) return false;
  return distinctShare > (mayBeMarks && mayHeadMarks(words) ? 0.95 : count > 30 ? LEAST_DISTINCT_IDS : 0.5);
}

/** Counting from 1, despite a slip. Behind the names, it takes long runs that start anew. */
function numbersLines(it: Facts): boolean {
  const { sample, stepShare, isLong } = it;
  if (!isLong || sample[0] > 1 || sample[0] < 0) return false;
  return leads(it) ? stepShare >= 0.85 : stepShare >= 0.96 && sample.lastIndexOf(sample[0]) > 0;
}

function isPhoneLong(it: Facts): boolean {
  return it.count >= FEWEST_ROWS && it.digits(0.2) > ID_DIGITS && it.least > 0 && !isRound(it);
}

/** "Number of" heads a count. */
function isNumbered({ words, isLong, most }: Facts): boolean {
  return says.numberOf(words) && !/ (of|de|di) /.test(words) && isLong && most > HIGHEST_MARK;
}

function labelsNames(it: Facts): boolean {
  const { least, range, count, isLong } = it;
  const isShuffledCount = isLong ? least === 1 || range < 1.25 * count : least === 1 && range === count - 1;
  return rises(it) || least > HIGHEST_MARK || isShuffledCount;
}

function countsUp(it: Facts): boolean {
  return rises(it) && it.range < 1.25 * it.sample.length && (it.least <= 1 || it.least >= HIGHEST_MARK);
}

function comesInRuns({ stepShare, least, count }: Facts): boolean {
  return stepShare >= 0.7 && (least > HIGHEST_MEASURE || count > LARGEST_CLASS);
}

function isCountedOff({ sample: { length }, stepShare, least }: Facts): boolean {
  return length >= 7 && stepShare === (length - 1) / length && (least === 1 || least > HIGHEST_MEASURE);
}

/** Measurements so close together would have a dozen equal pairs by chance. */
function lacksRepeats({ distinctShare, sample, range }: Facts): boolean {
  return distinctShare === 1 && sample.length ** 2 / (2 * range) > 12;
}

/** IDs are given out in blocks. */
function liesClose({ range, count, digits, least }: Facts): boolean {
  return range < 2 * count || (digits(0) >= MAYBE_ID_DIGITS && range < 0.05 * least);
}

function standsAsId({ place, digits }: Facts): boolean {
  const length = digits(0.1);
  return place === "first" || length === ID_DIGITS - 1 || (place === "beside names" && length > MAYBE_ID_DIGITS);
}
