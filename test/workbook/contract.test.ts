// What every adapter must do. Each runs in a real browser, on its spreadsheet's real library.
import { launchBrowser } from "../support/browser";
import { excelAdapter, univerAdapter } from "../support/workbooks";

const ROWS = [
  ["Name", "Mark", "Passed"],
  ["Ana", 7.5, true],
  ["Ben", "", false],
  ["Cleo", 3, true],
  ["Dan", 4, true],
];
const NO_LAYOUT = { styles: [], columnWidths: [] };
const trimmed = (rows) => rows.map((row) => row.slice(0, row.map((cell) => cell !== "").lastIndexOf(true) + 1));

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

describe.each([
  ["Excel", excelAdapter],
  ["Univer", univerAdapter],
])("the %s adapter", (_, open) => {
  let workbook, sheetId, select, close;
  beforeAll(async () => ({ workbook, sheetId, select, close } = await open(browser, ROWS, [2, 3])));
  afterAll(() => close());
  const column = async (left, height = 5) =>
    (await workbook.readEntries(sheetId, { top: 0, left, height, width: 1 })).flat();

  test("reads values with their types, blanks and hidden rows", async () => {
    expect(await workbook.readGrid(sheetId)).toMatchObject({
      top: 0,
      left: 0,
      values: ROWS,
      hiddenRows: new Set([2, 3]),
    });
    expect(await workbook.sheets()).toMatchObject([{ id: sheetId, name: "Class", isProtected: false }]);
  });

  test("tells the selection", async () => {
    const area = { top: 0, left: 1, height: 2, width: 2 };
    await select(area);
    expect(await workbook.selection()).toEqual({ sheetId, area });
  });

  test("writes a column across hidden rows, clears with a blank, and skips a null", async () => {
    await workbook.writeColumn(sheetId, 0, 3, ["Group", 1, 2, 3, 4]);
    expect(await column(3)).toEqual(["Group", 1, 2, 3, 4]);
    await workbook.writeColumn(sheetId, 1, 3, [null, "", 9, ""]);
    expect(await column(3)).toEqual(["Group", 1, "", 9, ""]);
  });

  test("keeps text as text", async () => {
    const texts = ["=1+1", "007", "<b>", "TRUE", "1/2", "-x", "+1", "'quoted"];
    await workbook.writeColumn(sheetId, 0, 40, texts);
    expect(await column(40, texts.length)).toEqual(texts);
  });

  test("adds, fills, refills, shows and deletes a sheet", async () => {
    const id = await workbook.addSheet("Groups");
    expect((await workbook.selection()).sheetId).toBe(sheetId);
    const area = { top: 1, left: 1, height: 1, width: 1 };
    await workbook.fillSheet(id, {
      entries: [["=1+1", "007"], [{ formula: "=B2+1", value: 3 }, 2], [], ["end"]],
      layout: { styles: [{ area, style: { bold: true, numberFormat: "0%" } }], columnWidths: [20] },
    });
    expect(await workbook.readEntries(id, { top: 0, left: 0, height: 2, width: 2 })).toMatchObject([
      ["=1+1", "007"],
      [{ formula: "=B2+1" }, 2],
    ]);
    expect((await workbook.readGrid(id)).formats[1][1]).toBe("0%");

    await workbook.fillSheet(id, { entries: [["only"]], layout: NO_LAYOUT });
    expect(trimmed((await workbook.readGrid(id)).values)).toEqual([["only"]]);
    await workbook.activate(id);
    expect((await workbook.selection()).sheetId).toBe(id);
    await workbook.deleteSheet(id);
    expect(await workbook.sheets()).toHaveLength(1);
    await expect(workbook.readGrid(id)).rejects.toThrow("no longer in this workbook");
  });

  test("reads an empty sheet as no values", async () => {
    expect((await workbook.readGrid(await workbook.addSheet("Empty"))).values).toEqual([]);
  });

  test("keeps settings", async () => {
    expect(await workbook.loadSettings()).toBeUndefined();
    await workbook.saveSettings('{"format":1}');
    expect(await workbook.loadSettings()).toBe('{"format":1}');
  });
});
