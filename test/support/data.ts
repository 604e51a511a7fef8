import { format } from "../../src/common/language";
import { makePlan } from "../../src/planner/plan";
import { DEFAULT_REQUEST, type Request } from "../../src/planner/request";
import { findGroups } from "../../src/planner/result";
import { readRoster } from "../../src/roster/read";
import type { ReadOptions } from "../../src/roster/roster";
import { inlineRunner } from "../../src/solver/inline-runner";
import { Random } from "../../src/solver/random";

const FIRST = "Ana Ben Cleo Dan Eva Finn Gia Hugo Iris Jon Kim Leo Mia Ned Opal Paul Rita Sam Tia Uma".split(" ");
const LAST = "Ash Brook Cliff Dell Elder Frost Grove Holly Isle Jasper".split(" ");

export const range = (length: number) => Array.from({ length }, (_, index) => index);

/** A made-up class: Name, Gender, Maths, Reading. */
export function classRows(count: number, seed = 1): any[][] {
  const random = new Random(seed);
  const name = (person) =>
    `${FIRST[person % 20]} ${LAST[Math.floor(person / 20) % 10]}${person >= 200 ? ` ${person}` : ""}`;
  return [
    ["Name", "Gender", "Maths", "Reading"],
    ...range(count).map((person) => [
      name(person),
      random.pick(["F", "M"]),
      30 + random.below(70),
      (300 + random.below(700)) / 10,
    ]),
  ];
}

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

export function withColumn(rows: any[][], header: string, cellOf: (person: number) => unknown): any[][] {
  return rows.map((row, index) => [...row, index === 0 ? header : (cellOf(index - 1) ?? "")]);
}

export const read = (values: any[][], options: ReadOptions = {}, extras = {}) =>
  readRoster({ top: 0, left: 0, values, ...extras }, options);
export const planOf = (rows: any[][], request: Partial<Request>) =>
  makePlan(read(rows), { ...DEFAULT_REQUEST, ...request });
export const session = { runner: inlineRunner };
export const groupsOf = async (rows: any[][], request: Partial<Request>) => findGroups(planOf(rows, request), session);

/** A value with each message in it put into words. */
export function worded(value: any): any {
  if (Array.isArray(value)) return value.map(worded);
  if (value?.constructor !== Object) return value;
  return value.pattern
    ? format(value)
    : Object.fromEntries(Object.entries(value).map(([key, own]) => [key, worded(own)]));
}
