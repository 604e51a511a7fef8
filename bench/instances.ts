import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { type Instance, readMdgplib } from "../src/files/mdgplib";
import { toMatrix } from "../src/solver/distances";
import { type Matrix, type SizeBounds } from "../src/solver/problem";
import { Random } from "../src/solver/random";

export const FAMILIES = ["RanReal", "RanInt", "Geo"] as const;
export type Family = (typeof FAMILIES)[number];

/** MDGPLIB's sizes: the number of groups, the ranges that unequal bounds are drawn from, and the paper's time limit. */
export const SHAPES: Record<number, { groups: number; min: [number, number]; max: [number, number]; seconds: number }> =
  {
    10: { groups: 2, min: [3, 5], max: [5, 7], seconds: 1 },
    12: { groups: 4, min: [2, 3], max: [3, 5], seconds: 1 },
    30: { groups: 5, min: [5, 6], max: [6, 10], seconds: 1 },
    60: { groups: 6, min: [7, 10], max: [10, 14], seconds: 1 },
    120: { groups: 10, min: [8, 12], max: [12, 16], seconds: 3 },
    240: { groups: 12, min: [15, 20], max: [20, 25], seconds: 20 },
    480: { groups: 20, min: [18, 24], max: [24, 30], seconds: 120 },
    960: { groups: 24, min: [32, 40], max: [40, 48], seconds: 600 },
  };

/** An instance that is only loaded when its turn comes. */
export interface Entry {
  name: string;
  load(): Instance;
}

/** The paper's limit for the smallest of its sizes that holds this many. */
export function paperSeconds(count: number): number {
  return (Object.entries(SHAPES).find(([size]) => count <= Number(size))?.[1] ?? SHAPES[960]).seconds;
}

/** "ss" has equal sizes, and "ds" different bounds for each group. */
export function generate(family: Family, count: number, sizes: "ss" | "ds", seed: number): Instance {
  const random = new Random(seed, count + FAMILIES.indexOf(family));
  const between = ([least, most]: [number, number]): number => least + random.below(most - least + 1);
  const { groups, min, max } = SHAPES[count];
  const matrix =
    family === "Geo"
      ? euclidean(count, between([2, 21]), random)
      : uniform(count, () => (family === "RanInt" ? between([0, 100]) : 100 * random.next()));
  const bounds = Array.from({ length: groups }, (): SizeBounds =>
    sizes === "ss" ? { min: count / groups, max: count / groups } : { min: between(min), max: between(max) },
  );
  return { matrix, bounds };
}

function euclidean(count: number, width: number, random: Random): Matrix {
  return toMatrix({
    kind: "points",
    count,
    width,
    mismatchCosts: [],
    coordinates: Float64Array.from({ length: count * width }, () => 100 * random.next()),
  });
}

function uniform(count: number, draw: () => number): Matrix {
  const values = new Float64Array(count * count);
  for (let i = 0; i < count; i++) for (let j = 0; j < i; j++) values[i * count + j] = values[j * count + i] = draw();
  return { kind: "matrix", count, values };
}

export function generatedEntries(counts: number[], seed: number): Entry[] {
  const unknown = counts.find((count) => !SHAPES[count]);
  if (unknown !== undefined) {
    throw new Error(`There is no generator for M = ${unknown}. The sizes are ${Object.keys(SHAPES).join(", ")}.`);
  }
  return FAMILIES.flatMap((family) =>
    counts.flatMap((count) =>
      (["ss", "ds"] as const).map((sizes) => ({
        name: `${family}_n${count}_${sizes}_generated`,
        load: () => generate(family, count, sizes, seed),
      })),
    ),
  );
}

export function folderEntries(folder: string): Entry[] {
  const files = readdirSync(folder)
    .filter((file) => file.endsWith(".txt"))
    .sort();
  return files.map((file) => ({
    name: basename(file, ".txt"),
    load: () => readMdgplib(readFileSync(join(folder, file), "utf8")),
  }));
}
