import { utils, write } from "@e965/xlsx";
import { valuesOf } from "../browser-sheet/open-sheet";
import { accessibilityFaults } from "../support/browser";
import { classRows } from "../support/data";
import { diversity, sizesOf, standardDistance } from "../support/oracle";
import { Package } from "../support/package";
import { buildPackage, sheetData } from "../support/package-builder";
import { packageFaults } from "../support/package-checks";
import { useSite } from "./page";

const open = useSite();
const asText = (rows, delimiter = "\t") => rows.map((row) => row.join(delimiter)).join("\r\n");
const LATIN_1 = Buffer.from(asText([...classRows(11), ["Renée Dupré", "F", 61, 70.5]], ","), "latin1");

test("a workbook is edited, grouped, measured by formulas and downloaded, and a later run replaces the groups", async () => {
  const rows = classRows(14).map((row, at) => [["Name", "=1+1", "007"][at] ?? row[0], ...row.slice(1)]);
  const { page, upload, sees, press, click, field, cards, type, download, downloadWhen, strays } = await open();
  const withUnknown = rows.map((row, at) =>
    at === 4 ? [...row, ...Array(6).fill(""), "<><f>NOVEL(1)</f><v>4242</v>"] : row,
  );
  // Each text that the grid paints.
  await page.evaluate(`window.painted = new Set();
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) { painted.add(text); fillText.call(this, text, ...rest); };
    undefined`);
  await upload("7B.xlsx", buildPackage({ Notes: sheetData([["Term starts soon"]]), Class: sheetData(withUnknown) }));
  await sees("14 people");
  await type("C4", "12");
  rows[3][2] = 12;
  await field("People").fill("5");
  await press("Make groups");
  await press("Write to sheet");
  await click("Show sheet");
  await type("H1", "=MDGP.DIVERSITY(MDGP.SCALED(A1:D15),E1:E15)");
  await type("H2", "=MDGP.DIVERSITY(A1:D15,E1:E3)");
  await page.getByRole("alert").getByText("MDGP.DIVERSITY: groups has 3 labels").waitFor();
  await type("J1", "=MDGP.GROUPS(MDGP.SCALE(A1:D15),2)");

  const { bytes, book } = await downloadWhen((now) => now.value("Class", "J14") !== "");
  const cells = valuesOf(book, "Class", 15, 10);
  const labels = cells.slice(1).map((row) => row[4]);
  const total = diversity(standardDistance(rows.slice(1), [1, 2, 3]), labels);
  expect(packageFaults(bytes)).toEqual([]);
  expect(cells.map((row) => row.slice(0, 4))).toEqual(rows);
  expect([cells[0][4], sizesOf(labels)]).toEqual(["Group", [5, 5, 4]]);
  expect(cells[0][7]).toBeCloseTo(total, 6);
  expect(sizesOf(cells.slice(0, 14).map((row) => row[9]))).toEqual([7, 7]);
  expect(valuesOf(book, "Groups", 40, 3).find((row) => row[0] === "Total")![2]).toBeCloseTo(total, 6);
  const painted = (await page.evaluate("[...painted]")) as string[];
  expect(painted.filter((text) => /E\+|##|#NAME/.test(text))).toEqual([]);
  expect(painted).toContain("4242");
  expect(painted.some((text) => Math.abs(Number(text) - total) < 0.01)).toBe(true);

  await upload("7B with groups.xlsx", bytes);
  await sees("Your groups");
  await press("Try another");
  await press('Replace "Group"');
  await sees('column E and on the sheet "Groups".');
  expect((await cards()).map(({ length }) => length).sort()).toEqual([4, 5, 5]);
  expect((await download()).name).toBe("7B with groups.xlsx");
  expect(strays).toEqual([]);
});

test("samples, a pasted list, a dropped file and other formats all open before the grid has loaded", async () => {
  const { page, click, sees, upload, press, download, strays } = await open({ withGrid: false });
  for (const [sample, sign] of Object.entries({
    "Year group": "120 people",
    Staff: "42 people",
    Distances: "Read as distances",
  })) {
    await click(sample);
    await sees(sign);
  }

  await page.evaluate((text) => navigator.clipboard.writeText(text), asText(classRows(7)));
  await click("Paste a list");
  await page.keyboard.press("ControlOrMeta+V");
  await sees("7 people");
  await press("Make groups");
  const pasted = await download();
  const book = new Package(pasted.bytes);
  expect([pasted.name, book.sheets.map(({ name }) => name)]).toEqual([
    "My list with groups.xlsx",
    ["My list", "Groups", "MDGP settings"],
  ]);
  expect(valuesOf(book, "My list", 8, 4)).toEqual(classRows(7));

  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "dropped.csv"));
      return transfer;
    },
    asText(classRows(9), ";"),
  );
  await page.dispatchEvent("main", "dragover", { dataTransfer });
  await page.getByText("Drop the file").waitFor();
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await click("Start afresh");
  await sees("9 people");

  for (const [bookType, count] of [
    ["biff8", 10],
    ["xlsm", 12],
  ] as const) {
    const source = utils.book_new(utils.aoa_to_sheet(classRows(count)), "Class");
    await upload(`list.${bookType.replace("biff8", "xls")}`, write(source, { bookType, type: "buffer" }));
    await sees(`${count} people`);
    const { name, bytes } = await (bookType === "xlsm" ? download() : download("Download anyway"));
    expect(name).toBe(bookType === "xlsm" ? "list.xlsm" : "list.xlsx");
    expect(valuesOf(new Package(bytes), "Class", count + 1, 4)).toEqual(classRows(count));
  }

  await upload("reading/active-sheet.xlsx");
  await sees("8 people");
  expect(strays).toEqual([]);
});

test("a guessed encoding is shown, and can be overruled", async () => {
  const { page, upload } = await open({ withGrid: false });
  await upload("list.csv", LATIN_1);
  await page.getByRole("cell", { name: "Renée Dupré" }).waitFor();
  await page.getByLabel("Do letters look wrong?").selectOption("windows-1251");
  await page.getByRole("cell", { name: "Renйe Duprй" }).waitFor();
});

test("a damaged file, another file and a reload all leave unwritten groups alone unless the user agrees", async () => {
  const { page, press, upload, click, cards, dialog, sees, download, asksToLeave } = await open({ withGrid: false });
  expect(await asksToLeave()).toBe(false);
  await press("Make groups");
  const groups = await cards();
  expect(await asksToLeave()).toBe(true);

  await upload("broken.xlsx", "PK\x03\x04 nothing more");
  await page.getByRole("alert").getByText("damaged").waitFor();
  await upload("list.csv", asText(classRows(9)));
  await dialog.getByText("not written").waitFor();
  await page.keyboard.press("Escape");
  await dialog.waitFor({ state: "detached" });
  expect(await cards()).toEqual(groups);

  await press("Write to sheet");
  expect(await asksToLeave()).toBe(true);
  const written = await download();
  expect(await asksToLeave()).toBe(false);
  await press("Try another");
  const column = ({ bytes }) => valuesOf(new Package(bytes), "Sample class", 32, 7).map((row) => row[6]);
  expect(column(await download("Download as it is"))).toEqual(column(written));
  await upload("list.csv", asText(classRows(9)));
  await click("Discard");
  await sees("9 people");
});

test("a typed list, a pasted one and a changed weight are not lost unasked", async () => {
  const { page, click, sees, dialog, upload, download, asksToLeave, pane } = await open({ withGrid: false });
  await click("Paste a list");
  await dialog.getByRole("textbox").fill(asText(classRows(7)));
  expect(await asksToLeave()).toBe(true);
  await page.keyboard.press("Escape");
  await upload("list.csv", asText(classRows(9)));
  await dialog.getByText("typed a list").waitFor();
  await click("Cancel");
  await click("Paste a list");
  await click("Use this list");
  await sees("7 people");
  expect(await asksToLeave()).toBe(true);
  await download();
  expect(await asksToLeave()).toBe(false);

  await pane.getByRole("checkbox", { name: /^Maths/ }).uncheck();
  expect(await asksToLeave()).toBe(true);
  await upload("list.csv", asText(classRows(9)));
  await dialog.getByText("rules and settings").waitFor();
  await click("Discard and start afresh");
  await sees("9 people");
  expect(await asksToLeave()).toBe(false);
});

test("with a file open, a pasted list and a second file go where the user says", async () => {
  const { page, click, sees, press, dialog, upload, offer, download } = await open({ withGrid: false });
  const paste = async (count: number, answer: string) => {
    await click("Paste a list");
    await dialog.getByRole("textbox").fill(asText(classRows(count)));
    await click("Use this list");
    await click(answer);
    await sees(`${count} people`);
  };
  const sheetsIn = ({ bytes }) =>
    new Package(bytes).sheets.flatMap(({ name, state }) => (state === "visible" ? name : []));
  await upload("sheet/two-classes.xlsx");
  await press("Make groups");
  await paste(8, "Add as a new sheet");
  await press("Make groups");
  const both = await download();
  expect(sheetsIn(both).slice(0, 3)).toEqual(["7A", "7B", "My list"]);
  expect(["7A", "My list"].map((sheet) => new Package(both.bytes).value(sheet, "E1"))).toEqual(["Group", "Group"]);
  await paste(6, "Start afresh");

  const answers = classRows(6).map(([name], at) => [name, at === 0 ? "Pet" : ["Cat", "Dog"][at % 2]]);
  await offer("form.csv", asText([answers[0], ...answers.slice(1).reverse()]));
  await click("Add to this list");
  await click("Add the answers");
  await page.getByRole("cell", { name: "Pet" }).waitFor();
  const fresh = await download();
  const joined = valuesOf(new Package(fresh.bytes), "My list", 7, 5);
  expect(sheetsIn(fresh)).toEqual(["My list"]);
  expect(joined.map((row) => [row[0], row[4]])).toEqual(answers);
});

test("the grid never takes the keyboard unasked, and lets it go", async () => {
  const { page, field, gridIsDrawn, goTo } = await open();
  const focus = () => page.evaluate(() => document.activeElement!.closest("#toolbar, #spreadsheet, #sheet, #root")?.id);
  const comesTo = (id) => page.waitForFunction((it) => document.activeElement!.closest(`#${it}`), id);
  await field("People").focus();
  await gridIsDrawn();
  await page.waitForTimeout(500);
  expect(await focus()).toBe("root");

  await page.getByRole("button", { name: "Sort down" }).focus();
  for (let tabs = 0; tabs < 6 && (await focus()) !== "root"; tabs++) await page.keyboard.press("Tab", { delay: 50 });
  expect(await focus()).toBe("root");
  for (const key of ["Escape", "F6"]) {
    await goTo("B3");
    await page.keyboard.press("Tab");
    await page.waitForFunction(
      () => document.querySelector<HTMLInputElement>("[aria-label='Go to cell']")!.value === "C3",
    );
    await page.keyboard.press(key);
    await comesTo("root");
  }
});

test.each([
  ["light", 1366],
  ["dark", 320],
])("every state passes axe and fits, in the %s theme at %d px", async (colorScheme, width) => {
  const { page, press, click, upload, gridIsDrawn, dialog, screenshot } = await open({
    colorScheme,
    viewport: { width, height: 768 },
  });
  const check = async (state) => {
    await screenshot(`page-${state}-${colorScheme}-${width}`);
    expect([state, await accessibilityFaults(page)]).toEqual([state, []]);
    expect([state, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([state, width]);
  };
  await upload("list.csv", LATIN_1);
  await gridIsDrawn();
  await check("setup");
  await click("Paste a list");
  await check("paste");
  await click("Cancel");
  await press("Make groups");
  expect((await page.getByRole("main").boundingBox())!.width).toBe(width);
  await check("result");
  await click("Show sheet");
  await upload("empty.csv", "");
  await check("sheet");
  expect(
    await page
      .getByRole("tab")
      .first()
      .evaluate((tab) => getComputedStyle(tab).fontFamily),
  ).toMatch(/sans-serif/);
  await click("Edit the sheet");
  await dialog.waitFor();
  await check("menu");
  await page.keyboard.press("Escape");
  await click("Staff");
  await dialog.waitFor();
  await check("question");
});
