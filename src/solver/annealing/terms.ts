import type { Unit } from "../constraints/kind";
import { type Metric, termsBetween } from "../metric";
import type { Matrix } from "../model";
import { fillTerms } from "../term-rows";

const SAMPLES = 512;
/** A term may be this many times a typical one. Beyond that it would leave the others no digits as integers. */
const LARGEST_RATIO = 1e5;

/** The sum of the terms between every two units. */
export function termTable(metric: Metric, units: Unit[]): Matrix {
  const count = units.length;
  const { distances } = metric;
  const isAsGiven = distances.kind === "matrix" && !metric.alike && metric.objective !== "even";
  if (isAsGiven && count === distances.count && units.every(({ people }, row) => people[0] === row)) {
    return { kind: "matrix", count, values: distances.values.slice() };
  }
  const values = new Float64Array(count * count);
  const firsts = Int32Array.from(units, ({ people }) => people[0]);
  const several = [...units.keys()].filter((unit) => units[unit].people.length > 1);
  for (let i = 1; i < count; i++) {
    const row = values.subarray(i * count, i * count + i);
    const isSingle = units[i].people.length === 1;
    if (isSingle) fillTerms(metric, firsts[i], firsts.subarray(0, i), row);
    for (const j of isSingle ? several : row.keys()) {
      if (j < i) row[j] = termsBetween(metric, units[i].people, units[j].people);
    }
    for (let j = 0; j < i; j++) values[j * count + i] = row[j];
  }
  return { kind: "matrix", count, values };
}

/** Evenly spaced entries off the diagonal. */
function sampleOf({ count, values }: Matrix): number[] {
  const step = Math.max(1, (values.length / SAMPLES) * Math.SQRT1_2);
  const sample: number[] = [];
  for (let at = 1; at < values.length; at += step) {
    if (Math.floor(at) % (count + 1) !== 0) sample.push(values[Math.floor(at)]);
  }
  return sample;
}

/** Draws huge terms in towards the rest. They keep their order, and still outweigh all the rest. */
export function tameOutliers(table: Matrix): void {
  const sizes = sampleOf(table)
    .map(Math.abs)
    .filter((size) => size > 0)
    .sort((a, b) => a - b);
  const limit = LARGEST_RATIO * (sizes[Math.floor(0.75 * sizes.length)] ?? Infinity);
  const { values } = table;
  for (let at = 0; at < values.length; at++) {
    const size = Math.abs(values[at]);
    if (size > limit) values[at] = Math.sign(values[at]) * limit * (1 + Math.log10(size / limit));
  }
}

/** How far a term typically lies from their mean. It is never 0. */
export function typicalDeviation(table: Matrix): number {
  const sample = sampleOf(table);
  const mean = sample.reduce((all, term) => all + term, 0) / sample.length;
  return sample.reduce((all, term) => all + Math.abs(term - mean), 0) / sample.length || Math.abs(mean) || 1;
}
