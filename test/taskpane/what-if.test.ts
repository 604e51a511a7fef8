import { boardOpener } from "../support/board";
import { classRows, range, withColumn } from "../support/data";
import { ExcelHost } from "../support/excel-host/host";
import { diversity, standardDistance } from "../support/oracle";

const ROWS = classRows(24);
const openList = boardOpener();
const open = (host = new ExcelHost(ROWS)) => openList(host);
const labelsIn = (cards, rows = ROWS) =>
  rows.slice(1).map(([name]) => cards.findIndex((names) => names.includes(name)));
const pairsOf = (cards) => cards.reduce((pairs, { length }) => pairs + (length * (length - 1)) / 2, 0);
/** The percentage in "1.2% less mixed", with its sign. It is rounded towards 0, and "slightly" is under 0.1. */
const changeIn = (text) =>
  Number(/([\d.]+)% (more|less) mixed/.exec(text)?.[1] ?? 0) * (/less mixed/.test(text) ? -1 : 1);
const expectChange = (text, before, after) => {
  const change = 100 * (totalOf(after) / pairsOf(after) / (totalOf(before) / pairsOf(before)) - 1);
  expect(Math.abs(changeIn(text) - change)).toBeLessThan(Math.abs(change) < 10 ? 0.1001 : 1);
};
const totalOf = (cards) => diversity(standardDistance(ROWS.slice(1), [1, 2, 3]), labelsIn(cards));

/** The percentage by which groups are more mixed than random ones, whose pairs are as far apart as any two people. */
const gainOf = (cards) =>
  100 * (totalOf(cards) / pairsOf(cards) / (totalOf([cards.flat()]) / pairsOf([cards.flat()])) - 1);
const gainIn = (row) => Number(/[+−][\d.]+(?=%)/.exec(row)?.[0].replace("−", "-") ?? 0);

test("other sizes stand side by side in the verdict's measure, and an earlier one can still be written", async () => {
  const { host, pane, press, field, sees, cards, scenarios, screenshot } = await open();
  await press("Make groups");
  const first = await cards();
  await press("Compare groups of 3 and 5");
  expect(await cards()).toEqual(first);
  await press("Other sizes");
  expect(await field("People").inputValue()).toBe("4");
  await field("Split by").selectOption("range");
  await press("Compare these sizes");
  const second = await cards();
  await sees("favours the largest and smallest sizes");
  await screenshot("what-if");
  await press("Make the sizes even");

  const rows = await scenarios();
  expect(rows.map((text) => text.trim().split(/[\t\n]/)[0])).toEqual([
    "6 groups of 4",
    "8 groups of 3",
    "4 groups of 5 and 1 group of 4",
    expect.stringMatching(/ of 6 .* of 4$/),
    "4 groups of 5 and 1 group of 4",
  ]);
  for (const [row, groups] of [
    [rows[0], first],
    [rows[3], second],
  ]) {
    expect(Math.abs(gainIn(row) - gainOf(groups))).toBeLessThan(gainOf(groups) < 10 ? 0.1001 : 1);
  }
  await press(/^Scenario 1/);
  expect(changeIn(await pane.locator(".verdict").innerText())).toBe(gainIn(rows[0]));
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
  await sees(/The longer search (found|changed)/);
  expect(totalOf(await cards())).toBeGreaterThanOrEqual(totalOf(third) - 1e-6);
  expect((await cards())[1]).toEqual(second[1]);
});

test("scenarios tell their rules apart, and one that breaks the present rules says so", async () => {
  const { press, cards, addRule, scenarios, sees, pane } = await open();
  await press("Make groups");
  const [[first, second], [third]] = await cards();
  await press("Change setup");
  await addRule("Keep apart", { people: [first, third] });
  await press("Make groups");
  await press("Change setup");
  await addRule("Keep apart", { people: [first, second] });
  await press("Make groups");

  const texts = await scenarios();
  expect(texts.map((text) => [text.includes(third), text.includes(second)])).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
  expect([texts[0], texts[2]].map((text) => text.includes("does not keep your present rules"))).toEqual([true, false]);
  expect(await pane.getByText("Not kept").count()).toBe(0);
  await press(/^Scenario 1/);
  await sees(new RegExp(`Not kept: .*${second}`));
});

test("a swap and a move do what they said, and a broken rule shows at once", async () => {
  const { press, cards, button, addRule, sees, pane, groupOf } = await open();
  await addRule("Keep apart", { people: ["Ana Ash", "Ben Ash"] });
  await press("Make groups");
  const take = async (name) => {
    const before = await cards();
    await button("Ana Ash").click();
    const promise = await button(name).first().innerText();
    await button(name).first().click();
    expectChange(promise, before, await cards());
    return promise;
  };
  await take(/^Swap with/);
  expect(await pane.getByText("Not kept").count()).toBe(0);
  expect(await take(new RegExp(`^Move to Group ${(await groupOf("Ben Ash")) + 1}`))).toContain(
    "Ana Ash and Ben Ash apart",
  );
  await sees(/Not kept: .*Ana Ash and Ben Ash apart/);
  await sees(/Not kept: .*has \d, but should have/);
});

test("a refusal offers to do the best it can, and equal averages are not called mixed", async () => {
  const { press, cards, button, addRule, sees, field, pane } = await open(new ExcelHost(classRows(8)));
  await field("Equal averages").check();
  await addRule("Keep apart", { people: ["Ana Ash", "Ben Ash", "Cleo Ash"] });
  await press("Make groups");
  expect(await cards()).toEqual([]);
  await press(/^Do the best/);
  await sees(/Not kept: .*apart/);
  const trio = ["Ana Ash", "Ben Ash", "Cleo Ash"];
  expect((await cards()).map((names) => names.filter((name) => trio.includes(name)).length).sort()).toEqual([1, 2]);
  await button("Dan Ash").click();
  await sees(/Averages (more|less) equal/);
  expect(await pane.locator(".person-panel").innerText()).not.toContain("mixed");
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
  const [given, best] = await scenarios();
  expect(present).toBeCloseTo(
    diversity(
      standardDistance(ROWS.slice(1), [1, 2, 3]),
      range(24).map((person) => Math.floor(person / 6)),
    ),
    9,
  );
  expect(given).toContain("your present groups");
  expect(gainIn(best)).toBeGreaterThan(gainIn(given));
  await sees(/could be [\d.]+% more mixed/);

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
  await first.press("Remove the rule: Keep Ana Ash and Cleo Ash apart");
  await first.addRule("Pin to a group", { people: ["Ben Ash"], "Group number or name": "2" });
  await first.addRule("Keep together", { Column: "Wish" });
  await first.addRule("Group within each section", { Column: "Set" });
  await first.addRule("Leave nobody the only one", { Column: "Gender", Value: "F" });
  const { host } = first;
  await first.until(() => host.settings.mdgp?.includes("no-lone"));
  expect(host.settings.mdgp).toContain('\\"format\\":3');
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
