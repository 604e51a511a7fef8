import { findConflict } from "../../src/solver/rulebook/conflicts";
import { range } from "../support/data";
import { madeUpList } from "./made-up";

const conflictOf = (sizes: number[], ...rules: any[]) => {
  const count = sizes.reduce((all, size) => all + size);
  return findConflict(madeUpList(count, 1, { bounds: sizes.map((size) => ({ min: size, max: size })), rules }));
};
const couples = range(5).map((at) => ({ kind: "together", people: [2 * at, 2 * at + 1] }));
const spreadAndNotAlone = (people) => ["spread", "no-lone"].map((kind) => ({ kind, people }));

test.each([
  [[4, 3, 3], couples, { kind: "too-many-sets", size: 2, needed: 5, limit: 4 }],
  [[4, 4, 4], spreadAndNotAlone(range(5)), { kind: "too-few-to-spread", groupCount: 3, needed: 6, otherRule: 0 }],
  [[2, 2, 2], [{ kind: "no-lone", people: range(3) }], { kind: "odd-one-out" }],
  [[3, 3, 3], [{ kind: "at-least", people: range(5), count: 2 }], { kind: "too-few-of-kind", needed: 6 }],
  [[1, 8], [{ kind: "at-least", people: range(5), count: 2 }], { kind: "group-too-small", group: 0 }],
  [[3, 3, 3], [{ kind: "at-most", people: range(4), count: 1 }], { kind: "too-many-of-kind", limit: 3 }],
  [[3, 3], [couples[0], { kind: "at-most", people: [0, 1], count: 1 }], { kind: "too-many-of-kind-together" }],
  [[3, 3], [{ kind: "not-in", people: range(4), groups: [1] }], { kind: "too-many-barred", limit: 3 }],
  [
    [3, 3],
    [couples[0], ...range(2).map((at) => ({ kind: "not-in", people: [at], groups: [at] }))],
    { kind: "barred-from-all" },
  ],
  [
    [3, 3],
    [
      { kind: "pin", people: [0], group: 1 },
      { kind: "not-in", people: [0], groups: [1] },
    ],
    { kind: "pinned-but-barred" },
  ],
])("counting refuses case %#, with its figures", (sizes, rules, expected) => {
  expect(conflictOf(sizes, ...rules)).toMatchObject(expected);
});

test("and lets through their nearest neighbours that can hold", () => {
  expect(conflictOf([4, 4, 2], ...couples)).toBeUndefined();
  expect(conflictOf([4, 4, 4], ...spreadAndNotAlone(range(6)))).toBeUndefined();
  // The one larger group can take them all.
  expect(conflictOf([5, 4, 4], ...spreadAndNotAlone(range(5)))).toBeUndefined();
});
