import { classRows, range, withColumn } from "../../support/class-rows";
import { type Sheet, labelAll } from "./label";

// The headers and labels here are in no language, so only the cells can decide.
const [, ...people] = classRows(12);
export const header = ["Vorp", "Zim", "Quol", "Brax"];
const names = people.map(([name]) => name);
export const sum = (column: number) => people.reduce((all, row) => all + row[column], 0);
export const mean = (column: number) => Math.round((100 * sum(column)) / people.length) / 100;
const most = (column: number) => Math.max(...people.map((row) => row[column]));
export const marksOnly = (rows: any[][]) => rows.map(([name, , ...marks]) => [name, ...marks]);
export const numbered = (rows: any[][]) => rows.map((row, at) => [at || "Ix", ...row]);
export const withEmails = (rows: any[][]) => withColumn(rows, "Plim", (person) => `p${person}@example.org`);
export const list = [header, ...people];
const inserted = (rows: any[][], at: number, ...more: any[][]) => [...rows.slice(0, at), ...more, ...rows.slice(at)];
const pageHead = [["Skol", "Hill Road", "Tutr", "Hale"], header];
const pageFoot = (page: number) => ["", "", "", "", `Pag ${page}`, "ov 2"];

const mayAsk: Sheet[] = [
  ["nothing else", list],
  ["a row of sums", [...list, ["Grunt", "", sum(2), sum(3)]]],
  ["a row of means that lacks nothing", marksOnly([...list, ["Snork Blat", "", mean(2), mean(3)]])],
  [
    "a maximum and a count before the means",
    marksOnly([...list, ["Zog", "", most(2), most(3)], ["Zug", "", 12, 12], ["Zag", "", mean(2), mean(3)]]),
  ],
  [
    "rows of dates and of full marks",
    inserted(withEmails(list), 1, ["Dax", "", "3 März 2027", "17 März 2027"], ["Pux", "", 100, 100]),
  ],
  ["full marks with no label", inserted(list, 1, ["", "", 100, 100])],
  ["a block of particulars above", [["Skol", "Hill Road", "Tutr", "Ms Hale"], ["Rum", 14, "Yer", 2027], ...list]],
  ["a signature below", [...list, [], ["Tutr: Ms Hale", "", "Dax:", "2027-03-03"]]],
  ["spare numbered lines", [...numbered(list), ...range(14).map((at) => [13 + at])]],
  ["spare lines whose formulas give 0", [...numbered(list), ...range(3).map((at) => [13 + at, "", "", 0, 0])]],
  [
    "numbered weeks for headers",
    [["Vorp", 1, 2, 3, 4], ...people.map(([name], at) => [name, 1 + (at % 3), 5, 2, 1 + (at % 4)])],
  ],
  ["marks that few have yet, beyond a gap", list.map(([name, , a, b], at) => (at < 6 ? [name, "", a, b, a] : [name]))],
  ["names alone under a header", list.map(([name]) => [name])],
  ["a heading between two classes", inserted(withEmails(list), 7, ["7B"])],
  ["a second table of numbers", [...list, [], ["m", 1, 2, 3, 4, 5, 6, 7], [1, 0, 3], [2, 3, 0]]],
];
const plain: Sheet[] = [
  [
    "two printed pages",
    [...pageHead, ...people.slice(0, 7), [], pageFoot(1), [], ...pageHead, ...people.slice(7), pageFoot(2)],
  ],
  ["the same people again below", [...list, [], ["Homwerk"], ...people.map(([name], at) => [name, "x", at % 3, 1])]],
  ["headings for boys and girls", [header, ["MALE"], ...people.slice(0, 6), ["FEMALE"], ...people.slice(6)]],
  ["a caption under the header", inserted(list, 1, ["Snork Blat", "Ful marx:", 100, 100])],
  ["a class average with a category", inserted(list, 1, ["Class Average", people[0][1], 51, 49])],
  [
    "a survey system's keys under the header",
    inserted(
      list,
      1,
      header.map((_, at) => `{"ImportId":"QID${at}"}`),
    ),
  ],
];

export const WORDLESS = [
  ...labelAll(mayAsk, { names }),
  ...labelAll(plain, { names, columns: header.slice(1), questions: 0 }),
];
