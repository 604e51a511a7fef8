import { classRows, range, read } from "../support/data";
import { asked } from "./words";

// What a row's numbers and its place in the alphabet show, with no word to help.
const names = classRows(24)
  .slice(1)
  .map(([name]) => name)
  .sort();
const marked = names.map((name, at) => [name, ...range(4).map((test) => 40 + ((at * 37 + test * 23) % 59))]);
const header = ["Oppija", "Koe A", "Koe B", "Koe C", "Koe D"];
const meansOf = (rows) =>
  range(4).map((test) => +(rows.reduce((sum, row) => sum + row[test + 1], 0) / rows.length).toFixed(2));

test.each([20, 60, 180])("whoever is present on all of %i days is no row of means", (days) => {
  const register = names.map((name, at) => [name, ...range(days).map((day) => +(at > 21 || (at + day * 3) % 11 > 0))]);
  const roster = read([["Name", ...range(days).map((day) => `Day ${day + 1}`)], ...register]);
  expect([roster.names, asked(roster)]).toEqual([names, []]);
});

test("each class's means are left out, under a label that looks like a name", () => {
  const [first, second] = [marked.slice(0, 11), marked.slice(11)];
  const roster = read([
    header,
    ...first,
    ["Ryhma Sininen", ...meansOf(first)],
    ...second,
    ["Ryhma Vihrea", ...meansOf(second)],
  ]);
  expect([roster.names, roster.leftOutRows.map(({ reason }) => reason)]).toEqual([names, ["totals", "totals"]]);
});

test("a bare name is asked about where it breaks the alphabet, and not where it keeps it", () => {
  expect(asked(read([header, ...marked, ["Berta Opettaja"]]))).toEqual([expect.stringContaining("Row 26")]);
  expect(asked(read([header, ...marked, ["Zora Uusi"]]))).toEqual([]);
});

test("a first name that is also the word for names is no second header", () => {
  const people = ["أسماء خالد جابر", "ليلى عمر حسن", "نور سامي علي", "هدى فهد سالم", "ريم طارق زيد", "منى وليد سعد"];
  expect(read([["الاسم"], ...people.map((name) => [name])]).names).toEqual(people);
});

test("somebody who answers in words, in a survey of numbers with no names, is not dropped unasked", () => {
  const answers: any[][] = range(20).map((at) => [at % 5, 2 + (at % 7)]);
  const roster = read([
    ["Visits", "Hours"],
    ...answers.slice(0, 9),
    ["hardly ever", "an evening"],
    ...answers.slice(9),
  ]);
  expect(asked(roster)).toEqual([expect.stringContaining("Row 11")]);
});

test("somebody whose share, with all its decimals, happens to be the mean of those above is a person", () => {
  const days = [11, 9, 11, 9, 12, 8, 11, 9, 10, 12, 7, 11];
  const rows = days.map((present, at) => [names[at], present, (100 * present) / 11]);
  expect(read([["Name", "Days", "Share"], ...rows]).names).toEqual(names.slice(0, 12));
  expect(read([["Name", "Days", "Share"], ...rows.slice(0, 9)]).names).toEqual(names.slice(0, 9));
});

test("a phrase in place of the first name is asked about, though its marks are like the others'", () => {
  expect(asked(read([header, ["Esimerkki parhaasta mahdollisesta tuloksesta", 90, 71, 88, 64], ...marked]))).toEqual([
    expect.stringContaining("Row 2"),
  ]);
});

test("a newcomer with no family name yet counts", () => {
  const rows = marked.map(([name, ...marks], at) => [
    name.split(" ")[0],
    ["Aho", "Berg", "Cole"][at % 3],
    "FM"[at % 2],
    ...marks,
  ]);
  const roster = read([["First name", "Surname", "Gender", ...header.slice(1)], ...rows, ["Zed"]]);
  expect(roster.names.at(-1)).toBe("Zed");
});

test("somebody with a long name and no marks yet is not dropped unasked", () => {
  const roster = read([header, ...marked.slice(0, 9), ["Maria de la Luz Ortega Paz"], ...marked.slice(9)]);
  expect([roster.names[9], asked(roster)]).toEqual(["Maria de la Luz Ortega Paz", [expect.stringContaining("Row 11")]]);
});
