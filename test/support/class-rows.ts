import { Random } from "../../src/solver/random";

const FIRST = "Ana Ben Cleo Dan Eva Finn Gia Hugo Iris Jon Kim Leo Mia Ned Opal Paul Rita Sam Tia Uma".split(" ");
const LAST = "Ash Brook Cliff Dell Elder Frost Grove Holly Isle Jasper".split(" ");

export const range = (length: number) => Array.from({ length }, (_, index) => index);

/** A made-up class: Name, Gender, Maths, Reading. */
export function classRows(count: number, seed = 1): any[][] {
  const random = new Random(seed);
  const name = (person: number) =>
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

export function withColumn(rows: any[][], header: string, cellOf: (person: number) => unknown): any[][] {
  return rows.map((row, index) => [...row, index === 0 ? header : (cellOf(index - 1) ?? "")]);
}
