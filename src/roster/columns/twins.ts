import type { Column } from "../roster";
import { says } from "../words/meanings";
import { keysOf } from "./levels";

// Columns that say again what another column says.

const SAMPLE_ROWS = 400;
/** Twins may disagree for this share of the people who do not have the commonest value. */
const MOST_DISAGREEMENT = 0.1;
/** So many columns with the same few values are lessons or tasks, of which two may agree by chance. */
const FEWEST_OF_A_SERIES = 3;
const MOST_VALUES_OF_A_SERIES = 10;
const MOST_CODES = 60;

interface Coded {
  column: Column;
  codes: number[];
  count: number;
  /** The same for columns that draw on one set of values. */
  values: string;
  isOfNumbers: boolean;
}

/** Unless the sheet `isWide`, and long enough to tell, only a column whose header calls it a code is a twin. */
export function findTwins(columns: Column[], isWide: boolean): Column[] {
  const coded = columns.filter(({ data }) => data.type !== "multi").map(codesOf);
  // Words say more than numbers, so they are the ones to stay.
  const ordered = [...coded].sort((a, b) => +a.isOfNumbers - +b.isOfNumbers);
  const kept: Coded[] = [];
  for (const one of ordered) {
    const { words } = one.column;
    const isTwinOf = (other: Coded): boolean => {
      if (one.isOfNumbers && other.isOfNumbers) return isWide && one.count > 3 && isRescaling(one.column, other.column);
      const mayBeCode = one.isOfNumbers && says.code(words);
      if (!mayBeCode && (!isWide || (one.isOfNumbers && says.measure(words)))) return false;
      const isComparable =
        one.count <= Math.min(MOST_CODES, one.codes.length / 2) && Math.abs(one.count - other.count) <= one.count / 4;
      return isComparable && predicts(one, other) && predicts(other, one);
    };
    if (!kept.some(isTwinOf)) kept.push(one);
  }
  const isInSeries = ({ values, count }: Coded): boolean =>
    count <= MOST_VALUES_OF_A_SERIES && kept.filter((other) => other.values === values).length >= FEWEST_OF_A_SERIES;
  return coded.filter((one) => !kept.includes(one) && !isInSeries(one)).map(({ column }) => column);
}

function codesOf(column: Column): Coded {
  const { data, cells } = column;
  const values = "numbers" in data ? data.numbers : (data as { codes: Int32Array }).codes;
  const step = Math.ceil(values.length / SAMPLE_ROWS);
  const codeOf = new Map<number, number>();
  const codes: number[] = [];
  for (let person = 0; person < values.length; person += step) {
    if (!codeOf.has(values[person])) codeOf.set(values[person], codeOf.size);
    codes.push(codeOf.get(values[person])!);
  }
  const isNumber = data.type === "number";
  const drawnOn = isNumber ? [Math.max(...[...codeOf.keys()].filter(Number.isFinite))] : keysOf(data).sort();
  const isOfNumbers = isNumber || /^\d+$/.test(String(cells[0]));
  return { column, codes, values: drawnOn.join(), count: codeOf.size, isOfNumbers };
}

/** Goodman and Kruskal's lambda: whether knowing one column takes away nearly all errors in guessing the other. */
function predicts(known: Coded, guessed: Coded): boolean {
  const table = Array.from({ length: known.count }, () => Array<number>(guessed.count).fill(0));
  const totals = Array<number>(guessed.count).fill(0);
  known.codes.forEach((code, person) => {
    table[code][guessed.codes[person]]++;
    totals[guessed.codes[person]]++;
  });
  const errors = table.reduce((left, row) => left - Math.max(...row), known.codes.length);
  const blindErrors = known.codes.length - Math.max(...totals);
  return blindErrors >= 3 && errors <= MOST_DISAGREEMENT * blindErrors;
}

/** A mark and its percentage, or the same numbers twice. */
function isRescaling({ data: first }: Column, { data: second }: Column): boolean {
  if (first.type !== "number" || second.type !== "number") return false;
  let ratio: number | undefined;
  return first.numbers.every((number, person) => {
    const other = second.numbers[person];
    if (!number || !other) return Object.is(number, other);
    ratio ??= number / other;
    return Math.abs(number / other - ratio) <= 1e-6 * Math.abs(ratio);
  });
}
