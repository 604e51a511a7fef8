import { readFileSync } from "node:fs";
import { accessibilityFaults, launchBrowser } from "../support/browser";
import { servePages } from "../support/site-server";

let browser, site;
beforeAll(async () => ([browser, site] = await Promise.all([launchBrowser(), servePages()])));
afterAll(() => Promise.all([browser.close(), site.close()]));

async function open(platform: string) {
  const page = await browser.newPage({ userAgent: `Mozilla/5.0 (${platform})`, viewport: { width: 320, height: 640 } });
  await page.goto(`${site.address}help/install.html`);
  return page;
}

test.each([
  ["Windows NT 10.0; Win64; x64", "Trusted Add-in Catalogs"],
  ["Macintosh; Intel Mac OS X 10_15_7", "Go to Folder"],
  ["X11; CrOS x86_64 14541.0.0", "Upload My Add-in"],
  ["iPad; CPU OS 17_5 like Mac OS X", "cannot run MDGP"],
])("a visitor on %s sees that platform's steps, first and alone", async (platform, step) => {
  const page = await open(platform);
  expect(await page.locator("details[open]").allInnerTexts()).toEqual([expect.stringContaining(step)]);
  expect(await page.locator("details").first().innerText()).toContain(step);
  await page.close();
});

test("the install page gives the site's manifest, passes axe and fits 320 px", async () => {
  const page = await open("Macintosh");
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByText("Download the manifest").click()]);
  expect(readFileSync(await file.path(), "utf8")).toBe(readFileSync("dist/site/manifest.xml", "utf8"));
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  expect(site.missing).toEqual([]);
});
