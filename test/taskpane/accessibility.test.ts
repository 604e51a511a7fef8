import { LAPTOP, STRIP, boardOpener, sampleRows } from "../support/board";
import { accessibilityFaults } from "../support/browser";
import { classRows, withColumn } from "../support/data";
import { ExcelHost } from "../support/excel-host/host";

const open = boardOpener();
const THEMES: [string, object, string][] = [
  ["dark", { dark: true }, "rgb(41, 41, 41)"],
  ["high-contrast", { dark: true, forcedColors: "active", colorScheme: "dark" }, "rgb(0, 0, 0)"],
];

/** Gathers what axe finds in each state, and whatever is wider than its box. */
function checker({ page, screenshot }, prefix: string) {
  const faults: string[] = [];
  const check = async (state) => {
    await page.mouse.move(0, 0);
    faults.push(...(await accessibilityFaults(page)).map((fault) => `${state}: ${fault}`));
    const tooWide = await page.evaluate(() =>
      [...document.querySelectorAll("html, .content, .side, .board, .group, .person-panel > *, .footer, dialog[open]")]
        .filter((box) => box.scrollWidth > box.clientWidth)
        .map((box) => box.className),
    );
    faults.push(...tooWide.map((box) => `${state}: ${box} is too wide`));
    await screenshot(`${prefix}-${state}`);
  };
  return { faults, check };
}

test.each([
  ["light", LAPTOP],
  ["dark", STRIP],
])("in the %s theme at %j, each state of the board passes axe and fits", async (theme, viewport) => {
  const user = await open(sampleRows("projects"), { viewport, dark: theme === "dark" });
  const { press, button, field, sees, page, host, notifySelection } = user;
  const { faults, check } = checker(user, `${theme}-board`);
  await press("Give people their choices");
  await press("Make groups");
  await field("Colour by").selectOption("Department");
  await field("Find a person").fill("alder");
  await check("1-found");
  await page.keyboard.press("Enter");
  await button("Pin Ben Alder").click();
  await sees("Ben Alder is pinned");
  await check("2-picked");
  await button(/^Move to/)
    .first()
    .click();
  await button("Rename Archive").click();
  await check("3-renaming");
  await page.keyboard.press("Escape");
  await press("Undo move");
  await press("Write to sheet");
  await button("Next round").click();
  await page.getByRole("checkbox", { name: "Ben Alder" }).check();
  await check("4-next-round");
  await button("Cancel").click();
  host.sheets[0].put([["Zed Young", "IT", "Junior", "SQL", "Website", "Archive", "Payroll"]], 31);
  host.select(host.sheets[0], [31, 0, 1, 7]);
  await notifySelection();
  await sees("Zed Young has no group");
  await check("5-newcomer");
  expect(faults).toEqual([]);
});

test.each(THEMES)("in the %s theme, each main state passes axe and fits 320 px", async (theme, options, background) => {
  const host = new ExcelHost();
  const user = await open(host, { viewport: STRIP, ...options });
  const { page, press, button, field, expand, addRule, fillRule } = user;
  const { faults, check } = checker(user, theme);

  expect(await page.locator(".themed").evaluate((root) => getComputedStyle(root).backgroundColor)).toBe(background);
  await check("01-empty");
  await press("Try a made-up class");
  await check("02-setup");
  await addRule("Keep apart", { people: ["Amara Alder", "Bruno Birch"] });
  await fillRule("Keep together", { people: ["Chloe Cedar"] });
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
  await expand("Balance");
  await expand("What if");
  await check("06-scenarios");
  await field("Colour by").selectOption("Maths");
  await button("Amara Alder").click();
  await check("07-moving");
  await button(/^Move to/)
    .first()
    .click();
  await button("Names only").click();
  await check("08-names");
  expect(await page.getByRole("dialog").innerText()).toMatch(
    /^Close\sPrint\sCopy\sPut on a sheet\s+(Group \d\s+([A-Z][a-z]+ [A-Z][a-z]+\s*)+)+$/,
  );
  await page.keyboard.press("Escape");
  await press("Write to sheet");
  await check("09-written");

  const untidy = withColumn(
    classRows(9),
    "How much have you worked with spreadsheets before this course began?",
    (person) => ["1. Never", "2. A little, at school or at home", "n/a"][person % 3],
  );
  host.select(host.addSheet("Survey of the spring term 2027").put(untidy), [1, 1, 1, 1]);
  await press("Change setup");
  await press("Use selection");
  await user.openColumn(untidy[0][4]);
  await field(`Type of ${untidy[0][4]}`).selectOption({ label: "Scale" });
  await press(/^Edit the order/);
  await check("10-untidy");
  expect(faults).toEqual([]);
});
