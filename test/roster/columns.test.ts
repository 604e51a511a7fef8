import { distance } from "../../src/solver/metric";
import { distancesOf } from "../../src/roster/scale";
import { classRows, range, read, withColumn } from "../support/data";
import { noted } from "./words";

function column(cells: any[], header = "Value", options = {}, extras = {}): any {
  return read(
    withColumn(
      classRows(cells.length).map(([name, , maths]) => [name, maths]),
      header,
      (person) => cells[person],
    ),
    options,
    extras,
  ).columns[2];
}
const numbers = (...given: Parameters<typeof column>) => [...column(...given).data.numbers];
const labels = (...given: Parameters<typeof column>) => column(...given).data.levels.map(({ label }) => label);

test.each([
  ["text", ["5", " 6 ", "'7", "1e2"], [5, 6, 7, 100]],
  ["decimal commas", ["1,5", "2,250", "1.234,5", 3], [1.5, 2.25, 1234.5, 3]],
  ["thousands marks", ["1,250", "12,000.5", "1 000", "1'500"], [1250, 12000.5, 1000, 1500]],
  ["thousands dots among hundreds", ["1.250", 900, "2.100", 750], [1250, 900, 2100, 750]],
  ["three decimals among units", ["1,250", 2, "3,125", 4], [1.25, 2, 3.125, 4]],
  ["percentages", ["57.6%", "8 %", 0.5, "100%"], [0.576, 0.08, 0.5, 1]],
  ["percentages with a sign left off", ["50%", 75, "25%", "10%"], [0.5, 0.75, 0.25, 0.1]],
  ["currency", ["$1,200.50", "€30", "40 EUR", "(£5)"], [1200.5, 30, 40, -5]],
  ["a unit", ["1 year", "12 years", 3, "4.5 Years"], [1, 12, 3, 4.5]],
  ["marks out of a total", ["17/20", "9 / 20", "20/20", 4], [17, 9, 20, 4]],
  ["full-width digits", ["１２", 3, 4, 5], [12, 3, 4, 5]],
  ["minus signs", ["−3", "-$4", "5-", "+6"], [-3, -4, -5, 6]],
  ["ISO dates", ["2024-03-01", "2024/03/02", "3 March 2024", "Mar 4, 2024"], [45352, 45353, 45354, 45355]],
  ["dates with the day first", ["01/03/2024", "13/03/2024", "02.03.2024", 45355], [45352, 45364, 45353, 45355]],
  ["dates with the month first", ["3/1/2024", "3/13/24", "3/2/2024", "3/4/2024"], [45352, 45364, 45353, 45355]],
])("numbers as %s", (_, cells, expected) => {
  expect(numbers(cells)).toEqual(expected);
});

test("what could be read two ways is noted, or refused where a guess could be far off", () => {
  expect(noted(column(["1,250", "2,500", "3,750"]))).toEqual([
    'Value: "1,250" in C2 could be read two ways, and was read as 1250.',
  ]);
  const roster = read(withColumn(classRows(3), "Born", (person) => ["01/02/2010", "03/04/2010", "05/05/2010"][person]));
  expect(() => distancesOf(roster, "standard")).toThrow('Born: "01/02/2010" in E2 could be day first or month first');
});

test("absent, n/a and errors among marks are blanks that take the mean, and the note names them", () => {
  const cells = [10, "absent", 20, "n/a", "#N/A", "", 30, "see me"];
  const { data, notes } = column(cells);
  expect([...data.numbers]).toEqual([10, NaN, 20, NaN, NaN, NaN, 30, NaN]);
  expect(noted({ notes })[0]).toContain('C3 ("absent"), C5 ("n/a"), C6 ("#N/A"), C7 and C9 ("see me")');
  const points = distancesOf(read([["Mark"], ...cells.slice(0, 5).map((cell) => [cell]), [30]]), "none");
  expect(distance(points, 1, 2)).toBe(0);
});

test.each([
  [
    ["B", "A+", "F", "a-", "C", "absent"],
    ["F", "C", "B", "a-", "A+"],
  ],
  [
    ["High", "low", "Medium", "LOW"],
    ["low", "Medium", "High"],
  ],
  [
    ["4. Agree", "1. Disagree", "10. Adore", "4. Agree"],
    ["1. Disagree", "4. Agree", "10. Adore"],
  ],
  [
    ["Agree", "Strongly disagree", "Neutral", "Agree"],
    ["Strongly disagree", "Neutral", "Agree"],
  ],
  [
    ["25-34", "65+", "18-24", "Under 18"],
    ["Under 18", "18-24", "25-34", "65+"],
  ],
])("%j keeps its order", (cells, expected) => {
  expect([column(cells).data.type, labels(cells)]).toEqual(["ordered", expected]);
});

test("an order can be edited, and a type overruled", () => {
  const cells = ["low", "high", "medium", "low"];
  expect(numbers(cells, "Value", { columns: { Value: { order: ["high", "low", "medium"] } } })).toEqual([1, 0, 2, 1]);
  expect(labels([3, 1, 3, 2], "Value", { columns: { Value: { type: "category" } } })).toEqual(["3", "1", "2"]);
});

test.each([
  ["yes and no", ["Yes", "no", true, "Y", "FALSE"], "Value", [0, 1, 0, 0, 1]],
  ["case, spaces and hyphens", ["Non-binary", " nonbinary", "Man.", "ＭAN\u00a0", ""], "Value", [0, 0, 1, 1, 2]],
  ["a dash", ["y", "-", "-", "y"], "Value", [0, 1, 1, 0]],
  ["letters that name classes", ["A", "B", "C", "A"], "Class", [0, 1, 2, 0]],
  ["F and M", ["F", "M", "F", "M"], "Value", [0, 1, 0, 1]],
])("%s make a category", (_, cells, header, codes) => {
  expect([...column(cells, header).data.codes]).toEqual(codes);
});

test("multi-select cells count by their options, in any order", () => {
  const cells = ["Python;SQL", "sql; python;", "SQL", "", "Java;Python"];
  expect(column(cells).data.choices).toEqual([[0, 1], [1, 0], [1], [], [2, 0]]);
  expect(labels(["Art, Music", "Music", "Sport, Art", "Sport"])).toEqual(["Art", "Music", "Sport"]);
  expect(column(["Leeds, UK", "Lyon, France", "Leeds, UK", "Lyon, France"]).data.type).toBe("category");
});

test.each<[string, string, (person: number) => unknown]>([
  ["email", "Contact", (person) => `p${person}@example.org`],
  ["id", "StudentNumber", (person) => 1000 + 7 * person],
  ["id", "Code", (person) => `S-${person}`],
  ["timestamp", "Sent", (person) => `2024/02/0${1 + (person % 9)} 3:48:34PM EST`],
  ["text", "About", (person) => `I would very much like to sit by window ${person}`],
  ["text", "Comments", (person) => (person < 3 ? "late" : "")],
  ["people", "Wish", (person) => ["Ben Ash", "Cleo Ash, Dan Ash"][person]],
  ["constant", "School", (person) => (person % 2 ? "Hill" : "hill ")],
  ["constant", "Hours", () => 80],
  ["empty", "Spare", () => ""],
  ["groups", "Group 2", (person) => 1 + (person % 4)],
  ["groups", "Round 3", (person) => 1 + (person % 4)],
])("a column of kind %s (%s) is left out", (leftOut, header, cellOf) => {
  expect(column(range(20).map(cellOf), header)).toMatchObject({ leftOut, weight: 0 });
});

test.each<[string, (person: number) => unknown]>([
  ["Salary", (person) => 30_000 + 137 * person * person],
  ["Rank", (person) => person + 1],
  ["Number of siblings", (person) => person % 4],
  ["School name", (person) => ["Hill", "Dale"][person % 2]],
  ["Age group", (person) => ["young", "old"][person % 2]],
])("%s is an attribute", (header, cellOf) => {
  expect(column(range(20).map(cellOf), header).weight).toBe(1);
});

test("first and last names label people; failing those, an ID as it is shown", () => {
  expect(
    read([
      ["Last name", "First name", "Mark"],
      ["Ash", "Ana", 1],
      ["", "Ben", 2],
    ]).names,
  ).toEqual(["Ash Ana", "Ben"]);
  expect(
    read(
      [
        ["ID", "Mark"],
        [7, 1],
        [12, 2],
      ],
      {},
      { formats: [[], ["000"], ["000"]] },
    ).names,
  ).toEqual(["007", "012"]);
});

describe("scales", () => {
  const rows = [
    ["Mark", "Side"],
    [0, "x"],
    [3, "x"],
    [6, "y"],
  ];
  const squared = (scale, columns = {}) => distance(distancesOf(read(rows, { columns }), scale), 0, 2) ** 2;

  test.each([
    ["standard", 4 + 2 / (2 / 3)],
    ["range", 1 + 1],
    ["none", 36 + 1],
  ])("%s", (scale, expected) => expect(squared(scale)).toBeCloseTo(expected, 12));

  test("weight 2 equals listing a column twice", () => {
    const twice = distancesOf(read(rows.map((row) => [...row, ...row])), "standard");
    expect(squared("standard", { Mark: { weight: 2 }, Side: { weight: 2 } })).toBeCloseTo(
      distance(twice, 0, 2) ** 2,
      12,
    );
  });
});
