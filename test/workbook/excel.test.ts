import { excelAdapterPage } from "../support/adapter-bundles";
import { launchBrowser } from "../support/browser";
import { classRows, range } from "../support/data";
import { ExcelHost } from "../support/excel-host/host";
import { CLIENTS, openInExcel } from "../support/excel-host/page";
import { excelAdapter } from "../support/workbooks";

const call = (frame, method, ...values) =>
  frame.evaluate(async ([name, ...rest]) => (await (window as any).opened)[name](...rest), [method, ...values]);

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

test("hidden columns are found, and merges where Excel can list them", async () => {
  const { workbook, sheetId, host } = await excelAdapter(browser, classRows(5));
  host.active.hiddenColumns = new Set([1, 3, 9]);
  host.active.merges = [[0, 2, 1, 2]];
  const grid = await workbook.readGrid(sheetId);
  expect([grid.hiddenColumns, grid.merges]).toEqual([new Set([1, 3]), undefined]);

  const { page } = await openInExcel(browser, host, { html: excelAdapterPage(), excelApi: "1.13" });
  expect((await call(page, "readGrid", sheetId)).merges).toEqual([{ top: 0, left: 2, height: 1, width: 2 }]);
});

test.each(["@", "dd/mm/yyyy", "0%"])(
  "groups land rightly in cells formatted as %s, and clearing restores it",
  async (format) => {
    const { workbook, sheetId, host } = await excelAdapter(browser, classRows(3), [2]);
    host.active.put(
      range(4).map(() => [{ value: "", format }]),
      0,
      4,
    );
    const cells = () => range(4).map((row) => host.active.cell(row, 4));
    await workbook.writeColumn(sheetId, 0, 4, ["Group", 1, null, "7B"]);
    expect(cells()).toEqual([
      { value: "Group", format: "General" },
      { value: 1, format: "General" },
      { value: "", format },
      { value: "7B", format: "General" },
    ]);
    await workbook.writeColumn(sheetId, 0, 4, ["", "", null, ""]);
    expect(cells()).toEqual(Array(4).fill({ value: "", format }));
  },
);

test("a chart that fails gives a warning, and the cells stay", async () => {
  const { workbook, host } = await excelAdapter(browser, classRows(3));
  const id = await workbook.addSheet("Groups");
  const cell = (left) => ({ top: 0, left, height: 1, width: 1 });
  const chart = { title: "Diversity", labels: cell(0), values: cell(1), place: cell(3) };
  const content = { entries: [["A", 2]], layout: { styles: [], columnWidths: [], chart } };
  expect(await workbook.fillSheet(id, content)).toEqual([]);
  host.sabotage = (name) => name === "Add" && "GeneralException";
  expect(await workbook.fillSheet(id, content)).toEqual([{ pattern: "Excel could not draw the chart." }]);
  expect(host.sheet("Groups").values).toEqual([["A", 2]]);
});

test.each(CLIENTS)("the %s client fetches a coauthor's settings, and knows whether it prints", async (client) => {
  const host = new ExcelHost();
  const { frame, shareSettings } = await openInExcel(browser, host, { html: excelAdapterPage(), client });
  expect(await call(frame, "loadSettings")).toBeUndefined();
  host.settings = { mdgp: JSON.stringify("theirs") };
  await shareSettings();
  expect(await call(frame, "refreshSettings")).toBe("theirs");
  expect(await frame.evaluate(async () => (await (window as any).opened).canPrint)).toBe(client !== "Mac");
});

test("a save that the web reports as failed counts only if it did save", async () => {
  const host = new ExcelHost();
  const { frame } = await openInExcel(browser, host, { html: excelAdapterPage(), client: "web" });
  host.settingsFault = { error: 5001, saves: true };
  await call(frame, "saveSettings", "first");
  host.settingsFault.saves = false;
  await expect(call(frame, "saveSettings", "second")).rejects.toThrow("could not reach the settings");
  expect(host.settings).toEqual({ mdgp: JSON.stringify("first") });
});

test("a sheet is set up to print one page wide, and a refill leaves none of the old layout", async () => {
  const { workbook, host } = await excelAdapter(browser, classRows(3));
  const id = await workbook.addSheet("Groups");
  const row = { top: 0, left: 0, height: 1, width: 3 };
  const layout = { styles: [{ area: row, style: { lineBelow: "#CCCCCC" } }], columnWidths: [] };
  const print = { orientation: "landscape" as const, pageStarts: [2] };
  await workbook.fillSheet(id, { entries: [["Title"], [1, 2, 3], [4]], layout: { ...layout, merges: [row], print } });
  const sheet = host.sheet("Groups");
  expect(sheet.merges).toEqual([[0, 0, 1, 3]]);
  expect(sheet.page).toMatchObject({ Orientation: "Landscape", Zoom: { horizontalFitToPages: 1 }, breaks: [2] });
  await workbook.fillSheet(id, { entries: [[1, 2, 3]], layout: { ...layout, print: { orientation: "portrait" } } });
  expect([sheet.merges, sheet.page.breaks, sheet.values]).toEqual([[], [], [[1, 2, 3]]]);
});
