import { classRows, withColumn } from "../../support/class-rows";
import { type Sheet, labelAll } from "./label";

const clean = classRows(12);
const [header, ...people] = clean;
const columnOf = (column: number) => people.map((row) => row[column]);
const total = (column: number) => columnOf(column).reduce((all, mark) => all + mark);

const sheets: Sheet[] = [
  ["a title, merged over the columns", [["Class 7B, spring term", "", "", ""], [], ...clean]],
  ["titles of two cells, one of them a number", [["Class:", "7B"], ["Year:", 2024], ...clean]],
  ["a band of merged headings above the header", [["Pupil", "", "Marks", ""], ...clean]],
  ["headers merged over two rows", [["Name", "Gender", "Marks", ""], ["", "", "Maths", "Reading"], ...people]],
  ["a row of units under the header", [header, ["", "", "(points)", "(per cent)"], ...people]],
  ["no header", people],
  ["one unit under the header", [header, ["", "", "", "%"], ...people]],
  ["dashes under the header", [header, ["", "", "-", "-"], ...people]],
  ["formulas filled down past its end", [...clean, ["", "", "#N/A", "#DIV/0!"], ["", "", "#N/A", "#DIV/0!"]]],
  ["a numbering in front", clean.map((row, at) => [at || "Lfd.", ...row])],
  ["a rule drawn under it", [...clean, ["======"]]],
  ["sums jotted to the side", clean.map((row, at) => [...row, "", [480, 61, 5][at] ?? ""])],
  ["a title and no header", [["Class 7B"], ...people]],
  ["blank rows inside", [header, [], ...people.slice(0, 5), ["", " ", "", ""], [], ...people.slice(5)]],
  ["a blank column inside", clean.map(([name, gender, ...marks]) => [name, gender, "", ...marks])],
  ["blank rows and columns around", [[], [], ...clean.map((row) => ["", "", ...row, "", ""]), [""], [""]]],
  ["a totals row", [...clean, ["Total", "", total(2), total(3)]]],
  ["an unlabelled totals row", [...clean, ["", "", total(2), total(3)]]],
  [
    "several summary rows",
    [...clean, [], ["Class average", "", 61.2, 60], ["Max", "", Math.max(...people.map((row) => row[2])), ""]],
  ],
  ["a footnote", [...clean, ["* Joined in March"]]],
  ["a footnote after a gap", [...clean, [], ["Checked by office"]]],
  ["a header repeated after a page break", [header, ...people.slice(0, 6), [], header, ...people.slice(6)]],
  [
    "a legend to the side",
    clean.map((row, at) => [
      ...row,
      "",
      ...([
        ["Key", "Meaning"],
        ["F", "female"],
        ["M", "male"],
      ][at] ?? []),
    ]),
  ],
  [
    "another table below",
    [...clean, [], ["Room", "Floor", "Seats", "Screens"], ["A", "first", 30, 1], ["B", "second", 24, 2]],
  ],
  [
    "an earlier Group column, with a leftover under it",
    [...withColumn(clean, "Group", (person) => 1 + (person % 3)), ["", "", "", "", 2]],
  ],
  ["earlier groups and no header", people.map((row, person) => [...row, `Group ${1 + (person % 3)}`])],
];

export const UNTIDY = labelAll(sheets, { names: columnOf(0), cells: [1, 2, 3].map(columnOf) });
