import { spawn } from "node:child_process";
import { once } from "node:events";
import ExcelJS from "exceljs";
import { accessibilityFaults, launchBrowser } from "../support/browser";
import { classRows } from "../support/data";
import { diversity, sizesOf, standardDistance } from "../support/oracle";
import { drive } from "../support/pane";

let browser, server, address;
beforeAll(async () => {
  server = spawn(process.execPath, ["scripts/start.mjs", "--browser", "--no-build", "--port", "0"]);
  [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, "data")))!;
  browser = await launchBrowser();
});
afterAll(() => Promise.all([server.kill(), browser.close()]));

async function open(options = {}) {
  const context = await browser.newContext({
    viewport: { width: 1200, height: 720 },
    reducedMotion: "reduce",
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  const page = await context.newPage();
  const strays: string[] = [];
  context.on(
    "request",
    (request) =>
      request
        .url()
        .replace(/^blob:/, "")
        .startsWith(address) || strays.push(request.url()),
  );
  page.on("pageerror", (error) => strays.push(String(error)));
  page.on("console", (message) => message.type() === "error" && strays.push(message.text()));
  await page.goto(address);
  const pane = drive(page);
  await pane.sees("30 people");
  const toolbar = (name) => page.getByRole("banner").getByRole("button", { name }).click();
  return {
    ...pane,
    page,
    strays,
    toolbar,
    upload: (name, buffer) =>
      page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from(buffer) }),
    async goTo(cell) {
      await page.locator("[data-u-comp=defined-name] input").fill(cell);
      await page.keyboard.press("Enter");
      await page.waitForFunction(() => document.activeElement?.getAttribute("data-u-comp") === "editor");
      // The spreadsheet takes typing a moment after it has the focus, and gives no sign of when.
      await page.waitForTimeout(500);
    },
    async download() {
      // Chromium drops downloads that come in a burst.
      await page.waitForTimeout(300);
      const [file] = await Promise.all([page.waitForEvent("download"), toolbar("Download xlsx")]);
      return new ExcelJS.Workbook().xlsx.readFile(await file.path());
    },
  };
}
const valuesOf = (sheet) =>
  sheet
    .getSheetValues()
    .slice(1)
    .map((row) => Array.from(row.slice(1)));

test("an xlsx is opened, edited, grouped, measured by a formula and downloaded with its data intact", async () => {
  const rows = classRows(14).map((row, at) => [["Name", "=1+1", "007"][at] ?? row[0], ...row.slice(1)]);
  const extras = [
    ["Term starts", new Date("2027-01-11")],
    ["Half", 0.5],
    ["Twice", { formula: "B2*2", result: 1 }],
    ["Final", true],
  ];
  const source = new ExcelJS.Workbook();
  source.addWorksheet("Dates").addRows(extras);
  source.addWorksheet("Class").addRows(rows);
  const { page, upload, sees, press, field, goTo, download, strays } = await open();
  await upload("7B.xlsx", await source.xlsx.writeBuffer());
  await sees("14 people");

  const type = async (cell, text) => {
    await goTo(cell);
    await page.keyboard.type(text, { delay: 20 });
    await page.keyboard.press("Enter");
  };
  for (let tries = 0; tries < 3 && (await download()).getWorksheet("Class")!.getCell("C4").value !== 12; tries++) {
    await type("C4", "12");
  }
  rows[3][2] = 12;
  await field("People").fill("5");
  await press("Make groups");
  await press("Write to sheet");
  await type("H1", "=MDGP.DIVERSITY(MDGP.SCALE(A1:D15),E1:E15)");
  await type("H2", "=MDGP.DIVERSITY(A1:D15,E1:E3)");
  await page.getByRole("alert").getByText("MDGP.DIVERSITY: groups has 3 labels").waitFor();
  await type("J1", "=MDGP.GROUPS(C2:D15,2)");

  let workbook, cells;
  for (let tries = 0; tries < 20 && !cells?.[13][9]; tries++) {
    cells = valuesOf((workbook = await download()).getWorksheet("Class"));
  }
  const labels = cells.slice(1).map((row) => row[4]);
  expect(cells.map((row) => row.slice(0, 4))).toEqual(rows);
  expect([cells[0][4], sizesOf(labels)]).toEqual(["Group", [5, 5, 4]]);
  expect(cells[0][7].result).toBeCloseTo(diversity(standardDistance(rows.slice(1), [1, 2, 3]), labels), 6);
  expect(sizesOf(cells.slice(0, 14).map((row) => row[9]))).toEqual([7, 7]);
  expect(valuesOf(workbook.getWorksheet("Dates"))).toEqual(extras);
  expect(valuesOf(workbook.getWorksheet("Groups")).find((row) => row?.[0] === "Total")[2]).toBeCloseTo(
    cells[0][7].result,
    6,
  );

  // The download carries the settings, so a later run replaces this one's output.
  await upload("7B with groups.xlsx", await workbook.xlsx.writeBuffer());
  await press("Make groups");
  await press("Write to sheet");
  await sees('column E and on the sheet "Groups".');
  await sees("2 groups of 5");
  expect(strays).toEqual([]);
});

test("samples are one click away, a pasted list and a csv file are read, and a damaged file loses nothing", async () => {
  const { page, toolbar, sees, goTo, upload, strays } = await open();
  await toolbar("Staff");
  await sees("42 people");
  await toolbar("Distances");
  await sees("Read as distances");
  await toolbar("Paste a list");
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    classRows(7)
      .map((row) => row.join("\t"))
      .join("\n"),
  );
  await goTo("A1");
  await page.keyboard.press("ControlOrMeta+V");
  await sees("7 people");

  await upload("broken.xlsx", "PK\x03\x04 nothing more");
  await page.getByRole("alert").getByText("damaged").waitFor();
  await sees("7 people");
  const question = new Promise((resolve) =>
    page.once("dialog", (dialog) => dialog.accept().then(() => resolve(dialog.message()))),
  );
  await upload(
    "list.csv",
    classRows(9)
      .map((row) => row.join(";"))
      .join("\r\n"),
  );
  expect(await question).toContain("not downloaded");
  await sees("9 people");
  expect(strays).toEqual([]);
});

test("live formulas calculate the numbers that plain values would show", async () => {
  const { press, expand, field, download, strays } = await open();
  const figures = async () => {
    const rows = valuesOf((await download()).getWorksheet("Groups"));
    return rows
      .filter((row) => /^(Group \d|Total)/.test(row?.[0]))
      .slice(0, 9)
      .flatMap((row) => row.slice(1, 4));
  };
  await press("Make groups");
  await press("Write to sheet");
  const plain = await figures();
  await press("Change setup");
  await expand("Advanced options");
  await field("Live MDGP formulas on the summary").check();
  await press("Make groups");
  await press("Write to sheet");
  let live = await figures();
  for (let tries = 0; tries < 20 && live.some(({ result }) => result === undefined); tries++) live = await figures();
  expect(live).toEqual(plain.map((value) => ({ formula: expect.any(String), result: expect.closeTo(value, 6) })));
  expect(strays).toEqual([]);
});

test.each(["light", "dark"])("the page's own parts pass axe in the %s theme", async (colorScheme) => {
  const { page, press, screenshot } = await open({ colorScheme });
  await press("Make groups");
  await press("Write to sheet");
  await screenshot(`page-${colorScheme}`);
  expect(await accessibilityFaults(page, "#toolbar, #root")).toEqual([]);
  await press("See summary");
  await screenshot(`page-${colorScheme}-summary`);
});
