import { makePlan } from "../../src/planner/plan";
import { DEFAULT_REQUEST } from "../../src/planner/request";
import { scoreGroups } from "../../src/planner/result";
import { namesSheet } from "../../src/report/names-sheet";
import { resultSheet } from "../../src/report/result-sheet";
import { isResultSheet } from "../../src/roster/own-sheets";
import { classRows, planOf, range, read, session, withColumn } from "../support/data";
import { diversity, standardDistance } from "../support/oracle";

/** Groups that are dealt out in turn, which is all that a layout needs. */
function dealt(plan) {
  const { length } = plan.groupNames;
  const deal = (round) =>
    Int32Array.from(plan.roster.rows, (_, person) => (person + round * Math.floor(person / length)) % length);
  return scoreGroups(plan, range(plan.request.rounds).map(deal), session);
}
const dealtOf = (rows, request) => dealt(planOf(rows, request));
const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const textOf = ({ entries }) => entries.flat().join("\n");

/** The cells under the first one that says `title`, down to a blank. */
function under(entries, title) {
  const top = entries.findIndex((row) => row.includes(title));
  const cells = entries.slice(top + 1).map((row) => row[entries[top].indexOf(title)] ?? "");
  return cells.slice(0, [...cells, ""].indexOf(""));
}

/** A figure from a table, whichever way round it lies. */
function figure(entries, first, second) {
  for (const [across, down] of [
    [first, second],
    [second, first],
  ]) {
    for (const [top, header] of entries.entries()) {
      if (header.indexOf(across) < 1) continue;
      const row = entries.slice(top).find((cells) => cells[0] === down || cells.length === 0);
      if (typeof row?.[header.indexOf(across)] === "number") return row[header.indexOf(across)];
    }
  }
}

/** The share of a Letter page that each page fills: 7.5 by 9.9 inches, with 7 pixels to a character. */
function pageFills({ entries, layout }) {
  const scale = Math.min(1, (7.5 * 96) / (7 * total(layout.columnWidths)));
  const heights = new Map(layout.rowHeights);
  const starts = [0, ...layout.print.pageStarts, entries.length];
  const points = (start, end) => total(range(end - start).map((offset) => heights.get(start + offset) ?? 15));
  return { scale, fills: starts.slice(1).map((end, page) => (scale * points(starts[page], end)) / (9.9 * 72)) };
}

test.each([3, 20])("the sheet of %i groups has members, scores, balance and settings", async (groups) => {
  const rows = classRows(3 * groups);
  const result = await dealtOf(rows, { sizes: { groups }, seed: 42 });
  const sheet = resultSheet(result, "Class");
  const { entries, layout } = sheet;
  const { assignment, members } = result.rounds[0];
  const people = members[1].map((person) => rows[person + 1]);
  const score = diversity(standardDistance(rows.slice(1), [1, 2, 3]), assignment, 1);
  expect(under(entries, "Group 2")).toEqual(people.map(([name]) => name).sort());
  expect(entries).toContainEqual(["Group 2", 3, expect.closeTo(score, 9), expect.closeTo(score / 3, 9)]);
  expect(figure(entries, "Group 2", "Gender: F")).toBe(people.filter((row) => row[1] === "F").length);
  expect(figure(entries, "Group 2", "Maths (mean)")).toBeCloseTo(total(people.map((row) => row[2])) / 3);
  expect(figure(entries, "Whole list", "Maths (mean)")).toBeCloseTo(
    total(rows.slice(1).map((row) => row[2])) / (3 * groups),
  );
  expect(textOf(sheet)).toMatch(/Gender, Maths, Reading[^]*method auto, seed 42[^]*MDGP sheet format\n2$/);
  expect(isResultSheet({ top: 0, left: 0, values: entries as any })).toBe(true);
  const { labels, values } = layout.chart!;
  expect([entries[labels.top + 1][labels.left], entries[values.top + 1][values.left]]).toEqual([
    "Group 2",
    expect.closeTo(score / 3, 9),
  ]);
});

test("four classes of 30 take two pages at most, with many columns and a locked class", async () => {
  let rows = classRows(120);
  for (const [header, count] of [
    ["Primary school", 12],
    ["Home language", 8],
    ["Behaviour", 3],
    ["Support", 3],
  ] as const) {
    rows = withColumn(rows, header, (person) => `Some value ${"ABCDEFGHIJKL"[(7 * person + (person >> 3)) % count]}`);
  }
  const locked = [{ name: "1", people: range(30).map((at) => 4 * at) }];
  const sheet = resultSheet(await dealtOf(rows, { sizes: { groups: 4 }, locked }), "Year 7");
  const { scale, fills } = pageFills(sheet);
  expect(under(sheet.entries, "Group 4")).toHaveLength(30);
  expect(figure(sheet.entries, "Whole list", "Primary school: Some value L")).toBeGreaterThan(0);
  expect(fills.length).toBeLessThanOrEqual(2);
  expect(Math.max(...fills)).toBeLessThan(1);
  expect(scale).toBeGreaterThan(0.65);
  expect(sheet.entries.filter((row) => String(row).includes("Ana Ash")).length).toBeLessThanOrEqual(2);
});

test.each([
  ["2 groups", 600, { sizes: { groups: 2 } }, 5],
  ["2,500 groups", 5000, { sizes: { size: 2 } }, 160],
  ["52 rounds", 30, { sizes: { size: 2 }, rounds: 52 }, 20],
])("%s are one page wide, with every name in every round, and no page overfull", async (_, count, request, pages) => {
  const rows = classRows(count);
  const result = await dealtOf(rows, request);
  const sheet = resultSheet(result, "List");
  const names = new Set(rows.slice(1).map(([name]) => name));
  expect(sheet.entries.flat().filter((entry) => names.has(entry))).toHaveLength(count * result.rounds.length);
  expect(sheet.entries.every((row) => row.length <= sheet.layout.columnWidths.length)).toBe(true);
  const { scale, fills } = pageFills(sheet);
  expect(scale).toBeGreaterThan(0.65);
  expect(fills.length).toBeLessThanOrEqual(pages);
  expect(Math.max(...fills)).toBeLessThan(1);
});

test("no round is cut by a page break", async () => {
  const { entries, layout } = resultSheet(await dealtOf(classRows(30), { sizes: { size: 2 }, rounds: 12 }), "List");
  const firsts = layout.print!.pageStarts!.map((row) => entries[row][0]);
  expect(firsts.length).toBeGreaterThan(2);
  expect(firsts.filter((text) => !/^(Round \d+|Scores|Settings)$/.test(String(text)))).toEqual([]);
});

test("a long header or name gets the lines that it needs", async () => {
  const header = "How confident do you feel when you have to present your work to the whole class";
  const rows = withColumn(classRows(8), header, (person) => (person * 5) % 7);
  rows[1][0] = "Maria de los Angeles Fernandez de Cordoba y Montenegro";
  const { entries, layout } = resultSheet(await dealtOf(rows, { sizes: { groups: 2 } }), "List");
  for (const text of [`${header} (mean)`, rows[1][0]]) {
    const row = entries.findIndex((cells) => cells.includes(text));
    const lines = Math.ceil((0.85 * text.length) / layout.columnWidths[entries[row].indexOf(text)]);
    expect(lines).toBeGreaterThan(1);
    expect(new Map(layout.rowHeights).get(row)).toBeGreaterThanOrEqual(15 * lines);
  }
});

test("live formulas refer to their own rows", async () => {
  const live = {
    size: (round, group) => `=S(${round},${group})`,
    diversity: (round, group) => `=D(${round},${group})`,
  };
  const { entries } = resultSheet(await dealtOf(classRows(8), { sizes: { groups: 2 }, rounds: 6 }), "List", live);
  const formulas = entries.map((row) => row.map((entry: any) => entry.formula));
  const row = formulas.findIndex((cells) => cells[1] === "=S(5,1)") + 1;
  expect(formulas[row - 1].slice(2)).toEqual(["=D(5,1)", `=C${row}/MAX(1,B${row}*(B${row}-1)/2)`]);
  expect(formulas[row].slice(1, 3)).toEqual([`=SUM(B${row - 1}:B${row})`, `=SUM(C${row - 1}:C${row})`]);
});

test("a hidden column is nowhere on the sheet, even where it was mixed on and ruled by", async () => {
  const rows = withColumn(classRows(12), "Care (2027)", (person) => (person % 3 === 0 ? "Fostered" : "Home"));
  const roster = read(rows, {}, { hiddenColumns: new Set([4]) });
  const columns = roster.columns.map((column) => (column.isHidden ? { ...column, weight: 1, isChosen: true } : column));
  const rules = [{ kind: "spread" as const, column: "Care (2027)" }];
  const text = textOf(
    resultSheet(
      await dealt(makePlan({ ...roster, columns }, { ...DEFAULT_REQUEST, sizes: { groups: 3 }, rules })),
      "List",
    ),
  );
  expect(text).not.toMatch(/Care|Fostered|Home/);
  expect(text).toMatch(/Not kept/);
});

test.each([
  [11, 5],
  [120, 4],
  [300, 75],
])("the names sheet of %i people holds titles and names alone, and no page is blank", async (count, groups) => {
  const rows = classRows(count);
  const sheet = namesSheet(await dealtOf(rows, { sizes: { groups } }), 0);
  const { entries, layout } = sheet;
  expect(entries.flat().filter(Boolean).sort()).toEqual(
    [...rows.slice(1).map(([name]) => name), ...range(groups).map((group) => `Group ${group + 1}`)].sort(),
  );
  for (const start of [0, ...layout.print!.pageStarts!]) expect(entries[start][0]).toMatch(/^Group/);
  expect(Math.max(...pageFills(sheet).fills)).toBeLessThan(1);
  expect(Math.max(...layout.styles.map(({ area }) => area.top + area.height))).toBe(entries.length);
  expect(entries.at(-1)!.some(Boolean)).toBe(true);
});

test("each wish is answered on the Groups sheet, and none is on the names sheet", async () => {
  const base = classRows(8);
  // Dealt out in turn, neighbours are apart: only the first has a friend with them.
  const rows = withColumn(base, "Friends", (person) => [base[3][0], base[1][0]][person]);
  const result = await dealtOf(rows, {
    sizes: { groups: 2 },
    rules: [{ kind: "friends-columns", columns: ["Friends"] }],
  });
  expect(resultSheet(result, "List").entries.slice(0, 4).join("\n")).toMatch(/friend.*Ben Ash|Ben Ash.*friend/);
  expect(textOf(namesSheet(result, 0))).not.toMatch(/friend/i);
});
