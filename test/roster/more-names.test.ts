import { classRows, range, read } from "../support/data";
import { asked } from "./words";

const [header, ...everyone] = classRows(20);
const [people, more] = [everyone.slice(0, 12), everyone.slice(12)];
const beside = (left, right, at) =>
  range(Math.max(left.length, right.length)).map((row) => [
    ...range(at).map((column) => left[row]?.[column] ?? ""),
    ...(right[row] ?? []),
  ]);
const namesOnly = (rows) => rows.map(([name]) => [name]);

test.each<[string, any[][], string]>([
  ["beside it, with one more heading", beside([header, ...people], [[...header, "Snork"], ...more], 5), "F2"],
  ["beside it, and lower down", beside([header, ...people], [[], [], header, ...more], 5), "F4"],
  ["beside it, with no headings", beside(people, more, 5), "F1"],
  ["below it, two columns to the right", [header, ...people, [], ...beside([], [header, ...more], 2)], "C16"],
  [
    "below it, with the columns in another order",
    [header, ...people, [], ...[header, ...more].map(([name, ...rest]) => [...rest, name])],
    "D16",
  ],
  ["in the next column", beside([["Snorks"], ...namesOnly(people)], [["Blats"], ...namesOnly(more)], 1), "B2"],
  [
    "as each row's second member",
    [["Topic", "Member 1", "Member 2"], ...more.map(([name], at) => [`T${at % 2}`, people[at][0], name])],
    "C2",
  ],
])("more people %s are told of by their first cell, until the user answers", (_, rows, cell) => {
  const roster = read(rows);
  expect(asked(roster)).toContainEqual(expect.stringContaining(`more people from ${cell} down`));
  const { answers } = roster.doubts.find(({ about }) => about === "list")!;
  expect(asked(read(rows, answers[0].change))).not.toContainEqual(expect.stringContaining("more people"));
});

test.each<[string, any[][]]>([
  [
    "the same people again, family name first",
    beside([header, ...people], [["Full name"], ...people.map(([name]) => [name.split(" ").reverse().join(" ")])], 6),
  ],
  ["their parents", beside([header, ...people], [["Parent name"], ...namesOnly(more)], 4)],
  [
    "middle names",
    [
      ["Name 1", "Name 2", "Maths"],
      ...more.map(([name, , maths], at) => [people[at][0].split(" ")[0], name.split(" ")[0], maths]),
    ],
  ],
])("%s raise no question", (_, rows) => {
  expect(read(rows).doubts).toEqual([]);
});

test("whoever selects one list is not asked about the other", () => {
  const rows = beside([header, ...people], [[], [], header, ...more], 5);
  expect(read(rows, { selection: { top: 0, left: 0, height: 13, width: 4 } }).doubts).toEqual([]);
});

test("in a list with no names, the same headings beside it show its other half", () => {
  const nameless = (rows) => [header, ...rows].map(([, ...row]) => row);
  expect(asked(read(beside(nameless(people), nameless(more), 4)))).toEqual([expect.stringContaining("from E2 down")]);
});
