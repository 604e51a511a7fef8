import { accessibilityFaults, launchBrowser } from "../support/browser";
import { classRows } from "../support/data";
import { ExcelHost } from "../support/excel-host/host";
import { openInExcel } from "../support/excel-host/page";
import { drive } from "../support/pane";

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

const FORM = [
  ["Timestamp", "Your name", "Sport", "Maths"],
  ["2026-09-01 09:10:00", "ASH, Dan", "=1+1", "Like it"],
  ["2026-09-01 09:11:00", "Hugo Ahs", "007", "Like it"],
  ["2026-09-01 09:12:00", "Cleo Ah", "Chess", "Hate it"],
  ["2026-09-01 09:13:00", "The Mighty Oak", "Chess", "Like it"],
  ["2026-09-01 09:14:00", "Ben Ash", "Chess", "Hate it"],
  ["2026-09-01 09:15:00", "Ben Ash", "Tennis", "Hate it"],
];

test("in Excel, answers on another sheet join the list's table as text, and Undo takes them out", async () => {
  const host = new ExcelHost(classRows(12));
  const table = host.addTable([0, 0, 13, 4]);
  host.addSheet("Form").put(FORM);
  const { page, errors, close } = await openInExcel(browser, host, { dark: true });
  const { press, sees, pane, expand, screenshot } = drive(page);
  const pick = (typed: string, name: string) =>
    pane
      .getByRole("group", { name: `Who is ${typed}?` })
      .getByRole("button", { name, exact: true })
      .click();
  await press("Add answers or a newer roster");
  await screenshot("join-sheets");
  await press("Form");
  await sees("Answers for 2 of 12 people");
  await screenshot("join-preview");
  await press("Accept 1 clear match");
  await pick("Cleo Ah", "Cleo Ash");
  await expand("Not in your list");
  await pick("The Mighty Oak", "Somebody else");
  await page.keyboard.type("kim");
  await pick("The Mighty Oak", "Kim Ash");
  await sees("Answers for 5 of 12 people");
  await expand("Not answered");
  expect((await pane.getByRole("textbox", { name: "Copy names" }).inputValue()).split("\n")).toEqual(
    ["Ana", "Eva", "Finn", "Gia", "Iris", "Jon", "Leo"].map((name) => `${name} Ash`),
  );
  await screenshot("join-settled");
  expect(await accessibilityFaults(page)).toEqual([]);
  await press("Add the answers");

  await sees("Answers of 5 of 12 people are in Sport and Maths (Form).");
  const { values } = host.sheet("Class");
  expect([values.map((row) => row.slice(0, 4)), table.area]).toEqual([classRows(12), [0, 0, 13, 6]]);
  expect(values.filter((row) => row[4] !== "").map((row) => [row[0], row[4]])).toEqual([
    ["Name", "Sport"],
    ["Ben Ash", "Tennis"],
    ["Cleo Ash", "Chess"],
    ["Dan Ash", "=1+1"],
    ["Hugo Ash", "007"],
    ["Kim Ash", "Chess"],
  ]);
  await press("Undo");
  expect([host.sheet("Class").values, table.area, errors]).toEqual([classRows(12), [0, 0, 13, 4], []]);
  await close();
});
