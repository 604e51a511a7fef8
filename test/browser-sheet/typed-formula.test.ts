import { storableFormula, worksOnArrays } from "../../src/workbook/memory/typed-formula";
import { fixture, openSheet } from "./open-sheet";

let inTable, outside;
beforeAll(async () => {
  const { workbook, sheet } = await openSheet(fixture("table-calculated.xlsx"));
  inTable = { book: workbook.current(), sheet: sheet(), row: 2, column: 4 };
  outside = { ...inTable, column: 7 };
});

test.each([
  ["=SUM(C2;C3)", "=SUM(C2,C3)"],
  ['=IF(C2>1,5;"a;b";2)', '=IF(C2>1.5,"a;b",2)'],
  ["=[@Maths]+1", "=Table1[[#This Row],[Maths]]+1"],
  ["=SUM(Table1[Maths])"],
  ["=SUM({1,2;3,4})"],
  ["=-C2%*1E+3"],
  ["=IF(C2,,1)&'My sheet'!A1"],
  ["=IFERROR(#N/A,TODAY())"],
])("%s is stored as the format wants", (typed, stored = typed) => {
  expect(storableFormula(typed, inTable)).toBe(stored);
});

test.each(["=C2+", "==> ask", "=SUM(C2", "=C2)", '="open', "=2 3", "=ask her", "=7B", "=[@Art]", "=C2,C3", "=()"])(
  "%s is no formula that a file may hold",
  (typed) => expect(storableFormula(typed, inTable)).toBeUndefined(),
);

test("a table's column without the table's name means nothing outside it", () => {
  expect(storableFormula("=[@Maths]+1", outside)).toBeUndefined();
});

test.each([
  ["=SUM(C2:C17*D2:D17)", true],
  ["=MAX(IF(B2:B17=B2,C2:C17))", true],
  ["=SUM(C2:C17)*D2", false],
  ["=SUMPRODUCT(C2:C17*D2:D17)", false],
  ["=Table1[[#This Row],[Maths]]+1", false],
])("%s needs the marks of an array formula: %s", (formula, isArray) => {
  expect(worksOnArrays(formula, outside)).toBe(isArray);
});
