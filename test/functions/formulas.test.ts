import * as formulas from "../../src/functions/formulas";
import { inlineRunner } from "../../src/solver/inline-runner";
import { classRows, groupsOf, labelled, matrixRows, range, withColumn } from "../support/data";
import { diversity as sumOfPairs, sizesOf } from "../support/oracle";

const diversity = (data, groups?, group?, kind?) => formulas.diversity(inlineRunner, data, groups, group, kind);
const groups = (data, count, ...rest) => formulas.groups(inlineRunner, data, count, ...rest);
const column = (cells) => cells.map((cell) => [cell]);
const matrix = matrixRows(9);

describe("DIVERSITY", () => {
  test.each<[any, number]>([
    [
      [
        [0, 0],
        [3, 4],
      ],
      5,
    ],
    [
      [
        ["x", "y"],
        [0, 0],
        [3, 4],
      ],
      5,
    ],
    [[[1], [2], [3], [6]], 16],
    [
      [
        [1, 1],
        [2, 2],
        [3, 3],
        [6, 6],
      ],
      16 * Math.SQRT2,
    ],
    [
      [
        [0, 7],
        [7, 0],
      ],
      7,
    ],
    [
      [
        ["Name", "Mark", "Side"],
        ["Ana", 1, "x"],
        ["Ben", 1, "y"],
        ["Cleo", 1, "x"],
      ],
      2,
    ],
    [[[{ type: "FormattedNumber", basicValue: 2 }], [null], [5]], 3],
    [[[3, 4]], 0],
    [[["y"], ["x"], ["x"]], 2],
    [
      [
        [0, null, null],
        [1, 0, null],
        [2, 4, 0],
      ],
      7,
    ],
  ])("of %j is %f", async (data, expected) => expect(await diversity(data)).toBeCloseTo(expected, 12));

  test("obeys kind, and reads a triangle whose blanks came as zeros", async () => {
    expect(
      await diversity(
        [
          [0, 7],
          [7, 0],
        ],
        null,
        null,
        "Attributes",
      ),
    ).toBeCloseTo(7 * Math.SQRT2, 12);
    expect(
      await diversity(
        [
          [0, 1, 2],
          [0, 0, 4],
          [0, 0, 0],
        ],
        null,
        null,
        "distances",
      ),
    ).toBe(7);
  });

  test("takes labels with or without their header, and leaves out people with none", async () => {
    const labels = ["a", "A ", "b", "", "b", "a", 0, "b", "a"];
    const expected = (only?) => sumOfPairs((i, j) => matrix[i][j], ["a", "a", "b", 1, "b", "a", 2, "b", "a"], only);
    expect(await diversity(matrix, column(labels))).toBe(expected());
    expect(await diversity(labelled(matrix), column(labels), "B")).toBe(expected("b"));
    expect(await diversity(labelled(matrix), column(["Team", ...labels]))).toBe(expected());
    expect(await diversity(matrix, column(["Team", ...labels]))).toBe(expected());
  });
});

test.each(["standard", "range", "none"] as const)("SCALE gives the pane's %s distances", async (scale) => {
  const rows = withColumn(
    withColumn(classRows(12), "Skills", (person) => ["a;b", "b", "c;a", ""][person % 4]),
    "Level",
    (person) => ["low", "high", "medium", "n/a"][person % 4],
  );
  const { rounds } = await groupsOf(rows, { sizes: { groups: 3 }, scale });
  const scaled = formulas.scale(rows, null, scale);
  expect(await diversity(scaled, column([...rounds[0].assignment]), 1)).toBeCloseTo(rounds[0].diversities[1], 9);
});

test("SCALE takes a weight for each column of the range, or for each attribute, and keeps rows lined up", () => {
  const rows = [
    ["Name", "A", "B"],
    ["Ana", 1, 5],
    [0, 0, 0],
    ["Ben", 3, 9],
  ];
  expect(formulas.scale(rows, [[1, 4, 0]], "none")).toEqual([[2], [""], [6]]);
  expect(formulas.scale(rows, [[0], [1]], "range")).toEqual([[0], [""], [1]]);
});

test("GROUPS keeps its bounds, and gives the same column again", async () => {
  const data = classRows(30);
  const first = await groups(data, 4);
  expect(sizesOf(first.flat())).toEqual([8, 8, 7, 7]);
  expect(await groups(data, 4, null, null, null, null)).toEqual(first);
  const bounded = (await groups(matrix, 3, [[2, 1, 5]], [[2], [2], [9]])).flat();
  expect([1, 2, 3].map((group) => bounded.filter((other) => other === group).length)).toEqual([2, 1, 6]);
});

test("SUMMARY, DISTANCE and DISTANCES", async () => {
  expect(await formulas.summary(inlineRunner, column([0, 3, 7, 20]), column([10, 10, 10, 2]))).toEqual([
    ["Group", "Size", "Diversity", "Mean distance"],
    [2, 1, 0, 0],
    [10, 3, 14, 14 / 3],
  ]);
  expect(formulas.distance([[0, "1"]], [[3], [5]])).toBe(5);
  expect(formulas.distance([["x", null, "y"]], [["X", 4, "z"]])).toBe(1);
  expect(
    formulas.distances([
      ["x", "y"],
      [0, 0],
      [3, 4],
    ]),
  ).toEqual([
    [0, 5],
    [5, 0],
  ]);
});

test.each<[() => unknown, string]>([
  [() => diversity(matrix, column(range(4))), "groups has 4 labels, but data has 9 people."],
  [() => diversity(matrix, column(range(9)), 12), 'Nobody is in group "12".'],
  [() => diversity(matrix, null, 1), "groups, which is missing"],
  [() => diversity(matrix, null, null, "matrix"), 'one of "attributes" and "distances"'],
  [() => diversity(column(["Ana", "Ben", "Cleo"])), "no column of numbers or categories"],
  [
    () =>
      diversity(
        [
          [0, "far", 1],
          [2, 0, 1],
          [1, 1, 0],
        ],
        null,
        null,
        "distances",
      ),
    "Cell B1",
  ],
  [() => groups(matrix, 2, 5), "2 × 5 = 10 people, but there are 9"],
  [() => groups(matrix, 3, [[2, 2]]), "one for each of the 3 groups"],
  [() => groups(matrix, 2.5), "whole number"],
  [() => formulas.distance([[1, 2]], 3), "a has 2 values, but b has 1."],
  [() => formulas.scale(matrix, [[1, 2]]), "weights has 2 numbers"],
])("bad arguments get a message (%#)", async (call, sentence) => {
  await expect(async () => call()).rejects.toThrow(sentence);
});

test("a group labelled 0 counts, among text labels too", async () => {
  const data = column([1, 4, 10, 20, 7, 9]);
  const labels = column(["a", "a", 0, 0, "b", null]);
  expect((await formulas.summary(inlineRunner, data, labels)).slice(1)).toEqual([
    [0, 2, 10, 10],
    ["a", 2, 3, 3],
    ["b", 1, 0, 0],
  ]);
  expect([await diversity(data, labels), await diversity(data, labels, 0)]).toEqual([13, 10]);
});

test("a message that names a cell says where A1 is", async () => {
  const holed: any[][] = matrixRows(4);
  holed[1][2] = "x";
  await expect(diversity(holed, null, null, "distances")).rejects.toThrow(/^Cell C2 .*A1 is the range's first cell/);
});

test("an error among the marks counts as a blank, however Excel hands it over", () => {
  const withMark = (mark) => formulas.scale(classRows(6).map((row, at) => (at === 2 ? row.with(2, mark) : row)));
  for (const error of [{ type: "Error", basicValue: "#N/A" }, { code: "#DIV/0!" }]) {
    expect(withMark(error)).toEqual(withMark(""));
  }
});
