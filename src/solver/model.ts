/** A symmetric `count` × `count` table, row by row, with a zero diagonal. */
export interface Matrix {
  kind: "matrix";
  count: number;
  values: Float64Array;
}

/**
 * People as rows of coordinates. The last `mismatchCosts.length` coordinates of a row are category
 * codes: two that differ add their cost to the squared distance.
 */
export interface Points {
  kind: "points";
  count: number;
  width: number;
  coordinates: Float64Array;
  mismatchCosts: number[];
}

export type Distances = Matrix | Points;

export interface SizeBounds {
  min: number;
  max: number;
}

export const OBJECTIVES = ["total", "average", "even"] as const;
export type Objective = (typeof OBJECTIVES)[number];

/** Each person's group, counted from 0. */
export type Assignment = Int32Array;
export const NO_GROUP = -1;

/** A person may only join a group of the same section. Sections are counted from 0. */
export interface Sections {
  ofPerson: Int32Array;
  ofGroup: Int32Array;
}
