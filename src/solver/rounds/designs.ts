import { sequence } from "../lists";
import type { Assignment } from "../model";
import { type FiniteField, fieldsOf } from "./finite-field";
import { FOUND_DESIGNS } from "./found-designs";

/** Rounds in which no two seats share a group twice. It says nothing of who takes which seat. */
export type Design = Assignment[];

/**
 * The known designs for `groupCount` groups of `size`, each cut to `most` rounds. The transversal one comes first:
 * its columns never meet in its first rounds, which leaves room for people who are alike or must be apart.
 */
export function designsFor(groupCount: number, size: number, most: number): Design[] {
  const found = FOUND_DESIGNS[`${groupCount}×${size}`]?.split(" ", most) ?? [];
  return [
    transversal(groupCount, size, most),
    size === 2 ? circle(2 * groupCount, most) : [],
    found.map((round) => Int32Array.from(round, (digit) => parseInt(digit, 36))),
  ].filter((design) => design.length > 1);
}

/** The circle method: one seat stays, and the others turn around it. */
function circle(count: number, most: number): Design {
  const rim = count - 1;
  return sequence(Math.min(rim, most)).map((turn) =>
    Int32Array.from({ length: count }, (_, seat) => {
      const place = (seat + turn) % rim;
      return seat === rim ? 0 : Math.min(place, rim - place);
    }),
  );
}

/**
 * Seats stand in `size` columns, and in round t the seat in row r of column c joins group r + t × c.
 * Then the columns split among themselves, which for 9, 16, 25 or 27 seats completes an affine space.
 */
function transversal(groupCount: number, size: number, most: number): Design {
  if (groupCount < 2 || size < 2) return [];
  const fields = fieldsOf(groupCount);
  const overSeats = (groupOf: (column: number, row: number) => number): Assignment =>
    Int32Array.from({ length: groupCount * size }, (_, seat) =>
      groupOf(Math.floor(seat / groupCount), seat % groupCount),
    );
  const across = fields.every(({ order }) => order >= size)
    ? sequence(Math.min(groupCount, most)).map((turn) => overSeats((column, row) => line(fields, row, turn, column)))
    : [0, 1]
        .slice(0, size <= groupCount ? 2 : 1)
        .map((turn) => overSeats((column, row) => (row + turn * column) % groupCount));
  if (groupCount % size !== 0 || across.length >= most) return across;

  const perColumn = groupCount / size;
  const inner = designsFor(perColumn, size, most - across.length).sort((a, b) => b.length - a.length)[0] ?? [
    Int32Array.from({ length: groupCount }, (_, row) => row % perColumn),
  ];
  return [...across, ...inner.map((round) => overSeats((column, row) => column * perColumn + round[row]))];
}

/** r + t × c in a product of fields (MacNeish), where r and t have a digit in each. */
function line(fields: FiniteField[], row: number, turn: number, column: number): number {
  let group = 0;
  let place = 1;
  for (const { order, add, multiply } of fields) {
    group += place * add(Math.floor(row / place) % order, multiply(Math.floor(turn / place) % order, column));
    place *= order;
  }
  return group;
}
