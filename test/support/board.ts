import { readFileSync } from "node:fs";
import type { Browser, Locator } from "playwright-core";
import { launchBrowser } from "./browser";
import { ExcelHost } from "./excel-host/host";
import { openInExcel } from "./excel-host/page";
import { drive } from "./pane";

export const LAPTOP = { width: 1366, height: 768 };
export const STRIP = { width: 320, height: 720 };

/** A sample that ships, without its title row. */
export function sampleRows(name: string): any[][] {
  const lines = readFileSync(`examples/${name}.csv`, "utf8").trim().split(/\r?\n/).slice(1);
  return lines.map((line) => line.split(",").map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));
}

/** Opens the pane in Excel, with ways to work the board by pointer and by keyboard alone. */
export async function openBoard(browser: Browser, list: ExcelHost | any[][], options = {}) {
  const host = list instanceof ExcelHost ? list : new ExcelHost(list);
  const excel = await openInExcel(browser, host, { viewport: LAPTOP, ...options });
  const { page } = excel;
  const user = drive(page);
  await user.sees(/\d people|Click a cell in your list/);
  const hasFocus = (target: Locator) => target.evaluate((element) => element === document.activeElement);
  const centreOf = async (target: Locator) => {
    const { x, y, width, height } = (await target.boundingBox())!;
    return [x + width / 2, y + height / 2] as const;
  };
  return {
    host,
    ...excel,
    ...user,
    hasFocus,
    heading: (name: string) => user.pane.getByRole("heading", { name, exact: true }),
    /** Each scenario's text, the oldest first. */
    scenarios: () => user.pane.locator(".scenario").allInnerTexts(),
    titles: () => user.pane.locator(".group h3").allTextContents(),
    groupOf: async (name: string) => (await user.cards()).findIndex((names) => names.includes(name)),
    /** The sheet's cells under a header. */
    column(header: string) {
      const [headers, ...rows] = host.sheets[0].values;
      expect(headers).toContain(header);
      return rows.map((row) => row[headers.indexOf(header)] ?? "");
    },
    /** Presses a name and carries it over `target`, without letting go. */
    async carry(name: string, target: Locator) {
      await user.button(name).hover();
      await page.mouse.down();
      await page.mouse.move(...(await centreOf(target)), { steps: 3 });
    },
    async tabTo(target: Locator, key = "Tab") {
      for (let presses = 0; !(await hasFocus(target)); presses++) {
        if (presses > 80) throw new Error(`${key} never reaches ${target}`);
        await page.keyboard.press(key);
      }
    },
    /** Whether all of it can be seen without scrolling. */
    isInSight: (target: Locator) =>
      target.evaluate((element) => {
        const { left, right, top, bottom } = element.getBoundingClientRect();
        return [top + 2, bottom - 2].every((y) => element.contains(document.elementFromPoint((left + right) / 2, y)));
      }),
  };
}

/** One browser for a file's tests, and a fresh page for each. */
export function boardOpener() {
  let browser: Browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  return (list: ExcelHost | any[][], options = {}) => openBoard(browser, list, options);
}
