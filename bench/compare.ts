import { sum } from "../src/solver/lists";

/** What each method reached on one instance, in the order of the methods. */
export interface Trial {
  name: string;
  count: number;
  values: number[];
  reference?: number;
}

/** Reference values are printed with three decimals. */
const TOLERANCE = 0.002;

export const mean = (values: number[]): number => sum(values) / values.length;
export const reaches = (value: number, target: number): boolean => value >= target - TOLERANCE;
export const percentBelow = (value: number, target: number): number => (100 * (target - value)) / Math.abs(target);

/** The paper's three measures, against the best of the compared methods on each instance. */
export function compare(trials: Trial[], method: number): { dev: number; best: number; score: number } {
  return {
    dev: mean(trials.map(({ values }) => percentBelow(values[method], Math.max(...values)))),
    best: trials.filter(({ values }) => reaches(values[method], Math.max(...values))).length,
    score: sum(trials.map(({ values }) => values.filter((other) => !reaches(values[method], other)).length)),
  };
}

export function markdownTable(header: string[], rows: (string | number)[][]): string {
  const cells = [header, header.map(() => "---"), ...rows.map((row) => row.map(String))];
  const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  return cells.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`).join("\n");
}
