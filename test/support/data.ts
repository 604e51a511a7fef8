import { format } from "../../src/common/language";
import { makePlan } from "../../src/planner/plan";
import { DEFAULT_REQUEST, type Request } from "../../src/planner/request";
import { findGroups } from "../../src/planner/result";
import { readRoster } from "../../src/roster/read";
import type { ReadOptions } from "../../src/roster/roster";
import { inlineRunner } from "../../src/solver/inline-runner";
import type { Runner } from "../../src/solver/runner";
import { Random } from "../../src/solver/random";
import { classRows, range, withColumn } from "./class-rows";

export { classRows, range, withColumn };

export function matrixRows(count: number, seed = 1): number[][] {
  const random = new Random(seed);
  const rows = range(count).map(() => Array(count).fill(0));
  for (let i = 0; i < count; i++) for (let j = 0; j < i; j++) rows[i][j] = rows[j][i] = 1 + random.below(99);
  return rows;
}

export function labelled(matrix: any[][]): any[][] {
  const names = classRows(matrix.length)
    .slice(1)
    .map(([name]) => name);
  return [["", ...names], ...matrix.map((row, person) => [names[person], ...row])];
}

export const read = (values: any[][], options: ReadOptions = {}, extras = {}) =>
  readRoster({ top: 0, left: 0, values, ...extras }, options);
export const planOf = (rows: any[][], request: Partial<Request>) =>
  makePlan(read(rows), { ...DEFAULT_REQUEST, ...request });
/** The real solver with a tenth of its work. The tests of the search itself, and the built command, use all of it. */
export const hurriedRunner = (shareForWishes = 0.1): Runner => ({
  width: 1,
  run(name, input: any, onProgress) {
    const { work, forWishes } = input.limit ?? {};
    const limit = work && { limit: { work: work / 10, forWishes: forWishes && forWishes * shareForWishes } };
    return inlineRunner.run(name, { ...input, ...limit }, onProgress);
  },
});
export const session = { runner: hurriedRunner() };
export const groupsOf = async (rows: any[][], request: Partial<Request>) => findGroups(planOf(rows, request), session);

/** A value with each message in it put into words. */
export function worded(value: any): any {
  if (Array.isArray(value)) return value.map(worded);
  if (value?.constructor !== Object) return value;
  return value.pattern
    ? format(value)
    : Object.fromEntries(Object.entries(value).map(([key, own]) => [key, worded(own)]));
}
