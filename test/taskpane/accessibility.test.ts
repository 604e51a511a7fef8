import { accessibilityFaults, launchBrowser } from "../support/browser";
import { classRows, withColumn } from "../support/data";
import { ExcelHost } from "../support/excel-host/host";
import { openInExcel } from "../support/excel-host/page";
import { drive } from "../support/pane";

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

test.each<[string, object, string]>([
  ["light", {}, "rgb(255, 255, 255)"],
  ["dark", { dark: true }, "rgb(41, 41, 41)"],
  ["high-contrast", { dark: true, forcedColors: "active", colorScheme: "dark" }, "rgb(0, 0, 0)"],
])("in the %s theme, each main state passes axe and fits 320 px", async (theme, options, background) => {
  const host = new ExcelHost();
  const { page, close } = await openInExcel(browser, host, options);
  const { press, button, field, expand, addRule, sees, screenshot, pane } = drive(page);
  const faults: string[] = [];
  const check = async (state) => {
    await page.mouse.move(0, 0);
    faults.push(...(await accessibilityFaults(page)).map((fault) => `${state}: ${fault}`));
    if (
      await page.evaluate(() =>
        [...document.querySelectorAll("html, .content, dialog[open]")].some((box) => box.scrollWidth > box.clientWidth),
      )
    ) {
      faults.push(`${state}: too wide`);
    }
    await screenshot(`${theme}-${state}`);
  };
  const scrollTo = (text) =>
    pane
      .getByRole("heading", { name: text })
      .first()
      .evaluate((heading) => heading.scrollIntoView());

  await sees("Click a cell in your list");
  expect(await page.locator(".themed").evaluate((root) => getComputedStyle(root).backgroundColor)).toBe(background);
  await check("01-empty");
  await press("Try a made-up class");
  await check("02-setup");
  await addRule("Keep apart", { people: ["Amara Alder", "Bruno Birch"] });
  await button("Add a rule").click();
  await button("Chloe Cedar").click();
  await scrollTo("Rules and rounds");
  await check("03-rules");
  await button("Cancel").click();
  await expand("Groups you already have");
  await expand("Advanced options");
  await field("Seconds").fill("3600");
  await button("Make groups").click();
  await button("Stop").waitFor();
  await check("04-searching");
  await press("Stop");
  await press("Change setup");
  await expand("Advanced options");
  await field("Seconds").fill("");
  await field("Split by").selectOption("range");
  await field("Groups").fill("3");
  await check("05-impossible");
  await field("Groups").fill("");
  await press("Make groups");
  await check("06-scenarios");
  await button("Amara Alder").click();
  await scrollTo("Group 1");
  await check("07-moving");
  await button("Move there").click();
  await scrollTo("Balance");
  await check("08-charts");
  await button("Names only").click();
  await check("09-names");
  expect(await page.getByRole("dialog").innerText()).toMatch(
    /^Close\sPrint\sPut on a sheet\s+(Group \d\s+([A-Z][a-z]+ [A-Z][a-z]+\s*)+)+$/,
  );
  await page.keyboard.press("Escape");
  await press("Write to sheet");
  await check("10-written");

  const untidy = withColumn(
    classRows(9),
    "How much have you worked with spreadsheets before this course began?",
    (person) => ["1. Never", "2. A little, at school or at home", "n/a"][person % 3],
  );
  host.select(host.addSheet("Survey of the spring term 2027").put(untidy), [1, 1, 1, 1]);
  await press("Change setup");
  await press("Use selection");
  await press(/^Edit the order/);
  await check("11-untidy");
  expect(faults).toEqual([]);
  await close();
});

test("the keyboard alone gets from the list to groups in the sheet", async () => {
  const host = new ExcelHost(classRows(12));
  const { page } = await openInExcel(browser, host);
  const { sees, button, idle } = drive(page);
  await sees("12 people");
  for (
    let tabs = 0;
    tabs < 40 && (await page.evaluate(() => document.activeElement!.textContent)) !== "Make groups";
    tabs++
  ) {
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
  await button("Write to sheet").waitFor();
  await idle();
  await page.keyboard.press("Enter");
  await sees("The groups are in column E");
  expect(host.active.values[0][4]).toBe("Group");
});
