import { readFileSync } from "node:fs";
import { accessibilityFaults, launchBrowser } from "../support/browser";
import { classRows, withColumn } from "../support/data";
import { ExcelHost } from "../support/excel-host/host";
import { openInExcel } from "../support/excel-host/page";
import { drive } from "../support/pane";

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

async function open(rows: any[][], options = {}) {
  const host = new ExcelHost(rows);
  const { page } = await openInExcel(browser, host, options);
  /** The people as the sheet holds them, by heading. */
  const people = (headerRow = 0) => {
    const [header, ...body] = host.sheet("Class").values.slice(headerRow);
    return body.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
  };
  const pane = drive(page);
  const looksRight = async (name) => {
    await pane.screenshot(name);
    expect(await accessibilityFaults(page)).toEqual([]);
  };
  return { host, page, people, looksRight, ...pane };
}

const sample = (name) =>
  readFileSync(`examples/${name}.csv`, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(",").map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));
const countsBy = (people, groups, has) =>
  groups.map((group) => people.filter((person) => person.Group === group && has(person)).length);
const textOf = (sheet) => sheet.values.flat().join("\n");

test("a head of year places the sample year group: a friend each, pairs apart, and needs spread", async () => {
  const { host, pane, field, press, sees, addRule, people, looksRight } = await open(sample("year-group"));
  await field("Split by").selectOption("groups");
  await press(/not mixed$/);
  for (const name of ["Friend 1", "Friend 3", "Keep from"]) expect(await field(name).isChecked()).toBe(false);
  await looksRight("placement-offers");
  const offers = pane.getByRole("list", { name: "Suggestions" }).getByRole("button");
  expect(await offers.count()).toBe(2);
  await offers.first().click();
  await offers.first().click();
  await press("Spread Gender evenly");
  await addRule("Spread evenly", { Column: "Support" });
  await press("Name the groups");
  await field("Names for the groups").fill("7A, 7B, 7C, 7D");
  await looksRight("placement-rules");
  await press("Make groups");
  await sees(/(All 120|120 of 120|Everybody).* a friend/);
  await press("Write to sheet");

  const pupils = people(1);
  const classOf = new Map(pupils.map(({ Name, Group }) => [Name, Group]));
  const classes = ["7A", "7B", "7C", "7D"];
  expect(countsBy(pupils, classes, () => true)).toEqual([30, 30, 30, 30]);
  expect(pupils.filter((pupil) => ![1, 2, 3].some((n) => classOf.get(pupil[`Friend ${n}`]) === pupil.Group))).toEqual(
    [],
  );
  expect(pupils.filter((pupil) => classOf.get(pupil["Keep from"]) === pupil.Group)).toEqual([]);
  for (const has of [({ Gender }) => Gender === "F", ({ Support }) => Support === "Yes"]) {
    const counts = countsBy(pupils, classes, has);
    expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(1);
  }
  expect(textOf(host.sheet("Groups"))).toMatch(/a friend/);
  await press("Names only");
  await press("Put on a sheet");
  expect(textOf(host.sheet("Names"))).not.toMatch(/friend|apart|Support/i);
});

test("HR staffs the sample projects: by choice, and each with somebody who knows SQL", async () => {
  const { pane, press, sees, fillRule, people, looksRight } = await open(sample("projects"), { dark: true });
  await pane.getByRole("list", { name: "Suggestions" }).getByRole("button").click();
  await sees("5 groups of 6");
  // Left unsaved on purpose: Make groups takes the rule along.
  await fillRule("At least so many in each group", { Column: "Skills", Value: "SQL" });
  await looksRight("projects-form");
  await press("Make groups");
  await press("Write to sheet");

  const staff = people(1);
  const projects = ["Archive", "Forecast", "Onboarding", "Payroll", "Website"];
  expect(countsBy(staff, projects, () => true)).toEqual([6, 6, 6, 6, 6]);
  expect(countsBy(staff, projects, ({ Skills }) => Skills.includes("SQL"))).not.toContain(0);
  expect(
    staff.filter((one) => !["First", "Second", "Third"].some((rank) => one[`${rank} choice`] === one.Group)),
  ).toEqual([]);
  await sees(
    new RegExp(`\\b${staff.filter((one) => one["First choice"] === one.Group).length} got their first choice`),
  );
});

test("a plain list meets no wish, and equal averages are one click away", async () => {
  const marks = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 24];
  const rows = classRows(12).map(([name], at) => [name, at === 0 ? "Mark" : marks[(5 * at) % 12]]);
  const { pane, field, press, sees, people, looksRight } = await open(rows);
  await sees("12 people");
  expect(await pane.getByRole("list", { name: "Suggestions" }).count()).toBe(0);
  await looksRight("first-screen");
  await field("Equal averages").check();
  await press("Make groups");
  await press("Write to sheet");
  const totals = [1, 2, 3].map((group) => people().reduce((sum, one) => sum + (one.Group === group ? one.Mark : 0), 0));
  expect(totals).toEqual([30, 30, 30]);
});

test("the order of wishes decides between a friend and a preference", async () => {
  const { press, addRule, cards, looksRight } = await open(classRows(8));
  const pair = ["Ana Ash", "Ben Ash"];
  const areTogether = async () =>
    (await cards()).some((names) => pair.every((name) => names.some((shown) => shown.includes(name))));
  await addRule("A friend each", { people: pair });
  await addRule("Preferably apart", { people: pair });
  await looksRight("wish-order");
  await press("Make groups");
  expect(await areTogether()).toBe(true);
  await press("Change setup");
  await press("What comes first");
  await press(/^Move up: Prefer/);
  await press("Make groups");
  expect(await areTogether()).toBe(false);
});

test("people are left out by name and by a column's value", async () => {
  const rows = withColumn(classRows(11), "Status", (person) => (person % 5 === 3 ? "Left" : "Here"));
  const { pane, field, expand, press, sees, people, looksRight } = await open(rows);
  await expand("Leave people out");
  await field("Leave out by name").fill("cleo");
  await press("Cleo Ash");
  await field("Leave out by column").selectOption("Status");
  await field("Those who have").selectOption("Left");
  await pane.getByText("8 people", { exact: true }).waitFor();
  await sees("without 3 whom you left out");
  await looksRight("leave-out");
  await press("Make groups");
  await press("Write to sheet");
  expect(people().flatMap(({ Name, Group }) => (Group === "" ? Name : []))).toEqual([
    "Cleo Ash",
    "Dan Ash",
    "Iris Ash",
  ]);
});

test("a wide sheet's columns are found, ticked and unticked together, but never a hidden one", async () => {
  // Unlike in their headers and their scales, so that they make no series.
  const rows = "Art Music Drama French Latin Biology Rowing Tennis Chess Fitness Lessons Essay"
    .split(" ")
    .reduce(
      (wider, header, at) =>
        withColumn(wider, header, (person) => (((person + 3) * (at + 2)) % 17) * (at % 2 ? 1 : 20) + 0.5),
      classRows(20),
    );
  const host = new ExcelHost(rows);
  host.active.hiddenColumns.add(15);
  const { page } = await openInExcel(browser, host);
  const { pane, field, press, screenshot } = drive(page);
  const ticked = () =>
    pane.locator(".columns input:checked").evaluateAll((boxes: any[]) => boxes.map((box) => box.labels[0].textContent));
  await press(/ mixed$/);
  await press("Tick none");
  expect(await ticked()).toEqual([]);
  await field("Find a column").fill("ess");
  await press("Tick all");
  await screenshot("wide");
  expect(await accessibilityFaults(page)).toEqual([]);
  await field("Find a column").fill("");
  expect(await ticked()).toEqual(["Chess", "Fitness", "Lessons"]);
});

test("the pane says where the list runs and what it left out, and one click overrules it", async () => {
  const rows = [...classRows(8), ["Student, Test", "", "", ""], ["Average", "", 61.5, 58.2]];
  const { press, sees, looksRight } = await open(rows);
  await sees("The list runs from Ana Ash (row 2) to Hugo Ash (row 9).");
  await sees(/Row 11, .Average., is left out as totals/);
  await looksRight("left-out-rows");
  await press("Change: count row 10 as a person");
  await sees("9 people");
});
