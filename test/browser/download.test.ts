import { readFileSync, readdirSync } from "node:fs";
import { classRows, range } from "../support/data";
import { sizesOf } from "../support/oracle";
import { Package, addressOf, comparePackages, descendants, place } from "../support/package";
import { buildPackage, sheetData, tablePart } from "../support/package-builder";
import { expectOnlyGroupsAdded, packageFaults } from "../support/package-checks";
import { useSite } from "./page";

const open = useSite();
const fixture = (name) => readFileSync(`test/fixtures/${name}`);
const columnOf = (book: Package, sheet, first: string, count) =>
  range(count).map((offset) => book.value(sheet, addressOf(place(first)[0] + offset, place(first)[1])));
const hiddenRows = (book: Package, sheet) =>
  descendants(book.sheet(sheet), "row").flatMap((row) => (row.getAttribute("hidden") ? +row.getAttribute("r") : []));

const EXPECTED = {
  "names-and-formats.xlsx": { sheet: "Class", header: "I1", hidden: /Salary/ },
  "newer-functions.xlsx": { sheet: "List", header: "F1" },
  "year-seven.xlsx": { sheet: "Year 7", header: "N3", hidden: /Safeguarding/, table: "A3:N123", model: "L3" },
};

test.each([
  ["before the grid has loaded", false],
  ["in the grid", true],
])("each workbook comes back as it went in, with the groups that were shown, %s", async (_, withGrid) => {
  const { upload, gridIsDrawn, press, download, pane, strays } = await open({ withGrid });
  for (const file of readdirSync("test/fixtures/workbooks")) {
    const { sheet, header, hidden, table, model } = EXPECTED[file];
    await upload(`workbooks/${file}`);
    if (withGrid) await gridIsDrawn();
    const people = parseInt(await pane.getByText(/^\d+ people$/).innerText());
    await press("Make groups");
    const { name, bytes } = await download();

    expect(name).toBe(file.replace(".xlsx", " with groups.xlsx"));
    const { after, written } = expectOnlyGroupsAdded(fixture(`workbooks/${file}`), bytes, sheet);
    const [title, ...groups] = columnOf(after, sheet, header, people + 1);
    expect([title, written.length, Math.max(...sizesOf(groups))]).toEqual(["Group", people + 1, 4]);
    expect(after.tables(sheet)[0]?.getAttribute("ref")).toBe(table);
    if (model) expect(after.look(sheet, header)).toEqual(after.look(sheet, model));
    if (hidden) expect([...after.cells("Groups").values()].map(({ value }) => value).join()).not.toMatch(hidden);
    expect(after.related(after.related(after.pathOf("Groups"), "drawing")[0], "chart")).toHaveLength(1);
  }
  expect(strays).toEqual([]);
});

test("edits, a filter and a sort are patched in, and what a sort leaves behind is said first", async () => {
  const original = fixture("workbooks/year-seven.xlsx");
  const before = new Package(original);
  const { page, upload, gridIsDrawn, type, goTo, click, sees, press, download, dialog, strays } = await open();
  await upload("workbooks/year-seven.xlsx");
  await gridIsDrawn();
  const untouched = await download();
  expect(untouched.name).toBe("year-seven.xlsx");
  expect(comparePackages(original, untouched.bytes)).toMatchObject({ changed: [], added: [], removed: [] });

  await type("E4", "55");
  await type("A124", "Zed");
  await sees("121 people");
  const edited = comparePackages(original, (await download()).bytes);
  const { after } = edited;
  expect(edited.cells["Year 7"]).toEqual(["E4", "A124"]);
  expect(after.cells("Year 7").get("E4")).toMatchObject({ value: 55, style: before.cells("Year 7").get("E4")!.style });
  expect(after.tables("Year 7")[0].getAttribute("ref")).toBe("A3:M124");
  // A formula that names the table's column has followed the edit, and is still a formula.
  const marks = columnOf(after, "Year 7", "E4", 120).filter((mark) => mark !== "") as number[];
  expect(after.cells("Stats").get("B2")).toMatchObject({
    formula: "AVERAGE(Pupils[Maths])",
    value: expect.closeTo(marks.reduce((sum, mark) => sum + mark) / marks.length, 6),
  });

  // The filter is older than the Group column, which must still move with its people.
  await goTo("B4");
  await click("Filter");
  await press("Make groups");
  await press("Write to sheet");
  const grouped = new Package((await download()).bytes);
  await click("Show sheet");
  await goTo("B4");
  await click("Sort down");
  await click("Download xlsx");
  await dialog.getByText(/comments do not follow a sort.*A5/).waitFor();
  await click("Cancel");
  const { bytes } = await download("Download anyway");
  const sorted = new Package(bytes);
  const people = (book: Package) =>
    range(120).map((at) => {
      const cells = range(14).map((column) => addressOf(4 + at, 1 + column));
      return JSON.stringify([
        cells.map((cell) => book.value("Year 7", cell)),
        book.look("Year 7", cells[0]),
        book.look("Year 7", cells[9]),
      ]);
    });
  expect(packageFaults(bytes)).toEqual([]);
  expect(people(sorted)).not.toEqual(people(grouped));
  expect(people(sorted).sort()).toEqual(people(grouped).sort());
  const surnames = columnOf(sorted, "Year 7", "B4", 120);
  expect(surnames).toEqual([...surnames].sort().reverse());

  // Undoing the sort leaves nothing to warn of.
  await goTo("B4");
  await page.keyboard.press("ControlOrMeta+Z");
  expect(people(new Package((await download()).bytes))).toEqual(people(grouped));
  expect(strays).toEqual([]);
});

test("filtered rows are left out of the groups, and stay hidden in the download", async () => {
  const rows = classRows(16);
  const women = range(17).filter((row) => rows[row][1] === "F");
  const { page, upload, gridIsDrawn, goTo, click, sees, press, download } = await open();
  await upload(
    "class.xlsx",
    buildPackage({ Class: `<cols><col min="1" max="4" width="20"/></cols>${sheetData(rows)}` }),
  );
  await gridIsDrawn();
  await click("Filter");
  await page.waitForTimeout(500);
  // The filter's button is drawn at the right of B1, and the editor waits at the corner of the selected cell.
  await goTo("C1");
  const { x, y } = await page.evaluate(() => document.activeElement!.getBoundingClientRect().toJSON());
  await page.mouse.click(x - 9, y + 14);
  await page.locator("[data-u-comp=sheets-filter-panel-values-virtual] label").nth(1).click();
  await click("Confirm");
  await sees(`${women.length} people`);
  await press("Make groups");
  const book = new Package((await download()).bytes);
  expect(range(17).filter((row) => row > 0 && book.value("Class", `E${row + 1}`) !== "")).toEqual(women);
  expect(hiddenRows(book, "Class")).toEqual(range(17).flatMap((row) => (rows[row][1] === "M" ? row + 1 : [])));

  await click("Show sheet");
  await goTo("H1");
  await click("Filter");
  await sees("16 people");
});

test("a row is deleted with a warning, but never where it would break a table", async () => {
  const rows = classRows(9);
  const check = `<dataValidations count="1"><dataValidation type="whole" sqref="C2:C10"><formula1>0</formula1></dataValidation></dataValidations>`;
  const plain = sheetData([...rows, [], ["", "", "<><f>SUM(C2:C10)</f><v>0</v>"]]) + check;
  const inner = `${sheetData(rows)}<tableParts count="1"><tablePart r:id="rId1"/></tableParts>`;
  const { page, upload, gridIsDrawn, sees, download } = await open();
  const deleteThirdRow = async () => {
    await gridIsDrawn();
    const { x, y } = (await page.locator("canvas[data-u-unit-id^=book]").boundingBox())!;
    await page.mouse.click(x + 20, y + 20 + 2.5 * 24, { button: "right" });
    await page.getByRole("button", { name: /^Delete selected row/i }).click();
  };

  await upload("plain.xlsx", buildPackage({ Class: plain }));
  await deleteThirdRow();
  await sees("8 people");
  const { bytes, asked } = await download("Download anyway");
  expect(asked[0]).toMatch(/deleted.*input checks/);
  const book = new Package(bytes);
  expect(columnOf(book, "Class", "A1", 10)).toEqual([...rows.filter((_, row) => row !== 2).map(([name]) => name), ""]);
  expect(book.cells("Class").get("C11")?.formula).toBe("SUM(C2:C9)");

  const tabled = buildPackage({ Class: { inner, parts: [tablePart("Pupils", "A1:D10", rows[0])] } });
  await upload("table.xlsx", tabled);
  await deleteThirdRow();
  await page.getByRole("alert").getByText("Hide a row").waitFor();
  expect(comparePackages(tabled, (await download()).bytes).changed).toEqual([]);
});

test.each([
  ["format-1-classes.xlsx", "Year 7", "N", "120 people", "4 rules"],
  ["format-1-second-round.xlsx", "Sample class", "H", "30 people", "1 wish"],
])("the released %s opens with its rules, and its output is replaced", async (file, sheet, column, people, rules) => {
  const { upload, sees, press, download } = await open({ withGrid: false });
  await upload(`released/${file}`);
  await sees(people);
  await sees(rules);
  await press("Make groups");
  const { name, bytes } = await download("Write, then download");
  await sees(`column ${column} and on the sheet "Groups".`);
  const { before, after, cells } = comparePackages(fixture(`released/${file}`), bytes);
  expect([name, packageFaults(bytes)]).toEqual([file.replace(".xlsx", " with groups.xlsx"), []]);
  expect(after.sheets).toEqual(before.sheets);
  expect((cells[sheet] ?? []).filter((address) => !address.startsWith(column))).toEqual([]);
});
