import { labelled, matrixRows, range, read, withColumn } from "../support/data";
import { noted } from "./words";

const full = matrixRows(6);
const keep = (test) => full.map((row, i) => row.map((value, j) => (test(i, j) ? value : "")));
const edited = (i, j, value) => full.map((row, r) => row.map((cell, c) => (r === i && c === j ? value : cell)));
const valuesOf = (rows, options = {}) => [...read(rows, options).matrix!.values];

const SHAPES = {
  full,
  "with a blank diagonal": keep((i, j) => i !== j),
  "with dashes on the diagonal": full.map((row, i) => row.map((value, j) => (i === j ? "-" : value))),
  "upper triangle": keep((i, j) => j >= i),
  "lower triangle": keep((i, j) => j <= i),
  "upper triangle with a blank diagonal": keep((i, j) => j > i),
  "lower triangle with a blank diagonal": keep((i, j) => j < i),
};
const LABELS = {
  "no labels": (rows) => rows,
  "labels on both sides": labelled,
  "labels on top": (rows) => [labelled(rows)[0].slice(1), ...rows],
  "labels at the left": (rows) => labelled(rows).slice(1),
  "numbers as labels": (rows) => [["", ...range(6).map((at) => at + 1)], ...rows.map((row, at) => [at + 1, ...row])],
  "a title and a footnote": (rows) => [["How unlike people are"], [], ...labelled(rows), [], ["From the survey"]],
  "a totals row": (rows) => [...labelled(rows), ["Total", 1, 2, 3, 4, 5, 6]],
  "labels on top and at the right": (rows) => labelled(rows).map((row) => row.reverse()),
  "earlier groups beside it": (rows) => withColumn(labelled(rows), "Group", (person) => 1 + (person % 2)),
  "no labels and earlier groups": (rows) => rows.map((row, person) => [...row, `Group ${1 + (person % 2)}`]),
};

describe.each(Object.entries(SHAPES))("a matrix, %s,", (_, rows) => {
  test.each(Object.entries(LABELS))("with %s", (_, label) => expect(valuesOf(label(rows))).toEqual(full.flat()));
});

test("labels name the people, even where the columns are in another order", () => {
  const roster = read(labelled(full).map(([label, first, ...rest]) => [label, ...rest, first]));
  expect([roster.names[0], [...roster.matrix!.values]]).toEqual(["Ana Ash", full.flat()]);
});

test("negative values and decimal commas", () => {
  expect(valuesOf(full.map((row) => row.map((value) => String(-value / 10).replace(".", ","))))).toEqual(
    full.flat().map((value) => -value / 10 || 0),
  );
});

test("an asymmetric matrix is averaged, with a note", () => {
  const roster = read(edited(0, 1, full[0][1] + 10));
  expect(roster.matrix!.values[1]).toBe(full[0][1] + 5);
  expect(noted(roster)[0]).toContain("asymmetric (first in B1 and A2)");
});

test("a half filled with zeros is not averaged in", () => {
  expect(valuesOf(labelled(full.map((row, i) => row.map((value, j) => (j > i ? value : 0)))))).toEqual(full.flat());
});

test("a hole or text inside is an error that names the cell", () => {
  expect(() => read(edited(3, 1, ""))).toThrow("Cell B4 of the distance matrix is empty");
  expect(() => read(labelled(edited(1, 4, "far")))).toThrow('Cell F3 of the distance matrix holds "far"');
});

test("a square table of marks is no matrix, and the guess can be overruled either way", () => {
  const marks = full.map((row, i) => row.map((value, j) => value + i + 2 * j + 1));
  expect([read(marks).kind, read(marks, { kind: "distances" }).kind, read(full, { kind: "attributes" }).kind]).toEqual([
    "attributes",
    "distances",
    "attributes",
  ]);
  expect(() => read(marks.slice(2), { kind: "distances" })).toThrow("4 rows and 6 columns");
});

test("a person with a row or a column alone is not passed over", () => {
  expect(() => read(labelled(full).map((row) => row.slice(0, -1)))).toThrow('"Finn Ash" in A7 has a row and no column');
  expect(noted(read(labelled(full).slice(0, -1)))[0]).toContain("for want of a row of the same name: Finn Ash");
});

test("distances that happen to rise are not taken for labels", () => {
  const rising = [
    ["", 2, 5, 9],
    [2, "", 4, 1],
    [5, 4, "", 3],
    [9, 1, 3, ""],
  ];
  expect(read(rising).rows).toHaveLength(4);
});

test("a hidden row drops its person", () => {
  const roster = read(labelled(full), {}, { hiddenRows: new Set([1]) });
  expect([...roster.matrix!.values]).toEqual(full.slice(1).flatMap((row) => row.slice(1)));
});

test("more than 2,000 people are refused", () => {
  expect(() => read(range(2001).map((i) => range(2001).map((j) => +(i !== j))))).toThrow("the limit is 2,000 × 2,000");
});
