import { InputError } from "../common/errors";
import { message } from "../common/message";
import { sum } from "../solver/lists";
import type { Distances, Points } from "../solver/problem";
import { type Column, type ColumnData, type Roster, usedColumns } from "./roster";

export const SCALES = ["standard", "range", "none"] as const;
export type Scale = (typeof SCALES)[number];

type Unordered = Extract<ColumnData, { type: "category" | "multi" }>;

/** Beyond this, squares overflow. */
const LARGEST_NUMBER = 1e100;

/** A column's share of each person's coordinates: axes, or category codes with the cost of a mismatch. */
export type Scaled = { axes: Float64Array[] } | { codes: Int32Array; levelCount: number; mismatchCost: number };

export function scaleColumn({ name, data, weight, doubt }: Column, scale: Scale): Scaled {
  if (doubt) throw new InputError(doubt);
  if (!(weight >= 0 && weight <= 1e6)) {
    throw new InputError(message("The weight of {name} must be a number from 0 to 1,000,000.", { name }));
  }
  if ("numbers" in data) {
    if (data.numbers.some((number) => Math.abs(number) > LARGEST_NUMBER)) {
      throw new InputError(message("{name} holds a number too large to compute with.", { name }));
    }
    return { axes: [scaleNumbers(data.numbers, scale, weight)] };
  }
  const differing = differingShare(data);
  const mismatchCost = weight * (scale === "standard" && differing > 0 ? 2 / differing : 1);
  if (data.type === "category") return { codes: data.codes, levelCount: data.levels.length, mismatchCost };
  const step = Math.sqrt(mismatchCost / 2);
  return {
    axes: data.levels.map((_, option) =>
      Float64Array.from(data.choices, (chosen) => (chosen.includes(option) ? step : 0)),
    ),
  };
}

/** Of all pairs, the share that differ; for options, half the mean number of options that differ. */
function differingShare(data: Unordered): number {
  const count = data.type === "category" ? data.codes.length : data.choices.length;
  return sum(levelCounts(data).map((holders) => holders * (count - holders))) / (count * (count - 1));
}

/** What a column adds to the squared distance between two people, on average. */
export function pullOf({ data, weight, doubt }: Column, scale: Scale): number {
  if (weight === 0 || doubt) return 0;
  if (!("numbers" in data)) {
    const differing = differingShare(data) || 0;
    return weight * (scale === "standard" && differing > 0 ? 2 : differing);
  }
  const scaled = scaleNumbers(data.numbers, scale, weight);
  const { mean } = summarise(scaled);
  return (2 * scaled.reduce((squares, number) => squares + (number - mean) ** 2, 0)) / (scaled.length - 1) || 0;
}

export function levelCounts(data: Unordered): number[] {
  const counts = data.levels.map(() => 0);
  for (const code of data.type === "category" ? data.codes : data.choices.flat()) counts[code]++;
  return counts;
}

/** Of the numbers that are not blank. The mean is NaN where all are. */
export function summarise(numbers: ArrayLike<number>): { mean: number; least: number; most: number } {
  let [total, count, least, most] = [0, 0, Infinity, -Infinity];
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index];
    if (Number.isNaN(number)) continue;
    total += number;
    count++;
    least = Math.min(least, number);
    most = Math.max(most, number);
  }
  return { mean: total / count, least, most };
}

function scaleNumbers(numbers: Float64Array, scale: Scale, weight: number): Float64Array {
  const { mean, least, most } = summarise(numbers);
  const scaled = new Float64Array(numbers.length);
  if (Number.isNaN(mean) || (scale !== "none" && most - least <= 1e-14 * Math.abs(most))) return scaled;
  let squares = 0;
  for (let person = 0; person < numbers.length; person++) {
    scaled[person] = Number.isNaN(numbers[person]) ? mean : numbers[person];
    squares += (scaled[person] - mean) ** 2;
  }
  const [origin, unit] = {
    standard: [mean, Math.sqrt(squares / (numbers.length - 1))],
    range: [least, most - least],
    none: [0, 1],
  }[scale];
  const factor = Math.sqrt(weight);
  for (let person = 0; person < numbers.length; person++) scaled[person] = ((scaled[person] - origin) / unit) * factor;
  return scaled;
}

/** Plain axes only: a category becomes one axis for each of its values. */
export function axesOf(scaled: Scaled): Float64Array[] {
  if ("axes" in scaled) return scaled.axes;
  const step = Math.sqrt(scaled.mismatchCost / 2);
  return Array.from({ length: scaled.levelCount }, (_, level) =>
    Float64Array.from(scaled.codes, (code) => (code === level ? step : 0)),
  );
}

export function distancesOf(roster: Roster, scale: Scale): Distances {
  return (
    roster.matrix ??
    toPoints(
      usedColumns(roster).map((column) => scaleColumn(column, scale)),
      roster.rows.length,
    )
  );
}

function toPoints(columns: Scaled[], count: number): Points {
  const categories = columns.flatMap((column) => ("codes" in column ? [column] : []));
  const axes = [
    ...columns.flatMap((column) => ("axes" in column ? column.axes : [])),
    ...categories.map(({ codes }) => codes),
  ];
  const width = axes.length;
  const coordinates = new Float64Array(count * width);
  axes.forEach((axis, position) => {
    for (let person = 0; person < count; person++) coordinates[person * width + position] = axis[person];
  });
  return {
    kind: "points",
    count,
    width,
    coordinates,
    mismatchCosts: categories.map(({ mismatchCost }) => mismatchCost),
  };
}
