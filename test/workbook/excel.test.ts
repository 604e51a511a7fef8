import { launchBrowser } from "../support/browser";
import { classRows, range } from "../support/data";
import { excelAdapter } from "../support/workbooks";

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

test.each<[string, () => any[][]]>([
  ["full-precision numbers", () => range(650).map((i) => range(650).map((j) => Math.sqrt(i + 2 * j + 0.5)))],
  ["long texts", () => range(400).map((row) => [row, "x".repeat(20_000)])],
])("%s past the 5 MB cap are read and written in blocks", async (_, make) => {
  const rows = make();
  expect(JSON.stringify(rows).length).toBeGreaterThan(6e6);
  const { workbook, sheetId, host } = await excelAdapter(browser, rows);
  expect(JSON.stringify((await workbook.readGrid(sheetId)).values) === JSON.stringify(rows)).toBe(true);
  await workbook.fillSheet(await workbook.addSheet("Copy"), {
    entries: rows,
    layout: { styles: [], columnWidths: [] },
  });
  expect(JSON.stringify(host.sheet("Copy").values) === JSON.stringify(rows)).toBe(true);
});

test("a stray value far away does not hide the list, and a list past the limit is refused unread", async () => {
  const { workbook, sheetId, host } = await excelAdapter(browser, classRows(5));
  host.active.put([["stray"]], 900_000, 20);
  expect((await workbook.readGrid(sheetId, { top: 2, left: 1, height: 1, width: 1 })).values).toEqual(classRows(5));
  await expect(workbook.readGrid(sheetId)).rejects.toThrow("limit of 5,000,000 cells");
});

test("hidden rows are found even where the first column is hidden", async () => {
  const { workbook, sheetId, host } = await excelAdapter(browser, classRows(5), [2]);
  host.active.hiddenColumns.add(0);
  expect((await workbook.readGrid(sheetId)).hiddenRows).toEqual(new Set([2]));
});

test("several selected blocks point at the first", async () => {
  const { workbook, host } = await excelAdapter(browser, classRows(5));
  host.select(host.active, [1, 1, 3, 1], [1, 3, 3, 1]);
  expect((await workbook.selection()).area).toEqual({ top: 1, left: 1, height: 1, width: 1 });
});
