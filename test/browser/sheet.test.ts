import { fixture, valuesOf } from "../browser-sheet/open-sheet";
import { accessibilityFaults } from "../support/browser";
import { classRows, range } from "../support/data";
import { diversity } from "../support/oracle";
import { Package, comparePackages, descendants } from "../support/package";
import { buildPackage, sheetData, tablePart } from "../support/package-builder";
import { newSdkFaults } from "../support/validator";
import { useSite } from "./page";

// One page serves all, since loading the grid takes longer than any of these tests.
const openPage = useSite({ keepsPages: true });
let user: Awaited<ReturnType<typeof openPage>>;
beforeAll(async () => (user = await openPage({ hasTouch: true })));
afterEach(() => expect(user.strays.splice(0)).toEqual([]));

async function open(name: string, bytes = fixture(name)) {
  await user.upload(name, bytes);
  if (await user.dialog.isVisible()) await user.dialog.getByRole("button", { name: /^Discard/ }).click();
  await user.settled();
  await user.gridIsDrawn();
}
const downloaded = async () => new Package((await user.download()).bytes);
const alertSays = (text: string | RegExp) => user.page.getByRole("alert").getByText(text).waitFor();
const menuItem = (name: string) => user.dialog.getByRole("button", { name, exact: true });
async function sort(direction: string) {
  await user.click(`Sort ${direction}`);
  await user.settled();
}
/** The middle of a row, so far from the left, where rows are of the usual height. */
async function pointIn(row: number, pixels: number): Promise<[number, number]> {
  const { x, y } = (await user.page.locator("canvas[data-u-unit-id^=book]").boundingBox())!;
  return [x + pixels, y + 20 + (row - 0.5) * 24];
}

test("a sort from a dragged range moves whole people, the formula bar follows, and Ctrl+Z undoes it", async () => {
  const { page, goTo } = user;
  const [header, ...people] = valuesOf(new Package(fixture("plain.xlsx")), "List", 13, 4);
  await open("plain.xlsx");
  await goTo("C2:C13");
  await sort("down");
  expect(valuesOf(await downloaded(), "List", 13, 4)).toEqual([header, ...[...people].sort((a, b) => b[2] - a[2])]);

  await goTo("A2");
  await sort("up");
  await page.keyboard.press("ControlOrMeta+Z");
  await page.keyboard.press("ControlOrMeta+Z");
  expect(comparePackages(fixture("plain.xlsx"), (await user.download()).bytes).changed).toEqual([]);

  await goTo("A2");
  await sort("up");
  const bar = (await page.getByLabel("Go to cell").boundingBox())!;
  await page.mouse.click(bar.x + 500, bar.y + bar.height / 2);
  await page.keyboard.type(" Jr", { delay: 30 });
  await page.keyboard.press("Enter");
  const book = await downloaded();
  expect(valuesOf(book, "List", 2, 4)[1]).toEqual([
    "Ana García Jr",
    ...people.find(([name]) => name === "Ana García")!.slice(1),
  ]);
});

test("formulas still give each person's own values after a sort and an edit", async () => {
  const people = valuesOf(new Package(fixture("marks-from-another-sheet.xlsx")), "List", 13, 8).slice(1);
  await open("marks-from-another-sheet.xlsx");
  await user.goTo("C2");
  await sort("down");
  people.sort((a, b) => b[2] - a[2]);
  await user.type("C2", "200");
  Object.assign(people[0], { 2: 200, 4: 400 });
  const { book } = await user.downloadWhen((now) => now.value("List", "E2") === 400);
  expect(valuesOf(book, "List", 13, 8).slice(1)).toEqual(people);
});

test("a table takes in a newcomer with its formula, and typed formulas are stored as Excel wants them", async () => {
  const { type, goTo, downloadWhen } = user;
  await open("table-calculated.xlsx");
  await type("A18", "Aaron New\tM\t10\t20");
  await user.sees("17 people");
  await goTo("A2");
  await sort("up");
  await type("E3", "=[@Maths]+1");
  await type("H1", "=SUM(C2;C3)\t=SUM(C2:C17*D2:D17)\t=C2+");
  await alertSays("J1 is kept as text");
  await type("K1", "==> ask");
  await alertSays("K1 is kept as text");
  const { book, bytes } = await downloadWhen((now) => now.value("Class", "I1") !== "");

  const people = valuesOf(book, "Class", 18, 5).slice(1) as any[][];
  expect(book.tables("Class")[0].getAttribute("ref")).toBe("A1:E18");
  expect(people[0]).toEqual(["Aaron New", "M", 10, 20, 30]);
  expect(people.map((row) => row[4])).toEqual(people.map((row, at) => row[2] + (at === 1 ? 1 : row[3])));
  const products = people.slice(0, 16).reduce((sum, row) => sum + row[2] * row[3], 0);
  expect(["E3", "H1", "I1", "J1", "K1"].map((cell) => book.cells("Class").get(cell))).toMatchObject([
    { formula: "Table1[[#This Row],[Maths]]+1" },
    { formula: "SUM(C2,C3)", value: 10 + people[1][2], markup: expect.not.stringContaining("array") },
    { formula: "SUM(C2:C17*D2:D17)", value: products, markup: expect.stringMatching(/cm=1.*t=array/) },
    { formula: undefined, value: "=C2+" },
    { formula: undefined, value: "==> ask" },
  ]);
  expect(newSdkFaults(fixture("table-calculated.xlsx"), bytes)).toEqual([]);
});

test("Excel's spelling of our formula is recalculated, and ours is saved in that spelling", async () => {
  await open("xldudf.xlsx");
  await user.type("C2", "5");
  await user.type("G4", "=MDGP.DIVERSITY(C2:D3)");
  const isReady = (now: Package) => now.value("Class", "G2") !== 1234.5 && Number(now.value("Class", "G4")) > 0;
  const { book, bytes } = await user.downloadWhen(isReady);
  const marks = valuesOf(book, "Class", 17, 4).slice(1) as number[][];
  const distance = (a, b) => Math.hypot(marks[a][2] - marks[b][2], marks[a][3] - marks[b][3]);
  expect(["G2", "G4"].map((cell) => book.cells("Class").get(cell))).toMatchObject([
    {
      formula: "_xldudf_MDGP_DIVERSITY(C2:D17)",
      value: expect.closeTo(
        diversity(
          distance,
          marks.map(() => 1),
        ),
        6,
      ),
    },
    { formula: "_xldudf_MDGP_DIVERSITY(C2:D3)", value: expect.closeTo(distance(0, 1), 6) },
  ]);
  expect(newSdkFaults(fixture("xldudf.xlsx"), bytes)).toEqual([]);
});

test("a row is deleted where the file can follow, and elsewhere the menu says why not", async () => {
  const { page, sees } = user;
  const rows = classRows(9);
  await open("plain.xlsx", buildPackage({ Class: sheetData([...rows, [], ["", "", "<><f>SUM(C2:C10)</f><v>0</v>"]]) }));
  await page.mouse.click(...(await pointIn(3, 20)), { button: "right" });
  await menuItem("Delete the row").click();
  await sees("8 people");
  const book = await downloaded();
  expect(valuesOf(book, "Class", 9, 4)).toEqual(rows.filter((_, row) => row !== 2));
  expect(book.cells("Class").get("C11")?.formula).toBe("SUM(C2:C9)");

  const inner = `${sheetData(rows)}<tableParts count="1"><tablePart r:id="rId1"/></tableParts>`;
  const tabled = buildPackage({ Class: { inner, parts: [tablePart("Pupils", "A1:D10", rows[0])] } });
  await open("table.xlsx", tabled);
  await page.mouse.click(...(await pointIn(3, 80)), { button: "right" });
  await page.getByText("because the Excel table would not follow").waitFor();
  await user.screenshot("sheet-menu");
  expect(await menuItem("Delete the row").count()).toBe(0);
  await page.keyboard.press("Escape");
  await user.goTo("B3");
  await page.keyboard.press("ControlOrMeta+B");
  await alertSays("Change how it looks in Excel");
  await page.keyboard.press("ControlOrMeta+X");
  await alertSays("the Excel table");
  expect(comparePackages(tabled, (await user.download()).bytes).changed).toEqual([]);
});

test("cells from another program are pasted as their text", async () => {
  const { page } = user;
  await open("plain.xlsx");
  await page.evaluate(`navigator.clipboard.write([new ClipboardItem({
    "text/plain": new Blob(["New Person\\tF\\t61"], { type: "text/plain" }),
    "text/html": new Blob(['<table><tr style="color:red"><td><b>New</b> Person</td><td colspan=2>F</td></tr></table>'], { type: "text/html" }),
  })])`);
  await user.goTo("A14");
  await page.keyboard.press("ControlOrMeta+V");
  await user.sees("13 people");
  const { after, elements } = comparePackages(fixture("plain.xlsx"), (await user.download()).bytes);
  expect([valuesOf(after, "List", 14, 3)[13], elements.List]).toEqual([["New Person", "F", 61], ["dimension"]]);
});

test("a swipe scrolls and selects nothing, and a tap selects", async () => {
  const { page, context } = user;
  await open("long.xlsx", buildPackage({ Class: sheetData(classRows(80)) }));
  const touch = await context.newCDPSession(page);
  const [x, y] = await pointIn(15, 80);
  for (const step of range(11)) {
    const type = step === 0 ? "touchStart" : "touchMove";
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y: y - 24 * step }] });
  }
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  const selected = page.getByLabel("Go to cell");
  expect(await selected.inputValue()).toBe("A1");
  await page.touchscreen.tap(x, y);
  await page.waitForFunction((box: any) => box.value !== "A1", await selected.elementHandle());
  expect(await selected.inputValue()).toBe("A25");
});

test("filtered rows are left out of the groups, and stay hidden in the download", async () => {
  const { page, goTo, click, sees, dialog } = user;
  const rows = classRows(16);
  const rowsOf = (gender) => range(17).flatMap((row) => (rows[row][1] === gender ? row + 1 : []));
  await open("class.xlsx", buildPackage({ Class: sheetData(rows) }));
  await goTo("B2");
  await click("Filter");
  await dialog.getByLabel("M", { exact: true }).uncheck();
  await user.screenshot("sheet-filter");
  expect(await accessibilityFaults(page, "dialog")).toEqual([]);
  await click(`Show ${rowsOf("F").length} rows`);
  await sees(`${rowsOf("F").length} people`);
  await user.press("Make groups");
  const book = await downloaded();
  expect(range(18).filter((row) => row > 1 && book.value("Class", `E${row}`) !== "")).toEqual(rowsOf("F"));
  const hidden = descendants(book.sheet("Class"), "row").filter((row) => row.getAttribute("hidden"));
  expect(hidden.map((row) => +row.getAttribute("r"))).toEqual(rowsOf("M"));

  await click("Show sheet");
  await click("Edit the sheet");
  await menuItem("Show hidden rows").click();
  await user.press("Change setup");
  await sees("16 people");
});

test("the help's formulas beside the list are not mixed on when the file is opened again", async () => {
  await open("plain.xlsx");
  await user.type("E1", "Mine");
  await user.type("E2", "=MDGP.GROUPS(MDGP.SCALED(A1:D13),3)");
  const { bytes } = await user.downloadWhen((now) => now.value("List", "E13") !== "");
  await open("again.xlsx", bytes);
  await user.button(/not mixed/).click();
  await user.sees("our own formulas");
});

test("edits outlast a change of language, and the grid shows no key of Univer's in place of a word", async () => {
  const { page } = user;
  await open("plain.xlsx");
  await user.type("A14", "Late Comer");
  await user.sees("13 people");
  for (const language of ["de", "en"]) {
    await page.locator("select:has(option[lang=de])").selectOption(language);
    await page.locator(`html[lang^=${language}] .sheet-tools button[aria-haspopup]`).waitFor();
  }
  await user.type("A15", "Later Still");
  expect(valuesOf(await downloaded(), "List", 15, 1).slice(13)).toEqual([["Late Comer"], ["Later Still"]]);
  expect((await page.content()).match(/[">](sheets|ui|design|docs)[\w-]*\.[\w-]+\.[\w.-]+["<]/g)).toBeNull();
});
