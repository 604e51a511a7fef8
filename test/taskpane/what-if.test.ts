import { launchBrowser } from "../support/browser";
import { classRows, range, withColumn } from "../support/data";
import { ExcelHost } from "../support/excel-host/host";
import { openInExcel } from "../support/excel-host/page";
import { diversity, repeatsOf, standardDistance } from "../support/oracle";
import { drive } from "../support/pane";

const ROWS = classRows(24);
let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

async function open(host = new ExcelHost(ROWS)) {
  const excel = await openInExcel(browser, host, { viewport: { width: 320, height: 1400 } });
  return { host, ...excel, ...drive(excel.page) };
}
const labelsIn = (cards, rows = ROWS) =>
  rows.slice(1).map(([name]) => cards.findIndex((names) => names.includes(name)));
const totalOf = (cards) => diversity(standardDistance(ROWS.slice(1), [1, 2, 3]), labelsIn(cards));

test("other sizes stand beside the earlier ones, and an earlier one can still be written", async () => {
  const { host, press, expand, field, sees, cards, scenarios, button } = await open();
  await press("Make groups");
  const first = await cards();
  await expand("What if the sizes change?");
  await field("Split by").selectOption("range");
  await sees("favours the largest and smallest sizes");
  await press("Compare these sizes");
  const second = await cards();
  await button("Use the average").click();
  await press("Compare these sizes");

  const rows = await scenarios();
  expect(rows.map(([sizes]) => sizes)).toEqual(["6 of 4", "5 of 4–6", expect.stringMatching(/^5 of 4/)]);
  expect(Number(rows[0][1])).toBeCloseTo(totalOf(first) / 36, 3);
  expect(Number(rows[1][2])).toBeCloseTo(totalOf(second), 0);
  expect([rows[1][3], Number(rows[1][4]) >= 4]).toEqual([expect.stringMatching(/^\d+%$/), true]);
  await press(/^Scenario 1/);
  await press("Write to sheet");
  expect(host.active.values.slice(1).map((row) => row[4] - 1)).toEqual(labelsIn(first));
});

test("another try differs and is about as good, a locked group stays, and a longer search loses nothing", async () => {
  const { press, cards, button, sees } = await open();
  await press("Make groups");
  const first = await cards();
  await press("Try another");
  const second = await cards();
  expect(second).not.toEqual(first);
  expect(totalOf(second) / totalOf(first)).toBeGreaterThan(0.98);

  await button("Lock Group 2").click();
  await press("Regroup the unlocked");
  const third = await cards();
  expect(third[1]).toEqual(second[1]);
  expect(third).not.toEqual(second);
  expect(await button("Lock Group 2").getAttribute("aria-pressed")).toBe("true");

  await button("Search longer").click();
  await sees("The longer search found");
  expect(totalOf(await cards())).toBeGreaterThanOrEqual(totalOf(third) - 1e-6);
  expect((await cards())[1]).toEqual(second[1]);
});

test("people move by drag and by keyboard, with the scores and broken rules shown at once", async () => {
  const { press, cards, button, addRule, sees, expand, scenarios, pane, page } = await open();
  await addRule("Keep apart", { people: ["Ana Ash", "Ben Ash"] });
  await press("Make groups");
  await expand("Scores");
  const [ana, ben] = labelsIn(await cards());
  const card = (group) => pane.getByRole("heading", { name: `Group ${group + 1}` });
  await button("Ana Ash").dragTo(card(ben));
  await sees(/Not kept: Ana Ash and Ben Ash apart.*has \d, but should have/);
  expect(Number((await scenarios())[0][2])).toBeCloseTo(totalOf(await cards()), 0);
  await button("Ana Ash").dragTo(card(ana));
  expect(await pane.getByText("Not kept").count()).toBe(0);

  await button("Ana Ash").dragTo(button("Ben Ash"));
  expect(labelsIn(await cards()).slice(0, 2)).toEqual([ben, ana]);

  await button("Ana Ash").focus();
  await page.keyboard.press("Enter");
  const before = totalOf(await cards());
  const suggestion = button(/^Swap with/).first();
  const gain = Number((await suggestion.locator("span").last().textContent())!.replace("−", "-"));
  for (
    let tabs = 0;
    tabs < 8 && !(await suggestion.evaluate((element) => element === document.activeElement));
    tabs++
  ) {
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
  expect(totalOf(await cards()) - before).toBeCloseTo(gain, 1);
  expect(await page.evaluate(() => document.activeElement!.textContent)).toBe("Ana Ash");

  await page.keyboard.press("Enter");
  await button("Move there").press("Enter");
  expect((await cards()).map(({ length }) => length).sort()).toEqual([3, 4, 4, 4, 4, 5]);
});

test("present groups are scored, and newcomers join them while nobody else moves", async () => {
  const teams = ["Owls", "Bats", "Cats", "Dogs"];
  const { host, press, expand, field, sees, cards, scenarios } = await open(
    new ExcelHost(withColumn(ROWS, "Team", (person) => teams[Math.floor(person / 6)])),
  );
  await expand("Groups you already have");
  await field("Column of present groups").selectOption("Team");
  await press("Score these groups");
  const present = totalOf(await cards());
  const [, best] = await scenarios();
  expect(present).toBeCloseTo(
    diversity(
      standardDistance(ROWS.slice(1), [1, 2, 3]),
      range(24).map((person) => Math.floor(person / 6)),
    ),
    9,
  );
  expect(Number(best[2])).toBeGreaterThan(present);
  await sees(/could be [\d.]+% more diverse/);

  host.active.put(classRows(27).slice(25), 25);
  await press("Change setup");
  await field("Move at most").fill("0");
  await press("Make groups");
  await sees("Nobody changed group, and 3 newcomers joined");
  await press("Write to sheet");
  const rows = host.active.values.slice(1);
  expect(rows.slice(0, 24).map((row) => row[5])).toEqual(rows.slice(0, 24).map((row) => row[4]));
  expect(teams).toEqual(expect.arrayContaining(rows.slice(24).map((row) => row[5])));
});

test("rules are refused by name, kept in the workbook without people's data, and hold after sorting", async () => {
  const list = withColumn(
    withColumn(ROWS, "Set", (person) => "XY"[person % 2]),
    "Wish",
    (person) => (person === 4 ? "Gia Ash" : ""),
  );
  const first = await open(new ExcelHost(list));
  await first.addRule("Keep together", { people: ["Ana Ash", "Cleo Ash"] });
  await first.addRule("Keep apart", { people: ["Ana Ash", "Cleo Ash"] });
  await first.sees("Ana Ash and Cleo Ash must be both together and apart.");
  await first.press("Remove the rule: Ana Ash and Cleo Ash apart");
  await first.addRule("Pin to a group", { people: ["Ben Ash"], "Group number or name": "2" });
  await first.addRule("Keep together", { Column: "Wish" });
  await first.addRule("Group within each section", { Column: "Set" });
  await first.addRule("Leave nobody the only one", { Column: "Gender", Value: "F" });
  const { host } = first;
  await first.until(() => host.settings.mdgp?.includes("no-lone"));
  expect(host.settings.mdgp).toContain('\\"format\\":1');
  expect(host.settings.mdgp).not.toMatch(/Ash|Ana|\d\.\d/);

  host.active.put([["Zed Young", "M", 50, 50, "X", ""]], 25).sortRows(1, (a, b) => a[3] - b[3]);
  const { press } = await open(host);
  await press("Make groups");
  await press("Write to sheet");
  const rows = host.active.values.slice(1);
  const groupOf = (name) => rows.find((row) => row[0] === name)![6];
  expect([groupOf("Ana Ash"), groupOf("Eva Ash"), groupOf("Ben Ash")]).toEqual([
    groupOf("Cleo Ash"),
    groupOf("Gia Ash"),
    "Y-2",
  ]);
  expect(rows.every((row) => row[6].startsWith(row[4]))).toBe(true);
  expect(rows.map((row) => rows.filter((other) => other[6] === row[6] && other[1] === "F").length)).not.toContain(1);
});

test("several rounds are written side by side, with no pair repeated", async () => {
  const { host, press, expand, field, sees } = await open();
  await expand("Rules and rounds");
  await field("Rounds").fill("3");
  await press("Make groups");
  await sees("No pair is repeated");
  await press("Write to sheet");
  const rounds = [4, 5, 6].map((column) => host.active.values.slice(1).map((row) => row[column]));
  expect(host.active.values[0].slice(4)).toEqual(["Round 1", "Round 2", "Round 3"]);
  expect(repeatsOf(rounds[2], rounds.slice(0, 2)) + repeatsOf(rounds[1], rounds.slice(0, 1))).toBe(0);
});
