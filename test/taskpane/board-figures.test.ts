import { colouringOf } from "../../src/taskpane/result/board/colouring";
import { measureOf } from "../../src/taskpane/result/board/figures";
import { comparerOf } from "../../src/taskpane/result/board/order";
import { shownColumns } from "../../src/taskpane/result/board/shown-columns";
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
    expect(shown(rare([0, 10, 11, 12]))).toEqual(["1 Trait"]);
  });

  test("blanks are not counted, and ticks are counted by their column's name", () => {
    const figuresOf = (...cells) =>
      shown(measureOf(columnOf(range(24).map((person) => cells[person % 6] ?? "")))(range(6)));
    expect([figuresOf("Yes"), figuresOf("x", "x"), figuresOf("Ja", "Nein", "Nein")]).toEqual([
      ["1 Trait"],
      ["2 Trait"],
      ["1 Trait"],
    ]);
    expect(figuresOf("K", "K", "EHCP")).toEqual(["2 K", "1 EHCP"]);
  });

  test("a series of marks is one figure: the mean of each person's marks", () => {
    const quizzes = [1, 2, 3].reduce(
      (rows, quiz) => withColumn(rows, `Quiz ${quiz}`, (person) => (person * quiz * quiz + quiz) % 11),
      classRows(12),
    );
    const { column, members } = shownColumns(read(quizzes, { foldsColumns: true })).at(-1)!;
    expect([column.name, members.length]).toEqual(["Quiz 1 to Quiz 3", 3]);
    // (1 + 2 + 3) ÷ 3 and (2 + 6 + 1) ÷ 3.
    expect(measureOf(column)([0, 1])[0].text).toBe("2.5");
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
    const labs = measureOf(columnOf(range(32).map((person) => `Engineering lab ${"ABCDEFGH"[person % 8]}`)));
    expect([shown(labs([0, 1, 2, 3])), shown(labs([0, 8, 2, 3])).length]).toEqual([["all different"], 3]);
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

test("names are sorted by their start, by their last name or by a column, with blanks last", () => {
  const roster = { names: ["Zoe Ash", "Émile Young", "Moss, Ana", "Ben van Dyk"] } as any;
  const sorted = (order, column?) => range(4).sort(comparerOf(order, roster, column));
  expect([sorted("list"), sorted("name"), sorted("last-name")]).toEqual([
    [0, 1, 2, 3],
    [3, 1, 2, 0],
    [0, 3, 2, 1],
  ]);
  expect(sorted("colour", columnOf(["", 41.5, 77, 52, 60, 33]))).toEqual([2, 3, 1, 0]);
  expect(sorted("colour", columnOf(["Red", "", "Blue", "Red", "Blue", "Red"]))).toEqual([2, 0, 3, 1]);
});
