import { readFileSync } from "node:fs";
import { parse } from "papaparse";
import { useSite } from "../browser/page";
import { LAPTOP, STRIP, boardOpener, sampleRows } from "../support/board";
import { accessibilityFaults } from "../support/browser";
import { classRows, range, withColumn } from "../support/data";
import { diversity, standardDistance } from "../support/oracle";

const [openSite, openExcel] = [useSite(), boardOpener()];
const fixture = (name: string) => parse<string[]>(readFileSync(`test/fixtures/jobs/${name}`, "utf8").trim()).data;

/** The browser edition has the least room, under its toolbar. The search is cut short, since only the screen is tested. */
async function openList(rows: any[][]) {
  const user = await openSite({ withGrid: false });
  const { page, pane, button, screenshot } = user;
  await user.upload("list.tsv", rows.map((row) => row.join("\t")).join("\n"));
  await user.expand("Advanced options");
  await user.field("Seconds").fill("1");
  return {
    ...user,
    async expectAboveFold() {
      const fold = (await pane.locator(".footer").boundingBox())!.y;
      for (const part of [pane.locator(".verdict"), pane.locator(".actions"), button("What does each cost?")]) {
        const { y, height } = (await part.boundingBox())!;
        expect([y > 0, y + height <= fold]).toEqual([true, true]);
      }
      const { y, height } = (await button("Write to sheet").boundingBox())!;
      expect(y + height).toBeLessThanOrEqual(LAPTOP.height);
    },
    async looksRight(state: string) {
      for (const [viewport, colorScheme] of [
        [STRIP, "dark"],
        [LAPTOP, "light"],
      ] as const) {
        await page.setViewportSize(viewport);
        await page.emulateMedia({ colorScheme });
        // Only the first card is checked: the others are like it, and axe takes long over them.
        expect(
          await accessibilityFaults(page, ".side, .board-head, .board-key, .group:first-child, .person-panel"),
        ).toEqual([]);
        await screenshot(`result-${state}-${colorScheme}`);
      }
    },
  };
}

test("with 56 teams, the verdict and the buttons are in sight, and each card has its time", async () => {
  const [[, , ...questions], ...answers] = fixture("course-survey.csv");
  const [header, , ...students] = fixture("course-grades.csv");
  const answersOf = (student) => answers.findLast(([, email]) => email === student[3])?.slice(2) ?? ["", "", ""];
  const rows = students.slice(0, 224).map((student) => [...student, ...answersOf(student)]);
  const { pane, press, cards, expectAboveFold, looksRight } = await openList([[...header, ...questions], ...rows]);
  await press("Give each group a time");
  await press(/^Leave nobody alone.*Woman/);
  await press("Make groups");
  await expectAboveFold();
  expect(await pane.locator(".verdict").innerText()).toContain("56 groups of 4");
  expect(await pane.locator(".checks > li").count()).toBe(2);
  expect((await pane.locator(".checks").innerText()).length).toBeLessThan(200);

  const timesOf = (name) => rows.find(([student]) => student === name)!.at(-2)!;
  const told = await pane.locator(".meets").allInnerTexts();
  const slots = [...new Set(rows.flatMap((row) => row.at(-2)!.split(", ")))].filter(Boolean);
  const teams = await cards();
  expect(told).toHaveLength(teams.length);
  teams.forEach((names, team) => {
    const shared = slots.filter((slot) => names.every((name) => timesOf(name) === "" || timesOf(name).includes(slot)));
    const named = slots.filter((slot) => told[team].includes(slot));
    expect([named.length > 0, named.filter((slot) => !shared.includes(slot))]).toEqual([shared.length > 0, []]);
  });
  // Teams without a woman are what the rule asks for.
  expect(await pane.getByText("Even out Gender").count()).toBe(0);
  await looksRight("teams");
});

test("36 doubtful names are one line outside the verdict, and a picked person shows their row", async () => {
  const [header, ...pupils] = sampleRows("year-group");
  const names = [...new Set(pupils.map((row) => row[5]).filter(Boolean))].slice(0, 36);
  for (const name of names) pupils.find((row) => row[5] === name)![5] = `${name}x`;
  const { pane, button, field, press, sees, expectAboveFold, looksRight } = await openList([header, ...pupils]);
  await field("People").fill("30");
  await press("Give everybody a friend");
  await press("Keep them apart");
  await press("Make groups");
  await sees("36 names need a look");
  await expectAboveFold();
  expect(await pane.locator(".verdict").innerText()).not.toContain("Did you mean");
  const card = pane.locator(".group").first();
  const members = await card.locator(".person").allTextContents();
  const supported = pupils.filter(([name, , support]) => members.includes(name) && support === "Yes");
  expect(await card.locator(".tally > *").allInnerTexts()).toEqual(["30 people", `${supported.length} Support`]);
  await looksRight("doubtful");

  await field("Sort names").selectOption("name");
  expect(await card.locator(".person").allTextContents()).toEqual([...members].sort());
  const [name, gender, , reading] = pupils.find(([pupil]) => pupil === members[0])!;
  await button(name).click();
  expect(await pane.locator(".own-row > div").allTextContents()).toEqual(
    expect.arrayContaining([`Gender${gender}`, `Reading${reading}`]),
  );
  await looksRight("picked");

  await press("Close the moves");
  await press("Accept 36 clear matches");
  await press("Regroup with these names");
  await sees("2 scenarios");
  expect(await pane.getByText(/names (need a look|are settled)/).count()).toBe(0);
});

test("the cards add up to the total, a rule's cost is what dropping it gains, and a slip leaves the green box", async () => {
  // Ana's row is so like Ben's that keeping them together costs something. One section for all costs nothing.
  const rows = withColumn(classRows(8), "Set", () => "A");
  rows[2] = ["Ben Ash", ...rows[1].slice(1)];
  const { page, pane, button, press, addRule, cards, screenshot } = await openExcel(rows);
  const distance = standardDistance(rows.slice(1), [1, 2, 3]);
  await addRule("Keep together", { people: ["Ana Ash", "Ben Ash"] });
  await addRule("Group within each section", { Column: "Set" });
  await press("Make groups");
  const groups = await cards();
  const labels = rows.slice(1).map(([name]) => groups.findIndex((names) => names.includes(name)));
  const total = diversity(distance, labels);
  const shown = (await pane.locator(".diversity").allInnerTexts()).map(Number);
  expect(Math.abs(shown[0] + shown[1] - total)).toBeLessThan(0.11);
  expect(await pane.locator(".method").innerText()).toContain(
    `Total diversity ${total.toFixed(2)}: Euclidean distance on 3 standardised columns; automatic search.`,
  );

  await press("What does each cost?");
  const halves = range(256)
    .map((bits) => range(8).map((person) => (bits >> person) & 1))
    .filter((split) => split.filter(Boolean).length === 4);
  const gain = 100 * (Math.max(...halves.map((split) => diversity(distance, split))) / total - 1);
  const [together, section] = await pane.locator(".cost").allInnerTexts();
  expect(gain - Number(/([\d.]+)% more mixed/.exec(together)![1])).toBeLessThan(gain < 10 ? 0.1 : 1);
  expect([section, await cards()]).toEqual([expect.stringMatching(/^Free/), groups]);

  await press("Formula");
  await press("Write to sheet");
  expect(await pane.locator(".formula").inputValue()).toMatch(
    /^=MDGP\.DIVERSITY\(MDGP\.SCALED\('\w+'!\$A\$1:\$E\$9,\{0,1,1,1,0\},"standard"\),'\w+'!\$F\$1:\$F\$9,/,
  );
  await screenshot("result-costs");
  expect(await accessibilityFaults(page)).toEqual([]);

  expect(await pane.locator(".verdict.headline").count()).toBe(1);
  await button("Ana Ash").click();
  await button(/^Move to/).click();
  expect(await pane.locator(".verdict.headline, .cost").count()).toBe(0);
  expect(await pane.locator(".unkept").allInnerTexts()).toContain("Keep Ana Ash and Ben Ash together");
});

test("a figure that stands out is evened out, and a mark that all carry is not shown", async () => {
  const people = range(16).map((person) => [classRows(16)[person + 1][0], "FM"[person % 2], 40 + ((person * 7) % 23)]);
  const teams = withColumn([["Name", "Gender", "Maths"], ...people], "Team", (person) =>
    person % 2 ? "Owls" : "Bats",
  );
  const rows = withColumn(teams, "Pair", (person) => `P${Math.floor(person / 4) * 2 + (person % 2)}`);
  const { pane, button, field, press, expand, addRule, cards, screenshot } = await openExcel(rows, { viewport: STRIP });
  const girls = async () =>
    (await cards()).map((names) => rows.filter(([name, gender]) => names.includes(name) && gender === "F").length);
  await addRule("Keep together", { Column: "Pair" });
  await expand("Groups you already have");
  await field("Column of present groups").selectOption("Team");
  await press("Score these groups");
  expect((await girls()).sort()).toEqual([0, 8]);
  expect(await pane.locator(".person .mark, .verdict.headline").count()).toBe(0);
  await button("Even out Gender").scrollIntoViewIfNeeded();
  await screenshot("result-uneven");
  await press("Even out Gender");
  expect([await girls(), await button("Even out Gender").count()]).toEqual([[4, 4], 0]);
});

test("each card begins with its host", async () => {
  const rows = withColumn(classRows(12), "Leads", (person) => (person >= 9 ? "Yes" : "No"));
  const { pane, press, addRule, cards, screenshot } = await openExcel(rows, { viewport: STRIP });
  await addRule("A host who stays", { Column: "Leads", Value: "Yes" });
  await press("Make groups");
  const first = (await cards()).map(([name]) => name);
  expect([...first].sort()).toEqual(
    rows
      .slice(10)
      .map(([name]) => name)
      .sort(),
  );
  expect(await pane.locator('.person:has([data-sign="Host"])').allTextContents()).toEqual(first);
  await screenshot("result-hosts");
});
