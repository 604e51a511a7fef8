import { readFileSync } from "node:fs";
import { parse } from "papaparse";
import { useSite } from "../browser/page";
import { boardOpener, sampleRows } from "../support/board";
import { accessibilityFaults } from "../support/browser";
import { classRows, withColumn } from "../support/data";

const [openSite, openExcel] = [useSite(), boardOpener()];
const fixture = (name: string) => parse<string[]>(readFileSync(`test/fixtures/${name}`, "utf8").trim()).data;

/** The pane on a list, on a laptop's screen. */
const EDITIONS = {
  async "the browser edition"(rows: any[][]) {
    const user = await openSite({ withGrid: false });
    await user.upload("list.tsv", rows.map((row) => row.join("\t")).join("\n"));
    return user;
  },
  Excel: (rows: any[][]) => openExcel(rows, { viewport: { width: 320, height: 720 }, dark: true }),
};

async function looksRight({ page, screenshot }, state: string) {
  await screenshot(`setup-${state}`);
  expect(await accessibilityFaults(page, "main")).toEqual([]);
}

test("nothing that is typed or half set is dropped, and a slip is mended with a click", async () => {
  const user = await EDITIONS.Excel(sampleRows("projects"));
  const { pane, button, field, press, sees, expand, fillRule, addRule, openColumn, cards } = user;
  await press("Give people their choices");

  await openColumn("Department");
  await field("Type of Department").selectOption({ label: "Number" });
  await sees("Department holds no numbers");
  expect(await field("Department").isChecked()).toBe(true);
  await looksRight(user, "no-numbers");
  await field("Type of Department").selectOption({ label: "Category" });

  await addRule("Pin to a group", { people: ["Ben Alder"], "Group number or name": "Web" });
  await sees("Did you mean Website?");
  await looksRight(user, "pin");
  await press("Use Website");
  await sees("5 groups of 6");

  const [, [first], [second], [third]] = sampleRows("projects").filter(([name]) => name !== "Ben Alder");
  await fillRule("Keep together", { people: [first] });
  await expand("Rules and wishes", false);
  await press("Make groups");
  await sees("A rule is not finished. Pick at least 2 people.");
  await field("Find a person").fill(second);
  await expand("Leave people out");
  await field("Leave out by name").fill("Nobody Known");
  await press("Make groups");
  await sees('Who is "Nobody Known"?');
  await looksRight(user, "asked");
  await field("Leave out by name").fill(third.toLowerCase());
  await press("Make groups");

  const groups = await cards();
  expect(groups).toHaveLength(5);
  expect(groups.flat()).toHaveLength(29);
  expect(groups.flat()).not.toContain(third);
  expect(groups.find((names) => names.includes(first))).toContain(second);
  expect(await pane.getByRole("listitem", { name: "Website" }).innerText()).toContain("Ben Alder");

  await press("Change setup");
  await button(/^Edit the rule: .*together/).click();
  await field("Rule").selectOption({ label: "Keep apart" });
  await looksRight(user, "editing");
  await button("Save rule").click();
  await pane.getByRole("checkbox", { name: /Ben Alder.*Website/ }).uncheck();
  await looksRight(user, "switched-off");
  await press("Make groups");
  expect((await cards()).find((names) => names.includes(first))).not.toContain(second);
});

test("the preview of other sizes leaves a locked group as it is", async () => {
  const { pane, button, field, press, expand } = await EDITIONS.Excel(classRows(16));
  await press("Make groups");
  await button("Lock Group 1").click();
  await expand("What if");
  await press("Other sizes");
  await field("People").fill("6");
  expect(await pane.locator(".preview").innerText()).toBe("2 groups of 6 and 1 group of 4");
});

test.each(Object.entries(EDITIONS))(
  "in %s, with 27 columns of marks, the sizes, the columns and the rules are all in sight",
  async (edition, open) => {
    const [header, points, ...people] = fixture("jobs/course-grades.csv");
    const rows = withColumn([header, points, ...people.slice(0, 80)], "Gender", (at) =>
      at > 0 ? (at % 4 ? "Man" : "Woman") : "",
    );
    const user = await open(rows);
    const { pane, button, press, field } = user;
    const bottom = (await pane.locator(".footer").boundingBox())!.y;
    // A narrow pane shows where the rules begin, and a laptop's wide one all of them.
    const last =
      edition === "Excel" ? pane.getByRole("heading", { name: "Rules and wishes" }) : button("Add a rule or wish");
    for (const control of [field("Split by"), field("Gender"), last]) {
      const { y, height } = (await control.boundingBox())!;
      expect([y > 0, y + height <= bottom]).toEqual([true, true]);
    }
    await looksRight(user, `wide-${edition}`);
    await press(/^Group within/);

    const shares = () => pane.locator("button.share").evaluateAll((all) => all.map((share) => share.ariaLabel));
    expect(await shares()).toEqual([
      "Quiz 1 (48101) to Problem Set 5 (48185) is 50% of the mix",
      "Gender is 50% of the mix",
    ]);
    await press("Count blanks as 0");
    await button("Give blanks the mean").waitFor();
    await press("Use just Current Score");
    expect(await shares()).toEqual(["Current Score is 50% of the mix", "Gender is 50% of the mix"]);
  },
);

test("a year's usual rules are a click each, and a teacher to avoid gets a class", async () => {
  const user = await EDITIONS["the browser edition"](fixture("jobs/year-marks.csv"));
  const { pane, field, press, sees, screenshot } = user;
  await field("People").fill("30");
  await screenshot("setup-year-offers");
  const offers = pane.getByRole("list", { name: "Suggestions" }).getByRole("button");
  expect(await offers.count()).toBe(2);
  await offers.first().click();
  await offers.first().click();
  await screenshot("setup-year-teacher");
  await press('Call a group "Mr Hughes"');
  await press(/^Spread SEN/);
  await sees("5 groups of 30");
  await screenshot("setup-year-rules");
  expect(await field("Names for the groups").inputValue()).toBe("Mr Hughes, 2, 3, 4, 5");
  expect(await pane.locator(".rule").count()).toBe(3);
});
