import { InputError } from "../../src/common/errors";
import { Random } from "../../src/solver/random";
import { classRows, range } from "../support/data";
import { Package, addressOf, descendants, place } from "../support/package";
import { buildPackage, sheetData, tablePart } from "../support/package-builder";
import { openSheet } from "./open-sheet";

/** A column's formula in row `r`, where the people are in rows 2 to `last`. */
const FORMULAS: Record<string, (r: number, last: number) => string> = {
  "own row": (r) => `C${r}*2+D${r}`,
  "filled down": (r) => `C${r}+1`,
  "another sheet": (r) => `Marks!B${r}`,
  "a fixed cell": (r) => `C${r}-$C$2`,
  "the row above": (r) => (r === 2 ? "0" : `C${r}-C${r - 1}`),
  "a row's sum": (r) => `SUM(C${r}:D${r})`,
  lookup: (r, last) => `VLOOKUP(A${r},Marks!$A$2:$B$${last},2,0)`,
  rank: (r, last) => `RANK(C${r},$C$2:$C$${last})`,
  table: () => "Pupils[[#This Row],[Maths]]*3",
  "running total": (r) => `SUM($C$2:C${r})`,
  "row number": () => "ROW()",
  "by position": (r, last) => `INDEX($C$2:$C$${last},${r - 1})`,
};
const NEED_THEIR_ORDER = ["running total", "row number", "by position"];

/** Calculates a cell from the file's formulas, as Excel would on opening it. Stored results are not read. */
function calculate(book: Package, sheet: string, address: string): any {
  const cells = book.cells(sheet);
  const [row, column] = place(address);
  let formula = cells.get(address)?.formula;
  if (formula === undefined) return book.value(sheet, address);
  if (formula === "") {
    // It shares the formula of the column's first cell that has one.
    const first = range(row).find((at) => cells.get(addressOf(at, column))?.markup.includes(" ref="))!;
    formula = cells.get(addressOf(first, column))!.formula!.replace(`C${first}`, `C${row}`);
  }
  const area = (name, from, to) => {
    const [[top, left], [bottom, right]] = [from, to].map(place);
    return range(bottom - top + 1).map((r) =>
      range(right - left + 1).map((c) => calculate(book, name, addressOf(top + r, left + c))),
    );
  };
  const functions = {
    SUM: (rows) => rows.flat().reduce((sum, value) => sum + value),
    VLOOKUP: (key, rows, at) => rows.find(([name]) => name === key)[at - 1],
    RANK: (value, rows) => 1 + rows.flat().filter((other) => other > value).length,
    INDEX: (rows, at) => rows[at - 1][0],
    ROW: () => row,
  };
  const script = formula
    .replace("Pupils[[#This Row],[Maths]]", `C${row}`)
    .replaceAll("$", "")
    .replace(/(?:(\w+)!)?([A-Z]\d+)(?::([A-Z]\d+))?/g, (_, name = sheet, from, to) =>
      JSON.stringify(to ? area(name, from, to) : calculate(book, name, from)),
    );
  return new Function(...Object.keys(functions), `return ${script.replaceAll("--", "+")}`)(...Object.values(functions));
}

function makeWorkbook(people: any[][], kinds: string[], isTable: boolean, hasFormulaNames: boolean) {
  const last = people.length + 1;
  const header = ["Name", "Gender", "Maths", "Reading", ...kinds.map((_, at) => `Score ${"ABC"[at]}`)];
  const cell = (kind: string, r: number, column: number) => {
    const shared = `t="shared" si="0"${r === 2 ? ` ref="${addressOf(2, column)}:${addressOf(last, column)}"` : ""}`;
    const text = kind === "filled down" && r > 2 ? "" : FORMULAS[kind](r, last);
    return `<><f ${kind === "filled down" ? shared : ""}>${text}</f><v>${(r * 7) % 11}</v>`;
  };
  const rows = people.map(([name, ...rest], at) => [
    hasFormulaNames ? `<t="str"><f>Marks!A${at + 2}</f><v>${name}</v>` : name,
    ...rest,
    ...kinds.map((kind, k) => cell(kind, at + 2, 5 + k)),
  ]);
  const list = sheetData([header, ...rows]);
  const table = tablePart("Pupils", `A1:${addressOf(last, header.length)}`, header);
  const marks = people.map(([name], at) => [name, 100 + at, `<><f>List!C${at + 2}</f><v>0</v>`]);
  return buildPackage({
    List: isTable
      ? { inner: `${list}<tableParts count="1"><tablePart r:id="rId1"/></tableParts>`, parts: [table] }
      : list,
    Marks: sheetData([["Name", "Test", "Maths"], ...marks]),
  });
}

test("through sorts, filters, edits and undos, every person keeps their own values in the download", async () => {
  const seen = { sorted: new Set<string>(), refused: new Set<string>() };
  for (const seed of range(36)) {
    const random = new Random(seed + 1);
    const people = classRows(6 + random.below(6), seed + 1).slice(1);
    const all = Object.keys(FORMULAS);
    const kinds = [
      ...new Set([all[seed % all.length], ...range(random.below(3)).map(() => random.pick(all.slice(0, 9)))]),
    ];
    const make = () => makeWorkbook(people, kinds, kinds.includes("table"), seed % 5 === 0);
    const { workbook, sheetId, sheet, sort, undo, save } = await openSheet(make());
    const rows = range(people.length).map((at) => at + 1);
    const personIn = (row) =>
      people.find(([name]) => name === ((sheet().entries[row][0] as any).value ?? sheet().entries[row][0]))!;
    const hiddenPeople = () => [...sheet().hiddenRows].map((row) => personIn(row)[0]).sort();

    for (let step = 0; step < 8; step++) {
      const action = random.pick(["sort", "sort", "sort", "filter", "edit", "undo"]);
      if (action === "filter") workbook.setHiddenRows(sheetId, new Set(rows.filter(() => random.below(4) === 0)));
      if (action === "undo") undo();
      if (action === "edit") {
        const row = random.pick(rows);
        personIn(row)[2] = random.below(100);
        await workbook.writeColumn(sheetId, row, 2, [personIn(row)[2]]);
      }
      if (action !== "sort") continue;
      const [before, hidden, column, isAscending] = [
        sheet(),
        hiddenPeople(),
        2 + random.below(2),
        random.below(2) === 0,
      ];
      try {
        await sort(addressOf(2, column + 1), isAscending);
        const keys = rows.filter((row) => !sheet().hiddenRows.has(row)).map((row) => personIn(row)[column]);
        expect(keys).toEqual([...keys].sort((a, b) => (isAscending ? a - b : b - a)));
        expect(hiddenPeople()).toEqual(hidden);
        if (sheet() !== before) seen.sorted.add(kinds[0]);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(sheet()).toBe(before);
        seen.refused.add(kinds[0]);
      }
    }

    // What each person should have is what the workbook would give had only the edits been made.
    const [expected, { after }] = [new Package(make()), save()];
    const valuesIn = (book: Package, name: string, width: number) =>
      rows.map((row) => range(width).map((column) => calculate(book, name, addressOf(row + 1, column + 1))));
    expect([seed, valuesIn(after, "List", 7).sort()]).toEqual([seed, valuesIn(expected, "List", 7).sort()]);
    expect([seed, valuesIn(after, "Marks", 3)]).toEqual([seed, valuesIn(expected, "Marks", 3)]);
    const hiddenInFile = descendants(after.sheet("List"), "row").filter((row) => row.getAttribute("hidden"));
    expect(hiddenInFile.map((row) => calculate(after, "List", `A${row.getAttribute("r")}`)).sort()).toEqual(
      hiddenPeople(),
    );
  }
  expect([...seen.refused].sort()).toEqual([...NEED_THEIR_ORDER].sort());
  expect(Object.keys(FORMULAS).filter((kind) => !seen.sorted.has(kind))).toEqual(NEED_THEIR_ORDER);
});
