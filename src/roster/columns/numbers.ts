import type { Column } from "../roster";
import { isIdHeader, isNameHeader, says } from "../words/meanings";

const SAMPLE_ROWS = 2000;
/** Where more columns stand before the names, marks are among them. */
const MOST_BEFORE_NAMES = 4;

/** What signs can see of a column of numbers. From `sample` on, it is seen in the first rows only. */
export interface Numbers {
  words: string;
  /** Without the blanks. */
  all: Float64Array;
  count: number;
  wholeShare: number;
  sample: Float64Array;
  least: number;
  most: number;
  range: number;
  distinctShare: number;
  /** The share that are one more than the one before. */
  stepShare: number;
  quantile: (share: number) => number;
  /** The length of that quantile. */
  digits: (share: number) => number;
}

export function numbersOf(words: string, withBlanks: Float64Array): Numbers {
  const all = withoutBlanks(withBlanks);
  const sample = all.subarray(0, SAMPLE_ROWS);
  const sorted = sample.slice().sort();
  const quantile = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))];
  return {
    words,
    all,
    count: all.length,
    wholeShare: all.reduce((count, number) => count + +Number.isInteger(number), 0) / all.length,
    sample,
    least: quantile(0),
    most: quantile(1),
    range: quantile(1) - quantile(0),
    distinctShare: new Set(sample).size / sample.length,
    stepShare: sample.filter((number, at) => Math.abs(number - sample[at - 1] - 1) < 1e-6).length / sample.length,
    quantile,
    digits: (share) => String(quantile(share)).length,
  };
}

/** A typed array's own filter takes ten times as long. */
export function withoutBlanks(numbers: Float64Array): Float64Array {
  const present = new Float64Array(numbers.length);
  let count = 0;
  for (let at = 0; at < numbers.length; at++) if (!Number.isNaN(numbers[at])) present[count++] = numbers[at];
  return present.subarray(0, count);
}

export function isRoundAmount(number: number): boolean {
  return number % 10 === 0 || number % 25 === 0;
}

export function standsBeforeNames(columns: Column[], at: number): boolean {
  return columns.slice(0, MOST_BEFORE_NAMES + 1).findIndex(({ leftOut }) => leftOut === "name") > at;
}

/** Whether the lines are numbered anew in each class. With no word for it, short runs may be groups that were counted off. */
export function restartsCounting({ words, sample, stepShare }: Numbers): boolean {
  if (says.thing(words) || says.measure(words)) return false;
  const restarts = sample.some((number, at) => number === 1 && sample[at - 1] > 1);
  return restarts && stepShare >= (isIdHeader(words) || isNameHeader(words) ? 0.6 : 0.88);
}
