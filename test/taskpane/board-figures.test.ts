import { colouringOf } from "../../src/taskpane/result/board/colouring";
import { measureOf } from "../../src/taskpane/result/board/figures";
import { finderOf } from "../../src/taskpane/result/find";
import { classRows, range, read, withColumn } from "../support/data";

const columnOf = (cells: unknown[]) =>
  read(withColumn(classRows(cells.length), "Trait", (person) => cells[person])).columns.at(-1)!;
const shown = (figures) => figures.map(({ text, standsOut }) => (standsOut ? `${text} ${standsOut.side}` : text));

describe("a group's figures", () => {
  test("a mean leaves blanks out, and stands out only when far from the list's", () => {
    const measure = measureOf(columnOf([10, 20, 30, 40, 60, 70, 80, 90, "", 50, 50, ""]));
    expect(shown(measure([0, 7, 8]))).toEqual(["50"]);
    expect(shown(measure([2, 3, 4, 6]))).toEqual(["52.5"]);
    expect(shown(measure([0, 1, 2, 3]))).toEqual(["25 below"]);
    expect(measure([4, 5, 6, 7])[0].standsOut).toEqual({ side: "above", usual: "50" });
    expect([measure([8, 11]), measure([])]).toEqual([[], []]);
  });

  test("a count stands out in a lopsided class, and never when whole people allow no better", () => {
    const measure = measureOf(columnOf(range(120).map((person) => (person < 60 ? "F" : "M"))));
    const classWith = (girls, boys) => [...range(girls), ...range(boys).map((boy) => 60 + boy)];
    expect(shown(measure(classWith(16, 14)))).toEqual(["16 F", "14 M"]);
    expect(shown(measure(classWith(20, 10)))).toEqual(["20 F above", "10 M below"]);
    expect(shown(measure(classWith(4, 0)))).toEqual(["4 F above", "0 M below"]);
    expect(shown(measure(classWith(2, 1)))).toEqual(["2 F", "1 M"]);
    const rare = measureOf(columnOf(range(120).map((person) => (person < 3 ? "Yes" : "No"))));
    expect(shown(rare([0, 10, 11, 12]))).toEqual(["3 No", "1 Yes"]);
  });

  test("a short scale is counted in its own order, and a long one gives the step nearest its mean", () => {
    const short = measureOf(columnOf(range(12).map((person) => ["High", "High", "Low", "Medium"][person % 4])));
    expect(shown(short(range(4)))).toEqual(["1 Low", "1 Medium", "2 High"]);
    const long = measureOf(columnOf(range(12).map((person) => "ABCDEF"[person % 6])));
    expect(shown(long([1, 2, 3]))).toEqual(["about C"]);
  });

  test("many values are cut short, and the counts still add up", () => {
    const towns = "Ayr Bath Cork Derby Ely Frome Goole Hull".split(" ");
    const figures = measureOf(columnOf(range(32).map((person) => towns[person % 8])))(range(16));
    expect(shown(figures)).toEqual(["2 Ayr", "2 Bath", "2 Cork", "2 Derby", "8 other"]);
  });
});

describe("colours", () => {
  test.each([
    [
      ["Art", "Music", "Sport"],
      ["A", "M", "S"],
    ],
    [
      ["Art", "Sport", "Science"],
      ["Ar", "Sp", "Sc"],
    ],
    [
      ["North wing", "North yard", "South"],
      ["1", "2", "3"],
    ],
  ])("%j differ in their signs as well as their colours", (values, signs) => {
    const { legend, swatchesOf } = colouringOf(columnOf([...values, ...values, ...values, ""]));
    expect(legend.map(({ sign }) => sign)).toEqual(signs);
    expect(new Set(legend.map(({ className }) => className)).size).toBe(3);
    expect([swatchesOf(4).map(({ label }) => label), swatchesOf(9)]).toEqual([[values[1]], []]);
  });

  test("marks fall in four bands, and equal marks in one", () => {
    const marks = [35, 41, 41, 41, 52, 58, 63, 67, 70, 84, 88, 97, ""];
    const { legend, swatchesOf } = colouringOf(columnOf(marks));
    expect(legend.map(({ label }) => label)).toEqual(["35 to 41", "52 to 58", "63 to 70", "84 to 97"]);
    expect(marks.map((_, person) => swatchesOf(person)[0]?.sign ?? "-").join("")).toBe("111122333444-");
  });

  test("somebody with several options has a sign for each", () => {
    const { swatchesOf } = colouringOf(columnOf(range(12).map((at) => ["SQL;Python", "Python", "Design;SQL"][at % 3])));
    expect(swatchesOf(0).map(({ label }) => label)).toEqual(["SQL", "Python"]);
  });
});

test("a person is found without case or accents, in any order of words, and the exact name first", () => {
  const find = finderOf(["Joanna Lee", "Zoë Ström", "Anna Leeds", "Anna Lee"]);
  expect([find("strom ZOE"), find("anna lee"), find("x")]).toEqual([[1], [3, 2, 0], []]);
});
