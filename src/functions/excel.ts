// Excel's formula help is generated from these comments, and "any" is the one type that Excel leaves unconverted.
/* eslint-disable @typescript-eslint/no-explicit-any */
import { messageOf } from "../common/errors";
import type { Pool } from "../worker/pool";
import { checkSize } from "../workbook/excel/formula-limit";
import { withWebPool } from "../worker/web-pool";
import * as formulas from "./formulas";

async function evaluate<T>(work: (pool: Pool) => T | Promise<T>): Promise<T> {
  try {
    return checkSize(await withWebPool(work));
  } catch (error) {
    // Only this error type carries its message to the cell.
    throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, messageOf(error).slice(0, 255));
  }
}

/**
 * The sum of the distances between people: among all rows, within every group, or within one group.
 * @customfunction DIVERSITY
 * @param data A table of attributes, or a distance matrix.
 * @param [groups] A column with each person's group.
 * @param [group] The one group to measure.
 * @param [kind] "attributes" or "distances". Detected when omitted.
 */
export function diversity(data: any[][], groups?: any[][], group?: any, kind?: string): Promise<number> {
  return evaluate((pool) => formulas.diversity(pool, data, groups, group, kind));
}

/**
 * Splits people into the most diverse groups, and gives a column of group numbers.
 * @customfunction GROUPS
 * @param data A table of attributes, or a distance matrix.
 * @param count How many groups to make.
 * @param [minSize] The smallest size: one number, or one for each group.
 * @param [maxSize] The largest size: one number, or one for each group.
 * @param [seed] A whole number. Another one gives other groups.
 * @param [kind] "attributes" or "distances". Detected when omitted.
 * @param invocation Lets Excel cancel the search.
 * @cancelable
 */
export function groups(
  data: any[][],
  count: number,
  minSize?: any[][],
  maxSize?: any[][],
  seed?: number,
  kind?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<any[][]> {
  return evaluate((pool) => {
    if (invocation) invocation.onCanceled = () => pool.stop();
    return formulas.groups(pool, data, count, minSize, maxSize, seed, kind);
  });
}

/**
 * A table of each group's size, diversity and mean distance.
 * @customfunction SUMMARY
 * @param data A table of attributes, or a distance matrix.
 * @param groups A column with each person's group.
 * @param [kind] "attributes" or "distances". Detected when omitted.
 */
export function summary(data: any[][], groups: any[][], kind?: string): Promise<any[][]> {
  return evaluate((pool) => formulas.summary(pool, data, groups, kind));
}

/**
 * The Euclidean distance between two people.
 * @customfunction DISTANCE
 * @param a One person's values.
 * @param b The other person's values, in the same order.
 */
export function distance(a: any[][], b: any[][]): Promise<number> {
  return evaluate(() => formulas.distance(a, b));
}

/**
 * The matrix of Euclidean distances between all rows.
 * @customfunction DISTANCES
 * @param data A table of attributes.
 */
export function distances(data: any[][]): Promise<number[][]> {
  return evaluate(() => formulas.distances(data));
}

/**
 * Turns a list into comparable numbers, so that the other formulas measure what the pane does.
 * @customfunction SCALED
 * @param data A table of attributes.
 * @param [weights] One weight for each column. 0 leaves a column out.
 * @param [scale] "standard" (the default), "range" or "none".
 */
export function scaled(data: any[][], weights?: any[][], scale?: string): Promise<any[][]> {
  return evaluate(() => formulas.scale(data, weights, scale));
}

/**
 * Another name for MDGP.SCALED.
 * @customfunction SCALE
 * @param data A table of attributes.
 * @param [weights] One weight for each column. 0 leaves a column out.
 * @param [scale] "standard" (the default), "range" or "none".
 */
export function scale(data: any[][], weights?: any[][], scale?: string): Promise<any[][]> {
  return scaled(data, weights, scale);
}
