import type { Column } from "../../roster/roster";
import { levelCounts, summarise } from "../../roster/scale";
import { sum } from "../../solver/lists";

const MOST_BARS = 10;
const MOST_VALUES = 5;

/** What a column, or a series of them, holds. */
export type Picture = { blanks: number } & (
  | { kind: "histogram"; least: number; most: number; counts: number[]; unit?: "date" | "percent" }
  | { kind: "values"; values: { label: string; count: number }[]; others: number }
);

export function pictureOf(columns: Column[]): Picture {
  const [{ data }] = columns;
  if (data.type !== "number") return commonestValues(columns);
  const cells = columns.flatMap((column) => (column.data.type === "number" ? [...column.data.numbers] : []));
  const numbers = cells.filter(Number.isFinite);
  const blanks = cells.length - numbers.length;
  if (numbers.length === 0) return { kind: "values", values: [], others: 0, blanks };
  const { least, most } = summarise(numbers);
  const bars = numbers.every(Number.isInteger) ? Math.min(MOST_BARS, most - least + 1) : MOST_BARS;
  const counts = new Array<number>(bars).fill(0);
  for (const number of numbers) {
    counts[Math.min(bars - 1, Math.floor((bars * (number - least)) / (most - least || 1)))]++;
  }
  return { kind: "histogram", least, most, counts, unit: data.unit, blanks };
}

/** The steps of a short scale stay in their order. */
function commonestValues(columns: Column[]): Picture {
  const byKey = new Map<string, { label: string; count: number }>();
  const add = (key: string, label: string, count: number): void =>
    void byKey.set(key, { label, count: count + (byKey.get(key)?.count ?? 0) });
  for (const { data } of columns) {
    if (data.type === "ordered") {
      for (const { key, label } of data.levels) add(key, label, 0);
      for (const step of data.numbers) add(data.levels[step]?.key ?? "", data.levels[step]?.label ?? "", 1);
    } else if (data.type !== "number") {
      levelCounts(data).forEach((count, code) => add(data.levels[code].key, data.levels[code].label, count));
    }
  }
  const filled = [...byKey].flatMap(([key, value]) => (key !== "" && value.count > 0 ? [value] : []));
  if (columns[0].data.type !== "ordered" || filled.length > MOST_VALUES) filled.sort((a, b) => b.count - a.count);
  return {
    kind: "values",
    values: filled.slice(0, MOST_VALUES),
    others: sum(filled.slice(MOST_VALUES).map(({ count }) => count)),
    blanks: byKey.get("")?.count ?? 0,
  };
}
