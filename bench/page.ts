// How soon the built browser edition is usable on a slow line, how soon it answers a what-if, and how long it blocks
// with a long list.
import { parseArgs } from "node:util";
import type { Browser, Page } from "playwright-core";
import { span } from "../src/common/cells";
import { patchPackage } from "../src/files/package/patch";
import { launchBrowser } from "../test/support/browser";
import { serveSlowly } from "./page-server";

const LINE = { megabitsPerSecond: 5, roundTripMilliseconds: 40 };
const PEOPLE = 10_000;
const YEAR_GROUP_RULES = [/^Give everybody a friend/, /^Keep them apart/, /^Spread .*Gender/, /^Spread .*Support/];
/** Long enough for what a step leaves to be done later, such as drawing and recalculating. */
const SETTLING_MILLISECONDS = 1_500;

type Figures = Record<string, number>;
declare const longTasks: number[];

const press = (page: Page, name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();
const gridIsDrawn = (page: Page): Promise<void> => page.locator(".sheet-preview").waitFor({ state: "detached" });
const shown = (page: Page, text: string): Promise<void> => page.getByText(text).first().waitFor();

async function newPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(`window.longTasks = [];
    new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration)))
      .observe({ type: "longtask" });`);
  return page;
}

/** Milliseconds from the request, with an empty cache. */
async function firstVisit(page: Page, address: string): Promise<Figures> {
  const now = (): Promise<number> => page.evaluate(() => performance.now());
  await page.goto(address, { waitUntil: "commit" });
  await shown(page, "30 people");
  const pane = await now();
  await press(page, "Make groups");
  await page.locator(".person").first().waitFor();
  const groups = await now();
  await gridIsDrawn(page);
  return {
    "First text": await page.evaluate(() => performance.getEntriesByName("first-contentful-paint")[0].startTime),
    "The pane and the sample's cells": pane,
    "The sample's groups": groups,
    "The grid can be edited": await now(),
  };
}

/** Milliseconds from the press until the board has been painted with another number of groups. The median of five. */
async function changeOfSize(page: Page, label: string, sizes: string[]): Promise<number> {
  const times: number[] = [];
  for (const size of span(0, 5).map((turn) => sizes[turn % sizes.length])) {
    await page.locator("progress").waitFor({ state: "detached" });
    await page.getByRole("spinbutton", { name: label, exact: true }).fill(size);
    await page.waitForTimeout(SETTLING_MILLISECONDS / 3);
    const time = page.getByRole("button", { name: "Compare these sizes" }).evaluate(async (button: HTMLElement) => {
      const [{ length }, start] = [document.querySelectorAll(".group"), performance.now()];
      button.click();
      while (document.querySelectorAll(".group").length === length) {
        if (performance.now() - start > 10_000) throw new Error(document.querySelector(".footer")!.textContent!);
        await new Promise(requestAnimationFrame);
      }
      await new Promise((resume) => setTimeout(resume));
      return performance.now() - start;
    });
    times.push(await time);
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

/** The class, and then the year group with the rules of the guide. */
async function whatIfs(page: Page): Promise<Figures> {
  const openSizes = (): Promise<void> => press(page, "Other sizes");
  await page.waitForTimeout(2 * SETTLING_MILLISECONDS);
  await openSizes();
  const small = await changeOfSize(page, "People", ["5", "3"]);
  await page.locator("progress").waitFor({ state: "detached" });
  await press(page, "Year group");
  await shown(page, "120 people");
  await page.getByLabel("Split by").selectOption("groups");
  for (const offer of YEAR_GROUP_RULES) await page.getByRole("button", { name: offer }).first().click();
  await page.getByRole("spinbutton", { name: "Groups", exact: true }).fill("4");
  await press(page, "Make groups");
  await openSizes();
  const large = await changeOfSize(page, "Groups", ["5", "4"]);
  await page.locator("progress").waitFor({ state: "detached" });
  return { "A change of size: 30 people": small, "A change of size: the year group": large };
}

function longList(): Buffer {
  const header = ["Name", "Gender", "Site", "Department", "Level", "Age", "Score", "Years"];
  const pick = (person: number, salt: number, count: number): number => ((person * salt) % 10_007) % count;
  const rows = span(1, PEOPLE).map((person) => [
    `Person ${person}`,
    "FM"[pick(person, 31, 2)],
    ["North", "South", "East", "West"][pick(person, 577, 4)],
    ["Sales", "Legal", "Design", "Finance", "Support", "Research"][pick(person, 1_201, 6)],
    ["Low", "Medium", "High"][pick(person, 2_003, 3)],
    20 + pick(person, 3_301, 45),
    pick(person, 4_999, 101),
    pick(person, 7_001, 30),
  ]);
  const content = { entries: [header, ...rows], layout: { styles: [], columnWidths: [] } };
  return Buffer.from(patchPackage(undefined, [{ kind: "addSheet", sheet: "Staff", content }]).bytes);
}

/** The longest task of each step, in milliseconds. The browser reports none under 50. */
async function longestTasks(page: Page): Promise<Figures> {
  const figures: Figures = {};
  const step = async (name: string, work: () => Promise<unknown>): Promise<void> => {
    await work();
    await page.waitForTimeout(SETTLING_MILLISECONDS);
    figures[`Longest task: ${name}`] = await page.evaluate(() => Math.max(0, ...longTasks.splice(0)));
  };
  await step("first visit and what-ifs", () => page.waitForTimeout(2 * SETTLING_MILLISECONDS));
  await step("opening", async () => {
    await page.locator("input[type=file]").setInputFiles({ name: "staff.xlsx", mimeType: "", buffer: longList() });
    await press(page, "Discard");
    await shown(page, "10,000 people");
    await gridIsDrawn(page);
    await page.waitForTimeout(2 * SETTLING_MILLISECONDS);
  });
  await step("sorting", () => press(page, "Sort down"));
  await step("grouping", async () => {
    await press(page, "Make groups");
    await page.locator(".person").first().waitFor();
  });
  await step("writing", async () => {
    await press(page, "Write to sheet");
    await shown(page, "The groups are in column");
  });
  await step("showing the Groups sheet", () => press(page, "See summary"));
  await step("downloading", () => Promise.all([page.waitForEvent("download"), press(page, "Download xlsx")]));
  return figures;
}

async function main(): Promise<void> {
  const options = { runs: { type: "string", default: "3" }, short: { type: "boolean" } } as const;
  const { runs, short } = parseArgs({ options }).values;
  const server = await serveSlowly("dist/site", LINE);
  const results: Figures[] = [];
  for (let run = 0; run < Number(runs); run++) {
    const browser = await launchBrowser({ isHurried: false });
    const page = await newPage(browser);
    results.push({
      ...(await firstVisit(page, server.address)),
      ...(await whatIfs(page)),
      ...(!short && (await longestTasks(page))),
    });
    await browser.close();
  }
  server.close();

  console.log("| Seconds | Median | Worst |\n|---|---|---|");
  for (const name of Object.keys(results[0])) {
    const seconds = results.map((figures) => figures[name] / 1_000).sort((a, b) => a - b);
    console.log(`| ${name} | ${seconds[seconds.length >> 1].toFixed(2)} | ${seconds.at(-1)!.toFixed(2)} |`);
  }
}

void main();
